namespace Insolation.Binding;

/// <summary>A piped object, whose properties are listed at most once. Listing them costs more than computing a position.</summary>
internal sealed class PipedObject(PSObject source)
{
    internal PSObject Source => source;

    internal PSPropertyInfo[] Properties => field ??= [.. source.Properties];

    /// <summary>Whether it is the copy that a job or Import-Clixml makes of a DateTimeOffset.</summary>
    internal bool IsCopiedInstant => source.BaseObject is PSCustomObject
        && Array.Exists(Properties, static property => property.Name == "Ticks") && Deserialized.InstantOf(source) is not null;

    internal static PipedObject? Of(PSObject? source) => source is null ? null : new(source);
}
