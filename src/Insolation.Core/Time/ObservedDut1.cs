namespace Insolation.Time;

/// <summary>UT1 − UTC as the IERS observed it, to 0.1 ms at each UTC midnight and linear between them.</summary>
/// <remarks>The table is read on first use. make_dut1_table.py writes it, and gives its layout.</remarks>
internal sealed class ObservedDut1
{
    private const double SecondsPerUnit = 1e-4;
    private const sbyte StepOfUtc = sbyte.MinValue;

    /// <summary>For each day, the value at its start and the change through it, which leaves out a leap second at its end.</summary>
    private readonly List<(short Start, sbyte Change)> days = [];

    private ObservedDut1()
    {
        using var table = new BinaryReader(typeof(ObservedDut1).Assembly.GetManifestResourceStream("Dut1.bin")!);
        table.ReadSByte();
        short value = table.ReadInt16();
        for (sbyte change = 0; table.BaseStream.Position < table.BaseStream.Length;)
        {
            // Through a day that ends in a step, Earth is taken to turn as it did the day before.
            sbyte entry = table.ReadSByte();
            change = entry == StepOfUtc ? change : entry;
            days.Add((value, change));
            value = entry == StepOfUtc ? table.ReadInt16() : (short)(value + change);
        }
    }

    internal static ObservedDut1 Table => field ??= new();

    /// <summary>The first instant that the table covers, in UTC.</summary>
    internal DateTime Start { get; } = new(1962, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>The first instant after those that it covers.</summary>
    internal DateTime End => Start.AddDays(days.Count);

    internal bool Covers(long earliestTicks, long latestTicks) => earliestTicks >= Start.Ticks && latestTicks < End.Ticks;

    /// <summary>In seconds, at a time in days of UTC since J2000. It is 0 outside the table.</summary>
    internal double At(double day)
    {
        double sinceStart = day - J2000.DaysAt(Start.Ticks);
        if (!(sinceStart >= 0 && sinceStart < days.Count))
            return 0;
        (short start, sbyte change) = days[(int)sinceStart];
        return (start + change * (sinceStart % 1)) * SecondsPerUnit;
    }
}
