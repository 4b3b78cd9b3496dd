using Insolation.Data.Columns;
using Insolation.Data.Tables;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>Finds the irradiance time offset of a PVGIS typical year that does not state it, as those before 2025 do not.</summary>
/// <remarks>PVGIS works out its three parts of the light from one Sun, so G = B cos θ + D holds only at the true time.</remarks>
internal static class PvgisOffset
{
    private const int RowsSampled = 24 * 20;

    /// <summary>
    /// In minutes: those of the SARAH satellites over Europe, of the NSRDB, and of ERA5's hours. The first is the most usual.
    /// </summary>
    private static readonly int[] Known = [10, 0, 30, -30];

    /// <summary>The ticks by which the light is later than a table's times.</summary>
    internal static long Of(WeatherTable table, TextRules rules)
    {
        List<Beam> beams = BeamsIn(table);
        Almanac almanac = new();
        int minutes = beams.Count < 3 ? Known[0] : Known.OrderBy(offset => beams.Sum(beam => Misfit(beam, offset))).First();
        rules.Note(FormattableString.Invariant($"The file states no irradiance time offset. It is taken to be {minutes} minutes."));
        return minutes * TicksPerMinute;

        double Misfit(Beam beam, int offset) => Math.Abs(beam.OnLevel - beam.Normal
            * almanac.CosZenith(beam.Time + offset * TicksPerMinute, table.Site.Latitude!.Value, table.Site.Longitude!.Value));
    }

    /// <summary>Those of the first rows in which the Sun shines.</summary>
    private static List<Beam> BeamsIn(WeatherTable table)
    {
        if (ColumnOf(Fields.GHI) is not { } global || ColumnOf(Fields.DNI) is not { } direct || ColumnOf(Fields.DHI) is not { } diffuse)
            return [];
        return table.Body.Sample(RowsSampled, BeamIn).FindAll(beam => beam.Normal > 100 && beam.OnLevel > 0);

        Beam BeamIn(RowScanner row) => new(table.TimeOf(row).Label, direct.NumberIn(row), global.NumberIn(row) - diffuse.NumberIn(row));

        WeatherColumn? ColumnOf(Field field) => table.Columns.FirstOrDefault(column => column.Field == field);
    }

    private readonly record struct Beam(long Time, double Normal, double OnLevel);
}
