using Insolation.Geometry;

namespace Insolation.Data.Parsing;

/// <summary>Reads a skyline that is given as values: elevations at equal steps, or points with an Azimuth and an Elevation.</summary>
internal static class SkylineText
{
    private const string Name = "Horizon", Azimuth = nameof(Azimuth), Elevation = nameof(Elevation);

    /// <summary>The skyline, or null for text that is no list of numbers and so may name a file.</summary>
    internal static Skyline? Read(object value)
    {
        List<object> items = InputValue.Items(value);
        if (items.Count == 0 || (items.Count == 1 && InputValue.IsBlank(items[0])))
            throw new InsolationException(ErrorIds.MissingValue, "Horizon is empty. Give a file, or elevations in degrees.");
        if (items.TrueForAll(item => item is PropertyBag))
            return FromPoints(items);
        if (items.Count > 1)
            return Skyline.EvenlySpaced(items.ConvertAll(Degrees));
        if (InputValue.Unwrap(items[0]) is not string text)
            return Skyline.Level(Degrees(items[0]));

        string[] words = Words(text);
        return words.Length > 0 && Array.TrueForAll(words, IsAngle) ? Skyline.EvenlySpaced(Array.ConvertAll(words, Degrees)) : null;
    }

    internal static InsolationException Several(int count) =>
        InsolationException.Of(ErrorIds.InvalidHorizon, $"-Horizon takes one skyline, and got {count}. Give one, or pipe in a record",
            $"for each, as in @{{ Horizon = 'east.hor' }}, @{{ Horizon = 'west.hor' }} | Get-SolarDay Berlin.");

    /// <summary>Each item is one point, or a whole horizon that came through a job or a file, and so has a list of each.</summary>
    private static Skyline FromPoints(List<object> items)
    {
        if (items.Count > 1 && items.Exists(item => InputValue.Property(item, Azimuth) is { } each && InputValue.IsList(each)))
            throw Several(items.Count);

        double[] azimuths = [.. items.SelectMany(item => Angles(item, Azimuth))];
        if (Array.Exists(azimuths, azimuth => azimuth < 0))
        {
            throw new InsolationException(ErrorIds.InvalidHorizon,
                "The Horizon has negative azimuths, which may count from south. "
                + "Give them from north, 0 to 360, or use Import-SolarHorizon.");
        }

        var skyline = Skyline.FromPoints(azimuths, [.. items.SelectMany(item => Angles(item, Elevation))]);
        return InputValue.Property(items[0], nameof(Skyline.FacesEquator)) is true ? skyline.FacingEquator() : skyline;
    }

    private static List<double> Angles(object point, string name) => InputValue.Property(point, name) is { } angles
        ? InputValue.Items(angles).ConvertAll(Degrees)
        : throw new InsolationException(ErrorIds.InvalidHorizon,
            $"Horizon {InputValue.Quote(point)} has no {name}. Give points with an Azimuth and an Elevation, or use Import-SolarHorizon.");

    /// <summary>A comma parts the numbers where a space follows it, or where it cannot be a decimal mark.</summary>
    private static string[] Words(string text)
    {
        string[] words = text.Replace(", ", " ").Split([' ', '\t', '\r', '\n', ';'], StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 1 && !IsAngle(words[0]) ? words[0].Split(',') : words;
    }

    internal static bool IsAngle(string word) => NumberText.TryPlain(InputValue.Tidy(word).TrimEnd('°'), out _);

    private static double Degrees(object item) => NumberText.Read(item, Name, "degrees");
}
