using Insolation.Binding;

namespace Insolation.Charts.Labels;

/// <summary>Completes the properties that a chart knows.</summary>
internal sealed class MeasureCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => Measures.Properties.OrderBy(name => name, StringComparer.Ordinal);
}
