using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>Reads a solar constant: a number, a dated series, or a copy of a series that went through a job or JSON.</summary>
internal static class SolarConstantText
{
    private const string Name = "SolarConstant";

    internal static object Read(object value, TextRules rules)
    {
        value = InputValue.Single(value, Name, DataErrorIds.InvalidNumber);
        if (InputValue.Unwrap(value) is IrradianceSeries series)
            return series;
        if (InputValue.Property(value, nameof(IrradianceSeries.Times)) is not { } times)
            return ReadNumber(value, rules);

        return new IrradianceSeries(
            [.. InputValue.Items(times).Select(Instant)],
            [.. InputValue.Items(Part(nameof(IrradianceSeries.Values))).Select(item => ReadNumber(item, rules))],
            Instant(Part(nameof(IrradianceSeries.Start))),
            Instant(Part(nameof(IrradianceSeries.End))));

        object Part(string name) => InputValue.Property(value, name)
            ?? throw new InsolationException(
                ErrorIds.InvalidIrradiance, $"The {Name} series has no {name}. Make one with Import-SolarIrradiance.");

        long Instant(object time) => TimeText.Read(time, $"A time of the {Name} series", rules).CheckedInstantIn(Zone.Utc, Name, rules);
    }

    private static double ReadNumber(object value, TextRules rules) =>
        Orbit.SolarConstantBounds.Check(NumberText.ReadLarge(value, Name, "W/m²", "W/m²", rules));
}
