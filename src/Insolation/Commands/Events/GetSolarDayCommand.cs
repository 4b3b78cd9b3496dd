using System.Runtime.CompilerServices;
using Insolation.Binding;
using Insolation.Events;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarDay")]
[OutputType(typeof(SolarDay))]
public sealed class GetSolarDayCommand : EventCmdlet
{
    private const int MostDatesAtOnce = 64, MostRowsHeld = 16_384;

    private readonly long[] middays = new long[MostDatesAtOnce];
    private readonly DayEvents[] days = new DayEvents[MostDatesAtOnce];

    /// <summary>A place's dates are cheapest together, but the date varies slowest. So rows of a batch's later dates are held back.</summary>
    [MethodImpl(Jit.Hot)]
    private protected override void Process(When when, Sites sites)
    {
        DateTime[] dates = DatesOf(when);
        Instants? times = when.Source == Fields.Time && !HasEnd(when) ? when.Instants(Duration.OneDay) : null;
        int batch = (int)Math.Min(Math.Min(dates.Length, MostDatesAtOnce), MostRowsHeld / sites.Count + 1);
        var held = new SolarDay[(batch - 1) * sites.Count];
        for (int first = 0; first < dates.Length; first += batch)
        {
            int count = Math.Min(batch, dates.Length - first);
            for (int i = 0; i < count; i++)
                when.Zone.Occurrences(dates[first + i].Ticks + 12 * TimeSpan.TicksPerHour, out middays[i]);

            for (long place = 0; place < sites.Count; place++)
            {
                FractionDone = (first + (double)count * place / sites.Count) / dates.Length;
                Site site = sites[place];
                new SolarDays(Finder, site.Observer, Horizon).Fill(middays, count, days);
                WriteObject(new SolarDay(site, dates[first], times?[first] ?? 0, days[0]));
                for (int i = 1; i < count; i++)
                    held[(i - 1) * sites.Count + place] = new(site, dates[first + i], times?[first + i] ?? 0, days[i]);
            }

            for (long i = 0; i < (count - 1) * sites.Count; i++)
                WriteObject(held[i]);
        }
    }
}
