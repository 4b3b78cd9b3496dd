namespace Insolation.Data.Columns;

/// <summary>How a column's numbers become the module's.</summary>
/// <param name="Scale">What they are multiplied by.</param>
/// <param name="Shift">What is added first.</param>
/// <param name="CountsBackward">Whether they count south or west.</param>
/// <param name="IsEnergy">Whether they become Wh/m², which must still be divided by the hours of a row's interval.</param>
internal readonly record struct Unit(double Scale, double Shift = 0, bool CountsBackward = false, bool IsEnergy = false)
{
    /// <summary>The field's own unit.</summary>
    internal static Unit Same => new(1);

    internal double Convert(double value) => (value + Shift) * Scale;
}
