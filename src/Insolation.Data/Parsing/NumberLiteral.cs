namespace Insolation.Data.Parsing;

/// <summary>A number with the text that it was typed as. A shell reads 1d as the decimal 1, and 33.9S as the short 34.</summary>
internal sealed record NumberLiteral(object Number, string Text);
