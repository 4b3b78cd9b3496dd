using System.Text;
using Insolation.Binding;
using Insolation.Charts;
using Insolation.Figures;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Export, "InsolationChart", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportInsolationChartCommand : FileCmdlet
{
    private static readonly Field<double> Wide = Fields.Number(new(nameof(Width), 200, 10_000, "pixels")), High = Fields.Number(new(nameof(Height), 200, 10_000, "pixels"));

    private ChartInput? chart;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateSet(nameof(ChartKind.Line), nameof(ChartKind.Profile), nameof(ChartKind.Contour), nameof(ChartKind.SunPath), nameof(ChartKind.Map))]
    public string? Kind { get; set; }

    [Parameter]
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
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    private protected override string[] Extensions => [".svg", ".html"];

    private ChartInput Chart => chart ??= new(Property, Input.Rules);

    private protected override void Process() => Chart.Take(InputObject, Report);

    private protected override void Finish()
    {
        Figure figure = Chart.Plan(Enum.TryParse(Kind, ignoreCase: true, out ChartKind kind) ? kind : null, Title);
        (int width, int height) = figure switch
        {
            SkyFigure => (700, 740),
            LineFigure { Panels.Length: > 2 and int panels } => (900, 180 + 160 * panels),
            _ => (900, 540),
        };
        Write(stream =>
        {
            string svg = Svg.Draw(figure, (int)(Input.Optional(Wide) ?? width), (int)(Input.Optional(High) ?? height));
            byte[] bytes = Encoding.UTF8.GetBytes((Extension == ".svg" ? "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" + svg : HtmlPage.Around(svg, figure.Title)) + "\n");
            stream.Write(bytes, 0, bytes.Length);
        });
        Commit();
    }
}
