using Insolation.Data.Columns;

namespace Insolation.Data.Export;

/// <summary>Lays what is typed over a row's site and conditions, and makes the kernels for them.</summary>
internal abstract class SettingReader
{
    /// <summary>The fields that have a say in the new columns and are not typed, so that a file may give them.</summary>
    internal abstract Field[] OpenFields { get; }

    /// <summary>The span that -Interval and -Stamp give each time, if they are typed.</summary>
    internal abstract IntervalRule? Intervals { get; }

    /// <param name="values">For each of the <see cref="OpenFields"/>, what its parser takes, or null where the row has none.</param>
    /// <exception cref="InsolationException">A value is bad, or one that is needed is missing.</exception>
    internal abstract RowSetting Read(object?[] values);

    internal static InsolationException Lacks(Field coordinate) => new(ErrorIds.MissingValue,
        $"{coordinate.Name} is missing. Give -Latitude and -Longitude, or -Place, or name the columns with -Column.");

    internal bool IsOpen(Field field) => Array.IndexOf(OpenFields, field) >= 0;
}
