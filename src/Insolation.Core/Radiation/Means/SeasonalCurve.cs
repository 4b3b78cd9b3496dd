using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Radiation;

/// <summary>Daily insolation summed over some days.</summary>
/// <param name="FluxDays">In W/m² times the planet's solar days.</param>
/// <param name="Days">The planet's solar days.</param>
internal readonly record struct Exposure(double FluxDays, double Days)
{
    internal Exposure Plus(Exposure other, double times = 1) => new(FluxDays + other.FluxDays * times, Days + other.Days * times);
}

/// <summary>Daily insolation at one latitude, or over the globe, as a function of the day of the year or of the solar longitude.</summary>
/// <remarks>It covers at most one year, which it cuts into pieces that are smooth inside.</remarks>
internal sealed class SeasonalCurve
{
    /// <summary>The points that <see cref="Sample"/> takes in each piece, and the capacity that a track needs.</summary>
    internal const int SamplesPerPiece = 128;

    /// <summary>Above this eccentricity the flux peaks so sharply in time that the orbit needs cutting by true anomaly too.</summary>
    private const double Elongated = 0.2;

    private static readonly double[] AnomalyCuts = [0, 90, 130, 155, 170, 180, -170, -155, -130, -90];

    /// <summary>From 0 to just under 1, closest at the ends, where the curve bends most.</summary>
    private static readonly double[] SampleNodes =
        [.. Enumerable.Range(0, SamplesPerPiece).Select(i => (1 - Math.Cos(Math.PI * i / SamplesPerPiece)) / 2)];

    private readonly SunModel model;
    private readonly SunTrack track;
    private readonly bool inDays, isGlobal;
    private readonly double sinLatitude, cosLatitude;
    private readonly List<double> cuts;

    /// <param name="model">The orbit and its solar constant.</param>
    /// <param name="track">Working space.</param>
    /// <param name="latitude">In degrees, or null for the mean over the globe.</param>
    /// <param name="span">No longer than a year.</param>
    internal SeasonalCurve(SunModel model, SunTrack track, double? latitude, YearSpan span)
    {
        (this.model, this.track, inDays, isGlobal) = (model, track, span.InDays, latitude is null);
        (sinLatitude, cosLatitude) = (Angle.Sin(latitude ?? 0), Angle.Cos(latitude ?? 0));

        double year = inDays ? model.Orbit.DaysPerYear : 360;
        cuts = [span.From, span.From + span.Length];
        foreach (double longitude in CutLongitudes(latitude))
        {
            double ahead = (inDays ? model.Orbit.Motion.DayOfYearAt(longitude) : longitude) - span.From;
            ahead -= Math.Floor(ahead / year) * year;
            if (ahead < span.Length && !cuts.Contains(span.From + ahead))
                cuts.Add(span.From + ahead);
        }

        cuts.Sort();
    }

    internal double Start => cuts[0];

    internal double End => cuts[cuts.Count - 1];

    /// <summary>In W/m².</summary>
    internal double At(double point) => Evaluate(point, 0, SampleNodes, 1)[0];

    /// <summary>The curve at close points from its start to its end, which include every cut.</summary>
    internal List<(double Point, double Value)> Sample()
    {
        List<(double, double)> samples = new(cuts.Count * SamplesPerPiece);
        for (int piece = 1; piece < cuts.Count; piece++)
        {
            double from = cuts[piece - 1], width = cuts[piece] - from;
            double[] values = Evaluate(from, width, SampleNodes, SamplesPerPiece);
            for (int i = 0; i < SamplesPerPiece; i++)
                samples.Add((from + width * SampleNodes[i], values[i]));
        }

        samples.Add((End, At(End)));
        return samples;
    }

    /// <summary>The integral in time between two points.</summary>
    [MethodImpl(Jit.Hot)]
    internal Exposure Integrate(double from, double to)
    {
        // By Kepler's second law a degree of solar longitude takes a time in proportion to r². Bonan's Sun moves evenly.
        Orbit orbit = model.Orbit;
        bool bySecondLaw = !inDays && orbit.Method is not null;
        double scale = inDays ? 1 : orbit.DaysPerYear / 360;
        if (bySecondLaw)
            scale /= orbit.SemiMajorAxis * orbit.SemiMajorAxis * Math.Sqrt(1 - orbit.Eccentricity * orbit.Eccentricity);

        double fluxDays = 0, days = 0;
        for (int piece = 1; piece < cuts.Count; piece++)
        {
            double start = Math.Max(from, cuts[piece - 1]), width = Math.Min(to, cuts[piece]) - start;
            if (width <= 0)
                continue;
            double[] values = Evaluate(start, width, TanhSinh.Nodes, TanhSinh.Size);
            for (int i = 0; i < TanhSinh.Size; i++)
            {
                double weight = width * TanhSinh.Weights[i] * (bySecondLaw ? track.Distance[i] * track.Distance[i] : 1);
                fluxDays += values[i] * weight;
                days += weight;
            }
        }

        return new(fluxDays * scale, days * scale);
    }

    /// <summary>The equinoxes and solstices, the edges of polar day and night, and points round an elongated orbit.</summary>
    private List<double> CutLongitudes(double? latitude)
    {
        Orbit orbit = model.Orbit;
        List<double> longitudes = [0, 90, 180, 270];

        // The Sun stops rising or setting where its declination reaches the colatitude.
        double sinEdge = orbit.Method is null ? (90 - Math.Abs(latitude ?? 0)) / orbit.Obliquity : cosLatitude / Angle.Sin(orbit.Obliquity);
        if (!isGlobal && sinEdge is > 0 and < 1)
        {
            double edge = Math.Asin(sinEdge) * DegreesPerRadian;
            longitudes.AddRange([edge, 180 - edge, 180 + edge, 360 - edge]);
        }

        if (orbit.Eccentricity > Elongated)
            longitudes.AddRange(AnomalyCuts.Select(anomaly => anomaly + orbit.PerihelionLongitude));
        return longitudes;
    }

    /// <summary>The curve at some fractions of an interval. The result and the track's distances last until the next call.</summary>
    [MethodImpl(Jit.Hot)]
    private double[] Evaluate(double from, double width, double[] nodes, int count)
    {
        track.Count = count;
        for (int i = 0; i < count; i++)
            track.Argument[i] = from + width * nodes[i];
        if (inDays)
            model.AtDaysOfYear(track);
        else
            model.AtSolarLongitudes(track);

        for (int i = 0; i < count; i += LaneCount)
        {
            Lanes sinDeclination = Load(track.SinDeclination, i), cosDeclination = Load(track.CosDeclination, i);

            // A globe has four times the area of the disc that it shows to the Sun.
            Lanes share = isGlobal ? Splat(0.25)
                : new DiurnalArc(Splat(sinLatitude), Splat(cosLatitude), sinDeclination, cosDeclination).MeanCosZenith();
            Store(track.Scratch, i, share * Load(track.Flux, i));
        }

        return track.Scratch;
    }
}
