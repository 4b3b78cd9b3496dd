using System.Text;
using Insolation.Projections;

namespace Insolation.Data.Rasters;

/// <summary>The keys that state a GeoTIFF's coordinate system (OGC GeoTIFF 1.1).</summary>
internal enum GeoKey
{
    ModelType = 1024,
    RasterType = 1025,
    Citation = 1026,
    GeographicSystem = 2048,
    GeographicCitation = 2049,
    Datum = 2050,
    AngularUnit = 2054,
    Ellipsoid = 2056,
    SemiMajorAxis = 2057,
    SemiMinorAxis = 2058,
    InverseFlattening = 2059,
    PrimeMeridianLongitude = 2061,
    ProjectedSystem = 3072,
    ProjectedCitation = 3073,
    Projection = 3074,
    Method = 3075,
    LinearUnit = 3076,
    LinearUnitSize = 3077,
    FirstParallel = 3078,
    SecondParallel = 3079,
    OriginLongitude = 3080,
    OriginLatitude = 3081,
    FalseEasting = 3082,
    FalseNorthing = 3083,
    FalseOriginLongitude = 3084,
    FalseOriginLatitude = 3085,
    FalseOriginEasting = 3086,
    FalseOriginNorthing = 3087,
    Scale = 3092,
    VerticalSystem = 4096,
    VerticalUnit = 4099,
}

/// <summary>Reads the coordinate system of a GeoTIFF.</summary>
internal sealed class GeoKeys
{
    /// <summary>Values of keys.</summary>
    internal const int UserDefined = 32767, Projected = 1, Geographic = 2, PixelIsArea = 1, PixelIsPoint = 2, Degree = 9102;

    /// <summary>The values of <see cref="GeoKey.Method"/>, for reading and for writing.</summary>
    internal static readonly (int Code, ProjectionMethod Method)[] Methods =
        [(1, ProjectionMethod.TransverseMercator), (8, ProjectionMethod.LambertTwoParallels), (9, ProjectionMethod.LambertOneParallel)];

    private const string EsriText = "ESRI PE String = ";

    private readonly Dictionary<GeoKey, double> numbers = [];
    private readonly Dictionary<GeoKey, string> texts = [];

    internal GeoKeys(TiffDirectory tiff)
    {
        double[] keys = tiff.Numbers(TiffField.GeoKeys), doubles = tiff.Numbers(TiffField.GeoDoubles);
        byte[] text = tiff.Bytes(TiffField.GeoText);
        for (int at = 4; at + 3 < keys.Length; at += 4)
        {
            (var key, var place, int count, int value) = ((GeoKey)keys[at], (TiffField)keys[at + 1], (int)keys[at + 2], (int)keys[at + 3]);
            if (place == 0)
                numbers[key] = value;
            else if (place == TiffField.GeoDoubles && value >= 0 && value < doubles.Length)
                numbers[key] = doubles[value];
            else if (place == TiffField.GeoText && value >= 0 && count >= 0 && count <= text.Length - value)
                texts[key] = Encoding.UTF8.GetString(text, value, count).TrimEnd('|', '\0');
        }
    }

    /// <summary>Whether the file names any system. A local one, with no place on Earth, is none.</summary>
    internal bool HasSystem => IsProjected || Number(GeoKey.ModelType) == Geographic || Code(GeoKey.GeographicSystem) is not null
        || EsriWkt is not null;

    /// <summary>Whether the tie point is the centre of a cell, and not its corner.</summary>
    internal bool IsPixelPoint => Number(GeoKey.RasterType) == PixelIsPoint;

    internal double? MetresPerHeight =>
        RasterSystem.UnitOf(Code(GeoKey.VerticalUnit))
            ?? (Code(GeoKey.VerticalSystem) is { } code ? EpsgTable.MetresPerHeight(code) : null);

    /// <summary>The system as a message names it.</summary>
    internal string Name => Code(IsProjected ? GeoKey.ProjectedSystem : GeoKey.GeographicSystem) is { } code
        ? FormattableString.Invariant($"EPSG:{code}")
        : Text(GeoKey.Citation) ?? Text(GeoKey.ProjectedCitation) ?? "unnamed";

    /// <summary>ArcGIS may give a projection only in its own text, beside the code of the geographic system under it.</summary>
    private bool IsProjected => Number(GeoKey.ModelType) == Projected || numbers.ContainsKey(GeoKey.ProjectedSystem)
        || EsriWkt?.Contains("PROJCS") == true;

    private string? EsriWkt => texts.Values.FirstOrDefault(text => text.StartsWith(EsriText, StringComparison.Ordinal));

    private double? LinearUnit => RasterSystem.UnitOf(Code(GeoKey.LinearUnit)) ?? Number(GeoKey.LinearUnitSize);

    /// <summary>The system, or null where it is in another projection than those of the core.</summary>
    internal CoordinateSystem? ReadSystem()
    {
        if (Code(IsProjected ? GeoKey.ProjectedSystem : GeoKey.GeographicSystem) is { } code && EpsgTable.Find(code) is { } found)
        {
            // Lidar in feet often has the code of the same grid in metres, and a unit beside it.
            CoordinateSystem known = found.Horizontal;
            return IsProjected && LinearUnit is { } unit && Math.Abs(unit - known.MetresPerUnit) > 1e-9
                ? new(known.Name, null, known.Datum, known.Parameters, unit)
                : known;
        }

        if (EsriWkt is { } wkt)
            return PrjFile.Read(wkt.Substring(EsriText.Length))?.Horizontal;
        bool isPlain = Code(GeoKey.AngularUnit) is null or Degree && Number(GeoKey.PrimeMeridianLongitude) is null or 0;
        if (!isPlain || ReadDatum() is not { } datum)
            return null;
        if (!IsProjected)
            return new(datum.Name, null, datum, ProjectionParameters.None);
        return ReadParameters() is { } parameters ? new(Name, null, datum, parameters, LinearUnit ?? 1) : null;
    }

    private Datum? ReadDatum()
    {
        // The register numbers a datum 2000 above its geographic system.
        if ((Code(GeoKey.GeographicSystem) ?? Code(GeoKey.Datum) - 2000) is { } code && EpsgTable.Find(code)?.Horizontal is { } known)
            return known.Datum;
        if (Number(GeoKey.SemiMajorAxis) is not { } major)
            return null;

        double minor = Number(GeoKey.SemiMinorAxis) ?? major;
        double inverseFlattening = Number(GeoKey.InverseFlattening) ?? (minor == major ? 0 : major / (major - minor));
        string name = Text(GeoKey.GeographicCitation)?.Split('|')[0].Replace("GCS Name = ", "") ?? "unnamed";
        return Datum.Unknown(name, new(major, inverseFlattening));
    }

    private ProjectionParameters? ReadParameters()
    {
        // The register's projections 16001 to 16060 are the northern zones of UTM, and 16101 to 16160 the southern.
        if (Code(GeoKey.Projection) is { } code and ((> 16000 and <= 16060) or (> 16100 and <= 16160)))
            return CoordinateSystem.Utm(code % 100, code > 16100).Parameters;

        (int known, ProjectionMethod method) = Array.Find(Methods, each => each.Code == Code(GeoKey.Method));
        return known == 0 ? null : new(
            method,
            Number(GeoKey.OriginLatitude) ?? Number(GeoKey.FalseOriginLatitude) ?? 0,
            Number(GeoKey.OriginLongitude) ?? Number(GeoKey.FalseOriginLongitude) ?? 0,
            Number(GeoKey.Scale) ?? 1,
            (Number(GeoKey.FalseEasting) ?? Number(GeoKey.FalseOriginEasting) ?? 0) * (LinearUnit ?? 1),
            (Number(GeoKey.FalseNorthing) ?? Number(GeoKey.FalseOriginNorthing) ?? 0) * (LinearUnit ?? 1),
            Number(GeoKey.FirstParallel) ?? 0,
            Number(GeoKey.SecondParallel) ?? 0);
    }

    private double? Number(GeoKey key) => numbers.TryGetValue(key, out double number) ? number : null;

    private string? Text(GeoKey key) => texts.TryGetValue(key, out string? text) ? text : null;

    private int? Code(GeoKey key) => Number(key) is > 0 and < UserDefined and double code ? (int)code : null;
}
