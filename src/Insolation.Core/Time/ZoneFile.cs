using System.Text;

namespace Insolation.Time;

/// <summary>A zone's offsets, from the compiled form of the IANA database (TZif, RFC 9636).</summary>
/// <remarks>
/// <see cref="TimeZoneInfo"/> reads the same files, but misplaces a yearly change at 24:00, 26:00 or −1:00 by a day, as in Santiago,
/// Cairo, Jerusalem and Nuuk after 2037. It also puts some Pacific islands on the wrong side of the date line before 1911.
/// </remarks>
internal sealed class ZoneFile
{
    private const int HeaderLength = 44, TypeLength = 6, LongestFile = 100_000;
    private const long UnixEpoch = 621_355_968_000_000_000, FarthestSeconds = 400_000_000_000, Hour = TimeSpan.TicksPerHour;

    private readonly long[] changes;

    /// <summary>The offset in each period: before the first change, then after each.</summary>
    private readonly long[] offsets;

    private readonly bool[] isDaylightSaving;
    private readonly YearlyRule? afterwards;

    private ZoneFile(long[] changes, long[] offsets, bool[] isDaylightSaving, YearlyRule? afterwards) =>
        (this.changes, this.offsets, this.isDaylightSaving, this.afterwards) = (changes, offsets, isDaylightSaving, afterwards);

    /// <summary>Whether a name is safe as a path under the folder of zones.</summary>
    internal static bool IsPlainName(string name) =>
        name.Length > 0 && char.IsLetter(name[0]) && !name.Contains("..")
        && name.All(c => c < 128 && (char.IsLetterOrDigit(c) || "/_+-. ()".IndexOf(c) >= 0));

    /// <summary>The system's own file for an IANA name, as Linux and macOS keep them. Null where there is none that can be read.</summary>
    internal static ZoneFile? Open(string name)
    {
        string folder = Environment.GetEnvironmentVariable("TZDIR") is { Length: > 0 } chosen ? chosen : "/usr/share/zoneinfo";
        return Path.DirectorySeparatorChar == '/' ? Open(folder, name) : null;
    }

    /// <summary>The file for an IANA name in a folder of zones. Null where there is none that can be read.</summary>
    internal static ZoneFile? Open(string folder, string name)
    {
        if (!IsPlainName(name))
            return null;
        try
        {
            var file = new FileInfo(Path.Combine(folder, name));
            return file.Exists && file.Length <= LongestFile ? Parse(File.ReadAllBytes(file.FullName)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Null for a file that is damaged, counts leap seconds, or has only the 32-bit times of version 1.</summary>
    internal static ZoneFile? Parse(byte[] bytes)
    {
        if (Block.At(bytes, 0, 4) is not { } old || Block.At(bytes, old.End, 8) is not { Leaps: 0, Types: > 0 } block)
            return null;

        int times = old.End + HeaderLength, indexes = times + 8 * block.Changes, types = indexes + block.Changes;
        long[] changes = new long[block.Changes];
        for (int i = 0; i < changes.Length; i++)
        {
            long seconds = Math.Min(Math.Max(Number(bytes, times + 8 * i, 8), -FarthestSeconds), FarthestSeconds);
            changes[i] = UnixEpoch + seconds * TimeSpan.TicksPerSecond;
        }

        long[] offsets = new long[block.Changes + 1];
        bool[] isDaylightSaving = new bool[offsets.Length];
        for (int period = 0; period < offsets.Length; period++)
        {
            int type = period == 0 ? 0 : bytes[indexes + period - 1];
            if (type >= block.Types)
                return null;
            offsets[period] = Number(bytes, types + TypeLength * type, 4) * TimeSpan.TicksPerSecond;
            isDaylightSaving[period] = bytes[types + TypeLength * type + 4] != 0;
        }

        // Without a comma the footer names one offset, the one after the last change.
        string footer = Encoding.ASCII.GetString(bytes, block.End, bytes.Length - block.End).Trim('\n');
        if (!footer.Contains(","))
            return new(changes, offsets, isDaylightSaving, null);
        return YearlyRule.Parse(footer) is { } rule ? new(changes, offsets, isDaylightSaving, rule) : null;
    }

    /// <summary>The offset from UTC in ticks, at an instant.</summary>
    internal long OffsetAt(long utcTicks)
    {
        int period = PeriodAt(utcTicks);
        return period == changes.Length && afterwards is not null ? afterwards.OffsetAt(utcTicks) : offsets[period];
    }

    /// <summary>The offset without summer time. A file says only which periods are summer time, so their neighbours supply it.</summary>
    internal long StandardOffsetAt(long utcTicks)
    {
        int period = PeriodAt(utcTicks);
        if (period == changes.Length && afterwards is not null)
            return afterwards.WinterOffset;
        if (isDaylightSaving[period])
            return offsets[period] - SavingIn(period);
        return IsBetweenNegativeSavings(period) ? offsets[period - 1] : offsets[period];
    }

    /// <summary>A signed number, with its highest byte first.</summary>
    private static long Number(byte[] bytes, int at, int length)
    {
        long number = (sbyte)bytes[at];
        for (int i = 1; i < length; i++)
            number = number << 8 | bytes[at + i];
        return number;
    }

    private int PeriodAt(long utcTicks)
    {
        int found = Array.BinarySearch(changes, utcTicks);
        return found < 0 ? ~found : found + 1;
    }

    /// <summary>How far ahead summer time is. Where the standard offset changes along with it, the usual hour is the likelier.</summary>
    private long SavingIn(int period)
    {
        int before = Array.LastIndexOf(isDaylightSaving, false, period), after = Array.IndexOf(isDaylightSaving, false, period);
        long overBefore = before < 0 ? 0 : offsets[period] - offsets[before];
        long overAfter = after < 0 ? 0 : offsets[period] - offsets[after];
        if (overBefore == Hour || overAfter == Hour)
            return Hour;
        if (overBefore is > 0 and <= 2 * Hour)
            return overBefore;
        return overAfter is > 0 and <= 2 * Hour ? overAfter : 0;
    }

    /// <summary>IANA calls Ireland's summer its standard time, and its winter a negative saving.</summary>
    private bool IsBetweenNegativeSavings(int period) =>
        period > 0 && period < changes.Length
        && isDaylightSaving[period - 1] && offsets[period - 1] < offsets[period]
        && isDaylightSaving[period + 1] && offsets[period + 1] < offsets[period];

    /// <summary>A header's counts, and where the data that they describe ends.</summary>
    private readonly record struct Block(int Leaps, int Changes, int Types, int End)
    {
        internal static Block? At(byte[] bytes, int at, int timeLength)
        {
            if (bytes.Length < at + HeaderLength || Encoding.ASCII.GetString(bytes, at, 4) != "TZif")
                return null;
            long flags = Count(0) + Count(1), leaps = Count(2), changes = Count(3), types = Count(4), letters = Count(5);
            long end = at + HeaderLength + changes * (timeLength + 1) + types * TypeLength + letters + leaps * (timeLength + 4) + flags;
            return end <= bytes.Length ? new((int)leaps, (int)changes, (int)types, (int)end) : null;

            long Count(int index) => (uint)Number(bytes, at + 20 + 4 * index, 4);
        }
    }
}
