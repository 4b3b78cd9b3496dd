namespace Insolation.Figures;

/// <summary>What the module asks of Insolation.Drawing, which it does not reference.</summary>
public interface IFigureRenderer
{
    /// <summary>The figure as an svg element, at a size in pixels.</summary>
    string Render(Figure figure, int width, int height);
}
