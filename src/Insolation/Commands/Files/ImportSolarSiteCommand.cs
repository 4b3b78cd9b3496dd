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
        ColumnChoices? choices = Input.Optional(Fields.Column);
        CsvTable table = FindTable(file, SiteFile.Delimiters, rows => SiteFile.Find(rows, choices), SiteFile.Lack);
        var sites = new SiteFile(table, choices);
        table.Read(row => WriteObject(PSValue.FromRecord(sites.Read(row), SiteFile.TypeName)), ReportRow);
    }
}
