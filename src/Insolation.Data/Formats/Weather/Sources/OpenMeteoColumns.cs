using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>
/// What Open-Meteo's columns are. Where several models are asked for, each name ends in its model's, as in _icon_seamless.
/// </summary>
internal sealed class OpenMeteoColumns
{
    private const string Instant = "_instant", LevelBeam = "direct_radiation";

    /// <summary>A name comes before those that it starts with. The direct radiation is on level ground, so it is no DNI.</summary>
    private static readonly (string Name, Field? Field)[] Variables =
    [
        ("shortwave_radiation_sum", Fields.GHI), ("shortwave_radiation", Fields.GHI), ("direct_normal_irradiance", Fields.DNI),
        ("diffuse_radiation", Fields.DHI), (LevelBeam, null),
        ("temperature_2m_mean", Fields.Temperature), ("temperature_2m", Fields.Temperature), ("albedo", Fields.Albedo),
        ("surface_pressure_mean", Fields.Pressure), ("surface_pressure", Fields.Pressure),
        ("total_column_integrated_water_vapour", Fields.PrecipitableWater),
    ];

    /// <summary>Words after a variable that make it another quantity, and name no model.</summary>
    private static readonly string[] Statistics = ["_max", "_min", "_spread", "_anomaly", "_clear_sky", "_member", "_previous_day"];

    private readonly Column[] read;

    /// <param name="names">Those of a table's columns.</param>
    /// <param name="isOwnFile">Whether the file is known to be Open-Meteo's, so that "Shortwave Radiation" is its variable too.</param>
    internal OpenMeteoColumns(string[] names, bool isOwnFile = false)
    {
        Column[] all = [.. names.Select((name, index) => Parse(name, index, isOwnFile)).OfType<Column>()];
        Models = [.. all.Where(column => column.IsLight).Select(column => column.Model).Distinct()];
        HasMeans = Array.Exists(all, column => column.IsLight && !column.IsInstant);
        string model = Models.FirstOrDefault() ?? all.FirstOrDefault()?.Model ?? "";
        read = Array.FindAll(all, column => column.Model == model && !(HasMeans && column.IsInstant));
    }

    /// <summary>Those that give light. The first is read.</summary>
    internal string[] Models { get; }

    /// <summary>Whether the light is the mean of the step before each time, as it is unless named "_instant".</summary>
    internal bool HasMeans { get; }

    /// <summary>The field that a column gives, if any.</summary>
    internal Field? FieldOf(string name) => Array.Find(read, column => column.Name == name)?.Field;

    internal void WarnOfOtherModels(ColumnChoices choices, TextRules rules)
    {
        if (Models.Length > 1 && !choices.Covers(Fields.GHI))
        {
            rules.WarnOnce("other models", $"The file has the light of {Models.Length} models, and that of "
                + $"{Printable.Quote(Models[0].TrimStart('_'))} is read. For another, name its GHI, DNI and DHI in -Column.");
        }
    }

    /// <summary>The GHI or the DHI, where the other is there with the beam on level ground.</summary>
    internal IEnumerable<WeatherColumn> Derived(ColumnChoices choices)
    {
        Column? beam = Array.Find(read, column => column.Variable == LevelBeam);
        Column? global = Array.Find(read, each => each.Field == Fields.GHI), diffuse = Array.Find(read, each => each.Field == Fields.DHI);
        if (beam is null || choices.Covers(Fields.GHI) || choices.Covers(Fields.DHI))
            yield break;
        if (global is null && diffuse is not null)
            yield return WeatherColumn.Derived(Fields.GHI, row => beam.ValueIn(row) + diffuse.ValueIn(row));
        if (global is not null && diffuse is null)
            yield return WeatherColumn.Derived(Fields.DHI, row => global.ValueIn(row) - beam.ValueIn(row));
    }

    private static Column? Parse(string name, int index, bool isOwnFile)
    {
        string stem = WeatherColumn.StemOf(name).ToLowerInvariant().Replace(' ', isOwnFile ? '_' : ' ');
        (string? variable, Field? field) =
            Array.Find(Variables, each => (stem + "_").StartsWith(each.Name + "_", StringComparison.Ordinal));
        if (variable is null)
            return null;

        string rest = stem.Substring(variable.Length);
        bool isInstant = CellText.Starts(rest, Instant);
        string model = isInstant ? rest.Substring(Instant.Length) : rest;
        return Array.Exists(Statistics, word => CellText.Starts(model, word)) ? null : new(name, index, variable, field, isInstant, model);
    }

    private sealed record Column(string Name, int Index, string Variable, Field? Field, bool IsInstant, string Model)
    {
        internal bool IsLight => Field is null || Plausibility.IsLight(Field);

        internal double? ValueIn(RowScanner row) => CellText.Measurement(row[Index], Name);
    }
}
