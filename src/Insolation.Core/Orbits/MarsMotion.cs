using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>Mars after Allison and McEwen (2000), as NASA's Mars24 states it, with a drifting perihelion and Mars's own clock.</summary>
/// <remarks>The pull of the other planets, worth up to 0.03° of solar longitude, is left out.</remarks>
internal sealed class MarsMotion(Orbit orbit) : KeplerMotion(orbit)
{
    internal const double AnomalyAtJ2000 = 19.3871, AnomalyPerDay = 0.52402073;
    internal const double DaysPerSol = 1.0274912517;

    private const double LongitudeAtJ2000 = 270.3871, LongitudePerDay = 0.524038496;

    internal override void AtInstants(SunTrack track, double? deltaT)
    {
        FillTerrestrialTime(track, deltaT);
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Lanes days = Load(track.Scratch, i), mean = days * AnomalyPerDay + AnomalyAtJ2000;
            Place(track, i, mean, days * LongitudePerDay + LongitudeAtJ2000 - mean);
        }
    }

    internal override void MeanHourAngles(SunTrack track, double? deltaT)
    {
        FillTerrestrialTime(track, deltaT);
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Lanes solsFromMidnight = (Load(track.Scratch, i) - 4.5) / DaysPerSol - 0.0009626;
            Store(track.HourAngle, i, (solsFromMidnight - Floor(solsFromMidnight) - 0.5) * 360.0);
        }
    }

    private static void FillTerrestrialTime(SunTrack track, double? deltaT)
    {
        for (int i = 0; i < track.Count; i++)
            track.Scratch[i] = track.Argument[i] + (deltaT ?? DeltaT.At(track.Argument[i])) / J2000.SecondsPerDay;
    }
}
