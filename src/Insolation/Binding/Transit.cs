using System.Collections;
using Insolation.Grids;

namespace Insolation.Binding;

/// <summary>Brings instants and grids back to life after a job, a remote session or Import-Clixml. The types file registers it.</summary>
/// <remarks>
/// Rows and orbits stay copies, which the binding layer reads like any record. PowerShell's SSH client ignores modules' types
/// files, so nothing is converted on arrival from there: <see cref="CopiedInstants"/> and a cast to a grid stand in.
/// </remarks>
public sealed class Transit : PSTypeConverter
{
    private const string Copy = "Deserialized.";

    /// <summary>The hidden property in which a grid's axes and values travel.</summary>
    public static byte[][] GetPacked(PSObject grid) => PackedGrid.Pack((SolarGrid)grid.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        destinationType == typeof(Transit) || (destinationType == typeof(SolarGrid) && IsCopyOf<SolarGrid>(sourceValue));

    /// <summary>A copy that cannot be restored stays as it came, and the cmdlet that is given it says why.</summary>
    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        try
        {
            return InstantOf(sourceValue) ?? (object?)GridOf(sourceValue) ?? Adopt(sourceValue);
        }
        catch (InsolationException) when (destinationType == typeof(Transit))
        {
            return sourceValue;
        }
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    /// <summary>The grid that a value is, or is a copy of, or null. A copy is what arrives before the module is imported.</summary>
    /// <exception cref="InsolationException">The copy is damaged, or was packed by a later release.</exception>
    internal static SolarGrid? GridOf(object value)
    {
        if (!IsCopyOf<SolarGrid>(value))
            return Raw.Unwrap(value) as SolarGrid;
        IEnumerable blocks = Raw.Unwrap(Raw.Property(value, "Packed") ?? value) as IEnumerable ?? throw new InsolationException(ErrorIds.InvalidPackedGrid,
            "The grid came without its values, as one does that is sent into an SSH session. Compute it there, or send the text from [Management.Automation.PSSerializer]::Serialize.");
        return PackedGrid.Unpack([.. blocks.Cast<object?>().Select(block => Raw.Unwrap(block ?? value) as byte[] ?? [])]);
    }

    /// <summary>The instant that a value is a copy of, or null. The copy's text would read two ways, and has whole seconds.</summary>
    /// <remarks>Every piped record comes here. Reading an object's type names makes it slow each later collection, so they are read last.</remarks>
    internal static DateTimeOffset? InstantOf(object value) =>
        (value as PSObject)?.Properties["Ticks"] is not null && IsCopyOf<DateTimeOffset>(value)
        && Raw.Property(value, "Ticks") is long ticks && Raw.Property(value, "Offset") is TimeSpan offset ? new(ticks, offset) : null;

    /// <summary>A copy whose instants were converted on arrival needs no stand-ins, which would change the order of its properties.</summary>
    private static PSObject Adopt(PSObject copy)
    {
        if (CopiedInstants.AreText(copy))
            return copy;
        for (int i = 0; i < copy.TypeNames.Count; i++)
            copy.TypeNames[i] = copy.TypeNames[i].Replace(Copy + "Insolation.", "Insolation.");
        return copy;
    }

    private static bool IsCopyOf<T>(object value) => value is PSObject copy && copy.TypeNames.Contains(Copy + typeof(T).FullName);
}
