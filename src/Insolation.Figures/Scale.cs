namespace Insolation.Figures;

/// <summary>A mark on an axis. A month's label stands in the middle of the month, away from its tick.</summary>
internal readonly record struct Tick(double At, string Label, double LabelShift = 0)
{
    internal double LabelAt => At + LabelShift;
}

/// <summary>An axis from a low value, at the left or the bottom, to a higher one.</summary>
/// <param name="Title">With the unit.</param>
/// <param name="RoundTicks">Gives round ticks that cut the axis into no more than about so many parts.</param>
internal sealed record Scale(string Title, double Low, double High, Func<int, IEnumerable<Tick>> RoundTicks)
{
    private const int MostParts = 13;

    /// <summary>On an axis of names, the whole name at each number from 0. Its ticks may have them cut.</summary>
    internal string[]? Names { get; init; }

    internal double Fraction(double value) => (value - Low) / (High - Low);

    internal bool Holds(double value) => Fraction(value) is >= -1e-9 and <= 1 + 1e-9;

    /// <summary>The most ticks whose labels fit along an axis, given the room that a label needs in the unit of the length.</summary>
    internal Tick[] Ticks(double length, Func<string, double> room)
    {
        for (int parts = MostParts; ; parts--)
        {
            Tick[] made = [.. RoundTicks(parts).Where(tick => Holds(tick.At) || Holds(tick.LabelAt))];
            if (parts == 1 || made.Zip(made.Skip(1), Fit).All(fits => fits))
                return made;
        }

        bool Fit(Tick a, Tick b) => (Fraction(b.LabelAt) - Fraction(a.LabelAt)) * length >= (room(a.Label) + room(b.Label)) / 2;
    }
}
