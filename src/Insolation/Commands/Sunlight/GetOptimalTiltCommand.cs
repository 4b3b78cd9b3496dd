using Insolation.Binding;
using Insolation.Geometry;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "OptimalTilt")]
[OutputType(typeof(OptimalTilt))]
public sealed class GetOptimalTiltCommand : RecordCmdlet
{
    private static readonly Results Results = new(typeof(OptimalTilt), ["Tilt", "SurfaceAzimuth", "TiltedEnergy", "GainOverFlat"]);

    private SkylineInput? skylines;
    private TiltSurvey? survey;

    [Parameter(Position = 0)]
    [Alias("lat")]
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
    public object? Name { get => Input[Fields.Name]; set => Input[Fields.Name] = value; }

    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? TimeZone { get => Input[Fields.TimeZone]; set => Input[Fields.TimeZone] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(CompassCompleter))]
    public object? SurfaceAzimuth { get => Input[Fields.SurfaceAzimuth]; set => Input[Fields.SurfaceAzimuth] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(MonthCompleter))]
    public object? Month { get => Input[MonthInput.Field]; set => Input[MonthInput.Field] = value; }

    [Parameter]
    public object? Albedo { get => Input[Fields.Albedo]; set => Input[Fields.Albedo] = value; }

    [Parameter]
    [ValidateSet(SurfaceInput.HayDavies, SurfaceInput.Isotropic, SurfaceInput.Perez)]
    public string? SkyModel { get; set; }

    [Parameter]
    public object? Horizon { get => Input[SkylineInput.Horizon]; set => Input[SkylineInput.Horizon] = value; }

    [Parameter]
    public object? ObserverHeight { get => Input[SkylineInput.ObserverHeight]; set => Input[SkylineInput.ObserverHeight] = value; }

    [Parameter]
    public object? Interval { get => Input[Fields.Interval]; set => Input[Fields.Interval] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<Time.Stamp>))]
    public object? Stamp { get => Input[Fields.Stamp]; set => Input[Fields.Stamp] = value; }

    [Parameter]
    [ValidateSet(SkyInput.Ineichen, SkyInput.Bird, SkyInput.Bonan)]
    public string Model { get; set; } = SkyInput.Ineichen;

    [Parameter]
    [ArgumentCompleter(typeof(TurbidityCompleter))]
    public object? LinkeTurbidity { get => Input[Fields.LinkeTurbidity]; set => Input[Fields.LinkeTurbidity] = value; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<OptimalTilt>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        Output.Choose(Results, Property, PassThru);
        _ = IntervalInput.Typed(Input);
        SkyInput.CheckTyped(Input, Model);
        (skylines = new(this)).Read(Input);
        survey = new(Input, SurfaceInput.ReadSkyModel(SkyModel), Output, Progress);
    }

    private protected override bool TakeRow(PSObject row) => survey!.TryAddImported(row);

    private protected override void Process()
    {
        Skyline? skyline = skylines!.Read(Input);
        if (!MeasurementInput.IsOffered(Input))
        {
            survey!.WriteClearSky(Model, skyline);
            return;
        }

        if (PassThru)
        {
            const string Fix = "-PassThru goes with sites. Weather rows give one result together, so leave it out.";
            Report(new(ErrorIds.ConflictingParameters, Fix), CurrentRecord, terminating: true);
        }

        if (MyInvocation.BoundParameters.ContainsKey(nameof(Model)) || Input.IsTyped(Fields.LinkeTurbidity))
            Input.Rules.WarnOnce("clear sky", "-Model and -LinkeTurbidity are for a clear sky, and the rows bring their own light.");
        survey!.AddWeather(skyline);
    }

    private protected override void Finish() => survey!.WriteWeather();
}
