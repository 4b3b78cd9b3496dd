using System.Runtime.CompilerServices;

namespace Insolation;

/// <summary>The energy that one site and surface got in one period.</summary>
public sealed class PeriodTotal
{
    /// <summary>For the fluxes and then <see cref="TotalsLabel.OfShade"/>: the sum over time, and the time that had values.</summary>
    private readonly (double Sum, long Ticks)[] sums;

    internal PeriodTotal(TotalsLabel label, Period span) =>
        (Label, Span, sums) = (label, span, new (double, long)[label.Fluxes.Length + TotalsLabel.OfShade.Length]);

    /// <summary>Its name, such as 2026-06 or All. A whole typical year is Typical.</summary>
    public string Period =>
        Label.IsUndated || (IsJoined && Span.Kind == PeriodKind.Year) ? Span.NameWithoutYear() : Span.Name(Label.Calendar);

    /// <summary>The first instant of the period, or for all the rows, of the rows.</summary>
    public DateTimeOffset Start { get; internal set; }

    /// <summary>Likewise the end.</summary>
    public DateTimeOffset End { get; internal set; }

    /// <summary>The share of the period that had data, for the flux that had least.</summary>
    /// <remarks>A flux without any value has a say only if it was asked for by name.</remarks>
    public double Coverage
    {
        get
        {
            IEnumerable<long> covered = sums.Take(Label.Fluxes.Length).Select(each => each.Ticks);
            long least = covered.Where(ticks => ticks > 0 || Label.AreChosen).DefaultIfEmpty().Min();
            return least == 0 ? 0 : Math.Min((double)least / ((End - Start).Ticks - SkippedTicks), 1);
        }
    }

    /// <summary>The fluxes that were summed, such as Tilted and GHI.</summary>
    public IReadOnlyList<string> Properties => Label.Fluxes;

    /// <summary>On the surface, in kWh/m². It is null where there is no surface, or no data.</summary>
    public double? TiltedEnergy => OfShade(TotalsLabel.Tilted) / 1000;

    /// <summary>What the surface would get if nothing shaded it, in kWh/m².</summary>
    public double? TiltedUnshadedEnergy => OfShade(TotalsLabel.Unshaded) / 1000;

    /// <summary>The fraction of that which the shade takes. It is 0 where there is no light.</summary>
    public double? ShadeLoss => TiltedUnshadedEnergy == 0 ? 0 : 1 - TiltedEnergy / TiltedUnshadedEnergy;

    /// <summary>How long the Sun would reach the surface under a clear sky. An hour on half of it counts half.</summary>
    public double? SunlitHours => OfShade(TotalsLabel.SunlitShare);

    /// <summary>Whether it is a period of a typical year, so that its year says only where the weather was taken from.</summary>
    public bool IsTypicalYear { get; internal set; }

    /// <summary>Whether its light is that of a model without clouds.</summary>
    public bool IsClearSky => Label.IsClearSky;

    /// <summary>Whether its surface has a skyline, obstacles or rows around it, even if they took no light in this period.</summary>
    public bool HasShade => Label.HasShade || ShadeLoss > 1e-9;

    internal TotalsLabel Label { get; }

    internal Period Span { get; }

    /// <summary>Whether it has taken in the periods of other years that have its place in the calendar.</summary>
    internal bool IsJoined { get; set; }

    /// <summary>The instant, in UTC ticks, whose clock gave the <see cref="End"/>.</summary>
    internal long LatestEntered { get; set; }

    /// <summary>Ticks between the start and the end that the calendar of a typical year does not have.</summary>
    internal long SkippedTicks { get; set; }

    /// <summary>The time that had rows, with or without values.</summary>
    internal long TicksWithRows { get; private set; }

    /// <summary>The energy of one of the <see cref="Properties"/> in kWh/m², or null where it had no data.</summary>
    /// <exception cref="InsolationException">That flux was not summed.</exception>
    public double? this[string property] =>
        Array.FindIndex(Label.Fluxes, name => name.Equals(property, StringComparison.OrdinalIgnoreCase)) is >= 0 and int flux
            ? Energy(flux)
            : throw new InsolationException(ErrorIds.UnknownProperty,
                $"The total has no {Printable.Quote(property)}. It has {string.Join(", ", Label.Fluxes)}.");

    internal double? Energy(int flux) => Hours(flux) / 1000;

    /// <summary>Adds a stretch of a run of rows.</summary>
    /// <param name="columns">One for each sum, with NaN for a gap; or null where the rows have no such column.</param>
    /// <param name="run">The rows.</param>
    /// <param name="stretch">Its ends may lie within rows.</param>
    internal void Add(double[]?[] columns, in RowRun run, Stretch stretch)
    {
        TicksWithRows += stretch.Length;
        for (long from = stretch.Start - run.Start, to = stretch.End - run.Start; from < to;)
        {
            int row = run.First + (int)(from / run.Step), whole = from % run.Step == 0 ? (int)((to - from) / run.Step) : 0;
            long ticks = whole > 0 ? run.Step : Math.Min(run.Step - from % run.Step, to - from);
            for (int i = 0, count = Math.Max(whole, 1); i < columns.Length; i++)
            {
                (double sum, int values) = columns[i] is { } column ? Sum(column, row, count) : default;
                sums[i] = (sums[i].Sum + sum * ticks, sums[i].Ticks + values * ticks);
            }

            from += Math.Max(whole, 1) * ticks;
        }
    }

    internal void Add(PeriodTotal other)
    {
        TicksWithRows += other.TicksWithRows;
        for (int i = 0; i < sums.Length; i++)
            sums[i] = (sums[i].Sum + other.sums[i].Sum, sums[i].Ticks + other.sums[i].Ticks);
    }

    /// <summary>The sum of some rows, and how many of them are no gaps.</summary>
    [MethodImpl(Jit.Hot)]
    private static (double Sum, int Count) Sum(double[] column, int first, int count)
    {
        // Most columns have no gap, and a plain sum shows that by being a number.
        (Lanes even, Lanes odd, int row) = (default, default, first);
        for (; row + 2 * LaneCount <= first + count; row += 2 * LaneCount)
            (even, odd) = (even + Load(column, row), odd + Load(column, row + LaneCount));

        (double sum, int known) = (LaneMath.Sum(even + odd), row - first);
        if (double.IsNaN(sum))
            (sum, known, row) = (0, 0, first);
        for (; row < first + count; row++)
            (sum, known) = double.IsNaN(column[row]) ? (sum, known) : (sum + column[row], known + 1);
        return (sum, known);
    }

    private double? OfShade(string name) => Hours(Label.Fluxes.Length + Array.IndexOf(TotalsLabel.OfShade, name));

    private double? Hours(int index) => sums[index].Ticks > 0 ? sums[index].Sum / TimeSpan.TicksPerHour : null;
}
