using Insolation.Binding;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "MeanInsolation")]
[OutputType(typeof(MeanInsolation))]
public sealed class GetMeanInsolationCommand : RecordCmdlet
{
    private static readonly Field<double>
        FromDay = Fields.Number(Bounds.DayOfYear with { Name = nameof(FromDayOfYear) }),
        ToDay = Fields.Number(Bounds.DayOfYear with { Name = nameof(ToDayOfYear) }),
        FromAngle = Fields.Number(new(nameof(FromSolarLongitude), -720, 720, "degrees")),
        ToAngle = Fields.Number(new(nameof(ToSolarLongitude), -720, 720, "degrees")),
        Level = new(nameof(Threshold), NumberText.LargeWithin(new(nameof(Threshold), 0, 1e15, "W/m²"), "W/m²"));

    private readonly SeasonalMeans means = new();

    [Parameter(Position = 0)]
    [Alias("lat")]
    public object? Latitude { get => Input[Fields.Latitude]; set => Input[Fields.Latitude] = value; }

    [Parameter]
    public SwitchParameter Global { get; set; }

    [Parameter]
    public object? FromDayOfYear { get => Input[FromDay]; set => Input[FromDay] = value; }

    [Parameter]
    public object? ToDayOfYear { get => Input[ToDay]; set => Input[ToDay] = value; }

    [Parameter]
    public object? FromSolarLongitude { get => Input[FromAngle]; set => Input[FromAngle] = value; }

    [Parameter]
    public object? ToSolarLongitude { get => Input[ToAngle]; set => Input[ToAngle] = value; }

    [Parameter]
    public SwitchParameter CaloricSummer { get; set; }

    [Parameter]
    public object? Threshold { get => Input[Level]; set => Input[Level] = value; }

    [Parameter]
    public object? Name { get => Input[Fields.Name]; set => Input[Fields.Name] = value; }

    [Parameter]
    public object? SolarConstant { get => Input[Fields.SolarConstant]; set => Input[Fields.SolarConstant] = value; }

    private protected override void Begin()
    {
        bool byDays = HasSpan(FromDay, ToDay), byAngles = HasSpan(FromAngle, ToAngle);
        string? conflict = Global && Input.IsTyped(Fields.Latitude) ? "-Global is the mean over all latitudes, and does not go with -Latitude."
            : byDays && byAngles ? "The span is given both in days of the year and in solar longitudes."
            : CaloricSummer && (byDays || byAngles || Input.IsTyped(Level)) ? "-CaloricSummer picks its own days, and does not go with a span or -Threshold."
            : null;
        if (conflict is not null)
            throw new InsolationException(ErrorIds.ConflictingParameters, conflict + " Give one or the other.");
    }

    private protected override void Process()
    {
        if (!Global && !Input.Has(Fields.Latitude) && !Input.IsEmpty(Fields.Latitude))
            throw new InsolationException(ErrorIds.MissingValue, "Latitude is missing. Give -Latitude or -Global, or pipe in records that have a latitude.");

        if (RecordCount == 1 && InputObject is not null)
            WarnOfUnreadColumns(InputObject);

        double[]? latitudes = Global ? null : Input.Get(Fields.Latitude);
        string? name = Input.Optional(Fields.Name) is { Length: > 0 } given ? given : null;
        SunModel model = Input.GetModel();
        YearSpan span = Input.IsTyped(FromDay) ? YearSpan.Between(Input.Get(FromDay), Input.Get(ToDay), inDays: true, model.Orbit)
            : Input.IsTyped(FromAngle) ? YearSpan.Between(Input.Get(FromAngle), Input.Get(ToAngle), inDays: false, model.Orbit)
            : YearSpan.WholeYear;

        for (int i = 0, count = latitudes?.Length ?? 1; i < count; i++)
        {
            ReportProgress((double)i / count);
            double? latitude = latitudes?[i];
            SeasonalMean mean = CaloricSummer ? means.CaloricSummer(model, latitude) : means.Over(model, latitude, span, Input.Optional(Level));
            WriteObject(new MeanInsolation(model.Orbit, name, latitude, mean));
        }
    }

    private void WarnOfUnreadColumns(PSObject record)
    {
        foreach (Field field in (Field[])[FromDay, ToDay, FromAngle, ToAngle, Level])
        {
            if (!Input.IsTyped(field) && PSValue.Property(record, field.Name) is not null)
                Input.Rules.WarnOnce("unread", $"The records have a {field.Name}, which is not read from them. Give it as -{field.Name}, in ForEach-Object if it varies.");
        }
    }

    private bool HasSpan(Field from, Field to) => Input.IsTyped(from) == Input.IsTyped(to)
        ? Input.IsTyped(from)
        : throw new InsolationException(ErrorIds.MissingValue, $"A span needs both ends. Give -{from.Name} and -{to.Name}, or neither for the whole year.");
}
