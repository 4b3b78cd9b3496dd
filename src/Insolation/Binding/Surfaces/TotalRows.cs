using System.Globalization;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Makes the rows of Measure-Insolation for one series. They are property bags, since their energies vary with the input.</summary>
internal sealed class TotalRows
{
    internal const string TypeName = "Insolation.InsolationTotal";

    private const string Energy = nameof(Energy);

    private readonly PeriodKind kind;
    private readonly bool isUndated;
    private readonly int fluxCount;
    private readonly string[] names;
    private readonly object?[] labels;

    /// <param name="series">The site and the surface.</param>
    /// <param name="kind">The periods.</param>
    /// <param name="fluxes">The names of the properties that are summed.</param>
    /// <param name="first">The time of the series' first row.</param>
    internal TotalRows(SeriesLabel series, PeriodKind kind, string[] fluxes, RowTime first)
    {
        (this.kind, isUndated, fluxCount) = (kind, first.IsUndated, fluxes.Length);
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
        Ending = [site.Orbit.Name, site.Orbit.Kyear];
    }

    private object?[] Ending { get; }

    internal static string EnergyName(string flux) => flux.EndsWith(Energy, StringComparison.OrdinalIgnoreCase) ? flux : flux + Energy;

    internal PSObject Of(PeriodTotal total)
    {
        object?[] values =
        [
            .. labels, NameOf(total), isUndated ? null : total.Start, isUndated ? null : total.End, total.Coverage,
            .. Enumerable.Range(0, fluxCount).Select(flux => (object?)total.Energy(flux)), .. Ending,
        ];
        return PSValue.FromRecord(new(names, values), TypeName);
    }

    private string NameOf(PeriodTotal total) => kind switch
    {
        PeriodKind.Day => isUndated ? total.FirstDay.DayOfYear.ToString(CultureInfo.InvariantCulture) : Format(total, "yyyy-MM-dd"),
        PeriodKind.Month => Format(total, isUndated ? "MMM" : "yyyy-MM"),
        PeriodKind.Year => isUndated || total.IsTypicalYear ? "Typical" : Format(total, "yyyy"),
        _ => nameof(PeriodKind.All),
    };

    private static string Format(PeriodTotal total, string format) => total.FirstDay.ToString(format, CultureInfo.InvariantCulture);
}
