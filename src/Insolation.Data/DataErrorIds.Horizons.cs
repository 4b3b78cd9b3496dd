namespace Insolation.Data;

internal static partial class DataErrorIds
{
    internal const string AmbiguousAzimuth = nameof(AmbiguousAzimuth);
}
