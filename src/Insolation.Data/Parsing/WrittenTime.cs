using System.Globalization;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>A date, a time of day or both, as written and before any zone is applied.</summary>
/// <param name="Date">Midnight of the date, or null for one counted from today.</param>
/// <param name="Clock">Ticks since midnight, or null where no time of day was written.</param>
/// <param name="Offset">Ticks from UTC for an instant, or null for a wall clock.</param>
/// <param name="DaysFromToday">Where there is no date: 0 for today or a lone time of day, and 1 for tomorrow.</param>
internal readonly record struct WrittenTime(DateTime? Date, long? Clock, long? Offset = null, int? DaysFromToday = null)
{
    internal bool IsTimeOfDay => Date is null && DaysFromToday is null;

    /// <summary>Spreadsheets and databases put a lone time of day on 30 December 1899. Beside a date, that is all it is.</summary>
    internal WrittenTime WithoutDayZero => Date == new DateTime(1899, 12, 30) ? new(null, Clock ?? 0, Offset) : this;

    internal static WrittenTime Of(DateTimeOffset instant) => new(instant.Date, instant.TimeOfDay.Ticks, instant.Offset.Ticks);

    internal static WrittenTime Of(DateTime time) => time.Kind switch
    {
        DateTimeKind.Utc => new(new DateTime(time.Date.Ticks), time.TimeOfDay.Ticks, 0),
        DateTimeKind.Local => new(new DateTime(time.Date.Ticks), time.TimeOfDay.Ticks, TimeZoneInfo.Local.GetUtcOffset(time).Ticks),
        _ => new(time.Date, time.TimeOfDay.Ticks == 0 ? null : time.TimeOfDay.Ticks),
    };

    /// <summary>Refuses a date that the zone left out.</summary>
    internal static void CheckDate(DateTime date, Zone zone)
    {
        if (zone.Skips(date))
        {
            throw InsolationException.Of(DataErrorIds.SkippedDate,
                $"There is no {date:yyyy-MM-dd} in {zone.Id}, which skipped that date. Use the day before or after.");
        }
    }

    /// <summary>A time that has a date, as text that reads the same in every culture.</summary>
    internal string ToIso() => Date!.Value.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
        + (Clock is TimeSpan.TicksPerDay ? "T24:00" : Clock is { } clock ? "T" + new TimeSpan(clock) : "")
        + (Offset is { } offset ? (offset == 0 ? "Z" : new Zone(new TimeSpan(offset)).Id) : "");

    internal DateTime DateIn(Zone zone) => Date ?? zone.At(DateTime.UtcNow.Ticks).Date.AddDays(DaysFromToday ?? 0);

    /// <summary>The instant in UTC ticks, where every zone can show it.</summary>
    internal long CheckedInstantIn(Zone zone, string field, TextRules rules)
    {
        long instant = InstantIn(zone, field, rules);
        SunModel.CheckCalendar(instant, instant);
        return instant;
    }

    /// <summary>The instant in UTC ticks. A date alone is the start of that day.</summary>
    internal long InstantIn(Zone zone, string field, TextRules rules)
    {
        DateTime date = DateIn(zone);
        long wall = date.Ticks + (Clock ?? 0);
        if (Offset is { } offset)
            return wall - offset;

        int occurrences = zone.Occurrences(wall, out long instant);
        if (occurrences == 1)
            return instant;
        CheckDate(date, zone);
        if (Clock is null or TimeSpan.TicksPerDay)
            return zone.StartOf(new DateTime(wall));

        string shown = $"{field} {new DateTime(wall).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)}";
        if (occurrences == 0)
        {
            throw new InsolationException(DataErrorIds.SkippedTime,
                $"{shown} does not exist in {zone.Id}: the clocks skip this time. " +
                "Give an offset, or a fixed -TimeZone if the clock kept standard time.");
        }

        rules.WarnOnce("repeated " + zone.Id + date.Ticks,
            $"{shown} is in an hour that is repeated in {zone.Id}. " +
            $"It was read as the earlier, at {zone.At(instant).ToString("zzz", CultureInfo.InvariantCulture)}; give an offset to choose.");
        return instant;
    }
}
