namespace Insolation.Data.Columns;

/// <summary>Judges from a table's first rows and its other columns whether a name that may mean a field does so here.</summary>
internal sealed class ColumnEvidence
{
    private const int MostValues = 50;

    private readonly ColumnHeader[] headers;
    private readonly TextRules lenient;
    private readonly HashSet<Field?> named;

    internal ColumnEvidence(ColumnHeader[] headers, IReadOnlyList<object?[]> rows, DateFormat? format)
    {
        (this.headers, Rows, lenient) = (headers, rows, new(_ => { }) { DateFormat = format, HasShortYearLast = true });
        named = [.. headers.Select(header => header.Field)];
        IsOwn = IsOwnHeader(headers);
        SunAngles = new(headers, this);
    }

    /// <summary>Whether the rows are this module's own or copies of them, which all end in Orbit and Kyear.</summary>
    internal bool IsOwn { get; }

    internal SunAngles SunAngles { get; }

    /// <summary>The first rows.</summary>
    internal IReadOnlyList<object?[]> Rows { get; }

    internal static bool IsOwnHeader(ColumnHeader[] headers) =>
        Array.Exists(headers, header => header.Field == Fields.Orbit) && Array.Exists(headers, header => header.Field == Fields.Kyear);

    internal static bool NamesPlace(ColumnHeader header) => header.Stem is "place" or "city";

    internal static bool SpeaksOfTime(ColumnHeader header) => Array.Exists(["time", "date", "zeit"], header.Stem.Contains);

    /// <summary>Whether some column has a name that may mean a field.</summary>
    internal bool Has(Field field) => named.Contains(field);

    /// <summary>The first values of a column that are not missing.</summary>
    internal List<object> Values(int column) => [.. All(column).Take(MostValues)];

    /// <summary>The same for all of the first rows.</summary>
    internal IEnumerable<object> All(int column) => Rows.Select(row => Cells.At(row, column)).Where(cell => !Cells.IsMissing(cell))!;

    /// <summary>What kind of time a cell holds, or null. The order of its day, month and year is not settled yet.</summary>
    internal WrittenTime? Peek(object cell) => TimeText.Peek(cell, lenient);

    /// <summary>Whether a cell has the look of a date, or is one in the format that is typed.</summary>
    internal bool LooksDated(object? cell) => Cells.LooksDated(cell) || lenient.DateFormat?.Fits(cell) == true;

    /// <summary>Those of the first values that are numbers.</summary>
    internal IEnumerable<double> Numbers(int column) => Values(column).Select(NumberOf).OfType<double>();

    internal bool IsDated(int column) => Values(column).Exists(LooksDated);

    /// <summary>Whether a guessed name means its field.</summary>
    internal bool BearsOut(int column, Unit unit)
    {
        ColumnHeader header = headers[column];
        Field field = header.Field!;
        if (IsOwn)
            return false;
        if (field == Fields.Name)
            return Values(column).TrueForAll(Cells.IsScalar) && (!NamesPlace(header) || Has(Fields.Latitude));
        if (field == Fields.Latitude || field == Fields.Longitude)
            return Has(Fields.Latitude) && Has(Fields.Longitude);
        if (field == Fields.Time || field == Fields.Date)
            return HoldsTimes(column);
        if (field == Fields.TimeZone)
            return Values(column).Exists(value => ZoneText.Find(value) is not null);
        if (field == Fields.Altitude)
            return IsWithin(column, Unit.Same, -1e5, 1e5) && !IsSizeOfThing(header) && !SunAngles.Include(column);
        if (field == Fields.SurfaceAzimuth)
            return Has(Fields.Tilt) && HoldsAzimuths(column) && !SunAngles.Include(column);
        return TimeParts.Contains(field) ? HoldsPart(column) : HoldsMeasure(column, unit);
    }

    /// <summary>Whether a column named End closes a span of its own, as a station's years of service, and not a series.</summary>
    internal bool EndsSomethingElse(int column)
    {
        if (headers.Where((header, i) => (header.Field == Fields.Time || header.Field == Fields.Date) && Values(i).Count > 0).Any())
            return false;

        // With no start but now, an end in the past could only be an error.
        return Array.Exists(headers, header => header.Stem is "begin" or "start" or "from" or "first" or "begindate" or "startdate")
            || Values(column).Exists(value => TimeText.Peek(value, new(_ => { }))?.Date < DateTime.Today.AddDays(-1));
    }

    /// <summary>The number in a cell, which may have group separators, or be a height with its unit.</summary>
    private static double? NumberOf(object value) => Cells.Number(value)
        ?? (value is string text ? Cells.Number(string.Concat(text.TrimEnd('m', 'f', 't').Where(c => !IsGrouping(c)))) : null);

    private static bool IsGrouping(char c) => c is ',' or '\'' or '’' || char.IsWhiteSpace(c);

    private static bool NamesEndOfSpan(ColumnHeader header) => header.Name?.Text is "starttime" or "endtime" or "timestart" or "timeend";

    private bool HoldsTimes(int column)
    {
        ColumnHeader header = headers[column];
        List<object> values = Values(column);
        if (NamesEndOfSpan(header) && headers.Count(NamesEndOfSpan) > 1)
            return false;

        // An empty time is an error, where an unread one would be now. Only the plainest names are trusted that far.
        if (values.Count == 0)
            return SpeaksOfTime(header);
        if (values.Exists(value => LooksDated(value) || Cells.LooksLikeNumericTime(value)))
            return true;
        if (HeaderWords.CountOf(header) is TimeCount.JulianDate or TimeCount.ModifiedJulianDate)
            return Numbers(column).Any(number => number > 10_000);

        // A name such as EST or HST may be anything beside a date, but is a clock beside a day of the year.
        bool mayBeDigits = ClockColumns.NamesDigits(header) && (header.Stem.Length > 3 || Has(Fields.DayOfYear));
        return header.Field == Fields.Time && (values.Exists(Cells.LooksLikeClock) || mayBeDigits);
    }

    /// <summary>A short name such as mm, Tag or HR is a part of the time only beside the other parts, and within its range.</summary>
    private bool HoldsPart(int column)
    {
        Field part = headers[column].Field!;
        if (part == TimeParts.Year)
            return (Has(TimeParts.Month) || Has(Fields.DayOfYear)) && IsWithin(column, Unit.Same, 0, 9999);
        if (part == TimeParts.Month)
            return (Has(TimeParts.Year) || Has(TimeParts.Day)) && IsWithin(column, Unit.Same, 1, 12);
        if (part == TimeParts.Day)
            return Has(TimeParts.Month) && IsWithin(column, Unit.Same, 1, 31);

        bool hasDay = Has(Fields.Date) || Has(TimeParts.Day) || Has(Fields.DayOfYear);
        bool hasClocks = Values(column).Exists(Cells.LooksLikeClock) || Values(column).TrueForAll(ClockColumns.LooksLikeDigits);
        return part != TimeParts.Hour || (hasDay && (IsWithin(column, Unit.Same, 0, 24) || hasClocks));
    }

    /// <summary>A name such as temp or sp may have any unit, so its values must be those of the Earth in the field's own.</summary>
    private bool HoldsMeasure(int column, Unit unit)
    {
        Field field = headers[column].Field!;
        (double low, double high) = field == Fields.Pressure ? (300, 1100)
            : field == Fields.Temperature ? (-90, 60)
            : field == Fields.Albedo ? (0, 1)
            : field == Fields.DayOfYear ? (1, 367)
            : (double.MinValue, double.MaxValue);
        return IsWithin(column, unit, low, high);
    }

    private bool HoldsAzimuths(int column) => headers[column].Stem.Contains("azimut")
        || Values(column).TrueForAll(value => Cells.Number(value) is not null || AzimuthText.OfCompassPoint(value) is not null);

    private bool IsWithin(int column, Unit unit, double low, double high) => Values(column).Count == 0
        || Numbers(column).Any(number => Cells.IsSentinel(number) || (unit.Convert(number) >= low && unit.Convert(number) <= high));

    private bool IsSizeOfThing(ColumnHeader header) => header.Stem == "height" && Array.Exists(headers, other => other.Stem == "width");
}
