using Insolation.Data.Columns;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Points;

/// <summary>Reads the points of GeoJSON (RFC 7946), whose positions have the longitude first, with their features' properties.</summary>
internal sealed class GeoJsonFile
{
    private readonly JsonValue[] features;
    private readonly TextRules rules;
    private readonly string[] properties, names;
    private readonly ColumnMap map;
    private readonly int[] others;
    private readonly SiteRows sites;

    internal GeoJsonFile(JsonValue json, WeatherRequest request, TextRules rules)
    {
        (this.rules, sites, features) = (rules, new(request, rules), FeaturesOf(json));
        IEnumerable<string> all = features.SelectMany(feature => feature["properties"].Children).Select(property => property.Name);
        properties = JsonRows.Header([.. all.Distinct()]).Cells;
        map = new(properties, [.. features.Take(1000).Select(CellsOf)], request.Columns);
        map.Check(Fields.Altitude, Fields.TimeZone, Fields.Time);

        // The geometry gives the coordinates. A property that repeats them stays, under a name that no cmdlet reads.
        int[] read = [map.IndexOf(Fields.Name), map.IndexOf(Fields.Altitude), map.IndexOf(Fields.TimeZone), .. TimeColumns];
        others = [.. Enumerable.Range(0, properties.Length).Except(read)];
        names = [.. SiteRows.Names, .. CsvTable.Distinct(others.Select(NameOf), SiteRows.Names)];
    }

    private IEnumerable<int> TimeColumns => map.Time.HasClock ? map.Time.Columns : [];

    /// <summary>Gives a row for each point. A bad feature is reported with its number, and the others go on.</summary>
    internal void Read(Action<TableRecord> write, Action<InsolationException, object> report)
    {
        ErrorFlood.ReadEach(
            Enumerable.Range(0, features.Length), Write, i => ($"Feature {i + 1}", string.Join(",", CellsOf(features[i]))), report);
        int pointless = features.Count(feature => !ShapesOf(feature, "Point").Any());
        if (pointless > 0 || features.Length == 0)
            rules.WarnOnce("no point", $"{pointless} of the {features.Length} features have no point. Lines and polygons are not read.");

        void Write(int feature)
        {
            string[] cells = CellsOf(features[feature]);
            foreach (JsonValue position in ShapesOf(features[feature], "Point"))
                write(RecordOf(position, cells));
        }
    }

    internal static JsonValue[] FeaturesOf(JsonValue json)
    {
        string type = json["type"].Text, system = json["crs"]["properties"]["name"].Text;
        if (type is not ("FeatureCollection" or "Feature" or "GeometryCollection") && !json["coordinates"].Exists)
        {
            throw new InsolationException(DataErrorIds.WrongFormat,
                "The file is JSON, but neither GeoJSON nor weather. Pipe the records from ConvertFrom-Json to the cmdlets.");
        }

        // ETRS89 and NAD83 are within two metres of WGS 84.
        string[] inDegrees = ["CRS84", "CRS84h", "4326", "4979", "4258", "4269"];
        if (system.Length > 0 && !inDegrees.Contains(system.Split(':', '/').Last()))
        {
            throw new InsolationException(DataErrorIds.WrongFormat,
                $"The coordinates are in the system {Printable.Quote(system)}, not in degrees. Export them in WGS 84 (EPSG:4326).");
        }

        return type == "FeatureCollection" ? json["features"].Children : [json];
    }

    /// <summary>The coordinates of each Point, or of each Polygon, in a feature or a geometry.</summary>
    internal static IEnumerable<JsonValue> ShapesOf(JsonValue geometry, string kind) => geometry["type"].Text switch
    {
        "Feature" => ShapesOf(geometry["geometry"], kind),
        "GeometryCollection" => geometry["geometries"].Children.SelectMany(part => ShapesOf(part, kind)),
        var type when type == kind => [geometry["coordinates"]],
        var type when type == "Multi" + kind => geometry["coordinates"].Children,
        _ => [],
    };

    private string[] CellsOf(JsonValue feature)
    {
        JsonValue own = feature["properties"];
        return Array.ConvertAll(properties, name => own[name].Text);
    }

    private string NameOf(int column) =>
        map.Headers[column].Field is var field && (field == Fields.Latitude || field == Fields.Longitude) ? "File " + properties[column]
        : map.Columns.FirstOrDefault(read => read.Index == column && read.IsChosen)?.Field.Name ?? properties[column];

    private TableRecord RecordOf(JsonValue position, string[] cells)
    {
        double north = CoordinateText.Latitude.Read(position[1].Text), east = CoordinateText.Longitude.Read(position[0].Text);

        // Programs fill a height that they do not know with 0, so a property is believed first.
        double? height = map.Number(Fields.Altitude, cells, rules) ?? WeatherSite.ReadAltitude(position[2].Text);
        string name = Cells.Text(cells, map.IndexOf(Fields.Name));
        WeatherSite site = new(name.Length > 0 ? name : null, north, east, height, map.ZoneOf(cells));
        WrittenTime? time = TimeColumns.All(column => cells[column].Length == 0) ? null : map.Time.Read(cells, rules);
        object?[] leading = sites.ValuesOf(site, time, map.Time.Zone);
        return new(names, [.. leading, .. others.Select(column => cells[column].Length > 0 ? cells[column] : null)]);
    }
}
