using System.Globalization;

namespace Insolation.Data.Columns;

/// <summary>Names the results that are added to a user's own columns.</summary>
internal static class ResultNames
{
    private const string Prefix = "Solar";

    /// <summary>A result whose name is taken gets the prefix Solar, and a number too if that is taken as well.</summary>
    internal static string[] Beside(IEnumerable<string> columns, IEnumerable<string> results)
    {
        HashSet<string> own = new(columns, StringComparer.OrdinalIgnoreCase);
        string[] names = [.. results];
        HashSet<string> taken = new(own.Concat(names), StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < names.Length; i++)
        {
            if (!own.Contains(names[i]))
                continue;

            string prefixed = names[i] = Prefix + names[i];
            for (int copy = 2; !taken.Add(names[i]); copy++)
                names[i] = prefixed + "_" + copy.ToString(CultureInfo.InvariantCulture);
        }

        return names;
    }
}
