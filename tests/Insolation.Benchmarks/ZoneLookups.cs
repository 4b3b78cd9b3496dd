using System.Diagnostics;
using Insolation.Data.Places;

namespace Insolation.Benchmarks;

/// <summary>Times the look-up of a zone alone, which a cmdlet's own work would hide.</summary>
public static class ZoneLookups
{
    /// <summary>The seconds that it takes to find the zone of every point, so many times over.</summary>
    public static double Time(double[] latitudes, double[] longitudes, int rounds)
    {
        long start = Stopwatch.GetTimestamp();
        for (int round = 0; round < rounds; round++)
        {
            for (int i = 0; i < latitudes.Length; i++)
                GC.KeepAlive(ZoneMap.At(latitudes[i], longitudes[i]));
        }

        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
