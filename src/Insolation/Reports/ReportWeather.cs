using Insolation.Binding;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Reports;

/// <summary>Gathers the weather of a report: what is piped, or for a site alone a year of clear sky.</summary>
internal sealed class ReportWeather
{
    private readonly PipedWeather piped = new();
    private readonly List<Inputs> bareSites = [];

    /// <inheritdoc cref="ReportCommands.ClearSky"/>
    internal (string Name, object? Value)[]? ClearSky { get; private set; }

    internal void Add(SolarSeries series, Inputs input) => piped.Add(series, input);

    /// <inheritdoc cref="PipedWeather.TryAdd"/>
    internal bool TryAdd(PSObject row) => piped.TryAdd(row);

    /// <summary>A record with a time is meant as weather, so it never falls back to a clear sky.</summary>
    internal void Add(Inputs input)
    {
        if (MeasurementInput.IsOffered(input) || Array.Exists(Fields.Times, input.Has))
            piped.Add(input);
        else
            bareSites.Add(input);
    }

    /// <exception cref="InsolationException">There is not exactly one site, or its weather cannot give a report.</exception>
    internal SiteWeather Finish()
    {
        SiteWeather[] measured = [.. piped.Finish()];
        int count = measured.Length + bareSites.Count;
        if (count == 0)
            throw Missing("No weather came, so no report was written. Pipe in Get-SolarWeather or Import-SolarWeather.");
        if (count > 1 || bareSites.Exists(site => site.Get(Fields.Latitude).Length * site.Get(Fields.Longitude).Length > 1))
            throw Conflict("A report is for one site, and the input has several. Write one for each, as with ForEach-Object.");

        SiteWeather weather = measured.Length == 1 ? measured[0] : new(ClearYear(bareSites[0]), bareSites[0]);
        if (!weather.Series.Orbit.IsEarthLike)
            throw Conflict("A report is for Earth's year. For another planet, pipe its rows to Get-SurfaceInsolation.");
        if (ClearSky is null && weather.First.IsTyped(Fields.LinkeTurbidity))
            weather.First.Rules.WarnOnce("clear sky", "-LinkeTurbidity is for a clear sky, and the rows bring their own light.");
        return weather;
    }

    private SolarSeries ClearYear(Inputs input)
    {
        SiteLabel site = RowInput.ReadSite(input);
        Zone zone = SiteZone.Of(input) ?? SiteZone.Of(input.With(Fields.TimeZone, new ZoneChoice(null)))!;
        long start = zone.StartOf(ClearSkySeries.CommonYear), end = zone.StartOf(ClearSkySeries.CommonYear.AddYears(1));
        TimeList hours = new();
        for (long hour = start; hour < end; hour += TimeSpan.TicksPerHour)
            hours.Add(new(hour, new Interval(Stamp.Start, TimeSpan.TicksPerHour), zone));

        ClearSky = [(Fields.LinkeTurbidity.Name, input.Optional(Fields.LinkeTurbidity))];
        ClearSky sky = SkyInput.ReadSky(input, site.Orbit, site.Altitude ?? 0);
        return ClearSkySeries.Of(site, hours.Take(), input.GetModel(), sky, SkyInput.ModelOf(input).Name);
    }
}
