using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Plans the installers' table of shade: for each month and hour of the day, the share of direct sunlight that arrives.</summary>
internal static class SunlitChart
{
    private const int Months = 12, Hours = 24;

    private static readonly Measure Share = new("SunlitFraction", "Sunlit share", "%");

    internal static CarpetFigure Plan(TableDimensions all, MeasureChoice choice)
    {
        Check(all, choice);
        Func<int, double> shareOf = SharesOf(all.Table);
        CellSums shares = new(Months, Hours);
        int[,] rows = new int[Months, Hours];
        foreach (int row in all.Table.Rows.Where(row => !double.IsNaN(all.Times.Day.At(row) + all.Times.Hour.At(row))))
        {
            (int month, int hour) = (MonthOf(all.Times.Day.At(row)), ((int)Math.Floor(all.Times.Hour.At(row)) + Hours) % Hours);
            rows[month, hour]++;
            shares.Add(month, hour, shareOf(row));
        }

        int[] months = Span(Months, month => Enumerable.Range(0, Hours).Any(hour => rows[month, hour] > 0));
        int[] hours = Span(Hours, hour => months.Any(month => shares.Counts[month, hour] > 0));
        if (hours.Length == 0)
            throw ChartError.NothingToDraw("The Sun is not in front of the surface in any row.", "Pipe in hours of daylight.");

        double[,] percents = Matrix.Create(months.Length, hours.Length, (i, j) => 100 * shares.Mean(months[i], hours[j]));
        string blank = months.All(month => hours.All(hour => rows[month, hour] > 0)) ? "No direct sun" : "No direct sun, or no data";
        Scale x = CalendarScales.MonthsOfYear(months[0] + 0.5, months.Last() + 1.5);
        return new(x, all.Times.Hour.ScaleOver(hours[0], hours.Last() + 1), ColourScales.For(Share, [0, 100]), percents)
        {
            Title = "Sunlit share by month and hour (%)",
            Subtitle = "Grey: " + ChartText.InSentence(blank),
            GapName = blank,
            ShowsNumbers = true,
        };
    }

    private static void Check(TableDimensions all, MeasureChoice choice)
    {
        if (!choice.IsDefault)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                "-Kind Sunlit shows SunlitFraction, and takes no -Property. Leave out one of -Property and -Kind.");
        }

        bool hasShade = all.Table.Has(Share.Property) || all.Table.Has("Shaded");
        if (!hasShade || !all.Table.Has("Date") || all.Times.Hour.Count < 2 || all.Times.Hour.UsualStep > 1.001)
        {
            throw ChartError.DoesNotFit(
                "A chart of sunlit share needs SunlitFraction or Shaded, with dates, and times that are at most an hour apart.",
                "Pipe in Get-SurfaceInsolation, or Get-ClearSkyInsolation with -Tilt, -Date and -End.");
        }

        Dimension[] ofSurface = [all.Site, all.Latitude, all.Longitude, all.Mount, all.Tilt, all.SurfaceAzimuth, .. all.TrackerSettings];
        if (Array.Find(ofSurface, dimension => dimension.Varies) is { } differing)
        {
            throw ChartError.DoesNotFit(
                $"The rows differ in {differing.Name}, and a chart of sunlit share shows one site and one surface.",
                "Draw a chart for each.");
        }
    }

    /// <summary>A row's share, or NaN where there is no beam to shade: at night, under cloud or behind the surface.</summary>
    private static Func<int, double> SharesOf(ChartTable table)
    {
        ChartColumn fraction = table[Share.Property], shaded = table["Shaded"], incidence = table["AngleOfIncidence"];
        ChartColumn? beam = Array.Find(["DNI", "DirectNormal", "Elevation"], table.Has) is { } name ? table[name] : null;
        return row => incidence[row] >= 90 || (beam is not null && beam[row] is not > 0) ? double.NaN
            : double.IsNaN(fraction[row]) ? 1 - shaded[row]
            : fraction[row];
    }

    private static int MonthOf(double date) => ChartTime.ToDateTime(date).Month - 1;

    /// <summary>The indexes below a count, from the first that passes a test to the last.</summary>
    private static int[] Span(int count, Func<int, bool> test)
    {
        int[] passing = [.. Enumerable.Range(0, count).Where(test)];
        return passing.Length == 0 ? [] : [.. Enumerable.Range(passing[0], passing.Last() - passing[0] + 1)];
    }
}
