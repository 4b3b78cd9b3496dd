using System.Collections;
using System.Management.Automation.Language;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>Completes an argument from a list of names, by their start or by what follows a slash.</summary>
internal abstract class NameCompleter : IArgumentCompleter
{
    protected abstract IEnumerable<string> Names { get; }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string start = wordToComplete.Trim('\'', '"');
        return Names
            .Where(name => ("/" + name).IndexOf("/" + start, StringComparison.OrdinalIgnoreCase) >= 0)
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
    }
}

internal sealed class OrbitCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => Orbit.BuiltIn.Select(orbit => orbit.Name);
}

internal sealed class MethodCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => [nameof(KeplerMethod.Exact), nameof(KeplerMethod.Series)];
}

internal sealed class ZoneCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => ZoneText.Names.OrderBy(name => name, StringComparer.Ordinal);
}

internal sealed class PositionCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => PositionKernel.All.Select(quantity => quantity.Name);
}

internal sealed class DailyCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => DailyKernel.All.Select(quantity => quantity.Name);
}
