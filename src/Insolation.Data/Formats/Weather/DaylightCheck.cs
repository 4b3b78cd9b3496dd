using Insolation.Orbits;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>Finds out whether a file's daylight is shifted from the Sun's.</summary>
/// <remarks>
/// The ground cannot get more light than the top of the atmosphere. So each lit row allows a range of shifts, and a day's rows together
/// leave a narrow one, whose middle is the day's estimate. Clouds and hills only widen that range: they never rule out a shift of zero,
/// as they would if the day's centre of light were compared with noon.
/// </remarks>
internal sealed class DaylightCheck
{
    /// <summary>In W/m². Twilight and an instrument's offset stay below it.</summary>
    private const double Faintest = 15;

    /// <summary>In minutes. A day that allows a wider range of shifts was too dark, or is not all there.</summary>
    private const double WidestRange = 150;

    /// <summary>In minutes. A day counts as shifted only if zero is this far outside its range.</summary>
    private const double Margin = 5;

    private const double MinutesPerRadian = 720 / Math.PI;
    private const long ShortestNight = 4 * TicksPerHour, LongestInterval = 3 * TicksPerHour, ClosestRows = 4 * TicksPerMinute;

    private readonly List<(int Month, double Shift, bool IsShifted)> days = [];
    private Almanac? almanac;
    private LitDay? day;
    private (WeatherSite Site, WeatherTime Time) sample;

    /// <summary>Takes a row. Its fluxes are in W/m².</summary>
    internal void Add(WeatherSite site, WeatherTime time, double? global, double? direct, double? diffuse)
    {
        double light = global ?? diffuse ?? 0;
        long middle = time.Start + (time.End - time.Start) / 2;
        if (light < Faintest || time.Zone is null || time.End - time.Start > LongestInterval)
            return;
        if (site is not { Latitude: { } latitude, Longitude: { } longitude } || new DateTime(middle).Year is < 1800 or > 2200)
            return;

        long gap = day is null ? long.MaxValue : Math.Abs(middle - day.Latest);
        if (day is null || gap > ShortestNight || Math.Abs(middle - day.First) >= TicksPerDay || !ReferenceEquals(site, sample.Site))
        {
            CloseDay();
            (double declination, double hourAngle) = (almanac ??= new()).At(middle, longitude);
            (day, sample) = (new(middle, hourAngle, latitude * Math.PI / 180, declination), (site, time));
        }
        else if (gap < ClosestRows)
        {
            return;
        }

        // Without the global flux: diffuse + direct · cos Z must not exceed what arrives, S · cos Z.
        double available = Orbit.Earth.SolarConstant * 1.035 - (global is null ? Math.Min(direct ?? 0, 1100) : 0);
        day.Add(middle, time.End - time.Start, (light - Faintest / 2) / available);
    }

    /// <summary>The shift, if it is clear and 45 minutes or more in at least a quarter of the months that can be judged.</summary>
    internal DaylightShift? Finish()
    {
        CloseDay();
        List<double> shifted = [], all = [];
        for (int month = 1; month <= 12; month++)
        {
            var own = days.FindAll(each => each.Month == month);
            if (own.Count == 0)
                continue;

            all.Add(Median(own.ConvertAll(each => each.Shift)));
            if (Math.Abs(all[all.Count - 1]) >= DaylightShift.Least && own.Count(each => each.IsShifted) * 8 >= own.Count)
                shifted.Add(all[all.Count - 1]);
        }

        bool isSeasonal = all.Count(shift => Math.Abs(shift) < 20) >= Math.Max(1, all.Count / 5);
        return shifted.Count > 0 && shifted.Count * 4 >= all.Count ? new(Median(shifted), isSeasonal, sample.Site, sample.Time) : null;
    }

    private static double Median(List<double> values) => values.OrderBy(value => value).ElementAt(values.Count / 2);

    private void CloseDay()
    {
        if (day is null)
            return;

        // A shift that changes with the season or the instrument's tilt can leave the range a little less than empty.
        double range = (day.Most - day.Least) * MinutesPerRadian;
        double shift = Math.IEEERemainder((day.Most + day.Least) / 2, 2 * Math.PI) * MinutesPerRadian;
        if (range is > -30 and < WidestRange)
            days.Add((new DateTime(day.First).Month, shift, Math.Abs(shift) > range / 2 + Margin));
        day = null;
    }

    /// <summary>A run of lit rows, and the shifts of its hour angles that they allow. Angles are in radians.</summary>
    private sealed class LitDay(long first, double firstHourAngle, double latitude, double declination)
    {
        // cos Z = level + swing · cos(hour angle)
        private readonly double level = Math.Sin(latitude) * Math.Sin(declination), swing = Math.Cos(latitude) * Math.Cos(declination);

        internal long First => first;

        internal long Latest { get; private set; }

        internal double Least { get; private set; } = -100;

        internal double Most { get; private set; } = 100;

        /// <param name="middle">The middle of a row's interval.</param>
        /// <param name="length">The length of that interval, or 0.</param>
        /// <param name="needed">The least mean of cos Z that could give the row's light.</param>
        internal void Add(long middle, long length, double needed)
        {
            Latest = middle;
            double halfWidth = Math.PI * length / TicksPerDay, near = 0, far = Math.PI;

            // Clouds can reflect more than that near noon, and in polar day some light is possible at any hour.
            if (MeanCosine(near, halfWidth) < needed || MeanCosine(far, halfWidth) >= needed)
                return;
            while (far - near > 1 / MinutesPerRadian)
            {
                double between = (near + far) / 2;
                (near, far) = MeanCosine(between, halfWidth) >= needed ? (between, far) : (near, between);
            }

            double hourAngle = firstHourAngle + 2 * Math.PI * (middle - first) / TicksPerDay;
            (Least, Most) = (Math.Max(Least, hourAngle - far), Math.Min(Most, hourAngle + far));
        }

        /// <summary>The mean of cos Z, or 0 at night, over the hour angles around one.</summary>
        private double MeanCosine(double hourAngle, double halfWidth)
        {
            int points = 1 + (int)(halfWidth * MinutesPerRadian / 5);
            double sum = 0;
            for (int i = 0; i < points; i++)
                sum += Math.Max(0, level + swing * Math.Cos(hourAngle + halfWidth * ((2.0 * i + 1) / points - 1)));
            return sum / points;
        }
    }
}
