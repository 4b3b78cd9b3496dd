using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "OrbitalDistance")]
[OutputType(typeof(OrbitalDistance))]
public sealed partial class GetOrbitalDistanceCommand : RecordCmdlet, IZoneParameter, ISeasonParameters
{
    private static readonly Field[] TimeOrAnomaly = [.. TimeInput.OfKernels, Fields.TrueAnomaly];

    private static readonly Results Results =
        new(typeof(OrbitalDistance), ["Distance", "DistanceKm", "SolarFlux"]);

    [Parameter]
    public object? Name { get; set; }

    [Parameter]
    public object? Time { get; set; }

    [Parameter]
    [Alias("dat")]
    public object? Date { get; set; }

    [Parameter]
    public object? End { get; set; }

    [Parameter]
    public object? Step { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CalendarCompleter))]
    public object? Calendar { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    public object? TrueAnomaly { get; set; }

    [Parameter]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<OrbitalDistance>))]
    public string[]? Property { get; set; }

    private protected override Need Coordinates => Need.Optional;

    private protected override bool AnswersEachRow => true;

    private protected override void Begin()
    {
        TimeInput.CheckTyped(Typed);
        Output.Choose(Results, Property, PassThru);
    }

    private protected override void Process(Inputs input)
    {
        var request = Request.Daily(input, TimeOrAnomaly, latitude: Need.Unused);
        Output.Write(request, new DistanceKernel(), static (in cell) => new OrbitalDistance(cell));
    }
}
