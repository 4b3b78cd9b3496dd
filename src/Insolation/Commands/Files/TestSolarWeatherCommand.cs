using Insolation.Binding;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SolarWeather", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(WeatherCheck))]
[OutputType(QualityRows.TypeName, "Insolation.SolarSeries")]
public sealed partial class TestSolarWeatherCommand : ImportCmdlet, ILogParameters
{
    private static readonly string[] OfFiles =
        [nameof(Format), nameof(Year), nameof(Header), nameof(Skip), nameof(FileTimeZone), nameof(Delimiter), nameof(Encoding)];

    private readonly ReadingSummary piped = new();
    private readonly QualityRows rows = new();
    private (SeriesSource Source, string[] Columns)? origin;
    private WeatherRequest request = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(WeatherFormatCompleter))]
    public object? Format { get; set; }

    [Parameter]
    public object? Year { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override Field[] OwnFields => [WeatherInput.Format, WeatherInput.Year];

    private protected override Need Coordinates => Need.Optional;

    protected override void ProcessRecord()
    {
        // Names and files that are piped come here too, since any object suits -InputObject.
        object? given = InputObject?.BaseObject;
        if (given is string or FileInfo)
            Path = [given is FileInfo file ? WildcardPattern.Escape(file.FullName) : (string)given];
        if (given is null or string or FileInfo)
        {
            base.ProcessRecord();
            return;
        }

        if (Array.Find(OfFiles, MyInvocation.BoundParameters.ContainsKey) is { } idle)
            Guard(() => throw Conflict($"-{idle} says how to read a file, and rows are piped. Give it to Import-SolarWeather."));
        Typed.Checks.IsQuiet = true;
        ProcessSites(InputObject);
    }

    private protected override void Begin() => request = WeatherInput.Read(Typed);

    private protected override void Read(InputFile file)
    {
        WeatherImport import = new(request with { WarnsOfLight = PassThru }, NewRules(), ReportRow);
        if (PassThru)
        {
            foreach (SolarSeries series in import.ReadSeries(file))
                WriteObject(QualityRows.Of(LightChecks.WithQuality(series)), enumerateCollection: true);
            return;
        }

        ReadingSummary summary = new();
        import.ReadBlocks(file, block => summary.Add(block.Series));
        WeatherReader reader = import.Reader!;
        Write(summary, FileName, reader.Table.Format, reader.ColumnsRead.Select(Describe), reader.Checks.Results);

        string Describe((string Column, Field Field) each) => $"{Printable.Quote(each.Column)} as {each.Field.Name}" +
            (Array.Find(reader.Properties.Measures, measure => measure.Field == each.Field && Plausibility.IsLight(each.Field)) is { } light
                ? " in " + LightUnit.NameOf(light.Unit.Scale, light.Unit.IsEnergy)
                : "");
    }

    private protected override bool TakeSeries(SolarSeries series)
    {
        bool isChanged = MyInvocation.BoundParameters.Keys.Any(name => FieldOf(name) is not null);
        if (isChanged && !SeriesInput.HasOneSetting(series, Typed))
            return false;

        foreach ((Inputs input, SolarSeries weather) in isChanged ? SitesOf(series) : [(Typed, series)])
        {
            if (PassThru)
            {
                WriteObject(LightChecks.WithQuality(weather));
                continue;
            }

            IEnumerable<string> standard = Plausibility.Standard.Select(field => field.Name);
            origin ??= (series.Source, [.. standard.Where(name => series.Find(name) is { IsConstant: false })]);
            piped.Add(weather);
            Typed.Checks.Add(weather, input);
        }

        return true;
    }

    private protected override void Process(Inputs input)
    {
        if (input.Record is not { } record)
        {
            base.Process(input);
            return;
        }

        TimeInput when = new(input, TimeInput.OfKernels);
        SiteLabel site = RowInput.ReadSite(input);
        TimeOfRow time = when.Source == Fields.Date ? RowInput.ReadDay(input, when) : RowInput.ReadTime(input, when);
        if (PassThru)
        {
            rows.Add(input, site, time);
            return;
        }

        Typed.Checks.Add(input, site, time);
        origin ??= (record.Origin.Source, [.. record.ColumnsRead]);
        piped.Add(site, time);
    }

    private protected override void Finish()
    {
        WriteObject(rows.Finish(), enumerateCollection: true);
        if (origin is var (source, columns))
            Write(piped, source.Name.Length > 0 ? source.Name : "piped rows", source.Format, columns, Typed.Checks.Results());
    }

    private void Write(
        ReadingSummary summary, string source, string? format, IEnumerable<string> columns, IReadOnlyList<CheckResult> results)
    {
        if (summary.IsEmpty)
            return;
        WriteObject(summary.Lines(source, format, columns, results), enumerateCollection: true);

        // A check that could not be made passes, which must not be taken for a clean bill of health.
        if (results[(int)LightCheck.Limits].Lack is { } lack)
            WriteWarning(Printable.Of($"{source}: The light was not held against the Sun: {lack}"));
    }
}
