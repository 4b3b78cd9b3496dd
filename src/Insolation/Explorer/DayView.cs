using Insolation.Binding;
using Insolation.Charts;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Explorer;

/// <summary>The curve of a cloudless day, for a month, a day, a latitude, a pressure and a model.</summary>
internal static class DayView
{
    /// <summary>Any year of 365 days.</summary>
    private const int Year = 2001;

    internal static (string, object)[] Answer(string text)
    {
        var query = new Query(text, "month", "day", "latitude", "pressure", "model");
        int month = query.Whole(new("Month", 1, 12, "")), days = DateTime.DaysInMonth(Year, month);
        int day = query.Whole(new("Day", 1, days, "", _ => $"Month {month} has {days} days in the explorer's year of 365."));
        string model = query.OneOf("Model", SkyInput.Bonan, SkyInput.Ineichen, SkyInput.Bird);
        var whole = new Typed(
            (Fields.Latitude, query.Number(Bounds.Latitude with { Hint = null })),
            (Fields.DayOfYear, new DateTime(Year, month, day).DayOfYear),
            (Fields.Pressure, query.Number(new("Pressure", 300, 1100, "hPa"))),
            (Fields.Orbit, model == SkyInput.Bonan ? "Bonan" : "Earth"));
        Typed hours = whole.With(Fields.SolarTime, "0..24 by 0.1");

        ClearSky sky = SkyInput.ReadSky(whole.Input, model, whole.Input.GetOrbit(), 0);
        SolarGrid curve = hours.Compute(_ => new ClearSkyKernel(sky, null), ClearSkyKernel.Global, ClearSkyKernel.TopOfAtmosphere);
        SolarGrid sums = whole.Compute(request => new ClearSkyDayKernel(request.Model, request.Moments, null, sky, null), ClearSkyDayKernel.Energy, ClearSkyDayKernel.Peak);

        var table = new Table { Span = [0, 1420] };
        GridReader.Add(table, curve);
        foreach ((Column column, double value) in table.CellsOf(new(model, sky.Air.Pressure, null, null)))
        {
            foreach (int row in table.Rows)
                column.Put(row, value);
        }

        return
        [
            ("svg", Svg.Draw(ChartPlan.Make(table, null, ChartKind.Line, null, allowsSky: false), 860, 470)),
            ("energy", sums.Values[0][0]),
            ("peak", sums.Values[1][0]),
            ("command", $"# The peak and the energy\nGet-ClearSkyInsolation {whole} -Model {model} -Daily\n\n" +
                $"# The curve\nGet-ClearSkyInsolation {hours} -Model {model} |\n    Export-InsolationChart day.svg"),
        ];
    }
}
