using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Radiation;

/// <summary>The parts of the year over which means are taken: one span, the caloric summer, or twelve months.</summary>
/// <remarks>One instance serves one thread.</remarks>
/// <param name="progress">Called between latitudes. It throws to stop the work.</param>
internal abstract class Averaging(Action progress)
{
    internal virtual int PeriodCount => 1;

    protected SeasonalMeans Means { get; } = new();

    /// <summary>The means of one period, for each latitude, or for the globe where there are none.</summary>
    internal abstract SeasonalMean[] Over(SunModel model, int period, Locations? sites);

    protected SeasonalMean[] ForEach(Locations? sites, Func<double?, SeasonalMean> meanAt)
    {
        var means = new SeasonalMean[sites?.LatitudeCount ?? 1];
        for (int i = 0; i < means.Length; i++)
        {
            progress();
            means[i] = meanAt(sites?.Latitude[i]);
        }

        return means;
    }
}

/// <summary>One span, or those of its days whose insolation exceeds a threshold in W/m².</summary>
internal sealed class SpanAveraging(Func<Orbit, YearSpan> spanOn, double? threshold, Action progress) : Averaging(progress)
{
    internal YearSpan SpanOn(Orbit orbit) => spanOn(orbit);

    internal override SeasonalMean[] Over(SunModel model, int period, Locations? sites)
    {
        YearSpan span = spanOn(model.Orbit);
        return ForEach(sites, latitude => Means.Over(model, latitude, span, threshold));
    }
}

/// <inheritdoc cref="SeasonalMeans.CaloricSummer"/>
internal sealed class CaloricAveraging(Action progress) : Averaging(progress)
{
    internal override SeasonalMean[] Over(SunModel model, int period, Locations? sites) =>
        ForEach(sites, latitude => Means.CaloricSummer(model, latitude));
}

/// <summary>Each month, or those of its days whose insolation exceeds a threshold in W/m². Days are the calendar's.</summary>
internal sealed class MonthlyAveraging(Months months, double? threshold, Action progress) : Averaging(progress)
{
    private readonly ArcMeans arcs = new();
    private (Orbit? Orbit, (YearSpan Span, double Days)[] Months) latest;

    internal Months Months { get; } = months;

    internal override int PeriodCount => 12;

    internal override SeasonalMean[] Over(SunModel model, int period, Locations? sites)
    {
        if (latest.Orbit != model.Orbit)
            latest = (model.Orbit, Months.On(model.Orbit));
        (YearSpan span, double days) = latest.Months[period];
        if (sites is not null && threshold is null && model.Orbit.Method is not null)
            return Array.ConvertAll(arcs.Over(model, sites, span), insolation => Lasting(days, insolation));

        double orbitDays = Means.Over(model, null, span).Days;
        return ForEach(sites, latitude =>
        {
            SeasonalMean mean = Means.Over(model, latitude, span, threshold);
            return Lasting(threshold is null ? days : days * mean.Days / orbitDays, mean.Insolation);
        });
    }

    private static SeasonalMean Lasting(double days, double? insolation) => new(insolation, (insolation ?? 0) * days * 24 / 1000, days);
}
