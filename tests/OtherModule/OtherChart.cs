using OxyPlot;

namespace OtherModule;

public static class OtherChart
{
    /// <summary>Uses a legend setting that OxyPlot dropped in 2.1, so it fails on any copy but its own.</summary>
    public static string Draw() =>
        SvgExporter.ExportToString(new PlotModel { Title = "Other", LegendTitle = "Old" }, 300, 200, isDocument: false);
}
