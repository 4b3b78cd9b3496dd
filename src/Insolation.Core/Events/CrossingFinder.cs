using System.Runtime.CompilerServices;

namespace Insolation.Events;

/// <summary>Finds every time that the Sun crosses some circles, as roots of its height above each. One thread reuses it.</summary>
/// <remarks>
/// The height is sampled at fixed multiples of the observer's stride. A span in which its curvature leaves room for an extreme
/// beyond the circle is halved, closing in on that extreme, until each part holds no root or exactly one. So a dip of a second
/// is found and a near miss is not, also near a pole, where the extremes leave noon and midnight and then vanish.
/// A root depends on its own stride alone, so every search that meets it gives the same tick.
/// </remarks>
/// <param name="progress">Called often, so that a long search can be stopped.</param>
internal sealed class CrossingFinder(Action? progress = null)
{
    /// <summary>A dip shallower than this, 2e-8″, is rounding noise. On Earth it would last some 10 ms.</summary>
    private const double Noise = 1e-13;

    /// <summary>The secant takes five rounds on a smooth height. After this many, bisection finishes the work.</summary>
    private const int SecantRounds = 10;

    private const long Resolution = Crossing.Resolution;

    private readonly SunSamples sun = new();
    private readonly List<Crossing> crossings = [];
    private readonly Stack<Span> doubtful = new();
    private readonly Span[] halving = new Span[SunSamples.Capacity];
    private readonly Bracket[] brackets = new Bracket[SunSamples.Capacity];
    private readonly List<Span> bracketed = [];

    /// <summary>A root is a whole millisecond, so its spare ticks carry its circle and its sense through the sort.</summary>
    private readonly List<long> roots = [];

    /// <summary>The crossings from one UTC tick to another, both included, in time order. The next search reuses the list.</summary>
    [MethodImpl(Jit.Hot)]
    internal List<Crossing> Find(Observer observer, SkyCircle[] circles, long first, long last)
    {
        long stride = observer.Stride;
        crossings.Clear();
        for (long start = Floor(first - 1, stride); start < last; start += (SunSamples.Capacity - 1) * stride)
        {
            progress?.Invoke();
            Sample(observer, circles, start, (int)Math.Min((last - start + stride - 1) / stride + 1, SunSamples.Capacity));
            Isolate(observer, circles);
            Solve(observer, circles);
            Describe(observer, circles, first, last);
        }

        return crossings;
    }

    /// <summary>Whether the Sun is above a circle at an instant. It is read off the crossings, so it changes at their very ticks.</summary>
    internal bool IsAbove(Observer observer, SkyCircle circle, long ticks)
    {
        long start = Floor(ticks, observer.Stride);
        if (Find(observer, [circle], start + 1, ticks) is { Count: > 0 } since)
            return since[since.Count - 1].Rises;
        sun.Ticks[0] = start;
        sun.Look(observer, 1);
        return circle.Height(sun[0]) > 0;
    }

    /// <summary>The Sun's angles at an instant, in degrees.</summary>
    internal (double Elevation, double Azimuth) Position(Observer observer, long ticks)
    {
        sun.Ticks[0] = ticks;
        sun.Measure(observer, 1);
        return (sun.Elevation[0], sun.Azimuth[0]);
    }

    [MethodImpl(Jit.Inline)]
    private static long Floor(long ticks, long unit) => ticks % unit is var rest && rest < 0 ? ticks - rest - unit : ticks - rest;

    [MethodImpl(Jit.Hot)]
    private void Sample(Observer observer, SkyCircle[] circles, long start, int count)
    {
        long[] ticks = sun.Ticks;
        for (int i = 0; i < count; i++)
            ticks[i] = start + i * observer.Stride;
        sun.Look(observer, count);

        for (int c = 0; c < circles.Length; c++)
        {
            SkyCircle circle = circles[c];
            double before = circle.Height(sun[0]);
            for (int i = 1; i < count; i++)
            {
                double after = circle.Height(sun[i]);
                Judge(new(c, ticks[i - 1], ticks[i], before, after), circle.Curvature);
                before = after;
            }
        }
    }

    /// <summary>Files a span as holding one root, or perhaps several, or drops it as holding none.</summary>
    [MethodImpl(Jit.Inline)]
    private void Judge(in Span span, double curvature)
    {
        // The height strays from its chord by no more than the sag, and has no extreme if it changes by four times that.
        double width = span.End - span.Start, sag = curvature * width * width / 8;
        bool crosses = span.Before > 0 != span.After > 0;
        if (!crosses && Math.Abs(span.Before) > sag && Math.Abs(span.After) > sag)
            return;
        if (Math.Abs(span.After - span.Before) <= 4 * sag && sag > Noise && width > Resolution)
            doubtful.Push(span);
        else if (crosses)
            bracketed.Add(span);
    }

    [MethodImpl(Jit.Hot)]
    private void Isolate(Observer observer, SkyCircle[] circles)
    {
        while (doubtful.Count > 0)
        {
            int count = Math.Min(doubtful.Count, SunSamples.Capacity);
            for (int i = 0; i < count; i++)
                sun.Ticks[i] = (halving[i] = doubtful.Pop()).Middle;
            sun.Look(observer, count);

            for (int i = 0; i < count; i++)
            {
                Span span = halving[i];
                double height = circles[span.Circle].Height(sun[i]), curvature = circles[span.Circle].Curvature;
                Judge(span with { End = sun.Ticks[i], After = height }, curvature);
                Judge(span with { Start = sun.Ticks[i], Before = height }, curvature);
            }
        }
    }

    /// <summary>Narrows all brackets side by side, each down to one millisecond.</summary>
    [MethodImpl(Jit.Hot)]
    private void Solve(Observer observer, SkyCircle[] circles)
    {
        roots.Clear();
        for (int taken = 0, open = 0; ;)
        {
            while (open < brackets.Length && taken < bracketed.Count)
                brackets[open++] = new(bracketed[taken++]);

            int count = 0;
            for (int i = 0; i < open; i++)
            {
                ref Bracket bracket = ref brackets[i];
                if (bracket.End - bracket.Start <= Resolution)
                {
                    roots.Add(bracket.End + 2 * bracket.Circle + (bracket.Rises ? 1 : 0));
                    continue;
                }

                sun.Ticks[count] = bracket.Guess();
                brackets[count++] = bracket;
            }

            if ((open = count) == 0 && taken == bracketed.Count)
                break;
            sun.Look(observer, count);
            for (int i = 0; i < count; i++)
                brackets[i].Narrow(sun.Ticks[i], circles[brackets[i].Circle].Height(sun[i]));
        }

        bracketed.Clear();
        roots.Sort();
    }

    [MethodImpl(Jit.Hot)]
    private void Describe(Observer observer, SkyCircle[] circles, long first, long last)
    {
        for (int done = 0; done < roots.Count; done += SunSamples.Capacity)
        {
            int count = Math.Min(roots.Count - done, SunSamples.Capacity);
            for (int i = 0; i < count; i++)
                sun.Ticks[i] = Floor(roots[done + i], Resolution);
            sun.Measure(observer, count);

            for (int i = 0; i < count; i++)
            {
                long ticks = sun.Ticks[i];
                int spare = (int)(roots[done + i] - ticks), circle = spare / 2;
                if (ticks >= first && ticks <= last)
                    crossings.Add(new(ticks, circle, spare % 2 == 1, circles[circle].Front.Dot(sun[i]) > 0, sun.Elevation[i], sun.Azimuth[i]));
            }
        }
    }

    /// <summary>A time between two whole milliseconds, with the Sun's height above a circle at each end.</summary>
    private readonly record struct Span(int Circle, long Start, long End, double Before, double After)
    {
        internal long Middle => Start + (End - Start) / (2 * Resolution) * Resolution;
    }

    /// <summary>A span with one root, and the two latest samples of it.</summary>
    private struct Bracket(Span span)
    {
        internal readonly int Circle = span.Circle;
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
}
