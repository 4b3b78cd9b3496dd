using System.Globalization;
using Insolation.Binding;
using Insolation.Charts.Labels;
using Insolation.Data.Places;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Explorer;

/// <summary>The curve of a cloudless day: at a latitude by the Sun's time, or at a place by its own clock.</summary>
internal static class DayView
{
    /// <summary>Any year of 365 days.</summary>
    private const int CommonYear = 2001;

    private const string PolarNight = "Polar night: the Sun does not rise here on this day, so no sunlight reaches the ground.";

    private static readonly Bounds PressureBounds = new("Pressure", 300, 1100, "hPa"), YearBounds = new("Year", 1900, 2100, "");

    internal static (string, object)[] Answer(string text)
    {
        var query = new QueryString(text, "year", "month", "day", "latitude", "place", "pressure", "model", ExplorerChart.WidthName);
        string model = ChoiceText.Read(query.Text("Model"), "Model", [.. ClearSkyModel.All.Select(each => each.Name)]);
        return query.Has("place") ? AtPlace(query, model) : AtLatitude(query, model);
    }

    private static DateTime ReadDate(QueryString query, int year, string yearName)
    {
        int month = query.WholeNumber(new("Month", 1, 12, ""));
        int days = DateTime.DaysInMonth(year, month);
        int day = query.WholeNumber(new("Day", 1, days, "", _ => $"Month {month} has {days} days in {yearName}."));
        return new(year, month, day);
    }

    private static (string, object)[] AtLatitude(QueryString query, string model)
    {
        if (query.Has("year"))
            throw new InsolationException(ErrorIds.ConflictingParameters, "Year needs a place. At a latitude, every year has 365 days.");

        DateTime date = ReadDate(query, CommonYear, "the explorer's year of 365");
        var day = new CommandParameters(
            (Fields.Latitude, query.Number(Bounds.Latitude with { Hint = null })),
            (Fields.DayOfYear, date.DayOfYear),
            (Fields.Pressure, query.Number(PressureBounds)),
            (Fields.Orbit, model == ClearSkyModel.Bonan.Name ? "Bonan" : "Earth"));
        return Compute(query, day, day.With(Fields.SolarTime, "0..24 by 0.1"), model);
    }

    /// <summary>Unless they are given, the year is the place's present one, and the pressure follows from its altitude.</summary>
    private static (string, object)[] AtPlace(QueryString query, string model)
    {
        if (query.Has("latitude"))
            throw new InsolationException(ErrorIds.ConflictingParameters, "Place sets the latitude. Give one of them.");

        string name = query.Text("Place");
        Place place = PlaceText.Read(name);
        DateTimeOffset now = place.Zone.At(DateTime.UtcNow.Ticks);
        int year = query.Has("year") ? query.WholeNumber(YearBounds) : now.Year;
        string isoDate = ReadDate(query, year, InputValue.Text(year)).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var day = new CommandParameters((Fields.Place, name), (Fields.Date, isoDate));
        if (query.Has("pressure"))
            day = day.With(Fields.Pressure, query.Number(PressureBounds));

        return
        [
            .. Compute(query, day, day.With(Fields.Step, "5m"), model),
            ("place", place.Town is { } town ? $"{town.Name}, {town.Country}" : name),
            ("latitude", place.Latitude),
            ("year", (double)year),
            ("zone", place.Zone.Id),
            ("offsetMinutes", now.Offset.TotalMinutes),
        ];
    }

    private static (string, object)[] Compute(QueryString query, CommandParameters day, CommandParameters hours, string model)
    {
        Request instants = hours.Instants(), wholeDay = day.WholeDays();
        ClearSky sky = SkyInput.ReadSky(hours.With(SkyInput.Model, model).ToInputs(), instants);
        SolarGrid curve = instants.ToGrid(new ClearSkyKernel(sky, null), LightQuantities.Global, LightQuantities.TopOfAtmosphere);
        var dayKernel = new ClearSkyDayKernel(wholeDay.Model, wholeDay.Moments, wholeDay.ShownZone, sky, null);
        SolarGrid sums = wholeDay.ToGrid(dayKernel, ClearSkyDayKernel.Energy, ClearSkyDayKernel.Peak);

        string command = $"""
            # The peak and the energy
            Get-ClearSkyInsolation {day} -Model {model} -Daily

            # The curve
            Get-ClearSkyInsolation {hours} -Model {model} |
                Export-InsolationChart day.svg
            """;
        return
        [
            ("svg", ExplorerChart.Draw(query, ExplorerChart.Plan(curve, ChartKind.Line, [0, 1420], new(model, sky.Air.Pressure, null)))),
            ("energy", sums.Values[0][0]),
            ("peak", sums.Values[1][0]),
            ("pressure", sky.Air.Pressure),
            ("note", sums.Values[1][0] > 0 ? "" : PolarNight),
            ("command", command),
        ];
    }
}
