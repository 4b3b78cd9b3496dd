using System.Management.Automation.Host;
using Insolation.Binding;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Charts.Plans;
using Insolation.Charts.Terminal;
using Insolation.Figures;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Show, "InsolationChart")]
[OutputType(typeof(string))]
public sealed class ShowInsolationChartCommand : InsolationCmdlet
{
    private const int LeastWidth = 20, LeastHeight = 10, UsualWidth = 80, WidestUnasked = 160;

    private static readonly Field<double> WidthField = Fields.Number(new(nameof(Width), LeastWidth, 1000, "columns"));
    private static readonly Field<double> HeightField = Fields.Number(new(nameof(Height), 8, 500, "lines"));

    private ChartInput? chart;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MeasureCompleter))]
    public string[]? Property { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    public object? Width { get => Input[WidthField]; set => Input[WidthField] = value; }

    [Parameter]
    public object? Height { get => Input[HeightField]; set => Input[HeightField] = value; }

    [Parameter]
    public SwitchParameter Ascii { get; set; }

    [Parameter]
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    [Parameter]
    [ValidateSet("Line", "Profile", "Contour", "SunPath", "Map", "Bar", "Carpet", "Orientation")]
    public string? Kind { get; set; }

    [Parameter]
    public object? Horizon { get => Input[SkylineInput.Horizon]; set => Input[SkylineInput.Horizon] = value; }

    [Parameter]
    public object? Column { get => Input[Fields.Column]; set => Input[Fields.Column] = value; }

    private protected override void Begin() => chart = new(this, Input, Property);

    private protected override void Process() =>
        chart!.AddAll(InputObject, (error, item) => Report(error, item, terminating: ChartInput.IsFatal(error)));

    private protected override void Finish()
    {
        var planner = new ChartPlanner(chart!.Complete(), Property);
        Figure figure = planner.Plan(ChartPlanner.KindNamed(Kind) ?? planner.SuggestKindForTerminal(), Title);

        TerminalStyle detected = TerminalHost.StyleOf(this);
        TerminalStyle style = Ascii ? detected with { Unicode = false } : detected;
        Size window = TerminalHost.WindowSize(Host);
        int width = (int?)Input.Optional(WidthField) ?? WidthIn(window);
        int height = (int?)Input.Optional(HeightField) ?? HeightIn(window, TerminalChart.UsualHeight(figure));
        WriteObject(TerminalChart.Draw(figure, style, width, height), enumerateCollection: true);
    }

    /// <summary>The last column would wrap in some terminals.</summary>
    private static int WidthIn(Size window) =>
        window.Width > 0 ? Math.Max(LeastWidth, Math.Min(window.Width - 1, WidestUnasked)) : UsualWidth;

    /// <summary>The command and the next prompt each take a line.</summary>
    private static int HeightIn(Size window, int wanted) =>
        window.Height > 0 ? Math.Max(LeastHeight, Math.Min(window.Height - 2, wanted)) : wanted;
}
