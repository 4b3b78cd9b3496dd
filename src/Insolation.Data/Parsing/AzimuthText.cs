namespace Insolation.Data.Parsing;

/// <summary>Reads an azimuth, clockwise from north: a number of degrees, or a point of the compass such as SW or south.</summary>
internal static class AzimuthText
{
    private static readonly string[] Points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    internal static double Read(object value, Bounds bounds) =>
        bounds.Check(OfCompassPoint(value) ?? NumberText.Read(value, bounds.Name, bounds.Unit));

    /// <summary>The degrees of one of the sixteen points, in letters or in words, or null.</summary>
    internal static double? OfCompassPoint(object value)
    {
        if (value is not string text || text.Length > 24 || text.Any(char.IsDigit))
            return null;

        string letters = string.Concat(text.Where(char.IsLetter)).ToUpperInvariant();
        int point = Array.IndexOf(Points, letters.Replace("NORTH", "N").Replace("SOUTH", "S").Replace("EAST", "E").Replace("WEST", "W"));
        return point < 0 ? null : point * 360.0 / Points.Length;
    }
}
