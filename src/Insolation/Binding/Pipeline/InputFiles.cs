using Insolation.Data.Tables;

namespace Insolation.Binding;

/// <summary>Opens the files of an importer one by one, and names the current one in its errors, warnings and notes.</summary>
/// <remarks>A bad row gives one error, and so does a bad file among several. A bad file that is the only one stops the command.</remarks>
/// <param name="cmdlet">Resolves the paths, and takes the warnings.</param>
/// <param name="progress">Hears how much of a file is read.</param>
/// <param name="report">Takes an error, its target, and whether it ends the command.</param>
internal sealed class InputFiles(PSCmdlet cmdlet, ProgressBar progress, Action<InsolationException, object?, bool> report)
{
    /// <summary>The name of the file that is being read, as messages show it.</summary>
    internal string Name { get; private set; } = "";

    /// <param name="patterns">Those of -Path.</param>
    /// <param name="literals">Those of -LiteralPath, where that is the parameter set.</param>
    /// <param name="read">Takes each open file.</param>
    internal void ReadEach(string[] patterns, string[] literals, Action<InputFile> read)
    {
        bool isLiteral = cmdlet.ParameterSetName == "LiteralPath";
        string[] given = isLiteral ? literals : patterns;
        bool alone = given.Length == 1 && !cmdlet.MyInvocation.ExpectingInput;
        SessionState session = cmdlet.SessionState;
        foreach (string each in given)
        {
            string[] paths = [];
            Attempt(each, alone, () => paths = isLiteral ? [InputPath.Literal(session, each)] : InputPath.Matches(session, each));
            foreach (string path in paths)
                Attempt(path, alone && paths.Length == 1, () => Open(path, read));
        }
    }

    /// <summary>Rules for the current file, in the typed culture.</summary>
    internal TextRules NewRules(Inputs typed) =>
        new(Warn, note => cmdlet.WriteVerbose(Printable.Of($"{Name}: {note}"))) { ChosenCulture = typed.Rules.ChosenCulture };

    internal void ReportRow(InsolationException error, object row) =>
        report(InFile(Name, error), row is TableRecord record ? PSValue.FromRecord(record) : row, false);

    internal void Warn(string message) => cmdlet.WriteWarning(Printable.Of($"{Name}: {message}"));

    private void Attempt(string path, bool alone, Action step)
    {
        Name = path.Substring(path.TrimEnd('/', '\\').LastIndexOfAny(['/', '\\']) + 1);
        try
        {
            Reading(Name, step);
        }
        catch (InsolationException error)
        {
            report(error, path, alone);
        }
    }

    private void Open(string path, Action<InputFile> read)
    {
        using var file = InputFile.Open(path, progress.Report);
        read(file);
    }
}
