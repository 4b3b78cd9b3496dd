using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Events;

/// <summary>One place on one planet, with bounds on how fast the Sun can move in its sky.</summary>
internal sealed class Observer
{
    /// <summary>The Moon and the planets add about 2% to an ellipse's accelerations.</summary>
    private const double SafetyFactor = 1.25;

    private readonly double sinLatitude, cosLatitude;

    /// <summary>The parts of <see cref="Acceleration"/> across the planet's axis, and along it.</summary>
    private readonly double acrossAxis, alongAxis;

    private readonly SunriseLine? sunriseLine;

    /// <summary>Takes degrees and metres that are already checked, and a skyline or null for the level horizon.</summary>
    internal Observer(SunModel model, double latitude, double longitude, double altitude, Skyline? skyline = null)
    {
        (Model, Place, Skyline) = (model, new([latitude], [longitude], altitude), skyline);
        sunriseLine = skyline is null ? null : new(skyline);
        (sinLatitude, cosLatitude) = (Place.SinLatitude[0], Place.CosLatitude[0]);

        // Rates are in radians a tick. The true anomaly is fastest at perihelion, and its acceleration is under that rate squared.
        Orbit orbit = model.Orbit;
        double e = orbit.Eccentricity, daily = 2 * Math.PI / orbit.SolarDay.Ticks, yearly = daily / orbit.DaysPerYear;
        double orbital = yearly * Math.Sqrt(1 + e) / Math.Pow(1 - e, 1.5), fastest = daily + yearly + orbital;
        acrossAxis = SafetyFactor * (fastest * fastest + orbital * orbital);
        alongAxis = SafetyFactor * 2 * orbital * orbital * Angle.Sin(orbit.Obliquity);
        Stride = Math.Max((long)(15 * RadiansPerDegree / fastest / Crossing.Resolution), 1) * Crossing.Resolution;
    }

    internal SunModel Model { get; }

    internal Locations Place { get; }

    internal Skyline? Skyline { get; }

    /// <summary>The elevation of sunrise in degrees where nothing stands on the land or sea around.</summary>
    internal double OpenElevation => SunriseLine.Standard - (Skyline?.Dip ?? 0);

    /// <summary>A bound on the acceleration of the unit vector to the Sun, per tick squared.</summary>
    internal double Acceleration => acrossAxis + alongAxis;

    /// <summary>Whole milliseconds, as ticks, in which the Sun moves 15° at most.</summary>
    internal long Stride { get; }

    /// <summary>The circle on which the geocentric hour angle is 0° or 180°. Noon is its front half.</summary>
    /// <remarks>Parallax does not move the Sun across the meridian, but diurnal aberration does, and is taken out again.</remarks>
    internal SkyCurve Meridian =>
        Circle(new(1, 0, 0), Model.Orbit.Motion.IsPrecise ? Place.Aberration[0] : 0, new(0, -sinLatitude, cosLatitude));

    /// <summary>The curve of sunrise and sunset: an elevation in degrees if one is given, and otherwise that of the skyline.</summary>
    internal SkyCurve Horizon(double? elevation = null) =>
        elevation is null && sunriseLine is not null && sunriseLine.Lowest < sunriseLine.Highest
            ? new(default, 0, default, 0, sunriseLine)
            : AtElevation(elevation ?? sunriseLine?.Lowest ?? SunriseLine.Standard);

    /// <summary>Whether any of the Sun is above the skyline at a crossing of some other curve.</summary>
    internal bool SeesSun(in Crossing crossing) =>
        crossing.Elevation > (sunriseLine?.ElevationAt(crossing.Azimuth) ?? SunriseLine.Standard);

    /// <summary>The circle of one elevation. The Sun is above it when higher.</summary>
    internal SkyCurve AtElevation(double degrees) => Circle(new(0, 0, 1), Angle.Sin(degrees), default);

    /// <summary>The vertical circle whose front half has one azimuth.</summary>
    internal SkyCurve AtAzimuth(double degrees)
    {
        double sin = Angle.Sin(degrees), cos = Angle.Cos(degrees);
        return Circle(new(cos, -sin, 0), 0, new(sin, cos, 0));
    }

    private SkyCurve Circle(SkyVector pole, double level, SkyVector front)
    {
        double along = pole.North * cosLatitude + pole.Up * sinLatitude, outward = pole.Up * cosLatitude - pole.North * sinLatitude;
        double across = Math.Sqrt(pole.East * pole.East + outward * outward);
        return new(pole, level, front, across * acrossAxis + Math.Abs(along) * alongAxis);
    }
}
