using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Insolation.Data.Parsing;

/// <summary>Reads plain numbers. A point or a single comma is the decimal mark.</summary>
internal static class NumberText
{
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly char[] Marks = ['.', ','];

    /// <summary>A parser for one number within bounds.</summary>
    internal static Parser<double> Within(Bounds bounds) => (value, rules) => bounds.Check(Read(value, bounds.Name, bounds.Unit));

    /// <summary>The same, for a quantity that runs to thousands and so may be written with a group separator.</summary>
    internal static Parser<double> LargeWithin(Bounds bounds, string symbol) =>
        (value, rules) => bounds.Check(ReadLarge(value, bounds.Name, bounds.Unit, symbol, rules));

    /// <summary>The decimal mark of a number, or null where it has none or its one mark might group thousands.</summary>
    internal static string? DecimalMarkOf(string text, bool mayBeGrouped)
    {
        int at = text.LastIndexOfAny(Marks);
        if (at < 0)
            return null;
        if (mayBeGrouped && MayBeGrouped(text) && Grouped.Pattern.Match(text) is { Success: true } match)
            return match.Groups["fraction"].Success ? text.Substring(at, 1) : null;
        return TryPlain(text, out _) ? text.Substring(at, 1) : null;
    }

    /// <summary>A number without one kind of mark, where that stands between its thousands. Other text stays as it is.</summary>
    internal static string WithoutGroups(string text, string separator) =>
        text.Contains(separator) && MayBeGrouped(text)
        && Grouped.Pattern.Match(InputValue.Tidy(text)).Groups["separator"].Value == separator
            ? text.Replace(separator, "")
            : text;

    internal static double Read(object value, string name, string unit)
    {
        value = InputValue.Single(value, name, DataErrorIds.InvalidNumber);
        if (TryNative(value, out double number))
            return number;

        // -21,000 is a likely Kyear, and must not pass for -21.
        if (unit == "thousands of years" && InputValue.Unwrap(value) is string)
            return ReadLarge(value, name, unit, "kyr", new(_ => { }));

        string text = InputValue.Tidy(value);
        text = unit switch
        {
            "degrees" => text.TrimEnd('°'),
            "°C" => WithoutSuffix(WithoutSuffix(text, "°C"), "C"),
            _ => text,
        };
        return TryPlain(text, out number) && !HasLostSuffix(value)
            ? number
            : throw NotANumber(value, name, unit, DataErrorIds.InvalidNumber);
    }

    /// <summary>Reads a whole number within bounds. The example is for the error.</summary>
    internal static int ReadWhole(object value, Bounds bounds, string example)
    {
        double number = bounds.Check(Read(value, bounds.Name, bounds.Unit));
        return number == Math.Floor(number) ? (int)number : throw InsolationException.Of(
            ErrorIds.ValueOutOfRange, $"{bounds.Name} {number} is not a whole number. Give one such as {example}.");
    }

    /// <summary>Takes a value that is already a number of a type that no suffix gives.</summary>
    internal static bool TryNative(object value, out double number)
    {
        switch (InputValue.Unwrap(value))
        {
            case double real:
                number = real + 0.0;
                return true;
            case int whole:
                number = whole;
                return true;
            default:
                number = 0;
                return false;
        }
    }

    /// <summary>Whether PowerShell took a trailing S or N for a type suffix, as in 33.9S, which it reads as the short 34.</summary>
    internal static bool HasLostSuffix(object value) => InputValue.Unwrap(value) is short or BigInteger;

    internal static bool TryPlain(string text, out double number)
    {
        bool read = double.TryParse(text.Replace(',', '.'), Style, CultureInfo.InvariantCulture, out number);
        number += 0.0;
        return read && !double.IsNaN(number) && !double.IsInfinity(number);
    }

    internal static InsolationException NotANumber(object value, string name, string unit, string errorId)
    {
        string fix = unit.Length == 0 ? "Give a number." : $"Give a number of {unit}.";
        return new(errorId, InputValue.IsBlank(value) ? $"{name} is empty. {fix}"
            : HasLostSuffix(value) ? $"{name} {InputValue.Quote(value)} came with a letter that PowerShell took for a type suffix. {fix}"
            : $"{name} {InputValue.Quote(value)} is not a number. {fix}");
    }

    /// <summary>Reads a number that may have group separators, and may end in the symbol of its unit.</summary>
    internal static double ReadLarge(object value, string name, string unit, string symbol, TextRules rules)
    {
        value = InputValue.Single(value, name, DataErrorIds.InvalidNumber);
        if (InputValue.Unwrap(value) is short whole && !InputValue.Text(value).Any(char.IsLetter))
            return whole;
        if (InputValue.Unwrap(value) is not string)
            return Read(value, name, unit);

        string text = WithoutSuffix(InputValue.Tidy(value), symbol);
        if (MayBeGrouped(text) && Grouped.Pattern.Match(text) is { Success: true } match)
        {
            string separator = match.Groups["separator"].Value;
            bool twoWays = separator is "," or "." && match.Groups["group"].Captures.Count == 1 && !match.Groups["fraction"].Success;
            if (!twoWays || IsGroupSeparator(separator, text, name, rules))
                text = text.Replace(separator, "");
        }

        return TryPlain(text, out double number) ? number : throw NotANumber(value, name, unit, DataErrorIds.InvalidNumber);
    }

    /// <summary>A quick test, which most numbers fail: is there a mark before just three digits?</summary>
    private static bool MayBeGrouped(string text)
    {
        for (int i = 1; i <= 4 && i + 3 < text.Length && text[0] != '0'; i++)
        {
            if (!char.IsDigit(text[i]))
                return char.IsDigit(text[i + 3]) && (i + 4 == text.Length || !char.IsDigit(text[i + 4]));
        }

        return false;
    }

    /// <summary>Settles 1,234 or 1.234, which is over a thousand in some cultures and just over one in others.</summary>
    private static bool IsGroupSeparator(string separator, string text, string name, TextRules rules)
    {
        NumberFormatInfo format = rules.Culture.NumberFormat;
        if (rules.DecimalMark is not null)
            return separator != rules.DecimalMark;
        if (separator == format.NumberDecimalSeparator)
            return false;
        if (rules.ChosenCulture is not null && separator == format.NumberGroupSeparator)
            return true;

        string mark = separator == "," ? "comma" : "point";
        string doubt = $"{name} {Printable.Quote(text)} reads two ways: the {mark} may be a decimal mark or group thousands.";
        if (separator == ",")
            throw new InsolationException(DataErrorIds.InvalidNumber, doubt + " Leave it out, or give -Culture.");
        if (separator == format.NumberGroupSeparator)
            rules.WarnOnce("grouped point", doubt + " It was read as a decimal mark; give -Culture to choose.");
        return false;
    }

    private static string WithoutSuffix(string text, string suffix) =>
        text.EndsWith(suffix, StringComparison.OrdinalIgnoreCase) ? text.Substring(0, text.Length - suffix.Length).TrimEnd() : text;

    private static class Grouped
    {
        internal static readonly Regex Pattern = new(
            @"^[+-]?[1-9][0-9]{0,2}(?=(?<separator>[,. '’]))(?<group>\k<separator>[0-9]{3})+(?<fraction>(?!\k<separator>)[.,][0-9]+)?$");
    }
}
