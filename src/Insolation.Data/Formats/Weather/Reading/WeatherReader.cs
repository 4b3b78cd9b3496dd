using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Orbits;
using static System.FormattableString;

namespace Insolation.Data.Formats.Weather;

/// <summary>The one reader from a table to a series, whatever the table's format. It gives the series in blocks, as it comes.</summary>
internal sealed class WeatherReader
{
    internal const string TypeName = "Insolation.SolarWeather";

    /// <summary>A file in which so many rows fail before one is read is not what it was taken for.</summary>
    private const int MostFaultsAtStart = 50_000;

    private readonly WeatherRequest request;
    private readonly TextRules rules;
    private readonly WeatherClock clock;
    private readonly RowScanner scanner;
    private readonly WeatherRow row;
    private readonly BlockBuilder block;
    private readonly SolarSeries model;
    private readonly ErrorFlood flood = new();
    private readonly int width;
    private (WeatherSite? InFile, WeatherSite Site) place = (null, WeatherSite.Unknown);
    private RowTime lastTime;
    private long rowCount, faultCount;
    private bool hasShortRows, hasLastTime;

    /// <param name="table">The table.</param>
    /// <param name="name">That of its file or service.</param>
    /// <param name="request">What was typed.</param>
    /// <param name="rules">Takes the warnings.</param>
    internal WeatherReader(WeatherTable table, string name, WeatherRequest request, TextRules rules)
    {
        (Table, this.request, this.rules, width) = (table, request, rules, table.Width);
        (Properties, clock, scanner) = (new(table, request, rules), new(table, request, rules), table.Body.Scan());
        (row, block) = (new(scanner, Properties.Measures.Length), new(scanner, Properties));

        SeriesSource source = new(request.Kind, name) { Format = table.Format, IsShadedByTerrain = Properties.IsShadedByTerrain == true };
        model = new(new(null, null, null, null, Orbit.Earth), new([], null), [], source)
        {
            IsTypicalYear = table.IsTypicalYear,
            RowType = TypeName,
        };
        Checks = new(table, request, Properties, rules);
        string read = string.Join(", ", ColumnsRead.Select(each => $"{Printable.Quote(each.Column)} as {each.Field.Name}"));
        rules.Note($"The format is {table.Format}." + (table.Map is null ? $" Columns read: {read}." : ""));
    }

    internal WeatherTable Table { get; }

    internal WeatherProperties Properties { get; }

    internal FileChecks Checks { get; }

    /// <summary>Which of the file's columns is read as which field.</summary>
    internal IEnumerable<(string Column, Field Field)> ColumnsRead => Table.Map is { } map
        ? map.Columns.Where(column => map.Uses(column.Index)).OrderBy(column => column.Index)
            .Select(column => (map.NameOf(column.Index), column.Field))
        : Properties.Measures.Where(measure => measure.Column.Index >= 0).Select(measure => (measure.Column.Name, measure.Field));

    /// <summary>The site that the header gives, with what was typed laid over it.</summary>
    internal WeatherSite Site => request.Over(Table.Site);

    /// <summary>How many of the file's bytes have been read.</summary>
    internal long BytesRead => scanner.Source.Position;

    /// <summary>Gives each row a <see cref="WeatherRow.Note"/>, or refuses it with an error.</summary>
    internal Func<WeatherRow, object>? Annotate { get; set; }

    /// <summary>Reads the file, once. A bad row is reported with its line, after the rows before it, and the others go on.</summary>
    /// <param name="write">Takes each block. Together they cover every byte of the file, so one may have no rows.</param>
    /// <param name="report">Takes an error and the text of its row.</param>
    internal void Read(Action<WeatherBlock> write, Action<InsolationException, object> report)
    {
        for (; scanner.Refill(); block.Start = 0)
        {
            ReadLines(write, report);
            write(Take(scanner.Taken));
        }

        if (rowCount == 0 && !request.IsAsRecords)
            throw new InsolationException(DataErrorIds.TruncatedFile, "The file has a header and no rows, so it may be cut short.");
        foreach (InsolationException summary in flood.Summaries())
            report(summary, Table.Body.Header.Text);
        CheckLastDay();
        Checks.Finish();
    }

    /// <summary>Whether a fault lies in the file, the command or the module, so that every row would have it.</summary>
    private static bool EndsFile(InsolationException error) =>
        error.ErrorId is DataErrorIds.TimeZoneNeeded or DataErrorIds.InvalidHeader or DataErrorIds.ReadFailed;

    /// <summary>Ends the block at a place in the scanner's bytes, and checks its light.</summary>
    private WeatherBlock Take(int end)
    {
        WeatherBlock taken = block.Take(end, model);
        Checks.Add(taken, row.Time, clock.OfWallClocks);
        return taken;
    }

    [MethodImpl(Jit.Hot)]
    private void ReadLines(Action<WeatherBlock> write, Action<InsolationException, object> report)
    {
        while (scanner.MoveNext())
        {
            LineKind kind = Table.Body.KindOf(scanner);
            InsolationException? fault = null;
            if (kind == LineKind.Row && TryRead(out fault))
            {
                if (!block.Suits(row))
                    write(Take(scanner.Start));
                block.Add(row);
            }
            else if (kind != LineKind.Text)
            {
                block.Add(kind == LineKind.Row ? LineKind.Filler : kind);
            }

            if (fault is not null)
                Refuse(fault, write, report);
        }
    }

    private void Refuse(InsolationException fault, Action<WeatherBlock> write, Action<InsolationException, object> report)
    {
        string message = Invariant($"{Table.RowName} {scanner.Line}: {fault.Message}");
        if (++faultCount == MostFaultsAtStart && faultCount == rowCount)
        {
            throw InsolationException.Of(DataErrorIds.TooManyErrors,
                $"None of the first {MostFaultsAtStart:N0} rows can be read, so nothing was written. {message}", fault);
        }

        if (!flood.Admits(fault))
            return;
        write(Take(scanner.Taken));
        report(new(fault.ErrorId, message, fault), scanner.Text);
    }

    /// <summary>It is false for a bad row, and for one that -Year leaves out.</summary>
    [MethodImpl(Jit.Hot)]
    private bool TryRead(out InsolationException? fault)
    {
        (fault, hasLastTime) = (null, false);
        rowCount++;
        try
        {
            if (scanner.CellCount != width)
                CheckWidth();
            if (!TryReadPlaceAndTime())
                return false;

            double hours = (double)(row.Time.End - row.Time.Start) / TimeSpan.TicksPerHour;
            for (int i = 0; i < row.Values.Length; i++)
                row.Values[i] = Properties.Measures[i].Read(scanner, hours);
            row.Note = Annotate?.Invoke(row);
            return true;
        }
        catch (InsolationException error) when (!EndsFile(error))
        {
            fault = error;
            return false;
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool TryReadPlaceAndTime()
    {
        WeatherSite inFile = Table.SiteOf is null ? Table.Site : Table.SiteOf(scanner);
        bool hasMoved = !ReferenceEquals(inFile, place.InFile) && (inFile.Latitude != place.InFile?.Latitude || inFile != place.InFile);
        if (hasMoved)
            (place, row.Site) = ((inFile, request.Over(inFile)), WeatherSite.Unknown);

        lastTime = Table.TimeOf(scanner);
        hasLastTime = true;
        if (!clock.TryRead(lastTime, place.Site, ref row.Time))
            return false;

        if (ReferenceEquals(row.Site, WeatherSite.Unknown) || row.Site.Zone != row.Time.Zone)
            row.Site = place.Site with { Zone = row.Time.Zone };
        return true;
    }

    private void CheckWidth()
    {
        // Between commas, a spare empty cell may come from a number that was split at its decimal comma.
        bool mayBeSplit = request.IsAsRecords && scanner.Dialect.Delimiter == ',' && scanner.CellCount > Table.Body.Header.Cells.Length;
        if (scanner.CellCount > width && scanner.Width <= width && !mayBeSplit)
            return;

        CsvRow text = scanner.ToRow();
        bool isShort = text.Cells.Length < width;
        bool isEnded = Table.Format == WeatherTable.Plain && scanner.Taken > scanner.End && text.Cells.Length > 0;
        if (isShort && !hasShortRows && !isEnded && !request.IsAsRecords && scanner.IsLast)
        {
            throw new InsolationException(DataErrorIds.TruncatedFile, text.Cells.Length == 0
                ? "The last row ends within a quoted cell, so the file is cut short. Get it again."
                : Invariant($"The last row has {text.Cells.Length} of the {width} cells, so the file is cut short. Get it again."));
        }

        Table.Body.CheckWidth(text, width, allowsShort: Table.Format == WeatherTable.Plain);
        hasShortRows |= isShort;
        if (isShort)
            TableRows.WarnOfShortRow(text, width, rules);
    }

    /// <summary>Whole rows are no error, since people trim files, but a year's sum from them would mislead.</summary>
    private void CheckLastDay()
    {
        if (Table.LastDay is not var (month, day) || !hasLastTime)
            return;

        DateTime start = new(lastTime.Interval?.StartOf(lastTime.Label) ?? lastTime.Label), wanted = new(2000, month, day);
        if (start.Month != month || start.Day != day || start.Hour != 23)
        {
            rules.WarnOnce("early end",
                Invariant($"The rows end on {start:d MMMM}, and should run to the end of {wanted:d MMMM}. The file may be cut short."));
        }
    }
}
