using static Insolation.Grids.Quantity;

namespace Insolation.Charts.Labels;

/// <summary>A property that can be drawn.</summary>
/// <param name="Property">Its name in a row.</param>
/// <param name="Name">Its name in a chart.</param>
/// <param name="Unit">As people write it, or empty.</param>
/// <param name="Period">The value at which it starts again, or 0.</param>
internal sealed record Measure(string Property, string Name, string Unit, double Period = 0)
{
    /// <summary>Whether it is a time of day, in hours.</summary>
    internal bool IsClock { get; private init; }

    /// <summary>The number that rows and grids hold where the Sun does not shine and there is no such quantity, or null.</summary>
    internal double? Undefined { get; init; }

    /// <summary>Whether it is read against zero, even where all of it has one sign.</summary>
    internal bool IsDifference => Property == "Anomaly";

    /// <summary>Whether it comes from a sensor, which reads a little below zero at night.</summary>
    internal bool IsMeasured => Property is "GHI" or "DNI" or "DHI";

    internal bool IsOrbitalElement => Property is "Eccentricity" or "Obliquity" or "PrecessionIndex" or "PerihelionLongitude";

    /// <summary>Whether it is an amount of sunshine, which has a peak and is read from zero.</summary>
    internal bool IsSunshine => Unit is Flux or Energy && Property is not ("SolarFlux" or "SolarConstant") && !IsDifference;

    /// <summary>The title of an axis that it shares with others of its unit.</summary>
    internal string SharedAxisName => Unit switch
    {
        _ when IsClock => "Time of day",
        Flux => "Irradiance",
        Energy => "Energy",
        Degrees => "Angle",
        Hours => "Duration",
        _ => "Value",
    };

    /// <summary>The title of an axis that it has to itself.</summary>
    internal string AxisName => Property is "Global" or "Tilted" or "GHIEnergy" || IsMeasured ? SharedAxisName : Name;

    internal string AxisTitle => ChartText.AxisTitle(AxisName, Unit);

    internal static Measure Clock(string property, string name) => new(property, name, Hours, 24) { IsClock = true };

    /// <summary>The value, or NaN in place of one that stands for none.</summary>
    internal double Defined(double value) => Undefined is { } none && Math.Abs(value - none) < 1e-9 ? double.NaN : value;

    /// <summary>A value with its unit, to as many decimals as a reader needs.</summary>
    internal string Describe(double value) => ChartText.WithUnit(ChartText.Number(value, Math.Abs(value) < 10 ? "0.00" : "0.0"), Unit);
}
