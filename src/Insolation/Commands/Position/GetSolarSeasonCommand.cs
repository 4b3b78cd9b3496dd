using Insolation.Binding;
using Insolation.Events;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarSeason")]
[OutputType(typeof(SolarSeason))]
public sealed partial class GetSolarSeasonCommand : InsolationCmdlet, IOrbitParameter, IZoneParameter
{
    [Parameter(Position = 0)]
    public object? Year { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override Field[] OwnFields => [YearInput.Year];

    private protected override object? Target => InputObject;

    private protected override void Process(Inputs input)
    {
        object? pipedYear = null;
        if (InputObject is not null || MyInvocation.ExpectingInput)
        {
            RecordCount++;
            pipedYear = YearInput.Of(InputObject);
            if (!YearInput.IsAlone(pipedYear, InputObject))
                input = ReadRecord(PipedObject.Of(InputObject));
        }

        Orbit orbit = input.GetOrbit();
        Zone zone = SiteZone.Of(input) ?? ZoneText.Machine;
        var seasons = new Seasons(new(orbit));
        if (YearInput.Read(input, pipedYear, orbit, zone) is not { } years)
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
