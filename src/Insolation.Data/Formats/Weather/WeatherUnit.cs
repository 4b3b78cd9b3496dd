using Insolation.Data.Columns;

namespace Insolation.Data.Formats.Weather;

/// <summary>How a column's numbers become the module's.</summary>
/// <param name="Scale">What they are multiplied by.</param>
/// <param name="Shift">What is added first.</param>
/// <param name="IsEnergy">Whether that gives Wh/m², which the hours of a row's interval turn into W/m².</param>
internal readonly record struct WeatherUnit(double Scale, double Shift = 0, bool IsEnergy = false)
{
    /// <summary>The unit of a column that gives a field. One that is not understood is an error.</summary>
    internal static WeatherUnit Of(WeatherColumn column, Field field)
    {
        string unit = string.Concat(column.Unit.ToLowerInvariant().Replace('²', '2').Where(c => char.IsLetterOrDigit(c) || c == '%'));
        return (unit is "" or "unitless" or "dimensionless" ? new(1) : Find(field, unit)) ?? throw new InsolationException(DataErrorIds.InvalidHeader,
            $"The column {Printable.Quote(column.Name)} is in {Printable.Quote(column.Unit)}, which is not a unit of {field.Name}. "
            + $"Choose another with -Column, or none with -Column @{{ {field.Name} = '' }}.");
    }

    internal double Convert(double value) => this == new WeatherUnit(1) ? value : Math.Round((value + Shift) * Scale, 9);

    private static WeatherUnit? Find(Field field, string unit) => (field.Name, unit) switch
    {
        ("GHI" or "DNI" or "DHI", _) => OfLight(unit),
        ("Temperature", "c" or "degc" or "celsius") => new(1),
        ("Temperature", "f" or "degf") => new(5.0 / 9, -32),
        ("Temperature", "k") => new(1, -273.15),
        ("Pressure", "hpa" or "mb" or "mbar" or "millibar") => new(1),
        ("Pressure", "pa") => new(0.01),
        ("Pressure", "kpa") => new(10),
        ("Albedo", "%") => new(0.01),
        ("PrecipitableWater" or "Ozone", "cm") => new(1),
        ("PrecipitableWater", "mm" or "kgm2") => new(0.1),
        ("Ozone", "du" or "dobson" or "dobsons" or "dobsonunit") => new(0.001),
        _ => null,
    };

    private static WeatherUnit? OfLight(string unit) => unit.Replace("whr", "wh") switch
    {
        "wm2" => new(1),
        "kwm2" => new(1000),
        "whm2" => new(1, IsEnergy: true),
        "kwhm2" => new(1000, IsEnergy: true),
        "mjm2" => new(1e6 / 3600, IsEnergy: true),
        "mjhr" or "mjm2hr" => new(1e6 / 3600),
        "kwhm2day" => new(1000.0 / 24),
        "mjm2day" => new(1e6 / 86_400),
        _ => null,
    };
}
