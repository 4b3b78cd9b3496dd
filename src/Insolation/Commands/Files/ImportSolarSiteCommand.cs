using Insolation.Binding;
using Insolation.Data.Formats;
using Insolation.Data.Formats.Points;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarSite", DefaultParameterSetName = nameof(Path))]
[OutputType(SiteFile.TypeName)]
public sealed class ImportSolarSiteCommand : ImportCmdlet
{
    private WeatherRequest request = null!;

    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? TimeZone { get; set; }

    [Parameter]
    public object? Header { get; set; }

    [Parameter]
    public object? Skip { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? FileTimeZone { get; set; }

    private protected override void Begin() => request = WeatherInput.Read(Typed);

    private protected override void Read(TextFile file)
    {
        if (Column is not null || !WroteSitesOf(WeatherFormats.Recognise(file, request, NewRules())))
            SiteFile.Read(file, request, NewRules(), Write, ReportRow);
    }

    private protected override void Read(InputFile file)
    {
        Action<InputFile> read = file.Kind switch { FileKind.Json => ReadJson, FileKind.Xml => ReadXml, _ => base.Read };
        read(file);
    }

    private void ReadJson(InputFile file)
    {
        (JsonValue json, TextRules rules) = (ParseJson(file), NewRules());
        if (!WroteSitesOf(WeatherFormats.Recognise(json, rules)))
            new GeoJsonFile(json, request, rules).Read(Write, ReportRow);
    }

    private void ReadXml(InputFile file) =>
        new GpxFile(request, NewRules()).Read(XmlFile.Nodes(file.Stream, ReportProgress), Write, ReportRow);

    private bool WroteSitesOf(WeatherTable? weather)
    {
        List<TableRecord> sites = weather is null ? [] : new SiteRows(request, NewRules()).Of(weather);
        sites.ForEach(Write);
        return sites.Count > 0;
    }

    private void Write(TableRecord site) => WriteObject(PSValue.FromRecord(site, SiteFile.TypeName));
}
