using Insolation.Binding;
using Insolation.Data.Tables;

namespace Insolation.Commands;

/// <summary>A cmdlet that reads tables as people save them: as text, in a workbook or in a gzip.</summary>
/// <remarks>A bad row gives one error, and so does a bad file among several. A bad file that is the only one stops the command.</remarks>
public abstract class ImportCmdlet : InsolationCmdlet
{
    private protected ImportCmdlet()
    {
    }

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

    /// <summary>The name of the file that is being read, as its errors, warnings and notes show it.</summary>
    private protected string FileName { get; private set; } = "";

    /// <summary>Reads a text file, or a worksheet. To pass a sheet by, it throws InvalidHeader before it writes anything.</summary>
    private protected virtual void Read(TextFile file)
    {
    }

    /// <summary>Reads a file of any kind. JSON and XML are text too, unless the cmdlet knows them.</summary>
    private protected virtual void Read(InputFile file) => TextFile.ReadFirstTable(file, FileInput.LayoutOf(Typed), Warn, Read);

    private protected override void Process(Inputs input)
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        string[] given = isLiteral ? LiteralPath : Path;
        bool isAlone = given.Length == 1 && !MyInvocation.ExpectingInput;
        foreach (string each in given)
        {
            string[] paths = [];
            TryOn(each, isAlone, () => paths = isLiteral ? [InputPath.Literal(SessionState, each)] : InputPath.Matches(SessionState, each));
            foreach (string path in paths)
                TryOn(path, isAlone && paths.Length == 1, () => Open(path));
        }
    }

    /// <summary>Rules for the current file, in the typed culture.</summary>
    private protected TextRules NewRules() =>
        new(Warn, note => WriteVerbose(Printable.Of($"{FileName}: {note}"))) { ChosenCulture = Typed.Rules.ChosenCulture };

    private protected void ReportRow(InsolationException error, object row) =>
        Report(InFile(FileName, error), row is TableRecord record ? PSValue.FromRecord(record) : row, terminating: false);

    private protected void Warn(string message) => WriteWarning(Printable.Of($"{FileName}: {message}"));

    private void TryOn(string path, bool isAlone, Action step)
    {
        FileName = path.Substring(path.TrimEnd('/', '\\').LastIndexOfAny(['/', '\\']) + 1);
        Attempt(() => Reading(FileName, step), path, terminating: isAlone);
    }

    private void Open(string path)
    {
        using var file = InputFile.Open(path, ReportProgress);
        Read(file);
    }
}
