using Insolation.Events;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation;

/// <summary>A place on a planet. It is immutable, and threads may share it.</summary>
public sealed class Location
{
    /// <summary>Checks the place, and works out what depends on it alone.</summary>
    /// <param name="latitude">In degrees north, from −90 to 90.</param>
    /// <param name="longitude">In degrees east, from −180 to 360.</param>
    /// <param name="altitude">In metres. It thins the air, and does not lower the horizon.</param>
    /// <param name="skyline">The level horizon unless given.</param>
    /// <param name="orbit">Earth unless given.</param>
    /// <exception cref="InsolationException">A value is out of range.</exception>
    public Location(double latitude, double longitude, double altitude = 0, Skyline? skyline = null, Orbit? orbit = null)
    {
        Latitude = Bounds.Latitude.Check(latitude);
        Longitude = Bounds.Longitude.Check(longitude);
        Altitude = Bounds.Altitude.Check(altitude);
        Observer = new(new(orbit ?? Orbit.Earth), latitude, longitude, altitude, skyline);
        Air = Air.At(Orbit, altitude, null, null);
    }

    /// <summary>In degrees north.</summary>
    public double Latitude { get; }

    /// <summary>In degrees east.</summary>
    public double Longitude { get; }

    /// <summary>In metres.</summary>
    public double Altitude { get; }

    /// <summary>Null for the level horizon.</summary>
    public Skyline? Skyline => Observer.Skyline;

    /// <summary>That of the planet.</summary>
    public Orbit Orbit => Observer.Model.Orbit;

    internal Observer Observer { get; }

    /// <summary>The standard atmosphere at the altitude, at 10 °C.</summary>
    internal Air Air { get; }

    /// <summary>Each of a kernel's quantities here at one instant.</summary>
    internal double[] Compute(Kernel kernel, DateTimeOffset time)
    {
        var sweep = new Sweep(Observer.Model, new InstantMoments(new Instants([time.UtcTicks]), Zone.Utc), Observer.Place, kernel);
        int[] all = [.. Enumerable.Range(0, kernel.Quantities.Length)];
        return Array.ConvertAll(GridFiller.Fill(sweep, all, null), values => values[0]);
    }
}
