using Insolation.Binding;
using Insolation.Data.Export;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Export, "InsolationGrid", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportInsolationGridCommand : FileCmdlet
{
    private GridWriter? writer;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    private protected override string[] Extensions => [".csv", ".nc"];

    private protected override void Process()
    {
        writer ??= Extension == ".csv" ? new CsvGridWriter(ReportProgress) : new NetCdfGridWriter(ReportProgress, WriteWarning);
        foreach (object item in PSValue.Items(InputObject ?? (object)""))
        {
            RecordCount++;
            SolarGrid grid = GridOf(item);
            Write(stream => writer.Append(grid, stream));
        }
    }

    private protected override void Finish()
    {
        if (writer is null || RecordCount == 0)
            throw new InsolationException(ErrorIds.MissingValue, $"No grid came, so '{Destination}' was not written. Pipe in a command with -AsGrid.");
        Write(writer.Finish);
        Commit();
    }

    private static InsolationException NotAGrid(object item) => new(CmdletErrorIds.NotAGrid,
        item is PSObject row && row.Properties[nameof(SolarRow.Orbit)] is not null && row.Properties[nameof(SolarGrid.Shape)] is null
            ? "The input is a row, not a grid. Add -AsGrid to the command that made it, or write rows with Export-Csv."
            : $"The input is {(PSValue.IsBlank(item) ? "empty" : "a " + PSValue.Unwrap(item).GetType().Name)}, not a grid. Pipe in the output of a command with -AsGrid, unchanged.");

    /// <summary>Anything else ends the command, since a file without one of its slices would pass for a whole one.</summary>
    private SolarGrid GridOf(object item)
    {
        try
        {
            return Deserialized.GridOf(item) ?? throw NotAGrid(item);
        }
        catch (InsolationException error)
        {
            Report(error, item, terminating: true);
            throw;
        }
    }
}
