using System.Text;
using Insolation.Binding;
using Insolation.Data.Tables;

namespace Insolation.Commands;

/// <summary>A cmdlet that reads delimited files as people save them.</summary>
/// <remarks>A bad row gives one error, and so does a bad file among several. A bad file that is the only one stops the command.</remarks>
public abstract class ImportCmdlet : InsolationCmdlet
{
    private static readonly Field<char> DelimiterField = new(nameof(Delimiter), (value, _) => ReadDelimiter(value));
    private static readonly Field<Encoding> EncodingField = new(nameof(Encoding), (value, _) => TextFile.ParseEncoding(value));

    private string shownName = "";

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
    public object? Delimiter { get => Input[DelimiterField]; set => Input[DelimiterField] = value; }

    [Parameter]
    public object? Encoding { get => Input[EncodingField]; set => Input[EncodingField] = value; }

    [Parameter]
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    private protected abstract void Read(TextFile file);

    private protected sealed override void Process()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        string[] given = literal ? LiteralPath : Path;
        bool alone = given.Length == 1 && !MyInvocation.ExpectingInput;
        foreach (string each in given)
        {
            string[] paths = [];
            Attempt(each, alone, () => paths = Resolve(each, literal));
            foreach (string path in paths)
                Attempt(path, alone && paths.Length == 1, () => Open(path));
        }
    }

    /// <inheritdoc cref="CsvTable(TextFile, char?, string, Func{List{CsvRow}, TableStart?}, string, Action{string})"/>
    private protected CsvTable FindTable(TextFile file, string candidates, Func<List<CsvRow>, TableStart?> find, string lack)
    {
        var table = new CsvTable(file, Input.IsTyped(DelimiterField) ? Input.Get(DelimiterField) : null, candidates, find, lack, Warn);
        table.Rules.ChosenCulture = Input.Rules.ChosenCulture;
        return table;
    }

    private protected void ReportRow(InsolationException error, object row) =>
        Report(InFile(error), row is TableRecord record ? PSValue.FromRecord(record) : row, terminating: false);

    private static char ReadDelimiter(object value) => PSValue.Text(value) switch
    {
        { Length: 1 } mark when CsvRows.CanDelimit(mark[0]) => mark[0],
        var text when text.ToUpperInvariant() is "TAB" or @"\T" or "`T" => '\t',
        _ => throw new InsolationException(DataErrorIds.InvalidDelimiter, $"Delimiter {PSValue.Quote(value)} cannot part the cells. Give one character such as ';', '|' or ' ', or Tab."),
    };

    private InsolationException InFile(InsolationException error) => new(error.ErrorId, $"{shownName}: {error.Message}", error.InnerException);

    private void Warn(string message) => WriteWarning(Printable.Of($"{shownName}: {message}"));

    private void Attempt(string path, bool alone, Action step)
    {
        shownName = path.Substring(path.TrimEnd('/', '\\').LastIndexOfAny(['/', '\\']) + 1);
        try
        {
            step();
        }
        catch (InsolationException error)
        {
            Report(InFile(error), path, terminating: alone);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Report(InFile(new(DataErrorIds.ReadFailed, $"The file cannot be read: {error.Message}", error)), path, terminating: alone);
        }
    }

    /// <summary>A name such as "sites [2026].csv" that exists as written is not taken for a pattern.</summary>
    private string[] Resolve(string path, bool literal)
    {
        string full = path;
        try
        {
            full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name == "FileSystem" && File.Exists(full))
                return [full];
            if (provider.Name == "FileSystem" && !literal && SessionState.Path.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists).ToArray() is { Length: > 0 } matches)
                return matches;
        }
        catch (Exception error) when (error is SessionStateException or ProviderInvocationException or WildcardPatternException or ArgumentException or NotSupportedException)
        {
            // A path that cannot be resolved names no file, which is the error below.
        }

        throw new InsolationException(DataErrorIds.FileNotFound, Directory.Exists(full) ? $"'{full}' is a folder. Give a file, or a pattern such as *.csv." : $"There is no file '{full}'. Check the path.");
    }

    private void Open(string path)
    {
        using var file = new TextFile(path, ReportProgress);
        file.Inspect(Input.Optional(EncodingField), Warn);
        Read(file);
    }
}
