using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Insolation.Drawing;

/// <summary>A plot with a horizontal axis and one or more vertical ones, stacked from the top.</summary>
internal sealed class PlotFrame
{
    private const double LeastSize = 20, TickLength = 5, Slant = 45;

    private readonly Canvas canvas;
    private readonly Sizes sizes;
    private readonly Scale x;
    private readonly List<(UprightTitle Title, ScreenPoint Middle)> titles = [];

    /// <summary>The names along the horizontal axis, where they are too long to lie level.</summary>
    private readonly Tick[] slantedNames;

    /// <param name="top">The room that is taken above.</param>
    /// <param name="right">The room to leave at the right.</param>
    /// <param name="aspectRatio">Width over height, or null to fill the room.</param>
    internal PlotFrame(Canvas canvas, Scale x, Scale[] ys, double top, double right, double? aspectRatio = null)
    {
        (this.canvas, this.x, sizes) = (canvas, x, canvas.Sizes);
        double height = Math.Max(canvas.Height - top - RoomBelow, LeastSize * ys.Length);
        IEnumerable<Tick> ticks = ys.SelectMany(y => VerticalTicks(y, height / ys.Length));
        double labelWidth = ticks.Select(tick => WidthOf(tick.Label)).DefaultIfEmpty().Max();
        double secondLine = ys.Max(y => TitleOf(y, height, ys.Length).ExtraWidth);
        double left = Math.Round(sizes.Margin + BesideLabels + secondLine + labelWidth);

        // The label of a tick at the end of the axis reaches beyond it.
        double width = Math.Max(canvas.Width - left - right, LeastSize);
        double reach = HorizontalTicks(width).Where(tick => x.Holds(tick.LabelAt))
            .Select(tick => WidthOf(tick.Label) / 2 - (1 - x.Fraction(tick.LabelAt)) * width).DefaultIfEmpty().Max();
        width = Math.Max(Math.Min(width, canvas.Width - left - reach - 3), LeastSize);

        // Slanted names take room below the plot, and the first of them at its left.
        slantedNames = NamesToSlant(width, Math.Min(0.6 * height, width / 2));
        height -= Math.Round(slantedNames.Select(name => SideOf(name) - 2 * sizes.Line).Append(0).Max());
        double overhang = Math.Ceiling(slantedNames.Select(name => SideOf(name) + 4 - left - x.Fraction(name.At) * width).Append(0).Max());
        (left, width) = (left + overhang, width - overhang);

        Area = CentreIn(new(left, top, width, height), aspectRatio ?? width / height);
        Model.PlotMargins = new(Area.Left, Area.Top, canvas.Width - Area.Right, canvas.Height - Area.Bottom);
        Tick[] levelTicks = slantedNames.Length > 0 ? [] : HorizontalTicks(Area.Width);
        Model.Axes.Add(new TickAxis(x, levelTicks, sizes) { Position = AxisPosition.Bottom });
        AddVerticalAxes(ys, Area.Left - labelWidth - BesideLabels - secondLine / 2 + 0.4 * sizes.Text);
    }

    internal OxyRect Area { get; }

    internal PlotModel Model { get; } = new() { Padding = new(0), PlotAreaBorderThickness = new(0), TextColor = Theme.Text };

    /// <summary>The middle of the line that holds the title of the horizontal axis.</summary>
    internal double TitleLine => Area.Bottom + TickLength + sizes.Line + sizes.Text + 0.1 * sizes.Margin - 1;

    private double RoomBelow => 3 * sizes.Line + Math.Max(0, 6 - 0.3 * sizes.Margin);

    private double BesideLabels => sizes.Text + 9 + sizes.Margin / 2;

    /// <summary>The key of a panel's vertical axis.</summary>
    internal static string Key(int panel) => FormattableString.Invariant($"y{panel}");

    /// <summary>Where a point lies, once the plot is being drawn.</summary>
    internal ScreenPoint Place(double x, double y, int panel = 0) => Model.Axes[0].Transform(x, y, Model.Axes[panel + 1]);

    /// <summary>The point that lies at a place in the first panel.</summary>
    internal DataPoint PointAt(ScreenPoint place) => Axis.InverseTransform(place, Model.Axes[0], Model.Axes[1]);

    internal void DrawZeroLine(int panel)
    {
        double y = Model.Axes[panel + 1].Transform(0);
        canvas.Line([new(Area.Left, y), new(Area.Right, y)], Theme.Quiet, 1);
    }

    /// <summary>Draws the axes and the series, with whatever an action paints within the plot's area.</summary>
    internal void Draw(Figure figure, Action? paint = null)
    {
        // Gridlines help to read curves, and the heights of bars.
        foreach (Axis axis in Model.Axes.Where(axis => figure is LineFigure || (figure is BarFigure && axis.IsVertical())))
            axis.MajorGridlineStyle = LineStyle.Solid;
        if (paint is not null)
            Model.Annotations.Add(new PaintedLayer(paint));
        ((IPlotModel)Model).Update(true);
        ((IPlotModel)Model).Render(canvas, new(0, 0, canvas.Width, canvas.Height));

        // OxyPlot would draw a fault's message in place of the chart.
        if (Model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException("The chart could not be drawn.", fault);
        WriteTitles();
    }

    private static OxyRect CentreIn(OxyRect room, double aspectRatio)
    {
        double width = Math.Round(Math.Min(room.Width, room.Height * aspectRatio));
        double height = Math.Round(Math.Min(room.Height, room.Width / aspectRatio));
        return new(room.Left + Math.Round((room.Width - width) / 2), room.Top + Math.Round((room.Height - height) / 2), width, height);
    }

    private double WidthOf(string label) => canvas.Measure(label, sizes.Label);

    private Tick[] VerticalTicks(Scale scale, double length) => scale.Ticks(length, _ => sizes.Label * (length < 200 ? 1.7 : 2.42));

    private Tick[] HorizontalTicks(double length) =>
        x.Ticks(length, label => WidthOf(label) + sizes.Margin * (char.IsLetter(label[0]) ? 0.25 : 1));

    private Tick[] NamesToSlant(double width, double longest) =>
        x.Names is not { } names || HorizontalTicks(width).Select(tick => tick.Label).SequenceEqual(names)
            ? []
            : [.. names.Select((name, i) => new Tick(i, canvas.Fit(name, sizes.Label, longest)))];

    /// <summary>The side of the square that a slanted name runs across.</summary>
    private double SideOf(Tick name) => WidthOf(name.Label) * Math.Sin(Slant * Math.PI / 180);

    private double PanelHeight(double height, int panels) => (height - sizes.Line * (panels - 1)) / panels;

    /// <summary>It may reach a little beyond its panel.</summary>
    private UprightTitle TitleOf(Scale y, double height, int panels) =>
        new(canvas, y.Title, PanelHeight(height, panels) + sizes.Line);

    private void AddVerticalAxes(Scale[] ys, double titleAt)
    {
        double panelHeight = PanelHeight(Area.Height, ys.Length);
        for (int i = 0; i < ys.Length; i++)
        {
            double end = 1 - i * (panelHeight + sizes.Line) / Area.Height;
            Model.Axes.Add(new TickAxis(ys[i], VerticalTicks(ys[i], panelHeight), sizes)
            {
                Position = AxisPosition.Left,
                Key = Key(i),
                StartPosition = end - panelHeight / Area.Height,
                EndPosition = end,
            });
            titles.Add((TitleOf(ys[i], Area.Height, ys.Length), new(titleAt, Area.Bottom - end * Area.Height + panelHeight / 2)));
        }
    }

    /// <summary>OxyPlot's own titles would not stand in one line beside labels of different widths, nor keep within the picture.</summary>
    private void WriteTitles()
    {
        titles.ForEach(upright => upright.Title.Draw(upright.Middle));
        foreach (Tick name in slantedNames)
        {
            var end = new ScreenPoint(Area.Left + x.Fraction(name.At) * Area.Width, Area.Bottom + sizes.Label * 0.7);
            canvas.Write(end, name.Label, sizes.Label, Theme.Quiet, HorizontalAlignment.Right, rotation: -Slant);
        }

        string title = canvas.Fit(x.Title, sizes.Text, canvas.Width - 2 * sizes.Margin);
        double half = canvas.Measure(title, sizes.Text) / 2 + sizes.Margin;
        if (title.Length > 0)
            canvas.Write(new(Math.Max(half, Math.Min(canvas.Width - half, Area.Center.X)), TitleLine), title, sizes.Text, Theme.Text);
    }

    private sealed class TickAxis : LinearAxis
    {
        private readonly Scale scale;
        private readonly Tick[] ticks;

        internal TickAxis(Scale scale, Tick[] ticks, Sizes sizes)
        {
            (this.scale, this.ticks) = (scale, ticks);
            (Minimum, Maximum) = (scale.Low, scale.High);
            (FontSize, TextColor) = (sizes.Label, Theme.Quiet);
            (AxislineStyle, AxislineColor) = (LineStyle.Solid, Theme.Rule);
            (MajorTickSize, TicklineColor) = (TickLength, Theme.Rule);
            MajorGridlineColor = Theme.Grid;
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
