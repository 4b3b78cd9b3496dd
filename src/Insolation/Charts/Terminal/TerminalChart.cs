using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>Draws a figure as lines of text, no wider and no more than a size allows.</summary>
internal sealed class TerminalChart(TerminalStyle style, int width, int height)
{
    private const string Symbols = "*o+x#@%&=ABCDEFGHJKLMNPQ", Ramp = ".:-=+*#%@", Shades = "·░▒▓█", Bold = "1", Faint = "2";
    private const int LeastRows = 2, AxisLines = 3;

    private readonly List<string> lines = [];

    internal List<string> Draw(Figure figure)
    {
        lines.Add(style.Paint(style.Fit(figure.Title, width), Bold));
        if (figure.Subtitle.Length > 0)
            lines.Add(style.Paint(style.Fit(figure.Subtitle, width), Faint));
        if (figure is LineFigure curves)
            DrawCurves(curves);
        else
            DrawSurface((SurfaceFigure)figure);
        return lines.ConvertAll(line => line.TrimEnd(' '));
    }

    private void DrawCurves(LineFigure figure)
    {
        // Braille is finer, but only colour could tell two lines of it apart.
        int most = figure.Panels.Max(panel => panel.Curves.Length);
        bool braille = style.Unicode && (most == 1 || (style.Colour && most <= TerminalStyle.LineColourCount));
        Flow(figure.Legend.Select(curve => (braille ? "──" : $"{SymbolOf(curve)}", (string?)CodeOf(curve), curve.Name)));

        int rows = RowsFor(figure.Panels.Length), margin = figure.Panels.Max(panel => MarginFor(panel.Y, rows)), columns = ColumnsBeside(margin);
        foreach (Panel panel in figure.Panels)
        {
            var cells = new CellGrid(columns, rows);
            foreach (Curve curve in Enumerable.Reverse(panel.Curves))
                cells.Draw(curve, figure.X, panel.Y, braille ? null : SymbolOf(curve), CodeOf(curve));
            AddPlot(Words.List([panel.Y.Title, panel.Peak?.Text ?? ""], " · "), panel.Y, cells, rows, margin);
        }

        AddAxis(figure.X, margin, columns);

        static char SymbolOf(Curve curve) => curve.Stroke == Stroke.Reference ? '.' : Symbols[curve.Style % Symbols.Length];

        static string CodeOf(Curve curve) => curve.Stroke == Stroke.Reference ? Faint : TerminalStyle.LineColour(curve.Style);
    }

    private void DrawSurface(SurfaceFigure figure)
    {
        // Without colour there are fewer shades than bands, so several bands share one.
        string shades = style.Unicode ? Shades : Ramp;
        int each = style.Colour ? 1 : (figure.BandCount + shades.Length - 1) / shades.Length, count = (figure.BandCount + each - 1) / each;
        Flow(
        [
            .. figure.Darkness is null ? [] : new[] { (style.Colour ? "  " : "[ ]", Ground(-1), figure.DarkName) },
            .. Enumerable.Range(0, count).Where(shade => count <= 9 || shade % 2 == 0).Select(shade => shade * each)
                .Select(band => (new string(Shade(band), 2), Ground(band), style.Colour ? figure.Levels[band].Label : figure.Levels[band].Label + "+")),
        ]);

        int rows = RowsFor(1), margin = MarginFor(figure.Y, rows), columns = ColumnsBeside(margin);
        var cells = new CellGrid(columns, rows);
        for (int column = 0; column < columns; column++)
        {
            for (int row = 0; row < rows; row++)
            {
                // An upper half block in two colours gives twice as many rows.
                if (style is { Unicode: true, Colour: true })
                    cells.Put(column, row, '▀', $"38{style.Code(ColourOf(BandAt(column, row + 0.25)))};{Ground(BandAt(column, row + 0.75))}");
                else
                    cells.Put(column, row, Shade(BandAt(column, row + 0.5)), Ground(BandAt(column, row + 0.5)));
            }
        }

        AddPlot($"{figure.Quantity} by {Words.Lower(figure.Y.Title)}", figure.Y, cells, rows, margin);
        AddAxis(figure.X, margin, columns);

        int BandAt(int column, double down)
        {
            double x = figure.X.Low + (figure.X.High - figure.X.Low) * (column + 0.5) / columns, y = figure.Y.High - (figure.Y.High - figure.Y.Low) * down / rows;
            return figure.Darkness is { } darkness && figure.Sample(darkness, x, y) > 0 ? -1 : figure.BandOf(figure.Sample(figure.Values, x, y));
        }

        char Shade(int band) => band < 0 || style.Colour ? ' ' : shades[band / each * (shades.Length - 1) / Math.Max(1, count - 1)];

        int ColourOf(int band) => band < 0 ? Palette.Night : figure.ColourOf(band);

        string? Ground(int band) => style.Colour ? "48" + style.Code(ColourOf(band)) : null;
    }

    /// <summary>Adds a legend, on as many lines as it needs.</summary>
    private void Flow(IEnumerable<(string Swatch, string? Code, string Name)> entries)
    {
        int used = width;
        foreach ((string swatch, string? code, string name) in entries)
        {
            string text = " " + style.Fit(name, width - swatch.Length - 1), entry = style.Paint(swatch, code) + text;
            int length = swatch.Length + TerminalStyle.WidthOf(text);
            if (used + 2 + length > width)
            {
                lines.Add(entry);
                used = length;
            }
            else
            {
                lines[lines.Count - 1] += "  " + entry;
                used += 2 + length;
            }
        }
    }

    private int RowsFor(int panels) => (height - lines.Count - AxisLines) / panels - 1 is >= LeastRows and int rows ? rows
        : throw ChartPlan.Misfit($"The chart needs {lines.Count + AxisLines + panels * (LeastRows + 1)} lines or more, and has {height}. Give a greater -Height or -Width, or draw less.");

    private int ColumnsBeside(int margin) => width - margin - 1 is >= 5 and int columns ? columns
        : throw ChartPlan.Misfit($"The chart needs {margin + 6} columns or more, and has {width}. Give a greater -Width.");

    private static Tick[] TicksUp(Scale y, int rows) => y.Ticks(rows, _ => rows < 8 ? 1.5 : 2.2);

    private int MarginFor(Scale y, int rows) => 1 + TicksUp(y, rows).Select(tick => style.Fit(tick.Label).Length).DefaultIfEmpty().Max();

    private void AddPlot(string caption, Scale y, CellGrid cells, int rows, int margin)
    {
        lines.Add(style.Fit(caption, width));
        ILookup<int, string> labels = TicksUp(y, rows).ToLookup(tick => rows - 1 - (int)Math.Round(CellGrid.Place(y, tick.LabelAt, rows)), tick => style.Fit(tick.Label));
        for (int row = 0; row < rows; row++)
        {
            string rule = labels.Contains(row) ? (style.Unicode ? "┤" : "+") : style.Unicode ? "│" : "|";
            lines.Add((labels[row].FirstOrDefault() + " ").PadLeft(margin) + style.Paint(rule, Faint) + cells.Row(row, style));
        }
    }

    private void AddAxis(Scale x, int margin, int columns)
    {
        char[] rule = [.. Enumerable.Repeat(style.Unicode ? '─' : '-', columns)];
        string labels = "";
        foreach (Tick tick in x.Ticks(columns, label => style.Fit(label).Length + (char.IsLetter(label[0]) ? 1 : 3)))
        {
            if (x.Holds(tick.At))
                rule[(int)Math.Round(CellGrid.Place(x, tick.At, columns))] = style.Unicode ? '┬' : '+';
            string label = style.Fit(tick.Label);
            int start = Math.Min(width - label.Length, margin + 1 + (int)Math.Round(CellGrid.Place(x, tick.LabelAt, columns)) - label.Length / 2);
            if (x.Holds(tick.LabelAt) && start > labels.Length)
                labels = labels.PadRight(start) + label;
        }

        string title = style.Fit(x.Title, columns);
        lines.AddRange([new string(' ', margin) + style.Paint((style.Unicode ? "└" : "+") + new string(rule), Faint), labels, title.PadLeft(margin + 1 + (columns + title.Length) / 2)]);
    }
}
