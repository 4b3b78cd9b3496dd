using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A sweep over places on the ground.</summary>
public abstract class SiteSweepCmdlet : SweepCmdlet
{
    private protected SiteSweepCmdlet()
    {
    }

    [Parameter(Position = 0)]
    [Alias("lat")]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Latitude { get => Input[Fields.Latitude]; set => Input[Fields.Latitude] = value; }

    [Parameter(Position = 1)]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get => Input[Fields.Longitude]; set => Input[Fields.Longitude] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get => Input[Fields.Place]; set => Input[Fields.Place] = value; }

    [Parameter]
    [Alias("alt")]
    public object? Altitude { get => Input[Fields.Altitude]; set => Input[Fields.Altitude] = value; }
}
