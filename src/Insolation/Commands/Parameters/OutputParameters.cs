namespace Insolation.Commands;

/// <summary>The switches of Export-Csv, for a file that is written.</summary>
internal interface IOutputFileParameters
{
    [Parameter]
    SwitchParameter Force { get; set; }

    [Parameter]
    [Alias("NoOverwrite")]
    SwitchParameter NoClobber { get; set; }

    [Parameter]
    SwitchParameter PassThru { get; set; }
}

/// <summary>What a chart shows, and how large it is.</summary>
internal interface IChartParameters : IRecordParameters, ISurroundingsParameters
{
    [Parameter]
    [ValidateSet("Line", "Profile", "Contour", "SunPath", "Map", "Bar", "Carpet", "Orientation", "Sunlit")]
    string? Kind { get; set; }

    [Parameter]
    string? Title { get; set; }

    [Parameter]
    object? Width { get; set; }

    [Parameter]
    object? Height { get; set; }
}
