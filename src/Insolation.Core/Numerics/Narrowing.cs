namespace Insolation.Numerics;

/// <summary>Searches that narrow an interval known to hold the answer.</summary>
internal static class Narrowing
{
    /// <summary>Where a function passes between being positive and not, given that it does so between two points.</summary>
    /// <remarks>This is the Illinois method, with a bisection after any three steps that fail to halve the interval.</remarks>
    internal static double ToCrossing(Func<double, double> f, double low, double atLow, double high, double atHigh, double tolerance)
    {
        bool lowIsPositive = atLow > 0;
        double width = high - low;
        for (int step = 1, lastSide = 0; high - low > 2 * tolerance && step < 300; step++)
        {
            double x = low + (high - low) * (atLow / (atLow - atHigh));
            if (step % 4 == 0)
                (x, width) = (high - low > width / 2 ? (low + high) / 2 : x, high - low);
            x = Math.Min(Math.Max(x, low + tolerance), high - tolerance);
            double value = f(x);
            if (value > 0 == lowIsPositive)
                (low, atLow, atHigh, lastSide) = (x, value, lastSide < 0 ? atHigh / 2 : atHigh, -1);
            else
                (high, atHigh, atLow, lastSide) = (x, value, lastSide > 0 ? atLow / 2 : atLow, 1);
        }

        return (low + high) / 2;
    }

    /// <summary>The one peak of a function between two points, to a millionth of their distance, by golden sections.</summary>
    internal static double ToPeak(Func<double, double> f, double from, double to)
    {
        const double Section = 0.3819660112501051;
        double best = from + (to - from) * Section, atBest = f(best);
        for (int step = 0; step < 29; step++)
        {
            double x = best + (to - best) * Section, value = f(x);
            if (value > atBest)
                (from, best, atBest) = (best, x, value);
            else
                (from, to) = (x, from);
        }

        return best;
    }
}
