using Insolation.Binding;
using Insolation.Data.Tables;

namespace Insolation.Commands;

/// <summary>A cmdlet that reads tables as people save them: as text, in a workbook or in a gzip.</summary>
public abstract partial class ImportCmdlet : InsolationCmdlet, IColumnParameters
{
    private readonly InputFiles files;

    private protected ImportCmdlet() => files = new(this, Progress, Report);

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

    /// <inheritdoc cref="InputFiles.Name"/>
    private protected string FileName => files.Name;

    /// <summary>Reads a text file, or a worksheet. To pass a sheet by, it throws InvalidHeader before it writes anything.</summary>
    private protected virtual void Read(TextFile file)
    {
    }

    /// <summary>Reads a file of any kind. JSON and XML are text too, unless the cmdlet knows them.</summary>
    private protected virtual void Read(InputFile file) => TextFile.ReadFirstTable(file, FileInput.LayoutOf(Typed), Warn, Read);

    private protected override void Process(Inputs input) => files.ReadEach(Path, LiteralPath, Read);

    /// <inheritdoc cref="InputFiles.NewRules"/>
    private protected TextRules NewRules() => files.NewRules(Typed);

    private protected void ReportRow(InsolationException error, object row) => files.ReportRow(error, row);

    private protected void Warn(string message) => files.Warn(message);
}
