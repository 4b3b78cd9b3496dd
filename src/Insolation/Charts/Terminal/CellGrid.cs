using System.Text;
using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>The characters within a plot's axes, each with its colour.</summary>
internal sealed class CellGrid(int columns, int rows)
{
    private const char Braille = '\u2800';

    private readonly (char Letter, string? Code)[,] cells = new (char, string?)[columns, rows];

    internal void Put(int column, int row, char letter, string? code) => cells[column, row] = (letter, code);

    /// <summary>Draws a curve with a symbol in each cell, or without one in braille, whose cells have two by four dots.</summary>
    internal void Draw(Curve curve, Scale x, Scale y, char? symbol, string code)
    {
        (int wide, int high) = symbol is null ? (2 * columns, 4 * rows) : (columns, rows);
        curve = curve.Thinned(x, wide);
        for (int i = 0; i < curve.X.Length; i++)
        {
            int from = i > 0 && curve.Stroke != Stroke.Dots && !double.IsNaN(curve.Y[i - 1]) ? i - 1 : i;
            double left = Place(x, curve.X[from], wide), right = Place(x, curve.X[i], wide), start = Place(y, curve.Y[from], high), end = Place(y, curve.Y[i], high);
            double steps = Math.Ceiling(Math.Max(Math.Max(right - left, Math.Abs(end - start)), 1));
            for (int step = 0; step <= steps; step++)
                Dot((int)Math.Round(left + (right - left) * step / steps), high - 1 - (int)Math.Round(start + (end - start) * step / steps), symbol, code);
        }
    }

    /// <summary>A row as text, with one escape sequence for each run of a colour.</summary>
    internal string Row(int row, TerminalStyle style)
    {
        var line = new StringBuilder();
        for (int first = 0, next; first < columns; first = next)
        {
            for (next = first + 1; next < columns && cells[next, row].Code == cells[first, row].Code;)
                next++;
            line.Append(style.Paint(new([.. Enumerable.Range(first, next - first).Select(i => cells[i, row].Letter is '\0' ? ' ' : cells[i, row].Letter)]), cells[first, row].Code));
        }

        return line.ToString();
    }

    /// <summary>Where a value lies among some dots or cells, counted from 0.</summary>
    internal static double Place(Scale scale, double value, int count) => Math.Max(0, Math.Min(count - 1, scale.Fraction(value) * count - 0.5));

    private void Dot(int across, int down, char? symbol, string code)
    {
        if (symbol is { } letter)
        {
            Put(across, down, letter, code);
            return;
        }

        int bit = down % 4 == 3 ? 6 + across % 2 : down % 4 + 3 * (across % 2);
        Put(across / 2, down / 4, (char)(Braille | cells[across / 2, down / 4].Letter | (1 << bit)), code);
    }
}
