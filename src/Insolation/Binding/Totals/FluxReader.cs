using System.Collections;
using Insolation.Grids;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Reads what Measure-Insolation sums: which site and surface a row or a series is of, when it is, and its fluxes.</summary>
internal sealed class FluxReader
{
    private const string Tilted = nameof(Tilted), Global = nameof(Global), Energy = nameof(Energy), TiltedEnergy = nameof(TiltedEnergy);
    private const string AboveAir = nameof(PositionKernel.Insolation), SunlitFraction = nameof(SunlitFraction);

    private static readonly Field<double>[] Measured = Plausibility.Light;
    private static readonly Field?[] OfSurface = [Fields.Tilt, Fields.SurfaceAzimuth, Fields.Tracker, Fields.GroundCoverageRatio];

    private readonly Inputs typed;
    private readonly PipedTotals totals;
    private readonly string[]? chosen;
    private readonly FluxUnits units;
    private readonly SkyRows? ownRows;

    /// <param name="typed">The typed parameters.</param>
    /// <param name="properties">As typed, or null for the main fluxes of each series.</param>
    /// <param name="units">Knows what those are in.</param>
    /// <param name="totals">Takes the rows.</param>
    internal FluxReader(Inputs typed, string[]? properties, FluxUnits units, PipedTotals totals)
    {
        (this.typed, this.totals, this.units) = (typed, totals, units);
        typed.Checks.MayRepeatTimes = true;
        chosen = properties?.Select(AsSpelled)
            .GroupBy(TotalRows.EnergyName, StringComparer.OrdinalIgnoreCase)
            .Select(namesakes => namesakes.First())
            .ToArray();
        bool changesRows = Array.Exists<Field>([Fields.TimeZone, Fields.Interval, Fields.Column, Fields.Orbit], typed.IsTyped);
        ownRows = changesRows ? null : new(totals);
    }

    /// <summary>The fluxes that the module's rows have.</summary>
    internal static IEnumerable<string> Names =>
        [.. Measured.Select(part => part.Name), .. FluxesOf(LightQuantities.All), .. FluxesOf(PositionKernel.All)];

    /// <inheritdoc cref="SkyRows.TryAdd(PSObject)"/>
    internal bool TryAdd(PSObject row) => ownRows?.TryAdd(row) == true;

    /// <summary>Adds a series by its columns, unless it needs reading row by row.</summary>
    internal bool TryAdd(SolarSeries series)
    {
        bool looksUpZone = typed.Optional(Fields.TimeZone) is { Zone: null };
        if (!SeriesInput.IsPlain(series, typed) || looksUpZone || typed.IsTyped(Fields.Orbit) || MixesSurfaces(series))
            return false;

        // The light that the module has computed for a surface needs no reading.
        string[] read = chosen ?? (series.Surface is null ? TotalsLabel.MainFluxes(series) : []);
        if (Array.Exists(read, name => series.Find(name) is { HoldsNumbers: false }))
            return false;

        series = series.With(times: SeriesInput.TimesOf(series, typed.Optional(Fields.TimeZone)?.Zone, typed));
        foreach (string name in read)
            series = series.With(units.InWatts(series.Find(name) ?? throw series.Lacks(name), series.Times));
        MeasurementInput.WarnOfScreened(series, read, typed.Rules);
        WarnOfSecondSurface(name => series.Find(name) is not null);
        if (chosen?.Intersect(Measured.Select(part => part.Name)).Any() != false)
            typed.Checks.Add(series, typed);
        totals.Add(series, chosen);
        return true;
    }

    /// <summary>Adds the record that the input holds.</summary>
    internal void Add(Inputs input, PSObject record)
    {
        bool isDaily = Has(record, Energy) && (Has(record, "Peak") || Has(record, AboveAir) || Has(record, TiltedEnergy));
        TimeInput when = new(input, TimeInput.OfKernels);
        TimeOfRow time = ReadTime(input, when, record, isDaily);
        (SiteLabel site, SurfaceLabel surface) = (RowInput.ReadSite(input), ReadSurface(input, record));
        PipedTotals.Group? group = totals.Find(site, surface, time.Start);
        string[] fluxes = group?.Label.Fluxes ?? chosen ?? (isDaily ? MainFluxesOfDay(record) : MainFluxes(input, record, surface));
        bool hasShade = !isDaily && (Has(record, TotalsLabel.Unshaded) || Has(record, SunlitFraction));
        double[] values = Array.ConvertAll(group?.Rows.Columns ?? TotalsLabel.ColumnsOf(fluxes), name =>
            Array.IndexOf(fluxes, name) < 0 ? hasShade ? ReadShade(input, record, name) : double.NaN
            : isDaily ? ReadDailyMean(input, record, name, time)
            : ReadFlux(input, record, name, time));
        if (group is null)
        {
            SeriesOrigin origin = PSSeries.OriginOf(record);
            TotalsLabel label = new(site, surface, time.Zone, fluxes)
            {
                AreChosen = chosen is not null,
                IsUndated = when.Source == Fields.DayOfYear,
                IsClearSky = origin.Source.Kind == SourceKind.ClearSky || (fluxes.Contains(Global) && Has(record, "Model")),
                HasShade = hasShade && ((record.BaseObject as ISurfaceRow)?.Surface?.HasShade ?? ReadShade(input, record, "SkyView") < 1),
                Calendar = when.Calendar,
            };
            WarnOfSecondSurface(name => Has(record, name));
            group = totals.Start(label, origin, time.Start);
        }

        bool isMeasured = !isDaily && fluxes.Contains(Fields.GHI.Name) && !fluxes.Contains(Tilted);
        if (isMeasured && !when.Calendar.IsModel && (when.Source == Fields.Time || (when.Source == Fields.Date && time.Length > 0)))
            input.Checks.Add(input, site, time, only: fluxes);
        totals.Add(group, time, values);
    }

    /// <summary>Whether a table's own columns say which plane each row is for. A tracker's tilt and a track's do not.</summary>
    private static bool MixesSurfaces(SolarSeries series) =>
        series is { Surface: null, Latitude: not null } && SurfaceLabel.Of(series).Tracker is null
        && series.Columns.Any(column => !column.IsConstant && OfSurface.Contains(Fields.Named(column.Name)));

    private static IEnumerable<string> FluxesOf(Quantity[] quantities) =>
        quantities.Where(quantity => quantity.Unit == Quantity.Flux).Select(quantity => quantity.Name);

    private static string AsSpelled(string name) => Names.FirstOrDefault(known => Is(known, name)) ?? name;

    private static bool Is(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool Has(PSObject record, string name) => Find(record, name).IsFound;

    private static (bool IsFound, object? Value) Find(PSObject record, string name) => record.BaseObject is IDictionary
        ? PSValue.Members(record).Where(entry => Is(entry.Name, name)).Select(entry => (true, entry.Value)).FirstOrDefault()
        : record.Properties[name] is { } property ? (true, PSValue.ValueOf(property)) : default;

    private static bool HasValue(PSObject record, string name) => Find(record, name).Value is { } value && !PSValue.IsBlank(value);

    private static TimeOfRow ReadTime(Inputs input, TimeInput when, PSObject record, bool isDaily) =>
        !isDaily && when.Source != Fields.Date && when.Source != Fields.DayOfYear ? RowInput.ReadTime(input, when)
        : !isDaily && HasValue(record, Fields.SolarTime.Name) ? RowInput.ReadSolarTime(input, when)
        : RowInput.ReadDay(input, when);

    private static SurfaceLabel ReadSurface(Inputs input, PSObject record)
    {
        Mount? tracker = SurfaceInput.ReadTracker(input)
            ?? (HasValue(record, nameof(LightQuantities.Rotation)) ? new SingleAxisTracker(0, 180, 90, 0) : null);
        return tracker is not null
            ? SurfaceLabel.Of(new(tracker), 0)
            : new(RowInput.One(input, Fields.Tilt), RowInput.One(input, Fields.SurfaceAzimuth), null)
            {
                GroundCoverageRatio = RowInput.One(input, Fields.GroundCoverageRatio),
            };
    }

    /// <summary>A measurement counts under any name that its column may have, but that of a clear sky's light.</summary>
    private static string[] MainFluxes(Inputs input, PSObject record, SurfaceLabel surface)
    {
        bool isClearSky = Has(record, Global) && !Has(record, Fields.GHI.Name);
        return TotalsLabel.MainFluxes(
            name => Array.Find(Measured, part => part.Name == name) is { } part ? !isClearSky && MeasurementInput.Offers(input, part)
                : Has(record, name),
            surface.Tilt is not null || surface.Tracker is not null || HasValue(record, Tilted));
    }

    private static string[] MainFluxesOfDay(PSObject record) =>
        Has(record, AboveAir) ? [AboveAir] : HasValue(record, TiltedEnergy) ? [Tilted, Global] : [Global];

    /// <summary>As it is written, or NaN for a gap.</summary>
    private static double ReadNumber(Inputs input, PSObject record, string name)
    {
        (bool isFound, object? value) = Find(record, name);
        if (!isFound)
        {
            throw new InsolationException(
                ErrorIds.UnknownProperty, $"The row has no {Printable.Quote(name)}. -Property names its columns of W/m².");
        }

        object? plain = value is null || PSValue.Unwrap(value) is DBNull ? null : PSValue.ToPlain(value);
        return Cells.IsGap(plain) ? double.NaN : NumberText.ReadLarge(plain!, Printable.Of(name), "W/m²", "W/m²", input.Rules);
    }

    /// <summary>A row that has lost the share of its time that is sunlit has that of its beam, which is nearly the same.</summary>
    private static double ReadShade(Inputs input, PSObject record, string name)
    {
        name = name == TotalsLabel.SunlitShare && !Has(record, name) ? SunlitFraction : name;
        return Has(record, name) ? ReadNumber(input, record, name) : double.NaN;
    }

    /// <summary>The flux that brings a day's energy in the row's span, which a change of the clocks makes other than 24 hours.</summary>
    private static double ReadDailyMean(Inputs input, PSObject record, string name, TimeOfRow time)
    {
        string column = name == Global ? Energy : name == Tilted ? TiltedEnergy : name;
        double toMean = column == TotalRows.EnergyName(column) ? 1000 / input.GetOrbit().SolarDay.TotalHours : 1;
        double days = Math.Max(Math.Round((double)time.Length / TimeSpan.TicksPerDay), 1);
        return ReadNumber(input, record, column) * toMean * days * TimeSpan.TicksPerDay / time.Length;
    }

    /// <summary>In W/m², or NaN for a gap.</summary>
    private double ReadFlux(Inputs input, PSObject record, string name, TimeOfRow time) =>
        Array.Find(Measured, field => field.Name == name) is { } measured && MeasurementInput.Offers(input, measured)
            ? MeasurementInput.ReadLight(input, measured)
            : units.InWatts(name, ReadNumber(input, record, name), time.Length);

    /// <summary>-PassThru names a second surface's light SolarTilted, since Tilted is taken.</summary>
    private void WarnOfSecondSurface(Predicate<string> has)
    {
        if (chosen is null && has(Tilted) && ResultNames.Beside([Tilted], [Tilted])[0] is var second && has(second))
        {
            typed.Rules.WarnOnce("second surface",
                "The rows have the light of two surfaces, and only the first, Tilted, is summed. " +
                $"For both, give -Property Tilted, {second}.");
        }
    }
}

internal sealed class FluxCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => FluxReader.Names;
}
