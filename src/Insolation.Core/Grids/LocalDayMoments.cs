using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Grids;

/// <summary>Instants that stand for whole days, which may be other days at each longitude.</summary>
/// <param name="instants">They label the results.</param>
/// <param name="zone">In which the instants are shown.</param>
/// <param name="days">By longitude, one for each instant.</param>
internal sealed class LocalDayMoments(Instants instants, Zone zone, Dictionary<double, LocalDay[]> days)
    : SolarDayMoments("Time", instants.Count, null)
{
    internal override (long Earliest, long Latest)? Span => (instants.Earliest, instants.Latest);

    internal override Array AxisValues() => new InstantMoments(instants, zone).AxisValues();

    internal override MomentLabel Describe(long moment, SunTrack track, int entry) => new(UtcTicks: instants[moment]);

    internal override MomentLabel DescribeAt(double longitude, long moment, SunTrack track, int entry) =>
        new(instants[moment], DateOf(moment, longitude));

    protected override DateTime DateOf(long index, double longitude) => days[longitude][index].Date;

    protected override double MiddayOf(long index, double longitude) => J2000.DaysAt(days[longitude][index].Midday);
}
