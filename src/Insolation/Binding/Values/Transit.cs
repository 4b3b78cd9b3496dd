using System.ComponentModel;

namespace Insolation.Binding;

/// <summary>The name under which <see cref="DeserializationConverter"/> was first released, kept for code that uses it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Transit : PSTypeConverter
{
    private readonly DeserializationConverter converter = new();

    public static byte[][] GetPacked(PSObject grid) => DeserializationConverter.GetPacked(grid);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        converter.CanConvertFrom(sourceValue, Current(destinationType));

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        converter.ConvertFrom(sourceValue, Current(destinationType), formatProvider, ignoreCase);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    private static Type Current(Type destination) => destination == typeof(Transit) ? typeof(DeserializationConverter) : destination;
}
