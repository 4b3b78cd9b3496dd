using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>Coordinates or a town, which need no name at the start of a command.</summary>
internal interface IPlaceParameters
{
    [Parameter(Position = 0)]
    [Alias("lat")]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    object? Latitude { get; set; }

    [Parameter(Position = 1)]
    [Alias("lon", "lng", "long")]
    object? Longitude { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    object? Place { get; set; }
}

/// <summary>The clock on which times are read and shown.</summary>
internal interface IZoneParameter
{
    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    object? TimeZone { get; set; }
}

/// <summary>A place with its height and its clock.</summary>
internal interface ISiteParameters : IPlaceParameters, IZoneParameter
{
    [Parameter]
    [Alias("alt")]
    object? Altitude { get; set; }
}
