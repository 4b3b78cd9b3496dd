using System.Runtime.CompilerServices;
using System.Text;
using Insolation.Data.Columns;
using Insolation.Grids;

namespace Insolation.Data.Export;

/// <summary>The cells of one grid as lines of UTF-8. What many lines share is spelled out once. Threads can share it.</summary>
internal sealed class CsvLines
{
    private readonly byte[] start, middle, end;
    private readonly Column latitudes;
    private readonly Column? longitudes;
    private readonly Array when;
    private readonly double[]? solarTimes;
    private readonly double[][] values;

    internal CsvLines(SolarGrid grid, double[][] values)
    {
        // A spreadsheet would take the zone +05:45 for a formula, and UTC+05:45 reads back as the same.
        string? zone = grid.TimeZone is { Length: 6 } offset && offset[0] is '+' or '-' && offset[3] == ':' ? "UTC" + offset : grid.TimeZone;
        start = Encoding.UTF8.GetBytes(Field(grid.Name) + ",");
        middle = Encoding.UTF8.GetBytes($",{Field(grid.Altitude)},{Field(zone)},");
        end = Encoding.UTF8.GetBytes($",{Field(grid.Orbit)},{Field(grid.Kyear)}{Environment.NewLine}");
        latitudes = new(Numbers(grid, "Latitude")!);
        longitudes = Numbers(grid, "Longitude") is { } east ? new(east) : null;
        (when, solarTimes, this.values) = (grid.Dimensions[0].Values, Numbers(grid, "SolarTime"), values);
        LongestLine = start.Length + middle.Length + end.Length + (values.Length + 4) * Digits.Room;
    }

    /// <summary>The room that a line needs.</summary>
    internal int LongestLine { get; }

    internal static string Header(SolarGrid grid, Quantity[] quantities)
    {
        IEnumerable<string> names = grid.Axes.TakeWhile(axis => axis != "Latitude").Concat(quantities.Select(quantity => quantity.Name));
        return $"Name,Latitude,Longitude,Altitude,TimeZone,{string.Join(",", names.Select(Field))},Orbit,Kyear{Environment.NewLine}";
    }

    /// <summary>Fills a buffer with the lines of some cells, and returns their length.</summary>
    [MethodImpl(Jit.Hot)]
    internal int Write(int first, int count, byte[] buffer)
    {
        int across = longitudes?.Length ?? 1, down = latitudes.Length;
        int j = first % across, i = first / across % down, moment = first / across / down, at = 0, whenStart = 0, whenLength = 0;
        for (int cell = first; cell < first + count; cell++)
        {
            at = latitudes.Write(i, buffer, Copy(start, 0, start.Length, buffer, at));
            buffer[at++] = (byte)',';
            at = Copy(middle, 0, middle.Length, buffer, longitudes?.Write(j, buffer, at) ?? at);
            if (whenLength == 0)
                (whenStart, whenLength) = (at, WriteMoment(moment, buffer, at) - at);
            else
                Copy(buffer, whenStart, whenLength, buffer, at);
            at += whenLength;

            foreach (double[] property in values)
            {
                buffer[at++] = (byte)',';
                if (!double.IsNaN(property[cell]))
                    at = Digits.Write(property[cell], buffer, at);
            }

            at = Copy(end, 0, end.Length, buffer, at);
            if (++j == across)
                (j, i) = (0, i + 1);
            if (i == down)
                (i, moment, whenLength) = (0, moment + 1, 0);
        }

        return at;
    }

    private static double[]? Numbers(SolarGrid grid, string name) => (double[]?)Array.Find(grid.Dimensions, axis => axis.Name == name)?.Values;

    private static string Field(double? number)
    {
        byte[] text = new byte[Digits.Room];
        return number is { } value ? Encoding.ASCII.GetString(text, 0, Digits.Write(value, text, 0)) : "";
    }

    /// <summary>Text, in quotes unless it is one plain word. An apostrophe goes before what a spreadsheet would run as a formula.</summary>
    private static string Field(string? text)
    {
        if (text is null || text.All(c => char.IsLetter(c) || c is '/' or '_'))
            return text ?? "";
        bool isFormula = text[0] is '\t' or '\r' or '\n' || text.TrimStart().FirstOrDefault() is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠';
        return (isFormula ? "\"'" : "\"") + text.Replace("\"", "\"\"") + "\"";
    }

    [MethodImpl(Jit.Inline)]
    private static int Copy(byte[] source, int from, int length, byte[] buffer, int at)
    {
#if NET
        source.AsSpan(from, length).CopyTo(buffer.AsSpan(at));
#else
        Buffer.BlockCopy(source, from, buffer, at, length);
#endif
        return at + length;
    }

    [MethodImpl(Jit.Inline)]
    private int WriteMoment(int moment, byte[] buffer, int at)
    {
        int index = solarTimes is null ? moment : moment / solarTimes.Length;
        at = when is DateTimeOffset[] times ? Digits.Write(times[index], buffer, at)
            : when is DateTime[] dates ? Digits.Write(dates[index], buffer, at)
            : Digits.Write(((double[])when)[index], buffer, at);
        if (solarTimes is null)
            return at;
        buffer[at] = (byte)',';
        return Digits.Write(solarTimes[moment % solarTimes.Length], buffer, at + 1);
    }

    /// <summary>An axis of numbers, with the text of all but the tail of a very long one.</summary>
    private sealed class Column
    {
        private const int MostKept = 1 << 16;

        private readonly double[] numbers;
        private readonly byte[] text;
        private readonly int[] starts;

        internal Column(double[] numbers)
        {
            int kept = Math.Min(numbers.Length, MostKept);
            (this.numbers, text, starts) = (numbers, new byte[kept * Digits.Room], new int[kept + 1]);
            for (int i = 0; i < kept; i++)
                starts[i + 1] = Digits.Write(numbers[i], text, starts[i]);
        }

        internal int Length => numbers.Length;

        [MethodImpl(Jit.Inline)]
        internal int Write(int index, byte[] buffer, int at) =>
            index < MostKept ? Copy(text, starts[index], starts[index + 1] - starts[index], buffer, at) : Digits.Write(numbers[index], buffer, at);
    }
}
