using Insolation.Binding;
using Insolation.Data.Formats;
using Insolation.Data.Formats.Points;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarSite", DefaultParameterSetName = nameof(Path))]
[OutputType(SiteFile.TypeName)]
public sealed partial class ImportSolarSiteCommand : ImportCmdlet, ITableParameters
{
    private WeatherRequest request = null!;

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
        (JsonValue json, TextRules rules) = (JsonFile.Read(file.Stream, request.Layout.Encoding, ReportProgress), NewRules());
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
