using System.Globalization;
using System.Text;
using Insolation.Data.Export;

namespace Insolation.Tests;

public class DigitsTests
{
    private static readonly Gen<long> Ticks = Gen.Long[TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay];

    private readonly byte[] buffer = new byte[3 + Digits.Room];

    [Fact]
    public void Doubles_of_every_size_are_written_as_the_runtime_writes_them()
    {
        var random = new Random(1);
        for (int i = 0; i < 1_000_000; i++)
            Check(Math.ScaleB(1 + random.NextDouble(), random.Next(-16, 52)) * (i % 2 * 2 - 1));
        for (int i = 0; i < 20_000; i++)
            Check(BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)));
    }

    [Fact]
    public void Short_decimals_stay_short_and_ties_go_the_runtimes_way()
    {
        var random = new Random(2);
        for (int i = 0; i < 200_000; i++)
        {
            long digits = random.NextInt64() >> random.Next(10, 62);
            Check(digits / Math.Pow(10, random.Next(0, 18)));
            Check(Math.ScaleB(digits, -random.Next(0, 40)));
        }
    }

    [Fact]
    public void Powers_of_two_and_ten_and_their_neighbours_are_written_as_the_runtime_writes_them()
    {
        IEnumerable<double> tens = Enumerable.Range(-20, 41).Select(n => double.Parse($"1e{n}", CultureInfo.InvariantCulture));
        foreach (double power in Enumerable.Range(-70, 141).Select(n => Math.ScaleB(1, n)).Concat(tens).Concat([0, -0.0, double.MinValue]))
        {
            Check(Math.BitDecrement(power));
            Check(power);
            Check(Math.BitIncrement(power));
        }
    }

    [Fact]
    public void Instants_and_dates_are_written_as_the_runtime_writes_them() =>
        Gen.Select(Ticks, Gen.Int[0, 8], Gen.Int[-840, 840]).ForAll(sample =>
        {
            long unit = (long)Math.Pow(10, sample.Item2);
            var time = new DateTimeOffset(sample.Item1 / unit * unit, TimeSpan.FromMinutes(sample.Item3));
            string expected = time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture);
            Assert.Equal(expected, Text(Digits.Write(time, buffer, 3)));
            Assert.Equal(time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), Text(Digits.Write(time.Date, buffer, 3)));
        }, 20_000);

    private void Check(double value) =>
        Assert.Equal(value.ToString("R", CultureInfo.InvariantCulture), Text(Digits.Write(value, buffer, 3)));

    private string Text(int end) => Encoding.ASCII.GetString(buffer, 3, end - 3);
}
