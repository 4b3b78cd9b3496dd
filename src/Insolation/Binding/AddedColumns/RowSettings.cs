using System.Runtime.CompilerServices;
using Insolation.Data.Export;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Makes the kernels for a file's rows, with the readers that piped records go through, for the same numbers.</summary>
internal sealed class RowSettings
{
    internal const int MostRemembered = 16_384;

    private readonly Inputs typed;
    private readonly ColumnOptions options;
    private readonly SkylineInput skylines;
    private readonly bool isShadedByTerrain;
    private readonly TextRules rules;

    /// <summary>The columns that shape the Sun, the skyline or the surface, and that the reader leaves alone.</summary>
    private readonly FieldColumn[] columns;

    /// <summary>The reader's measures that are of the air or the ground, each with its place among a row's values.</summary>
    private readonly (Field Field, int Index)[] conditions;

    /// <summary>Likewise those of light, where the new columns are computed from it.</summary>
    private readonly (Field Field, int Index)[] light;

    private readonly CellMemory memory;
    private readonly double[] latestConditions;
    private readonly Dictionary<string, Inputs> inputsByCells = [];
    private readonly Dictionary<(Inputs, Surroundings?), RowSetting> settings = [];
    private readonly Dictionary<KernelKey, RowKernels> kernelsByAir = [];
    private (Inputs Input, WeatherSite Site, RowKernels? Kernels) latest;
    private long earliest = long.MaxValue, last = long.MinValue;

    /// <param name="typed">The typed parameters.</param>
    /// <param name="options">What to compute.</param>
    /// <param name="skylines">Reads the skyline.</param>
    /// <param name="reader">Reads the file.</param>
    /// <param name="rules">Those of the file.</param>
    internal RowSettings(Inputs typed, ColumnOptions options, SkylineInput skylines, WeatherReader reader, TextRules rules)
    {
        (this.typed, this.options, this.skylines, this.rules) = (typed, options, skylines, rules);
        isShadedByTerrain = reader.Properties.IsShadedByTerrain == true && options.Uses(ColumnSource.Measured);
        Field[] open = [.. options.OpenFields(typed).Except(ColumnOptions.OfSite).Except(Plausibility.Measures)];
        reader.Table.Map?.Check(open);
        columns = [.. open.Select(field => reader.Table.Map?[field]).OfType<FieldColumn>()];
        memory = new(Array.ConvertAll(columns, column => column.Index));
        (conditions, light) = (Measured(Plausibility.Conditions), options.Uses(ColumnSource.Measured) ? Measured(Plausibility.Light) : []);
        latestConditions = new double[Math.Max(conditions.Length, 2)];

        // A fault that no row has a part in is the command's, and stops it before any is read.
        if (columns.Length == 0 && reader.Table.SiteOf is null)
            KernelsFor(SettingAt(typed, reader.Site), typed, reader.Site, null);

        (Field, int)[] Measured(IEnumerable<Field> fields) =>
            [.. fields.Select(field => (field, Index: reader.Properties.IndexOf(field))).Where(each => each.Index >= 0)];
    }

    /// <summary>The first and last instants that have gained results, in UTC ticks, or null if none has.</summary>
    internal (long Earliest, long Latest)? Span => earliest <= last ? (earliest, last) : null;

    /// <summary>A row's <see cref="RowKernels"/>.</summary>
    /// <exception cref="InsolationException">One of its values is bad, or one that is needed is missing.</exception>
    [MethodImpl(Jit.Hot)]
    internal object Read(WeatherRow row)
    {
        bool hasNewCells = columns.Length > 0 && memory.Changes(row.Cells), hasNewAir = ConditionsChange(row.Values);
        if (hasNewCells || hasNewAir || latest.Kernels is null || !ReferenceEquals(row.Site, latest.Site))
            Renew(row, hasNewCells, hasNewAir);

        foreach ((Field field, int index) in light)
            MeasurementInput.Screen(row.Values[index], field.Name, rules);

        RowKernels kernels = latest.Kernels!;
        kernels.Setting.Model.CheckSpan(row.Time.Start, row.Time.End);
        (earliest, last) = (Math.Min(earliest, row.Time.Ticks), Math.Max(last, row.Time.Ticks));
        return kernels;
    }

    [MethodImpl(Jit.Inline)]
    private bool ConditionsChange(double[] values)
    {
        bool changes = false;
        for (int i = 0; i < conditions.Length; i++)
        {
            changes |= !latestConditions[i].Equals(values[conditions[i].Index]);
            latestConditions[i] = values[conditions[i].Index];
        }

        return changes;
    }

    [MethodImpl(Jit.Hot)]
    private void Renew(WeatherRow row, bool hasNewCells, bool hasNewAir)
    {
        // After a fault, nothing of the row before is trusted.
        (RowKernels? old, WeatherSite site, latest.Kernels) = (latest.Kernels, row.Site, null);
        if (site.Zone is null)
            throw new InsolationException(DataErrorIds.InvalidTimeZone, "TimeZone is empty. Fill it in, or give -TimeZone.");
        if (site.Latitude is null || site.Longitude is null)
            throw ColumnOptions.Lacks(site.Latitude is null ? Fields.Latitude : Fields.Longitude);

        Inputs input = hasNewCells || old is null ? InputOf(row.Cells) : latest.Input;
        bool keepsSetting = old is not null && input == latest.Input
            && (old.Setting.Surroundings is null || ReferenceEquals(site, latest.Site));
        RowSetting setting = keepsSetting ? old!.Setting : SettingAt(input, site);
        RowKernels? alike = setting == old?.Setting ? old : null;
        bool hasSameAir = alike is not null && !hasNewAir && site.Altitude == latest.Site.Altitude;
        latest = (input, site, hasSameAir ? alike : Recall(setting, input, site, alike, row.Values));
    }

    /// <summary>Logs come back to the same pressure and temperature. With more conditions than those, they seldom do.</summary>
    private RowKernels Recall(RowSetting setting, Inputs input, WeatherSite site, RowKernels? alike, double[] values)
    {
        if (conditions.Length > 2)
            return KernelsFor(setting, input, site, alike, values);

        KernelKey key = new(setting, site.Altitude ?? 0, latestConditions[0], latestConditions[1]);
        if (kernelsByAir.TryGetValue(key, out RowKernels? known))
            return known;
        if (kernelsByAir.Count == MostRemembered)
            kernelsByAir.Clear();
        return kernelsByAir[key] = KernelsFor(setting, input, site, alike, values);
    }

    private Inputs InputOf(RowScanner row)
    {
        if (columns.Length == 0)
            return typed;
        if (inputsByCells.TryGetValue(memory.Key, out Inputs? known))
            return known;

        (Inputs input, string[] cells) = (typed, row.ToRow().Cells);
        foreach (FieldColumn column in columns)
        {
            if (Cells.IsBlank(Cells.At(cells, column.Index)) || column.IsMarkedMissing(cells))
                continue;

            object value = column.Value(cells, rules);
            if (column.Field == Fields.Kyear)
                input = input.With(Fields.Orbit, OrbitInput.Restore(OrbitName(cells), Fields.Kyear.Read(value, rules)));
            else if (column.Field == Fields.Orbit && !input.Has(Fields.Orbit))
                input = input.With(Fields.Orbit, OrbitInput.Read(value, rules));
            else if (column.Field != Fields.Orbit)
                input = input.With(column.Field, column.Field.ReadBoxed(value, rules));
        }

        if (inputsByCells.Count == MostRemembered)
            inputsByCells.Clear();
        return inputsByCells[memory.Key] = input;
    }

    private string? OrbitName(string[] cells) =>
        Array.Find(columns, column => column.Field == Fields.Orbit) is { } orbit && Cells.Text(cells, orbit.Index) is { Length: > 0 } name
            ? name
            : null;

    /// <summary>The same cells under the same skyline give the same object, so that their rows are computed together.</summary>
    private RowSetting SettingAt(Inputs input, WeatherSite site)
    {
        Inputs here = input.With(Fields.Latitude, new[] { site.Latitude ?? 0 }).With(Fields.Longitude, new[] { site.Longitude ?? 0 });
        Surroundings? around = skylines.ReadAll(site.Altitude is { } height ? here.With(Fields.Altitude, height) : here);
        if (settings.TryGetValue((input, around), out RowSetting? known))
            return known;

        TerrainShade.Check(isShadedByTerrain, around, rules);
        if (settings.Count == MostRemembered)
            settings.Clear();
        SunModel model = Dut1Input.Apply(input, input.GetModel()) with { NoEquationOfTime = options.NoEquationOfTime };
        return settings[(input, around)] = new(model, around, options.ReadSurface(here, around));
    }

    /// <summary>Where no column of the position depends on the air, one kernel serves all rows, so they still share vectors.</summary>
    private RowKernels KernelsFor(RowSetting setting, Inputs input, WeatherSite site, RowKernels? alike, double[]? values = null)
    {
        foreach ((Field field, int index) in values is null ? [] : conditions)
            input = double.IsNaN(values![index]) ? input : input.With(field, values[index]);

        (Orbit orbit, double altitude) = (setting.Model.Orbit, site.Altitude ?? 0);
        Air air = options.UsesAir ? AirInput.Refracting(input, orbit, altitude) : default;
        if (alike is not null && !options.RefractsPosition && !options.Uses(ColumnSource.ClearSky))
            return alike;

        double height = input.Optional(SkylineFields.ObserverHeight) ?? 0;
        Surface? surface = setting.Surface is { } given ? given with { Albedo = SurfaceInput.ReadAlbedo(input) } : null;
        return new(
            setting,
            options.RefractsPosition || alike is null ? new PositionKernel(orbit, air, setting.Surroundings, height) : alike.Position,
            options.Uses(ColumnSource.ClearSky) ? new ClearSkyKernel(SkyInput.ReadSky(input, orbit, altitude), surface) : null);
    }

    private readonly record struct KernelKey(RowSetting Setting, double Altitude, double First, double Second);
}
