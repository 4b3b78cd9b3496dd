using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>What the columns of a file or of piped records hold, and how their values are written.</summary>
internal interface IColumnParameters
{
    [Parameter]
    object? Culture { get; set; }

    [Parameter]
    object? Column { get; set; }

    [Parameter]
    object? Unit { get; set; }

    [Parameter]
    object? DateFormat { get; set; }
}

/// <summary>The same, with the records that are piped.</summary>
internal interface IRecordParameters : IColumnParameters
{
    [Parameter(ValueFromPipeline = true)]
    PSObject? InputObject { get; set; }
}

/// <summary>The columns of a file, with where its table starts and which clock it is on.</summary>
internal interface ITableParameters : IColumnParameters, IZoneParameter
{
    [Parameter]
    object? Header { get; set; }

    [Parameter]
    object? Skip { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    object? FileTimeZone { get; set; }
}

/// <summary>The same for a file of times, with the site that it may not state.</summary>
internal interface ILogParameters : ITableParameters, IIntervalParameters
{
    [Parameter]
    [Alias("lat")]
    object? Latitude { get; set; }

    [Parameter]
    [Alias("lon", "lng", "long")]
    object? Longitude { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    object? Place { get; set; }

    [Parameter]
    [Alias("alt")]
    object? Altitude { get; set; }
}

/// <summary>Where a service is, how long to wait for it, and whether to pass the cache by.</summary>
internal interface IDownloadParameters
{
    [Parameter]
    object? Uri { get; set; }

    [Parameter]
    object? Timeout { get; set; }

    [Parameter]
    SwitchParameter Force { get; set; }
}
