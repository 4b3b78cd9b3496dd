using System.Collections;
using Insolation.Grids;

namespace Insolation.Binding;

/// <summary>The copies that PowerShell makes of objects that leave a job, a remote session or a CLIXML file.</summary>
internal static class Deserialized
{
    private const string Copy = "Deserialized.";

    /// <summary>The grid that a value is, or is a copy of, or null. A copy is what arrives before the module is imported.</summary>
    /// <exception cref="InsolationException">The copy is damaged, or was packed by a later release.</exception>
    internal static SolarGrid? GridOf(object value)
    {
        if (!IsCopyOf<SolarGrid>(value))
            return PSValue.Unwrap(value) as SolarGrid;
        if (PSValue.Unwrap(PSValue.Property(value, "Packed") ?? value) is not IEnumerable blocks)
        {
            throw new InsolationException(ErrorIds.InvalidPackedGrid,
                "The grid came without its values, as one does that is sent into an SSH session. "
                + "Compute it there, or send the text from [Management.Automation.PSSerializer]::Serialize.");
        }

        return PackedGrid.Unpack([.. blocks.Cast<object?>().Select(block => PSValue.Unwrap(block ?? value) as byte[] ?? [])]);
    }

    /// <summary>The instant that a value is a copy of, or null. The copy's text would read two ways, and has whole seconds.</summary>
    /// <remarks>Reading type names slows each later garbage collection, so they are read last.</remarks>
    internal static DateTimeOffset? InstantOf(object value) =>
        (value as PSObject)?.Properties["Ticks"] is not null && IsCopyOf<DateTimeOffset>(value)
        && PSValue.Property(value, "Ticks") is long ticks && PSValue.Property(value, "Offset") is TimeSpan offset
            ? new(ticks, offset)
            : null;

    /// <summary>A copy whose instants were converted on arrival needs no stand-ins, which would reorder its properties.</summary>
    internal static PSObject Adopt(PSObject copy)
    {
        if (CopiedInstants.AreText(copy))
            return copy;
        for (int i = 0; i < copy.TypeNames.Count; i++)
            copy.TypeNames[i] = copy.TypeNames[i].Replace(Copy + "Insolation.", "Insolation.");
        return copy;
    }

    internal static bool IsCopyOf<T>(object value) => value is PSObject copy && copy.TypeNames.Contains(Copy + typeof(T).FullName);
}
