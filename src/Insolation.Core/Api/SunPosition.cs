using Insolation.Grids;

namespace Insolation;

/// <summary>Where the Sun stands for one place at one instant. Angles are in degrees.</summary>
public sealed class SunPosition
{
    private readonly double[] values;

    internal SunPosition(double[] values) => this.values = values;

    /// <summary>From straight up, as seen from the place and without refraction.</summary>
    public double Zenith => values[PositionKernel.Zenith];

    /// <summary>Above the level, likewise.</summary>
    public double Elevation => values[PositionKernel.Elevation];

    /// <summary>With the refraction of standard air at the place's altitude.</summary>
    public double ApparentElevation => values[PositionKernel.ApparentElevation];

    /// <summary>Clockwise from north.</summary>
    public double Azimuth => values[PositionKernel.Azimuth];

    /// <summary>From −180 to 180, and 0 at solar noon.</summary>
    public double HourAngle => values[PositionKernel.HourAngle];

    /// <summary>As seen from the planet's centre.</summary>
    public double Declination => values[PositionKernel.Declination];

    /// <summary>As seen from the planet's centre.</summary>
    public double RightAscension => values[PositionKernel.RightAscension];

    /// <summary>Apparent less mean solar time, in minutes.</summary>
    public double EquationOfTime => values[PositionKernel.EquationOfTime];

    /// <summary>In au.</summary>
    public double Distance => values[PositionKernel.Distance];

    /// <summary>On level ground above the atmosphere, in W/m².</summary>
    public double Insolation => values[PositionKernel.Insolation];

    /// <summary>Whether the Sun's centre appears below the skyline or the horizon.</summary>
    public bool Shaded => values[PositionKernel.Shaded] != 0;
}
