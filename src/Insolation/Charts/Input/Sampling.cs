namespace Insolation.Charts.Input;

/// <summary>Picks a few of many.</summary>
internal static class Sampling
{
    /// <summary>At most so many indexes below a count, evenly spread, with the first and the last among them.</summary>
    internal static int[] Spread(int count, int most) => count <= most
        ? [.. Enumerable.Range(0, count)]
        : [.. Enumerable.Range(0, most).Select(i => (int)Math.Round((double)i * (count - 1) / (most - 1)))];
}
