using Insolation.Binding;
using Insolation.Events;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarSeason")]
[OutputType(typeof(SolarSeason))]
public sealed class GetSolarSeasonCommand : InsolationCmdlet
{
    [Parameter(Position = 0)]
    public object? Year { get => Input[YearInput.Year]; set => Input[YearInput.Year] = value; }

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
        object? pipedYear = null;
        if (InputObject is not null || MyInvocation.ExpectingInput)
        {
            RecordCount++;
            pipedYear = YearInput.Load(Input, InputObject);
        }

        Orbit orbit = Input.GetOrbit();
        Zone zone = SiteZone.Of(Input) ?? ZoneText.Machine;
        var seasons = new Seasons(new(orbit));
        if (YearInput.Read(Input, pipedYear, orbit, zone) is not { } years)
        {
            foreach (SeasonMark mark in seasons.InCalendar())
                WriteObject(new SolarSeason(orbit, mark, null));
            return;
        }

        for (int i = 0; i < years.Length; i++)
        {
            ReportProgress((double)i / years.Length);
            var first = new DateTime((int)years[i], 1, 1);
            long start = Math.Max(zone.StartOf(first), Zone.LargestOffset);
            foreach (SeasonMark mark in seasons.Between(start, zone.StartOf(first.AddYears(1))))
                WriteObject(new SolarSeason(orbit, mark, zone));
        }
    }
}
