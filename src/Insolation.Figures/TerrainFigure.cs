namespace Insolation.Figures;

/// <summary>A map of a raster's cells, to be drawn in the proportions of the ground.</summary>
internal sealed record TerrainFigure(Scale X, Scale Y, ColourScale Colours, double[,] Values) : CarpetFigure(X, Y, Colours, Values)
{
    /// <summary>In metres on the ground, through the middle.</summary>
    internal double GroundWidth { get; init; }

    /// <inheritdoc cref="GroundWidth"/>
    internal double GroundHeight { get; init; }

    /// <summary>In degrees clockwise from the top.</summary>
    internal double TrueNorth { get; init; }

    /// <summary>A round length in metres that is at most a third of the width, with its label.</summary>
    internal Tick ScaleBar { get; init; }
}
