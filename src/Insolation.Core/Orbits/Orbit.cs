using System.Globalization;

namespace Insolation.Orbits;

/// <summary>A planet's orbit and spin, and the strength of its star. It is immutable; angles are in degrees.</summary>
public sealed class Orbit
{
    private static readonly Bounds
        EccentricityBounds = new("Eccentricity", 0, 0.99, ""),
        ObliquityBounds = new("Obliquity", 0, 180, "degrees"),
        PerihelionBounds = new("PerihelionLongitude", -360, 720, "degrees"),
        AnomalyBounds = new("MeanAnomalyAtEpoch", -360, 720, "degrees"),
        AxisBounds = new("SemiMajorAxis", 0.001, 100_000, "au"),
        YearBounds = new("DaysPerYear", 0.01, 1e9, "solar days"),
        DayBounds = new("SolarDay", 0.01, 1e6, "hours");

    private readonly Elements elements;

    private Orbit(Elements elements, Func<Orbit, Motion>? motion = null)
    {
        this.elements = elements;
        Motion = motion is null ? new KeplerMotion(this) : motion(this);
    }

    /// <summary>Earth today: a precise ephemeris for instants, and the J2000 elements for days of the year and angles.</summary>
    public static Orbit Earth { get; } = new(new("Earth", 0.01671123, 23.43927944, 282.93768193, 1361), o => new EarthMotion(o));

    /// <summary>The defaults of Insolation.jl.</summary>
    public static Orbit InsolationJl { get; } = new(
        new("InsolationJl", 0.01671123, 0.40909260060 * DegreesPerRadian, 4.93819412764 * DegreesPerRadian, 1362)
        {
            Method = KeplerMethod.Series,
            DaysPerYear = 31_558_433.5 / 86_400,
            Epoch = J2000InUtc,
            MeanAnomalyAtEpoch = 6.24002139020 * DegreesPerRadian,
        });

    /// <summary>The present-day defaults of climlab.</summary>
    public static Orbit Climlab { get; } = new(new("Climlab", 0.017236, 23.446, 281.37, 1365.2) { Method = KeplerMethod.Series });

    /// <summary>The sine-wave Sun of Bonan's Ecological Climatology, which is not a Kepler orbit.</summary>
    public static Orbit Bonan { get; } = new(
        new("Bonan", 0.0167, BonanMotion.Tilt, BonanMotion.Aphelion + 180, 1367) { Method = null, DaysPerYear = 365 },
        o => new BonanMotion(o));

    /// <summary>Mars today (Allison and McEwen 2000).</summary>
    public static Orbit Mars { get; } = new(
        new("Mars", 0.0934, 25.19, 251.00, 1361 / (1.52367934 * 1.52367934))
        {
            SemiMajorAxis = 1.52367934,
            DaysPerYear = 360 / MarsMotion.AnomalyPerDay / MarsMotion.DaysPerSol,
            SolarDay = new TimeSpan(88_775_244 * TimeSpan.TicksPerMillisecond),
            Epoch = J2000InUtc,
            MeanAnomalyAtEpoch = MarsMotion.AnomalyAtJ2000,
        },
        o => new MarsMotion(o));

    /// <summary>The name that rows carry.</summary>
    public string Name => elements.Name;

    /// <summary>For a past or future orbit, thousands of years from its solution's epoch.</summary>
    public double? Kyear => elements.Kyear;

    /// <summary>From 0, a circle, to 0.99.</summary>
    public double Eccentricity => elements.Eccentricity;

    /// <summary>The tilt of the axis, from 0 to 180.</summary>
    public double Obliquity => elements.Obliquity;

    /// <summary>The Sun's longitude at perihelion: 283 today. Tables that say 103 need 180 added.</summary>
    public double PerihelionLongitude => elements.PerihelionLongitude;

    /// <summary>e sin ϖ, which is negative today.</summary>
    public double PrecessionIndex => Eccentricity * Angle.Sin(PerihelionLongitude);

    /// <summary>In au.</summary>
    public double SemiMajorAxis => elements.SemiMajorAxis;

    /// <summary>The flux at the semi-major axis, in W/m².</summary>
    public double SolarConstant => elements.SolarConstant;

    /// <summary>The planet's own solar days in one orbit.</summary>
    public double DaysPerYear => elements.DaysPerYear;

    /// <summary>From one mean noon to the next.</summary>
    public TimeSpan SolarDay => elements.SolarDay;

    /// <summary>Null for an orbit that is not a Kepler orbit.</summary>
    public KeplerMethod? Method => elements.Method;

    /// <summary>The instant of <see cref="MeanAnomalyAtEpoch"/>.</summary>
    /// <remarks>Without one, a Kepler orbit has its March equinox at 2025-03-20T09:01Z.</remarks>
    public DateTimeOffset? Epoch => elements.Epoch;

    /// <summary>The mean anomaly at <see cref="Epoch"/>.</summary>
    public double? MeanAnomalyAtEpoch => elements.MeanAnomalyAtEpoch;

    internal static Orbit[] BuiltIn { get; } = [Earth, InsolationJl, Climlab, Bonan, Mars];

    internal static Bounds SolarConstantBounds { get; } = new("SolarConstant", 0, 1e9, "W/m²");

    internal Motion Motion { get; }

    /// <summary>Whether the day and the year are Earth's, so that its calendar and its air apply.</summary>
    internal bool IsEarthLike => SolarDay.Ticks == TimeSpan.TicksPerDay && DaysPerYear is >= 360 and <= 366;

    private static DateTimeOffset J2000InUtc => new(2000, 1, 1, 11, 58, 55, 816, TimeSpan.Zero);

    /// <summary>A Kepler orbit with the elements given, and this orbit's for the rest.</summary>
    /// <exception cref="InsolationException">An element is out of range, or the name is that of a built-in orbit.</exception>
    public Orbit With(
        string name = "Custom",
        double? eccentricity = null,
        double? obliquity = null,
        double? perihelionLongitude = null,
        double? semiMajorAxis = null,
        double? solarConstant = null,
        double? daysPerYear = null,
        TimeSpan? solarDay = null,
        KeplerMethod? method = null,
        DateTimeOffset? epoch = null,
        double? meanAnomalyAtEpoch = null)
    {
        if (Named(name) is not null || string.IsNullOrWhiteSpace(name))
        {
            throw Invalid(
                $"An orbit of your own needs a name of its own, not {Printable.Quote(name)}: rows are matched to their orbit by name.");
        }

        if ((epoch ?? Epoch) is null != (meanAnomalyAtEpoch ?? MeanAnomalyAtEpoch) is null)
            throw Invalid("Epoch and MeanAnomalyAtEpoch go together. Give both; the mean anomaly is 0 at perihelion.");

        DayBounds.Check((solarDay ?? SolarDay).TotalHours);
        return new(new(
            name,
            EccentricityBounds.Check(eccentricity ?? Eccentricity),
            ObliquityBounds.Check(obliquity ?? Obliquity),
            Angle.Wrap360(PerihelionBounds.Check(perihelionLongitude ?? PerihelionLongitude)),
            SolarConstantBounds.Check(solarConstant ?? SolarConstant))
        {
            SemiMajorAxis = AxisBounds.Check(semiMajorAxis ?? SemiMajorAxis),
            DaysPerYear = YearBounds.Check(daysPerYear ?? DaysPerYear),
            SolarDay = solarDay ?? SolarDay,
            Method = method ?? Method ?? throw Invalid($"{Name} is not a Kepler orbit. Give a Method to make one from its elements."),
            Epoch = epoch ?? Epoch,
            MeanAnomalyAtEpoch = meanAnomalyAtEpoch is { } anomaly ? Angle.Wrap360(AnomalyBounds.Check(anomaly)) : MeanAnomalyAtEpoch,
        });
    }

    /// <summary>The name, with the time of a past or future orbit.</summary>
    public override string ToString() =>
        Kyear is { } kyear ? Name + " " + kyear.ToString("R", CultureInfo.InvariantCulture) + " kyr" : Name;

    /// <summary>The built-in orbit of a name in any letter case, or null.</summary>
    internal static Orbit? Named(string name)
    {
        foreach (Orbit orbit in BuiltIn)
        {
            if (string.Equals(orbit.Name, name, StringComparison.OrdinalIgnoreCase))
                return orbit;
        }

        return null;
    }

    /// <summary>Earth at a time in an orbital solution, whose name it takes.</summary>
    internal static Orbit Of(OrbitalSolution solution, double kyear, double eccentricity, double obliquity, double perihelionLongitude) =>
        new(new(solution.Name, eccentricity, obliquity, Angle.Wrap360(perihelionLongitude), Earth.SolarConstant) { Kyear = kyear });

    /// <summary>This Kepler orbit, marked as belonging to a time in an orbital solution.</summary>
    internal Orbit AtKyear(double? kyear) => kyear is null ? this : new(elements with { Kyear = kyear });

    private static InsolationException Invalid(string message) => new(ErrorIds.InvalidOrbit, message);

    private sealed record Elements(string Name, double Eccentricity, double Obliquity, double PerihelionLongitude, double SolarConstant)
    {
        public double? Kyear { get; init; }

        public double SemiMajorAxis { get; init; } = 1;

        public double DaysPerYear { get; init; } = 365.2422;

        public TimeSpan SolarDay { get; init; } = new(TimeSpan.TicksPerDay);

        public KeplerMethod? Method { get; init; } = KeplerMethod.Exact;

        public DateTimeOffset? Epoch { get; init; }

        public double? MeanAnomalyAtEpoch { get; init; }
    }
}
