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
    protected override IEnumerable<string> Names =>
        ZoneText.Names.OrderBy(name => name, StringComparer.Ordinal).Prepend(ZoneChoice.AutoName);
}

/// <summary>Completes the names of an enumeration.</summary>
internal sealed class ChoiceCompleter<T> : NameCompleter
    where T : struct, Enum
{
    protected override IEnumerable<string> Names => Enum.GetNames(typeof(T));
}

/// <summary>Completes -Property from the properties of a row.</summary>
internal sealed class ResultCompleter<TRow> : NameCompleter
{
    protected override IEnumerable<string> Names => PassThruRecords.PropertiesOf(typeof(TRow)).Select(property => property.Name);
}

/// <summary>Completes -Property from what a grid can hold, or from a row's properties once -PassThru is typed.</summary>
internal abstract class GridCompleter<TRow>(Quantity[] quantities) : NameCompleter, IArgumentCompleter
{
    protected override IEnumerable<string> Names => quantities.Select(quantity => quantity.Name);

    IEnumerable<CompletionResult> IArgumentCompleter.CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        NameCompleter completer = fakeBoundParameters.Contains("PassThru") ? new ResultCompleter<TRow>() : this;
        return completer.CompleteArgument(commandName, parameterName, wordToComplete, commandAst, fakeBoundParameters);
    }
}

internal sealed class PositionCompleter() : GridCompleter<SolarPosition>(PositionKernel.All);

internal sealed class DailyCompleter() : GridCompleter<DailyInsolation>([.. DailyKernel.All, ReferenceOrbit.Anomaly]);

internal sealed class MeanCompleter() : GridCompleter<MeanInsolation>([.. MeanResults.All, ReferenceOrbit.Anomaly]);
