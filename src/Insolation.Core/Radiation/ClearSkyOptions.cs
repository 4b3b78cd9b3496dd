using Insolation.Geometry;

namespace Insolation.Radiation;

internal enum ClearSkyModel
{
    Ineichen,
    Bird,
    Bonan,
}

/// <summary>A model of the clear sky with its settings, for any site. Each model reads its own, and null is the usual value.</summary>
internal sealed record ClearSkyOptions(ClearSkyModel Model)
{
    internal double? LinkeTurbidity { get; init; }

    /// <summary>It takes the place of <see cref="LinkeTurbidity"/>.</summary>
    internal TurbidityClimate? Climate { get; init; }

    internal double? Transmissivity { get; init; }

    internal Composition Composition { get; init; }

    /// <summary>Bird's sky sends some of what the ground reflects back down.</summary>
    internal double? Albedo { get; init; }

    /// <summary>The sky over a site with this air, at an altitude in metres.</summary>
    internal ClearSky At(Air air, double altitude) => Model switch
    {
        ClearSkyModel.Bonan => new BonanSky(air, Transmissivity),
        ClearSkyModel.Bird => new BirdSky(air, Composition, Albedo ?? Surface.UsualAlbedo),
        _ => Climate is null ? new IneichenSky(air, altitude, LinkeTurbidity) : new IneichenSky(air, altitude, Climate),
    };
}
