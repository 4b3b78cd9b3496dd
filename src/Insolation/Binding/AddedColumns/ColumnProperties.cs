using Insolation.Data.Export;

namespace Insolation.Binding;

/// <summary>Reads the -Property of Add-SolarColumn.</summary>
internal static class ColumnProperties
{
    /// <summary>Some of those offered, by their names in any letter case and without repeats.</summary>
    internal static NewColumn[] Choose(NewColumn[] offered, string[] names, Inputs input)
    {
        List<NewColumn> chosen = [];
        foreach (string name in names)
        {
            NewColumn[] found = name.Contains("*")
                ? Matching(offered, name, input)
                : Array.FindAll(offered, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            foreach (NewColumn column in found.Length > 0 ? found : throw Unknown(name, offered))
            {
                if (!chosen.Exists(earlier => earlier.Name == column.Name))
                    chosen.Add(column);
            }
        }

        return [.. chosen];
    }

    /// <summary>A pattern that matches others too leaves out those that need a surface or a tracker which is not typed.</summary>
    private static NewColumn[] Matching(NewColumn[] offered, string name, Inputs input)
    {
        var pattern = new WildcardPattern(WildcardPattern.Escape(name).Replace("`*", "*"), WildcardOptions.IgnoreCase);
        bool hasSurface = input.IsTyped(Fields.Tilt) || input.IsTyped(Fields.Tracker);
        bool hasAxis = SurfaceInput.SingleAxis.Equals(input.Optional(Fields.Tracker), StringComparison.OrdinalIgnoreCase);
        NewColumn[] all = Array.FindAll(offered, column => pattern.IsMatch(column.Name));
        NewColumn[] ready = Array.FindAll(all, column => column.NeedsAxis ? hasAxis : hasSurface || !column.NeedsSurface);
        return ready.Length > 0 ? ready : all;
    }

    private static InsolationException Unknown(string name, NewColumn[] offered)
    {
        string fix = name.ToUpperInvariant() is "GHI" or "DNI" or "DHI"
            ? "Add -Measured to complete it from the file's own light, or ask for the clear sky's Global, DirectNormal or Diffuse."
            : $"Choose from {string.Join(", ", offered.Select(column => column.Name).Distinct())}.";
        return new(ErrorIds.UnknownProperty, $"{Printable.Quote(name)} is not a property that can be added. {fix}");
    }
}

internal sealed class NewColumnCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => NewColumn.OfMeasuredSky().Select(column => column.Name).Distinct();
}
