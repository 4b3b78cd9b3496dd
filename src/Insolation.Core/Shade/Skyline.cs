using System.Runtime.CompilerServices;
using Insolation.Shade;

namespace Insolation.Geometry;

/// <summary>Where the sky ends: an apparent elevation at each azimuth, linear between its points and across north.</summary>
/// <remarks>Angles are in degrees, and azimuths run clockwise from north. Two points at one azimuth make a step, as a wall does.</remarks>
public sealed class Skyline : Surroundings
{
    internal const int MostPoints = 10_000;

    internal static readonly Bounds ElevationBounds =
        new("Horizon", -90, 90, "degrees", _ => "It is the angle of the skyline above the level, not a height or an azimuth.");

    internal static readonly Bounds HeightBounds =
        new("ObserverHeight", 0, 100_000, "metres", _ => "It is the height above the land or sea around.");

    /// <summary>In metres.</summary>
    internal const double MeanEarthRadius = 6_371_000;

    private static readonly Bounds AzimuthBounds = new("The horizon's azimuth", -360, 360, "degrees");

    [ThreadStatic]
    private static double[]? lanesOfThread;

    /// <summary>The points in order, between the last one a turn earlier and the first one a turn later.</summary>
    private readonly double[] azimuths, elevations;

    /// <summary>For each whole degree of azimuth, the last point at or before it.</summary>
    private readonly int[] pointAtDegree;

    /// <summary>No part of the skyline is lower than this, since the planet's own edge is there.</summary>
    private readonly double floor = -90;

    /// <summary>The same points as they lie south of the equator, where they were counted from the equator; otherwise null.</summary>
    private readonly Skyline? southern;

    private Skyline((double Azimuth, double Elevation)[] points, Skyline? southern = null)
    {
        this.southern = southern;
        azimuths = [points[points.Length - 1].Azimuth - 360, .. points.Select(point => point.Azimuth), points[0].Azimuth + 360];
        elevations = [points[points.Length - 1].Elevation, .. points.Select(point => point.Elevation), points[0].Elevation];
        (Lowest, Highest) = (elevations.Min(), elevations.Max());
        pointAtDegree = new int[360];
        for (int degree = 0, point = 0; degree < 360; degree++)
        {
            while (azimuths[point + 1] <= degree)
                point++;
            pointAtDegree[degree] = point;
        }
    }

    private Skyline(Skyline? terrain, double dip)
    {
        Skyline line = terrain ?? Level(-dip);
        (azimuths, elevations, pointAtDegree) = (line.azimuths, line.elevations, line.pointAtDegree);
        (Terrain, Dip, floor) = (terrain, dip, -dip);
        (Lowest, Highest) = (Math.Max(line.Lowest, floor), Math.Max(line.Highest, floor));
    }

    /// <summary>The azimuths of the points, in order from 0 to under 360.</summary>
    internal double[] Azimuths => [.. azimuths.Skip(1).Take(azimuths.Length - 2)];

    /// <summary>The elevation at each of <see cref="Azimuths"/>.</summary>
    internal double[] Elevations => [.. elevations.Skip(1).Take(azimuths.Length - 2).Select(elevation => Math.Max(elevation, floor))];

    internal double Lowest { get; }

    internal double Highest { get; }

    /// <summary>How far the edge of the land or sea lies below the level for a raised observer; otherwise 0.</summary>
    internal double Dip { get; }

    /// <summary>For a raised observer, the skyline that stands on that edge, or null where it is bare.</summary>
    internal Skyline? Terrain { get; }

    /// <summary>Whether what lies to the south here lies to the north at a southern site. East stays east.</summary>
    internal bool FacesEquator => southern is not null;

    internal override SurroundingParts Parts => new(this, null, 0);

    /// <summary>A skyline of one elevation all round.</summary>
    /// <exception cref="InsolationException">The elevation is outside −90 to 90.</exception>
    public static Skyline Level(double elevation) => EvenlySpaced([elevation]);

    /// <summary>A skyline from elevations at equal steps of azimuth, the first of them due north.</summary>
    /// <exception cref="InsolationException">There are none or over 10,000, or one is outside −90 to 90.</exception>
    public static Skyline EvenlySpaced(IReadOnlyList<double> elevations) =>
        FromPoints([.. elevations.Select((_, i) => 360.0 * i / elevations.Count)], elevations);

    /// <summary>A skyline through some points, in any order. Those at one azimuth keep theirs, as met going clockwise.</summary>
    /// <exception cref="InsolationException">There are none or over 10,000, the lists do not pair up, or one is out of range.</exception>
    public static Skyline FromPoints(IReadOnlyList<double> azimuths, IReadOnlyList<double> elevations)
    {
        CheckCount(azimuths.Count, elevations.Count);

        // A list that closes the circle names one direction twice. Going clockwise, its 360 is met before its 0, and its 180 before −180.
        (double Azimuth, double Elevation)[] points = [.. azimuths
            .Select((azimuth, i) => (Given: AzimuthBounds.Check(azimuth), Elevation: ElevationBounds.Check(elevations[i])))
            .Select(point => (Azimuth: Angle.Wrap360(point.Given), point.Given, point.Elevation))
            .OrderBy(point => point.Azimuth)
            .ThenByDescending(point => point.Given)
            .Select(point => (point.Azimuth, point.Elevation))];
        return new([.. points.Where((point, i) => i == 0 || point != points[i - 1])]);
    }

    /// <summary>The view of an observer some metres above the land or sea around, whose edge then dips below the level.</summary>
    /// <param name="observerHeight">In metres. At 0 the terrain comes back as it is.</param>
    /// <param name="terrain">The skyline as that observer sees it, which counts where it is above the edge.</param>
    /// <exception cref="InsolationException">The height is outside 0 to 100,000.</exception>
    public static Skyline? FromHeight(double observerHeight, Skyline? terrain = null)
    {
        double dip = Math.Acos(MeanEarthRadius / (MeanEarthRadius + HeightBounds.Check(observerHeight))) * DegreesPerRadian;
        Skyline? ground = terrain is { Dip: > 0 } ? terrain.Terrain : terrain;
        return dip > 0 ? new(ground, dip) : ground;
    }

    /// <summary>The apparent elevation of the skyline at an azimuth.</summary>
    [MethodImpl(Jit.Inline)]
    public double ElevationAt(double azimuth)
    {
        if (double.IsNaN(azimuth))
            return azimuth;
        if (azimuth is < 0 or >= 360)
            azimuth = Angle.Wrap360(azimuth);
        int point = pointAtDegree[(int)azimuth];
        while (azimuths[point + 1] <= azimuth)
            point++;

        double share = (azimuth - azimuths[point]) / (azimuths[point + 1] - azimuths[point]);
        double elevation = elevations[point] + share * (elevations[point + 1] - elevations[point]);
        return elevation > floor ? elevation : floor;
    }

    /// <summary>The same skyline, with <see cref="FacesEquator"/>.</summary>
    internal Skyline FacingEquator() => new(
        [.. Azimuths.Zip(Elevations, (azimuth, elevation) => (azimuth, elevation))],
        FromPoints([.. Azimuths.Select(azimuth => 180 - azimuth).Reverse()], [.. Enumerable.Reverse(Elevations)]));

    internal Skyline InHemisphere(bool isSouthern) => isSouthern ? southern ?? this : this;

    /// <summary>The least and the greatest elevation over some degrees clockwise from an azimuth.</summary>
    internal (double Low, double High) RangeBetween(double azimuth, double width)
    {
        double start = Angle.Wrap360(azimuth), end = start + width;
        double first = ElevationAt(start), last = ElevationAt(end), low = Math.Min(first, last), high = Math.Max(first, last);
        int point = Math.Max(pointAtDegree[(int)start] - 1, 1), count = azimuths.Length - 2;
        for (double turn = 0; azimuths[point] + turn <= end; (point, turn) = point < count ? (point + 1, turn) : (1, turn + 360))
        {
            if (azimuths[point] + turn >= start)
                (low, high) = (Math.Min(low, elevations[point]), Math.Max(high, elevations[point]));
        }

        return (Math.Max(low, floor), high);
    }

    /// <inheritdoc cref="ElevationAt"/>
    [MethodImpl(Jit.Hot)]
    internal Lanes ElevationsAt(Lanes azimuth)
    {
        double[] found = lanesOfThread ??= new double[LaneCount];
        for (int lane = 0; lane < LaneCount; lane++)
            found[lane] = ElevationAt(azimuth[lane]);
        return Load(found, 0);
    }

    /// <summary>Where the beam is blocked: the apparent elevation of the Sun's centre is below the skyline.</summary>
    [MethodImpl(Jit.Inline)]
    internal Mask Hides(Lanes apparentElevation, Lanes azimuth)
    {
        bool needsLookUp = Lowest < Highest && Any((apparentElevation < Highest) & (apparentElevation > Lowest - 1e-9));
        return apparentElevation < (needsLookUp ? ElevationsAt(azimuth) : Splat(Highest));
    }

    private static void CheckCount(int azimuths, int elevations)
    {
        if (azimuths != elevations)
        {
            throw InsolationException.Of(ErrorIds.InvalidHorizon,
                $"The horizon has {azimuths} azimuths and {elevations} elevations. Give one elevation for each azimuth.");
        }

        if (azimuths is 0 or > MostPoints)
            throw InsolationException.Of(ErrorIds.InvalidHorizon, $"The horizon has {azimuths:N0} points. Give from 1 to {MostPoints:N0}.");
    }
}
