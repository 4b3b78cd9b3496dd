using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Data.Formats;

/// <summary>Reads a table of dates and W/m² into a series. Times without an offset are in UTC.</summary>
internal sealed class IrradianceFile
{
    internal const string Delimiters = "\t;|, ";

    internal const string Lack =
        "No row has a date and an irradiance. Write rows such as 2020-01-15,1360.8, and give -Delimiter if it is an unusual one.";

    private const string Name = "Irradiance";

    private static readonly Bounds Measured =
        new(Name, 1e-6, 1e9, "W/m²", _ => "If it marks a gap, remove the row: the series is interpolated across it.");

    private readonly TextRules rules;
    private readonly TimeColumns times;
    private readonly LogClock clock;
    private readonly int valueColumn;
    private readonly Dictionary<long, (double Value, int Line)> entries = [];
    private long start = long.MaxValue, end = long.MinValue;

    /// <summary>Whether 0 marks a time without a measurement, as in LASP's records.</summary>
    private readonly bool zeroIsGap;

    internal IrradianceFile(CsvTable table, ColumnChoices? choices)
    {
        ColumnMap map = IrradianceTable.Map(table, choices ?? ColumnChoices.None);
        (rules, times, valueColumn) = (table.Rules, map.Time, map.IndexOf(Fields.SolarConstant));
        clock = new(rules);
        zeroIsGap = map.Headers[valueColumn].Stem is "tsi1au" or "tsitrueearth";
        times.Check();
        ColumnConventions.Learn(table, map);
        rules.Note(map.Describe([Fields.SolarConstant]));
    }

    internal void Add(CsvRow row)
    {
        (long first, long instant, long last) = ReadTime(row);
        double value = NumberText.ReadLarge(row[valueColumn], Name, Measured.Unit, Measured.Unit, rules);
        if (Cells.IsSentinel(value) || (zeroIsGap && value == 0))
            return;

        if (!entries.TryGetValue(instant, out var earlier))
        {
            entries[instant] = (Measured.Check(value), row.Line);
        }
        else if (earlier.Value != Measured.Check(value))
        {
            throw InsolationException.Of(ErrorIds.InvalidIrradiance,
                $"{new DateTime(instant):u} has {value} W/m², and has {earlier.Value} in line {earlier.Line}. Keep one.");
        }

        (start, end) = (Math.Min(start, first), Math.Max(end, last));
    }

    internal IrradianceSeries Finish()
    {
        if (entries.Count == 0)
            throw new InsolationException(ErrorIds.InvalidIrradiance, "No row could be read, so there is no series.");

        long[] instants = [.. entries.Keys.OrderBy(instant => instant)];
        double[] values = Array.ConvertAll(instants, instant => entries[instant].Value);
        if (values.Max() < 400)
        {
            rules.WarnOnce("faint", "The values are all under 400, and are read as W/m² facing the Sun. " +
                "Earth's are near 1361: not kW/m², anomalies or a mean over the globe.");
        }

        return new(instants, values, start, end);
    }

    /// <summary>The instant of a row's value and the span that it covers. A date's value is at its start.</summary>
    private (long First, long Instant, long Last) ReadTime(CsvRow row)
    {
        string text = InputValue.Tidy(times.Time >= 0 ? row[times.Time] : times.DateTextOf(row.Cells));
        bool mayBePeriod = times.Time >= 0 ? !times.HasDate : !times.HasDateInParts;
        if (mayBePeriod && IrradianceTable.YearOrMonth.Match(text) is { Success: true } period)
            return ReadPeriod(period);

        WrittenTime time = times.Read(row.Cells, rules);
        long instant = clock.InstantOf(time, times.Zone ?? Zone.Utc);
        return (instant, instant, time is { Clock: null or 0, Offset: null } ? instant + TimeSpan.TicksPerDay - 1 : instant);
    }

    /// <summary>A month's or a year's value is at its middle, and a year with decimals is an instant.</summary>
    private (long First, long Instant, long Last) ReadPeriod(Match period)
    {
        bool isMonth = period.Groups["month"].Success;
        DateTime from = DateText.Make(Part("year"), isMonth ? Part("month") : 1, 1, new("Date", period.Value, rules));
        int days = isMonth ? DateTime.DaysInMonth(from.Year, from.Month) : DateTime.IsLeapYear(from.Year) ? 366 : 365;
        long length = TimeSpan.TicksPerDay * days;
        if (!NumberText.TryPlain(period.Groups["fraction"].Value, out double fraction))
            return (from.Ticks, from.Ticks + length / 2, from.Ticks + length - 1);

        long seconds = (long)Math.Round(fraction * length / TimeSpan.TicksPerSecond);
        long within = from.Ticks + Math.Min(seconds * TimeSpan.TicksPerSecond, length - 1);
        return (within, within, within);

        int Part(string name) => int.Parse(period.Groups[name].Value, CultureInfo.InvariantCulture);
    }
}
