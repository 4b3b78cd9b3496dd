namespace Insolation.Data.Parsing;

/// <summary>Reads one of a few names, in any letter case.</summary>
internal static class ChoiceText
{
    internal static T Read<T>(object value, string name)
        where T : struct, Enum
    {
        string text = InputValue.Tidy(InputValue.Single(value, name, ErrorIds.ValueOutOfRange));
        string[] choices = Enum.GetNames(typeof(T));
        return Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } chosen
            ? (T)Enum.Parse(typeof(T), chosen)
            : throw new InsolationException(
                ErrorIds.ValueOutOfRange, $"{name} {Printable.Quote(text)} is not one of {string.Join(", ", choices)}.");
    }
}
