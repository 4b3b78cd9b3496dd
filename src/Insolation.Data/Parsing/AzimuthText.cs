namespace Insolation.Data.Parsing;

/// <summary>Reads an azimuth, clockwise from north: a number of degrees, or a point of the compass such as SW or south.</summary>
internal static class AzimuthText
{
    private static readonly string[] Points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    internal static double Read(object value, Bounds bounds)
    {
        if (OfCompassPoint(value) is { } point)
            return point;
        return value is string { Length: > 0 } word && word.All(char.IsLetter)
            ? throw new InsolationException(DataErrorIds.InvalidNumber, $"{bounds.Name} {Printable.Quote(word)} is not a direction. " +
                "Give a number of degrees clockwise from north, or a point of the compass such as S, SW or south-west.")
            : bounds.Check(NumberText.Read(value, bounds.Name, bounds.Unit));
    }

    /// <summary>The letters of the nearest of the sixteen points.</summary>
    internal static string NearestPoint(double azimuth) => Points[(int)Math.Round((azimuth % 360 + 360) / 22.5) % Points.Length];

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
