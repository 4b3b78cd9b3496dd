using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Geometry;

/// <summary>The longest loop of a daily grid. Wide.targets compiles it for 512 bits too.</summary>
internal static class DailyMeans
{
    /// <summary>Writes each cell's mean flux on level ground above the atmosphere, in W/m² times a factor.</summary>
    [MethodImpl(Jit.Hot)]
    internal static void Write(in CellBatch batch, double[] output, double factor)
    {
        (int length, bool sunMoves, bool latitudeMoves) = (batch.Length, batch.SunMoves, batch.LatitudeMoves);
        (SunTrack sun, Locations sites) = (batch.Sun, batch.Locations);
        VectorSpan sinLatitudes = batch.AlongLatitude(sites.SinLatitude), cosLatitudes = batch.AlongLatitude(sites.CosLatitude);
        VectorSpan sinDeclinations = batch.AlongSun(sun.SinDeclination), cosDeclinations = batch.AlongSun(sun.CosDeclination);
        VectorSpan tanLatitudes = batch.AlongLatitude(sites.TanLatitude), fluxes = batch.AlongSun(sun.Flux);
        ResultWriter results = new(batch, output);

        // What does not move along the batch is read once, and stays in a register.
        Lanes sinLatitude = sinLatitudes.First, cosLatitude = cosLatitudes.First, tanLatitude = tanLatitudes.First;
        Lanes sinDeclination = sinDeclinations.First, cosDeclination = cosDeclinations.First, flux = fluxes.First * factor;
        Lanes tanDeclination = sinDeclination / (cosDeclination + Tiny);
        for (int cell = 0; cell < length; cell += LaneCount)
        {
            if (latitudeMoves)
                (sinLatitude, cosLatitude, tanLatitude) = (sinLatitudes[cell], cosLatitudes[cell], tanLatitudes[cell]);
            if (sunMoves)
            {
                (sinDeclination, cosDeclination, flux) = (sinDeclinations[cell], cosDeclinations[cell], fluxes[cell] * factor);
                tanDeclination = sinDeclination / (cosDeclination + Tiny);
            }

            var arc = new DiurnalArc(sinLatitude, cosLatitude, sinDeclination, cosDeclination);
            results.Write(cell, arc.MeanCosZenith(tanLatitude * tanDeclination) * flux);
        }

        results.Flush(batch, output);
    }
}
