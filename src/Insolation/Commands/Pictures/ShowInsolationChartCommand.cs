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
public sealed partial class ShowInsolationChartCommand : InsolationCmdlet, IChartParameters
{
    private const int LeastWidth = 20, LeastHeight = 10, UsualWidth = 80, WidestUnasked = 160;

    private static readonly Field<double> WidthField = Fields.Number(new(nameof(Width), LeastWidth, 1000, "columns"));
    private static readonly Field<double> HeightField = Fields.Number(new(nameof(Height), 8, 500, "lines"));

    private ChartInput? chart;

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MeasureCompleter))]
    public string[]? Property { get; set; }

    [Parameter]
    public SwitchParameter Ascii { get; set; }

    private protected override Field[] OwnFields => [WidthField, HeightField];

    private protected override void Begin() => chart = new(this, Typed, Property, Kind);

    private protected override void Process(Inputs input) =>
        chart!.AddAll(InputObject, (error, item) => Report(error, item, terminating: ChartInput.IsFatal(error)));

    private protected override void Finish()
    {
        Figure figure = ChartPlanner.Plan(chart!, Title, isForTerminal: true);

        TerminalStyle detected = TerminalHost.StyleOf(this);
        TerminalStyle style = Ascii ? detected with { Unicode = false } : detected;
        Size window = TerminalHost.WindowSize(Host);
        int width = (int?)Typed.Optional(WidthField) ?? WidthIn(window);
        int height = (int?)Typed.Optional(HeightField) ?? HeightIn(window, TerminalChart.UsualHeight(figure));
        WriteObject(TerminalChart.Draw(figure, style, width, height), enumerateCollection: true);
    }

    /// <summary>The last column would wrap in some terminals.</summary>
    private static int WidthIn(Size window) =>
        window.Width > 0 ? Math.Max(LeastWidth, Math.Min(window.Width - 1, WidestUnasked)) : UsualWidth;

    /// <summary>The command and the next prompt each take a line.</summary>
    private static int HeightIn(Size window, int wanted) =>
        window.Height > 0 ? Math.Max(LeastHeight, Math.Min(window.Height - 2, wanted)) : wanted;
}
