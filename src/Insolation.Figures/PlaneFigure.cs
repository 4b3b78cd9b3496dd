namespace Insolation.Figures;

/// <summary>One quantity over a plane, in bands of colour. Its values are by column and row.</summary>
internal abstract record PlaneFigure(Scale X, Scale Y, ColourScale Colours, double[,] Values) : Figure
{
    /// <summary>What the colour of night stands for, or null where the figure does not use it.</summary>
    internal string? DarkName { get; init; }

    /// <summary>The colours that are not on the scale, with what each stands for.</summary>
    internal virtual IEnumerable<(int Colour, string Name)> Keys => DarkName is null ? [] : [(Palette.Night, DarkName)];

    /// <summary>The value that stands for a small rectangle around a point. It is NaN in a gap, and null in the dark.</summary>
    internal abstract double? ValueAround(double x, double y, double width, double height);

    /// <summary>The colour of what <see cref="ValueAround"/> gives.</summary>
    internal int ColourOf(double? value) => value is { } lit ? Colours.ColourOf(lit) : Palette.Night;
}
