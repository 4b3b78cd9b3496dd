using System.Runtime.CompilerServices;
using Insolation.Binding;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Commands;

/// <summary>A cmdlet that runs a kernel over every combination of its When and its places, and streams the rows in batches.</summary>
public abstract class SweepCmdlet : DatedCmdlet
{
    private const int RowsPerBatch = 512;

    private SunTrack? track;
    private double[][] columns = [];

    private protected SweepCmdlet()
    {
    }

    private protected delegate SolarRow RowMaker(in Cell cell);

    [Parameter]
    public object? DayOfYear { get => Input[Fields.DayOfYear]; set => Input[Fields.DayOfYear] = value; }

    [Parameter]
    public object? SolarLongitude { get => Input[Fields.SolarLongitude]; set => Input[Fields.SolarLongitude] = value; }

    [Parameter]
    public object? SolarConstant { get => Input[Fields.SolarConstant]; set => Input[Fields.SolarConstant] = value; }

    /// <summary>The Whens that all of these cmdlets take.</summary>
    private protected static Field[] Whens { get; } = [Fields.Time, Fields.Date, Fields.DayOfYear, Fields.SolarLongitude];

    private protected void WriteRows(Request request, Kernel kernel, RowMaker make)
    {
        Sweep sweep = request.Sweep(kernel);
        var tiling = new Tiling(sweep, Math.Min(RowsPerBatch, kernel.CellsPerTile));
        if (track is null || track.Capacity < tiling.TrackCapacity)
            track = new SunTrack(tiling.TrackCapacity);
        if (columns.Length != kernel.Quantities.Length || columns[0].Length < tiling.CellCapacity)
            columns = NewColumns(kernel.Quantities.Length, tiling.CellCapacity);

        RowLabel label = request.RowLabel;
        for (long index = 0; index < tiling.Count; index++)
        {
            ReportProgress((double)index / tiling.Count);
            Tile tile = tiling[index];
            sweep.Compute(tile, track, columns, 0);
            WriteTile(label, sweep, tile, track, make);
        }
    }

    private static double[][] NewColumns(int count, int length)
    {
        double[][] made = new double[count][];
        for (int i = 0; i < count; i++)
            made[i] = new double[length];
        return made;
    }

    [MethodImpl(Jit.Hot)]
    private void WriteTile(RowLabel label, Sweep sweep, in Tile tile, SunTrack sun, RowMaker make)
    {
        Locations places = sweep.Locations;
        double[][] results = columns;
        for (int m = 0, cell = 0; m < tile.Moments; m++)
        {
            for (int i = 0; i < tile.Latitudes; i++)
            {
                for (int j = 0; j < tile.Longitudes; j++, cell++)
                {
                    double[] values = new double[results.Length];
                    for (int quantity = 0; quantity < values.Length; quantity++)
                        values[quantity] = results[quantity][cell];
                    MomentLabel moment = sweep.Moments.Describe(tile.FirstMoment + m, sun, sweep.EntryOf(tile, m, j));
                    WriteObject(make(new(label, moment, places.Latitude[tile.FirstLatitude + i], places.Longitude[tile.FirstLongitude + j], values)));
                }
            }
        }
    }
}
