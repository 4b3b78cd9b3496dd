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
    public object? Latitude { get => Input[Fields.Latitude]; set => Input[Fields.Latitude] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get => Input[Fields.Place]; set => Input[Fields.Place] = value; }

    [Parameter]
    public SwitchParameter Global { get; set; }

    [Parameter]
    public object? FromDayOfYear { get => Input[MeanInput.FromDayOfYear]; set => Input[MeanInput.FromDayOfYear] = value; }

    [Parameter]
    public object? ToDayOfYear { get => Input[MeanInput.ToDayOfYear]; set => Input[MeanInput.ToDayOfYear] = value; }

    [Parameter]
    public object? FromSolarLongitude { get => Input[MeanInput.FromSolarLongitude]; set => Input[MeanInput.FromSolarLongitude] = value; }

    [Parameter]
    public object? ToSolarLongitude { get => Input[MeanInput.ToSolarLongitude]; set => Input[MeanInput.ToSolarLongitude] = value; }

    [Parameter]
    public SwitchParameter CaloricSummer { get; set; }

    [Parameter]
    public object? Threshold { get => Input[MeanInput.Threshold]; set => Input[MeanInput.Threshold] = value; }

    [Parameter]
    public SwitchParameter Monthly { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<MonthKind>))]
    public object? MonthKind { get => Input[MeanInput.MonthKind]; set => Input[MeanInput.MonthKind] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(CalendarCompleter))]
    public object? Calendar { get => Input[Fields.Calendar]; set => Input[Fields.Calendar] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? RelativeTo { get; set; }

    [Parameter]
    public object? Name { get => Input[Fields.Name]; set => Input[Fields.Name] = value; }

    [Parameter]
    public object? SolarConstant { get => Input[Fields.SolarConstant]; set => Input[Fields.SolarConstant] = value; }

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MeanCompleter))]
    public string[]? Property { get; set; }

    private protected override Need Coordinates => Global ? Need.Unused : Need.Required;

    private protected override void Begin()
    {
        if (Global && (Input.IsTyped(Fields.Latitude) || Input.IsTyped(Fields.Place)))
            throw MeanInput.Conflict("-Global is the mean over all latitudes, and does not go with -Latitude or -Place.");
        if (Monthly && CaloricSummer)
            throw MeanInput.Conflict("-CaloricSummer picks its own days, and does not go with -Monthly.");

        Action progress = () => ReportProgress(means!.FractionDone);
        averaging = Monthly ? MeanInput.Monthly(Input, progress)
            : CaloricSummer ? MeanInput.CaloricSummer(Input, progress)
            : MeanInput.Span(Input, progress);
        reference = ReferenceOrbit.Read(RelativeTo, this, Input);

        Results results = Monthly ? Results with { View = nameof(Monthly) } : Results;
        Output.Choose(reference is null ? results : ReferenceOrbit.WithAnomaly(results), Property, PassThru, AsGrid);
        means = new(Output, Progress, averaging);
    }

    private protected override void Process()
    {
        if (!Global && !Input.Has(Fields.Latitude) && !Input.IsEmpty(Fields.Latitude))
        {
            throw new InsolationException(
                ErrorIds.MissingValue, "Latitude is missing. Give -Latitude, -Place or -Global, or pipe in records that have a latitude.");
        }

        if (RecordCount == 1 && InputObject is not null)
            MeanInput.WarnOfUnreadColumns(Input, InputObject);

        double[]? latitudes = Global ? null : Input.Get(Fields.Latitude);
        string? name = Input.Optional(Fields.Name) is { Length: > 0 } given ? given : null;
        SunModel model = Input.GetModel();
        var label = new GridLabel(name, null, null, model.Orbit.Name, model.Orbit.Kyear)
        {
            Calendar = Input.IsTyped(Fields.Calendar) ? Input.Get(Fields.Calendar) : null,
            ReferenceOrbit = reference?.ToString(),
            Bounds = MeanInput.BoundsOf(averaging!, Input, model.Orbit),
        };
        means!.Write(new(label, latitudes, model, reference is null ? null : ReferenceOrbit.ModelOf(reference, Input)));
    }
}
