using Insolation.Charts.Dimensions;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Plans;

/// <summary>Says what a chart of some measures is about.</summary>
internal static class ChartTitle
{
    internal static string Of(TableDimensions all, params Measure[] measures) => (measures[0].Property, measures.Length) switch
    {
        ("Global", _) when measures.Any(measure => measure.IsMeasured) => "Clear-sky and measured insolation",
        ("Tilted", _) when all.Table.Has("GHI") && measures.Skip(1).All(measure => measure.IsMeasured) => "Insolation on a tilted surface",
        ("GHI", 1) => "Global horizontal irradiance",
        (_, > 1) when Array.TrueForAll(measures, measure => measure.IsMeasured) => "Measured irradiance",
        ("Anomaly", 1) => $"{KindOfInsolation(all)} anomaly",
        ("Global", _) when !all.Drawn.Varies => "Clear-sky insolation",
        ("Tilted", 1) => "Clear-sky insolation on a tilted surface",
        ("Energy", _) when all.Table.PropertyNames.Contains("Peak") => "Clear-sky energy of the day",
        ("Insolation", 1) => $"{KindOfInsolation(all)} at the top of the atmosphere",
        (_, 1) => measures[0].Name,
        _ when Array.TrueForAll(measures, measure => measure.IsOrbitalElement) => "Orbital elements",
        _ => ChartText.List([.. measures.Select((measure, i) => i == 0 ? measure.Name : ChartText.InSentence(measure.Name)).Distinct()]),
    };

    private static string KindOfInsolation(TableDimensions all)
    {
        if (all.IsInstantaneous || all.MeanKind.Varies)
            return "Insolation";
        if (all.MeanKind.Count > 0)
            return all.MeanKind.SharedText + " insolation";
        if (all.Times.IsMonthly)
            return "Monthly mean insolation";
        bool runsAlongDays = !all.Table.Has("Year") && all.Table.OwnAxis is null;
        return runsAlongDays || all.Table.IsDaily ? "Daily mean insolation" : "Insolation";
    }
}
