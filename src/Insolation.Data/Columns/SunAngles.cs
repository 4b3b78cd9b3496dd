namespace Insolation.Data.Columns;

/// <summary>Tells whether an Elevation or an Azimuth is the Sun's, as in a row of results, or the site's height and a roof's.</summary>
/// <remarks>
/// Results come with all their decimals, where people write few, and take the prefix Solar where the user's own column has their name.
/// </remarks>
internal sealed class SunAngles(ColumnHeader[] headers, ColumnEvidence evidence)
{
    /// <summary>The decimals that mark a computed angle beside another, and those that it takes alone.</summary>
    private const int Many = 3, VeryMany = 5;

    private int[]? certain;

    /// <summary>The columns whose names can only be those of the Sun's angles.</summary>
    private int[] Certain => certain ??= [.. Enumerable.Range(0, headers.Length).Where(column => NamesOnlySun(headers[column]))];

    private bool IsTimed =>
        evidence.Has(Fields.Time) || evidence.Has(Fields.Date) || Enumerable.Range(0, headers.Length).Any(evidence.IsDated);

    internal bool Include(int column)
    {
        if (evidence.IsOwn)
            return true;
        if (!MayBeSun(column))
            return false;

        bool isComputed = HasDecimals(column, Many);
        if (Array.Exists(Certain, other => HasDecimals(other, Many)))
            return isComputed;
        if (Certain.Length > 0)
            return isComputed || !Array.Exists(Certain, other => headers[other].Stem == "solar" + headers[column].Stem);

        int partner = PartnerOf(column), tilt = Array.FindIndex(headers, header => header.Field == Fields.Tilt);
        bool isComputedAlone = headers[column].Text is "Elevation" or "Azimuth" && HasDecimals(column, VeryMany) && IsTimed;
        if (partner < 0)
            return isComputedAlone;
        if (tilt < 0)
            return isComputed || !HasDecimals(partner, Many);

        // Beside a tilt the pair is a height and a roof's, even with the decimals of a survey, whose tilt has them too.
        bool isSurvey = HasDecimals(tilt, Many);
        return isComputed && HasDecimals(partner, Many) ? IsTimed || !isSurvey : isComputedAlone && !isSurvey;
    }

    private static bool NamesOnlySun(ColumnHeader header) => header.Field is null && !header.Has("wind")
        && (header.Stem.Contains("azimuth") || header.Stem.Contains("zenith") || header.Stem is "solarelevation" or "apparentelevation");

    private static bool IsAzimuth(ColumnHeader header) => header.Name?.Text is "azimuth" or "azimut";

    /// <summary>An elevation with a unit of length is a height, and so is one beyond a right angle.</summary>
    private bool MayBeSun(int column) => headers[column].Field == Fields.SurfaceAzimuth
        ? IsAzimuth(headers[column])
        : headers[column].Words.Length == 0 && evidence.Numbers(column).All(number => number is >= -90 and <= 90);

    /// <summary>For an elevation the azimuth beside it, and the other way round; or −1.</summary>
    private int PartnerOf(int column)
    {
        if (!IsAzimuth(headers[column]))
            return Array.FindIndex(headers, IsAzimuth);
        int elevation = Array.FindIndex(headers, header => header.Name?.Text == "elevation");
        return elevation >= 0 && MayBeSun(elevation) ? elevation : -1;
    }

    private bool HasDecimals(int column, int least) => evidence.Numbers(column).Any(number => Math.Round(number, least - 1) != number);
}
