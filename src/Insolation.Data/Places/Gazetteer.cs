using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace Insolation.Data.Places;

/// <summary>GeoNames' towns of 15,000 people or more, and all capitals. Names are looked up by key: see <see cref="Key"/>.</summary>
/// <remarks>
/// towns.bin, which Bundled/make_towns.py writes, is a zip of tables. Each is unpacked when it is first needed.
/// <code>
/// count        how many towns there are
/// towns-0, ... name, country, region, latitude, longitude, altitude, zone, population; numbered from south to north, 1024 to a part
/// names        key, then the numbers of the towns whose own name it is
/// other-names  the same, for names in other languages and former names
/// areas        the code of a country (US) or region (US.OR), its name, then the keys that mean it
/// folds        a character, and what stands for it in a key
/// </code>
/// </remarks>
internal static class Gazetteer
{
    private const int TownsInPart = 1024;

    private static byte[]? archive;
    private static string[]?[]? parts;
    private static SortedTable? names, otherNames, areas, folds;
    private static Town?[]? parsed;

    internal static int Count => Parsed.Length;

    internal static IEnumerable<Town> All => Enumerable.Range(0, Count).Select(TownAt);

    internal static SortedTable Names => names ??= new(Unpack("names"));

    internal static SortedTable OtherNames => otherNames ??= new(Unpack("other-names"));

    internal static SortedTable Areas => areas ??= new(Unpack("areas"));

    private static SortedTable Folds => folds ??= new(Unpack("folds"));

    private static Town?[] Parsed => parsed ??= new Town?[Whole(Unpack("count"))];

    /// <summary>A name without its case, accents, spaces and punctuation. The bundled table decides, so every system agrees.</summary>
    internal static string Key(string name) => KeyKeeping(name, "");

    /// <summary>A key in which some characters, such as wildcards, stay as they are.</summary>
    internal static string KeyKeeping(string name, string kept)
    {
        var key = new StringBuilder();
        foreach (char c in name)
        {
            if (c is (>= 'a' and <= 'z') || kept.Contains(c))
                key.Append(c);
            else if (!char.IsControl(c))
                key.Append(Folds.Find(c.ToString())?[1] ?? c.ToString());
        }

        return key.ToString();
    }

    /// <summary>The towns that a line of <see cref="Names"/> or <see cref="OtherNames"/> lists.</summary>
    internal static List<Town> TownsOf(string[]? line)
    {
        List<Town> listed = [];
        for (int i = 1; i < line?.Length; i++)
            listed.Add(TownAt(Whole(line[i])));
        return listed;
    }

    /// <param name="number">From 0, the southernmost town.</param>
    internal static Town TownAt(int number) => Parsed[number] ??= Parse(LineOf(number).Split('\t'));

    private static string LineOf(int number)
    {
        int part = number / TownsInPart;
        parts ??= new string[]?[Count / TownsInPart + 1];
        string[] lines = parts[part] ??= Unpack("towns-" + part.ToString(CultureInfo.InvariantCulture)).Split('\n');
        return lines[number % TownsInPart];
    }

    private static Town Parse(string[] cells) => new(
        Name: cells[0],
        CountryCode: cells[1],
        RegionCode: cells[2],
        Latitude: Real(cells[3]),
        Longitude: Real(cells[4]),
        Altitude: cells[5].Length > 0 ? Real(cells[5]) : null,
        ZoneName: cells[6],
        Population: Whole(cells[7]));

    private static int Whole(string cell) => int.Parse(cell, CultureInfo.InvariantCulture);

    private static double Real(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static string Unpack(string table)
    {
        using var zip = new ZipArchive(new MemoryStream(archive ??= BundledData.Read("towns.bin")));
        ZipArchiveEntry entry = zip.GetEntry(table + ".tsv")!;
        using var reader = new BinaryReader(entry.Open());
        return Encoding.UTF8.GetString(reader.ReadBytes((int)entry.Length));
    }
}
