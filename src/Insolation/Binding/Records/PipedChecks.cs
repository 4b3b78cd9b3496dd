using Insolation.Data.Places;
using Insolation.Grids;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Runs the checks of measured light on what one command is given: series, piped rows or typed values.</summary>
/// <remarks>It warns once, at the end, and not at all if a command before it in the pipeline has done so.</remarks>
/// <param name="rules">Takes the warning.</param>
internal sealed class PipedChecks(TextRules rules)
{
    private const int BlockLength = 4096;

    private static readonly Field<double>[] Parts = Plausibility.Light;
    private static readonly string[] Columns = Array.ConvertAll(Parts, part => part.Name);

    private readonly long warningsBefore = LightWarnings.Given;
    private readonly double[] light = new double[Parts.Length];
    private LightChecks? checks;
    private (SiteLabel Site, SeriesBuffer Rows)? waiting;
    private bool isLightTyped, hasImplausible;

    /// <summary>Whether repeated times are left to the command, which has its own warning or expects them.</summary>
    internal bool MayRepeatTimes { get; set; }

    /// <summary>Whether the command shows the results itself.</summary>
    internal bool IsQuiet { get; set; }

    /// <summary>A result for each check, of all rows so far.</summary>
    internal IReadOnlyList<CheckResult> Results()
    {
        Flush();
        return (checks ?? new()).Finish();
    }

    /// <summary>Adds a series, as the typed parameters have changed it.</summary>
    internal void Add(SolarSeries series, Inputs input)
    {
        if (!IsWanted || (!IsQuiet && (series.Source.Kind == SourceKind.ClearSky || series.RowType == SeriesLight.SurfaceRowType)))
            return;
        Flush();
        checks ??= new(OriginOf(input, series.Source, null));
        checks.Add(series);
    }

    /// <summary>Adds the light of a record, or of the typed parameters, at one site and time.</summary>
    /// <remarks>
    /// With <paramref name="only"/>, no other parts are read, so that a fault in a column which is not used spoils no row.
    /// </remarks>
    internal void Add(Inputs input, SiteLabel site, in TimeOfRow time, string[]? only = null)
    {
        if (!IsWanted || (!IsQuiet && input.Record?.HasModelledLight == true))
            return;
        if (waiting?.Site != site)
        {
            Flush();
            SeriesOrigin origin = input.Record?.Origin ?? SeriesOrigin.Records;
            checks ??= new(OriginOf(input, origin.Source, WrittenOffset(input)));
            waiting = (site, new(site, Columns, origin));
        }

        for (int i = 0; i < Parts.Length; i++)
        {
            light[i] = (only?.Contains(Columns[i]) == false ? null : input.Optional(Parts[i])) ?? double.NaN;
            hasImplausible |= MeasuredLight.IsImplausible(light[i]);
        }

        Append(time);
    }

    /// <summary>Adds a row of the same site and origin as the last record.</summary>
    internal void AddFollowing(in TimeOfRow time, in Measurement row)
    {
        (light[0], light[1], light[2]) = (row.Ghi, row.Dni, row.Dhi);
        Append(time);
    }

    /// <summary>Gives the warning, if there is a fault. Values that are no light at all have had their own.</summary>
    internal void Finish()
    {
        if (checks is null || IsQuiet || !IsWanted)
            return;

        // A typed value stands for every time, so it has no unit, clock or days to be judged by.
        CheckResult? fault = Results().FirstOrDefault(result => result.IsWarning && (!isLightTyped || result.Check == LightCheck.Limits));
        if (fault is not null && !(hasImplausible && fault.Check == LightCheck.Limits))
            LightWarnings.Give(fault.Message, rules);
    }

    private bool IsWanted => IsQuiet || LightWarnings.Given == warningsBefore;

    private static long? WrittenOffset(Inputs input) => input.Optional(Fields.Time) is { } times ? times[0].Offset : null;

    /// <summary>The rows of a file are mended where it is read. Any others are mended here, or not by a parameter at all.</summary>
    private LightOrigin OriginOf(Inputs input, SeriesSource source, long? offset)
    {
        isLightTyped = Array.Exists(Parts, input.IsTyped);
        bool hasSurfaces = input.CellOf(Fields.Tilt) != CellState.Absent || Array.Exists(Fields.Times, input.IsTyped);
        bool isSiteTyped = input.IsTyped(Fields.Latitude) || input.IsTyped(Fields.Longitude);
        Unit unit = input.Record?.UnitOf(Fields.GHI) ?? Unit.Same;
        LightOrigin origin = source.LightOrigin.Reader is not null ? source.LightOrigin : new()
        {
            Clock = offset is { } ticks && input.IsTyped(Fields.TimeZone) ? new Zone(new TimeSpan(ticks)) : null,
            ClockParameter = offset is null ? LightOrigin.TimeZone : null,
            Unit = new("", unit.Scale, unit.IsEnergy),
            ZoneAt = ZoneMap.At,
        };

        // A reader has judged the times of each file, and two files of one site may well share them.
        return origin with
        {
            MayRepeatTimes = MayRepeatTimes || (!IsQuiet && (hasSurfaces || origin.Reader is not null)),
            Site = isSiteTyped ? SiteOrigin.Typed : origin.Reader is null ? SiteOrigin.Rows : SiteOrigin.Reader,
        };
    }

    private void Append(in TimeOfRow time)
    {
        if (waiting is not var (_, rows))
            return;
        if (rows.Times.Count == BlockLength)
            checks!.Add(rows.Take());
        rows.Add(time, light);
    }

    private void Flush()
    {
        if (waiting is var (_, rows) && rows.Times.Count > 0)
            checks!.Add(rows.Take());
        waiting = null;
    }
}
