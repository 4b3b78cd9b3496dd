using Insolation.Data.Rasters;
using Insolation.Projections;

namespace Insolation.Data.Export;

/// <summary>A coordinate system as the keys of a GeoTIFF: by its EPSG code, or else by its numbers.</summary>
internal sealed class GeoKeyList
{
    private const int WebMercatorCode = 3857, Metre = 9001, Foot = 9002, SurveyFoot = 9003;

    private readonly SortedDictionary<GeoKey, (TiffField Place, int Count, int Value)> keys = [];

    internal GeoKeyList(CoordinateSystem system)
    {
        Code(GeoKey.ModelType, system.IsGeographic ? GeoKeys.Geographic : GeoKeys.Projected);
        Code(GeoKey.RasterType, GeoKeys.PixelIsArea);
        keys[GeoKey.Citation] = (TiffField.GeoText, (Text = new([.. system.Name.Where(c => c is >= ' ' and < '|'), '|'])).Length, 0);
        if ((system.EpsgCode ?? (system.Parameters.Method == ProjectionMethod.WebMercator ? WebMercatorCode : null)) is { } code)
        {
            Code(system.IsGeographic ? GeoKey.GeographicSystem : GeoKey.ProjectedSystem, code);
            return;
        }

        AddDatum(system.Datum);
        if (!system.IsGeographic)
            AddProjection(system.Parameters, system.MetresPerUnit);
    }

    /// <summary>The directory: its version and its count, and four numbers for each key.</summary>
    internal int[] Directory =>
        [1, 1, 0, keys.Count, .. keys.SelectMany(key => (int[])[(int)key.Key, (int)key.Value.Place, key.Value.Count, key.Value.Value])];

    internal List<double> Doubles { get; } = [];

    internal string Text { get; }

    private void AddDatum(Datum datum)
    {
        Code(GeoKey.AngularUnit, GeoKeys.Degree);
        if (datum.EpsgCode is { } code && EpsgTable.Find(code) is not null)
        {
            Code(GeoKey.GeographicSystem, code);
            return;
        }

        Array.ForEach([GeoKey.GeographicSystem, GeoKey.Datum, GeoKey.Ellipsoid], key => Code(key, GeoKeys.UserDefined));
        Number(GeoKey.SemiMajorAxis, datum.Ellipsoid.SemiMajorAxis);
        Number(GeoKey.SemiMinorAxis, datum.Ellipsoid.SemiMajorAxis * (1 - datum.Ellipsoid.Flattening));
    }

    private void AddProjection(ProjectionParameters parameters, double metresPerUnit)
    {
        Array.ForEach([GeoKey.ProjectedSystem, GeoKey.Projection], key => Code(key, GeoKeys.UserDefined));
        int unit = Array.Find([Metre, Foot, SurveyFoot], code => Math.Abs(RasterSystem.UnitOf(code)!.Value - metresPerUnit) < 1e-9);
        Code(GeoKey.LinearUnit, unit > 0 ? unit : GeoKeys.UserDefined);
        if (unit == 0)
            Number(GeoKey.LinearUnitSize, metresPerUnit);

        bool hasTwo = parameters.Method == ProjectionMethod.LambertTwoParallels;
        Code(GeoKey.Method, Array.Find(GeoKeys.Methods, each => each.Method == parameters.Method).Code);
        Number(hasTwo ? GeoKey.FalseOriginLatitude : GeoKey.OriginLatitude, parameters.OriginLatitude);
        Number(hasTwo ? GeoKey.FalseOriginLongitude : GeoKey.OriginLongitude, parameters.CentralMeridian);
        Number(hasTwo ? GeoKey.FalseOriginEasting : GeoKey.FalseEasting, parameters.FalseEasting / metresPerUnit);
        Number(hasTwo ? GeoKey.FalseOriginNorthing : GeoKey.FalseNorthing, parameters.FalseNorthing / metresPerUnit);
        Number(hasTwo ? GeoKey.FirstParallel : GeoKey.Scale, hasTwo ? parameters.FirstParallel : parameters.Scale);
        if (hasTwo)
            Number(GeoKey.SecondParallel, parameters.SecondParallel);
    }

    private void Code(GeoKey key, int code) => keys[key] = (0, 1, code);

    private void Number(GeoKey key, double number)
    {
        keys[key] = (TiffField.GeoDoubles, 1, Doubles.Count);
        Doubles.Add(number);
    }
}
