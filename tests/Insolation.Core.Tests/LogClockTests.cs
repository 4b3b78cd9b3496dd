using Insolation.Data.Parsing;
using Insolation.Time;

namespace Insolation.Tests;

public class LogClockTests
{
    /// <summary>Zones with an instant, in UTC, at which their clocks went back.</summary>
    private static readonly Gen<(string Zone, DateTime Change)> Changes = Gen.OneOf(
        ("Europe/Berlin", new DateTime(2025, 10, 26, 1, 0, 0)),
        ("America/Denver", new DateTime(2017, 11, 5, 8, 0, 0)),
        ("America/Sao_Paulo", new DateTime(2018, 2, 18, 2, 0, 0)));

    [Fact]
    public void An_ordered_log_gives_back_its_instants_without_a_warning() =>
        Gen.Select(Changes, Gen.OneOf(1, 5, 15, 20, 30, 60), Gen.Int[0, 59], Gen.Bool, Gen.Int[1, 3], Gen.Bool).ForAll(log =>
        {
            ((string name, DateTime change), int step, int phase, bool isNewestFirst, int rowsEach, bool areSites) = log;
            var system = TimeZoneInfo.FindSystemTimeZoneById(name);
            Zone zone = ZoneText.Read(name);
            var clock = new LogClock(new(Assert.Fail));

            IEnumerable<DateTime> instants = Enumerable.Range(0, 480 / step).Select(i => change.AddMinutes(phase - 240 + i * step));
            foreach (DateTime instant in isNewestFirst ? instants.Reverse() : instants)
            {
                DateTime wall = TimeZoneInfo.ConvertTimeFromUtc(instant, system);
                for (int row = 0; row < rowsEach; row++)
                {
                    LogSite site = areSites ? new("", row, 0) : default;
                    Assert.Equal(instant, new DateTime(clock.InstantOf(new(wall.Date, wall.TimeOfDay.Ticks), zone, () => site)));
                }
            }
        });

    [Fact]
    public void The_first_row_of_each_site_is_the_earlier() => Gen.Int[0, 59].Array[1, 8].ForAll(minutes =>
    {
        List<string> warnings = [];
        var clock = new LogClock(new(warnings.Add));
        for (int site = 0; site < minutes.Length; site++)
        {
            var time = new WrittenTime(new(2025, 10, 26), (120 + minutes[site]) * TimeSpan.TicksPerMinute);
            long instant = clock.InstantOf(time, ZoneText.Read("Europe/Berlin"), () => new("", site, 0));
            Assert.Equal(new DateTime(2025, 10, 26, 0, minutes[site], 0), new DateTime(instant));
        }

        Assert.Single(warnings);
    });
}
