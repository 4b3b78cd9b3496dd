namespace Insolation.Data.Parsing;

/// <summary>Reads and checks a value, or throws an <see cref="InsolationException"/> that names the field, the value and the fix.</summary>
internal delegate T Parser<out T>(object value, TextRules rules);
