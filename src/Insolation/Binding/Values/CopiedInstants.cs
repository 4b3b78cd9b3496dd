using System.Globalization;

namespace Insolation.Binding;

/// <summary>The instants of a row or an orbit that came over SSH or before the import.</summary>
/// <remarks>
/// The types file lays these over the copy's own. PowerShell does not tell a getter which property it serves, so each has its own.
/// </remarks>
public static class CopiedInstants
{
    private const string InvariantForm = "MM/dd/yyyy HH:mm:ss zzz";

    public static object? Time(PSObject copy) => Restore(copy, nameof(Time));
    public static object? IntervalStart(PSObject copy) => Restore(copy, nameof(IntervalStart));
    public static object? IntervalEnd(PSObject copy) => Restore(copy, nameof(IntervalEnd));
    public static object? Epoch(PSObject copy) => Restore(copy, nameof(Epoch));
    public static object? Sunrise(PSObject copy) => Restore(copy, nameof(Sunrise));
    public static object? SolarNoon(PSObject copy) => Restore(copy, nameof(SolarNoon));
    public static object? Sunset(PSObject copy) => Restore(copy, nameof(Sunset));
    public static object? CivilDawn(PSObject copy) => Restore(copy, nameof(CivilDawn));
    public static object? CivilDusk(PSObject copy) => Restore(copy, nameof(CivilDusk));
    public static object? NauticalDawn(PSObject copy) => Restore(copy, nameof(NauticalDawn));
    public static object? NauticalDusk(PSObject copy) => Restore(copy, nameof(NauticalDusk));
    public static object? AstronomicalDawn(PSObject copy) => Restore(copy, nameof(AstronomicalDawn));
    public static object? AstronomicalDusk(PSObject copy) => Restore(copy, nameof(AstronomicalDusk));

    /// <summary>Whether the copy's instants came as text, which no converter sees.</summary>
    internal static bool AreText(PSObject copy) => Own(copy).Any(property => FromText(property.Value) is not null);

    private static object? Restore(PSObject copy, string name) =>
        Own(copy)[name]?.Value is { } value ? Deserialized.InstantOf(value) ?? FromText(value) ?? value : null;

    private static PSMemberInfoCollection<PSPropertyInfo> Own(PSObject copy) =>
        ((PSMemberSet)copy.Members[PSObject.AdaptedMemberSetName]).Properties;

    /// <summary>A sender without the types file writes an instant month first, whatever its culture.</summary>
    private static DateTimeOffset? FromText(object? value) =>
        DateTimeOffset.TryParseExact(value as string, InvariantForm, CultureInfo.InvariantCulture, default, out DateTimeOffset instant)
            ? instant
            : null;
}
