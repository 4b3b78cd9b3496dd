using Insolation.Binding;
using Insolation.Events;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarSeason")]
[OutputType(typeof(SolarSeason))]
public sealed class GetSolarSeasonCommand : InsolationCmdlet
{
    private static readonly Bounds YearBounds = new(nameof(Year), 1, 6000, "", _ => "For a distant time, pipe in an orbit from Get-Orbit -Kyear.");
    private static readonly Field<double[]> Years = new(nameof(Year), (value, rules) => Array.ConvertAll(NumberList.Within(YearBounds)(value, rules), Whole));

    [Parameter(Position = 0)]
    public object? Year { get => Input[Years]; set => Input[Years] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? Orbit { get => Input[Fields.Orbit]; set => Input[Fields.Orbit] = value; }

    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? TimeZone { get => Input[Fields.TimeZone]; set => Input[Fields.TimeZone] = value; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override object? Target => InputObject;

    private protected override void Process()
    {
        object? pipedYear = InputObject is not null || MyInvocation.ExpectingInput ? Load(InputObject) : null;
        Orbit orbit = Input.GetOrbit();
        Zone zone = SiteZone.Of(Input) ?? ZoneText.Machine;
        var seasons = new Seasons(new(orbit));
        double[]? years = Input.Optional(Years) ?? (pipedYear is not null ? Years.Read(PSValue.ToPlain(pipedYear), Input.Rules) : orbit.Motion.IsPrecise ? YearsOfRecord(zone) : null);
        if (years is null)
        {
            foreach (SeasonMark mark in seasons.InCalendar())
                WriteObject(new SolarSeason(orbit, mark, null));
            return;
        }

        if (orbit.DaysPerYear * orbit.SolarDay.TotalHours < 1)
            throw new InsolationException(DataErrorIds.RangeTooLarge, $"The year of {orbit.Name} is under an hour, too short to list by -Year. Leave that out to get days of the year.");
        for (int i = 0; i < years.Length; i++)
        {
            ReportProgress((double)i / years.Length);
            var first = new DateTime((int)years[i], 1, 1);
            foreach (SeasonMark mark in seasons.Between(Math.Max(zone.StartOf(first), Zone.LargestOffset), zone.StartOf(first.AddYears(1))))
                WriteObject(new SolarSeason(orbit, mark, zone));
        }
    }

    private static double Whole(double year) =>
        year == Math.Floor(year) ? year : throw InsolationException.Of(DataErrorIds.InvalidNumber, $"Year {year} is not a whole number. Give a calendar year, such as 2026.");

    /// <summary>Loads a piped item, and returns the year that it is or has. To the other cmdlets a bare number is a latitude.</summary>
    private object? Load(PSObject? item)
    {
        RecordCount++;
        object? year = item?.BaseObject switch
        {
            null or Orbits.Orbit or SolarRow or DateTime or DateTimeOffset => null,
            string text => text.Trim() is { Length: > 0 } word && char.IsLetter(word[0]) ? null : item,
            ValueType => item,
            _ => PSValue.IsList(item) ? item : Record.Members(item).FirstOrDefault(member => member.Name.Equals(nameof(Year), StringComparison.OrdinalIgnoreCase)).Value,
        };

        // The binding layer knows no Year, and would refuse a record that has nothing else.
        bool isOnlyYear = year is not null && (ReferenceEquals(year, item) || Record.Members(item!).All(member => Fields.Named(member.Name) is null && !OrbitInput.IsElement(member.Name)));
        Input.Load(isOnlyYear ? PSObject.AsPSObject(0) : item);
        return year;
    }

    /// <summary>The years of the record's times or dates, or else this year.</summary>
    private double[] YearsOfRecord(Zone zone)
    {
        WrittenTime[] times = Input.Optional(Fields.Date) ?? Input.Optional(Fields.Time) ?? [new(null, null)];
        return [.. times.Select(time => YearBounds.Check(time.DateIn(zone).Year)).Distinct()];
    }
}
