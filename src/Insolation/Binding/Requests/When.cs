using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Settles which When a record or a command gives, and turns it into dates, instants or points of the orbit.</summary>
internal sealed class When
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly Inputs input;
    private readonly bool isTyped;
    private Zone? zone;

    /// <param name="input">The typed parameters and the record.</param>
    /// <param name="accepted">The Whens that the cmdlet takes, in the order in which a record's are tried.</param>
    internal When(Inputs input, Field[] accepted)
    {
        // A cmdlet that takes an anomaly is about the orbit alone, and has no latitude for a number to be.
        if (input.IsBareNumber && Array.IndexOf(accepted, Fields.TrueAnomaly) >= 0)
            throw new InsolationException(DataErrorIds.UnrecognizedRecord, "A piped number does not say what it is. Give the numbers to their parameter, as in -DayOfYear (1..365).");

        this.input = input;
        Source = Array.Find(accepted, input.IsTyped);
        isTyped = Source is not null;
        Source ??= Array.Find(accepted, input.Has) ?? Array.Find(accepted, input.IsEmpty);
        if (Source is null && Array.Find(Fields.Whens, input.Has) is { } unusable)
        {
            throw new InsolationException(ErrorIds.MissingValue,
                $"The record's only When is its {unusable.Name}, which this cmdlet cannot use. Give {string.Join(" or ", accepted.Select(field => "-" + field.Name))}.");
        }
    }

    /// <summary>The field that gives the When, or null for now or today.</summary>
    internal Field? Source { get; }

    /// <summary>The typed or piped zone, or else the machine's.</summary>
    internal Zone Zone => zone ??= input.Optional(Fields.TimeZone)?.Zone ?? ZoneText.Machine;

    internal bool HasZone => input.Has(Fields.TimeZone);

    /// <summary>A typed When sets aside the record's End and SolarTime along with its When.</summary>
    private WrittenTime? End => Applies(Fields.End) ? input.Get(Fields.End) : null;

    /// <summary>The zone for a wall clock or a calendar day, where an empty cell cannot stand for the machine's zone.</summary>
    private Zone ClockZone => input.IsLeftEmpty(Fields.TimeZone) ? input.Get(Fields.TimeZone).Zone! : Zone;

    /// <summary>Refuses typed Whens that exclude each other.</summary>
    internal static void CheckTyped(Inputs input)
    {
        Field[] typed = Array.FindAll(Fields.Whens, input.IsTyped);
        bool dateAndClock = typed.Length == 2 && typed[1] == Fields.Date && Array.TrueForAll(input.Get(Fields.Time), time => time.IsTimeOfDay);
        if (typed.Length > 1 && !dateAndClock)
            throw Conflict($"-{typed[0].Name} and -{typed[1].Name} both say when. Give one of them.");
        if (input.IsTyped(Fields.Time) && input.IsTyped(Fields.SolarTime))
            throw Conflict("-SolarTime goes with -Date, -DayOfYear or -SolarLongitude, since -Time has a time of day already.");
    }

    /// <summary>The moments of a daily quantity: the instants as given, or each date's local mean noon.</summary>
    internal Moments Daily() => Source == Fields.Time ? new InstantMoments(Instants(Duration.OneDay), Zone) : Undivided(null);

    /// <summary>The moments of an instantaneous quantity. A date without a solar time is covered at the step.</summary>
    internal Moments Instantaneous()
    {
        bool hasSolarTime = Applies(Fields.SolarTime) || (!isTyped && input.IsLeftEmpty(Fields.SolarTime));
        double[]? solarTimes = hasSolarTime && (Source != Fields.Time || input.IsTyped(Fields.SolarTime)) ? input.Get(Fields.SolarTime) : null;
        if (solarTimes is not null || Source == Fields.DayOfYear)
            return Undivided(solarTimes);
        if (Source == Fields.SolarLongitude)
        {
            _ = input.Get(Fields.SolarLongitude);
            throw new InsolationException(ErrorIds.MissingValue, "A SolarLongitude has no time of day. Give -SolarTime, such as 12 for solar noon.");
        }

        return new InstantMoments(Instants(Duration.OneHour), Zone);
    }

    /// <summary>The calendar dates. An instant gives its date in the zone, and no When gives today.</summary>
    internal DateTime[] Dates()
    {
        DateTime[] dates = Source == Fields.Time
            ? Array.ConvertAll(Starts(), instant => ClockZone.At(instant).Date)
            : Array.ConvertAll(WrittenDates(), date => date.DateIn(ClockZone));
        for (int i = 0; HasZone && i < dates.Length; i++)
            WrittenTime.CheckDate(dates[i], Zone);
        if (LastOf(dates.Length) is not { } end)
            return dates;

        long step = StepOr(Duration.OneDay).Ticks, last = end.IsTimeOfDay ? dates[0].Ticks
            : Source == Fields.Time && end.Offset is not null ? Zone.At(InstantOf(end, Fields.End)).Date.Ticks
            : end.DateIn(Zone).Ticks;
        if (step % Day != 0)
            throw new InsolationException(DataErrorIds.InvalidDuration, $"Step {new TimeSpan(step)} is not a whole number of days, as a step between dates must be. Use -Time for shorter steps.");
        CheckOrder(dates[0].Ticks, last);

        List<DateTime> series = [];
        for (long ticks = dates[0].Ticks; ticks <= last; ticks += step)
        {
            if (!HasZone || !Zone.Skips(new DateTime(ticks)))
                series.Add(new DateTime(ticks));
        }

        return [.. series];
    }

    /// <summary>The instants. A date is covered from its start to its end, and no When gives now.</summary>
    internal Instants Instants(Duration defaultStep)
    {
        bool wholeDays = Source == Fields.Date;
        long[] starts = Starts();
        WrittenTime? end = LastOf(starts.Length, stepsAlone: wholeDays);
        if (end is null && !wholeDays)
            return new(starts);

        var spans = new (long First, long Last)[starts.Length];
        for (int i = 0; i < spans.Length; i++)
        {
            DateTime first = Zone.At(starts[i]).Date;
            WrittenTime last = end is { } given ? (given.IsTimeOfDay ? given with { Date = first } : given) : new(first, null);
            SunModel.CheckCalendar(starts[i], last.DateIn(Zone).Ticks);
            spans[i] = (starts[i], last.Clock is null ? ClockZone.StartOf(last.DateIn(Zone).AddDays(1)) - 1 : InstantOf(last, Fields.End));
            CheckOrder(spans[i].First, spans[i].Last);
        }

        Duration step = StepOr(defaultStep);
        return step.FollowsCalendar ? new([.. spans.SelectMany(span => ByCalendar(span.First, span.Last, step.Ticks))]) : new(spans, step.Ticks);
    }

    private static InsolationException Conflict(string message) => new(ErrorIds.ConflictingParameters, message);

    private static void CheckOrder(long first, long last)
    {
        if (last < first)
            throw new InsolationException(ErrorIds.InvalidRange, "End is before the start. Give a later End.");
    }

    private bool Applies(Field companion) => isTyped ? input.IsTyped(companion) : input.Has(companion);

    private Duration StepOr(Duration fallback) => input.Has(Fields.Step) ? input.Get(Fields.Step) : fallback;

    private WrittenTime[] WrittenDates()
    {
        WrittenTime[] dates = Source is null ? [new(null, null, null, 0)] : input.Get(Fields.Date);
        return Array.Exists(dates, date => date.IsTimeOfDay)
            ? throw new InsolationException(DataErrorIds.InvalidTime, "Date holds only a time of day. Write a date such as 2026-06-21.")
            : dates;
    }

    private Moments Undivided(double[]? solarTimes)
    {
        if (Source is not Field<double[]> points)
            return new DateMoments(Dates(), HasZone ? Zone : null, solarTimes);
        if (input.IsTyped(Fields.End) || input.IsTyped(Fields.Step))
            throw Conflict($"-End and -Step go with -Time or -Date. For {points.Name}, write a range such as '1..365 by 5'.");
        return new OrbitMoments((OrbitPoint)Enum.Parse(typeof(OrbitPoint), points.Name), input.Get(points), solarTimes);
    }

    /// <summary>The End, where there is one start for it to go with.</summary>
    private WrittenTime? LastOf(int starts, bool stepsAlone = false)
    {
        WrittenTime? end = End;
        if (end is not null && starts > 1)
            throw Conflict($"End needs one start, and {Source!.Name} has {starts}. Give a list or a series, not both.");
        if (end is null && !stepsAlone && input.IsTyped(Fields.Step))
            input.Rules.WarnOnce("lone step", "-Step has no effect without -End.");
        return end;
    }

    /// <summary>Each Time, or the start of each Date, or now.</summary>
    private long[] Starts()
    {
        if (Source is null)
            return [DateTime.UtcNow.Ticks];

        WrittenTime[] times = Source == Fields.Date ? Array.ConvertAll(WrittenDates(), date => date with { Clock = null, Offset = null }) : input.Get(Fields.Time);
        if (Source == Fields.Time && !isTyped && input.IsPiped(Fields.Date))
            times = Array.ConvertAll(times, static time => time.WithoutDayZero);
        if (Source == Fields.Time && Array.Exists(times, static time => time.IsTimeOfDay))
            times = OnTheirDates(times);

        long[] instants = new long[times.Length];
        for (int i = 0; i < times.Length; i++)
            instants[i] = InstantOf(times[i], Source);
        return instants;
    }

    /// <summary>Puts each time of day on each Date. Without one it is today's, which records seldom mean.</summary>
    private WrittenTime[] OnTheirDates(WrittenTime[] times)
    {
        if (Applies(Fields.Date) || (!isTyped && input.IsEmpty(Fields.Date)))
            return [.. WrittenDates().SelectMany(date => times.Select(time => time.IsTimeOfDay ? time with { Date = date.DateIn(ClockZone) } : time))];
        if (!isTyped)
            input.Rules.WarnOnce("lone clock", "A record's Time is only a time of day, and it has no Date. It was read as today's.");
        else if (input.IsPiped(Fields.Date) || input.IsPiped(Fields.Time))
            input.Rules.WarnOnce("lone clock", "-Time is only a time of day, so it is today's: a typed When sets aside the records' dates. To keep them, give each record that Time beside its Date.");
        return times;
    }

    private long InstantOf(WrittenTime time, Field field) => time.CheckedInstantIn(time.Offset is null ? ClockZone : Zone, field.Name, input.Rules);

    /// <summary>The same time on the clocks, day after day.</summary>
    private IEnumerable<long> ByCalendar(long first, long last, long step)
    {
        yield return first;
        long start = Source == Fields.Date ? Zone.At(first).Date.Ticks : Zone.At(first).Ticks;
        for (long wall = start + step; wall - Zone.LargestOffset <= last; wall += step)
        {
            if (Zone.Occurrences(wall, out long instant) == 0 && instant <= last)
            {
                if (Zone.Skips(new DateTime(wall).Date))
                    continue;
                input.Rules.WarnOnce("stepped over", FormattableString.Invariant(
                    $"The series steps onto a time that the clocks skip in {Zone.Id}, and takes {Zone.At(instant):yyyy-MM-dd HH:mm} in its place."));
            }

            if (instant <= last)
                yield return instant;
        }
    }
}
