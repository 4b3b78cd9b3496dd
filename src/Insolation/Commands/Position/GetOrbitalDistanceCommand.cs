using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "OrbitalDistance")]
[OutputType(typeof(OrbitalDistance))]
public sealed class GetOrbitalDistanceCommand : SweepCmdlet
{
    private static readonly Field[] WhensOrAnomaly = [.. When.OfKernels, Fields.TrueAnomaly];

    private static readonly Results Results =
        new(typeof(OrbitalDistance), ["Distance", "DistanceKm", "SolarFlux"]);

    [Parameter]
    public object? TrueAnomaly { get => Input[Fields.TrueAnomaly]; set => Input[Fields.TrueAnomaly] = value; }

    [Parameter]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get => Input[Fields.Longitude]; set => Input[Fields.Longitude] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get => Input[Fields.Place]; set => Input[Fields.Place] = value; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<OrbitalDistance>))]
    public string[]? Property { get; set; }

    private protected override Need Coordinates => Need.Optional;

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Results, Property, PassThru);
    }

    private protected override void Process()
    {
        var request = Request.Daily(Input, WhensOrAnomaly, latitude: Need.Unused);
        Output.Write(request, new DistanceKernel(), static (in cell) => new OrbitalDistance(cell));
    }
}
