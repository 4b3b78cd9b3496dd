using System.Runtime.CompilerServices;
using System.Text;
using Insolation.Data.Columns;
using Insolation.Grids;

namespace Insolation.Data.Export;

/// <summary>The cells of one grid as lines of UTF-8. What many lines share is spelled out once. Threads can share it.</summary>
internal sealed class CsvLines
{
    private readonly byte[] start, middle, end;
    private readonly Column? latitudes, longitudes;
    private readonly CsvMoments moments;
    private readonly double[][] values;

    /// <summary>The cells of each combination of the axes after the longitude, or one empty text where there are none.</summary>
    private readonly byte[][] surfaces;

    internal CsvLines(SolarGrid grid, double[][] values)
    {
        // A spreadsheet would take the zone +05:45 for a formula, and UTC+05:45 reads back as the same.
        bool isOffset = grid.TimeZone is { Length: 6 } offset && offset[0] is '+' or '-' && offset[3] == ':';
        string? zone = isOffset ? "UTC" + grid.TimeZone : grid.TimeZone;
        string calendar = CsvMoments.CalendarOf(grid) is { } chosen ? "," + Field(chosen.Name) : "";
        start = Encoding.UTF8.GetBytes(Field(grid.Name) + ",");
        middle = Encoding.UTF8.GetBytes($",{Field(grid.Altitude)},{Field(zone)}");
        end = Encoding.UTF8.GetBytes($",{Field(grid.Orbit)},{Field(grid.Kyear)}{calendar}{Environment.NewLine}");
        latitudes = Numbers(grid, "Latitude") is { } north ? new(north) : null;
        longitudes = Numbers(grid, "Longitude") is { } east ? new(east) : null;
        (moments, surfaces, this.values) = (new(grid), SurfacesOf(grid), values);
        LongestLine = start.Length + middle.Length + end.Length + (values.Length + 10) * Digits.Room;
    }

    /// <summary>The room that a line needs.</summary>
    internal int LongestLine { get; }

    internal static string Header(SolarGrid grid, Quantity[] quantities)
    {
        IEnumerable<string> surfaceNames = grid.Dimensions.Where(axis => axis.IsOfSurface).Select(axis => axis.Name);
        IEnumerable<string> names = CsvMoments.NamesOf(grid).Concat(surfaceNames).Concat(quantities.Select(quantity => quantity.Name));
        string calendar = CsvMoments.CalendarOf(grid) is null ? "" : ",Calendar";
        string own = string.Join(",", names.Select(Field));
        return $"Name,Latitude,Longitude,Altitude,TimeZone,{own},Orbit,Kyear{calendar}{Environment.NewLine}";
    }

    /// <summary>Fills a buffer with the lines of some cells, and returns their length.</summary>
    [MethodImpl(Jit.Hot)]
    internal int Write(int first, int count, byte[] buffer)
    {
        int across = longitudes?.Length ?? 1, down = latitudes?.Length ?? 1;
        int site = Math.DivRem(first, surfaces.Length, out int surface);
        int j = site % across, i = site / across % down, moment = site / across / down;
        int at = 0, whenStart = 0, whenLength = -1;
        for (int cell = first; cell < first + count; cell++)
        {
            at = WriteSite(i, j, buffer, at);
            if (whenLength < 0)
                (whenStart, whenLength) = (at, moments.Write(moment, buffer, at) - at);
            else
                Copy(buffer, whenStart, whenLength, buffer, at);
            at = Copy(surfaces[surface], 0, surfaces[surface].Length, buffer, at + whenLength);
            at = WriteValues(cell, buffer, at);

            if (++surface == surfaces.Length)
                (surface, j) = (0, j + 1);
            if (j == across)
                (j, i) = (0, i + 1);
            if (i == down)
                (i, moment, whenLength) = (0, moment + 1, -1);
        }

        return at;
    }

    private static byte[][] SurfacesOf(SolarGrid grid)
    {
        IEnumerable<string> cells = [""];
        foreach (GridAxis axis in grid.Dimensions.Where(axis => axis.IsOfSurface))
            cells = cells.SelectMany(before => ((double[])axis.Values).Select(value => before + "," + Field(value)));
        return [.. cells.Select(Encoding.UTF8.GetBytes)];
    }

    private static double[]? Numbers(SolarGrid grid, string name) => (double[]?)grid.Find(name)?.Values;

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
        bool isFormula = text[0] is '\t' or '\r' or '\n'
            || text.TrimStart().FirstOrDefault() is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠';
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
    private int WriteSite(int latitude, int longitude, byte[] buffer, int at)
    {
        at = Copy(start, 0, start.Length, buffer, at);
        at = latitudes?.Write(latitude, buffer, at) ?? at;
        buffer[at++] = (byte)',';
        at = longitudes?.Write(longitude, buffer, at) ?? at;
        return Copy(middle, 0, middle.Length, buffer, at);
    }

    [MethodImpl(Jit.Inline)]
    private int WriteValues(int cell, byte[] buffer, int at)
    {
        foreach (double[] property in values)
        {
            buffer[at++] = (byte)',';
            if (!double.IsNaN(property[cell]))
                at = Digits.Write(property[cell], buffer, at);
        }

        return Copy(end, 0, end.Length, buffer, at);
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
        internal int Write(int index, byte[] buffer, int at) => index < MostKept
            ? Copy(text, starts[index], starts[index + 1] - starts[index], buffer, at)
            : Digits.Write(numbers[index], buffer, at);
    }
}
