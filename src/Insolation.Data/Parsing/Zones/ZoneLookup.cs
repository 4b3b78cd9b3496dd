using System.Security;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>Decides whose rules a zone follows: the bundled table's, the system's or the user's.</summary>
internal static class ZoneLookup
{
    /// <summary>Names a folder of compiled zone files, which are then used in place of the bundled ones.</summary>
    private const string FolderVariable = "INSOLATION_TZDIR";

    private static Tuple<TimeZoneInfo, Zone>? latestGiven;

    /// <summary>The zone of an IANA or Windows name, or null. The table comes first, so that a name means the same everywhere.</summary>
    internal static Zone? Named(string name)
    {
        ZoneTable.Entry? entry = ZoneTable.Bundled.Find(name);
        string id = entry?.IanaName ?? name;
        if ((InChosenFolder(id) ?? entry?.Read() ?? ZoneFile.Open(id)) is { } file)
            return new(file, id);
        return OnSystem(name) is { } rules ? Of(rules) : null;
    }

    /// <summary>The zone of the machine, or of a <see cref="TimeZoneInfo"/> that the user gave.</summary>
    internal static Zone Of(TimeZoneInfo rules)
    {
        if (latestGiven is { } latest && ReferenceEquals(latest.Item1, rules))
            return latest.Item2;
        Zone zone = FileFor(rules) is { } file ? new(file, rules.Id) : new(rules, rules.Id);
        latestGiven = new(rules, zone);
        return zone;
    }

    /// <summary>A zone of the system's is read as its name would be, unless results would then disagree with the system's clock.</summary>
    /// <returns>Null where the zone keeps its own rules, as one of the user's own making does, whatever its name.</returns>
    private static ZoneFile? FileFor(TimeZoneInfo rules)
    {
        if (OnSystem(rules.Id)?.HasSameRules(rules) != true)
            return null;
        ZoneTable.Entry? entry = ZoneTable.Bundled.Find(rules.Id);
        ZoneFile? named = InChosenFolder(entry?.IanaName ?? rules.Id) ?? entry?.Read();
        return named is not null && AgreeAroundNow(named, rules) ? named : ZoneFile.Open(rules.Id);
    }

    /// <summary>Compares each Wednesday within a year of today, which keeps clear of the very hours at which clocks change.</summary>
    private static bool AgreeAroundNow(ZoneFile file, TimeZoneInfo rules)
    {
        DateTime today = DateTime.UtcNow.Date, wednesday = today.AddDays(DayOfWeek.Wednesday - today.DayOfWeek).AddHours(12);
        for (int week = -52; week <= 52; week++)
        {
            DateTime instant = wednesday.AddDays(7 * week);
            if (file.OffsetAt(instant.Ticks) != rules.GetUtcOffset(instant).Ticks)
                return false;
        }

        return true;
    }

    private static ZoneFile? InChosenFolder(string name)
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is not { Length: > 0 } folder)
            return null;
        if (!Directory.Exists(folder))
        {
            throw new InsolationException(DataErrorIds.InvalidTimeZone,
                $"{FolderVariable} is '{folder}', which is not a folder. Set it to one such as /usr/share/zoneinfo, or clear it.");
        }

        return ZoneFile.Open(folder, name);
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
}
