using System.Management.Automation.Host;
using Insolation.Binding;
using Insolation.Charts;
using Insolation.Figures;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Show, "InsolationChart")]
[OutputType(typeof(string))]
public sealed class ShowInsolationChartCommand : InsolationCmdlet
{
    private const int LeastWidth = 20, LeastHeight = 10, UsualWidth = 80, WidestUnasked = 160;

    private static readonly Field<double>
        Wide = Fields.Number(new(nameof(Width), LeastWidth, 1000, "columns")),
        High = Fields.Number(new(nameof(Height), 8, 500, "lines"));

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
    public object? Width { get => Input[Wide]; set => Input[Wide] = value; }

    [Parameter]
    public object? Height { get => Input[High]; set => Input[High] = value; }

    [Parameter]
    public SwitchParameter Ascii { get; set; }

    [Parameter]
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    private ChartInput Chart => chart ??= new(Property, Input.Rules);

    private protected override void Process() => Chart.Take(InputObject, Report);

    private protected override void Finish()
    {
        Figure figure = Chart.Plan(null, Title, allowsSky: false);
        string? rendering = GetVariableValue("PSStyle") is { } preferences ? PSObject.AsPSObject(preferences).Properties["OutputRendering"]?.Value?.ToString() : null;
        var style = TerminalStyle.Detect(Host, rendering, MyInvocation.PipelinePosition == MyInvocation.PipelineLength, Ascii);

        // The last column would wrap in some terminals, and the command and the next prompt each take a line.
        Size window = WindowSize();
        int wanted = 18 + 6 * (figure is LineFigure lines ? lines.Panels.Length : 2);
        double width = Input.Optional(Wide) ?? (window.Width > 0 ? Math.Max(LeastWidth, Math.Min(window.Width - 1, WidestUnasked)) : UsualWidth);
        double height = Input.Optional(High) ?? (window.Height > 0 ? Math.Max(LeastHeight, Math.Min(window.Height - 2, wanted)) : wanted);
        WriteObject(new TerminalChart(style, (int)width, (int)height).Draw(figure), enumerateCollection: true);
    }

    /// <summary>Zero where the host has no window.</summary>
    private Size WindowSize()
    {
        try
        {
            return Host.UI?.RawUI?.WindowSize ?? default;
        }
        catch (Exception error) when (error is HostException or NotImplementedException or IOException)
        {
            return default;
        }
    }
}
