using Insolation.Grids;

namespace Insolation.Tests;

public class PackedGridTests
{
    private static readonly DateTimeOffset Noon = new(2026, 6, 21, 12, 0, 0, TimeSpan.FromMinutes(345));

    private static SolarGrid Small => new(
        new("Né", 12.5, "+05:45", "Earth", null),
        [new("Time", new[] { Noon.AddTicks(1) }), new("Latitude", new[] { 1.0, 2.0 })],
        [new("Zenith", "°")],
        [[0.1, double.NaN]]);

    [Fact]
    public void A_grid_of_several_blocks_comes_back_the_same()
    {
        SolarGrid grid = Sun.Positions(Enumerable.Range(0, 140_000).Select(i => Noon.AddSeconds(i)), [10, 20], [30]);
        SolarGrid back = PackedGrid.Unpack(PackedGrid.Pack(grid));
        Assert.Equal(grid.Label, back.Label);
        Assert.Equal(grid.Shape, back.Shape);
        Assert.True(((DateTimeOffset[])grid["Time"]).SequenceEqual((DateTimeOffset[])back["Time"]));
        Assert.NotEmpty(back.Properties);
        Assert.Equal(grid.Properties, back.Properties);
        Assert.All(grid.Properties, name => Assert.True(((double[])grid[name]).SequenceEqual((double[])back[name])));
    }

    // Files that users have saved hold these bytes, so this case stays whatever later versions write.
    [Fact]
    public void Format_1_is_read()
    {
        string[] blocks =
        [
            "01000000" + "034EC3A9" + "0000000000002940" + "062B30353A3435" + "054561727468" + "000000000000F8FF"
                + "02" + "0454696D65" + "01000000" + "084C61746974756465" + "02000000" + "01" + "065A656E697468" + "02C2B0",
            "0120D09E8CCFDE08", "5901", "000000000000F03F0000000000000040", "9A9999999999B93F000000000000F8FF",
        ];
        SolarGrid grid = PackedGrid.Unpack(Array.ConvertAll(blocks, Convert.FromHexString));
        Assert.Equal(Small.Label, grid.Label);
        Assert.Equal(Small.Quantities, grid.Quantities);
        Assert.True(Noon.AddTicks(1).EqualsExact(((DateTimeOffset[])grid["Time"]).Single()));
        Assert.Equal(new[] { 1.0, 2.0 }, grid["Latitude"]);
        Assert.Equal(new[] { 0.1, double.NaN }, grid["Zenith"]);
    }

    [Fact]
    public void A_later_format_is_refused_by_its_number()
    {
        byte[][] blocks = PackedGrid.Pack(Small);
        blocks[0][0] = 99;
        Assert.Contains("format 99", Assert.Throws<InsolationException>(() => PackedGrid.Unpack(blocks)).Message);
    }

    [Fact]
    public void A_block_that_is_missing_short_or_extra_is_refused()
    {
        byte[][] whole = PackedGrid.Pack(Small);
        List<byte[][]> damaged = [[], [.. whole, [1]]];
        for (int i = 0; i < whole.Length; i++)
            damaged.AddRange([[.. whole[..i], .. whole[(i + 1)..]], [.. whole[..i], whole[i][..^1], .. whole[(i + 1)..]]]);
        Assert.All(damaged, blocks =>
            Assert.Equal("InvalidPackedGrid", Assert.Throws<InsolationException>(() => PackedGrid.Unpack(blocks)).ErrorId));
    }
}
