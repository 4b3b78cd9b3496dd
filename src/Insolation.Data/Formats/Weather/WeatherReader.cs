using Insolation.Data.Columns;
using Insolation.Data.Tables;
using static System.FormattableString;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>Makes the rows of a weather file, whatever its format.</summary>
internal sealed class WeatherReader
{
    internal const string TypeName = "Insolation.SolarWeather";

    private readonly WeatherTable table;
    private readonly WeatherRequest request;
    private readonly TextRules rules;
    private readonly WeatherProperties properties;
    private readonly WeatherClock clock;
    private readonly DaylightCheck daylight = new();
    private (WeatherSite? InFile, WeatherSite Site, object?[] Values) place = (null, WeatherSite.Unknown, []);
    private RowTime? lastTime;
    private bool hasShortRows;

    internal WeatherReader(WeatherTable table, WeatherRequest request, TextRules rules)
    {
        (this.table, this.request, this.rules) = (table, request, rules);
        properties = new(table.Columns, table.IsPlain ? ColumnChoices.None : request.Columns, rules);
        clock = new(table, request, rules);
        rules.Note($"The format is {table.Format}." + (table.IsPlain ? "" : $" Columns read: {properties.Description}."));
    }

    /// <summary>Reads each row. A bad one is reported with its line, and the others go on.</summary>
    /// <param name="write">Takes a row of the file and its properties.</param>
    /// <param name="report">Takes an error and the text of its row.</param>
    internal void Read(Action<CsvRow, TableRecord> write, Action<InsolationException, object> report)
    {
        using IEnumerator<CsvRow> rows = table.Rows.GetEnumerator();
        if (!rows.MoveNext())
            throw new InsolationException(DataErrorIds.TruncatedFile, "The file has a header and no rows, so it may be cut short.");

        var flood = new ErrorFlood();
        string rowName = table.Delimiter is null ? "Row" : "Line";
        for (bool isLast = false; !isLast;)
        {
            CsvRow row = rows.Current;
            (isLast, lastTime) = (!rows.MoveNext(), null);
            TableRecord? record = null;
            try
            {
                record = isLast && row.Cells.Length < table.Width && !hasShortRows ? throw CutShort(row) : Read(row);
            }
            catch (InsolationException error) when (!EndsFile(error))
            {
                if (flood.Admits(error))
                    report(InsolationException.Of(error.ErrorId, $"{rowName} {row.Line}: {error.Message}", error), row.Text);
            }

            if (record is { } read)
                write(row, read);
        }

        foreach (InsolationException summary in flood.Summaries())
            report(summary, table.Header?.Text ?? "");
        CheckLastDay();
        if (daylight.Finish() is { } shift)
            rules.WarnOnce("shifted daylight", shift.Describe(table.Format));
    }

    /// <summary>A row's properties, or null for one that -Year leaves out.</summary>
    internal TableRecord? Read(CsvRow row)
    {
        CheckWidth(row);
        MoveTo(table.SiteOf?.Invoke(row) ?? table.Site);
        lastTime = table.TimeOf(row);
        if (clock.Read(lastTime.Value, place.Site) is not { } time)
            return null;
        if (time.Interval is null && properties.EnergyColumn is { } energy)
        {
            throw new InsolationException(DataErrorIds.InvalidHeader,
                $"The column {Printable.Quote(energy.Name)} holds energy, which needs a span to be W/m². Give -Interval and -Stamp.");
        }

        object?[] values = new object?[properties.Names.Length];
        object?[] when = time.Interval is null
            ? [time.Zone?.Id, time.Show(time.Ticks)]
            : [time.Zone?.Id, time.Show(time.Ticks), time.Show(time.Start), time.Show(time.End)];
        place.Values.CopyTo(values, 0);
        when.CopyTo(values, place.Values.Length);
        properties.Read(row, (double)(time.End - time.Start) / TicksPerHour, values);

        int light = WeatherProperties.SiteAndTime.Length;
        daylight.Add(place.Site, time, (double?)values[light], (double?)values[light + 1], (double?)values[light + 2]);
        return new(properties.Names, values);
    }

    /// <summary>Whether a fault lies in the file, the command or the module, so that every row would have it.</summary>
    private static bool EndsFile(InsolationException error) =>
        error.ErrorId is DataErrorIds.TimeZoneNeeded or DataErrorIds.InvalidHeader or DataErrorIds.ReadFailed;

    private void MoveTo(WeatherSite inFile)
    {
        if (inFile == place.InFile)
            return;
        WeatherSite site = request.Over(inFile);
        place = (inFile, site, [site.Name, site.Latitude, site.Longitude, site.Altitude]);
    }

    private InsolationException CutShort(CsvRow row) => new(DataErrorIds.TruncatedFile, row.Cells.Length == 0
        ? "The last row ends within a quoted cell, so the file is cut short. Get it again."
        : Invariant($"The last row has {row.Cells.Length} of the {table.Width} cells, so the file is cut short. Get it again."));

    private void CheckWidth(CsvRow row)
    {
        string? fault = row.Cells.Length == 0 ? "has quotes that do not pair up"
            : CellText.WidthOf(row) > table.Width || (row.Cells.Length < table.Width && table.Format != WeatherFormat.Table)
                ? Invariant($"has {row.Cells.Length} cells, and the table has {table.Width} columns")
            : null;
        if (fault is not null)
            throw new InsolationException(DataErrorIds.InvalidRow, $"{Printable.Quote(row.Text)} {fault}. Mend the row.");

        if (row.Cells.Length < table.Width)
        {
            hasShortRows = true;
            rules.WarnOnce("short row", Invariant($"Line {row.Line} has {row.Cells.Length} of the {table.Width} cells. ")
                + "Those missing, here and in later rows, are taken to be the last ones.");
        }
    }

    /// <summary>Whole rows are no error, since people trim files, but a year's sum from them would mislead.</summary>
    private void CheckLastDay()
    {
        if (table.LastDay is not var (month, day) || lastTime is not { } time)
            return;

        DateTime start = new(time.Interval?.StartOf(time.Label) ?? time.Label), wanted = new(2000, month, day);
        if (start.Month != month || start.Day != day || start.Hour != 23)
        {
            rules.WarnOnce("early end",
                Invariant($"The rows end on {start:d MMMM}, and should run to the end of {wanted:d MMMM}. The file may be cut short."));
        }
    }
}
