namespace Insolation.Binding;

/// <summary>Whether a cmdlet needs a coordinate, can do without it, or has no such parameter.</summary>
internal enum Need
{
    Required,
    Optional,
    Unused,
}
