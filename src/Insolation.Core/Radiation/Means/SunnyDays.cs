namespace Insolation.Radiation;

/// <summary>The parts of a <see cref="SeasonalCurve"/> that lie above a level. There may be several, as in the tropics.</summary>
internal sealed class SunnyDays
{
    private readonly SeasonalCurve curve;

    /// <summary>Points of the curve, with its peaks and troughs among them, so that it crosses a level at most once between two.</summary>
    private readonly List<(double Point, double Value)> outline;

    internal SunnyDays(SeasonalCurve curve)
    {
        this.curve = curve;
        outline = curve.Sample();
        for (int i = 1, last = outline.Count - 1; i < last; i++)
        {
            double rise = outline[i].Value - outline[i - 1].Value, nextRise = outline[i + 1].Value - outline[i].Value;
            if (rise != 0 && rise * nextRise <= 0)
            {
                double turn = Narrowing.ToPeak(point => curve.At(point) * Math.Sign(rise), outline[i - 1].Point, outline[i + 1].Point);
                outline.Add((turn, curve.At(turn)));
            }
        }

        outline.Sort(static (a, b) => a.Point.CompareTo(b.Point));
    }

    /// <summary>The days whose insolation exceeds a level in W/m², with all of their energy (Huybers 2006).</summary>
    internal Exposure Above(double level)
    {
        Exposure total = default;
        double start = curve.Start, tolerance = (curve.End - curve.Start) * 1e-14;
        for (int i = 1; i < outline.Count; i++)
        {
            var (before, after) = (outline[i - 1], outline[i]);
            if (before.Value > level == after.Value > level)
                continue;
            double crossing = Narrowing.ToCrossing(
                point => curve.At(point) - level, before.Point, before.Value - level, after.Point, after.Value - level, tolerance);
            if (after.Value > level)
                start = crossing;
            else
                total = total.Plus(curve.Integrate(start, crossing));
        }

        return outline[outline.Count - 1].Value > level ? total.Plus(curve.Integrate(start, curve.End)) : total;
    }

    /// <summary>The sunniest days, up to a given number of them.</summary>
    internal Exposure Sunniest(double days)
    {
        double peak = outline.Max(sample => sample.Value), surplus = Above(0).Days - days;
        double level = surplus > 0 ? Narrowing.ToCrossing(trial => Above(trial).Days - days, 0, surplus, peak, -days, peak * 1e-12) : 0;

        // Days at the level itself make up the rest. That covers a flat curve, and cancels the error of the level to first order.
        Exposure above = Above(level);
        return new(above.FluxDays + level * (days - above.Days), days);
    }
}
