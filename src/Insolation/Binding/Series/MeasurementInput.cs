using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Reads measured light, with the air and the ground's albedo at the time.</summary>
internal static class MeasurementInput
{
    private const long LongestInterval = 3 * TimeSpan.TicksPerHour;
    private const int MostCheckedCells = 10_000;

    private static readonly Field<double>[] Parts = Plausibility.Light;

    /// <summary>Whether a measurement is typed or has a column, even an empty one.</summary>
    internal static bool Offers(Inputs input, Field part) => input.IsTyped(part) || input.CellOf(part) != CellState.Absent;

    /// <summary>Whether any measurement is typed or has a column, even an empty one.</summary>
    internal static bool IsOffered(Inputs input) => Array.Exists(Parts, part => Offers(input, part));

    /// <summary>Whether any measurement is typed or has a value.</summary>
    internal static bool IsGiven(Inputs input) => Array.Exists(Parts, input.Has);

    internal static void CheckTyped(Inputs input)
    {
        foreach (Field<double> part in Parts.Where(input.IsTyped))
            new Bounds(part.Name, MeasuredLight.Least, MeasuredLight.Greatest, "W/m²").Check(input.Get(part));
    }

    internal static Measurement Read(Inputs input, Orbit orbit, double altitude)
    {
        if (!Offers(input, Fields.GHI) && !(Offers(input, Fields.DNI) && Offers(input, Fields.DHI)))
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "The sunlight is missing. Give -GHI, or -DNI with -DHI, or pipe in rows of Import-SolarWeather or Get-ClearSkyInsolation. "
                + "-Column @{ GHI = 'name' } reads it from another column.");
        }

        return new(
            ReadLight(input, Fields.GHI),
            ReadLight(input, Fields.DNI),
            ReadLight(input, Fields.DHI),
            AirInput.Refracting(input, orbit, altitude),
            SurfaceInput.ReadAlbedo(input));
    }

    /// <summary>In W/m², or NaN for a gap.</summary>
    internal static double ReadLight(Inputs input, Field<double> field) =>
        Screen(input.Optional(field) ?? double.NaN, field.Name, input.Rules);

    /// <summary>A small negative reading counts as 0. One that no sunlight could give is a gap, with a warning.</summary>
    internal static double Screen(double reading, string name, TextRules rules)
    {
        double light = MeasuredLight.Screen(reading);
        if (double.IsNaN(light) && !double.IsNaN(reading))
        {
            rules.WarnOnce($"no light {name}", FormattableString.Invariant(
                $"{name} {reading} is outside {MeasuredLight.Least} to {MeasuredLight.Greatest} W/m². Such values count as missing."));
        }

        return light;
    }

    /// <summary>Gives the warnings for a series that its rows would give.</summary>
    internal static void Check(SolarSeries series, Inputs input)
    {
        input.Checks.Add(series, input);
        CheckInterval(series.Times.Ends[0] - series.Times.Starts[0], input.Rules);
        WarnOfScreened(series, Parts.Select(part => part.Name), input.Rules);
    }

    /// <summary>Warns of the readings in some columns that will count as missing.</summary>
    internal static void WarnOfScreened(SolarSeries series, IEnumerable<string> names, TextRules rules)
    {
        foreach (string name in names.Intersect(Parts.Select(part => part.Name)))
        {
            double[] light = series.Numbers(name) ?? [];
            Screen(Array.Find(light, MeasuredLight.IsImplausible), name, rules);
        }
    }

    /// <summary>Checks an input's light at each of a request's instants and places, where it has true dates and clock times.</summary>
    internal static void Check(Request request, Inputs input)
    {
        if (request is not { Moments: InstantMoments moments, Calendar: null, ShownZone: { } zone, CellCount: <= MostCheckedCells })
            return;
        foreach (double latitude in input.Get(Fields.Latitude))
        {
            foreach (double longitude in input.Get(Fields.Longitude))
            {
                SiteLabel site = new(request.Name, latitude, longitude, null, request.Orbit);
                for (int i = 0; i < moments.Count; i++)
                    input.Checks.Add(input, site, new(moments.Instants[i], request.Intervals?.Invoke(moments.Instants[i]), zone));
            }
        }
    }

    /// <summary>Refuses a record's light for a whole date, since it would stand for each of the date's instants.</summary>
    internal static void RefuseDailyMean(Inputs input, Request request)
    {
        bool hasOwnDate = input.Record is not null && !Array.Exists(Fields.Times, input.IsTyped) && !input.Has(Fields.Time);
        if (hasOwnDate && request.Moments is InstantMoments { Count: > 1 } && IsGiven(input) && !Array.Exists(Parts, input.IsTyped))
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "The record has a Date and no Time, so its light is a mean of the whole day, and the light on a tilted surface " +
                "depends on the hour. Use hourly data, as Get-SolarWeather gives. " +
                "For the energy on level ground, pipe the records to Measure-Insolation.");
        }
    }

    /// <summary>Warns of means over a span, in ticks, that is too long for one position of the Sun.</summary>
    internal static void CheckInterval(long length, TextRules rules)
    {
        if (length > LongestInterval)
        {
            rules.WarnOnce("long interval",
                "The rows are means over more than 3 hours, and one position of the Sun stands for each. The light on a tilted surface "
                + "can then be far off: use hourly data.");
        }
    }
}
