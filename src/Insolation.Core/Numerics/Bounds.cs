namespace Insolation.Numerics;

/// <summary>The values that a quantity may take, and the error for any other.</summary>
/// <param name="Name">The quantity as a message names it.</param>
/// <param name="Low">The least value.</param>
/// <param name="High">The greatest value.</param>
/// <param name="Unit">The unit as a message names it, or empty.</param>
/// <param name="Hint">The likely mistake behind a refused value, as a sentence, or null.</param>
/// <param name="ErrorId">The id of the error.</param>
internal sealed record Bounds(
    string Name, double Low, double High, string Unit, Func<double, string?>? Hint = null, string ErrorId = ErrorIds.ValueOutOfRange)
{
    internal static readonly Bounds Latitude = new("Latitude", -90, 90, "degrees",
        value => Math.Abs(value) <= 360 ? "Latitude and longitude may be swapped." : "A decimal point may be missing.",
        ErrorIds.InvalidLatitude);

    internal static readonly Bounds Longitude = new("Longitude", -180, 360, "degrees", null, ErrorIds.InvalidLongitude);

    internal static readonly Bounds Altitude = new("Altitude", -11_000, 44_000, "metres");

    internal static readonly Bounds DayOfYear = new("DayOfYear", -100_000, 100_000, "days");

    internal double Check(double value) => value >= Low && value <= High ? value : throw Refuse(value);

    private InsolationException Refuse(double value)
    {
        string unit = Unit.Length == 0 ? "" : " " + Unit;
        string hint = Hint?.Invoke(value) is { } sentence ? " " + sentence : "";
        return double.IsNaN(value)
            ? InsolationException.Of(ErrorId, $"{Name} NaN is not a number. Give a value from {Low} to {High}{unit}.")
            : InsolationException.Of(ErrorId, $"{Name} {value} is outside {Low} to {High}{unit}.{hint}");
    }
}
