namespace Insolation.Binding;

/// <summary>Lets a <see cref="DateTimeOffset"/> stand for a <see cref="DateTime"/>, as the same instant in local time.</summary>
/// <remarks>
/// Without it, <c>(Get-Date) -lt $day.Sunset</c> and <c>New-TimeSpan -End $day.Sunset</c> fail. The types file registers it.
/// On <see cref="DateTime"/> it would make <c>(Get-Date) - $day.Sunset</c> work too, but PowerShell would then take every type for
/// convertible to and from a date, which changes the overloads that other modules' calls choose.
/// </remarks>
public sealed class LocalTimeConverter : PSTypeConverter
{
    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) =>
        sourceValue is DateTimeOffset && destinationType == typeof(DateTime);

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ((DateTimeOffset)sourceValue).LocalDateTime;
}
