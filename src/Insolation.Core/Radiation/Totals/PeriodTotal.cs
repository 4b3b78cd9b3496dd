using System.Runtime.CompilerServices;

namespace Insolation.Radiation;

/// <summary>The periods that rows are summed over.</summary>
internal enum PeriodKind
{
    All,
    Day,
    Month,
    Year,
}

/// <summary>The energy of some fluxes over one period.</summary>
/// <param name="firstDay">On the local calendar. It means nothing for <see cref="PeriodKind.All"/>.</param>
/// <param name="fluxes">How many there are.</param>
internal sealed class PeriodTotal(DateTime firstDay, int fluxes)
{
    private readonly double[] wattTicks = new double[fluxes];
    private readonly long[] coveredTicks = new long[fluxes];

    internal DateTime FirstDay => firstDay;

    internal DateTimeOffset Start { get; set; }

    internal DateTimeOffset End { get; set; }

    /// <summary>Ticks between the start and the end that the calendar of a typical year does not have.</summary>
    internal long SkippedTicks { get; set; }

    /// <summary>Whether it is the whole of a typical year, whose number is only that of its first month.</summary>
    internal bool IsTypicalYear { get; set; }

    /// <summary>The share of the period that had data, for the flux that had least. One that had none has no say.</summary>
    internal double Coverage
    {
        get
        {
            long least = coveredTicks.Where(ticks => ticks > 0).DefaultIfEmpty().Min();
            return least == 0 ? 0 : Math.Min((double)least / ((End - Start).Ticks - SkippedTicks), 1);
        }
    }

    /// <summary>The time that had rows, with or without values.</summary>
    internal long TicksWithRows { get; private set; }

    /// <summary>In kWh/m², or null where the flux had no data.</summary>
    internal double? Energy(int flux) => coveredTicks[flux] > 0 ? wattTicks[flux] / TimeSpan.TicksPerHour / 1000 : null;

    /// <summary>Adds fluxes in W/m², with NaN for those that are missing.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Add(double[] values, long ticks)
    {
        TicksWithRows += ticks;
        for (int i = 0; i < values.Length; i++)
        {
            if (double.IsNaN(values[i]))
                continue;
            wattTicks[i] += values[i] * ticks;
            coveredTicks[i] += ticks;
        }
    }

    internal void Add(PeriodTotal other)
    {
        TicksWithRows += other.TicksWithRows;
        for (int i = 0; i < wattTicks.Length; i++)
        {
            wattTicks[i] += other.wattTicks[i];
            coveredTicks[i] += other.coveredTicks[i];
        }
    }
}
