using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Settles the calendar in which dates are read: the typed one, or that of a saved row, or the Gregorian.</summary>
internal static class CalendarInput
{
    private static readonly DateTime Reform = new(1582, 10, 15);

    /// <summary>Call this before any typed date is read.</summary>
    internal static void ReadTyped(Inputs input)
    {
        if (!input.IsTyped(Fields.Calendar))
            return;

        input.Rules.Calendar = input.Get(Fields.Calendar);
        Field[] undated = [Fields.DayOfYear, Fields.SolarLongitude, Fields.Declination, Fields.TrueAnomaly];
        if (input.Rules.Calendar != CalendarSystem.Gregorian && Array.Find(undated, input.IsTyped) is { } field)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"-Calendar says how dates are read, and -{field.Name} is no date. Give -Date, or leave out -Calendar.");
        }
    }

    /// <summary>Takes up the calendar and the date of a row that has a CalendarDate, as the module's own have.</summary>
    /// <param name="input">The typed parameters and the record.</param>
    /// <param name="hasTypedWhen">Whether the record's own When is set aside.</param>
    internal static CalendarSystem Settle(Inputs input, bool hasTypedWhen)
    {
        bool isDated = !hasTypedWhen && input.Has(Fields.CalendarDate);
        bool isGiven = input.IsTyped(Fields.Calendar) || (isDated && input.Has(Fields.Calendar));
        CalendarSystem calendar = isGiven ? input.Get(Fields.Calendar) : CalendarSystem.Gregorian;
        if (isDated && isGiven)
            SettleRow(input, calendar);
        return input.Rules.Calendar = calendar;
    }

    /// <summary>Warns once of a typed date from before the Gregorian calendar, where no calendar was chosen for it.</summary>
    internal static void WarnIfHistorical(Inputs input)
    {
        if (input.IsTyped(Fields.Calendar) && !CalendarText.IsMixed(PSValue.ToPlain(input[Fields.Calendar]!)))
            return;

        Field<WrittenTime[]> field = input.IsTyped(Fields.Date) ? Fields.Date : Fields.Time;
        if (input.IsTyped(field) && Array.Exists(input.Get(field), time => time.Date < Reform && time.Offset is null))
        {
            input.Rules.WarnOnce("historical",
                $"-{field.Name} is before 15 October 1582, and was read in the proleptic Gregorian calendar. " +
                "Give -Calendar Julian for a historical date, or -Calendar Gregorian if this is meant.");
        }
    }

    /// <summary>A row's own dates and times are Gregorian for a real calendar. For a model's they have its names, where they can.</summary>
    private static void SettleRow(Inputs input, CalendarSystem calendar)
    {
        input.Rules.Calendar = calendar;
        WrittenTime written = input.Get(Fields.CalendarDate);
        if (written.Clock is not null || (!input.Has(Fields.Time) && !input.Has(Fields.Date)))
        {
            input.Settle(written.Clock is null ? Fields.Date : Fields.Time, [written]);
            return;
        }

        input.Rules.Calendar = calendar.IsModel ? calendar : CalendarSystem.Gregorian;
        Keep(Fields.Time);
        Keep(Fields.Date);
        Keep(Fields.IntervalStart);
        Keep(Fields.IntervalEnd);

        void Keep<T>(Field<T> field)
            where T : notnull
        {
            if (input.Has(field))
                input.Settle(field, input.Get(field));
        }
    }
}

internal sealed class CalendarCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => CalendarSystem.All.Select(calendar => calendar.Name);
}
