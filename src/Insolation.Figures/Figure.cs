namespace Insolation.Figures;

/// <summary>A chart with every choice made, ready to be drawn at any size.</summary>
public abstract record Figure
{
    private protected Figure()
    {
    }

    internal string Title { get; init; } = "";

    /// <summary>What all of the data have in common, such as the place and the date.</summary>
    internal string Subtitle { get; init; } = "";

    /// <summary>Whether it stands in a page that heads and explains it. Its title is then for screen readers alone.</summary>
    internal bool IsBare { get; init; }

    /// <summary>One curve for each entry of the legend, which a lone curve does without.</summary>
    internal virtual Curve[] Legend => [];
}

/// <summary>Curves in panels that stand one above the other and share a horizontal axis.</summary>
internal sealed record LineFigure(Scale X, Panel[] Panels) : Figure
{
    internal override Curve[] Legend => [.. SharingPanels.GroupBy(curve => curve.Name).Select(same => same.First())];

    private IEnumerable<Curve> SharingPanels => Panels.Where(panel => panel.Curves.Length > 1).SelectMany(panel => panel.Curves);
}

/// <summary>Curves of one unit. Those that are differences are read against a line at zero.</summary>
internal sealed record Panel(Scale Y, Curve[] Curves, Mark? Peak = null, bool HasZeroLine = false);

/// <summary>A point with some text beside it, in the style of the curve on which it lies.</summary>
internal sealed record Mark(double X, double Y, string Text, int Style);
