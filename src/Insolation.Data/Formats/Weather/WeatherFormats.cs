using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>The values of -Format.</summary>
internal enum WeatherFormat
{
    EPW,
    TMY3,
    NSRDB,
    PVGIS,
    PVWatts,
    CAMS,
    SURFRAD,
    MIDC,
    SolarAnywhere,
    TOA5,
    NasaPower,
    OpenMeteo,

    /// <summary>Any other table that has a time.</summary>
    Table,
}

/// <summary>Tells the named formats apart by what their files hold.</summary>
internal static class WeatherFormats
{
    /// <summary>Each gives null for a file of another format. Those that refine another format come before it.</summary>
    private static readonly Func<FileHead, WeatherTable?>[] TextReaders =
    [
        Pvgis.Read, Epw.Read, SolarAnywhere.Read, Tmy3.Read, Nsrdb.Read, PVWatts.Read, Cams.Read, Surfrad.Read, Midc.Read,
        NasaPower.Read, OpenMeteo.Read,
    ];

    /// <summary>Reads a format's name in any letter case, with or without spaces and hyphens.</summary>
    internal static WeatherFormat Parse(object value)
    {
        string name = string.Concat(InputValue.Tidy(value).Where(char.IsLetterOrDigit));
        return name.ToUpperInvariant() is "SAM" ? WeatherFormat.NSRDB : ChoiceText.Read<WeatherFormat>(name, "Format");
    }

    /// <summary>The table of a text file, in a named format or in none.</summary>
    /// <param name="file">An inspected file.</param>
    /// <param name="delimiter">The one given, or null to find it.</param>
    /// <param name="asked">What -Format says, if anything.</param>
    /// <param name="request">What else was typed.</param>
    /// <param name="rules">Has the culture, and takes the warnings.</param>
    internal static WeatherTable Read(TextFile file, char? delimiter, WeatherFormat? asked, WeatherRequest request, TextRules rules)
    {
        if (asked == WeatherFormat.Table)
            return PlainTable.Read(file, Logger(), delimiter, request, rules) with { Format = WeatherFormat.Table };

        WeatherTable? named = Recognise(file, delimiter, rules);
        Toa5? logger = named is null ? Logger() : null;
        Check(asked, logger is null ? named?.Format : WeatherFormat.TOA5);
        return named ?? PlainTable.Read(file, logger, delimiter, request, rules);

        Toa5? Logger() => FileHead.Of(file, delimiter, rules).Select(Toa5.Read).FirstOrDefault(header => header is not null);
    }

    /// <summary>The table of a file whose publisher fixes its columns, or null. Only the file's first lines are read.</summary>
    /// <param name="file">An inspected file.</param>
    /// <param name="delimiter">The one given, or null to find it.</param>
    /// <param name="rules">Takes the warnings.</param>
    internal static WeatherTable? Recognise(TextFile file, char? delimiter, TextRules rules)
    {
        foreach (FileHead head in FileHead.Of(file, delimiter, rules))
        {
            foreach (Func<FileHead, WeatherTable?> read in TextReaders)
            {
                if (read(head) is { } table)
                    return table with { Delimiter = table.Delimiter ?? head.Delimiter };
            }
        }

        return null;
    }

    /// <summary>The table of a JSON file in a named format, or null.</summary>
    internal static WeatherTable? Recognise(JsonValue json, TextRules rules) =>
        Pvgis.Read(json) ?? NasaPower.Read(json) ?? OpenMeteo.Read(json, rules);

    /// <summary>Refuses a file that is not in the format asked for.</summary>
    /// <param name="asked">What -Format says, if anything.</param>
    /// <param name="found">The named format that the file is in, if any.</param>
    internal static void Check(WeatherFormat? asked, WeatherFormat? found)
    {
        bool isLayoutOf = (found, asked) is (WeatherFormat.PVGIS, WeatherFormat.EPW) or (WeatherFormat.SolarAnywhere, WeatherFormat.TMY3);
        if (asked is null || asked == found || isLayoutOf)
            return;
        throw new InsolationException(DataErrorIds.WrongFormat, found is null
            ? $"The file lacks the header of the format {asked}, and of every other that is known. Leave -Format out to read it as a table."
            : $"The file is in the format {found}, not {asked}. Leave -Format out.");
    }
}
