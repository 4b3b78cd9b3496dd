using Insolation.Geometry;

namespace Insolation.Data.Columns;

/// <summary>The two inputs that shape a site's skyline.</summary>
internal static class SkylineFields
{
    /// <summary>Left unread here, since it may be a path, which only the shell can resolve.</summary>
    internal static readonly Field<object> Horizon = new(nameof(Horizon), (value, _) => value);

    internal static readonly Field<double> ObserverHeight = new(nameof(ObserverHeight), NumberText.LargeWithin(Skyline.HeightBounds, "m"));
}
