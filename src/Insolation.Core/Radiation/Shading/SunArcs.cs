using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>The ends of the Sun's arc above the horizon in each row, which show that most rows are all on one side of a plane.</summary>
internal sealed class SunArcs
{
    /// <summary>In radians: more than any air bends the arc near the horizon.</summary>
    private const double Refraction = 0.012;

    /// <summary>Stands in for the share of a row in which the Sun may cross the plane.</summary>
    private const double InDoubt = -1;

    private readonly SunRows rows;
    private readonly SunSteps? steps;
    private readonly int count;

    /// <summary>East, north and up of the first sunlit step, and of the last.</summary>
    private readonly double[][] first, last;

    /// <summary>The share of the time in which the Sun is up, and the most that its arc strays from the line between the ends.</summary>
    private readonly double[] daylight, sag;

    /// <summary>The first row of each vector that has some daylight.</summary>
    private readonly int[] firstRows;

    /// <param name="rows">Of one site, with the steps that they need.</param>
    /// <param name="count">How many rows there are.</param>
    internal SunArcs(SunRows rows, int count)
    {
        (this.rows, steps, this.count, daylight, sag) = (rows, rows.StepsKeptSoFar, count, Padded(count), Padded(count));
        (first, last) = ([Padded(count), Padded(count), Padded(count)], [Padded(count), Padded(count), Padded(count)]);
        double[][] ofRows = [rows.East, rows.North, rows.Up], ofSteps = steps is null ? [] : [steps.East, steps.North, steps.Up];
        for (int row = 0; row < count; row++)
        {
            if (rows.Reach[row] > 0)
                Follow(row, ofSteps, steps!.Of(row), SunSteps.CountIn(rows.Length[row]));
            else
                Follow(row, ofRows, (row, row + 1), 1);
        }

        firstRows = [.. Enumerable.Range(0, count).Where(row => daylight[row] > 0).Select(row => row - row % LaneCount).Distinct()];
    }

    /// <summary>Writes over zeros the share of each row's time in which the Sun is up and before a plane.</summary>
    /// <remarks>That is what <see cref="ShadeColumns"/> finds. The few rows that need their steps wait for a loop of their own.</remarks>
    [MethodImpl(Jit.Hot)]
    internal void WriteSharesBefore(FixedMount plane, double[] shares)
    {
        Direction normal = rows.NormalOf(plane);
        int[] doubtful = new int[firstRows.Length];
        for (int i = 0, found = WriteCertainShares(normal, shares, doubtful); i < found; i++)
        {
            for (int row = doubtful[i], end = Math.Min(row + LaneCount, count); row < end; row++)
            {
                if (shares[row] == InDoubt)
                    shares[row] = StepsBefore(row, normal) / SunSteps.CountIn(rows.Length[row]);
            }
        }
    }

    /// <summary>Lists the first row of each vector in which some are <see cref="InDoubt"/>, and returns how many those are.</summary>
    [MethodImpl(Jit.Hot)]
    private int WriteCertainShares(Direction normal, double[] shares, int[] doubtful)
    {
        VectorSpan firstEast = new(first[0], count), firstNorth = new(first[1], count), firstUp = new(first[2], count);
        VectorSpan lastEast = new(last[0], count), lastNorth = new(last[1], count), lastUp = new(last[2], count);
        VectorSpan margin = new(sag, count), share = new(daylight, count);
        (OutputRange range, int found) = (new(0, 1, count), 0);
        foreach (int row in firstRows)
        {
            Lanes from = new Direction(firstEast[row], firstNorth[row], firstUp[row]).Dot(normal);
            Lanes to = new Direction(lastEast[row], lastNorth[row], lastUp[row]).Dot(normal);
            Mask mayCross = (Min(from, to) < margin[row]) & (Max(from, to) > -margin[row]);
            range.Write(shares, row, Select(mayCross, Splat(InDoubt), Select(from > 0.0, share[row], default)));
            doubtful[found] = row;
            found += Any(mayCross) ? 1 : 0;
        }

        return found;
    }

    [MethodImpl(Jit.Inline)]
    private double StepsBefore(int row, in Direction normal)
    {
        Lanes sunlit = default;
        for ((int step, int end) = steps!.Of(row); step < end; step += LaneCount)
        {
            Direction sun = steps[step];
            sunlit += Select(Min(sun.Up, sun.Dot(normal)) > 0.0, Splat(1), default);
        }

        return Sum(sunlit);
    }

    [MethodImpl(Jit.Hot)]
    private void Follow(int row, double[][] sun, (int First, int End) span, long stepCount)
    {
        (int earliest, int latest, int sunlit) = (-1, -1, 0);
        for (int step = span.First; step < span.End; step++)
        {
            if (sun[2][step] > 0)
                (earliest, latest, sunlit) = (sunlit == 0 ? step : earliest, step, sunlit + 1);
        }

        for (int axis = 0; sunlit > 0 && axis < sun.Length; axis++)
            (first[axis][row], last[axis][row]) = (sun[axis][earliest], sun[axis][latest]);
        daylight[row] = (double)sunlit / stepCount;
        sag[row] = sunlit > 1 ? rows.Reach[row] * rows.Reach[row] / 2 + Refraction : 0;
    }
}
