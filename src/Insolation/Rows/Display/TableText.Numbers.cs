using System.Globalization;

namespace Insolation;

// Numbers in a given width. Only the decimal mark is the culture's: some add invisible marks to a minus sign.
public static partial class TableText
{
    private static string DecimalMark => NumberFormatInfo.CurrentInfo.NumberDecimalSeparator;

    /// <summary>A number with so many decimals, or fewer if the width asks for it.</summary>
    public static string Number(object? value, int decimals, int width) => Fit(Plain(value), '0', decimals, width);

    /// <summary>A number that was typed, without trailing zeros.</summary>
    public static string Given(object? value, int width) => Trimmed(value, 4, width);

    /// <summary>A share from 0 to 1. One that falls short of the whole is never rounded up to it.</summary>
    public static string Percent(object? value) =>
        Plain(value) is double share ? Trimmed(Math.Floor(share * 1000 + 1e-9) / 10, 1, 6) + "%" : Text(value);

    /// <summary>Without trailing zeros.</summary>
    private static string Trimmed(object? value, int decimals, int width) => Fit(Plain(value), '#', decimals, width);

    private static string Fit(object? value, char digit, int decimals, int width)
    {
        if (value is not (double or int or long))
            return Text(value);

        double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        IEnumerable<string> texts = Decimals(digit, decimals).Concat(Decimals('#', 3).Select(format => format + "e0"))
            .Select(format => number.ToString(format, CultureInfo.InvariantCulture));
        return (texts.FirstOrDefault(text => text.Length <= width) ?? texts.Last()).Replace(".", DecimalMark);
    }

    /// <summary>The formats from so many decimals down to none.</summary>
    private static IEnumerable<string> Decimals(char digit, int most) =>
        Enumerable.Range(0, most + 1).Select(fewer => "0." + new string(digit, most - fewer));
}
