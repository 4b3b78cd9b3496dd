using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>An entry of a legend: a sample of a line or a shade, the escape code of its colour, and what it stands for.</summary>
internal sealed record LegendEntry(string Swatch, string? Code, string Name);

/// <summary>The lines of a chart, from the top down: headings, a legend, plots and an axis.</summary>
internal sealed class TerminalPage(TerminalStyle style, int width, int height)
{
    private const int LeastRows = 2, LeastColumns = 5, AxisLines = 3;

    private readonly List<string> lines = [];

    /// <summary>The columns that the labels of the vertical axes take.</summary>
    private int margin;

    private int mostColumns = int.MaxValue;

    internal TerminalStyle Style => style;

    internal List<string> Lines => lines.ConvertAll(line => line.TrimEnd(' '));

    /// <summary>The width of the plot over its height, or null to fill the room.</summary>
    internal double? Proportions { get; init; }

    private int Columns => Math.Min(width - margin - 1, mostColumns);

    internal void AddHeading(string text, string code) => lines.Add(style.Paint(style.Fit(text, width), code));

    /// <summary>It takes as many lines as it needs.</summary>
    internal void AddLegend(IEnumerable<LegendEntry> entries)
    {
        int used = width;
        foreach ((string swatch, string? code, string name) in entries)
        {
            string text = " " + style.Fit(name, width - swatch.Length - 1);
            string entry = style.Paint(swatch, code) + text;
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

    /// <summary>Shares the room that is left among plots with these vertical axes, and returns an empty grid for each.</summary>
    internal CellGrid[] LayOut(params Scale[] ys)
    {
        int rows = (height - lines.Count - AxisLines) / ys.Length - 1;
        if (rows < LeastRows)
        {
            throw ChartError.DoesNotFit(
                $"The chart needs {lines.Count + AxisLines + ys.Length * (LeastRows + 1)} lines or more, and has {height}.",
                "Give a greater -Height or -Width, or draw less.");
        }

        margin = 1 + ys.SelectMany(y => VerticalTicks(y, rows)).Select(tick => style.Fit(tick.Label).Length).DefaultIfEmpty().Max();
        if (Columns < LeastColumns)
        {
            throw ChartError.DoesNotFit(
                $"The chart needs {margin + 1 + LeastColumns} columns or more, and has {width}.", "Give a greater -Width.");
        }

        // A character is about twice as high as it is wide.
        if (Proportions is { } shape)
        {
            mostColumns = (int)Math.Max(LeastColumns, Math.Min(Math.Round(2 * rows * shape), Columns));
            rows = (int)Math.Max(LeastRows, Math.Min(Math.Round(Columns / (2 * shape)), rows));
        }

        return Array.ConvertAll(ys, _ => new CellGrid(Columns, rows));
    }

    internal void AddPlot(string caption, Scale y, CellGrid cells)
    {
        lines.Add(style.Fit(caption, width));
        ILookup<int, string> labels = VerticalTicks(y, cells.Rows)
            .ToLookup(tick => cells.Rows - 1 - CellGrid.CellOf(y, tick.LabelAt, cells.Rows), tick => style.Fit(tick.Label));
        for (int row = 0; row < cells.Rows; row++)
        {
            char rule = labels.Contains(row) ? style.Glyph('┤', '+') : style.Glyph('│', '|');
            string label = (labels[row].FirstOrDefault() + " ").PadLeft(margin);
            lines.Add(label + style.Paint(rule.ToString(), TerminalStyle.Faint) + cells.RowText(row, style));
        }
    }

    internal void AddAxis(Scale x)
    {
        char[] rule = [.. Enumerable.Repeat(style.Glyph('─', '-'), Columns)];
        string labels = "";
        foreach (Tick tick in x.Ticks(Columns, label => style.Fit(label).Length + (char.IsLetter(label[0]) ? 1 : 3)))
        {
            if (x.Holds(tick.At))
                rule[CellGrid.CellOf(x, tick.At, Columns)] = style.Glyph('┬', '+');
            string label = style.Fit(tick.Label);
            int start = Math.Min(width - label.Length, margin + 1 + CellGrid.CellOf(x, tick.LabelAt, Columns) - label.Length / 2);
            if (x.Holds(tick.LabelAt) && start > labels.Length)
                labels = labels.PadRight(start) + label;
        }

        string title = style.Fit(x.Title, Columns);
        lines.Add(new string(' ', margin) + style.Paint(style.Glyph('└', '+') + new string(rule), TerminalStyle.Faint));
        lines.Add(labels);
        lines.Add(title.PadLeft(margin + 1 + (Columns + title.Length) / 2));
    }

    private static Tick[] VerticalTicks(Scale y, int rows) => y.Ticks(rows, _ => rows < 8 ? 1.5 : 2.2);
}
