using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>Reads the air that lifts the Sun.</summary>
internal static class AirInput
{
    /// <summary>A pressure of 0 is the usual way to ask for no refraction, so it passes on Earth too.</summary>
    internal static Air Refracting(Inputs input, Orbit orbit, double altitude)
    {
        double? pressure = input.Optional(Fields.Pressure);
        var air = Air.At(orbit, altitude, pressure == 0 ? null : pressure, input.Optional(Fields.Temperature));
        return air with { Pressure = pressure ?? air.Pressure };
    }
}
