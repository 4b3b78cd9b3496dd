using Insolation.Data.Tables;
using Insolation.Geometry;

namespace Insolation.Data.Formats.Horizons;

/// <summary>A skyline from a file, whose form is told by what it holds and not by its name.</summary>
/// <param name="Format">The name of the form.</param>
/// <param name="Origin">What its azimuths were taken to count from.</param>
/// <param name="Skyline">With azimuths from north.</param>
internal sealed record HorizonFile(string Format, AzimuthOrigin Origin, Skyline Skyline)
{
    private const int MostCharacters = 2_000_000;

    /// <summary>Whether only the range of its azimuths, −180 to 180, suggests that they count from south.</summary>
    internal bool IsSouthGuessed { get; private init; }

    /// <summary>Reads a file about which the user has said nothing.</summary>
    internal static HorizonFile Read(InputFile file, Action<string> warn)
    {
        HorizonFile? read = null;
        using (file)
            TextFile.ReadFirstTable(file, TableOptions.None, warn, text => read = Read(text, null, warn));
        return read!;
    }

    internal static HorizonFile Read(TextFile file, AzimuthOrigin? chosen, Action<string> warn)
    {
        List<(int Number, string Text)> lines = LinesOf(file);
        HorizonPoints points = PvgisDownload.FromJson(lines) ?? PvsystHorizon.FromObject(lines)
            ?? SavedHorizon.FromCsv(file, lines) ?? FromTable(new(file, lines), warn);
        if (points.Stated is { } stated && chosen is not null && chosen != stated)
            warn($"The file says that its azimuths count from {stated}, so -AzimuthFrom {chosen} was not used.");

        AzimuthOrigin origin = points.Stated ?? chosen ?? points.Implied ?? throw new InsolationException(DataErrorIds.AmbiguousAzimuth,
            "The file does not show whether its azimuths count from north or from south. "
            + "Read it with Import-SolarHorizon -AzimuthFrom North or South.");
        return new(points.Format, origin, points.ToSkyline(origin))
        {
            IsSouthGuessed = origin == AzimuthOrigin.South && (points.Stated ?? chosen) is null,
        };
    }

    private static HorizonPoints FromTable(HorizonTable table, Action<string> warn)
    {
        if (table.Rows.Count == 0)
            throw HorizonPoints.Invalid($"The file has no skyline. Give an azimuth and an elevation on each line.");
        foreach (CsvRow row in table.LeftOut)
            warn($"Line {row.Line} {Printable.Quote(row.Text)} was left out. Mend it if it is a point, or start it with # if it is not.");
        return PvgisDownload.FromTable(table) ?? PvgisUpload.FromTable(table, warn) ?? AnglePairs.FromTable(table);
    }

    private static List<(int Number, string Text)> LinesOf(TextFile file)
    {
        List<(int Number, string Text)> lines = [];
        long characters = 0;
        foreach ((int Number, string Text) line in file.Lines())
        {
            characters += line.Text.Length + 1;
            if (characters > MostCharacters)
            {
                throw InsolationException.Of(DataErrorIds.FileTooLarge,
                    $"The file has more than {MostCharacters:N0} characters, the limit for a horizon. Is it the right file?");
            }

            if (!string.IsNullOrWhiteSpace(line.Text))
                lines.Add(line);
        }

        return lines;
    }
}
