using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>Says what each property of a record stands for.</summary>
/// <param name="chosen">-Column, or null.</param>
internal sealed class PropertyNaming(ColumnChoices? chosen)
{
    private readonly Dictionary<string, string> fieldsByColumn = [];

    internal bool HasChoices => chosen is not null;

    /// <summary>Finds the chosen columns among a record's properties. One that is not there is an error.</summary>
    internal void Locate(string[] names)
    {
        if (chosen is null)
            return;
        foreach ((Field field, int index) in chosen.In(names))
            fieldsByColumn[names[index]] = field.Name;
    }

    /// <summary>The name by which a chart knows a property, or null for one whose field -Column has given to another.</summary>
    internal string? NameOf(string property)
    {
        if (fieldsByColumn.TryGetValue(property, out string? field))
            return field;

        // To the computing cmdlets Global is another name for GHI, but a chart tells modelled from measured.
        string name = Measures.Find(property)?.Property
            ?? Array.Find(RowCalendar.Properties, part => part.Equals(property, StringComparison.OrdinalIgnoreCase))
            ?? Fields.Named(property)?.Name
            ?? property;
        return IsChosenElsewhere(name) ? null : name;
    }

    private bool IsChosenElsewhere(string name) =>
        chosen is not null && Fields.InRecords.Concat(TimeParts.All).Any(field => field.Name == name && chosen.Covers(field));
}
