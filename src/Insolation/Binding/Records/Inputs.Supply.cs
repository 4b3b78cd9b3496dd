namespace Insolation.Binding;

internal sealed partial class Inputs
{
    /// <summary>Gives a field the value that its parser has made of a file's row, or takes it away with null.</summary>
    internal void Supply(Field field, object? value) => settled[field.Slot] = value;
}
