using Insolation.Binding;
using Insolation.Data.Formats.Obstacles;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarObstacle", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Obstacle))]
public sealed class ImportSolarObstacleCommand : InsolationCmdlet
{
    private static readonly Field<double> DefaultHeightField = new(nameof(DefaultHeight), (value, _) =>
        new Bounds(nameof(DefaultHeight), 0.01, 1000, "metres").Check(ObstacleText.Metres(value, nameof(DefaultHeight))));

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [Alias("d")]
    public object? Delimiter { get; set; }

    [Parameter]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? HeightProperty { get; set; }

    [Parameter]
    public object? DefaultHeight { get; set; }

    private protected override Field[] OwnFields => [DefaultHeightField];

    private protected override void Process(Inputs input)
    {
        InputFiles files = new(this, Progress, Report);
        files.ReadEach(Path, LiteralPath, file => Read(file, files));
    }

    private void Read(InputFile file, InputFiles files)
    {
        ObstacleFile reader = new(files.NewRules(Typed), WriteObject, files.ReportRow)
        {
            HeightProperty = HeightProperty,
            DefaultHeight = Typed.Optional(DefaultHeightField),
        };
        reader.Read(file, FileInput.LayoutOf(Typed), Typed.Optional(FileInput.Encoding), files.Warn);
    }
}
