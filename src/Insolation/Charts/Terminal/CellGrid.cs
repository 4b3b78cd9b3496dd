using System.Text;
using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>The characters within a plot's axes, each with its colour.</summary>
internal sealed class CellGrid(int columns, int rows)
{
    private const char Braille = '\u2800';

    private readonly (char Letter, string? Code)[,] cells = new (char, string?)[columns, rows];

    internal int Columns => columns;

    internal int Rows => rows;

    /// <summary>The cell, of some along an axis, in which a value lies.</summary>
    internal static int CellOf(Scale scale, double value, int count) => (int)Math.Round(Place(scale, value, count));

    internal void Set(int column, int row, char letter, string? code) => cells[column, row] = (letter, code);

    internal void DrawWithSymbol(Curve curve, Scale x, Scale y, char symbol, string code)
    {
        foreach ((int column, int row) in Trace(curve, x, y, columns, rows))
            Set(column, row, symbol, code);
    }

    /// <summary>A braille cell has two by four dots.</summary>
    internal void DrawWithBraille(Curve curve, Scale x, Scale y, string code)
    {
        foreach ((int across, int down) in Trace(curve, x, y, 2 * columns, 4 * rows))
        {
            int bit = down % 4 == 3 ? 6 + across % 2 : down % 4 + 3 * (across % 2);
            (int column, int row) = (across / 2, down / 4);
            Set(column, row, (char)(Braille | cells[column, row].Letter | (1 << bit)), code);
        }
    }

    /// <summary>A row as text, with one escape sequence for each stretch of a colour.</summary>
    internal string RowText(int row, TerminalStyle style)
    {
        var line = new StringBuilder();
        for (int column = 0; column < columns;)
        {
            string? code = cells[column, row].Code;
            var stretch = new StringBuilder();
            for (; column < columns && cells[column, row].Code == code; column++)
                stretch.Append(cells[column, row].Letter is '\0' ? ' ' : cells[column, row].Letter);
            line.Append(style.Paint(stretch.ToString(), code));
        }

        return line.ToString();
    }

    /// <summary>Where a value lies among some dots or cells, counted from 0.</summary>
    private static double Place(Scale scale, double value, int count) =>
        Math.Max(0, Math.Min(count - 1, scale.Fraction(value) * count - 0.5));

    /// <summary>The dots that a curve passes through, counted from the top left.</summary>
    private static IEnumerable<(int Across, int Down)> Trace(Curve full, Scale x, Scale y, int width, int height)
    {
        Curve curve = full.Thinned(x, width);
        for (int i = 0; i < curve.X.Length; i++)
        {
            if (double.IsNaN(curve.Y[i]))
                continue;
            int from = i > 0 && curve.Stroke != Stroke.Dots && !double.IsNaN(curve.Y[i - 1]) ? i - 1 : i;
            double left = Place(x, curve.X[from], width), run = Place(x, curve.X[i], width) - left;
            double start = Place(y, curve.Y[from], height), rise = Place(y, curve.Y[i], height) - start;
            double steps = Math.Ceiling(Math.Max(Math.Max(Math.Abs(run), Math.Abs(rise)), 1));
            for (int step = 0; step <= steps; step++)
                yield return ((int)Math.Round(left + run * step / steps), height - 1 - (int)Math.Round(start + rise * step / steps));
        }
    }
}
