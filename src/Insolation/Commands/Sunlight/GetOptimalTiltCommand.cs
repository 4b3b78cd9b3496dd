using Insolation.Binding;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "OptimalTilt")]
[OutputType(typeof(OptimalTilt))]
public sealed partial class GetOptimalTiltCommand
    : RecordCmdlet, ISiteParameters, IFacingParameters, ITranspositionParameters, IClearSkyParameters, IIntervalParameters
{
    private static readonly Results Results = new(typeof(OptimalTilt), ["Tilt", "SurfaceAzimuth", "TiltedEnergy", "GainOverFlat"]);

    private readonly PipedWeather weather = new(SkylineFields.Horizon, SkylineFields.ObserverHeight, ShadeFields.Obstacle);
    private SkylineInput? skylines;
    private TiltSurvey? survey;

    [Parameter]
    public object? Name { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(MonthCompleter))]
    public object? Month { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<OptimalTilt>))]
    public string[]? Property { get; set; }

    private protected override Field[] OwnFields => [MonthInput.Field];

    private protected override void Begin()
    {
        Output.Choose(Results, Property, PassThru);
        _ = IntervalInput.Typed(Typed);
        SkyInput.CheckTyped(Typed);
        (skylines = new(this)).ReadAll(Typed);
        survey = new(Typed, Output, Progress);
    }

    private protected override bool TakeRow(PSObject row) => weather.TryAdd(row);

    private protected override bool TakeSeries(SolarSeries series) => SeriesInput.HasGlobalLight(series) && TakeWeather(series, Gather);

    private protected override void Process(Inputs input)
    {
        if (!MeasurementInput.IsOffered(input))
        {
            survey!.WriteClearSky(input, skylines!.ReadAll(input));
            return;
        }

        CheckTypedForWeather();
        ReportProgress(0);
        weather.Add(input, OwnSurroundings(input));
    }

    private protected override void Finish()
    {
        foreach (SiteWeather site in weather.Finish())
        {
            Surroundings? surroundings = skylines!.ReadAll(site.First);
            TerrainShade.Check(site, surroundings);
            survey!.WriteWeather(site, surroundings);
        }
    }

    private void Gather(SolarSeries series, Inputs input)
    {
        CheckTypedForWeather();
        weather.Add(series, input, OwnSurroundings(input));
    }

    /// <summary>Those that set a record apart from others of its site, or null where all have the typed ones.</summary>
    private Surroundings? OwnSurroundings(Inputs input) =>
        skylines!.ReadAll(input) is var own && Equals(own, skylines.ReadAll(Typed)) ? null : own;

    private void CheckTypedForWeather()
    {
        if (PassThru)
        {
            const string Fix = "-PassThru goes with sites. Weather rows give one result together, so leave it out.";
            Report(new(ErrorIds.ConflictingParameters, Fix), InputObject, terminating: true);
        }

        if (Typed.IsTyped(SkyInput.Model) || Typed.IsTyped(Fields.LinkeTurbidity))
            Typed.Rules.WarnOnce("clear sky", "-Model and -LinkeTurbidity are for a clear sky, and the rows bring their own light.");
    }
}
