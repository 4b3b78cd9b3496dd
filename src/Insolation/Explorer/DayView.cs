using Insolation.Binding;
using Insolation.Charts.Input;
using Insolation.Charts.Plans;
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
        var query = new QueryString(text, "month", "day", "latitude", "pressure", "model");
        DateTime date = ReadDate(query);
        string model = query.OneOf("Model", SkyInput.Bonan, SkyInput.Ineichen, SkyInput.Bird);
        var day = new CommandParameters(
            (Fields.Latitude, query.Number(Bounds.Latitude with { Hint = null })),
            (Fields.DayOfYear, date.DayOfYear),
            (Fields.Pressure, query.Number(new("Pressure", 300, 1100, "hPa"))),
            (Fields.Orbit, model == SkyInput.Bonan ? "Bonan" : "Earth"));
        CommandParameters hours = day.With(Fields.SolarTime, "0..24 by 0.1");

        Inputs input = day.ToInputs();
        ClearSky sky = SkyInput.ReadSky(input, model, input.GetOrbit(), 0);
        SolarGrid curve = hours.ComputeInstants(_ => new ClearSkyKernel(sky, null), ClearSkyKernel.Global, ClearSkyKernel.TopOfAtmosphere);
        SolarGrid sums = day.ComputeDays(
            request => new ClearSkyDayKernel(request.Model, request.Moments, null, sky, null),
            ClearSkyDayKernel.Energy,
            ClearSkyDayKernel.Peak);

        string command = $"""
            # The peak and the energy
            Get-ClearSkyInsolation {day} -Model {model} -Daily

            # The curve
            Get-ClearSkyInsolation {hours} -Model {model} |
                Export-InsolationChart day.svg
            """;
        return
        [
            ("svg", Draw(curve, new(model, sky.Air.Pressure, null, null))),
            ("energy", sums.Values[0][0]),
            ("peak", sums.Values[1][0]),
            ("command", command),
        ];
    }

    private static DateTime ReadDate(QueryString query)
    {
        int month = query.WholeNumber(new("Month", 1, 12, ""));
        int days = DateTime.DaysInMonth(Year, month);
        int day = query.WholeNumber(new("Day", 1, days, "", _ => $"Month {month} has {days} days in the explorer's year of 365."));
        return new(Year, month, day);
    }

    private static string Draw(SolarGrid curve, SkySetting setting)
    {
        var table = new ChartTable { FixedRange = [0, 1420] };
        GridReader.Add(table, curve);
        foreach ((string name, double value) in RowSky.CellsOf(setting, table))
            table.Fill(name, 0, value);
        return ExplorerChart.Draw(table, ChartKind.Line);
    }
}
