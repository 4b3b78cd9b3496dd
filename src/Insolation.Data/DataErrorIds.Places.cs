namespace Insolation.Data;

internal static partial class DataErrorIds
{
    internal const string AmbiguousPlace = nameof(AmbiguousPlace);
    internal const string InvalidPlace = nameof(InvalidPlace);
    internal const string UnknownCountry = nameof(UnknownCountry);
    internal const string UnknownPlace = nameof(UnknownPlace);
}
