namespace Insolation.Data;

/// <summary>What readers do with a fault in input, other than pass it on.</summary>
internal static class Try
{
    /// <summary>What is read, or null where the input is refused.</summary>
    internal static T? OrNull<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (InsolationException)
        {
            return default;
        }
    }

    /// <summary>What is read. The message of a fault starts with its place, such as "Line 3".</summary>
    internal static T At<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InsolationException error)
        {
            throw At(place, error);
        }
    }

    internal static InsolationException At(string place, InsolationException error) =>
        new(error.ErrorId, $"{place}: {error.Message}", error);
}
