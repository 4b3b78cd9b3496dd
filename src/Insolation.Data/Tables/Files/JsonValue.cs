namespace Insolation.Data.Tables;

/// <summary>A value in a JSON file. A member or an item that is not there is <see cref="Absent"/>, so paths need no checks.</summary>
/// <param name="name">Its name in the object that holds it, or empty.</param>
/// <param name="text">A string, or a number or Boolean as it is written; empty for null, an object or an array.</param>
/// <param name="children">An object's members or an array's items.</param>
internal sealed class JsonValue(string name, string text, JsonValue[] children)
{
    internal static JsonValue Absent { get; } = new("", "", []);

    internal string Name => name;

    internal string Text => text;

    internal JsonValue[] Children => children;

    internal bool Exists => this != Absent;

    /// <summary>The items of an array, or else the value alone.</summary>
    internal JsonValue[] Items => children.Length > 0 && children[0].Name.Length == 0 ? children : [this];

    internal JsonValue this[string member] => Array.Find(children, child => child.Name == member) ?? Absent;

    internal JsonValue this[int item] => item < children.Length ? children[item] : Absent;
}
