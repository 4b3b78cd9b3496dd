using Insolation.Binding;
using Insolation.Charts.Files;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Charts.Plans;
using Insolation.Figures;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Export, "InsolationChart", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed partial class ExportInsolationChartCommand : FileCmdlet, IChartParameters
{
    private static readonly Field<double> WidthField = Fields.Number(new(nameof(Width), 200, 10_000, "pixels"));
    private static readonly Field<double> HeightField = Fields.Number(new(nameof(Height), 200, 10_000, "pixels"));

    private ChartInput? chart;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MeasureCompleter))]
    public string[]? Property { get; set; }

    private protected override Field[] OwnFields => [WidthField, HeightField];

    private protected override string[] Extensions => ChartFile.Extensions;

    private protected override void Begin()
    {
        chart = new(this, Typed, Property, Kind);
        base.Begin();
    }

    private protected override void Process(Inputs input) =>
        chart!.AddAll(InputObject, (error, item) => Report(error, item, terminating: ChartInput.IsFatal(error)));

    private protected override void Finish()
    {
        Figure figure = ChartPlanner.Plan(chart!, Title);

        (int usualWidth, int usualHeight) = ChartFile.UsualSize(figure);
        int width = (int?)Typed.Optional(WidthField) ?? usualWidth;
        int height = (int?)Typed.Optional(HeightField) ?? usualHeight;
        Write(stream => ChartFile.Write(stream, Extension, figure, width, height));
        Commit();
    }
}
