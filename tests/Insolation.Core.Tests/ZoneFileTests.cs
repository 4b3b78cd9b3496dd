using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using Insolation.Time;

namespace Insolation.Tests;

public class ZoneFileTests
{
    private const string Berlin = "CET-1CEST,M3.5.0,M10.5.0/3";

    // The instants are those of Python's zoneinfo for Santiago, Cairo, Jerusalem, Nuuk, Dublin, Lord Howe and Chatham, with tzdata 2025b.
    [Theory]
    [InlineData("<-04>4<-03>,M9.1.6/24,M4.1.6/24", "2038-04-04T03:00Z", -3, -4)]
    [InlineData("<-04>4<-03>,M9.1.6/24,M4.1.6/24", "2038-09-05T04:00Z", -4, -3)]
    [InlineData("EET-2EEST,M4.5.5/0,M10.5.4/24", "2038-10-28T21:00Z", 3, 2)]
    [InlineData("IST-2IDT,M3.4.4/26,M10.5.0", "2038-03-26T00:00Z", 2, 3)]
    [InlineData("<-02>2<-01>,M3.5.0/-1,M10.5.0/0", "2038-03-28T01:00Z", -2, -1)]
    [InlineData("IST-1GMT0,M10.5.0,M3.5.0/1", "2038-10-31T01:00Z", 1, 0)]
    [InlineData("<+1030>-10:30<+11>-11,M10.1.0,M4.1.0", "2038-10-02T15:30Z", 10.5, 11)]
    [InlineData("<+1245>-12:45<+1345>,M9.5.0/2:45,M4.1.0/3:45", "2038-04-03T14:00Z", 13.75, 12.75)]
    public void A_yearly_rule_changes_at_the_very_tick(string rule, string change, double before, double after)
    {
        ZoneFile file = ZoneFile.Parse(Compile(rule))!;
        long ticks = DateTimeOffset.Parse(change, CultureInfo.InvariantCulture).UtcTicks;
        Assert.Equal((TimeSpan.FromHours(before).Ticks, TimeSpan.FromHours(after).Ticks), (file.OffsetAt(ticks - 1), file.OffsetAt(ticks)));
    }

    [Fact]
    public void The_first_offset_holds_before_the_first_change_and_is_shown_to_the_minute()
    {
        var zone = new Zone(ZoneFile.Parse(Compile(Berlin))!, "Berlin");
        Assert.Equal(TimeSpan.FromMinutes(53), zone.At(DateTime.UnixEpoch.Ticks - 1).Offset);
        Assert.Equal(TimeSpan.FromHours(1), zone.At(DateTime.UnixEpoch.Ticks).Offset);
    }

    [Fact]
    public void A_file_cut_short_of_its_footer_is_refused()
    {
        byte[] whole = Compile(Berlin);
        for (int length = 0; length < whole.Length - Berlin.Length - 2; length++)
            Assert.Null(ZoneFile.Parse(whole[..length]));
    }

    [Theory]
    [InlineData("CET-1CEST,J60,J300")]
    [InlineData("CET-1CEST,M13.5.0,M10.5.0")]
    [InlineData("CET-1CEST,M3.5.0")]
    [InlineData("CET,M3.5.0,M10.5.0")]
    [InlineData("CET-1CEST,M3.5.0/x,M10.5.0")]
    public void A_rule_of_another_form_is_left_to_the_runtime(string rule) => Assert.Null(ZoneFile.Parse(Compile(rule)));

    [Theory]
    [InlineData("../zoneinfo/UTC")]
    [InlineData("/usr/share/zoneinfo/UTC")]
    [InlineData("Europe")]
    [InlineData("zone.tab")]
    public void Only_a_zone_under_the_folder_opens(string name) => Assert.Null(ZoneFile.Open(name));

    /// <summary>A file that goes from +00:53:28 to +01:00 at the Unix epoch, and then follows a rule.</summary>
    private static byte[] Compile(string rule)
    {
        byte[] body = [.. new byte[8], 1, .. Number(3208), 0, 0, .. Number(3600), 0, 0, 0];
        return [.. Header(0, 0, 0), .. Header(1, 2, 1), .. body, .. Encoding.ASCII.GetBytes($"\n{rule}\n")];

        static byte[] Header(int changes, int types, int letters) =>
            [.. "TZif2"u8, .. new byte[27], .. Number(changes), .. Number(types), .. Number(letters)];

        static byte[] Number(int value) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value));
    }
}
