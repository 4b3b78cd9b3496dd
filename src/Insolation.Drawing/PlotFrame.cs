using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Insolation.Drawing;

/// <summary>A plot with a horizontal axis and one or more vertical ones, stacked from the top.</summary>
internal sealed class PlotFrame
{
    private const double RoomBelow = 66, BesideLabels = 34, BetweenPanels = 22, LeastSize = 30;

    private readonly Canvas canvas;

    /// <param name="canvas">Where it is drawn.</param>
    /// <param name="x">The horizontal axis.</param>
    /// <param name="ys">The vertical axes.</param>
    /// <param name="top">The room that is taken above.</param>
    /// <param name="right">The room to leave at the right.</param>
    /// <param name="aspectRatio">Width over height, or null to fill the room.</param>
    internal PlotFrame(Canvas canvas, Scale x, Scale[] ys, double top, double right, double? aspectRatio = null)
    {
        this.canvas = canvas;
        double height = Math.Max(canvas.Height - top - RoomBelow, LeastSize * ys.Length);
        IEnumerable<Tick> ticks = ys.SelectMany(y => VerticalTicks(y, height / ys.Length));
        double labelWidth = ticks.Select(tick => canvas.Measure(tick.Label, Theme.LabelSize)).DefaultIfEmpty().Max();
        double left = Math.Round(Theme.Margin + BesideLabels + labelWidth);
        double width = Math.Max(canvas.Width - left - right, LeastSize);

        Area = CentreIn(new(left, top, width, height), aspectRatio ?? width / height);
        Model.PlotMargins = new(Area.Left, Area.Top, canvas.Width - Area.Right, canvas.Height - Area.Bottom);
        AddHorizontalAxis(x);
        AddVerticalAxes(ys, labelWidth);
    }

    internal OxyRect Area { get; }

    internal PlotModel Model { get; } = new() { Padding = new(0), PlotAreaBorderThickness = new(0), TextColor = Theme.Text };

    /// <summary>The key of a panel's vertical axis.</summary>
    internal static string Key(int panel) => FormattableString.Invariant($"y{panel}");

    /// <summary>Where a point lies, once the plot is being drawn.</summary>
    internal ScreenPoint Place(double x, double y, int panel = 0) => Model.Axes[0].Transform(x, y, Model.Axes[panel + 1]);

    /// <summary>The point that lies at a place in the first panel.</summary>
    internal DataPoint PointAt(ScreenPoint place) => Axis.InverseTransform(place, Model.Axes[0], Model.Axes[1]);

    internal void HideGridlines()
    {
        foreach (Axis axis in Model.Axes)
            axis.MajorGridlineStyle = LineStyle.None;
    }

    internal void HideVerticalGridlines() => Model.Axes[0].MajorGridlineStyle = LineStyle.None;

    internal void DrawZeroLine(int panel)
    {
        double y = Model.Axes[panel + 1].Transform(0);
        canvas.Line([new(Area.Left, y), new(Area.Right, y)], Theme.Quiet, 1);
    }

    /// <summary>Draws the axes and the series, with whatever an action paints within the plot's area.</summary>
    internal void Draw(Action? paint = null)
    {
        if (paint is not null)
            Model.Annotations.Add(new PaintedLayer(paint));
        ((IPlotModel)Model).Update(true);
        ((IPlotModel)Model).Render(canvas, new(0, 0, canvas.Width, canvas.Height));

        // OxyPlot would draw a fault's message in place of the chart.
        if (Model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException("The chart could not be drawn.", fault);
    }

    private static OxyRect CentreIn(OxyRect room, double aspectRatio)
    {
        double width = Math.Round(Math.Min(room.Width, room.Height * aspectRatio));
        double height = Math.Round(Math.Min(room.Height, room.Width / aspectRatio));
        return new(room.Left + Math.Round((room.Width - width) / 2), room.Top + Math.Round((room.Height - height) / 2), width, height);
    }

    private static Tick[] VerticalTicks(Scale scale, double length) => scale.Ticks(length, _ => length < 200 ? 24 : 34);

    private void AddHorizontalAxis(Scale x)
    {
        Tick[] ticks = x.Ticks(Area.Width, label => canvas.Measure(label, Theme.LabelSize) + (char.IsLetter(label[0]) ? 8 : 26));
        Model.Axes.Add(new TickAxis(x, ticks)
        {
            Position = AxisPosition.Bottom,
            Title = Canvas.Literal(canvas.Fit(x.Title, Theme.TextSize, Area.Width)),
        });
    }

    private void AddVerticalAxes(Scale[] ys, double labelWidth)
    {
        double panelHeight = (Area.Height - BetweenPanels * (ys.Length - 1)) / ys.Length;
        for (int i = 0; i < ys.Length; i++)
        {
            double end = 1 - i * (panelHeight + BetweenPanels) / Area.Height;
            Model.Axes.Add(new TickAxis(ys[i], VerticalTicks(ys[i], panelHeight))
            {
                Position = AxisPosition.Left,
                Key = Key(i),
                StartPosition = end - panelHeight / Area.Height,
                EndPosition = end,
            });

            // Titles stand in one line whatever the width of each panel's labels, which OxyPlot's would not.
            double size = canvas.Measure(ys[i].Title, Theme.TextSize) > panelHeight ? Theme.SmallSize : Theme.TextSize;
            var middle = new ScreenPoint(Area.Left - labelWidth - BesideLabels + 6, Area.Bottom - end * Area.Height + panelHeight / 2);
            canvas.Write(middle, canvas.Fit(ys[i].Title, size, panelHeight + BetweenPanels), size, Theme.Text, rotation: -90);
        }
    }

    private sealed class TickAxis : LinearAxis
    {
        private readonly Scale scale;
        private readonly Tick[] ticks;

        internal TickAxis(Scale scale, Tick[] ticks)
        {
            (this.scale, this.ticks) = (scale, ticks);
            (Minimum, Maximum) = (scale.Low, scale.High);
            (FontSize, TextColor) = (Theme.LabelSize, Theme.Quiet);
            (TitleFontSize, TitleColor) = (Theme.TextSize, Theme.Text);
            (AxislineStyle, AxislineColor) = (LineStyle.Solid, Theme.Rule);
            (MajorTickSize, TicklineColor) = (5, Theme.Rule);
            (MajorGridlineStyle, MajorGridlineColor) = (LineStyle.Solid, Theme.Grid);
            AxisTitleDistance = 10;
            ClipTitle = false;
            LabelFormatter = value => Canvas.Literal(Array.Find(ticks, tick => tick.LabelAt == value).Label ?? "");
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = [.. ticks.Select(tick => tick.LabelAt).Where(scale.Holds)];
            majorTickValues = [.. ticks.Select(tick => tick.At).Where(scale.Holds)];
            minorTickValues = [];
        }
    }

    private sealed class PaintedLayer(Action paint) : Annotation
    {
        public override void Render(IRenderContext rc) => paint();
    }
}
