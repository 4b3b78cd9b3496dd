using System.Xml;
using Insolation.Data.Columns;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Points;

/// <summary>Reads the waypoints of a GPX file, and the points of its routes and tracks. Its times are in UTC.</summary>
internal sealed class GpxFile(WeatherRequest request, TextRules rules)
{
    private readonly SiteRows sites = new(request, rules);
    private string routeName = "";
    private Point? point;
    private bool hasPoints, hasTrack, hasTimes;

    /// <summary>Streams the points. A bad one is reported with its line, and the others go on.</summary>
    internal void Read(IEnumerable<XmlReader> nodes, Action<TableRecord> write, Action<InsolationException, object> report)
    {
        ErrorFlood.ReadEach(PointsIn(nodes), each => write(RecordOf(each)), each => ($"Line {each.Line}", each.Coordinates), report);
        if (!hasPoints)
            rules.WarnOnce("no rows", "The GPX file has no points.");

        // Waypoints alone are a list of sites, which need no times.
        if (hasTrack && !hasTimes)
            rules.WarnOnce("no time", "The track or route has no times, so its points count as now. Give the next cmdlet -Time or -Date.");
    }

    private IEnumerable<Point> PointsIn(IEnumerable<XmlReader> nodes)
    {
        // The names of the elements that are open, by their depth.
        string[] path = new string[XmlFile.DeepestNesting + 1];
        foreach (XmlReader node in nodes)
        {
            if (node.NodeType == XmlNodeType.Element)
            {
                path[node.Depth] = node.LocalName;
                Enter(node);
            }
            else if (node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                Take(XmlFile.ValueOf(node), path, node.Depth - 1);
            }

            if (point is not { } ended || node.Depth != ended.Depth || !(node.IsEmptyElement || node.NodeType == XmlNodeType.EndElement))
                continue;
            (point, hasPoints) = (null, true);
            hasTrack |= ended.Depth > 1;
            hasTimes |= !InputValue.IsBlank(ended["time"]);
            yield return ended;
        }
    }

    private void Enter(XmlReader element)
    {
        if (element.Depth == 0 && element.LocalName != "gpx")
        {
            throw new InsolationException(DataErrorIds.WrongFormat,
                $"The file is XML of the kind {Printable.Quote(element.LocalName)}, not GPX. Save its points as GPX, GeoJSON or CSV.");
        }

        if (element.Depth == 1)
            routeName = "";
        if ((element.Depth, element.LocalName) is (1, "wpt") or (2, "rtept") or (3, "trkpt"))
        {
            int line = ((IXmlLineInfo)element).LineNumber;
            point = new(line, element.Depth, element.GetAttribute("lat") ?? "", element.GetAttribute("lon") ?? "");
        }
    }

    /// <summary>Takes the text of the element at a depth, if that belongs directly to a point or names a route or a track.</summary>
    private void Take(string text, string[] path, int depth)
    {
        if (point is not null && depth == point.Depth + 1)
            point.Children[path[depth]] = point[path[depth]] + text;
        else if (depth == 2 && (path[1], path[2]) is ("rte" or "trk", "name"))
            routeName += text;
    }

    private TableRecord RecordOf(Point read)
    {
        string name = (read["name"].Length > 0 ? read["name"] : routeName).Trim();
        WeatherSite site = new(
            name.Length > 0 ? name : null,
            CoordinateText.Latitude.Read(read.Latitude),
            CoordinateText.Longitude.Read(read.Longitude),
            InputValue.IsBlank(read["ele"]) ? null : Bounds.Altitude.Check(NumberText.Read(read["ele"], "Altitude", "metres")),
            null);
        WrittenTime? time = InputValue.IsBlank(read["time"]) ? null : TimeText.Read(read["time"], "Time", rules);
        return time is { Date: null }
            ? throw new TimeText("Time", read["time"], rules).Refuse("has no date. Write it as 2026-06-21T12:30:00Z")
            : new(SiteRows.Names, sites.ValuesOf(site, time, Zone.Utc));
    }

    private sealed record Point(int Line, int Depth, string Latitude, string Longitude)
    {
        internal Dictionary<string, string> Children { get; } = [];

        internal string Coordinates => $"{Latitude} {Longitude}";

        internal string this[string child] => Children.TryGetValue(child, out string? text) ? text : "";
    }
}
