using System.Collections;
using System.Management.Automation.Language;
using Insolation.Data.Places;

namespace Insolation.Binding;

/// <summary>Completes a town's name, largest first, with its region or country where the name alone would not mean that town.</summary>
internal sealed class PlaceCompleter : IArgumentCompleter
{
    private const int MostTowns = 50;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string start = wordToComplete.Trim('\'', '"');

        // The same position takes a latitude.
        if (start.Length > 0 && !char.IsLetter(start[0]))
            return [];
        return TownSearch.Complete(start, MostTowns).Select(match => Result(match.Text, match.Town));
    }

    /// <summary>The text as an argument: in quotes, unless it is one plain word.</summary>
    internal static string Argument(string text) =>
        text.All(c => char.IsLetter(c) || c == '-') ? text : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    private static CompletionResult Result(string text, Town town)
    {
        string where = town.Region is null ? town.Country : $"{town.Region}, {town.Country}";
        return new(Argument(text), text, CompletionResultType.ParameterValue, $"{town.Name}, {where} ({town.ZoneName})");
    }
}

internal sealed class CountryCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string start = Gazetteer.Key(wordToComplete);
        return Countries.Names
            .Where(name => Gazetteer.Key(name).StartsWith(start, StringComparison.Ordinal))
            .OrderBy(name => name, StringComparer.Ordinal)
            .Select(name => new CompletionResult(PlaceCompleter.Argument(name), name, CompletionResultType.ParameterValue, name));
    }
}
