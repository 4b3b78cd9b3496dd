using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Reads -Dut1: seconds, or Observed for the bundled table.</summary>
internal static class Dut1Input
{
    internal const string Observed = nameof(Observed);

    private static readonly Parser<double> Seconds =
        NumberText.Within(new("Dut1", -1, 1, "seconds", _ => "It is UT1 - UTC; TT - UT1 is -DeltaT."));

    /// <summary>A double, or <see cref="Observed"/>.</summary>
    internal static readonly Field<object> Field = new("Dut1", (value, rules) =>
        value is string text && text.Trim().Equals(Observed, StringComparison.OrdinalIgnoreCase) ? Observed : Seconds(value, rules));

    /// <summary>A model with the Earth's rotation as given.</summary>
    internal static SunModel Apply(Inputs input, SunModel model) => input.Optional(Field) is string
        ? model with { Dut1Table = ObservedDut1.Table }
        : model with { Dut1 = input.Optional(Field) as double? ?? 0 };

    /// <summary>Warns once where the table is asked for, and does not cover some UTC ticks or the moments have no dates.</summary>
    internal static void WarnIfUnobserved(Inputs input, (long Earliest, long Latest)? span)
    {
        if (input.Optional(Field) is not string)
            return;

        ObservedDut1 table = ObservedDut1.Table;
        if (span is not var (earliest, latest) || !table.Covers(earliest, latest))
        {
            input.Rules.WarnOnce("dut1", FormattableString.Invariant(
                $"UT1 - UTC is observed from {table.Start:yyyy-MM-dd} to {table.End.AddDays(-1):yyyy-MM-dd}, and taken as 0 outside."));
        }
    }
}

internal sealed class Dut1Completer : NameCompleter
{
    protected override IEnumerable<string> Names => [Dut1Input.Observed];
}
