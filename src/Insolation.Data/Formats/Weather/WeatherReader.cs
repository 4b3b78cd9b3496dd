using Insolation.Data.Columns;
using Insolation.Data.Tables;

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
    private WeatherTime? last;

    internal WeatherReader(WeatherTable table, WeatherRequest request, TextRules rules)
    {
        (this.table, this.request, this.rules) = (table, request, rules);
        rules.Note($"The format is {table.Format}.");
        properties = new(table.Columns, request.Columns, rules);
        clock = new(table.Format, request, rules);
    }

    /// <summary>Reads each row. A bad one is reported with its line, and the others go on.</summary>
    /// <param name="write">Takes a row of the file and its properties.</param>
    /// <param name="report">Takes an error and the text of its row.</param>
    internal void Read(Action<CsvRow, TableRecord> write, Action<InsolationException, object> report)
    {
        using IEnumerator<CsvRow> rows = table.Rows.GetEnumerator();
        bool hasRow = rows.MoveNext(), endsWell = true;
        if (!hasRow)
            throw new InsolationException(DataErrorIds.TruncatedFile, "The file has a header and no rows, so it may be cut short.");

        while (hasRow)
        {
            CsvRow row = rows.Current;
            hasRow = rows.MoveNext();
            TableRecord? record = null;
            try
            {
                endsWell = row.Cells.Length >= table.Width;
                record = (endsWell || hasRow) ? Read(row) : throw CutShort(row);
            }
            catch (InsolationException error) when (error.ErrorId is not (DataErrorIds.TimeZoneNeeded or DataErrorIds.InvalidHeader))
            {
                report(InsolationException.Of(error.ErrorId, $"{(table.Delimiter is null ? "Row" : "Line")} {row.Line}: {error.Message}", error), row.Text);
            }

            if (record is { } read)
                write(row, read);
        }

        if (endsWell)
            CheckLastDay();
        if (daylight.Finish() is { } shift)
            rules.WarnOnce("shifted daylight", shift.Describe(table.Format));
    }

    /// <summary>A row's properties, or null for one that -Year leaves out.</summary>
    internal TableRecord? Read(CsvRow row)
    {
        CheckWidth(row);
        MoveTo(table.SiteOf?.Invoke(row) ?? table.Site);
        if (clock.Read(table.TimeOf(row), place.Site) is not { } time)
            return null;
        if (time.Interval is null && properties.EnergyColumn is { } energy)
        {
            throw new InsolationException(DataErrorIds.InvalidHeader,
                $"The column {Printable.Quote(energy.Name)} holds energy, which needs a span of time to be W/m². Give -Interval and -Stamp.");
        }

        object?[] values = new object?[properties.Names.Length];
        object?[] when = time.Interval is null ? [time.Zone?.Id, time.Show(time.Ticks)]
            : [time.Zone?.Id, time.Show(time.Ticks), time.Show(time.Start), time.Show(time.End)];
        place.Values.CopyTo(values, 0);
        when.CopyTo(values, place.Values.Length);
        properties.Read(row, (double)(time.End - time.Start) / Cells.Hour, values);

        int light = WeatherProperties.SiteAndTime.Length;
        daylight.Add(place.Site, time, (double?)values[light], (double?)values[light + 1], (double?)values[light + 2]);
        last = time;
        return new(properties.Names, values);
    }

    private void MoveTo(WeatherSite inFile)
    {
        if (inFile == place.InFile)
            return;
        WeatherSite site = request.Over(inFile);
        place = (inFile, site, [site.Name, site.Latitude, site.Longitude, site.Altitude]);
    }

    private InsolationException CutShort(CsvRow row) => InsolationException.Of(DataErrorIds.TruncatedFile,
        $"The last row has {row.Cells.Length} of the {table.Width} cells, so the file is cut short. Download it again.");

    private void CheckWidth(CsvRow row)
    {
        if (row.Cells.Length == 0)
            throw new InsolationException(DataErrorIds.InvalidRow, $"The quotes in {Printable.Quote(row.Text)} do not pair up. Mend the row.");
        if (table.Width > 0 && (row.Cells.Length < table.Width || Cells.WidthOf(row) > table.Width))
        {
            throw InsolationException.Of(DataErrorIds.InvalidRow,
                $"{Printable.Quote(row.Text)} has {row.Cells.Length} cells, and the table has {table.Width} columns. Mend the row.");
        }
    }

    /// <summary>Whole rows are no error, since people trim files, but a year's sum from them would mislead.</summary>
    private void CheckLastDay()
    {
        if (table.LastDay is not var (month, day) || last is not { } time)
            return;

        DateTime start = new(time.Start + time.Offset);
        if (start.Month != month || start.Day != day || start.Hour != 23)
        {
            rules.WarnOnce("early end", FormattableString.Invariant(
                $"The rows end on {start:d MMMM} and should run to the end of {new DateTime(2000, month, day):d MMMM}. The file may be cut short."));
        }
    }
}
