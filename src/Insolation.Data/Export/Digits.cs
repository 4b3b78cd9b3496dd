using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Insolation.Data.Export;

/// <summary>Writes numbers and times as ASCII, the same in every culture.</summary>
/// <remarks>Each method returns where its text ends, and may overwrite any of the <see cref="Room"/> bytes from where it starts.</remarks>
internal static class Digits
{
    internal const int Room = 40;

    private const ulong Zeros = 0x3030_3030_3030_3030, EightDigits = 100_000_000, SixteenDigits = 10_000_000_000_000_000;

    private static readonly ulong[] PowersOfFive = Powers(5, 22);

    /// <summary>The fewest digits that read back as the same double, and of those the nearest: the text of .NET's "R" format.</summary>
    /// <remarks>
    /// The choice of digits is Giulietti's Schubfach method. Only numbers written without an exponent take this path. For those
    /// the power of ten fits 64 bits, so that one exact product stands in for the method's table of approximations.
    /// </remarks>
    [MethodImpl(Jit.Hot)]
    internal static int Write(double value, byte[] buffer, int at)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        double size = Math.Abs(value);
        if (size is not (>= 1e-4 and < 1e15))
            return bits == 0 ? Put('0', buffer, at) : WriteRare(value, buffer, at);

        buffer[at] = (byte)'-';
        at += (int)((ulong)bits >> 63);

        // The value is significand / 2^binary. At this many decimals, neighbouring doubles lie 1 to 10 units apart.
        // 1233 / 4096 is log10(2).
        ulong significand = ((ulong)bits & ((1UL << 52) - 1)) | (1UL << 52);
        int binary = 1075 - (int)((bits >> 52) & 0x7FF), decimals = ((binary * 1233) >> 12) + 1, shift = binary - decimals + 1;

        // The value in units is whole + fraction / 2^shift, and what reads back as it lies within reach / 2^shift. Neither end is whole.
        // A power of two has less room below, but those in this range have short exact forms, which win in any case.
        ulong reach = PowersOfFive[decimals], high = Multiply(significand * 2, reach, out ulong low);
        ulong whole = (high << (64 - shift)) | (low >> shift), fraction = low & ((1UL << shift) - 1);
        ulong below = whole + (ulong)((long)(fraction - reach) >> shift), shorter = (whole + ((fraction + reach) >> shift)) / 10 * 10;
        ulong nearest = whole + ((fraction + (1UL << (shift - 1)) - 1 + (whole & 1)) >> shift);
        ulong digits = shorter > below ? shorter : nearest;
        int missing = digits < SixteenDigits ? 1 : 0;
        return Place(digits * (ulong)(1 + 9 * missing), decimals + missing, (ulong)(long)size, buffer, at);
    }

    /// <summary>ISO 8601 with the offset, and with as many decimals of a second as it takes.</summary>
    [MethodImpl(Jit.Hot)]
    internal static int Write(DateTimeOffset time, byte[] buffer, int at)
    {
        DateTime clock = time.DateTime;
        ulong ticks = (ulong)clock.TimeOfDay.Ticks;
        uint seconds = (uint)(ticks / TimeSpan.TicksPerSecond), rest = (uint)(ticks % TimeSpan.TicksPerSecond);
        at = Write(clock, buffer, at);
        at = PutPair('T', seconds / 3600, buffer, at);
        at = PutPair(':', seconds / 60 % 60, buffer, at);
        at = PutPair(':', seconds % 60, buffer, at);
        if (rest != 0)
        {
            PutEight(Spell(rest), buffer, at);
            buffer[at] = (byte)'.';
            at = Trim(buffer, at + 8, at);
        }

        int offset = (int)(time.Offset.Ticks / TimeSpan.TicksPerMinute);
        at = PutPair(offset < 0 ? '-' : '+', (uint)Math.Abs(offset) / 60, buffer, at);
        return PutPair(':', (uint)Math.Abs(offset) % 60, buffer, at);
    }

    /// <summary>The date alone, as yyyy-MM-dd.</summary>
    [MethodImpl(Jit.Hot)]
    internal static int Write(DateTime date, byte[] buffer, int at)
    {
#if NET
        (int year, int month, int day) = date;
#else
        (int year, int month, int day) = (date.Year, date.Month, date.Day);
#endif
        PutEight(Spell((uint)year * 10_000), buffer, at);
        return PutPair('-', (uint)day, buffer, PutPair('-', (uint)month, buffer, at + 4));
    }

    /// <summary>Writes 17 digits with a point. An 18th, a zero, first holds the point's place.</summary>
    [MethodImpl(Jit.Inline)]
    private static int Place(ulong digits, int decimals, ulong integer, byte[] buffer, int at)
    {
        int point = at + Math.Max(17 - decimals, 1), start = at + Math.Max(decimals - 16, 0);
        digits += (9 * integer * PowersOfFive[decimals]) << decimals;
        ulong upper = digits / EightDigits;
        PutEight(Zeros, buffer, at);
        PutEight(Spell((uint)(upper / 100)), buffer, start);
        PutEight(Spell((uint)(digits % EightDigits)), buffer, start + 10);
        (buffer[start + 8], buffer[start + 9]) = ((byte)('0' + upper % 100 / 10), (byte)('0' + upper % 10));
        int end = Trim(buffer, start + 18, point);
        buffer[point] = (byte)'.';
        return end;
    }

    private static int WriteRare(double value, byte[] buffer, int at)
    {
        string text = value.ToString("R", CultureInfo.InvariantCulture);
#if !NET
        // On .NET Framework, "R" can be one digit short.
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double back) || back != value)
            text = value.ToString("G17", CultureInfo.InvariantCulture);
#endif
        return at + Encoding.ASCII.GetBytes(text, 0, text.Length, buffer, at);
    }

    /// <summary>Eight digits as ASCII, the first in the lowest byte. It splits side by side: fours, pairs, then digits.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Spell(uint number)
    {
        ulong fours = (number / 10_000) | ((ulong)(number % 10_000) << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F;
        ulong pairs = hundreds | ((fours - hundreds * 100) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0xF_000F_000F_000F;
        return Zeros | tens | ((pairs - tens * 10) << 8);
    }

    [MethodImpl(Jit.Inline)]
    private static int Trim(byte[] buffer, int end, int least)
    {
        while (end > least && buffer[end - 1] == '0')
            end--;
        return end;
    }

    [MethodImpl(Jit.Inline)]
    private static int Put(char character, byte[] buffer, int at)
    {
        buffer[at] = (byte)character;
        return at + 1;
    }

    [MethodImpl(Jit.Inline)]
    private static int PutPair(char mark, uint number, byte[] buffer, int at) =>
        Put((char)('0' + number % 10), buffer, Put((char)('0' + number / 10), buffer, Put(mark, buffer, at)));

    [MethodImpl(Jit.Inline)]
    private static void PutEight(ulong characters, byte[] buffer, int at)
    {
#if NET
        System.Buffers.Binary.BinaryPrimitives.WriteUInt64LittleEndian(buffer.AsSpan(at, 8), characters);
#else
        for (int i = 0; i < 8; i++)
            buffer[at + i] = (byte)(characters >> (8 * i));
#endif
    }

    /// <summary>The high half of the product of two numbers below 2^62.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Multiply(ulong a, ulong b, out ulong low)
    {
        low = a * b;
        ulong middle = (a >> 32) * (uint)b + (uint)a * (b >> 32) + (((ulong)(uint)a * (uint)b) >> 32);
        return (a >> 32) * (b >> 32) + (middle >> 32);
    }

    private static ulong[] Powers(ulong factor, int count)
    {
        ulong[] powers = new ulong[count];
        for (int i = 0; i < count; i++)
            powers[i] = i == 0 ? 1 : powers[i - 1] * factor;
        return powers;
    }
}
