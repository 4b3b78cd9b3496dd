using Insolation.Orbits;

namespace Insolation.Radiation;

/// <summary>A mean of daily insolation in time.</summary>
/// <param name="Insolation">In W/m², or null for a mean of no days.</param>
/// <param name="Energy">In kWh/m².</param>
/// <param name="Days">The planet's solar days.</param>
internal readonly record struct SeasonalMean(double? Insolation, double Energy, double Days);

/// <summary>Means over parts of the year. A null latitude stands for the globe. One instance serves one thread.</summary>
internal sealed class SeasonalMeans
{
    private readonly SunTrack track = new(SeasonalCurve.SamplesPerPiece);

    /// <summary>Over a span, or over those of its days whose insolation exceeds a threshold in W/m².</summary>
    internal SeasonalMean Over(SunModel model, double? latitude, YearSpan span, double? threshold = null)
    {
        double year = span.InDays ? model.Orbit.DaysPerYear : 360;
        double years = Math.Floor(span.Length / year), rest = span.Length - years * year;
        Exposure total = default(Exposure).Plus(years > 0 ? Sum(year) : default, years).Plus(rest > 0 ? Sum(rest) : default);

        // Where the number of days is known exactly, it is kept free of the quadrature's rounding.
        double days = threshold is not null ? total.Days
            : span.InDays ? span.Length
            : rest == 0 ? years * model.Orbit.DaysPerYear
            : total.Days;
        return Mean(model, total, days);

        Exposure Sum(double length)
        {
            var curve = new SeasonalCurve(model, track, latitude, span with { Length = length });
            return threshold is { } level ? new SunnyDays(curve).Above(level) : curve.Integrate(curve.Start, curve.End);
        }
    }

    /// <summary>Over Milankovitch's caloric summer: the half of the year in which every day is sunnier than any other.</summary>
    internal SeasonalMean CaloricSummer(SunModel model, double? latitude)
    {
        double half = model.Orbit.DaysPerYear / 2;
        return Mean(model, new SunnyDays(new(model, track, latitude, YearSpan.WholeYear)).Sunniest(half), half);
    }

    private static SeasonalMean Mean(SunModel model, Exposure total, double days)
    {
        double? mean = total.Days > 0 ? total.FluxDays / total.Days : null;
        return new(mean, (mean ?? 0) * days * model.Orbit.SolarDay.TotalHours / 1000, days);
    }
}
