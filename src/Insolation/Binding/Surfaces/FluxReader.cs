using System.Collections;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Reads the rows that Measure-Insolation sums: which series each is of, when it is, and its fluxes.</summary>
internal sealed class FluxReader
{
    private const string Tilted = nameof(Tilted), Global = nameof(Global), Energy = nameof(Energy), TiltedEnergy = nameof(TiltedEnergy);

    private static readonly Field<double>[] Measured = [Fields.GHI, Fields.DNI, Fields.DHI];

    private readonly Inputs input;
    private readonly string[]? chosen;
    private readonly bool readsRowsDirectly;

    /// <param name="input">The typed parameters and the record.</param>
    /// <param name="properties">As typed, or null for the main fluxes of each series.</param>
    internal FluxReader(Inputs input, string[]? properties)
    {
        this.input = input;
        chosen = properties?.Select(AsSpelled).GroupBy(TotalRows.EnergyName, StringComparer.OrdinalIgnoreCase).Select(Enumerable.First).ToArray();
        readsRowsDirectly = !Array.Exists<Field>([Fields.TimeZone, Fields.Interval, Fields.Column, Fields.Orbit], input.IsTyped);
    }

    /// <summary>The fluxes that the module's rows have.</summary>
    internal static IEnumerable<string> Names =>
        [.. Measured.Select(part => part.Name), .. FluxesOf(ClearSkyKernel.All), .. FluxesOf(PositionKernel.All)];

    /// <summary>Adds a row of a surface or a clear sky without reading it by name, which is many times slower.</summary>
    /// <returns>False for any other row, and for the first of a series, which settles its fluxes.</returns>
    internal bool TryAdd(object row, SeriesTotals totals) => readsRowsDirectly && row switch
    {
        SurfaceInsolation surface => TryAdd(surface.Cell, surface.Mount, totals),
        ClearSkyInsolation clear => TryAdd(clear.Cell, clear.Setting.Mount, totals),
        _ => false,
    };

    /// <summary>Adds the record that the input holds.</summary>
    internal void Add(PSObject record, SeriesTotals totals)
    {
        bool isDaily = Has(record, Energy) && (Has(record, "Peak") || Has(record, "Insolation") || Has(record, TiltedEnergy));
        RowTime time = ReadTime(record, isDaily);
        SeriesLabel label = ReadLabel(record);
        SeriesTotals.Series? series = totals.Find(label);
        string[] names = series?.Fluxes ?? chosen ?? MainFluxes(record, label, isDaily);
        double[] fluxes = Array.ConvertAll(names, name => isDaily ? ReadDailyMean(record, name, time) : ReadFlux(record, name));
        totals.Add(series ?? totals.Start(label, names, time), time, fluxes);
    }

    private static IEnumerable<string> FluxesOf(Quantity[] quantities) =>
        quantities.Where(quantity => quantity.Unit == Quantity.Flux).Select(quantity => quantity.Name);

    private static string AsSpelled(string typed) => Names.FirstOrDefault(name => Is(name, typed)) ?? typed;

    private static bool Is(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool Has(PSObject record, string name) => Find(record, name).IsFound;

    private static (bool IsFound, object? Value) Find(PSObject record, string name)
    {
        if (record.BaseObject is IDictionary)
            return Record.Members(record).Where(entry => Is(entry.Name, name)).Select(entry => (true, entry.Value)).FirstOrDefault();
        try
        {
            return record.Properties[name] is { } property ? (true, property.Value) : default;
        }
        catch (GetValueException error)
        {
            throw new InsolationException(
                DataErrorIds.UnrecognizedRecord, $"The record's {Printable.Quote(name)} cannot be read: {error.Message}", error);
        }
    }

    private static bool HasValue(PSObject record, string name) => Find(record, name).Value is { } value && !PSValue.IsBlank(value);

    /// <summary>Where a flux stands among the results of a clear or a measured sky, or −1.</summary>
    private static int IndexOf(string flux) => flux switch
    {
        Tilted => SurfaceOutputs.Tilted,
        Global or nameof(Fields.GHI) => ClearSkyKernel.Global,
        nameof(ClearSkyKernel.DirectNormal) or nameof(Fields.DNI) => ClearSkyKernel.DirectNormal,
        nameof(ClearSkyKernel.Diffuse) or nameof(Fields.DHI) => ClearSkyKernel.Diffuse,
        nameof(SurfaceOutputs.TiltedDirect) => SurfaceOutputs.TiltedDirect,
        nameof(SurfaceOutputs.TiltedDiffuse) => SurfaceOutputs.TiltedDiffuse,
        nameof(SurfaceOutputs.TiltedReflected) => SurfaceOutputs.TiltedReflected,
        _ => -1,
    };

    private static bool TryAdd(in Cell cell, Mount? mount, SeriesTotals totals)
    {
        SiteLabel site = new(cell.Name, cell.Latitude, cell.Longitude, cell.Altitude, cell.Orbit);
        SeriesLabel label = mount is FixedMount plane
            ? new(site, plane.Tilt, plane.AzimuthAt(cell.Latitude), null)
            : new(site, null, null, mount);
        if (cell.Time is not { } time || totals.Find(label) is not { } series || cell.TimeZone != series.Zone.Id)
            return false;

        double[] fluxes = new double[series.Fluxes.Length];
        for (int i = 0; i < fluxes.Length; i++)
        {
            int quantity = IndexOf(series.Fluxes[i]);
            if (quantity < 0 || (mount is null && quantity >= SurfaceOutputs.Tilted))
                return false;
            fluxes[i] = cell[quantity];
        }

        long start = (cell.IntervalStart ?? time).UtcTicks, end = (cell.IntervalEnd ?? time).UtcTicks;
        totals.Add(series, new(start, end - start, series.Zone), fluxes);
        return true;
    }

    private RowTime ReadTime(PSObject record, bool isDaily)
    {
        var when = new When(input, When.OfKernels);
        if (isDaily)
            return SeriesInput.ReadDay(input, when);
        if (when.Source != Fields.Date && when.Source != Fields.DayOfYear)
            return SeriesInput.ReadTime(input, when);
        return HasValue(record, Fields.SolarTime.Name) ? SeriesInput.ReadSolarTime(input, when) : SeriesInput.ReadDay(input, when);
    }

    /// <summary>A tracker's Tilt and SurfaceAzimuth change from row to row, and tell no surfaces apart.</summary>
    private SeriesLabel ReadLabel(PSObject record)
    {
        SiteLabel site = SeriesInput.ReadSite(input);
        if (SurfaceInput.ReadTracker(input) is { } tracker)
            return new(site, null, null, tracker);
        return HasValue(record, nameof(SurfaceOutputs.Rotation))
            ? new(site, null, null, new SingleAxisTracker(0, 180, 90, 0))
            : new(site, SeriesInput.One(input, Fields.Tilt), SeriesInput.One(input, Fields.SurfaceAzimuth), null);
    }

    /// <summary>The light on the surface and on level ground, or else that above the atmosphere.</summary>
    private string[] MainFluxes(PSObject record, SeriesLabel label, bool isDaily)
    {
        bool hasSurface = label.Tilt is not null || label.Tracker is not null;
        string tilted = isDaily ? TiltedEnergy : Tilted;
        List<string> names = HasValue(record, tilted) || (Has(record, tilted) && (hasSurface || !Has(record, Global) && !isDaily)) ? [Tilted] : [];
        if (isDaily)
            names.Add(Has(record, "Insolation") ? "Insolation" : Global);
        else if (Has(record, Global) && !Has(record, Fields.GHI.Name))
            names.Add(Global);
        else
            names.AddRange(Measured.Take(names.Count > 0 ? 1 : Measured.Length).Where(input.HasColumn).Select(field => field.Name));

        return names.Count > 0 ? [.. names]
            : Array.Find(["Insolation", "SolarFlux"], name => Has(record, name)) is { } aboveAir ? [aboveAir]
            : throw new InsolationException(ErrorIds.MissingValue,
                "The row has none of Tilted, GHI, Global and Insolation. Name the column of W/m² with -Property.");
    }

    /// <summary>In W/m², or NaN for a gap.</summary>
    private double ReadFlux(PSObject record, string name)
    {
        if (Array.Find(Measured, field => field.Name == name) is { } measured && input.HasColumn(measured))
            return MeasurementInput.ReadLight(input, measured);

        (bool isFound, object? value) = Find(record, name);
        if (!isFound)
        {
            throw new InsolationException(
                ErrorIds.UnknownProperty, $"The row has no {Printable.Quote(name)}. -Property names its columns of W/m².");
        }

        object? plain = value is null || PSValue.Unwrap(value) is DBNull ? null : PSValue.ToPlain(value);
        if (Cells.IsGap(plain))
            return double.NaN;
        double flux = NumberText.ReadLarge(plain!, Printable.Of(name), "W/m²", "W/m²", input.Rules);
        return flux is < 0 and >= MeasuredLight.Least && !Is(name, "Anomaly") ? 0 : flux;
    }

    /// <summary>The flux that brings a day's energy in the row's span, which a change of the clocks makes other than 24 hours.</summary>
    private double ReadDailyMean(PSObject record, string name, RowTime time)
    {
        string column = name == Global ? Energy : name == Tilted ? TiltedEnergy : name;
        double toMean = column == TotalRows.EnergyName(column) ? 1000 / input.GetOrbit().SolarDay.TotalHours : 1;
        double days = Math.Max(Math.Round((double)time.Length / TimeSpan.TicksPerDay), 1);
        return ReadFlux(record, column) * toMean * days * TimeSpan.TicksPerDay / time.Length;
    }
}

internal sealed class FluxCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => FluxReader.Names;
}
