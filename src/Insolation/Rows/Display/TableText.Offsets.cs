using System.Globalization;

namespace Insolation;

// A table shows its offset from UTC once, and again where the clocks change. From a second zone on, every row has it.
// A view sees one row at a time, and is not told when a table starts. But for a table with a caption, PowerShell asks for the
// group's key before each row, and for its heading before the first. Where it does not, every row has its offset.
public static partial class TableText
{
    [ThreadStatic]
    private static (string? Zone, TimeSpan Offset)? previous;

    [ThreadStatic]
    private static bool isGrouped, hasSeveralZones;

    /// <summary>The key by which a table with a caption groups its rows. It is the same for all.</summary>
    public static string NextRow()
    {
        isGrouped = true;
        return "";
    }

    /// <summary>The same for a table that has a group for each site.</summary>
    public static string NextRowAtSite(PSObject row) => NextRow() + SiteHeading(row);

    /// <summary>Called from a group's heading.</summary>
    public static void StartTable() => (previous, hasSeveralZones) = (null, false);

    /// <summary>The offset from UTC of a solar day's times.</summary>
    public static string Offset(PSObject row) =>
        Get(row, "SolarNoon") is DateTimeOffset noon ? OffsetUnlessShown(Get(row, "TimeZone"), noon.Offset) : "";

    private static string OffsetUnlessShown(object? zone, TimeSpan offset)
    {
        (string? Zone, TimeSpan) current = (zone?.ToString(), offset);
        hasSeveralZones |= previous is { } above && above.Zone != current.Zone;
        bool isShown = isGrouped && !hasSeveralZones && current == previous;
        (previous, isGrouped) = (current, false);
        return isShown ? "" : OffsetText(offset);
    }

    private static string OffsetText(TimeSpan offset) =>
        (offset < TimeSpan.Zero ? "-" : "+") + offset.ToString(@"hh\:mm", CultureInfo.InvariantCulture);
}
