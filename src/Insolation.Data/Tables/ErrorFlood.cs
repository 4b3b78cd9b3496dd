namespace Insolation.Data.Tables;

/// <summary>Cuts short a flood of bad rows from one cause: the first are reported, and the rest counted for one last error.</summary>
internal sealed class ErrorFlood
{
    internal const int MostOfOneCause = 20;

    private readonly Dictionary<(string ErrorId, string Subject), (long Count, string Message)> causes = [];

    /// <summary>Reads each row. A bad one is reported, and the others go on.</summary>
    /// <param name="rows">Those of one file.</param>
    /// <param name="read">Throws for a bad row.</param>
    /// <param name="locate">Gives a row's place for the message, such as "Line 3" or null, and the error's target.</param>
    /// <param name="report">Takes each error and its target.</param>
    /// <param name="whole">The target of an error that counts those cut short.</param>
    internal static void ReadEach<T>(
        IEnumerable<T> rows, Action<T> read, Func<T, (string? Place, object Target)> locate, Action<InsolationException, object> report,
        string whole = "")
    {
        ErrorFlood flood = new();
        foreach (T row in rows)
        {
            try
            {
                read(row);
            }
            catch (InsolationException error)
            {
                if (flood.Admits(error) && locate(row) is var (place, target))
                    report(place is null ? error : Try.At(place, error), target);
            }
        }

        foreach (InsolationException summary in flood.Summaries())
            report(summary, whole);
    }

    /// <summary>Counts a row's error, and says whether to report it.</summary>
    /// <param name="error">As it was thrown, without the name of the file or the number of the line.</param>
    internal bool Admits(InsolationException error)
    {
        // A message starts with its field's name, unless it starts with the user's own text.
        string subject = new([.. error.Message.TakeWhile(char.IsLetter).Take(40)]);
        causes.TryGetValue((error.ErrorId, subject), out (long Count, string Message) cause);
        causes[(error.ErrorId, subject)] = (++cause.Count, cause.Count <= MostOfOneCause + 1 ? error.Message : cause.Message);
        return cause.Count <= MostOfOneCause;
    }

    /// <summary>One error for each cause that was cut short. Call it after the last row.</summary>
    internal IEnumerable<InsolationException> Summaries() => causes
        .Where(cause => cause.Value.Count > MostOfOneCause)
        .Select(cause => Summary(cause.Key.ErrorId, cause.Value.Count, cause.Value.Message));

    private static InsolationException Summary(string id, long count, string next) => InsolationException.Of(DataErrorIds.TooManyErrors,
        $"{count:N0} rows have the error {id}, so the list was cut short after {MostOfOneCause}. The next was: {next}");
}
