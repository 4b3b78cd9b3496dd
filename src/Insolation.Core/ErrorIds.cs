namespace Insolation;

/// <summary>The ids of errors. Scripts match on them, so none may change or go.</summary>
internal static partial class ErrorIds
{
    internal const string AmbiguousField = nameof(AmbiguousField);
    internal const string ConflictingParameters = nameof(ConflictingParameters);
    internal const string GridTooLarge = nameof(GridTooLarge);
    internal const string InvalidCulture = nameof(InvalidCulture);
    internal const string InvalidLatitude = nameof(InvalidLatitude);
    internal const string InvalidLongitude = nameof(InvalidLongitude);
    internal const string InvalidNumber = nameof(InvalidNumber);
    internal const string InvalidOrbit = nameof(InvalidOrbit);
    internal const string InvalidRange = nameof(InvalidRange);
    internal const string InvalidDuration = nameof(InvalidDuration);
    internal const string InvalidTime = nameof(InvalidTime);
    internal const string InvalidTimeZone = nameof(InvalidTimeZone);
    internal const string MissingValue = nameof(MissingValue);
    internal const string MixedDateOrder = nameof(MixedDateOrder);
    internal const string RangeTooLarge = nameof(RangeTooLarge);
    internal const string SkippedDate = nameof(SkippedDate);
    internal const string SkippedTime = nameof(SkippedTime);
    internal const string TimeOutOfRange = nameof(TimeOutOfRange);
    internal const string UnknownOrbit = nameof(UnknownOrbit);
    internal const string UnknownProperty = nameof(UnknownProperty);
    internal const string UnrecognizedRecord = nameof(UnrecognizedRecord);
    internal const string ValueOutOfRange = nameof(ValueOutOfRange);
}
