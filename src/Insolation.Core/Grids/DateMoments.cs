using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Grids;

/// <summary>Calendar dates, each at local mean noon or at solar times of the same solar day.</summary>
/// <param name="dates">Midnights, as written.</param>
/// <param name="zone">The zone whose 12:00 picks the noon, or null to go by longitude alone.</param>
/// <param name="solarTimes">Hours, or null for mean noon.</param>
internal sealed class DateMoments(DateTime[] dates, Zone? zone, double[]? solarTimes) : SolarDayMoments("Date", dates.Length, solarTimes)
{
    internal DateTime[] Dates { get; } = dates;

    internal override (long Earliest, long Latest)? Span { get; } = (dates.Min().Ticks + HalfDay, dates.Max().Ticks + HalfDay);

    internal override Array AxisValues() => (Array)Dates.Clone();

    internal override MomentLabel Describe(long moment, SunTrack track, int entry) =>
        new(SolarTimes is null ? null : J2000.TicksAt(track.Day[entry]), Dates[moment / TimesEach]);

    protected override DateTime DateOf(long index, double longitude) => Dates[index];

    protected override double MiddayOf(long index, double longitude) => zone is null
        ? J2000.DaysAt(Dates[index].Ticks + HalfDay) - Angle.Wrap180(longitude) / 360
        : J2000.DaysAt(new LocalDay(Dates[index], zone).Midday);
}
