using Insolation.Binding;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SurfaceInsolation")]
[OutputType(typeof(SurfaceInsolation), typeof(SolarSeries))]
public sealed partial class GetSurfaceInsolationCommand : SiteCmdlet, ISurfaceParameters, IInstantParameters
{
    private static readonly Results Results = new(typeof(SurfaceInsolation), ["AngleOfIncidence", "Shaded", "Tilted"]);

    private SkylineInput? skylines;
    private long records;
    private bool hadLight;
    private string? lack;

    [Parameter]
    public object? GHI { get; set; }

    [Parameter]
    public object? DNI { get; set; }

    [Parameter]
    public object? DHI { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SurfaceInsolation>))]
    public string[]? Property { get; set; }

    private protected override bool AnswersEachRow => true;

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Results, Property, PassThru);
        MeasurementInput.CheckTyped(Typed);
        SurfaceInput.CheckTyped(Typed);
        (skylines = new(this)).ReadAll(Typed);
    }

    private protected override bool TakeSeries(SolarSeries series) => !PassThru && TakeWeather(series, WriteSeries);

    private protected override void Process(Inputs input)
    {
        var request = Request.Instantaneous(input, TimeInput.OfKernels);
        MeasurementInput.RefuseDailyMean(input, request);
        Measurement measurement = MeasurementInput.Read(input, request.Orbit, request.Altitude ?? 0);
        SurfaceSet surfaces = SurfaceInput.ReadOrLevel(input, skylines!.ReadAll(input));
        TerrainShade.Check(input, surfaces.Surfaces[0].Surroundings);
        (records, hadLight) = (records + 1, hadLight || MeasurementInput.IsGiven(input));
        lack ??= hadLight ? null : MissingLight.Describe(name => input.Record?.Source.Properties[name] is not null);

        if (request.Intervals is { } intervalOf)
            MeasurementInput.CheckInterval(intervalOf(request.Moments.Span!.Value.Earliest).Length, input.Rules);

        MeasurementInput.Check(request, input);
        SeriesOrigin? origin = input.Record?.Origin;
        surfaces.Label(Output);
        Output.WriteRows(
            request,
            Array.ConvertAll(surfaces.Surfaces, surface => (Kernel)new MeasuredKernel(measurement.AsColumns(), surface)),
            Array.ConvertAll(surfaces.Surfaces, RowsOf));

        RowMaker RowsOf(Surface surface) => (in cell) => new SurfaceInsolation(cell, surface) { Origin = origin };
    }

    private protected override void Finish()
    {
        if (records > 1 && !hadLight)
            WriteWarning(lack);
    }

    private void WriteSeries(SolarSeries weather, Inputs input)
    {
        Surface[] surfaces = SurfaceInput.ReadOrLevel(input, skylines!.ReadAll(input)).Surfaces;
        MeasurementInput.Check(weather, input);
        TerrainShade.Check(weather, surfaces[0].Surroundings, input.Rules);
        SeriesLight light = new(new(weather, input.GetModel()));
        (records, hadLight) = (records + weather.Count, hadLight || light.HasAny);
        lack ??= hadLight ? null : MissingLight.Describe(name => weather.Find(name) is not null);
        for (int i = 0; i < surfaces.Length; i++)
        {
            ReportProgress((double)i / surfaces.Length);
            WriteObject(light.On(surfaces[i]));
        }
    }
}
