using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that searches the sky of each place for crossings, on some dates or around some instants.</summary>
public abstract class EventCmdlet : DatedCmdlet
{
    private protected EventCmdlet() => Skylines = new(this);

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

    [Parameter]
    public object? Elevation { get => Input[Fields.Elevation]; set => Input[Fields.Elevation] = value; }

    [Parameter]
    public object? Horizon { get => Input[SkylineInput.Horizon]; set => Input[SkylineInput.Horizon] = value; }

    [Parameter]
    public object? ObserverHeight { get => Input[SkylineInput.ObserverHeight]; set => Input[SkylineInput.ObserverHeight] = value; }

    private protected SkylineInput Skylines { get; }
}
