namespace Insolation.Data.Columns;

/// <summary>Judges from a table's first rows and its other columns whether a name that may mean a field does so here.</summary>
internal sealed class ColumnEvidence(ColumnHeader[] headers, IReadOnlyList<object?[]> rows)
{
    private const int MostValues = 50;

    /// <summary>Whether the rows are this module's own or copies of them, which all end in Orbit and Kyear.</summary>
    internal bool IsOwn { get; } = IsOwnHeader(headers);

    internal static bool IsOwnHeader(ColumnHeader[] headers) =>
        Array.Exists(headers, header => header.Field == Fields.Orbit) && Array.Exists(headers, header => header.Field == Fields.Kyear);

    /// <summary>The first values of a column that are not missing.</summary>
    internal List<object> Values(int column)
    {
        List<object> values = [];
        for (int i = 0; i < rows.Count && values.Count < MostValues; i++)
        {
            if (Cells.At(rows[i], column) is { } cell && !Cells.IsMissing(cell))
                values.Add(cell);
        }

        return values;
    }

    internal bool IsDated(int column) => Values(column).Exists(Cells.LooksDated);

    /// <summary>Whether a column holds the Sun's angle, as a row of results does, and so is neither a height nor a surface's.</summary>
    internal bool IsSunAngle(int column)
    {
        if (IsOwn)
            return true;

        ColumnHeader header = headers[column];
        bool isAzimuth = header.Field == Fields.SurfaceAzimuth;
        if (isAzimuth ? header.Name!.Text is not ("azimuth" or "azimut") : header.Words.Length > 0 || !IsWithinRightAngle(column))
            return false;

        int[] others = [.. Enumerable.Range(0, headers.Length).Where(other => other != column && NamesSunAngle(headers[other]))];
        bool isTimed = Array.Exists(headers, other => other.Field == Fields.Time || other.Field == Fields.Date) || headers.Where((_, i) => IsDated(i)).Any();
        if (header.Text is "Elevation" or "Azimuth" && (isTimed || others.Length > 0) && HasDecimals(column, others.Length > 0 ? 3 : 5))
            return true;

        // Results come with all their decimals, and take the prefix Solar where the user's own column has their name.
        if (Array.Exists(others, other => headers[other].Stem == "solar" + header.Stem || HasDecimals(other, 3)))
            return Array.Exists(others, other => HasDecimals(other, 3)) && HasDecimals(column, 3);

        // Beside a tilt, a bare Elevation and Azimuth are a height and a surface's.
        return Array.Exists(others, other => headers[other].Field is null || (!isAzimuth && !HasTilt && headers[other].Stem.Contains("azimut")));
    }

    /// <summary>Whether a guessed name means its field.</summary>
    internal bool BearsOut(int column, Unit unit)
    {
        ColumnHeader header = headers[column];
        Field field = header.Field!;
        List<object> values = Values(column);
        if (IsOwn)
            return false;
        if (field == Fields.Name)
            return values.TrueForAll(Cells.IsScalar) && (!NamesPlace(header) || Has(Fields.Latitude));
        if (field == Fields.Time || field == Fields.Date)
            return values.Count == 0 ? header.Name!.Text.Length > 4 : values.Exists(value => IsTime(value, header));
        if (field == Fields.TimeZone)
            return values.Exists(IsZone);
        if (field == Fields.Altitude)
            return !IsSunAngle(column) && !IsSizeOfThing(header) && AreWithin(values, Unit.Same, -1e5, 1e5);
        if (field == Fields.SurfaceAzimuth)
            return HasTilt && !IsSunAngle(column) && (header.Stem.Contains("azimut") || IsAzimuth(values));
        if (field == Fields.Latitude || field == Fields.Longitude)
            return Has(Fields.Latitude) && Has(Fields.Longitude);

        (double low, double high) = field == Fields.Pressure ? (300, 1100)
            : field == Fields.Temperature ? (-90, 60)
            : field == Fields.Albedo ? (0, 1)
            : field == Fields.DayOfYear ? (1, 367)
            : (double.MinValue, double.MaxValue);
        return TimeParts.Contains(field) || AreWithin(values, unit, low, high);
    }

    /// <summary>Whether a column named End closes a span of its own, as a station's years of service, and not a series.</summary>
    internal bool EndsSomethingElse(int column)
    {
        bool hasStart = headers.Where((header, i) => (header.Field == Fields.Time || header.Field == Fields.Date) && Values(i).Count > 0).Any();
        if (hasStart)
            return false;
        return Array.Exists(headers, header => header.Stem is "begin" or "start" or "from" or "first" or "begindate" or "startdate")
            || Values(column).Exists(value => TimeText.Peek(value, new(_ => { }))?.Date < DateTime.Today.AddDays(-1));
    }

    internal static bool NamesPlace(ColumnHeader header) => header.Stem is "place" or "city";

    private bool HasTilt => Has(Fields.Tilt);

    private static bool NamesSunAngle(ColumnHeader header) => header.Field is null
        ? header.Stem.Contains("azimuth") || header.Stem.Contains("zenith") || header.Stem is "solarelevation" or "apparentelevation"
        : header.Name!.Text is "azimuth" or "elevation";

    private static bool AreWithin(List<object> values, Unit unit, double low, double high) => values.Count == 0 || values.Exists(value =>
        NumberOf(value) is { } number && (Cells.IsSentinel(number) || (unit.Convert(number) >= low && unit.Convert(number) <= high)));

    /// <summary>The number in a cell, which may have group separators, or be a height with its unit.</summary>
    private static double? NumberOf(object value) =>
        Cells.Number(value) ?? (value is string text ? Cells.Number(string.Concat(text.TrimEnd('m', 'f', 't', ' ').Where(c => c is not (',' or ' ' or '\'')))) : null);

    private static bool IsAzimuth(List<object> values) =>
        values.TrueForAll(value => Cells.Number(value) is not null || AzimuthText.OfCompassPoint(value) is not null);

    private static bool IsZone(object value)
    {
        try
        {
            return ZoneText.Read(value) is not null;
        }
        catch (InsolationException)
        {
            return false;
        }
    }

    private bool IsTime(object value, ColumnHeader header)
    {
        if (Cells.LooksDated(value) || Cells.LooksLikeNumericTime(value))
            return true;
        if (HeaderWords.CountOf(header) is TimeCount.JulianDate or TimeCount.ModifiedJulianDate)
            return Cells.Number(value) > 10_000;

        bool hasDate = Has(Fields.Date) || Has(TimeParts.Year);
        return header.Field == Fields.Time && (Cells.LooksLikeClock(value) || (hasDate && ClockColumns.NamesDigits(header)));
    }

    private bool Has(Field field) => Array.Exists(headers, header => header.Field == field);

    private bool IsSizeOfThing(ColumnHeader header) => header.Stem == "height" && Array.Exists(headers, other => other.Stem == "width");

    private bool IsWithinRightAngle(int column) => Values(column).TrueForAll(value => NumberOf(value) is not (< -90 or > 90));

    private bool HasDecimals(int column, int least) =>
        Values(column).Exists(value => Cells.Number(value) is { } number && Math.Round(number, least - 1) != number);
}
