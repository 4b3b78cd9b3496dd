using System.Collections.ObjectModel;
using System.Reflection;

namespace Insolation.Binding;

/// <summary>Lists the properties of the objects in one pipeline.</summary>
/// <remarks>
/// <see cref="PSObject.Properties"/> merges an object's own members with its type's and its base object's, which costs more than
/// the maths of a record. A plain custom object has only its own, so those are read directly. PowerShell does not publish that
/// way in: where it is missing, or disagrees with the public way on the first such object, the public way serves.
/// </remarks>
internal sealed class PropertyLister
{
    /// <summary>PSCustomObject and Object. A further name can bring properties from a types file.</summary>
    private const int PlainTypeNames = 2;

    private static readonly Func<PSObject, PSMemberInfoCollection<PSMemberInfo>>? OwnMembers = Getter<PSMemberInfoCollection<PSMemberInfo>>("InstanceMembers");
    private static readonly Func<PSObject, Collection<string>>? TypeNames = Getter<Collection<string>>("InternalTypeNames");

    private bool? ownAreAll;

    internal IEnumerable<PSPropertyInfo> PropertiesOf(PSObject source)
    {
        if (OwnMembers is null || !IsPlain(source))
            return source.Properties;
        ownAreAll ??= Properties(OwnMembers(source)).Count() == source.Properties.Count();
        return ownAreAll.Value ? Properties(OwnMembers(source)) : source.Properties;
    }

    private static IEnumerable<PSPropertyInfo> Properties(IEnumerable<PSMemberInfo> members)
    {
        foreach (PSMemberInfo member in members)
        {
            if (member is PSPropertyInfo { Name: not "pstypenames" } property)
                yield return property;
        }
    }

    private static bool IsPlain(PSObject source) =>
        source.ImmediateBaseObject is PSCustomObject && TypeNames?.Invoke(source) is { Count: PlainTypeNames } names && names[0] == typeof(PSCustomObject).FullName;

    private static Func<PSObject, T>? Getter<T>(string name) =>
        typeof(PSObject).GetProperty(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetMethod is { } method
            ? (Func<PSObject, T>?)Delegate.CreateDelegate(typeof(Func<PSObject, T>), method, throwOnBindFailure: false)
            : null;
}
