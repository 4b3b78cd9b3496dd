using Insolation.Grids;
using Insolation.Time;

namespace Insolation.Data.Export;

/// <summary>The coordinates of a grid's axes, with the bounds of its means.</summary>
internal static class CfCoordinates
{
    private static readonly NetCdfDimension Ends = new("bnds", 2);

    /// <summary>The variables that describe an axis. The first is its coordinate, and has its dimension.</summary>
    internal static NetCdfVariable[] Of(GridAxis axis, GridLabel label)
    {
        CalendarSystem calendar = label.Calendar ?? CalendarSystem.Gregorian;
        return (axis.Name, label.Bounds) switch
        {
            ("Time", var bounds) => OfInstants((DateTimeOffset[])axis.Values, calendar, bounds),
            ("Date", var bounds) => OfDates((DateTime[])axis.Values, calendar, bounds),
            ("Month", { } bounds) => OfMonths((double[])axis.Values, calendar, bounds),
            ("DayOfYear", { Kind: BoundsKind.WholeDay }) => OfDaysOfYear((double[])axis.Values),
            _ => [Along(CfNames.Coordinate(axis.Name), (double[])axis.Values)],
        };
    }

    /// <summary>The one span of a mean that has no axis of time, as a scalar with its bounds.</summary>
    internal static NetCdfVariable[] OfSpan(MeanBounds bounds)
    {
        NetCdfVariable middle = CfNames.Coordinate(bounds.Kind.ToString()).Holding([(bounds.Pairs[0] + bounds.Pairs[1]) / 2]);
        return Bounded(middle, bounds.Pairs);
    }

    private static NetCdfVariable Along(NetCdfVariable coordinate, double[] values) =>
        coordinate.Holding(values, new NetCdfDimension(coordinate.Name, values.Length));

    private static NetCdfVariable[] Bounded(NetCdfVariable coordinate, double[] pairs)
    {
        string name = coordinate.Name + "_bnds";
        return [coordinate.With(("bounds", name)), new NetCdfVariable(name).Holding(pairs, [.. coordinate.Dimensions, Ends])];
    }

    /// <summary>The start and the end around each value of a coordinate.</summary>
    private static double[] Around(double[] values, Func<int, (double Start, double End)> offsets)
    {
        double[] pairs = new double[2 * values.Length];
        for (int i = 0; i < values.Length; i++)
            (pairs[2 * i], pairs[2 * i + 1]) = (values[i] + offsets(i).Start, values[i] + offsets(i).End);
        return pairs;
    }

    private static NetCdfVariable[] OfInstants(DateTimeOffset[] times, CalendarSystem calendar, MeanBounds? bounds)
    {
        long epoch = calendar.ToTimeline(1970, 1, 1).Ticks;
        double[] seconds = Array.ConvertAll(times, time => Seconds(time.UtcTicks - epoch));
        NetCdfVariable time = Along(CfNames.Time("time in UTC", "seconds since 1970-01-01 00:00:00", calendar), seconds);
        return bounds is { Kind: BoundsKind.Interval } ? Bounded(time, Around(seconds, i => bounds[i])) : [time];
    }

    private static NetCdfVariable[] OfDates(DateTime[] dates, CalendarSystem calendar, MeanBounds? bounds)
    {
        DateTime epoch = calendar.ToTimeline(1970, 1, 1);
        double[] days = Array.ConvertAll(dates, date => (double)(date - epoch).Days);
        NetCdfVariable time = Along(CfNames.Time("calendar date", "days since 1970-01-01", calendar), days);
        return bounds is null ? [time] : Bounded(time, Around(days, _ => (0, 1)));
    }

    private static NetCdfVariable[] OfDaysOfYear(double[] days) =>
        Bounded(Along(CfNames.Coordinate("DayOfYear"), days), Around(days, _ => (-0.5, 0.5)));

    /// <summary>Months of fixed length are times in a nominal year. Those of fixed angle are not, as their lengths vary.</summary>
    private static NetCdfVariable[] OfMonths(double[] months, CalendarSystem calendar, MeanBounds bounds)
    {
        double[] middles = [.. months.Select((_, i) => (bounds[i].Start + bounds[i].End) / 2)];
        NetCdfVariable month = Along(CfNames.Coordinate("Month"), months);
        if (bounds.Kind == BoundsKind.SolarLongitude)
            return [month, .. Bounded(CfNames.Coordinate("SolarLongitude").Holding(middles, month.Dimensions), bounds.Pairs)];

        NetCdfVariable time = Along(CfNames.Time("middle of the month, in a nominal year", "days since 2001-01-01", calendar), middles);
        return [.. Bounded(time, bounds.Pairs), month with { Dimensions = time.Dimensions }];
    }

    /// <summary>Ticks have more digits than a double, so whole seconds stay exact only if they are split off first.</summary>
    private static double Seconds(long ticks) =>
        Math.DivRem(ticks, TimeSpan.TicksPerSecond, out long rest) + (double)rest / TimeSpan.TicksPerSecond;
}
