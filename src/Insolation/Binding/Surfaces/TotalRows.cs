using System.Globalization;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Makes the rows of Measure-Insolation for one series. They are property bags, since their energies vary.</summary>
internal sealed class TotalRows
{
    internal const string TypeName = "Insolation.InsolationTotal";

    private const string Energy = nameof(Energy);

    private readonly PeriodKind kind;
    private readonly CalendarSystem calendar;
    private readonly bool isUndated;
    private readonly int fluxCount;
    private readonly string[] names;
    private readonly object?[] labels, orbit;

    /// <param name="series">The site and the surface.</param>
    /// <param name="kind">The periods.</param>
    /// <param name="fluxes">The names of the properties that are summed.</param>
    /// <param name="first">The time of the series' first row.</param>
    internal TotalRows(SeriesLabel series, PeriodKind kind, string[] fluxes, RowTime first)
    {
        (this.kind, calendar, isUndated, fluxCount) = (kind, first.Calendar, first.IsUndated, fluxes.Length);
        SiteLabel site = series.Site;
        names =
        [
            "Name", "Latitude", "Longitude", "Altitude", "TimeZone", "Tilt", "SurfaceAzimuth", "Tracker",
            "Period", "Start", "End", "Coverage", .. fluxes.Select(EnergyName), "Orbit", "Kyear",
        ];
        labels =
        [
            site.Name, site.Latitude, site.Longitude, site.Altitude, isUndated ? null : first.Zone.Id,
            series.Tilt, series.SurfaceAzimuth, Trackers.NameOf(series.Tracker),
        ];
        orbit = [site.Orbit.Name, site.Orbit.Kyear];
    }

    internal static string EnergyName(string flux) => flux.EndsWith(Energy, StringComparison.OrdinalIgnoreCase) ? flux : flux + Energy;

    internal PSObject Of(PeriodTotal total)
    {
        object?[] values =
        [
            .. labels, NameOf(total), Show(total.Start), Show(total.End), total.Coverage,
            .. Enumerable.Range(0, fluxCount).Select(flux => (object?)total.Energy(flux)), .. orbit,
        ];
        return PSValue.FromRecord(new(names, values), TypeName);
    }

    private DateTimeOffset? Show(DateTimeOffset time) => isUndated ? null : calendar.Show(time);

    private string NameOf(PeriodTotal total) => kind switch
    {
        PeriodKind.All => nameof(PeriodKind.All),
        PeriodKind.Day when isUndated => total.FirstDay.DayOfYear.ToString(CultureInfo.InvariantCulture),
        PeriodKind.Month when isUndated => total.FirstDay.ToString("MMM", CultureInfo.InvariantCulture),
        PeriodKind.Year when isUndated || total.IsTypicalYear => "Typical",
        PeriodKind.Day => calendar.Format(total.FirstDay),
        PeriodKind.Month => calendar.Format(total.FirstDay).Substring(0, "yyyy-MM".Length),
        _ => calendar.Format(total.FirstDay).Substring(0, "yyyy".Length),
    };
}
