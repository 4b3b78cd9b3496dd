using System.Collections.Specialized;
using System.Web;

namespace Insolation.Explorer;

/// <summary>The parameters of a request. None has a default, and one that is not known is an error.</summary>
internal sealed class QueryString
{
    private readonly NameValueCollection values;

    internal QueryString(string text, params string[] known)
    {
        values = HttpUtility.ParseQueryString(text);
        foreach (string? name in values.AllKeys)
        {
            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw new InsolationException(ErrorIds.UnknownProperty,
                    $"{Printable.Quote(name ?? values[name] ?? "")} is not a parameter. Give {string.Join(", ", known)}.");
            }

            if (values.GetValues(name)!.Length > 1)
                throw new InsolationException(DataErrorIds.AmbiguousField, $"{name} is given more than once. Keep one.");
        }
    }

    internal bool Has(string name) => values[name] is not null;

    internal string Text(string name) => values[name]
        ?? throw new InsolationException(ErrorIds.MissingValue, $"{name} is missing. Add {name.ToLowerInvariant()}= to the query.");

    internal double Number(Bounds bounds) => bounds.Check(NumberText.Read(Text(bounds.Name), bounds.Name, bounds.Unit));

    internal int WholeNumber(Bounds bounds)
    {
        double number = Number(bounds);
        if (number % 1 != 0)
            throw InsolationException.Of(DataErrorIds.InvalidNumber, $"{bounds.Name} {number} is not a whole number.");
        return (int)number;
    }
}
