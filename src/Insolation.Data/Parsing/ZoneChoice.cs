using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>What a TimeZone says: one zone, or Auto, which stands for the zone at each site's coordinates.</summary>
/// <param name="Zone">Null for Auto.</param>
internal sealed record ZoneChoice(Zone? Zone)
{
    internal const string AutoName = "Auto";

    internal static ZoneChoice Auto { get; } = new((Zone?)null);

    internal static ZoneChoice Read(object value) =>
        value is string text && text.Trim().Equals(AutoName, StringComparison.OrdinalIgnoreCase) ? Auto : new(ZoneText.Read(value));
}
