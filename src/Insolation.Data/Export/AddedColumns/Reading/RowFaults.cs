using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>Reports the bad rows of a file, and cuts short a flood from one cause.</summary>
/// <param name="report">Takes an error, and its row's text if it has one.</param>
internal sealed class RowFaults(Action<InsolationException, object?> report)
{
    private readonly ErrorFlood flood = new();

    internal long Count { get; private set; }

    internal void Add(InsolationException error, int line, string text)
    {
        Count++;
        if (flood.Admits(error))
            report(InsolationException.Of(error.ErrorId, $"Line {line}: {error.Message}", error), text);
    }

    /// <summary>Passes on an error that names its line already.</summary>
    internal void Report(InsolationException error, object row) => report(error, row);

    /// <summary>Gives one last error for each cause that was cut short.</summary>
    internal void Finish()
    {
        foreach (InsolationException summary in flood.Summaries())
            report(summary, null);
    }
}
