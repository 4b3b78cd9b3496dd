using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation;

/// <summary>The air of each row of a series: its Pressure and Temperature, or the standard air where it has none.</summary>
internal static class SeriesAir
{
    /// <summary>In hPa and °C.</summary>
    /// <exception cref="InsolationException">A row has air, or an albedo, that cannot be.</exception>
    [MethodImpl(Jit.Hot)]
    internal static (double[] Pressure, double[] Temperature) Of(SolarSeries series, Orbit orbit)
    {
        double[]? pressures = series.Numbers("Pressure"), temperatures = series.Numbers("Temperature");
        double[]? altitudes = series.Numbers("Altitude"), albedos = series.Numbers("Albedo");
        double[] pressure = new double[series.Count], temperature = new double[series.Count];
        int row = 0;
        try
        {
            for (; row < pressure.Length; row++)
            {
                double altitude = ValueOf(altitudes, row) ?? series.Altitude ?? 0;
                Air air = Air.Refracting(orbit, altitude, ValueOf(pressures, row), ValueOf(temperatures, row));
                (pressure[row], temperature[row]) = air;
                SkyBounds.Albedo.Check(ValueOf(albedos, row) ?? 0);
            }
        }
        catch (InsolationException error)
        {
            throw InsolationException.Of(error.ErrorId, $"Row {row + 1} of the series: {error.Message}", error);
        }

        return (pressure, temperature);
    }

    /// <summary>Whether no row has such a fault.</summary>
    internal static bool IsPossible(SolarSeries series)
    {
        try
        {
            Of(series, series.Orbit);
            return true;
        }
        catch (InsolationException)
        {
            return false;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static double? ValueOf(double[]? column, int row) => column is null || double.IsNaN(column[row]) ? null : column[row];
}
