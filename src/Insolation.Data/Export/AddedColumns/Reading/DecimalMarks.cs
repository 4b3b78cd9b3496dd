namespace Insolation.Data.Export;

/// <summary>Finds the decimal mark of a file from the numbers in any of its cells, so that new ones can be written alike.</summary>
internal sealed class DecimalMarks(char delimiter)
{
    /// <summary>How many more numbers have a comma than a point: of those that read one way, and of those like 1,234.</summary>
    private int sure, doubtful;

    /// <summary>Whether some number has left no doubt.</summary>
    internal bool IsSure { get; private set; }

    /// <summary>Null where no number has shown one.</summary>
    internal char? Mark => IsSure ? MarkOf(sure) : doubtful != 0 && delimiter != ',' ? MarkOf(doubtful) : null;

    internal void See(string cell)
    {
        int at = cell.LastIndexOfAny(['.', ',']);
        if (at < 0 || !NumberText.TryPlain(cell, out _))
            return;

        int vote = cell[at] == ',' ? 1 : -1, before = cell.TrimStart('-', '+').Length - (cell.Length - at);
        bool mayGroup = cell.Length - at == 4 && before is >= 1 and <= 3 && cell[at - before] != '0';
        (sure, doubtful, IsSure) = mayGroup ? (sure, doubtful + vote, IsSure) : (sure + vote, doubtful, true);
    }

    private static char MarkOf(int votes) => votes > 0 ? ',' : '.';
}
