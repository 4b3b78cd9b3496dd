using System.Globalization;

namespace Insolation.Charts.Input;

/// <summary>What a clear-sky row holds beyond its properties.</summary>
internal static class SkyColumns
{
    internal static SkySetting? SettingOf(object row) => (row as ClearSkyInsolation)?.Setting ?? (row as ClearSkyDay)?.Setting;

    internal static (string Name, double Value)[] Of(SkySetting setting, ChartTable table) =>
    [
        ("Model", table.CodeOf(CultureInfo.InvariantCulture.TextInfo.ToTitleCase(setting.Model.ToLowerInvariant()))),
        ("Pressure", setting.Pressure),
        ("Tilt", setting.Tilt ?? double.NaN),
        ("SurfaceAzimuth", setting.SurfaceAzimuth ?? double.NaN),
    ];
}
