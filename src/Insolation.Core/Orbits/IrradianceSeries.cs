using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>A dated record of the solar constant, in W/m². It is immutable.</summary>
/// <remarks>
/// Between its values it is a monotone cubic (Fritsch and Butland 1984): its slope is continuous, and it never overshoots.
/// Its times are <see cref="DateTime"/>s in UTC, which come through a job or JSON whole.
/// </remarks>
public sealed class IrradianceSeries
{
    private readonly double[] days, values, slopes;

    /// <param name="utcTicks">The instants of the values.</param>
    /// <param name="values">In W/m².</param>
    /// <param name="start">The first instant that the record covers. The first value holds from there to its own instant.</param>
    /// <param name="end">The last, likewise.</param>
    internal IrradianceSeries(long[] utcTicks, double[] values, long start, long end)
    {
        days = Array.ConvertAll(utcTicks, J2000.DaysAt);
        if (days.Length == 0 || days.Length != values.Length || start > utcTicks[0] || end < utcTicks[days.Length - 1]
            || Enumerable.Range(1, days.Length - 1).Any(i => days[i] <= days[i - 1]))
        {
            throw new InsolationException(ErrorIds.InvalidIrradiance,
                "A series needs one value for each time, with the times rising from its Start to its End. "
                + "Make one with Import-SolarIrradiance.");
        }

        this.values = values;
        slopes = [.. Enumerable.Range(0, days.Length).Select(SlopeAt)];
        (Start, End, Times, Values) = (Utc(start), Utc(end), new(Array.ConvertAll(utcTicks, Utc)), new(values));
    }

    /// <summary>The first instant that the record covers, in UTC.</summary>
    public DateTime Start { get; }

    /// <summary>The last instant that the record covers, in UTC.</summary>
    public DateTime End { get; }

    /// <summary>The instants of the values, in UTC and in order.</summary>
    public ReadOnlyCollection<DateTime> Times { get; }

    /// <summary>In W/m², at the orbit's semi-major axis.</summary>
    public ReadOnlyCollection<double> Values { get; }

    /// <summary>The solar constant at an instant.</summary>
    /// <exception cref="InsolationException">The instant is outside the record.</exception>
    public double At(DateTimeOffset time)
    {
        CheckSpan(time.UtcTicks, time.UtcTicks);
        return AtDay(J2000.DaysAt(time.UtcTicks));
    }

    /// <summary>The count and the span.</summary>
    public override string ToString() => FormattableString.Invariant($"{values.Length} values, {Start:yyyy-MM-dd} to {End:yyyy-MM-dd}");

    /// <summary>Refuses a span of UTC ticks that the record does not cover.</summary>
    internal void CheckSpan(long earliest, long latest)
    {
        if (earliest < Start.Ticks || latest > End.Ticks)
        {
            DateTime outside = Utc(earliest < Start.Ticks ? earliest : latest);
            throw InsolationException.Of(ErrorIds.TimeOutOfRange,
                $"{outside:u} is outside the irradiance record, which runs from {Start:u} to {End:u}.",
                $"Keep within it, or give SolarConstant as a number.");
        }
    }

    /// <summary>The value at a count of days since J2000. Beyond the first or the last value, that value holds.</summary>
    [MethodImpl(Jit.Hot)]
    internal double AtDay(double day)
    {
        int found = Array.BinarySearch(days, day), i = ~found - 1;
        if (found >= 0 || i < 0 || i == days.Length - 1)
            return values[found >= 0 ? found : Math.Max(i, 0)];

        double width = days[i + 1] - days[i], t = (day - days[i]) / width, rise = values[i + 1] - values[i];
        return values[i] + t * (rise + (1 - t) * ((1 - t) * (slopes[i] * width - rise) - t * (slopes[i + 1] * width - rise)));
    }

    private static DateTime Utc(long ticks) => new(ticks, DateTimeKind.Utc);

    /// <summary>A weighted harmonic mean of the chords on either side: 0 at a peak or a trough, and the one chord at an end.</summary>
    private double SlopeAt(int i)
    {
        if (i == 0 || i == days.Length - 1)
            return days.Length == 1 ? 0 : Chord(Math.Max(i - 1, 0));

        double before = Chord(i - 1), after = Chord(i), weight = (1 + (days[i + 1] - days[i]) / (days[i + 1] - days[i - 1])) / 3;
        return before * after > 0 ? 1 / (weight / before + (1 - weight) / after) : 0;

        double Chord(int from) => (values[from + 1] - values[from]) / (days[from + 1] - days[from]);
    }
}
