namespace Insolation.Charts.Input;

/// <summary>The most that one chart takes.</summary>
internal static class ChartLimits
{
    internal const int Points = 5_000_000, Lines = 24, Panels = 5;

    /// <summary>Up to this many separate days are laid over each other, hour by hour.</summary>
    internal const int OverlaidDays = 13;
}
