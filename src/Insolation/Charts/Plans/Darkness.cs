namespace Insolation.Charts;

/// <summary>Finds where a surface lies in night or polar night, from whichever property of the input shows it.</summary>
internal static class Darkness
{
    /// <summary>Each is zero in the dark, and near the edge grows with this power of the distance from it.</summary>
    private static readonly (string Property, double Power)[]
        OfInstants = [("Insolation", 1), ("TopOfAtmosphere", 1), ("Global", 2)],
        OfDays = [("DaylightHours", 0.5), ("SunriseHourAngle", 0.5), ("Insolation", 1.5), ("Energy", 1.5), ("CosZenith", 1.5), ("CosZenithSunlit", 1), ("CosZenithWeighted", 1)];

    /// <summary>A field that is positive in the dark, or null where none is dark or the input does not say.</summary>
    /// <param name="table">The input.</param>
    /// <param name="field">Gives a property over the surface.</param>
    /// <param name="atInstants">Whether the values are of instants, not of whole days.</param>
    internal static double[,]? Of(Table table, Func<string, double[,]> field, bool atInstants)
    {
        double[,]? darkness = table.Has("Zenith") ? Each(field("Zenith"), zenith => zenith - 90)
            : table.Has("Elevation") ? Each(field("Elevation"), elevation => -elevation)
            : !atInstants && table.Has("Declination") ? PolarNight(field("Latitude"), field("Declination"))
            : Array.Find(atInstants ? OfInstants : OfDays, light => table.Has(light.Property)) is ({ } property, double power) ? Beyond(field(property), power)
            : !atInstants && table.Has("ZenithWeighted") ? Beyond(Each(field("ZenithWeighted"), zenith => 90 - zenith), 1)
            : null;
        return darkness is not null && darkness.Cast<double>().Any(value => value > 0) && !darkness.Cast<double>().Any(double.IsNaN) ? darkness : null;
    }

    /// <summary>How far the noon Sun is below the horizon.</summary>
    private static double[,] PolarNight(double[,] latitude, double[,] declination) => Each(latitude, (i, j) => Math.Abs(latitude[i, j] - declination[i, j]) - 90);

    /// <summary>Carries the fall of the light on into the dark, which puts the edge between two cells and not on one.</summary>
    private static double[,] Beyond(double[,] light, double power)
    {
        double[,] straight = Each(light, value => value < 1e-9 ? 0 : Math.Pow(value, 1 / power)), darkness = Each(straight, value => -value);
        int columns = light.GetLength(0), rows = light.GetLength(1);
        double deep = Math.Max(straight.Cast<double>().Max(), 1e-9);
        for (int i = 0; i < columns; i++)
        {
            for (int j = 0; j < rows; j++)
            {
                if (straight[i, j] == 0)
                    darkness[i, j] = Math.Max(1e-4 * deep, Depth(i, j, 0, 1) ?? Depth(i, j, 0, -1) ?? Depth(i, j, 1, 0) ?? Depth(i, j, -1, 0) ?? deep);
            }
        }

        return darkness;

        double? Depth(int i, int j, int right, int up) => At(i + right, j + up) is > 0 and double near && At(i + 2 * right, j + 2 * up) is > 0 and double far ? far - 2 * near : null;

        double At(int i, int j) => i >= 0 && i < columns && j >= 0 && j < rows ? straight[i, j] : 0;
    }

    private static double[,] Each(double[,] field, Func<double, double> change) => Each(field, (i, j) => change(field[i, j]));

    private static double[,] Each(double[,] field, Func<int, int, double> value)
    {
        double[,] changed = new double[field.GetLength(0), field.GetLength(1)];
        for (int i = 0; i < field.GetLength(0); i++)
        {
            for (int j = 0; j < field.GetLength(1); j++)
                changed[i, j] = value(i, j);
        }

        return changed;
    }
}
