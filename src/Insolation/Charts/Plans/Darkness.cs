using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Finds where a plane lies in night or polar night, from whichever property of the input shows it.</summary>
/// <param name="all">The input.</param>
/// <param name="valuesOf">Gives a property over the plane.</param>
internal sealed class Darkness(TableDimensions all, Func<string, double[,]> valuesOf)
{
    /// <summary>Each is zero in the dark, and near the edge grows with this power of the distance from it.</summary>
    private static readonly (string Property, double Power)[] LightOfInstants = [("Insolation", 1), ("TopOfAtmosphere", 1), ("Global", 2)];

    /// <inheritdoc cref="LightOfInstants"/>
    private static readonly (string Property, double Power)[] LightOfDays =
    [
        ("DaylightHours", 0.5), ("SunriseHourAngle", 0.5), ("Insolation", 1.5), ("Energy", 1.5),
        ("CosZenith", 1.5), ("CosZenithSunlit", 1), ("CosZenithWeighted", 1),
    ];

    private readonly ChartTable table = all.Table;

    /// <summary>Values that are positive in the dark, or null where none is dark or the input does not say.</summary>
    internal double[,]? Find()
    {
        double[,]? darkness = SunBelowHorizon() ?? (all.IsInstantaneous ? WithoutLight(LightOfInstants) : PolarNight());
        return darkness is not null && darkness.Cells().Any(value => value > 0) && !darkness.Cells().Any(double.IsNaN) ? darkness : null;
    }

    /// <summary>Carries the fall of the light on into the dark, which puts the edge between two cells and not on one.</summary>
    private static double[,] Extrapolate(double[,] light, double power)
    {
        double[,] linear = light.Map(value => value < 1e-9 ? 0 : Math.Pow(value, 1 / power));
        int columns = light.GetLength(0), rows = light.GetLength(1);
        double deep = Math.Max(linear.Cells().Max(), 1e-9);
        return Matrix.Create(columns, rows, (i, j) => linear[i, j] == 0 ? Math.Max(1e-4 * deep, Depth(i, j)) : -linear[i, j]);

        double Depth(int i, int j) => Toward(i, j, 0, 1) ?? Toward(i, j, 0, -1) ?? Toward(i, j, 1, 0) ?? Toward(i, j, -1, 0) ?? deep;

        double? Toward(int i, int j, int right, int up)
        {
            double near = At(i + right, j + up), far = At(i + 2 * right, j + 2 * up);
            return near > 0 && far > 0 ? far - 2 * near : null;
        }

        double At(int i, int j) => i >= 0 && i < columns && j >= 0 && j < rows ? linear[i, j] : 0;
    }

    private double[,]? SunBelowHorizon()
    {
        if (table.Has("Zenith"))
            return valuesOf("Zenith").Map(zenith => zenith - 90);
        return table.Has("Elevation") ? valuesOf("Elevation").Map(elevation => -elevation) : null;
    }

    private double[,]? PolarNight()
    {
        if (table.Has("Declination"))
        {
            // How far the noon Sun is below the horizon.
            double[,] latitude = valuesOf("Latitude"), declination = valuesOf("Declination");
            return Matrix.Create(latitude.GetLength(0), latitude.GetLength(1), (i, j) => Math.Abs(latitude[i, j] - declination[i, j]) - 90);
        }

        return WithoutLight(LightOfDays)
            ?? (table.Has("ZenithWeighted") ? Extrapolate(valuesOf("ZenithWeighted").Map(zenith => 90 - zenith), 1) : null);
    }

    private double[,]? WithoutLight((string Property, double Power)[] lights)
    {
        // A property with negative values holds a difference, whose zeros say nothing of the light.
        (string? property, double power) =
            Array.Find(lights, light => table.Has(light.Property) && !table.Any(light.Property, value => value < -1e-9));
        return property is null ? null : Extrapolate(valuesOf(property), power);
    }
}
