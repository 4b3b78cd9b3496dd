using Insolation.Charts.Labels;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Charts.Input;

/// <summary>Adds what follows from a row's orbit: whose year it has, a custom orbit's elements, and what kind of mean it is.</summary>
internal sealed class RowOrbit(PendingRow row)
{
    private readonly ChartTable table = row.Table;
    private readonly ChartColumn names = row.Table["Orbit"], kyears = row.Table["Kyear"], lengths = row.Table["Days"];
    private readonly ChartColumn earthLike = row.Table[HiddenColumns.EarthLike];

    /// <summary>The value of <see cref="HiddenColumns.EarthLike"/> for an orbit that is known only by its name and time.</summary>
    internal static double EarthLikeness(string name, double kyear) => double.IsNaN(kyear) ? EarthLikeness(Orbit.Named(name)) : 1;

    /// <param name="live">The row itself, or null for a copy.</param>
    internal void Complete(SolarRow? live)
    {
        if (live?.ReferenceOrbit is { } reference)
            row.Add(table[HiddenColumns.ReferenceOrbit], table.CodeOf(reference.ToString()));

        Orbit? orbit = live?.SourceOrbit;
        string name = orbit?.Name ?? table.TextOf(row[names]);
        row.Add(earthLike, orbit is null ? EarthLikeness(name, row[kyears]) : EarthLikeness(orbit));
        if (orbit is { Kyear: null } && Orbit.Named(name) is null)
        {
            row.Add(table[HiddenColumns.Eccentricity], orbit.Eccentricity);
            row.Add(table[HiddenColumns.Obliquity], orbit.Obliquity);
            row.Add(table[HiddenColumns.Perihelion], orbit.PerihelionLongitude);
        }

        if (row[lengths] >= 0)
            row.Add(table[HiddenColumns.MeanKind], table.CodeOf(MeanKind(orbit ?? Orbit.Named(name) ?? Orbit.Earth)));
    }

    private static double EarthLikeness(Orbit? orbit) => orbit is null ? double.NaN : orbit.IsEarthLike ? 1 : 0;

    private string MeanKind(Orbit orbit)
    {
        string calendar = table.TextOf(row[table["Calendar"]]);
        double year = Array.Find(CalendarSystem.All, known => known.Name == calendar)?.DaysPerYear ?? orbit.DaysPerYear;
        return ChartText.MeanKind(row[table["Month"]] > 0, Math.Abs(row[lengths] - year) < 1e-6, double.IsNaN(row[table["Latitude"]]));
    }
}
