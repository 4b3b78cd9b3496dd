using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Geometry;

/// <summary>Where the sites of a run see the Sun, without refraction. One thread reuses it.</summary>
/// <remarks>Each step is a short loop of its own, so that the processor works on several vectors at once.</remarks>
internal sealed class Directions(int capacity)
{
    /// <summary>The parts of each <see cref="Direction"/>, once <see cref="Look"/> has run.</summary>
    internal readonly double[] East = Padded(capacity), North = Padded(capacity), Up = Padded(capacity);

    /// <summary>In degrees, once they have been found.</summary>
    internal readonly double[] Elevation = Padded(capacity), Azimuth = Padded(capacity);

    [ThreadStatic]
    private static Directions? ofThread;

    /// <summary>For a kernel, which keeps nothing between runs.</summary>
    internal static Directions OfThread => ofThread ??= new(Run.Longest);

    internal Direction this[int cell]
    {
        [MethodImpl(Jit.Inline)]
        get => new(Load(East, cell), Load(North, cell), Load(Up, cell));
    }

    /// <summary>Finds the directions.</summary>
    /// <param name="run">No longer than the capacity.</param>
    /// <param name="insolation">An output for what arrives on level ground above the atmosphere, or null.</param>
    /// <param name="keep">False where only the insolation is wanted.</param>
    [MethodImpl(Jit.Hot)]
    internal void Look(in Run run, double[]? insolation = null, bool keep = true)
    {
        (SunTrack sun, Places places, int length) = (run.Sun, run.Places, run.Length);
        (bool circleMoves, bool isLocal, bool hasParallax) = (run.SunMoves || run.LatitudeMoves, sun.IsLocal, sun.HasParallax);
        Outlet outlet = new(run, insolation);
        Strip east = new(East, length), north = new(North, length), up = new(Up, length);
        Strip sinDeclinations = run.AlongSun(sun.SinDeclination), cosDeclinations = run.AlongSun(sun.CosDeclination), fluxes = run.AlongSun(sun.Flux);
        Strip sinHours = run.AlongSun(sun.SinHourAngle), cosHours = run.AlongSun(sun.CosHourAngle), nearnesses = run.AlongSun(sun.Nearness);
        Strip sinLatitudes = run.AlongLatitude(places.SinLatitude), cosLatitudes = run.AlongLatitude(places.CosLatitude);
        Strip aberrations = run.AlongLatitude(places.Aberration), siteNorths = run.AlongLatitude(places.North), siteUps = run.AlongLatitude(places.Up);
        Strip sinLongitudes = run.AlongLongitude(places.SinLongitude), cosLongitudes = run.AlongLongitude(places.CosLongitude);

        // What does not move along the run is read once, and stays in a register.
        Lanes sinDeclination = sinDeclinations.First, cosDeclination = cosDeclinations.First, flux = fluxes.First;
        Lanes sinHour = sinHours.First, cosHour = cosHours.First, nearness = nearnesses.First;
        Lanes sinLatitude = sinLatitudes.First, cosLatitude = cosLatitudes.First;
        Lanes aberration = aberrations.First, siteNorth = siteNorths.First, siteUp = siteUps.First;
        Lanes sinLongitude = sinLongitudes.First, cosLongitude = cosLongitudes.First;
        SunCircle circle = default;
        for (int cell = 0; cell < length; cell += LaneCount)
        {
            if (circleMoves || cell == 0)
            {
                if (run.SunMoves)
                {
                    (sinDeclination, cosDeclination, flux) = (sinDeclinations[cell], cosDeclinations[cell], fluxes[cell]);
                    (sinHour, cosHour, nearness) = (sinHours[cell], cosHours[cell], nearnesses[cell]);
                }

                if (run.LatitudeMoves)
                {
                    (sinLatitude, cosLatitude) = (sinLatitudes[cell], cosLatitudes[cell]);
                    (aberration, siteNorth, siteUp) = (aberrations[cell], siteNorths[cell], siteUps[cell]);
                }

                Lanes away = hasParallax ? -nearness : default;
                circle = new(sinDeclination, cosDeclination, sinLatitude, cosLatitude, hasParallax ? aberration : default, siteNorth * away, siteUp * away);
            }

            if (run.LongitudeMoves)
                (sinLongitude, cosLongitude) = (sinLongitudes[cell], cosLongitudes[cell]);
            Lanes sin = sinHour, cos = cosHour;
            if (!isLocal)
                (sin, cos) = (MultiplyAdd(sinHour, cosLongitude, cosHour * sinLongitude), cosHour * cosLongitude - sinHour * sinLongitude);

            Direction seen = circle.At(sin, cos);
            if (hasParallax)
                seen = seen.Normalised();
            if (keep)
                (east[cell], north[cell], up[cell]) = (seen.East, seen.North, seen.Up);
            outlet.Put(cell, flux * Positive(seen.Up));
        }

        outlet.Flush(run, insolation);
    }

    /// <summary>Finds degrees above the horizon, and writes their complement to an output of the run that was looked at, if given.</summary>
    [MethodImpl(Jit.Hot)]
    internal void FindElevations(in Run run, double[]? zenith = null)
    {
        int length = run.Length;
        Outlet outlet = new(run, zenith);
        Strip east = new(East, length), north = new(North, length), up = new(Up, length), elevation = new(Elevation, length);
        for (int cell = 0; cell < length; cell += LaneCount)
            elevation[cell] = new Direction(east[cell], north[cell], default).Level;
        for (int cell = 0; cell < length; cell += LaneCount)
            outlet.Put(cell, 90.0 - (elevation[cell] = Atan2Inline(up[cell], elevation[cell])));
        outlet.Flush(run, zenith);
    }

    /// <summary>Finds degrees clockwise from north, which are 180 at the zenith, and writes them to an output likewise.</summary>
    [MethodImpl(Jit.Hot)]
    internal void FindAzimuths(in Run run, double[]? output = null)
    {
        int length = run.Length;
        Outlet outlet = new(run, output);
        Strip east = new(East, length), north = new(North, length), azimuth = new(Azimuth, length);
        for (int cell = 0; cell < length; cell += LaneCount)
        {
            Lanes angle = Atan2Inline(-east[cell], -north[cell]) + 180.0;
            outlet.Put(cell, azimuth[cell] = Select(angle < 360.0, angle, default));
        }

        outlet.Flush(run, output);
    }
}
