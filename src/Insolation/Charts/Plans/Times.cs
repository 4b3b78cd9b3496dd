using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>When a table's rows are: on which day, and where there are several rows a day, at which hour.</summary>
internal sealed class Times
{
    /// <summary>Up to this many separate days are laid over each other, hour by hour.</summary>
    private const int MostOverlaid = 13;

    private static readonly string[] Angles = ["SolarLongitude", "TrueAnomaly", "Declination"];

    private readonly Table table;
    private readonly Column time, offset, date;
    private readonly Dimension zone, offsets;
    private readonly bool hasClock, isEarthLike;

    /// <summary>The offset at which instants are read where the clocks change or differ.</summary>
    private readonly double fixedOffset;

    /// <param name="table">The rows.</param>
    /// <param name="place">What tells one place from another.</param>
    internal Times(Table table, Dimension[] place)
    {
        (this.table, time, offset, date) = (table, table["Time"], table[Table.Offset], table["Date"]);
        Column zones = table["TimeZone"], solarTime = table["SolarTime"];
        zone = new(table, "zone", row => zones[row], table.TextOf);
        offsets = new(table, "offset", row => offset[row], Words.Offset);
        isEarthLike = table.IsEarthLike;
        fixedOffset = offsets.Count == 0 || zone.Count > 1 ? 0 : offsets.Levels[0];

        // Rows that were asked for by solar time have round values of that, and not of the clock.
        bool bySun = table.Rows.All(row => IsMultiple(solarTime[row], 1 / 3600.0)) && table.Any("Time", at => !IsMultiple(at, 60));
        hasClock = !bySun && table.Rows.All(row => time[row] >= 0);
        int[] first = [.. table.Rows.Where(row => Array.TrueForAll(place, part => part.At(row).Equals(part.At(0))))];

        // Hours are read at one offset where the clocks change within a day, and where places in several zones share a few instants.
        bool shifts = offsets.Count > 1 && CountOf(table.Rows, row => (date[row], zones[row])) < CountOf(table.Rows, row => (date[row], zones[row], offset[row]));
        bool shared = offsets.Count > 1 && zone.Count > 1 && first.Length <= MostOverlaid && CountOf(table.Rows, Fixed) <= first.Length;
        Func<int, double> shown = shifts || shared ? Fixed : row => time[row];
        ClockName = !hasClock ? "solar time" : shifts || shared ? Words.Offset(fixedOffset) : zone.Count > 1 ? "each site's own zone" : ZoneName;

        // A few days on which the clocks change keep their own dates, and may then start before 0:00.
        double[] days = hasClock ? DaysOf(shifts && Dates(row => date[row]).Count <= MostOverlaid ? row => time[row] : shown) : [];
        Day = hasClock ? Dates(row => days[row]) : UndatedDay();
        Hour = new(table, "hour", hasClock ? row => Math.Round((shown(row) - days[row]) / 3600, 7) : row => Math.Round(solarTime[row], 7), Words.Clock, HourScale);

        Count = hasClock ? CountOf(first, Fixed) : CountOf(first, row => (Day.At(row), Hour.At(row)));
        HasHours = Count > CountOf(first, Day.At);
        bool apart = Day.Levels.Zip(Day.Levels.Skip(1), (a, b) => b - a).Any(gap => gap > 1.5 * Table.SecondsPerDay);
        IsOverlaid = HasHours && (Day.Count < 2 || (hasClock ? apart && Day.Count <= MostOverlaid : Hour.Count > Math.Min(Day.Count, MostOverlaid)));
        Along = IsOverlaid ? Hour : HasHours && hasClock ? Instants() : Day;
    }

    internal Dimension Day { get; }

    internal Dimension Hour { get; }

    /// <summary>What a series in time runs along.</summary>
    internal Dimension Along { get; }

    /// <summary>How many moments the first place has.</summary>
    internal int Count { get; }

    /// <summary>Whether a place has several moments in a day.</summary>
    internal bool HasHours { get; }

    /// <summary>Whether each day is a line of its own against the hours.</summary>
    internal bool IsOverlaid { get; }

    /// <summary>Whose hours they are: a zone's, or the Sun's.</summary>
    internal string ClockName { get; }

    /// <summary>What all rows share, for a subtitle.</summary>
    internal string Shared => Words.List(
    [
        Day.Count > 1 && table.Has("Date") ? Years() : Dimensions.Constant(Day),
        Dimensions.Constant(Hour) is { Length: > 0 } hour ? $"{hour} {ClockName}".Trim() : "",
    ]);

    private string ZoneName => zone.Count == 1 ? table.TextOf(zone.Levels[0]).Replace("Etc/UTC", "UTC") : offsets.Count == 1 ? Words.Offset(offsets.Levels[0]) : "";

    /// <summary>Whether a property may be what places a row in time, and so is seldom what is to be drawn.</summary>
    internal static bool SaysWhen(string property) => property == "SolarTime" || Angles.Contains(property);

    /// <summary>The hour on a clock that keeps one offset all year.</summary>
    internal double SteadyHour(int row) => hasClock && offsets.Count > 1 ? Math.Round(Fixed(row) % Table.SecondsPerDay / 3600, 7) : Hour.At(row);

    private static bool IsMultiple(double value, double step) => Math.Abs(Math.IEEERemainder(value, step)) < 1e-9;

    /// <summary>How many different keys some rows have. Neighbours often share one, and are passed over.</summary>
    private static int CountOf<T>(IEnumerable<int> rows, Func<int, T> key)
        where T : struct, IEquatable<T>
    {
        HashSet<T> seen = [];
        T last = default;
        foreach (int row in rows)
        {
            if (key(row) is var next && (seen.Count == 0 || !next.Equals(last)))
                seen.Add(last = next);
        }

        return seen.Count;
    }

    /// <summary>The date of each row. The midnight that closes a day belongs to that day.</summary>
    private double[] DaysOf(Func<int, double> clock)
    {
        double[] days = [.. table.Rows.Select(row => Math.Floor(clock(row) / Table.SecondsPerDay) * Table.SecondsPerDay)];
        HashSet<double> begun = [.. days.Where((day, row) => clock(row) > day + 3600)];
        return [.. days.Select((day, row) => clock(row) == day && !begun.Contains(day) && begun.Contains(day - Table.SecondsPerDay) ? day - Table.SecondsPerDay : day)];
    }

    private double Fixed(int row) => double.IsNaN(offset[row]) ? time[row] : time[row] - offset[row] + fixedOffset;

    private string Years() => Words.List([Words.Time(Day.Levels[0], "yyyy"), Words.Time(Day.Levels[Day.Count - 1], "yyyy")], " to ");

    private Scale HourScale(double low, double high) => Scales.Clock(
        !hasClock ? "Solar time (h)" : ClockName.Length == 0 ? "Time of day" : $"Time of day ({ClockName})", low, high);

    private Dimension Dates(Func<int, double> value) => new(table, "date", value, Words.Date, (low, high) => Scales.Calendar("Date", low, high, hasHours: false));

    private Dimension Instants()
    {
        string clock = offsets.Count > 1 ? Words.Offset(fixedOffset) : zone.Count > 1 ? Words.Offset(offsets.Levels.FirstOrDefault()) : ZoneName;
        return new(table, "time", offsets.Count > 1 ? Fixed : row => time[row], at => Words.Time(at, "d MMMM yyyy, HH:mm"),
            (low, high) => Scales.Calendar(clock.Length == 0 ? "Time" : $"Time ({clock})", low, high, hasHours: true));
    }

    /// <summary>The first way of naming a day that every row with a day has. Of the angles, the one that was asked for has round values.</summary>
    private Dimension UndatedDay()
    {
        Column[] ways = [date, table["DayOfYear"], .. Angles.Select(angle => table[angle])];
        int[] dated = [.. table.Rows.Where(row => Array.Exists(ways, way => !double.IsNaN(way[row])))];
        Column[] complete = Array.FindAll(ways, way => Array.TrueForAll(dated, row => !double.IsNaN(way[row])));
        Column chosen = complete.FirstOrDefault(way => Array.IndexOf(ways, way) < 2 || Array.TrueForAll(dated, row => IsMultiple(way[row], 0.005)))
            ?? complete.FirstOrDefault() ?? Array.Find(ways, way => !double.IsNaN(way[dated[0]]))!;

        if (chosen == date)
            return Dates(row => date[row]);
        if (chosen == ways[1])
            return new(table, "day of year", row => chosen[row], day => Words.Day(day, isEarthLike), isEarthLike ? Scales.DayOfYear : (low, high) => Scales.Plain("Day of year", low, high));

        Measure angle = Measure.Of(Angles[Array.IndexOf(ways, chosen) - 2]);
        return new(table, Words.Lower(angle.Name), row => Math.Round(chosen[row], 7),
            value => chosen == ways[2] ? Words.Season(value, isEarthLike) : $"{angle.Name} {Words.Number(value, "0.##")}°",
            (low, high) => Scales.Degrees(angle.Titled(angle.Name), low, high))
        {
            IsCircular = angle.Period > 0,
        };
    }
}
