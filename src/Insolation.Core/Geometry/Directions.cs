using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Geometry;

/// <summary>Where the sites of a batch see the Sun, without refraction. One thread reuses it.</summary>
/// <remarks>Each step is a short loop of its own, so that the processor works on several vectors at once.</remarks>
internal sealed class Directions(int capacity)
{
    /// <summary>The parts of each <see cref="Direction"/>, once <see cref="Look"/> has run.</summary>
    internal readonly double[] East = Padded(capacity), North = Padded(capacity), Up = Padded(capacity);

    /// <summary>In degrees, once they have been found.</summary>
    internal readonly double[] Elevation = Padded(capacity), Azimuth = Padded(capacity);

    [ThreadStatic]
    private static Directions? ofThread;

    /// <summary>For a kernel, which keeps nothing between batches.</summary>
    internal static Directions OfThread => ofThread ??= new(CellBatch.Longest);

    internal Direction this[int cell]
    {
        [MethodImpl(Jit.Inline)]
        get => new(Load(East, cell), Load(North, cell), Load(Up, cell));
    }

    internal void Find(in CellBatch batch) => Look(batch);

    internal static void WriteInsolationAlone(in CellBatch batch, double[]? output) => OfThread.Look(batch, output, keep: false);

    /// <summary>Writes what arrives on level ground above the atmosphere, once the directions are found, where the output is wanted.</summary>
    [MethodImpl(Jit.Hot)]
    internal void WriteInsolation(in CellBatch batch, double[]? output)
    {
        if (output is null)
            return;
        (int length, bool sunMoves) = (batch.Length, batch.SunMoves);
        ResultWriter results = new(batch, output);
        VectorSpan up = new(Up, length), fluxes = batch.AlongSun(batch.Sun.Flux);
        for (int cell = 0; cell < length; cell += LaneCount)
            results.Write(cell, (sunMoves ? fluxes[cell] : fluxes.First) * Positive(up[cell]));
        results.Flush(batch, output);
    }

    /// <summary>Finds the directions.</summary>
    /// <param name="batch">No longer than the capacity.</param>
    /// <param name="insolation">An output for what arrives on level ground above the atmosphere, or null.</param>
    /// <param name="keep">False where only the insolation is wanted.</param>
    [MethodImpl(Jit.Hot)]
    internal void Look(in CellBatch batch, double[]? insolation = null, bool keep = true)
    {
        (SunTrack sun, Locations places, int length) = (batch.Sun, batch.Locations, batch.Length);
        (bool circleMoves, bool isLocal, bool hasParallax) = (batch.SunMoves || batch.LatitudeMoves, sun.IsLocal, sun.HasParallax);
        ResultWriter results = new(batch, insolation);
        VectorSpan east = new(East, length), north = new(North, length), up = new(Up, length);
        VectorSpan sinDeclinations = batch.AlongSun(sun.SinDeclination), cosDeclinations = batch.AlongSun(sun.CosDeclination), fluxes = batch.AlongSun(sun.Flux);
        VectorSpan sinHours = batch.AlongSun(sun.SinHourAngle), cosHours = batch.AlongSun(sun.CosHourAngle), nearnesses = batch.AlongSun(sun.Nearness);
        VectorSpan sinLatitudes = batch.AlongLatitude(places.SinLatitude), cosLatitudes = batch.AlongLatitude(places.CosLatitude);
        VectorSpan aberrations = batch.AlongLatitude(places.Aberration), siteNorths = batch.AlongLatitude(places.North), siteUps = batch.AlongLatitude(places.Up);
        VectorSpan sinLongitudes = batch.AlongLongitude(places.SinLongitude), cosLongitudes = batch.AlongLongitude(places.CosLongitude);

        // What does not move along the batch is read once, and stays in a register.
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
                if (batch.SunMoves)
                {
                    (sinDeclination, cosDeclination, flux) = (sinDeclinations[cell], cosDeclinations[cell], fluxes[cell]);
                    (sinHour, cosHour, nearness) = (sinHours[cell], cosHours[cell], nearnesses[cell]);
                }

                if (batch.LatitudeMoves)
                {
                    (sinLatitude, cosLatitude) = (sinLatitudes[cell], cosLatitudes[cell]);
                    (aberration, siteNorth, siteUp) = (aberrations[cell], siteNorths[cell], siteUps[cell]);
                }

                Lanes away = hasParallax ? -nearness : default;
                circle = new(sinDeclination, cosDeclination, sinLatitude, cosLatitude, hasParallax ? aberration : default, siteNorth * away, siteUp * away);
            }

            if (batch.LongitudeMoves)
                (sinLongitude, cosLongitude) = (sinLongitudes[cell], cosLongitudes[cell]);
            Lanes sin = sinHour, cos = cosHour;
            if (!isLocal)
                (sin, cos) = (MultiplyAdd(sinHour, cosLongitude, cosHour * sinLongitude), cosHour * cosLongitude - sinHour * sinLongitude);

            Direction seen = circle.At(sin, cos);
            if (hasParallax)
                seen = seen.Normalised();
            if (keep)
                (east[cell], north[cell], up[cell]) = (seen.East, seen.North, seen.Up);
            results.Put(cell, flux * Positive(seen.Up));
        }

        results.Flush(batch, insolation);
    }

    /// <summary>Finds degrees above the horizon, and writes their complement to an output of the batch that was looked at, if given.</summary>
    [MethodImpl(Jit.Hot)]
    internal void FindElevations(in CellBatch batch, double[]? zenith = null)
    {
        int length = batch.Length;
        ResultWriter results = new(batch, zenith);
        VectorSpan east = new(East, length), north = new(North, length), up = new(Up, length), elevation = new(Elevation, length);
        for (int cell = 0; cell < length; cell += LaneCount)
            elevation[cell] = new Direction(east[cell], north[cell], default).Level;
        for (int cell = 0; cell < length; cell += LaneCount)
            results.Put(cell, 90.0 - (elevation[cell] = Atan2Inline(up[cell], elevation[cell])));
        results.Flush(batch, zenith);
    }

    /// <summary>Finds degrees clockwise from north, which are 180 at the zenith, and writes them to an output likewise.</summary>
    [MethodImpl(Jit.Hot)]
    internal void FindAzimuths(in CellBatch batch, double[]? output = null)
    {
        int length = batch.Length;
        ResultWriter results = new(batch, output);
        VectorSpan east = new(East, length), north = new(North, length), azimuth = new(Azimuth, length);
        for (int cell = 0; cell < length; cell += LaneCount)
        {
            Lanes angle = Atan2Inline(-east[cell], -north[cell]) + 180.0;
            results.Put(cell, azimuth[cell] = Select(angle < 360.0, angle, default));
        }

        results.Flush(batch, output);
    }
}
