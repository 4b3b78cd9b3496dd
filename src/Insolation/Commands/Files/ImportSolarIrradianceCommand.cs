using Insolation.Data.Formats;
using Insolation.Data.Tables;
using Insolation.Orbits;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarIrradiance", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(IrradianceSeries))]
public sealed class ImportSolarIrradianceCommand : ImportCmdlet
{
    private protected override void Read(TextFile file)
    {
        CsvTable table = new(file, IrradianceFile.Delimiters, IrradianceTable.Find, IrradianceFile.Lack, NewRules());
        var record = new IrradianceFile(table, Typed.Optional(Fields.Column));
        table.Read(record.Add, ReportRow);
        WriteObject(record.Finish());
    }
}
