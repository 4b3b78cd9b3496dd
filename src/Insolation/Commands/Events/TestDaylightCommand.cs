using Insolation.Binding;
using Insolation.Events;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Daylight")]
[OutputType(typeof(bool))]
public sealed class TestDaylightCommand : EventCmdlet
{
    private protected override void Process(When when, Sites sites)
    {
        // A date alone would give 24 answers, and "if" takes any such list for true.
        if (when.Source == Fields.Date && !Input.Has(Fields.Step))
        {
            _ = when.Dates();
            throw new InsolationException(ErrorIds.MissingValue,
                "A Date is a whole day, and daylight is a matter of an instant. Give a Time, such as '2026-06-21 14:30', or -Step to go through the day.");
        }

        Instants instants = when.Instants(Duration.OneHour);
        sites[0].Observer.Model.CheckSpan(instants.Earliest, instants.Latest);
        for (long i = 0; i < instants.Count; i++)
        {
            for (long place = 0; place < sites.Count; place++)
            {
                FractionDone = (i + (double)place / sites.Count) / instants.Count;
                Observer observer = sites[place].Observer;
                WriteObject(Finder.IsAbove(observer, observer.AtElevation(Horizon), instants[i]));
            }
        }
    }
}
