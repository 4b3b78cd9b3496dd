using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>Reads the air that lifts the Sun.</summary>
internal static class AirInput
{
    /// <inheritdoc cref="Air.Refracting"/>
    internal static Air Refracting(Inputs input, Orbit orbit, double altitude) =>
        Air.Refracting(orbit, altitude, input.Optional(Fields.Pressure), input.Optional(Fields.Temperature));
}
