using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text.RegularExpressions;
using Insolation.Time;
using TimeZoneConverter;

namespace Insolation.Data.Parsing;

/// <summary>Reads a time zone: an IANA or Windows name in any letter case, or a fixed offset.</summary>
internal static class ZoneText
{
    private const int MostRemembered = 2048;
    private const string Forms = "Write a name such as Europe/Berlin, or an offset such as +05:45";

    private static readonly ConcurrentDictionary<string, Zone> Remembered = new(StringComparer.Ordinal);

    private static Tuple<TimeZoneInfo, Zone>? latestGiven;

    internal static Zone Machine => Of(TimeZoneInfo.Local);

    /// <summary>Every IANA name. Like all that follows here, it loads TimeZoneConverter, which most calls never need.</summary>
    internal static IEnumerable<string> Names => TZConvert.KnownIanaTimeZoneNames;

    internal static Zone Read(object value)
    {
        value = InputValue.Single(value, "TimeZone", DataErrorIds.InvalidTimeZone);
        switch (InputValue.Unwrap(value))
        {
            case TimeZoneInfo rules:
                return Of(rules);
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

    /// <summary>Reads an offset after its sign: 5, 05, 0545 or 05:45. Null if it is none of those.</summary>
    internal static TimeSpan? ParseOffset(string signed)
    {
        Match match = Regex.Match(signed, "^[+-](?:([0-9]{1,2})(?::([0-5][0-9])(?::00)?)?|([0-9]{2})([0-5][0-9]))$");
        return match.Success ? TimeSpan.FromMinutes((signed[0] == '-' ? -1 : 1) * ((Part(1) + Part(3)) * 60.0 + Part(2) + Part(4))) : null;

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
            string offset = Math.Abs(hours) <= 14 ? (hours < 0 ? "-" : "+") + TimeSpan.FromHours(hours).ToString(@"hh\:mm", CultureInfo.InvariantCulture) : "an offset such as -08:00";
            throw Refuse(value, $"is a bare number. Write {offset} or a zone name, which also follows summer time");
        }

        string signed = upper.StartsWith("UTC", StringComparison.Ordinal) || upper.StartsWith("GMT", StringComparison.Ordinal) ? text.Substring(3).Trim() : text;
        if (signed[0] is '+' or '-')
            return Fixed(ParseOffset(signed) ?? throw Refuse(value, $"is not an offset. {Forms}"), value);
        return text.Contains("/") && ZoneFile.Open(text) is { } file ? new(file, text) : Translate(text, value);
    }

    /// <summary>A zone of the system's is read as its name would be. One of the user's own making keeps its rules, whatever its name.</summary>
    private static Zone Of(TimeZoneInfo rules)
    {
        if (latestGiven is { } latest && ReferenceEquals(latest.Item1, rules))
            return latest.Item2;
        Zone zone = ZoneFile.Open(rules.Id) is { } file && OnSystem(rules.Id)?.HasSameRules(rules) == true ? new(file, rules.Id) : new(rules, rules.Id);
        latestGiven = new(rules, zone);
        return zone;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Zone Translate(string text, object value)
    {
        string? name = Names.FirstOrDefault(known => known.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? (TZConvert.TryWindowsToIana(text, out string? iana) ? iana : null);
        if (name is null)
            return OnSystem(text) is { } local ? Of(local) : throw Refuse(value, "is an unknown zone. " + Suggest(text));
        if (ZoneFile.Open(name) is { } file)
            return new(file, name);

        // Windows keeps its rules under its own names, and some systems leave out IANA's older ones.
        TimeZoneInfo? rules = OnSystem(name) ?? (TZConvert.TryGetTimeZoneInfo(name, out TimeZoneInfo? translated) ? translated : null);
        return new(rules ?? throw Refuse(value, "is a known zone, but this system has no rules for it. Install its time zone data, or give an offset"), name);
    }

    private static TimeZoneInfo? OnSystem(string name)
    {
        if (!ZoneFile.IsPlainName(name))
            return null;
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error) when (error is TimeZoneNotFoundException or InvalidTimeZoneException or SecurityException)
        {
            return null;
        }
    }

    private static string Suggest(string text)
    {
        string wanted = text.Replace(' ', '_');
        string? nearest = Names.FirstOrDefault(name => name.EndsWith("/" + wanted, StringComparison.OrdinalIgnoreCase))
            ?? (text.Length > 5 ? Spelling.Nearest(wanted, Names) : null);
        return nearest is not null ? $"Did you mean {nearest}?" : $"{Forms}; an abbreviation such as PST or IST can mean several zones.";
    }

    private static Zone Fixed(TimeSpan offset, object value) =>
        offset.Ticks is >= -Zone.LargestOffset and <= Zone.LargestOffset && offset.Ticks % TimeSpan.TicksPerMinute == 0
            ? new(offset)
            : throw Refuse(value, "is not an offset of whole minutes from -14:00 to +14:00");

    private static InsolationException Refuse(object value, string reason) =>
        new(DataErrorIds.InvalidTimeZone, $"TimeZone {InputValue.Quote(value)} {reason}{(reason.EndsWith("?", StringComparison.Ordinal) || reason.EndsWith(".", StringComparison.Ordinal) ? "" : ".")}");
}
