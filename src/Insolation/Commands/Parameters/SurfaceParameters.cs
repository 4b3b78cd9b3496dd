using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>What hides the Sun from a point.</summary>
internal interface ISurroundingsParameters
{
    [Parameter]
    object? Horizon { get; set; }

    [Parameter]
    [Alias("obs")]
    object? ObserverHeight { get; set; }

    [Parameter]
    object? Obstacle { get; set; }
}

/// <summary>A plane among surroundings, but for its tilt.</summary>
internal interface IFacingParameters : ISurroundingsParameters
{
    [Parameter]
    [ArgumentCompleter(typeof(CompassCompleter))]
    object? SurfaceAzimuth { get; set; }

    [Parameter]
    object? Size { get; set; }
}

/// <summary>The same, with its tilt.</summary>
internal interface IPlaneParameters : IFacingParameters
{
    [Parameter]
    object? Tilt { get; set; }
}

/// <summary>The sky, the ground and the rows that set how much light a plane gets.</summary>
internal interface ITranspositionParameters
{
    [Parameter]
    object? Albedo { get; set; }

    [Parameter]
    [ValidateName(typeof(SkyModelCompleter))]
    [ArgumentCompleter(typeof(SkyModelCompleter))]
    string? SkyModel { get; set; }

    [Parameter]
    object? GroundCoverageRatio { get; set; }

    [Parameter]
    SwitchParameter RowShade { get; set; }
}

/// <summary>A mount that follows the Sun.</summary>
internal interface ITrackerParameters
{
    [Parameter]
    [ValidateSet(SurfaceInput.SingleAxis, SurfaceInput.DualAxis)]
    string? Tracker { get; set; }

    [Parameter]
    object? AxisTilt { get; set; }

    [Parameter]
    object? AxisAzimuth { get; set; }

    [Parameter]
    object? MaxAngle { get; set; }

    [Parameter]
    SwitchParameter NoBacktrack { get; set; }
}

/// <summary>A whole surface: a fixed plane or a tracker.</summary>
internal interface ISurfaceParameters : IPlaneParameters, ITranspositionParameters, ITrackerParameters;

/// <summary>When the Sun counts as up: above an elevation, or on a plane.</summary>
internal interface ISunshineParameters : IPlaneParameters
{
    [Parameter]
    object? Elevation { get; set; }
}

/// <summary>The same, with which events count and how their times are moved.</summary>
internal interface IEventParameters : ISunshineParameters
{
    [Parameter]
    [ArgumentCompleter(typeof(EventCompleter))]
    object? Event { get; set; }

    [Parameter]
    object? Offset { get; set; }

    [Parameter]
    object? NotBefore { get; set; }

    [Parameter]
    object? NotAfter { get; set; }
}

/// <summary>How a raster of heights is read, and how far its terrain casts shade.</summary>
internal interface IRasterParameters
{
    [Parameter]
    object? MaxDistance { get; set; }

    [Parameter]
    object? Crs { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(HeightUnitCompleter))]
    object? HeightUnit { get; set; }
}
