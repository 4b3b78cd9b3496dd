using System.Runtime.CompilerServices;

namespace Insolation.Data.Tables;

/// <summary>Reads the usual numbers straight from bytes. Whatever it declines is left to <see cref="NumberText"/>.</summary>
internal static class QuickNumber
{
    private const int MostDigits = 18;

    private static readonly double[] PowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>Reads digits with perhaps a minus sign and one decimal mark.</summary>
    /// <remarks>Both the digits and the power of ten are exact as doubles, so their quotient is rightly rounded (Clinger 1990).</remarks>
    [MethodImpl(Jit.Hot)]
    internal static bool TryRead(byte[] bytes, int at, int end, char decimalMark, out double number)
    {
        bool isNegative = at < end && bytes[at] == '-';
        int first = isNegative ? at + 1 : at, point = -1;
        long digits = 0;
        number = 0;
        if (first == end || end - first > MostDigits)
            return false;
        for (at = first; at < end; at++)
        {
            if ((uint)(bytes[at] - '0') <= 9)
                digits = digits * 10 + (bytes[at] - '0');
            else if (bytes[at] == decimalMark && point < 0 && at > first && at < end - 1)
                point = at;
            else
                return false;
        }

        number = (isNegative ? -digits : digits) / PowersOfTen[point < 0 ? 0 : end - point - 1];
        return digits <= 1L << 53;
    }

    /// <summary>Reads the digits that stand at a place, and moves past them. It gives −1 where there are none, or too many.</summary>
    [MethodImpl(Jit.Inline)]
    internal static long ReadDigits(byte[] bytes, ref int at, int end)
    {
        long number = 0;
        int first = at;
        for (; at < end && (uint)(bytes[at] - '0') <= 9; at++)
            number = number * 10 + (bytes[at] - '0');
        return at == first || at - first > MostDigits ? -1 : number;
    }
}
