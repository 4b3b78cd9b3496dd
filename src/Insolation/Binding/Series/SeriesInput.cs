using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Lays the typed parameters over a piped series, as they are laid over each of its rows.</summary>
internal static class SeriesInput
{
    /// <summary>Those that change how a row is read. With any of them, a series is taken row by row.</summary>
    private static readonly Field[] Rereading =
        [.. Fields.Times, Fields.SolarTime, Fields.End, Fields.Step, Fields.Calendar, Fields.Column];

    private static readonly Field[] OfSite = [Fields.Name, Fields.Latitude, Fields.Longitude, Fields.Altitude, Fields.Place];

    /// <summary>Those that a series may have as columns of its weather, and that replace those when typed.</summary>
    private static readonly Field<double>[] OfWeather = [.. Plausibility.Standard.Cast<Field<double>>()];

    /// <summary>Those that may change from row to row without changing the surface.</summary>
    private static readonly Field[] OfRows =
    [
        .. OfWeather, .. Fields.Times, Fields.SolarTime, Fields.Latitude, Fields.Longitude, Fields.Altitude,
        Fields.PrecipitableWater, Fields.Ozone, Fields.Aod, Fields.Aod380, Fields.Aod500, Fields.LinkeTurbidity,
    ];

    /// <summary>Whether its times and columns can be taken as they are. Wall clocks and a model's calendar need rows.</summary>
    internal static bool IsPlain(SolarSeries series, Inputs typed) =>
        series.Count > 0 && !series.Times.IsWallClock && !Array.Exists(Rereading, typed.IsTyped)
        && series.Find(Fields.Calendar.Name)?[0] is null
        && (series.Find(Fields.Orbit.Name)?[0] ?? series.Orbit.Name).Equals(series.Orbit.Name);

    /// <summary>Whether it is also true that one site and one surface, those of its <see cref="Head"/>, serve all its rows.</summary>
    internal static bool HasOneSetting(SolarSeries series, Inputs typed)
    {
        bool moves = Array.Exists(OfSite, field => series.Find(field.Name) is not null);
        bool hasLists = typed.Optional(Fields.Latitude)?.Length > 1 || typed.Optional(Fields.Longitude)?.Length > 1;
        return IsPlain(series, typed) && !hasLists && !(moves && Array.Exists(OfSite, typed.IsTyped)) && series.Columns.All(
            column => column.IsConstant || Fields.Named(column.Name) is not { } field || OfRows.Contains(field) || typed.IsTyped(field));
    }

    /// <summary>Whether it has a column of the light on level ground, measured or of a clear sky.</summary>
    internal static bool HasGlobalLight(SolarSeries series) => (series.Find(Fields.GHI.Name) ?? series.Find("Global")) is not null;

    /// <summary>The series with only the columns whose names may mean a field, since each costs time in every row.</summary>
    internal static SolarSeries WithoutRiders(SolarSeries series) =>
        series.With(columns: [.. series.Columns.Where(column => new ColumnHeader(column.Name).Field is not null)]);

    /// <summary>A record of what all the rows have in common, and of the first one's site and time. No other column is computed.</summary>
    internal static PSObject Head(SolarSeries series)
    {
        SeriesRows rows = new(series);
        int[] kept = [.. Enumerable.Range(0, rows.Names.Length).Where(i => i < SeriesRows.SiteAndTime.Length || IsSetting(rows.Names[i]))];
        string[] names = [.. kept.Select(i => rows.Names[i]), Fields.Orbit.Name];
        return PSValue.FromRecord(new(names, [.. kept.Select(i => rows.Column(i)(0)), series.Orbit]));

        bool IsSetting(string name) => series.Find(name)!.IsConstant && name != Fields.Orbit.Name && name != Fields.Kyear.Name
            && Fields.Named(name) is { } field && !OfWeather.Contains(field);
    }

    /// <summary>The series at the site, in the zone and with the weather that an input over its <see cref="Head"/> gives.</summary>
    internal static SolarSeries Under(Inputs input, SolarSeries series)
    {
        SiteLabel site = Array.Exists(OfSite, input.IsTyped) ? RowInput.ReadSite(input) : series.Site;
        bool namesZone = input.IsTyped(Fields.TimeZone) || input.IsTyped(Fields.Place);
        series = series.With(site with { Orbit = input.GetOrbit() }, TimesOf(series, namesZone ? SiteZone.Of(input) : null, input));
        foreach (Field<double> field in OfWeather.Where(input.IsTyped))
            series = series.With(SeriesColumn.Constant(field.Name, "", input.Get(field), series.Count));
        return series;
    }

    /// <summary>Its times in a zone, if one is given, and with the typed interval.</summary>
    internal static TimeAxis TimesOf(SolarSeries series, Zone? zone, Inputs typed)
    {
        TimeAxis times = zone is null ? series.Times : series.Times.In(zone);
        return IntervalInput.Typed(typed) is { } rule ? times.Over((label, clocks) => rule.At(label, clocks)) : times;
    }
}
