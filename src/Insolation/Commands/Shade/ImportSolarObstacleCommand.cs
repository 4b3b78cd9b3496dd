using Insolation.Binding;
using Insolation.Data.Formats.Obstacles;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarObstacle", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Obstacle))]
public sealed class ImportSolarObstacleCommand : ImportCmdlet
{
    private static readonly Field<double> DefaultHeightField = new(nameof(DefaultHeight), (value, _) =>
        new Bounds(nameof(DefaultHeight), 0.01, 1000, "metres").Check(ObstacleText.Metres(value, nameof(DefaultHeight))));

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? HeightProperty { get; set; }

    [Parameter]
    public object? DefaultHeight { get; set; }

    private protected override Field[] OwnFields => [DefaultHeightField];

    private protected override void Read(InputFile file)
    {
        ObstacleFile reader = new(NewRules(), WriteObject, ReportRow)
        {
            HeightProperty = HeightProperty,
            DefaultHeight = Typed.Optional(DefaultHeightField),
        };
        reader.Read(file, FileInput.LayoutOf(Typed), Typed.Optional(FileInput.Encoding), Warn);
    }
}
