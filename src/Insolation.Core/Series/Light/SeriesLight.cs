using System.Collections.Concurrent;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation;

/// <summary>The measured light of a series, decomposed once, from which any surface takes its own.</summary>
internal sealed class SeriesLight
{
    internal const string SurfaceRowType = "Insolation.SurfaceInsolation";

    private static readonly double[] Gap = [double.NaN];

    private readonly SeriesSweep sweep;
    private readonly SeriesColumn[] parts, whenColumns;
    private readonly Lazy<SunArcs> arcs;

    /// <summary>For each sky model and albedo of the fixed planes in the open. Their columns may be read on any thread.</summary>
    private readonly ConcurrentDictionary<(SkyModel, double), OpenPlanes> spread = new();

    /// <exception cref="InsolationException">The series has too little light, or air or ground that cannot be.</exception>
    internal SeriesLight(SeriesSweep sweep)
    {
        this.sweep = sweep;
        Sky = new(Series.Count);
        Kernel decomposition = new Decomposition(Sky, ReadMeasurements());
        sweep.Run(_ => decomposition, [[]]);
        Sky.Sun.IsLasting = true;
        parts = [Part("GHI", Sky.Ghi), Part("DNI", Sky.Dni), Part("DHI", Sky.Dhi)];
        whenColumns = DateColumns.Of(sweep);
        arcs = new(() => new(Sky.Sun, Series.Count));

        SeriesColumn Part(string name, double[] padded) => new(name, Quantity.Flux, () =>
        {
            double[] values = new double[Series.Count];
            Array.Copy(padded, values, values.Length);
            return values;
        });
    }

    internal SolarSeries Series => sweep.Series;

    internal SkyLight Sky { get; }

    internal CancellationToken Cancellation => sweep.Model.Cancellation;

    /// <summary>Whether any row has enough measured.</summary>
    internal bool HasAny => Sky.Ghi.Take(Series.Count).Any(value => !double.IsNaN(value));

    /// <summary>The light on a surface, with the columns of Get-SurfaceInsolation. Each is computed when it is first read.</summary>
    /// <exception cref="InsolationException">The surface is inside a building.</exception>
    internal SolarSeries On(Surface surface)
    {
        // Shade is found at once, since a fault in it must not wait for a column to be read.
        Lazy<ShadeColumns> shade = new(() => new ShadeColumns(Series.Count).Fill(surface, Sky.Sun, Series.Count));
        _ = surface.HasShade ? shade.Value : null;
        SeriesColumn tilted = Result(LightQuantities.Tilted);
        var axis = surface.Mount as SingleAxisTracker;
        var plane = surface.Mount as FixedMount;
        double? azimuth = Series.Latitude is { } latitude ? plane?.AzimuthAt(latitude) : plane?.Azimuth;
        SeriesColumn[] columns =
        [
            .. Series.Columns.Where(column => SeriesRows.SiteAndTime.Contains(column.Name)),
            .. parts,
            plane is null ? Result(LightQuantities.Tilt) : Constant("Tilt", plane.Tilt),
            azimuth is null ? Result(LightQuantities.SurfaceAzimuth) : Constant("SurfaceAzimuth", azimuth),
            axis is null ? Constant("Rotation", null) : Result(LightQuantities.Rotation),
            Result(LightQuantities.AngleOfIncidence),
            new("Shaded", "", () => Array.ConvertAll(Result(LightQuantities.Shaded).Numbers!, flag => flag != 0)),
            tilted,
            Result(LightQuantities.TiltedDirect),
            Result(LightQuantities.TiltedDiffuse),
            Result(LightQuantities.TiltedReflected),
            Constant("Tracker", Trackers.NameOf(surface.Mount), ""),
            Constant("AxisTilt", axis?.AxisTilt),
            Constant("AxisAzimuth", axis?.AxisAzimuth),
            Constant("MaxAngle", Trackers.MaxAngleOf(surface.Mount)),
            Constant("GroundCoverageRatio", surface.GroundCoverageRatio, ""),
            .. whenColumns,
            Result(LightQuantities.SunlitFraction),
            surface.HasShade ? Result(LightQuantities.SkyView) : Constant(nameof(LightQuantities.SkyView), 1.0, ""),
            surface.HasShade ? Result(LightQuantities.TiltedUnshaded) : tilted.Renamed(nameof(LightQuantities.TiltedUnshaded)),
            Result(LightQuantities.SunlitShare),
        ];
        return new(Series.Site, Series.Times, columns, Series.Source)
        {
            IsTypicalYear = Series.IsTypicalYear,
            RowType = SurfaceRowType,
            Surface = surface,
        };

        SeriesColumn Constant(string name, object? value, string unit = Quantity.Degrees) =>
            SeriesColumn.Constant(name, unit, value, Series.Count);

        SeriesColumn Result(int quantity) => new(
            LightQuantities.All[quantity].Name, LightQuantities.All[quantity].Unit, Series.Count,
            results => Transpose(surface, shade, quantity, results));
    }

    private void Transpose(Surface surface, Lazy<ShadeColumns> shade, int quantity, double[] results)
    {
        FixedMount? open = surface.HasShade || Series.Latitude is null ? null : surface.Mount as FixedMount;
        if (open is not null && quantity == LightQuantities.Tilted)
        {
            PlanesLike(surface).Transpose(open, results);
        }
        else if (open is not null && quantity == LightQuantities.SunlitShare && Sky.Sun.HasItsSteps)
        {
            arcs.Value.WriteSharesBefore(open, results);
        }
        else
        {
            double[]?[] outputs = new double[]?[LightQuantities.All.Length];
            outputs[quantity] = results;
            Sky.Transpose(surface, SurfaceOutputs.NeedShade(surface, outputs) ? shade.Value : null, new(0, 1, results.Length), outputs);
        }
    }

    private OpenPlanes PlanesLike(Surface surface) =>
        spread.GetOrAdd((surface.SkyModel, surface.Albedo), _ => Sky.Spread(surface, Series.Count));

    /// <summary>A clear sky's light serves only a series that has no measured light, so that a model never fills a gap.</summary>
    private Measurements ReadMeasurements()
    {
        double[]?[] light = [Series.Numbers("GHI"), Series.Numbers("DNI"), Series.Numbers("DHI")];
        if (Array.TrueForAll(light, part => part is null))
            light = [Series.Numbers("Global"), Series.Numbers("DirectNormal"), Series.Numbers("Diffuse")];
        if (light[0] is null && (light[1] is null || light[2] is null))
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "The series has no GHI, nor DNI with DHI. -Column @{ GHI = 'name' } reads the light from another column.");
        }

        (double[] pressure, double[] temperature) = SeriesAir.Of(Series, sweep.Model.Orbit);
        return new(light[0] ?? Gap, light[1] ?? Gap, light[2] ?? Gap, pressure, temperature, Series.Numbers("Albedo") ?? Gap);
    }

    /// <summary>Fills the sky's columns, and no output. Its quantity is no flux, so an interval gives it the sunlit middle.</summary>
    private sealed class Decomposition(SkyLight sky, Measurements measured) : Kernel([new(nameof(SkyLight), "")])
    {
        internal override void Compute(in CellBatch batch, double[]?[] outputs) => sky.Decompose(batch, measured, batch.Output);
    }
}
