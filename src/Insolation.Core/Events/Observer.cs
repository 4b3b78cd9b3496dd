using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Events;

/// <summary>One place on one planet, with bounds on how fast the Sun can move in its sky.</summary>
internal sealed class Observer
{
    /// <summary>The Moon and the planets add about 2% to an ellipse's accelerations.</summary>
    private const double SafetyFactor = 1.25;

    private readonly double sinLatitude, cosLatitude;

    /// <summary>Bounds on the acceleration of the unit vector to the Sun, per tick squared: across the planet's axis, and along it.</summary>
    private readonly double acrossAxis, alongAxis;

    /// <summary>Takes degrees and metres that are already checked.</summary>
    internal Observer(SunModel model, double latitude, double longitude, double altitude)
    {
        (Model, Place) = (model, new([latitude], [longitude], altitude));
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

    /// <summary>Whole milliseconds, as ticks, in which the Sun moves 15° at most.</summary>
    internal long Stride { get; }

    /// <summary>The circle on which the geocentric hour angle is 0° or 180°. Noon is its front half.</summary>
    /// <remarks>Parallax does not move the Sun across the meridian, but diurnal aberration does, and is taken out again.</remarks>
    internal SkyCircle Meridian =>
        Circle(new(1, 0, 0), Model.Orbit.Motion.IsPrecise ? Place.Aberration[0] : 0, new(0, -sinLatitude, cosLatitude));

    /// <summary>The circle of one elevation. The Sun is above it when higher.</summary>
    internal SkyCircle AtElevation(double degrees) => Circle(new(0, 0, 1), Angle.Sin(degrees), default);

    /// <summary>The vertical circle whose front half has one azimuth.</summary>
    internal SkyCircle AtAzimuth(double degrees)
    {
        double sin = Angle.Sin(degrees), cos = Angle.Cos(degrees);
        return Circle(new(cos, -sin, 0), 0, new(sin, cos, 0));
    }

    private SkyCircle Circle(SkyVector pole, double level, SkyVector front)
    {
        double along = pole.North * cosLatitude + pole.Up * sinLatitude, outward = pole.Up * cosLatitude - pole.North * sinLatitude;
        return new(pole, level, front, Math.Sqrt(pole.East * pole.East + outward * outward) * acrossAxis + Math.Abs(along) * alongAxis);
    }
}
