using System.Runtime.CompilerServices;
using Insolation.Data.Formats.Weather;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Reads a row of Import-SolarWeather as it was imported, whose columns need no recognising and whose values no parsing.</summary>
/// <param name="rules">Takes warnings.</param>
internal sealed class ImportedWeather(TextRules rules)
{
    /// <summary>Fails for a row of another kind, site or zone, and for one in which a value has been changed to another type.</summary>
    [MethodImpl(Jit.Hot)]
    internal bool TryRead(PSObject row, SiteLabel site, Zone zone, out RowTime time, out Measurement measurement)
    {
        (time, measurement) = (default, default);
        if (row.TypeNames[0] != WeatherReader.TypeName)
            return false;

        PSMemberInfoCollection<PSPropertyInfo> columns = row.Properties;
        bool isPlain = true;
        bool isSameSite = Read<double>(Fields.Latitude) == site.Latitude && Read<double>(Fields.Longitude) == site.Longitude
            && Read<double>(Fields.Altitude) == site.Altitude && Text(Fields.Name) == site.Name && Text(Fields.TimeZone) == zone.Id;
        DateTimeOffset? start = Read<DateTimeOffset>(Fields.IntervalStart);
        DateTimeOffset? end = start is null ? start = Read<DateTimeOffset>(Fields.Time) : Read<DateTimeOffset>(Fields.IntervalEnd);
        (double ghi, double dni, double dhi) = (Light(Fields.GHI), Light(Fields.DNI), Light(Fields.DHI));
        (double? pressure, double? temperature) = (Read<double>(Fields.Pressure), Read<double>(Fields.Temperature));
        double albedo = Read<double>(Fields.Albedo) ?? Surface.UsualAlbedo;
        if (!isPlain || !isSameSite || !(end >= start) || albedo is not (>= 0 and <= 1))
            return false;

        time = new(start.Value.UtcTicks, (end - start).Value.Ticks, zone);
        measurement = new(ghi, dni, dhi, Air.At(site.Orbit, site.Altitude ?? 0, pressure, temperature), albedo);
        return true;

        string? Text(Field field) => columns[field.Name]?.Value as string;

        double Light(Field field) => MeasurementInput.Screen(Read<double>(field), field.Name, rules);

        T? Read<T>(Field field)
            where T : struct
        {
            object? value = columns[field.Name]?.Value;
            isPlain &= value is null or T;
            return value as T?;
        }
    }
}
