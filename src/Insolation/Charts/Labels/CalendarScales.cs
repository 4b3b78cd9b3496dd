using Insolation.Figures;
using static Insolation.Charts.Labels.ChartTime;

namespace Insolation.Charts.Labels;

/// <summary>Axes of dates and times, ticked at hours, days, months or years.</summary>
internal static class CalendarScales
{
    private const double Day = SecondsPerDay, Year = 365 * Day;

    private static readonly int[] MonthSteps = [1, 2, 3, 6], DaySteps = [1, 2, 7, 14];

    /// <summary>Days of Earth's year, with the names of the months where they fit in one year.</summary>
    internal static Scale DayOfYear(double low, double high)
    {
        if (low < 0 || high > 367 || high - low < 45)
            return Scales.Plain("Day of year", low, high);
        return new("Day of year", low, high, parts => MonthTicks(0, 364 * Day, parts).Select(InDaysOfYear));

        static Tick InDaysOfYear(Tick tick) => new(tick.At / Day + 1, tick.Label, tick.LabelShift / Day);
    }

    internal static Scale Dates(double low, double high) => new("Date", low, high, parts => DateTicks(low, high, parts));

    internal static Scale Instants(string title, double low, double high) =>
        new(title, low, high, parts => (high - low) / parts <= Day / 2 ? HourTicks(low, high, parts) : DateTicks(low, high, parts));

    /// <summary>For the numbers 1 to 12.</summary>
    internal static Scale MonthsOfYear(double low, double high) => Months(low, high, month => ChartText.Month(month, "MMM"));

    /// <summary>For twelve times the year plus the month's number.</summary>
    internal static Scale MonthsOfYears(double low, double high) => Months(low, high, month =>
        month % 12 == 1 || month == Math.Ceiling(low) ? ChartText.MonthAndYear(month, "MMM") : ChartText.Month(month, "MMM"));

    /// <summary>For years, or other things that are counted.</summary>
    internal static Scale WholeNumbers(string title, double low, double high) => new(title, low, high, parts =>
        Scales.Multiples(low, high, Math.Max(1, Scales.RoundStep((high - low) / parts)))
            .Select(number => new Tick(number, ChartText.Number(number))));

    private static Scale Months(double low, double high, Func<double, string> label) => new("Month", low, high, parts =>
    {
        double least = (high - low) / parts;
        double step = least <= 6 ? Array.Find(MonthSteps, months => months >= least) : 12 * Math.Max(1, Scales.RoundStep(least / 12));
        return Scales.Multiples(low - 1, high - 1, step).Select(before => new Tick(before + 1, label(before + 1)));
    });

    private static IEnumerable<Tick> HourTicks(double low, double high, int parts)
    {
        double leastHours = (high - low) / Day / parts * 24;
        double step = SecondsPerHour * Array.Find(Scales.ClockSteps, hours => hours >= leastHours);
        string format = step < 60 ? "HH:mm:ss" : "HH:mm";
        return Scales.Multiples(low, high, step).Select(at => new Tick(at, ChartText.Time(at, at % Day == 0 ? "d MMM" : format)));
    }

    private static IEnumerable<Tick> DateTicks(double low, double high, int parts)
    {
        double span = high - low, leastDays = span / Day / parts;
        int days = Array.Find(DaySteps, step => step >= leastDays);
        if (span < 80 * Day && days > 0)
        {
            double first = Math.Ceiling(low / Day) * Day;
            IEnumerable<double> dates = Scales.Multiples(0, span + Day, days * Day).Select(after => first + after);
            return dates.Select(at => new Tick(at, ChartText.Time(at, "d MMM")));
        }

        if (span < 2 * Year || (leastDays <= 120 && span < 4.1 * Year))
            return MonthTicks(low, high, parts);

        double years = Math.Max(1, Scales.RoundStep(leastDays / 365.25));
        return Scales.Multiples(ToDateTime(low).Year, ToDateTime(high).Year, years)
            .Select(year => new Tick(StartOfMonth((int)year, 1), ChartText.Number(year)));
    }

    /// <summary>Months have their names between their ticks. Where those do not fit, some have their names at their starts.</summary>
    private static IEnumerable<Tick> MonthTicks(double low, double high, int parts)
    {
        int step = MonthSteps.Where(months => months * 30.5 * Day * parts >= high - low).DefaultIfEmpty(12).First();
        DateTime start = ToDateTime(low), end = ToDateTime(high);
        string januaryFormat = ToDateTime(low + Day / 2).Year == ToDateTime(high - Day).Year ? "MMM" : "MMM yyyy";
        for (int month = (start.Year * 12 + start.Month - 1) / step * step; month < end.Year * 12 + end.Month; month += step)
        {
            double at = StartOfMonth(month / 12, month % 12 + 1);
            yield return new(at, ChartText.Time(at, month % 12 == 0 ? januaryFormat : "MMM"), step == 1 ? 15 * Day : 0);
        }
    }
}
