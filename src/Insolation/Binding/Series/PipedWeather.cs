using Insolation.Grids;

namespace Insolation.Binding;

/// <summary>The weather of one site, with the input of its first row, from which its surroundings and its Sun can be read.</summary>
internal sealed record SiteWeather(SolarSeries Series, Inputs First);

/// <summary>Gathers piped weather, rows and series alike, into one series for each site, for a cmdlet that needs it whole.</summary>
/// <param name="settings">The fields that set a row apart from others of its site.</param>
internal sealed class PipedWeather(params Field[] settings)
{
    private static readonly string[] Columns = ["GHI", "DNI", "DHI", "Pressure", "Temperature", "Albedo"];

    private readonly RowGroups<object?, Gathered> sites = new();
    private (FollowingRows? Reader, SeriesBuffer Rows) latest;

    /// <summary>Adds the row that an input holds.</summary>
    /// <param name="input">The typed parameters and the record.</param>
    /// <param name="setting">What else keeps rows of one site apart, such as a skyline of their own.</param>
    internal void Add(Inputs input, object? setting = null)
    {
        // A series may have no site, but the Sun's position needs one.
        _ = (input.Get(Fields.Latitude), input.Get(Fields.Longitude));
        SiteLabel site = RowInput.ReadSite(input);
        TimeInput when = new(input, TimeInput.OfKernels);
        if (when.Calendar.IsModel)
            throw new InsolationException(ErrorIds.ConflictingParameters, $"The rows need true dates, and are in {when.Calendar.Name}.");

        TimeOfRow time = RowInput.ReadTime(input, when);
        Measurement row = MeasurementInput.Read(input, site.Orbit, site.Altitude ?? 0);
        input.GetModel().CheckSpan(time.Start, time.End);
        MeasurementInput.CheckInterval(time.Length, input.Rules);
        input.Checks.Add(input, site, time);

        Gathered gathered = Find(site, setting, time.Start, input);
        gathered.Rows ??= new(site, Columns, input.Record?.Origin ?? SeriesOrigin.Records);
        gathered.Rows.Add(time, ValuesOf(row));
        latest = (setting is null ? FollowingRows.After(input, site, time.Zone) : null, gathered.Rows);
    }

    /// <summary>Adds a row that is just like the one before without reading it as a record, or returns false.</summary>
    internal bool TryAdd(PSObject row)
    {
        if (latest.Reader is null || Array.Exists(settings, field => row.Properties[field.Name] is not null))
            return false;
        if (!latest.Reader.TryRead(row, out TimeOfRow time, out Measurement values))
            return false;
        latest.Rows.Add(time, ValuesOf(values));
        return true;
    }

    /// <summary>Adds a series that <see cref="SeriesInput.Under"/> gave for an input.</summary>
    /// <inheritdoc cref="Add(Inputs, object)"/>
    internal void Add(SolarSeries series, Inputs input, object? setting = null)
    {
        MeasurementInput.Check(series, input);
        Find(series.Site, setting, series.Times.Starts[0], input).Blocks.Add(series);
    }

    /// <summary>The sites, in the order in which they came.</summary>
    internal IEnumerable<SiteWeather> Finish()
    {
        foreach (Gathered site in sites.All)
        {
            if (site.Rows is { } rows)
                site.Blocks.Add(rows.Take());
            yield return new(SeriesJoin.Of(site.Blocks), site.First);
        }
    }

    private static double[] ValuesOf(Measurement row) => [row.Ghi, row.Dni, row.Dhi, row.Air.Pressure, row.Air.Temperature, row.Albedo];

    private Gathered Find(SiteLabel site, object? setting, long time, Inputs input) =>
        sites.Find(site, setting, time) ?? sites.Add(site, setting, time, new(input));

    private sealed record Gathered(Inputs First)
    {
        internal List<SolarSeries> Blocks { get; } = [];

        internal SeriesBuffer? Rows { get; set; }
    }
}
