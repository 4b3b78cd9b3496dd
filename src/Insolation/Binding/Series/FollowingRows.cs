using System.Runtime.CompilerServices;
using Insolation.Data.Formats.Weather;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Reads the rows of weather that follow a first one, with no need to recognise columns or to parse values.</summary>
/// <remarks>Reading each as a record makes a report half as slow again. A row that is at all unusual is still read as one.</remarks>
internal sealed class FollowingRows
{
    private static readonly string[] OfSite = ["Name", "Latitude", "Longitude", "Altitude", "TimeZone"];

    private static readonly Field[] Overriding =
        [Fields.GHI, Fields.DNI, Fields.DHI, Fields.Pressure, Fields.Temperature, Fields.Column, Fields.Interval, .. Fields.Times];

    private readonly Inputs first;
    private readonly SiteLabel site;
    private readonly Zone zone;
    private readonly string typeName;
    private readonly object?[] siteCells;

    private FollowingRows(Inputs first, PSObject row, SiteLabel site, Zone zone) =>
        (this.first, this.site, this.zone, typeName, siteCells) =
            (first, site, zone, row.TypeNames[0], Array.ConvertAll(OfSite, name => row.Properties[name]?.Value));

    /// <summary>Null unless the input is an imported or fetched row with a zone, and nothing is typed over its weather.</summary>
    internal static FollowingRows? After(Inputs input, SiteLabel site, Zone zone) =>
        input.Record?.Source is { } row && row.TypeNames[0] == WeatherReader.TypeName && input.Has(Fields.TimeZone)
        && !Array.Exists(Overriding, input.IsTyped)
        && Array.TrueForAll(Plausibility.Standard, field => row.Properties[field.Name] is not null)
            ? new(input, row, site, zone)
            : null;

    /// <summary>It is false for a row of another series or site, and for one in which a value was changed to another type.</summary>
    /// <remarks>The rows of one series share one instance of their type's name.</remarks>
    [MethodImpl(Jit.Hot)]
    internal bool TryRead(PSObject row, out TimeOfRow time, out Measurement measurement)
    {
        (time, measurement) = (default, default);
        PSMemberInfoCollection<PSPropertyInfo> cells = row.Properties;
        bool isPlain = ReferenceEquals(row.TypeNames[0], typeName);
        for (int i = 0; i < OfSite.Length && isPlain; i++)
            isPlain = Equals(cells[OfSite[i]]?.Value, siteCells[i]);
        if (!isPlain)
            return false;

        long? label = Read<DateTimeOffset>(Fields.Time)?.UtcTicks, start = Read<DateTimeOffset>(Fields.IntervalStart)?.UtcTicks;
        long? end = start is null ? label : Read<DateTimeOffset>(Fields.IntervalEnd)?.UtcTicks;
        (double ghi, double dni, double dhi) = (Light(Fields.GHI), Light(Fields.DNI), Light(Fields.DHI));
        (double? pressure, double? temperature) = (Read<double>(Fields.Pressure), Read<double>(Fields.Temperature));
        double albedo = first.IsTyped(Fields.Albedo) ? first.Get(Fields.Albedo) : Read<double>(Fields.Albedo) ?? Surface.UsualAlbedo;
        if (!isPlain || !((start ??= label) <= label && label <= end) || albedo is not (>= 0 and <= 1))
            return false;

        time = new(label!.Value, start!.Value, end!.Value, zone);
        measurement = new(ghi, dni, dhi, Air.Refracting(site.Orbit, site.Altitude ?? 0, pressure, temperature), albedo);
        first.Checks.AddFollowing(time, measurement);
        return true;

        double Light(Field field) => MeasurementInput.Screen(Read<double>(field) ?? double.NaN, field.Name, first.Rules);

        T? Read<T>(Field field)
            where T : struct
        {
            object? value = cells[field.Name]?.Value;
            isPlain &= value is null or T;
            return value as T?;
        }
    }
}
