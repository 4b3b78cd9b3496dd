using System.Runtime.CompilerServices;

namespace Insolation.Events;

/// <summary>A time between two whole milliseconds, in UTC ticks, with the Sun's height above a curve at each end.</summary>
internal readonly record struct SearchSpan(int Curve, long Start, long End, double Before, double After)
{
    internal bool ChangesSide => Before > 0 != After > 0;

    /// <summary>The whole millisecond in the middle.</summary>
    internal static long Halfway(long start, long end) => start + (end - start) / (2 * Crossing.Resolution) * Crossing.Resolution;
}

/// <summary>A span with one root, and the two latest samples of it.</summary>
internal struct Bracket(SearchSpan span)
{
    /// <summary>The secant takes five rounds on a smooth height. After this many, bisection finishes the work.</summary>
    private const int SecantRounds = 10;

    private const long Resolution = Crossing.Resolution;

    internal readonly int Curve = span.Curve;
    internal readonly bool Rises = span.After > 0;
    internal long Start = span.Start, End = span.End;

    private long older = span.Start, newer = span.End;
    private double olderHeight = span.Before, newerHeight = span.After;
    private int rounds;

    /// <summary>A whole millisecond strictly inside: on the secant where that is, and otherwise the middle.</summary>
    [MethodImpl(Jit.Inline)]
    internal readonly long Guess()
    {
        long width = (End - Start) / Resolution;
        double secant = (newer - Start + (older - newer) * newerHeight / (newerHeight - olderHeight)) * (1.0 / Resolution);
        long steps = rounds < SecantRounds && secant > -1 && secant < width + 1 ? (long)(secant + 0.5) : width / 2;
        return Start + Math.Min(Math.Max(steps, 1), width - 1) * Resolution;
    }

    [MethodImpl(Jit.Inline)]
    internal void Narrow(long ticks, double height)
    {
        (Start, End) = height > 0 == Rises ? (Start, ticks) : (ticks, End);
        if (rounds++ > 0 || Math.Abs(newerHeight) < Math.Abs(olderHeight))
            (older, olderHeight) = (newer, newerHeight);
        (newer, newerHeight) = (ticks, height);
    }
}
