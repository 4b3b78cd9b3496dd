using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Tests;

/// <summary>A processor uses one width, and the other tests hold that one to the references. Here both run, whatever it has.</summary>
public class WideLoopTests
{
    /// <summary>Without AVX-512 the wide loops do not fuse their arithmetic, which is worth a few units in the last place.</summary>
    private const double Rounding = 1e-11;

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(61)]
    [InlineData(CellBatch.Longest)]
    public void Both_widths_find_the_same_Sun(int count)
    {
        double[] narrow = Run(new TrackLoops(), new DirectionLoops(), count);
        double[] wide = Run(new Wide.TrackLoops(), new Wide.DirectionLoops(), count);

        Assert.Contains(narrow, value => value > 100);
        Assert.All(narrow.Zip(wide), pair => Assert.Equal(pair.First, pair.Second, Rounding));
    }

    [Fact]
    public void Both_widths_give_the_same_daily_means()
    {
        double[] latitudes = [.. Enumerable.Range(0, 61).Select(i => 3.0 * i - 90)], narrow = new double[61], wide = new double[61];
        var track = new SunTrack(1) { Count = 1 };
        (track.SinDeclination[0], track.CosDeclination[0], track.Flux[0]) = (0.6, 0.8, 1000);
        var batch = new CellBatch(track, new Locations(latitudes, [0], 0)) { LatitudeMoves = true, Stride = 1, Length = 61 };
        DailyMeans.Write(batch, narrow, 1);
        Wide.DailyMeans.Write(batch, wide, 1);

        // At the pole, the Sun stays as high as its declination all day.
        Assert.Equal(600, wide[60], Rounding);
        Assert.All(narrow.Zip(wide), pair => Assert.Equal(pair.First, pair.Second, Rounding));
    }

    private static double[] Run(ITrackLoops trackLoops, IDirectionLoops loops, int count)
    {
        var track = new SunTrack(count) { Count = count, HasParallax = true };
        for (int i = 0; i < count; i++)
            (track.Argument[i], track.HourAngle[i], track.Distance[i]) = (Math.Sin(i), 7.3 * i, 1 + Math.Cos(i) / 60);
        trackLoops.Evaluate([0.01, 0.3, 0.02, -0.04, 0.01, 0.02, -0.01, 0.01], 0, track.Argument, track.SinDeclination, 0, count);
        trackLoops.Complete(track, 1361);

        var batch = new CellBatch(track, new Locations([47], [8], 450)) { SunMoves = true, Stride = 1, Length = count };
        var found = new Directions(count);
        double[] zenith = new double[count], azimuth = new double[count], insolation = new double[count];
        loops.FindEach(batch, found);
        loops.FindElevations(batch, found, zenith);
        loops.FindAzimuths(batch, found, azimuth);
        loops.WriteInsolation(batch, found, insolation);
        return [.. zenith, .. azimuth, .. insolation];
    }
}
