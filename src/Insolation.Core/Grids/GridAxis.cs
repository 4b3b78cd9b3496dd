namespace Insolation.Grids;

/// <summary>One dimension of a grid. Its values are made when first read, since a long time axis costs more than the grid.</summary>
internal sealed class GridAxis(string name, int length, Func<Array> values)
{
    private readonly Lazy<Array> made = new(values);

    internal GridAxis(string name, Array values)
        : this(name, values.Length, () => values)
    {
    }

    internal string Name { get; } = name;

    internal int Length { get; } = length;

    internal Array Values => made.Value;
}
