using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>Reads a time zone: an IANA or Windows name in any letter case, or a fixed offset.</summary>
internal static class ZoneText
{
    private const int MostRemembered = 2048;
    private const string Forms = "Write a name such as Europe/Berlin, or an offset such as +05:45";

    private static readonly ConcurrentDictionary<string, Zone> Remembered = new(StringComparer.Ordinal);

    internal static Zone Machine => ZoneLookup.Of(TimeZoneInfo.Local);

    /// <summary>Every IANA name.</summary>
    internal static IEnumerable<string> Names => ZoneTable.Bundled.IanaNames;

    internal static Zone Read(object value)
    {
        value = InputValue.Single(value, "TimeZone", DataErrorIds.InvalidTimeZone);
        switch (InputValue.Unwrap(value))
        {
            case TimeZoneInfo rules:
                return ZoneLookup.Of(rules);
            case TimeSpan offset:
                return Fixed(offset, value);
            case string known when Remembered.TryGetValue(known, out Zone? zone):
                return zone;
        }

        value = InputValue.Property(value, "Id") ?? value;
        Zone found = Parse(InputValue.Tidy(value), value);
        if (Remembered.Count >= MostRemembered)
            Remembered.Clear();
        return Remembered[InputValue.Text(value)] = found;
    }

    /// <summary>The zone that a value names, or null if it names none.</summary>
    internal static Zone? Find(object value) => InputValue.IsBlank(value) ? null : Try.OrNull(() => Read(value));

    /// <summary>Reads an offset after its sign: 5, 05, 0545 or 05:45. Null if it is none of those.</summary>
    internal static TimeSpan? ParseOffset(string signed)
    {
        Match match = Regex.Match(signed, "^[+-](?:([0-9]{1,2})(?::([0-5][0-9])(?::00)?)?|([0-9]{2})([0-5][0-9]))$");
        if (!match.Success)
            return null;
        var size = new TimeSpan(hours: Part(1) + Part(3), minutes: Part(2) + Part(4), seconds: 0);
        return signed[0] == '-' ? -size : size;

        int Part(int group) => match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;
    }

    private static Zone Parse(string text, object value)
    {
        string upper = text.ToUpperInvariant();
        if (text.Length == 0)
            throw new InsolationException(DataErrorIds.InvalidTimeZone, $"TimeZone is empty. {Forms}.");
        if (upper is "UTC" or "GMT" or "Z")
            return Zone.Utc;
        if (upper == "LOCAL")
            return Machine;
        if (NumberText.TryPlain(text, out double hours))
        {
            string offset = Math.Abs(hours) <= 14 ? Zone.Signed(TimeSpan.FromHours(hours)) : "an offset such as -08:00";
            throw Refuse(value, $"is a bare number. Write {offset} or a zone name, which also follows summer time.");
        }

        bool hasPrefix = upper.StartsWith("UTC", StringComparison.Ordinal) || upper.StartsWith("GMT", StringComparison.Ordinal);
        string signed = hasPrefix ? text.Substring(3).Trim() : text;
        if (signed[0] is '+' or '-')
            return Fixed(ParseOffset(signed) ?? throw Refuse(value, $"is not an offset. {Forms}."), value);
        return ZoneLookup.Named(text) ?? throw Refuse(value, "is an unknown zone. " + Suggest(text));
    }

    private static string Suggest(string text)
    {
        string wanted = text.Replace(' ', '_');
        string? nearest = Names.FirstOrDefault(name => name.EndsWith("/" + wanted, StringComparison.OrdinalIgnoreCase))
            ?? (text.Length > 5 ? Spelling.Nearest(wanted, Names) : null);
        string advice = nearest is null
            ? $"{Forms}; an abbreviation such as PST or IST can mean several zones."
            : $"Did you mean {nearest}?";
        return advice + " -TimeZone Auto looks the zone up from the coordinates.";
    }

    private static Zone Fixed(TimeSpan offset, object value) =>
        offset.Ticks is >= -Zone.LargestOffset and <= Zone.LargestOffset && offset.Ticks % TimeSpan.TicksPerMinute == 0
            ? new(offset)
            : throw Refuse(value, "is not an offset of whole minutes from -14:00 to +14:00.");

    private static InsolationException Refuse(object value, string reason) =>
        new(DataErrorIds.InvalidTimeZone, $"TimeZone {InputValue.Quote(value)} {reason}");
}
