namespace Insolation.Time;

/// <summary>ΔT = TT − UT1 in seconds: continuous, and defined for every date.</summary>
/// <remarks>
/// From 1660 to 2026 it follows the US Naval Observatory's observed values. Before that it is Espenak and Meeus's (2006)
/// polynomials, and after it a parabola with the long-term tidal curvature of 32 s per century squared.
/// An error of one second moves the Sun by 0.04″.
/// </remarks>
internal static class DeltaT
{
    private static readonly double[] EveryFifthYearFrom1660 =
    [
        38, 36, 31, 27, 26, 24, 22, 21, 21, 19,
        20, 21, 21.1, 20, 16.6, 14.3, 13.5, 13.2, 13.7, 14.3,
        14.8, 15.6, 15.7, 15.7, 15.6, 14.6, 13.3, 13.5, 12.6, 11.1,
        11.2, 11.8, 11.1, 9.7, 8, 6.7, 6.2, 6.4, 6.5, 7.3,
        7.3, 5.9, 1, -3.2, -5.4, -5.7, -5.9, -6.4, -2.7,
    ];

    private static readonly double[] YearlyFrom1900 =
    [
        -2.7, -1.48, -0.08, 1.26, 2.59, 3.92, 5.2, 6.29, 7.68, 9.13,
        10.38, 11.64, 13.23, 14.69, 16, 17.19, 18.19, 19.13, 20.14, 20.86,
        21.41, 22.06, 22.51, 23.01, 23.46, 23.63, 23.95, 24.39, 24.34, 24.1,
        24.02, 23.98, 23.89, 23.93, 23.88, 23.91, 23.76, 23.91, 23.96, 24.04,
        24.35, 24.82, 25.3, 25.77, 26.27, 26.76, 27.27, 27.77, 28.25, 28.7,
        29.15, 29.57, 29.97, 30.36, 30.72, 31.07, 31.35, 31.68, 32.17, 32.67,
        33.15, 33.58, 33.99, 34.47, 35.03, 35.74, 36.55, 37.43, 38.29, 39.2,
        40.18, 41.17, 42.23, 43.37, 44.48, 45.48, 46.46, 47.52, 48.53, 49.59,
        50.54, 51.38, 52.17, 52.96, 53.79, 54.34, 54.87, 55.32, 55.82, 56.3,
        56.86, 57.57, 58.31, 59.12, 59.98, 60.79, 61.63, 62.3, 62.97, 63.47,
        63.83, 64.09, 64.3, 64.47, 64.57, 64.69, 64.85, 65.15, 65.46, 65.78,
        66.07, 66.32, 66.6, 66.91, 67.28, 67.64, 68.1, 68.59, 68.97, 69.22,
        69.36, 69.36, 69.29, 69.17, 69.18, 69.19, 69.2,
    ];

    /// <summary>ΔT at a time in days since J2000.</summary>
    internal static double At(double days)
    {
        double year = 2000 + days / 365.2425;
        return year switch
        {
            >= 2026 => YearlyFrom1900[2026 - 1900] + 32 * Math.Pow((year - 2026) / 100, 2),
            >= 1900 => Between(YearlyFrom1900, year - 1900),
            >= 1660 => Between(EveryFifthYearFrom1660, (year - 1660) / 5),
            >= 1600 => Medieval(1600) + (EveryFifthYearFrom1660[0] - Medieval(1600)) * (year - 1600) / 60,
            >= 500 => Medieval(year),
            _ => Ancient(year) + Medieval(500) - Ancient(500),
        };
    }

    private static double Between(double[] table, double position)
    {
        int row = Math.Min((int)position, table.Length - 2);
        return table[row] + (table[row + 1] - table[row]) * (position - row);
    }

    private static double Medieval(double year)
    {
        double u = (year - 1000) / 100;
        return 1574.2 + u * (-556.01 + u * (71.23472 + u * (0.319781 + u * (-0.8503463 + u * (-0.005050998 + u * 0.0083572073)))));
    }

    private static double Ancient(double year)
    {
        double u = year / 100;
        return 10583.6 + u * (-1014.41 + u * (33.78311 + u * (-5.952053 + u * (-0.1798452 + u * (0.022174192 + u * 0.0090316521)))));
    }
}
