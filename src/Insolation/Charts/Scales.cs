using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>Axes with round ticks.</summary>
internal static class Scales
{
    private const double Day = Table.SecondsPerDay;

    private static readonly double[] AngleSteps = [1, 2, 5, 10, 15, 30, 45, 60, 90, 180], HourSteps = [1 / 3600.0, 5 / 3600.0, 15 / 3600.0, 1 / 60.0, 5 / 60.0, 0.25, 0.5, 1, 2, 3, 4, 6, 12, 24];
    private static readonly int[] MonthSteps = [1, 2, 3, 6], DaySteps = [1, 2, 7, 14];

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no less than a length.</summary>
    internal static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1.000001 => 1, <= 2.000001 => 2, <= 5.000001 => 5, _ => 10 };
    }

    internal static Scale Plain(string title, double low, double high) => Stepped(title, low, high, [], Words.Stepped);

    internal static Scale Degrees(string title, double low, double high) => Stepped(title, low, high, AngleSteps, Words.Stepped);

    internal static Scale Duration(string title, double low, double high) => Stepped(title, low, high, [1, 2, 3, 6, 12], Words.Stepped);

    internal static Scale Latitude(double low, double high) => Stepped("Latitude", low, high, [1, 2, 5, 10, 30, 45, 90], (value, _) => Words.Latitude(value));

    internal static Scale Longitude(double low, double high) => Stepped("Longitude", low, high, AngleSteps, (value, _) => Words.Longitude(value));

    internal static Scale Clock(string title, double low, double high) => Stepped(title, low, high, HourSteps,
        (value, step) => step < 1 / 60.0 ? Words.Time((value + 24) * 3600, "HH:mm:ss") : Words.Clock(value));

    /// <summary>Days of Earth's year, with the names of the months where they fit in one year.</summary>
    internal static Scale DayOfYear(double low, double high) => low < 0 || high > 367 || high - low < 45
        ? Plain("Day of year", low, high)
        : new("Day of year", low, high, parts => Months(0, 364 * Day, parts, withYears: false)
            .Select(tick => new Tick(tick.At / Day + 1, tick.Label, tick.LabelAt / Day + 1)));

    /// <summary>For seconds since the year 1.</summary>
    internal static Scale Calendar(string title, double low, double high, bool hasHours) => new(title, low, high, parts =>
    {
        double days = (high - low) / Day / parts;
        if (days <= 0.5 && hasHours)
        {
            double step = 3600 * Array.Find(HourSteps, hours => hours >= days * 24);
            return Multiples(low, high, step).Select(at => new Tick(at, Words.Time(at, at % Day == 0 ? "d MMM" : step < 60 ? "HH:mm:ss" : "HH:mm")));
        }

        if (high - low < 80 * Day && Array.Find(DaySteps, step => step >= days) is > 0 and int stride)
            return Multiples(0, high - low + Day, stride * Day).Select(after => Math.Ceiling(low / Day) * Day + after).Select(at => new Tick(at, Words.Time(at, "d MMM")));
        if (days <= 120 && high - low < 4.1 * 365 * Day || high - low < 2 * 365 * Day)
            return Months(low, high, parts, withYears: Table.TimeOf(low).Year != Table.TimeOf(high - Day).Year);
        return Multiples(Table.TimeOf(low).Year, Table.TimeOf(high).Year, Math.Max(1, RoundStep(days / 365.25)))
            .Select(year => new Tick(Table.Seconds(new DateTime((int)year, 1, 1).Ticks), Words.Number(year)));
    });

    /// <summary>The vertical axis for some values of a measure, with a little room around them.</summary>
    /// <param name="title">With the unit.</param>
    /// <param name="measure">Says whether it starts at zero, and how it is ticked.</param>
    /// <param name="low">The least value.</param>
    /// <param name="high">The greatest value.</param>
    /// <param name="headroom">The share of the span to leave above them.</param>
    internal static Scale Around(string title, Measure measure, double low, double high, double headroom)
    {
        if (low >= 0 && low < (measure.IsSunshine ? 0.5 : 0.15) * high)
            low = 0;
        if (high - low <= 1e-9 * Math.Abs(high))
            (low, high) = high == 0 ? (0, 1) : (low - 0.1 * Math.Abs(low), high + 0.1 * Math.Abs(high));
        double span = high - low;
        (low, high) = (low == 0 ? 0 : low - 0.05 * span, high + headroom * span);
        return measure.IsClock ? Clock(title, Math.Max(low, 0), Math.Min(high, 24))
            : measure.Unit == "°" ? Degrees(title, low, high)
            : measure.Unit == "h" ? Duration(title, low, high)
            : Plain(title, low, high);
    }

    private static Scale Stepped(string title, double low, double high, double[] steps, Func<double, double, string> label) => new(title, low, high, parts =>
    {
        double least = (high - low) / parts;
        double step = steps.Length > 0 && least > steps[0] / 2 && Array.Find(steps, usual => usual >= least * 0.999) is > 0 and double found ? found : RoundStep(least);
        return Multiples(low, high, step).Select(at => new Tick(at, label(at, step)));
    });

    private static IEnumerable<double> Multiples(double low, double high, double step)
    {
        double first = Math.Ceiling(low / step - 1e-9);
        return Enumerable.Range(0, (int)Math.Max(0, Math.Floor(high / step + 1e-9) - first + 1)).Select(i => (first + i) * step);
    }

    /// <summary>Single months have their names between their ticks. Where those do not fit, every second, third or sixth has its name at its start.</summary>
    private static IEnumerable<Tick> Months(double low, double high, int parts, bool withYears)
    {
        int step = Array.Find(MonthSteps, months => months * 30.5 * Day * parts >= high - low) is > 0 and int found ? found : 12;
        DateTime start = Table.TimeOf(low), end = Table.TimeOf(high);
        for (int month = (start.Year * 12 + start.Month - 1) / step * step; month < end.Year * 12 + end.Month; month += step)
        {
            double at = Table.Seconds(new DateTime(month / 12, month % 12 + 1, 1).Ticks);
            yield return new(at, Words.Time(at, withYears && month % 12 == 0 ? "MMM yyyy" : "MMM"), step == 1 ? at + 15 * Day : at);
        }
    }
}
