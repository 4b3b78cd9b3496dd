using Insolation.Data.Parsing;
using Insolation.Data.Places;

namespace Insolation.Tests;

/// <summary>What must hold for every bundled town, which would take too long through the module.</summary>
public class PlaceTests
{
    /// <summary>The tests below would pass with no towns at all, or with a check that never speaks.</summary>
    [Fact]
    public void ThereAreTownsAndSlips()
    {
        Assert.InRange(Gazetteer.All.Count(), 20_000, 200_000);
        Assert.NotNull(ZoneSlips.Check(ZoneText.Read("America/Denver"), 40, 105));
    }

    [Fact]
    public void NoTownInItsOwnZoneIsTakenForASlip() =>
        Assert.DoesNotContain(Gazetteer.All, town => ZoneSlips.Check(ZoneText.Read(town.ZoneName), town.Latitude, town.Longitude) != null);

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void NoTownAtItsOwnOffsetIsTakenForASlip(int month) => Assert.DoesNotContain(Gazetteer.All, town =>
    {
        TimeSpan offset = ZoneText.Read(town.ZoneName).At(new DateTime(2026, month, 15).Ticks).Offset;
        return ZoneSlips.Check(ZoneText.Read(offset), town.Latitude, town.Longitude) != null;
    });

    [Fact]
    public void EveryTownsShortestTextReadsBackAsThatPlace() => Assert.All(Gazetteer.All, town =>
    {
        Place place = PlaceText.Read(TownName.Shortest(town));
        Assert.Equal((town.Latitude, town.Longitude), (place.Latitude, place.Longitude));
    });

    [Fact]
    public void EveryTownIsACandidateForItsOwnName() =>
        Assert.All(Gazetteer.All, town => Assert.Contains(town, TownName.Candidates(town.Name)));

    /// <remarks>Nan, in Thailand, needs -Place or its country: there it is more likely a missing number.</remarks>
    [Fact]
    public void EveryTownsNameIsAPlaceInTheLatitudesPosition() =>
        Assert.Equal(["Nan"], Gazetteer.All.Select(town => town.Name).Where(name => !PlaceText.IsPlace(name)));

    /// <remarks>The two sources are independent. They differ in disputed lands, and where a town's point lies just over a border.</remarks>
    [Fact]
    public void TheBoundariesGiveNearlyEveryTownTheClockThatGeoNamesDoes()
    {
        long january = new DateTime(2026, 1, 15).Ticks;
        int differing = Gazetteer.All.Count(
            town => ZoneMap.At(town.Latitude, town.Longitude).OffsetAt(january) != ZoneText.Read(town.ZoneName).OffsetAt(january));
        Assert.InRange(differing, 0, Gazetteer.Count * 3 / 1000);
    }

    [Fact]
    public void TheNearestTownIsTheOneThatASearchOfAllFinds()
    {
        var random = new Random(1);
        for (int i = 0; i < 50; i++)
        {
            double latitude = random.NextDouble() * 180 - 90, longitude = random.NextDouble() * 540 - 180;
            Town expected = Gazetteer.All.MinBy(town => Chord(town, latitude, longitude))!;
            Assert.Equal(expected, TownSearch.Nearest(latitude, longitude, _ => true));
        }
    }

    private static double Chord(Town town, double latitude, double longitude)
    {
        var (one, other) = (OnSphere(town.Latitude, town.Longitude), OnSphere(latitude, longitude));
        return Math.Pow(one.X - other.X, 2) + Math.Pow(one.Y - other.Y, 2) + Math.Pow(one.Z - other.Z, 2);
    }

    private static (double X, double Y, double Z) OnSphere(double latitude, double longitude)
    {
        var (north, east) = (double.SinCosPi(latitude / 180), double.SinCosPi(longitude / 180));
        return (north.CosPi * east.CosPi, north.CosPi * east.SinPi, north.SinPi);
    }
}
