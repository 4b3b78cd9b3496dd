using Insolation.Binding;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "MeanInsolation")]
[OutputType(typeof(MeanInsolation), typeof(SolarGrid))]
public sealed class GetMeanInsolationCommand : RecordCmdlet
{
    private static readonly Results Results = new(typeof(MeanInsolation), ["Insolation", "Energy", "Days"])
    {
        Quantities = MeanResults.All,
        GridDefaults = ["Insolation"],
    };

    private Averaging? averaging;
    private MeanResults? means;
    private Orbit? reference;

    [Parameter(Position = 0)]
    [Alias("lat")]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Latitude { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get; set; }

    [Parameter]
    public SwitchParameter Global { get; set; }

    [Parameter]
    public object? FromDayOfYear { get; set; }

    [Parameter]
    public object? ToDayOfYear { get; set; }

    [Parameter]
    public object? FromSolarLongitude { get; set; }

    [Parameter]
    public object? ToSolarLongitude { get; set; }

    [Parameter]
    public SwitchParameter CaloricSummer { get; set; }

    [Parameter]
    public object? Threshold { get; set; }

    [Parameter]
    public SwitchParameter Monthly { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<MonthKind>))]
    public object? MonthKind { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CalendarCompleter))]
    public object? Calendar { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? RelativeTo { get; set; }

    [Parameter]
    public object? Name { get; set; }

    [Parameter]
    public object? SolarConstant { get; set; }

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MeanCompleter))]
    public string[]? Property { get; set; }

    private protected override Field[] OwnFields => MeanInput.All;

    private protected override Need Coordinates => Global ? Need.Unused : Need.Required;

    private protected override void Begin()
    {
        if (Global && (Typed.IsTyped(Fields.Latitude) || Typed.IsTyped(Fields.Place)))
            throw MeanInput.EitherOr("-Global is the mean over all latitudes, and does not go with -Latitude or -Place.");
        if (Monthly && CaloricSummer)
            throw MeanInput.EitherOr("-CaloricSummer picks its own days, and does not go with -Monthly.");

        Action progress = () => ReportProgress(means!.FractionDone);
        averaging = Monthly ? MeanInput.Monthly(Typed, progress)
            : CaloricSummer ? MeanInput.CaloricSummer(Typed, progress)
            : MeanInput.Span(Typed, progress);
        reference = ReferenceOrbit.Read(Typed);

        Results results = Monthly ? Results with { View = nameof(Monthly) } : Results;
        Output.Choose(reference is null ? results : results.WithAnomaly(), Property, PassThru, AsGrid);
        means = new(Output, Progress, averaging);
    }

    private protected override void Process(Inputs input)
    {
        if (!Global && !input.Has(Fields.Latitude) && input.CellOf(Fields.Latitude) != CellState.Blank)
            throw Missing("Latitude is missing. Give -Latitude, -Place or -Global, or pipe in records that have a latitude.");
        if (RecordCount == 1 && InputObject is not null)
            MeanInput.WarnOfUnreadColumns(input, InputObject);

        double[]? latitudes = Global ? null : input.Get(Fields.Latitude);
        string? name = input.Optional(Fields.Name) is { Length: > 0 } given ? given : null;
        SunModel model = input.GetModel();
        var label = new GridLabel(name, null, null, model.Orbit.Name, model.Orbit.Kyear)
        {
            Calendar = input.IsTyped(Fields.Calendar) ? input.Get(Fields.Calendar) : null,
            ReferenceOrbit = reference?.ToString(),
            Bounds = MeanInput.BoundsOf(averaging!, input, model.Orbit),
        };
        means!.Write(new(label, latitudes, model, reference is null ? null : ReferenceOrbit.ModelOf(reference, input)));
    }
}
