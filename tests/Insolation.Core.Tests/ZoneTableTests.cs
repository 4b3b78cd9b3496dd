using Insolation.Data.Parsing;
using Insolation.Time;
using NodaTime;
using NodaTime.TimeZones;

namespace Insolation.Tests;

/// <summary>Holds the bundled table against Noda Time, which compiles the same release of the database by itself.</summary>
public class ZoneTableTests
{
    /// <summary>IANA has made these old names links to Athens and Lisbon. Debian keeps them as zones of their own.</summary>
    private static readonly string[] KeptByDebian = ["EET", "WET"];

    [Fact]
    public void The_table_has_the_release_and_the_names_of_Noda_Time()
    {
        Assert.Equal(TzdbDateTimeZoneSource.Default.TzdbVersion, ZoneTable.Bundled.Version);
        Assert.Equal(DateTimeZoneProviders.Tzdb.Ids, ZoneTable.Bundled.IanaNames);
    }

    [Fact]
    public void Every_zone_changes_at_the_very_tick_from_1970_to_2200()
    {
        var wrong =
            from name in ZoneTable.Bundled.IanaNames.Except(KeptByDebian)
            let file = ZoneTable.Bundled.Find(name)!.Read()
            from period in PeriodsOf(name, 1970, 2200)
            where file.OffsetAt(period.First) != period.Wall || file.OffsetAt(period.Last) != period.Wall
            select $"{name} {new DateTime(period.First):s}";
        Assert.Empty(wrong);
    }

    // The offsets are those of the zones' own lines in the database, but for Dublin and Casablanca, whose savings are negative there.
    [Theory]
    [InlineData("Europe/Berlin", 2020, 7, 1)]
    [InlineData("Europe/Berlin", 2090, 7, 1)]
    [InlineData("Europe/Berlin", 1945, 7, 1)]
    [InlineData("America/Denver", 1988, 7, -7)]
    [InlineData("Australia/Lord_Howe", 2020, 1, 10.5)]
    [InlineData("Antarctica/Troll", 2020, 7, 0)]
    [InlineData("Europe/Moscow", 2012, 7, 4)]
    [InlineData("Pacific/Apia", 2011, 11, -11)]
    [InlineData("Pacific/Apia", 2012, 2, 13)]
    [InlineData("Europe/Dublin", 2020, 1, 0)]
    [InlineData("Europe/Dublin", 2020, 7, 0)]
    [InlineData("Europe/Dublin", 2090, 7, 0)]
    [InlineData("Africa/Casablanca", 2022, 9, 0)]
    [InlineData("+05:45", 2020, 7, 5.75)]
    public void The_standard_offset_leaves_out_summer_time(string name, int year, int month, double hours) =>
        Assert.Equal(TimeSpan.FromHours(hours).Ticks, ZoneText.Read(name).StandardOffsetAt(new DateTime(year, month, 15).Ticks));

    [Fact]
    public void A_zone_of_the_users_own_making_has_a_standard_offset_too()
    {
        var start = TimeZoneInfo.TransitionTime.CreateFixedDateRule(default, 4, 1);
        var end = TimeZoneInfo.TransitionTime.CreateFixedDateRule(default, 10, 1);
        var summer = TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(default, DateTime.MaxValue.Date, TimeSpan.FromHours(1), start, end);
        Zone zone = ZoneText.Read(TimeZoneInfo.CreateCustomTimeZone("Own", TimeSpan.FromHours(3), "Own", "Own", "Own", [summer]));
        long july = new DateTime(2020, 7, 15).Ticks;
        Assert.Equal((4 * TimeSpan.TicksPerHour, 3 * TimeSpan.TicksPerHour), (zone.OffsetAt(july), zone.StandardOffsetAt(july)));
    }

    private static IEnumerable<(long First, long Last, long Wall)> PeriodsOf(string name, int firstYear, int endYear)
    {
        Instant first = Instant.FromUtc(firstYear, 1, 1, 0, 0), end = Instant.FromUtc(endYear, 1, 1, 0, 0);
        return
            from period in DateTimeZoneProviders.Tzdb[name].GetZoneIntervals(first, end)
            let start = period.Contains(first) ? first : period.Start
            let next = period.Contains(end) ? end : period.End
            select (start.ToDateTimeUtc().Ticks, next.ToDateTimeUtc().Ticks - 1, period.WallOffset.Ticks);
    }
}
