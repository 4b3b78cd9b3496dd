namespace Insolation.Time;

/// <summary>Which instant of an interval its time labels.</summary>
internal enum Stamp
{
    Start,
    Middle,
    End,
}

/// <summary>The span that a time labels, such as the hour that ends at it.</summary>
/// <param name="Lead">Ticks from the start of the span to its label.</param>
/// <param name="Length">In ticks, and positive.</param>
internal readonly record struct Interval(long Lead, long Length)
{
    internal Interval(Stamp stamp, long length)
        : this(stamp switch { Stamp.Start => 0, Stamp.Middle => length / 2, _ => length }, length)
    {
    }

    internal long StartOf(long label) => label - Lead;

    internal long EndOf(long label) => label - Lead + Length;
}
