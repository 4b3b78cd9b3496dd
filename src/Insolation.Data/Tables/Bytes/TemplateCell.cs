using System.Runtime.CompilerServices;

namespace Insolation.Data.Tables;

/// <summary>One cell of a <see cref="ClockTemplate"/>: the digits that may change, between bytes that may not.</summary>
internal sealed class TemplateCell(int column)
{
    private const long Second = TimeSpan.TicksPerSecond, Minute = 60 * Second, Hour = 60 * Minute;

    internal readonly int Column = column;

    private byte[] model = [];
    private Form form;
    private int from, to;
    private long unit, limit;

    private enum Form
    {
        Fixed,

        /// <summary>14:30, perhaps with seconds and their decimals.</summary>
        Colons,

        /// <summary>1430 or 143000.</summary>
        Compact,

        /// <summary>A number of hours, minutes, seconds or milliseconds.</summary>
        Count,
    }

    internal void Keep(RowScanner row)
    {
        model = new byte[row.EndOf(Column) - row.StartOf(Column)];
        Buffer.BlockCopy(row.Bytes, row.StartOf(Column), model, 0, model.Length);
        (form, from, to) = (Form.Fixed, 0, 0);
    }

    /// <summary>The first time of day. That of 2017:06:01 12:00:00 does not start after a colon.</summary>
    internal bool FindColons()
    {
        for (int start = 0; start < model.Length; start++)
        {
            int end = start;
            bool isApart = start == 0 || model[start - 1] is (byte)' ' or (byte)'T';
            if (isApart && ReadColons(model, ref end, model.Length) >= 0)
                return Set(Form.Colons, start, end);
        }

        return false;
    }

    /// <summary>The last six or four digits. A cell that is only a date keeps them, since it has no clock.</summary>
    internal bool FindCompact(long clock)
    {
        int end = model.Length - (model.Length > 0 && model[model.Length - 1] == 'Z' ? 1 : 0);
        int digits = end switch { 12 or 13 => 4, 14 or 15 => 6, _ => 0 }, at = 0;
        bool startsWithDate = QuickNumber.ReadDigits(model, ref at, end) >= 0 && (at == end || (at == 8 && end == digits + 9));
        return digits > 0 && startsWithDate && ReadCompact(model, end - digits, end) == clock && Set(Form.Compact, end - digits, end);
    }

    internal void FindCount(long ticksEach)
    {
        int end = 0;
        (unit, limit) = (ticksEach, ticksEach == Hour ? 24 : 60);
        if (QuickNumber.ReadDigits(model, ref end, model.Length) >= 0 && end <= 2)
            Set(Form.Count, 0, end);
    }

    /// <summary>Whether the cell counts so many ticks in seconds or in milliseconds.</summary>
    internal bool FindCountOf(long ticks)
    {
        int end = 0;
        long count = QuickNumber.ReadDigits(model, ref end, model.Length);
        unit = count > 0 && ticks % count == 0 ? ticks / count : 0;
        limit = 2 * count;
        return unit is Second or TimeSpan.TicksPerMillisecond && Set(Form.Count, 0, end);
    }

    [MethodImpl(Jit.Hot)]
    internal long Read(byte[] bytes, int start, int end)
    {
        int at = start + from, tail = end - (model.Length - to);
        if (at > tail || !Matches(bytes, start, 0, from) || !Matches(bytes, tail, to, model.Length))
            return -1;
        if (form == Form.Compact)
            return tail - at == to - from ? ReadCompact(bytes, at, tail) : -1;

        long ticks = form == Form.Colons ? ReadColons(bytes, ref at, tail) : form == Form.Count ? ReadCount(bytes, ref at, tail) : 0;
        return at == tail ? ticks : -1;
    }

    [MethodImpl(Jit.Inline)]
    private static long ReadColons(byte[] bytes, ref int at, int end)
    {
        int first = at;
        long hour = QuickNumber.ReadDigits(bytes, ref at, end);
        if (hour is < 0 or > 23 || at - first > 2 || !TrySixtieths(bytes, ref at, end, out long minute))
            return -1;
        long ticks = hour * Hour + minute * Minute;
        if (!TrySixtieths(bytes, ref at, end, out long second))
            return ticks;

        ticks += second * Second;
        if (at + 1 < end && bytes[at] == '.' && (uint)(bytes[at + 1] - '0') <= 9)
        {
            for (long place = Second / 10; ++at < end && (uint)(bytes[at] - '0') <= 9; place /= 10)
                ticks += (bytes[at] - '0') * place;
        }

        return ticks;
    }

    /// <summary>Moves past a colon and two digits under 60.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool TrySixtieths(byte[] bytes, ref int at, int end, out long count)
    {
        count = at + 2 < end && bytes[at] == ':' ? Pair(bytes, at + 1) : 60;
        at += count < 60 ? 3 : 0;
        return count < 60;
    }

    private static long ReadCompact(byte[] bytes, int at, int end)
    {
        long hour = Pair(bytes, at), minute = Pair(bytes, at + 2), second = end - at == 6 ? Pair(bytes, at + 4) : 0;
        return hour < 24 && minute < 60 && second < 60 ? hour * Hour + minute * Minute + second * Second : -1;
    }

    /// <summary>Two digits, or 100 for anything else.</summary>
    [MethodImpl(Jit.Inline)]
    private static int Pair(byte[] bytes, int at)
    {
        uint tens = (uint)(bytes[at] - '0'), ones = (uint)(bytes[at + 1] - '0');
        return tens <= 9 && ones <= 9 ? (int)(tens * 10 + ones) : 100;
    }

    /// <summary>A part may gain a digit, but 0012 is no hour.</summary>
    [MethodImpl(Jit.Inline)]
    private long ReadCount(byte[] bytes, ref int at, int end)
    {
        int first = at;
        long count = QuickNumber.ReadDigits(bytes, ref at, end);
        return count >= 0 && count < limit && at - first <= Math.Max(to, 2) ? count * unit : -1;
    }

    [MethodImpl(Jit.Inline)]
    private bool Matches(byte[] bytes, int at, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            if (bytes[at++] != model[i])
                return false;
        }

        return true;
    }

    private bool Set(Form found, int start, int end)
    {
        (form, from, to) = (found, start, end);
        return true;
    }
}
