using Insolation.Binding;
using Insolation.Data.Formats;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarSite", DefaultParameterSetName = nameof(Path))]
[OutputType(SiteFile.TypeName)]
public sealed class ImportSolarSiteCommand : ImportCmdlet
{
    private protected override void Read(TextFile file)
    {
        CsvTable table = FindTable(file, SiteFile.Delimiters, SiteFile.Find, SiteFile.Lack);
        var sites = new SiteFile(table);
        table.Read(row => WriteObject(PSValue.FromRecord(sites.Read(row), SiteFile.TypeName)), ReportRow);
    }
}
