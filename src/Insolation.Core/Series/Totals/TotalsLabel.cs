using Insolation.Time;

namespace Insolation;

/// <summary>What all the totals of one site and surface have in common.</summary>
/// <param name="Site">The place and the orbit.</param>
/// <param name="Surface">All null for light on level ground.</param>
/// <param name="Zone">That of the first row.</param>
/// <param name="Fluxes">The names of the columns that are summed.</param>
internal sealed record TotalsLabel(SiteLabel Site, SurfaceLabel Surface, Zone Zone, string[] Fluxes)
{
    internal const string Tilted = nameof(Tilted), Unshaded = "TiltedUnshaded", SunlitShare = nameof(SunlitShare);

    /// <summary>The columns that are summed after the fluxes, where the rows have them, for SunlitHours and ShadeLoss.</summary>
    internal static readonly string[] OfShade = [Tilted, Unshaded, SunlitShare];

    /// <summary>Whether the user named the fluxes, so that one without any value leaves nothing covered.</summary>
    internal bool AreChosen { get; init; }

    /// <summary>Whether the rows have only a day of the year, and stand in a year that means nothing.</summary>
    internal bool IsUndated { get; init; }

    internal bool IsClearSky { get; init; }

    internal bool HasShade { get; init; }

    /// <summary>The calendar on whose timeline the rows lie.</summary>
    internal CalendarSystem Calendar { get; init; } = CalendarSystem.Gregorian;

    /// <param name="series">Has at least one row.</param>
    /// <param name="fluxes">Null for the <see cref="MainFluxes(SolarSeries)"/>.</param>
    /// <exception cref="InsolationException">The series has no such flux.</exception>
    internal static TotalsLabel Of(SolarSeries series, string[]? fluxes)
    {
        return new(series.Site, SurfaceLabel.Of(series), series.Times.ZoneOf(0), Array.ConvertAll(fluxes ?? MainFluxes(series), AsSpelled))
        {
            AreChosen = fluxes is not null,
            IsClearSky = series.Source.Kind == SourceKind.ClearSky,
            HasShade = series.HasShade,
        };

        string AsSpelled(string name) => series.Find(name) is { HoldsNumbers: true } column ? column.Name : throw series.Lacks(name);
    }

    /// <summary>The columns that are read for some fluxes: those, and then the ones of shade that are not among them.</summary>
    internal static string[] ColumnsOf(string[] fluxes) => [.. fluxes.Union(OfShade, StringComparer.OrdinalIgnoreCase)];

    /// <inheritdoc cref="MainFluxes(Predicate{string}, bool)"/>
    internal static string[] MainFluxes(SolarSeries series) => MainFluxes(
        name => series.Find(name) is not null,
        SurfaceLabel.Of(series) is { Tilt: not null } or { Tracker: not null } || series.Find(Tilted) is { IsConstant: false });

    /// <summary>The light on the surface and on level ground, or else all that was measured, or else that above the atmosphere.</summary>
    /// <param name="has">Whether the rows have a column.</param>
    /// <param name="hasSurface">Whether they are for a surface. A clear sky's row has an empty Tilted even where it is not.</param>
    internal static string[] MainFluxes(Predicate<string> has, bool hasSurface)
    {
        string[] measured = Array.FindAll(["GHI", "DNI", "DHI"], has);
        bool isModelled = has("Global") && !has("GHI");
        string[] level = isModelled ? ["Global"] : has("GHI") ? ["GHI"] : [];
        if (has(Tilted) && (hasSurface || !isModelled))
            return [Tilted, .. level];
        if (isModelled || measured.Length > 0)
            return isModelled ? level : measured;
        return Array.Find(["Insolation", "SolarFlux"], has) is { } aboveAir
            ? [aboveAir]
            : throw new InsolationException(ErrorIds.MissingValue,
                "The rows have none of Tilted, GHI, Global and Insolation. Name the column of light with -Property, " +
                "or as in -Column @{ GHI = 'name' }.");
    }
}
