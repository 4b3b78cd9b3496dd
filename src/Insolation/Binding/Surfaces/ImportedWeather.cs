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
    /// <summary>Fails for a row of another kind or site, and for one in which a value has been changed to another type.</summary>
    [MethodImpl(Jit.Hot)]
    internal bool TryRead(PSObject row, SiteLabel site, Zone zone, out RowTime time, out Measurement measurement)
    {
        (time, measurement) = (default, default);
        if (row.TypeNames[0] != WeatherReader.TypeName)
            return false;

        PSMemberInfoCollection<PSPropertyInfo> columns = row.Properties;
        bool isPlain = true;
        bool isSameSite = Read<double>(Fields.Latitude) == site.Latitude && Read<double>(Fields.Longitude) == site.Longitude
            && columns[Fields.Name.Name]?.Value as string == site.Name;
        DateTimeOffset? start = Read<DateTimeOffset>(Fields.IntervalStart);
        DateTimeOffset? end = Read<DateTimeOffset>(start is null ? Fields.Time : Fields.IntervalEnd);
        start ??= end;
        (double ghi, double dni, double dhi) = (Light(Fields.GHI), Light(Fields.DNI), Light(Fields.DHI));

        // Looking up a column is most of the cost, and in the dark neither the air nor the ground matters.
        bool hasLight = ghi > 0 || dni > 0 || dhi > 0;
        double? pressure = hasLight ? Read<double>(Fields.Pressure) : null;
        double? temperature = hasLight ? Read<double>(Fields.Temperature) : null;
        double albedo = (hasLight ? Read<double>(Fields.Albedo) : null) ?? Surface.UsualAlbedo;
        if (!isPlain || !isSameSite || !(end >= start) || albedo is not (>= 0 and <= 1))
            return false;

        Air air = hasLight ? Air.At(site.Orbit, site.Altitude ?? 0, pressure, temperature) : default;
        time = new(start.Value.UtcTicks, (end - start).Value.Ticks, zone);
        measurement = new(ghi, dni, dhi, air, albedo);
        return true;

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
