using System.Text.RegularExpressions;
using Insolation.Grids;

namespace Insolation.Data.Export;

/// <summary>A grid in the terms of the Climate and Forecast conventions, whose units are those of UDUNITS.</summary>
internal static class CfNames
{
    private const string Units = "units", StandardName = "standard_name", LongName = "long_name", Axis = "axis";

    private static readonly long Epoch = new DateTime(1970, 1, 1).Ticks;

    internal static NetCdfVariable Altitude { get; } =
        new("altitude", (StandardName, "altitude"), (LongName, "height of the site"), (Units, "m"), ("positive", "up"));

    internal static NetCdfVariable Kyear { get; } = new("kyear", (LongName, "time from the epoch of the orbital solution"), (Units, "kyr"));

    internal static NetCdfVariable Global(GridLabel label) => new(
        "",
        ("Conventions", "CF-1.8"),
        ("title", "Solar geometry and insolation"),
        ("source", "Insolation " + typeof(CfNames).Assembly.GetName().Version!.ToString(3)),
        ("site_name", label.Name),
        ("time_zone", label.TimeZone),
        ("orbit", label.Orbit),
        ("orbit_kyear", label.Kyear));

    internal static NetCdfVariable Coordinate(string axis) => axis switch
    {
        "Time" => Time("time in UTC", "seconds since 1970-01-01 00:00:00"),
        "Date" => Time("calendar date", "days since 1970-01-01"),
        "DayOfYear" => new("day_of_year", (LongName, "day of the year"), (Units, "1")),
        "SolarLongitude" => new("solar_longitude", (LongName, "longitude of the Sun from the northward equinox"), (Units, "degree")),
        "SolarTime" => new("solar_time", (LongName, "solar time, 12 at solar noon"), (Units, "h")),
        "Latitude" => new("lat", (StandardName, "latitude"), (LongName, "latitude"), (Units, "degrees_north"), (Axis, "Y")),
        "Longitude" => new("lon", (StandardName, "longitude"), (LongName, "longitude"), (Units, "degrees_east"), (Axis, "X")),
        _ => new(axis, (LongName, Words(axis))),
    };

    /// <summary>An axis in the units of its <see cref="Coordinate"/>.</summary>
    internal static double[] Values(GridAxis axis) => axis.Values switch
    {
        DateTimeOffset[] times => Array.ConvertAll(times, time => Seconds(time.UtcTicks - Epoch)),
        DateTime[] dates => Array.ConvertAll(dates, date => (double)((date.Ticks - Epoch) / TimeSpan.TicksPerDay)),
        var numbers => (double[])numbers,
    };

    /// <param name="quantity">Keeps its name, so that one word finds it in the help, a CSV file and here.</param>
    /// <param name="coordinates">The names of the scalar coordinates, if any.</param>
    internal static NetCdfVariable Variable(Quantity quantity, string? coordinates) => new(
        quantity.Name,
        ("_FillValue", double.NaN),
        (StandardName, StandardNameOf(quantity.Name)),
        (LongName, Words(quantity.Name)),
        (Units, UnitOf(quantity.Unit)),
        ("coordinates", coordinates));

    private static NetCdfVariable Time(string meaning, string units) =>
        new("time", (StandardName, "time"), (LongName, meaning), (Units, units), ("calendar", "proleptic_gregorian"), (Axis, "T"));

    /// <summary>Ticks have more digits than a double, so whole seconds stay exact only if they are split off first.</summary>
    private static double Seconds(long ticks) => Math.DivRem(ticks, TimeSpan.TicksPerSecond, out long rest) + (double)rest / TimeSpan.TicksPerSecond;

    private static string Words(string name) => Regex.Replace(name, "(?<=.)[A-Z]", " $0").ToLowerInvariant();

    private static string? StandardNameOf(string property) => property switch
    {
        "Zenith" => "solar_zenith_angle",
        "Elevation" => "solar_elevation_angle",
        "Azimuth" => "solar_azimuth_angle",
        "Distance" => "distance_from_sun",
        "Insolation" or "TopOfAtmosphere" => "toa_incoming_shortwave_flux",
        "Global" => "surface_downwelling_shortwave_flux_in_air_assuming_clear_sky",
        "Diffuse" => "surface_diffuse_downwelling_shortwave_flux_in_air_assuming_clear_sky",
        "AngleOfIncidence" => "angle_of_incidence",
        _ => null,
    };

    private static string UnitOf(string unit) => unit switch
    {
        "" => "1",
        Quantity.Degrees => "degree",
        Quantity.Flux => "W m-2",
        Quantity.Energy => "kW h m-2",
        Quantity.Au => "astronomical_unit",
        _ => unit,
    };
}
