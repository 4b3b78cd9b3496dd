using Insolation.Time;

namespace Insolation.Grids;

/// <summary>What all the cells of a grid have in common.</summary>
internal sealed record GridLabel(string? Name, double? Altitude, string? TimeZone, string Orbit, double? Kyear)
{
    /// <summary>The calendar that was chosen, on whose timeline the dates and times of the axes lie.</summary>
    internal CalendarSystem? Calendar { get; init; }

    /// <summary>The orbit against which an anomaly is taken, in words.</summary>
    internal string? ReferenceOrbit { get; init; }

    /// <summary>What the fluxes are means over, or null where they are for instants.</summary>
    internal MeanBounds? Bounds { get; init; }
}

/// <summary>The measure of a mean's bounds. Packed grids hold the numbers.</summary>
internal enum BoundsKind
{
    /// <summary>One whole day at each point of the first axis, which needs no numbers.</summary>
    WholeDay = 1,

    /// <summary>Seconds from each instant of the Time axis.</summary>
    Interval = 2,

    /// <summary>Days from the start of the calendar's year.</summary>
    CalendarDay = 3,

    DayOfYear = 4,
    SolarLongitude = 5,
}

/// <summary>The spans of a grid's means.</summary>
/// <param name="Kind">Their measure.</param>
/// <param name="Pairs">A start and an end for each instant or month, or one pair for all.</param>
/// <param name="Selection">Which days of the span count, in words, or empty where all do.</param>
internal sealed record MeanBounds(BoundsKind Kind, double[] Pairs, string Selection = "")
{
    internal static MeanBounds WholeDays { get; } = new(BoundsKind.WholeDay, []);

    internal (double Start, double End) this[int index] =>
        Pairs.Length == 2 ? (Pairs[0], Pairs[1]) : (Pairs[2 * index], Pairs[2 * index + 1]);

    internal bool IsLike(MeanBounds other) => Kind == other.Kind && Selection == other.Selection && Pairs.SequenceEqual(other.Pairs);

    /// <summary>The spans of some instants, by their UTC ticks.</summary>
    internal static MeanBounds Of(Instants labels, Func<long, Interval> spanOf)
    {
        Interval first = spanOf(labels[0]);
        long alike = 1;
        while (alike < labels.Count && spanOf(labels[alike]) == first)
            alike++;

        double[] pairs = new double[alike == labels.Count ? 2 : 2 * labels.Count];
        for (long i = 0; i < pairs.Length / 2; i++)
        {
            Interval span = spanOf(labels[i]);
            pairs[2 * i] = (double)-span.Lead / TimeSpan.TicksPerSecond;
            pairs[2 * i + 1] = (double)(span.Length - span.Lead) / TimeSpan.TicksPerSecond;
        }

        return new(BoundsKind.Interval, pairs);
    }

    /// <summary>Spans that follow one another, from their starts and the last one's end.</summary>
    internal static MeanBounds Between(BoundsKind kind, double[] bounds) =>
        new(kind, [.. bounds.Skip(1).SelectMany((end, i) => (double[])[bounds[i], end])]);
}
