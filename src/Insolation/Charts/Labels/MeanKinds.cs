namespace Insolation.Charts.Labels;

/// <summary>What a mean is over, as a title or a legend says it.</summary>
internal static class MeanKinds
{
    internal const string Monthly = "Monthly mean", Annual = "Annual mean", Seasonal = "Seasonal mean";

    /// <summary>The same kind of mean, over the whole planet.</summary>
    internal static string Global(string kind) => kind == Seasonal ? "Global mean" : "Global " + ChartText.InSentence(kind);
}
