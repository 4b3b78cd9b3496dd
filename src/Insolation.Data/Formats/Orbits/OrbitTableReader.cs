using System.Globalization;
using System.Text;
using Insolation.Data.Tables;
using Insolation.Orbits;

namespace Insolation.Data.Formats;

/// <summary>Reads one of the publishers' files: La2004's past or future, or Berger and Loutre's orbit91.</summary>
/// <remarks>
/// Line ends, byte-order marks, exponent letters and gzip may vary. The content may not: a file must start at the published
/// present, hold every row up to the published end, and be as smooth as an orbit is.
/// </remarks>
internal sealed class OrbitTableReader
{
    private const string NumberForm = "with decimal points and spaces between them";
    private const int MostHeadingLines = 100;

    /// <summary>Limits on fourth differences. In the published tables they reach 0.0013 and 0.007°.</summary>
    private const double RoughestEccentricity = 0.003, RoughestObliquity = 0.02;

    private static readonly char[] Blanks = [' ', '\t', '\u00A0', '\uFEFF', '\u001A'];
    private static readonly double[] FourthDifference = [1, -4, 6, -4, 1];

    private static readonly Layout[] Layouts =
    [
        new(OrbitalSolution.La2004, 4, new(0.016702, 23.439, 282.918),
            n => new(n[1], n[2] * LaneMath.DegreesPerRadian, n[3] * LaneMath.DegreesPerRadian + 180)),
        new(OrbitalSolution.BergerLoutre1991, 9, new(0.017236, 23.446, 281.37), n => new(n[1], n[3], n[2] + 180)),
    ];

    private readonly string name;
    private readonly List<OrbitRow> rows = [];
    private readonly SmoothElements[] latest = new SmoothElements[FourthDifference.Length];
    private Layout? layout;
    private int lineNumber, headingLines, lastWidth, direction = -1;

    private OrbitTableReader(string name) => this.name = name;

    private int End => direction < 0 ? layout!.Solution.First : layout!.Solution.Last;

    /// <param name="stream">The file's bytes. It must be able to seek.</param>
    /// <param name="name">The file, for messages.</param>
    /// <exception cref="InsolationException">It is not a whole and sound table.</exception>
    internal static OrbitTable Read(Stream stream, string name)
    {
        var reader = new OrbitTableReader(name);
        try
        {
            using var file = InputFile.Open(stream, name, _ => { });
            Encoding encoding = TextEncodings.Declared(InputFile.HeadOf(file.Stream), null) ?? Encoding.UTF8;
            using TextFile text = new(file.Stream, file.Progress) { Encoding = encoding };
            foreach (RowScanner line in text.Each(new(' '), int.MaxValue))
                reader.Take(line);
        }
        catch (Exception error) when (error is IOException or InsolationException { ErrorId: not ErrorIds.InvalidOrbitTable })
        {
            throw reader.Refuse($"cannot be read or unzipped ({error.Message.TrimEnd('.')})", error);
        }

        return reader.Finish();
    }

    private static bool TryNumber(string text, out double number) =>
        double.TryParse(
            text.Replace('D', 'E').Replace('d', 'E').Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && Math.Abs(number) < 1e9;

    private void Take(RowScanner line)
    {
        (lineNumber, int length, bool ended) = (line.Line, line.End - line.Start, line.Taken > line.End);
        if (length > RowScanner.LongestLine)
            throw Refuse($"has over {RowScanner.LongestLine >> 10} KB on line {lineNumber}");

        string[] cells = line.Encoding.GetString(line.Bytes, line.Start, length).Split(Blanks, StringSplitOptions.RemoveEmptyEntries);
        if (cells.Length == 0)
            return;
        if (layout is null && !Array.TrueForAll(cells, cell => TryNumber(cell, out _)))
        {
            if (++headingLines > MostHeadingLines)
                throw NotATable();
            return;
        }

        layout ??= Array.Find(Layouts, known => known.Columns == cells.Length) ?? throw NotATable();

        // What is left of a number that was cut is often still a number, so the last one must be as long as the one above it.
        int width = cells[cells.Length - 1].Length;
        if (!ended && (width < lastWidth || cells.Length < layout.Columns))
            throw Refuse($"is cut short in line {lineNumber}");
        if (cells.Length != layout.Columns)
            throw Refuse($"has {cells.Length} values on line {lineNumber}, where {layout.Solution.Name} has {layout.Columns}");
        lastWidth = width;

        double[] numbers = new double[cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            if (!TryNumber(cells[i], out numbers[i]))
                throw Refuse($"has {Printable.Quote(cells[i])} on line {lineNumber}, which is not a number of the table");
        }

        CheckTime(numbers[0]);
        Add(layout.Row(numbers));
    }

    private void CheckTime(double kyear)
    {
        if (rows.Count == 1 && kyear == 1 && layout!.Solution.Last > 0)
            direction = 1;
        if (rows.Count > Math.Abs(End))
            throw Refuse($"goes on at line {lineNumber}, after the last row of {layout!.Solution.Name} at Kyear {End}");
        if (kyear != rows.Count * direction)
        {
            const string Cause = "rows are missing, repeated or out of order";
            throw Refuse($"has Kyear {kyear} on line {lineNumber}, where {rows.Count * direction} belongs: {Cause}");
        }
    }

    private void Add(OrbitRow row)
    {
        OrbitRow present = layout!.Present;
        if (rows.Count == 0 && (Math.Abs(row.Eccentricity - present.Eccentricity) > 1e-6
            || Math.Abs(row.Obliquity - present.Obliquity) > 0.001 || Math.Abs(row.Perihelion - present.Perihelion) > 0.001))
        {
            throw Refuse($"has the layout of {layout.Solution.Name}, but line {lineNumber} is not that solution's present orbit");
        }

        Array.Copy(latest, 1, latest, 0, latest.Length - 1);
        latest[latest.Length - 1] = row.Smooth;
        rows.Add(row);

        SmoothElements roughness = default;
        for (int i = 0; rows.Count >= latest.Length && i < latest.Length; i++)
            roughness = roughness.Plus(FourthDifference[i], latest[i]);
        if (row.Eccentricity < 0 || roughness.Eccentricity > RoughestEccentricity || Math.Abs(roughness.Obliquity) > RoughestObliquity)
            throw Refuse($"is damaged at line {lineNumber} or just above it: the orbit jumps there");
    }

    private OrbitTable Finish()
    {
        if (layout is null)
            throw NotATable();
        if (rows.Count <= Math.Abs(End))
            throw Refuse($"is cut short: it ends at Kyear {(rows.Count - 1) * direction}, and {layout.Solution.Name} goes on to {End}");
        if (direction < 0)
            rows.Reverse();
        return new(layout.Solution, Math.Min(End, 0), [.. rows]);
    }

    private InsolationException NotATable() =>
        Refuse($"is not an orbital table: La2004 has rows of 4 numbers and BergerLoutre1991 of 9, {NumberForm}");

    private InsolationException Refuse(FormattableString reason, Exception? cause = null) => InsolationException.Of(
        ErrorIds.InvalidOrbitTable, $"'{name}' {reason}. Use the publisher's file as it is; Install-OrbitalSolution fetches it.", cause);

    /// <param name="Solution">Whose files look like this.</param>
    /// <param name="Columns">The numbers in a row, of which the first is the time.</param>
    /// <param name="Present">The first row, rounded. It tells the solution from others that are printed the same way.</param>
    /// <param name="Row">Converts a row's numbers. Both publishers give ϖ less half a turn.</param>
    private sealed record Layout(OrbitalSolution Solution, int Columns, OrbitRow Present, Func<double[], OrbitRow> Row);
}
