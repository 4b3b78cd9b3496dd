using System.Text;
using Insolation.Data.Formats.Points;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Obstacles;

/// <summary>Reads obstacles from a file: footprints from GeoJSON, or one from each row of a table. A bad one loses no other.</summary>
/// <param name="rules">Those of the file. They take its warnings.</param>
/// <param name="write">Takes each obstacle.</param>
/// <param name="report">Takes the fault of one, and what it was read from.</param>
internal sealed class ObstacleFile(TextRules rules, Action<Obstacle> write, Action<InsolationException, object> report)
{
    private const string Levels = "building:levels";
    private const double MetresPerLevel = 3;

    private const string Lack = "No row names the column Kind and some lengths. Write rows such as Building,SW,12,15,9 " +
        "under Kind,Bearing,Distance,Width,Height, or give footprints as GeoJSON.";

    /// <summary>The property of a feature that holds its height, or null for "height".</summary>
    internal string? HeightProperty { get; init; }

    /// <summary>In metres, for a footprint that has none.</summary>
    internal double? DefaultHeight { get; init; }

    internal void Read(InputFile file, TableOptions layout, Encoding? encoding, Action<string> warn)
    {
        if (file.Kind == FileKind.Json)
            ReadFootprints(GeoJsonFile.FeaturesOf(JsonFile.Read(file.Stream, encoding, file.Progress)));
        else
            TextFile.ReadFirstTable(file, layout, warn, ReadTable);
    }

    /// <summary>The first row with Kind and another key. A row below it with no kind and no digit holds the columns' units.</summary>
    private static TableStart? FindHeader(List<CsvRow> rows)
    {
        for (int i = 0; i < rows.Count; i++)
        {
            string?[] keys = Array.ConvertAll(rows[i].Cells, ObstacleText.KeyOf);
            (int kind, int score) = (Array.IndexOf(keys, ObstacleText.Kind), keys.Count(key => key is not null));
            if (kind < 0 || score < 2)
                continue;

            CsvRow? units = rows.ElementAtOrDefault(i + 1) is { } next && !next[kind].Any(char.IsLetter) && !next.Text.Any(char.IsDigit)
                ? next
                : null;
            string[] names = [.. rows[i].Cells.Select((name, column) => WithUnit(name, units?[column].Trim('(', ')', '[', ']', '-', ' ')))];
            return new(score, names, (units ?? rows[i]).Line + 1) { HeaderLine = rows[i].Line };
        }

        return null;

        static string WithUnit(string name, string? unit) => string.IsNullOrEmpty(unit) ? name : $"{name} ({unit})";
    }

    private static IEnumerable<JsonValue> PolygonsOf(JsonValue feature) => GeoJsonFile.ShapesOf(feature, "Polygon");

    /// <summary>A corner's numbers. What is no number becomes NaN, which the footprint refuses by name.</summary>
    private static double[] CornerOf(JsonValue position) =>
        Array.ConvertAll(position.Children, part => NumberText.TryPlain(part.Text, out double number) ? number : double.NaN);

    private static string TextOf(JsonValue feature, string property) => feature["properties"].Children
        .FirstOrDefault(each => each.Name.Equals(property, StringComparison.OrdinalIgnoreCase))?.Text.Trim() ?? "";

    private void ReadTable(TextFile file)
    {
        CsvTable table = new(file, ",;\t|", FindHeader, Lack, rules, advisesHeader: false);
        bool[] isNumeric = Array.ConvertAll(table.Names, name => ObstacleText.KeyOf(name) is not (null or ObstacleText.Name));
        DecimalMarks marks = new();
        foreach (string cell in table.FirstRows.SelectMany(row => row.Cells.Take(isNumeric.Length).Where((_, i) => isNumeric[i])))
            marks.See(NumberIn(cell));
        table.Read(row => write(ObstacleText.Read(table.Names.Select((name, i) => (name, CellOf(row, i))), hasOtherKeys: true)), report);

        object? CellOf(CsvRow row, int column) => isNumeric[column] ? Ungrouped(row[column], marks.Certain, table.Delimiter) : row[column];
    }

    /// <summary>A cell less any unit after its number.</summary>
    private static string NumberIn(string cell) => string.Concat(cell.TakeWhile(c => char.IsDigit(c) || c is '.' or ','));

    /// <summary>Settles a length such as 1,250 by the table's other numbers. Where they show no decimal mark, its own is one.</summary>
    private string Ungrouped(string cell, char? mark, char delimiter)
    {
        bool hasDecimalCommas = mark is null ? delimiter == ';' : mark == ',';
        string number = NumberIn(cell), whole = NumberText.WithoutGroups(number, hasDecimalCommas ? "." : ",");
        if (mark is not null)
            return whole + cell.Substring(number.Length);
        if (whole != number)
            rules.WarnOnce("grouped", $"{Printable.Quote(cell)} was read as a number with decimals. If it is {whole}, write it so.");
        return cell;
    }

    private void ReadFootprints(JsonValue[] features)
    {
        if (HeightProperty is { } chosen && features.Length > 0 && Array.TrueForAll(features, each => TextOf(each, chosen).Length == 0))
        {
            throw new InsolationException(DataErrorIds.InvalidColumn,
                $"No footprint has a value in the HeightProperty {Printable.Quote(chosen)}.{PropertiesOf(features[0])}");
        }

        int[] withPolygons = [.. Enumerable.Range(0, features.Length).Where(i => PolygonsOf(features[i]).Any())];
        ErrorFlood.ReadEach(withPolygons, Write, i => (IsNamed(i) ? $"Feature {i + 1}" : null, NameOf(i)), report);
        int shapeless = features.Length - withPolygons.Length;
        if (shapeless > 0 || features.Length == 0)
            rules.WarnOnce("no polygon", $"{shapeless} of the {features.Length} features have no polygon. Points and lines cast no shade.");

        bool IsNamed(int i) => TextOf(features[i], "name").Length > 0;
        string NameOf(int i) => IsNamed(i) ? TextOf(features[i], "name") : $"Feature {i + 1}";

        void Write(int i)
        {
            double height = Try.At(Obstacle.Describe(ObstacleKind.Footprint, NameOf(i)), () => HeightOf(features[i]));
            write(Obstacle.Footprint(PolygonsOf(features[i]).Select(RingsOf), height, NameOf(i)));
        }

        static double[][][] RingsOf(JsonValue polygon) =>
            Array.ConvertAll(polygon.Children, ring => Array.ConvertAll(ring.Children, CornerOf));
    }

    /// <summary>Publishers write 0 or −1 for a height that they do not know.</summary>
    private double HeightOf(JsonValue feature)
    {
        string property = HeightProperty ?? "height", height = TextOf(feature, property), levels = TextOf(feature, Levels);
        if (height.Length > 0 && ObstacleText.Metres(height, property) is not (0 or -1) and var metres)
            return metres;
        if (levels.Length > 0 && NumberText.Read(levels, Levels, "") is > 0 and var count)
            return count * MetresPerLevel;
        return DefaultHeight ?? throw new InsolationException(ErrorIds.MissingValue,
            $"It has no {property}{(height.Length > 0 ? $" but {height}" : "")}, and no {Levels}. " +
            "Read the file with Import-SolarObstacle, and give -DefaultHeight in metres, or the -HeightProperty that holds it." +
            PropertiesOf(feature));
    }

    private static string PropertiesOf(JsonValue feature) => feature["properties"].Children is { Length: > 0 } all
        ? $" The properties are {string.Join(", ", all.Take(12).Select(property => Printable.Quote(property.Name)))}."
        : "";
}
