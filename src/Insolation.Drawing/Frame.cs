using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Insolation.Drawing;

/// <summary>A plot with a horizontal axis and one or more vertical ones, stacked from the top.</summary>
internal sealed class Frame
{
    private const double Below = 66, BesideLabels = 34, BetweenPanels = 22;

    private readonly Canvas canvas;

    /// <param name="canvas">Where it is drawn.</param>
    /// <param name="x">The horizontal axis.</param>
    /// <param name="ys">The vertical axes.</param>
    /// <param name="top">The room that is taken above.</param>
    /// <param name="right">The room to leave at the right.</param>
    /// <param name="trueShape">Whether a unit has the same length on both axes.</param>
    internal Frame(Canvas canvas, Scale x, Scale[] ys, double top, double right, bool trueShape = false)
    {
        this.canvas = canvas;
        double height = Math.Max(canvas.Height - top - Below, 30 * ys.Length);
        double labels = ys.SelectMany(y => TicksUp(y, height / ys.Length)).Select(tick => canvas.Measure(tick.Label, Ink.LabelSize)).DefaultIfEmpty().Max();
        double left = Math.Round(Ink.Margin + BesideLabels + labels), width = Math.Max(canvas.Width - left - right, 30);
        double shape = trueShape ? Math.Max(0.4, Math.Min(4, (x.High - x.Low) / (ys[0].High - ys[0].Low))) : width / height;
        double wide = Math.Round(Math.Min(width, height * shape)), high = Math.Round(Math.Min(height, width / shape));
        Area = new(left + Math.Round((width - wide) / 2), top + Math.Round((height - high) / 2), wide, high);

        Model.PlotMargins = new(Area.Left, Area.Top, canvas.Width - Area.Right, canvas.Height - Area.Bottom);
        Model.Axes.Add(new TickAxis(x, x.Ticks(wide, label => canvas.Measure(label, Ink.LabelSize) + (char.IsLetter(label[0]) ? 8 : 26)))
        {
            Position = AxisPosition.Bottom,
            Title = Canvas.Literal(canvas.Fit(x.Title, Ink.TextSize, wide)),
        });

        double panel = (high - BetweenPanels * (ys.Length - 1)) / ys.Length;
        for (int i = 0; i < ys.Length; i++)
        {
            double end = 1 - i * (panel + BetweenPanels) / high, size = canvas.Measure(ys[i].Title, Ink.TextSize) > panel ? Ink.SmallSize : Ink.TextSize;
            Model.Axes.Add(new TickAxis(ys[i], TicksUp(ys[i], panel)) { Position = AxisPosition.Left, Key = Key(i), StartPosition = end - panel / high, EndPosition = end });

            // Titles stand in one line whatever the width of each panel's labels, which OxyPlot's would not.
            var middle = new ScreenPoint(Area.Left - labels - BesideLabels + 6, Area.Bottom - end * high + panel / 2);
            canvas.Write(middle, canvas.Fit(ys[i].Title, size, panel + BetweenPanels), size, Ink.Text, turn: -90);
        }
    }

    internal OxyRect Area { get; }

    internal PlotModel Model { get; } = new() { Padding = new(0), PlotAreaBorderThickness = new(0), TextColor = Ink.Text };

    /// <summary>The key of a panel's vertical axis.</summary>
    internal static string Key(int panel) => FormattableString.Invariant($"y{panel}");

    /// <summary>Where a point lies, once the plot is being drawn.</summary>
    internal ScreenPoint Place(double x, double y, int panel = 0) => Model.Axes[0].Transform(x, y, Model.Axes[panel + 1]);

    /// <summary>Draws the axes and the series, over whatever an action paints within the plot's area.</summary>
    internal void Draw(Action? background = null)
    {
        if (background is not null)
            Model.Annotations.Add(new Backdrop(background));
        ((IPlotModel)Model).Update(true);
        ((IPlotModel)Model).Render(canvas, new(0, 0, canvas.Width, canvas.Height));

        // OxyPlot would draw a fault's message in place of the chart.
        if (Model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException("The chart could not be drawn.", fault);
    }

    private static Tick[] TicksUp(Scale scale, double length) => scale.Ticks(length, _ => length < 200 ? 24 : 34);

    private sealed class TickAxis : LinearAxis
    {
        private readonly Scale scale;
        private readonly Tick[] ticks;

        internal TickAxis(Scale scale, Tick[] ticks)
        {
            (this.scale, this.ticks, Minimum, Maximum) = (scale, ticks, scale.Low, scale.High);
            (FontSize, TitleFontSize, AxisTitleDistance, ClipTitle, TextColor) = (Ink.LabelSize, Ink.TextSize, 10, false, Ink.Quiet);
            (AxislineStyle, AxislineColor, TicklineColor, MajorTickSize, TitleColor) = (LineStyle.Solid, Ink.Rule, Ink.Rule, 5, Ink.Text);
            (MajorGridlineStyle, MajorGridlineColor) = (LineStyle.Solid, Ink.Grid);
            LabelFormatter = value => Array.Find(ticks, tick => tick.LabelAt == value).Label ?? "";
        }

        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = [.. ticks.Select(tick => tick.LabelAt).Where(scale.Holds)];
            majorTickValues = [.. ticks.Select(tick => tick.At).Where(scale.Holds)];
            minorTickValues = [];
        }
    }

    private sealed class Backdrop(Action paint) : Annotation
    {
        public override void Render(IRenderContext rc) => paint();
    }
}
