namespace Insolation.Charts.Labels;

/// <summary>The values of -Kind.</summary>
internal enum ChartKind
{
    Line,
    Profile,
    Contour,
    SunPath,
    Map,
    Bar,
    Carpet,
    Orientation,
    Sunlit,
}
