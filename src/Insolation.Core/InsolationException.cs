using System.Globalization;

namespace Insolation;

/// <summary>Input that cannot be used. The message names the cause and the fix.</summary>
public sealed class InsolationException : Exception
{
    internal InsolationException(string errorId, string message, Exception? cause = null)
        : base(Printable.Of(message), cause) => ErrorId = errorId;

    /// <summary>A name for the kind of fault that stays the same in every release.</summary>
    public string ErrorId { get; }

    /// <summary>Builds the exception with its numbers and dates written the same way in every culture.</summary>
    internal static InsolationException Of(string errorId, FormattableString message, Exception? cause = null) =>
        new(errorId, message.ToString(CultureInfo.InvariantCulture), cause);

    /// <summary>The same, from one sentence for the fault and another for the fix.</summary>
    internal static InsolationException Of(string errorId, FormattableString fault, FormattableString fix) => Of(errorId, $"{fault} {fix}");
}
