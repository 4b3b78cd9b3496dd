using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Radiation;

/// <summary>The mean insolation of many latitudes over one arc of a Kepler orbit. One instance serves one thread.</summary>
/// <remarks>
/// It is the quick form of <see cref="SeasonalMeans.Over"/>. The flux falls with r² and the time for a degree of longitude grows with
/// it, so the mean is S₀ ∫ μ dL / (√(1 − e²) ΔM), where μ is the day's mean cosine of the zenith angle. All latitudes share the
/// declinations of the nodes, but for those whose polar day or night starts within the arc.
/// </remarks>
internal sealed class ArcMeans
{
    private const int Nodes = CrowdedGauss.Size;

    private readonly double[] sinDeclination = new double[Nodes], cosDeclination = new double[Nodes], tanDeclination = new double[Nodes];
    private double sinObliquity;

    /// <summary>In W/m², for each latitude.</summary>
    /// <param name="model">Its orbit is an ellipse.</param>
    /// <param name="sites">The latitudes.</param>
    /// <param name="arc">In solar longitudes, and shorter than a year.</param>
    internal double[] Over(SunModel model, Locations sites, YearSpan arc)
    {
        Orbit orbit = model.Orbit;
        sinObliquity = Angle.Sin(orbit.Obliquity);
        double[] means = new double[sites.LatitudeCount];
        double end = arc.From + arc.Length;
        for (double from = arc.From, to; from < end; from = to)
        {
            to = Math.Min((Math.Floor(from / 90) + 1) * 90, end);
            AddQuarter(sites, from, to, means);
        }

        double e = orbit.Eccentricity;
        double scale = model.SolarConstant / (Math.Sqrt(1 - e * e) * Angle.Wrap360(MeanAnomalyAt(end) - MeanAnomalyAt(arc.From)));
        for (int i = 0; i < means.Length; i++)
            means[i] *= scale;
        return means;

        double MeanAnomalyAt(double longitude) => First(Kepler.MeanAnomaly(Splat(longitude - orbit.PerihelionLongitude), e));
    }

    /// <summary>Adds ∫ μ dL over an arc with no equinox or solstice inside, in which the declination does not turn.</summary>
    [MethodImpl(Jit.Hot)]
    private void AddQuarter(Locations sites, double from, double to, double[] integrals)
    {
        // The Sun stops rising or setting where its declination reaches the colatitude.
        double first = Math.Abs(Angle.Sin(from)) * sinObliquity, last = Math.Abs(Angle.Sin(to)) * sinObliquity;
        (double lowest, double highest) = (Math.Min(first, last), Math.Max(first, last));
        bool HasEdge(int i) => sites.CosLatitude[i] > lowest && sites.CosLatitude[i] < highest;

        PlaceNodes(from, to);
        for (int i = 0; i < integrals.Length; i++)
            integrals[i] += HasEdge(i) ? 0 : MeanOverNodes(sites, i) * (to - from);

        double equinox = Math.Round((from + to) / 360) * 180, side = Math.Sign((from + to) / 2 - equinox);
        for (int i = 0; i < integrals.Length; i++)
        {
            if (!HasEdge(i))
                continue;
            double edge = equinox + side * Math.Asin(sites.CosLatitude[i] / sinObliquity) * DegreesPerRadian;
            PlaceNodes(from, edge);
            integrals[i] += MeanOverNodes(sites, i) * (edge - from);
            PlaceNodes(edge, to);
            integrals[i] += MeanOverNodes(sites, i) * (to - edge);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void PlaceNodes(double from, double to)
    {
        for (int node = 0; node < Nodes; node += LaneCount)
        {
            SinCosInline(Load(CrowdedGauss.Nodes, node) * (to - from) + from, out Lanes sinLongitude, out _);
            Lanes sin = sinLongitude * sinObliquity, cos = Cofunction(sin);
            Store(sinDeclination, node, sin);
            Store(cosDeclination, node, cos);
            Store(tanDeclination, node, sin / (cos + Tiny));
        }
    }

    [MethodImpl(Jit.Hot)]
    private double MeanOverNodes(Locations sites, int latitude)
    {
        Lanes sin = Splat(sites.SinLatitude[latitude]), cos = Splat(sites.CosLatitude[latitude]), sum = default;
        for (int node = 0; node < Nodes; node += LaneCount)
        {
            var day = new DiurnalArc(sin, cos, Load(sinDeclination, node), Load(cosDeclination, node));
            Lanes tangents = Load(tanDeclination, node) * sites.TanLatitude[latitude];
            sum = MultiplyAdd(day.MeanCosZenith(tangents), Load(CrowdedGauss.Weights, node), sum);
        }

        return Sum(sum);
    }
}
