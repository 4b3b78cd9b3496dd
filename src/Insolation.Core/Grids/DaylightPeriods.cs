using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>Finds the parts of a <see cref="SiteDay"/> with the Sun above a horizon, however short they or their gaps are.</summary>
/// <param name="day">The day to search.</param>
/// <param name="orbit">Says how closely the Sun must be watched.</param>
/// <param name="horizon">A true elevation in degrees.</param>
internal sealed class DaylightPeriods(SiteDay day, Orbit orbit, double horizon)
{
    /// <summary>A search takes this many samples across its bracket in each round.</summary>
    private const int Probes = 8;

    /// <summary>In days: 0.2 ms on Earth.</summary>
    private const double Precision = 2e-9;

    private readonly double sinHorizon = Angle.Sin(horizon);
    private readonly double[] heights = Padded(SiteDay.Capacity);
    private readonly List<(double Fraction, double Height)> scan = [];
    private readonly List<(double Start, double End)> periods = [];

    /// <summary>How many steps cover a day: 21, and more where the planet goes far round its orbit in one.</summary>
    internal int Steps { get; } = 21 + (int)Math.Min(4000, 48 * FastestTurnsPerDay(orbit));

    /// <summary>The periods in order, as fractions of the day. The Sun is up at both ends of each. The next call reuses the list.</summary>
    [MethodImpl(Jit.Hot)]
    internal List<(double Start, double End)> Find()
    {
        Scan();
        periods.Clear();
        double start = scan[0].Fraction;
        for (int i = 1; i < scan.Count; i++)
        {
            bool wasUp = scan[i - 1].Height > 0, isUp = scan[i].Height > 0;
            if (isUp && !wasUp)
                start = Crossing(scan[i].Fraction, scan[i - 1].Fraction);
            else if (wasUp && !isUp)
                Add(start, Crossing(scan[i - 1].Fraction, scan[i].Fraction));
        }

        if (scan[scan.Count - 1].Height > 0)
            Add(start, 1);
        return periods;
    }

    /// <summary>The rate of the true anomaly at perihelion.</summary>
    private static double FastestTurnsPerDay(Orbit orbit) =>
        Math.Sqrt((1 + orbit.Eccentricity) / Math.Pow(1 - orbit.Eccentricity, 3)) / orbit.DaysPerYear;

    private void Add(double start, double end)
    {
        if (Math.Min(end, 1) > Math.Max(start, 0))
            periods.Add((Math.Max(start, 0), Math.Min(end, 1)));
    }

    /// <summary>Samples the day and a step beyond each end, then each turn of the Sun that could hide a crossing between samples.</summary>
    [MethodImpl(Jit.Hot)]
    private void Scan()
    {
        scan.Clear();
        for (int first = -1; first <= Steps + 1; first += SiteDay.Capacity)
        {
            int count = Math.Min(SiteDay.Capacity, Steps + 2 - first);
            Measure((double)first / Steps, (first + count - 1.0) / Steps, count);
            for (int i = 0; i < count; i++)
                scan.Add((day.Fractions[i], heights[i]));
        }

        int even = scan.Count;
        for (int i = 1; i < even - 1; i++)
        {
            double side = scan[i].Height > 0 ? 1 : -1, gap = side * scan[i].Height;
            double before = side * scan[i - 1].Height - gap;
            double after = side * scan[i + 1].Height - gap;
            if (before >= 0 && after >= 0 && gap < before + after)
                scan.Add(NearestApproach(scan[i - 1].Fraction, scan[i + 1].Fraction, side));
        }

        if (scan.Count > even)
            scan.Sort();
    }

    /// <summary>Closes in on a turn of the Sun, and stops early at a sample that is across the horizon.</summary>
    /// <param name="from">The start of the bracket.</param>
    /// <param name="to">Its end.</param>
    /// <param name="side">1 for a Sun that dips toward the horizon, and −1 for one that climbs toward it.</param>
    private (double Fraction, double Height) NearestApproach(double from, double to, double side)
    {
        while (true)
        {
            Measure(from, to, Probes);
            int best = 0;
            for (int i = 1; i < Probes; i++)
                best = side * heights[i] < side * heights[best] ? i : best;
            if (side * heights[best] < 0 || to - from < Precision)
                return (day.Fractions[best], heights[best]);
            (from, to) = (day.Fractions[Math.Max(best - 1, 0)], day.Fractions[Math.Min(best + 1, Probes - 1)]);
        }
    }

    /// <summary>The last fraction at which the Sun is up, on the way from one at which it is to one at which it is not.</summary>
    [MethodImpl(Jit.Hot)]
    private double Crossing(double up, double down)
    {
        while (Math.Abs(down - up) > Precision)
        {
            double step = (down - up) / (Probes + 1);
            Measure(up + step, down - step, Probes);
            int lit = 0;
            while (lit < Probes && heights[lit] > 0)
                lit++;
            (up, down) = (lit > 0 ? day.Fractions[lit - 1] : up, lit < Probes ? day.Fractions[lit] : down);
        }

        return up;
    }

    /// <summary>Fills <see cref="heights"/> with how far the sine of the elevation exceeds the horizon's, at even steps.</summary>
    [MethodImpl(Jit.Hot)]
    private void Measure(double from, double to, int count)
    {
        day.Spread(from, to, count);
        Directions seen = Directions.OfThread;
        seen.Find(day.Sample(count));
        for (int i = 0; i < count; i += LaneCount)
            Store(heights, i, Load(seen.Up, i) - sinHorizon);
    }
}
