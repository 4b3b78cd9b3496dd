using System.Runtime.CompilerServices;

namespace Insolation.Time;

/// <summary>The core's time scale: days since 2000-01-01T12:00Z, as a double.</summary>
/// <remarks>That resolves 1 µs today and 20 µs in the year 6000.</remarks>
internal static class J2000
{
    internal const long Ticks = 630_823_248_000_000_000;
    internal const double SecondsPerDay = 86_400;
    internal const double DaysPerCentury = 36_525;

    [MethodImpl(Jit.Inline)]
    internal static double DaysAt(long utcTicks) => (double)(utcTicks - Ticks) / TimeSpan.TicksPerDay;

    /// <summary>The UTC ticks of a day count, to the nearest millisecond.</summary>
    internal static long TicksAt(double days) => Ticks + (long)Math.Round(days * SecondsPerDay * 1000) * TimeSpan.TicksPerMillisecond;
}
