using Insolation.Binding;

namespace Insolation.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Insolation")]
[OutputType(TotalRows.TypeName)]
public sealed partial class MeasureInsolationCommand : RecordCmdlet, IZoneParameter, IIntervalParameters
{
    private readonly FluxUnits units = new();
    private FluxReader? reader;
    private PipedTotals? totals;

    [Parameter(Position = 0)]
    [ValidateSet(
        nameof(PeriodKind.All), nameof(PeriodKind.Hour), nameof(PeriodKind.Day), nameof(PeriodKind.Month), nameof(PeriodKind.Year))]
    public string By { get; set; } = nameof(PeriodKind.All);

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FluxCompleter))]
    public string[]? Property { get; set; }

    private protected override Need Coordinates => Need.Optional;

    private protected override object? SharedPartOf(Field field, object? value) =>
        field == FileInput.Unit ? units.TakeFrom(value, Property ?? []) : value;

    private protected override void Begin()
    {
        _ = IntervalInput.Typed(Typed);
        totals = new((PeriodKind)Enum.Parse(typeof(PeriodKind), By, ignoreCase: true), WriteObject);
        reader = new(Typed, Property, units, totals);
    }

    private protected override bool TakeRow(PSObject row)
    {
        Progress.Report(0);
        return reader!.TryAdd(row);
    }

    private protected override bool TakeSeries(SolarSeries series)
    {
        Progress.Report(0);
        return reader!.TryAdd(series);
    }

    private protected override void Process(Inputs input) => reader!.Add(
        input,
        input.Record?.Source ?? throw new InsolationException(
            ErrorIds.MissingValue, "There are no rows to sum. Pipe in those of Get-SurfaceInsolation or Get-ClearSkyInsolation."));

    private protected override void Finish()
    {
        foreach (string warning in totals!.Finish())
            WriteWarning(warning);
    }
}
