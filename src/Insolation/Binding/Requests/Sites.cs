using Insolation.Events;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Every combination of one record's latitudes and longitudes, with the latitude varying slower.</summary>
internal sealed class Sites
{
    private readonly double[] latitudes, longitudes;
    private readonly string? name;
    private readonly double? altitude;
    private readonly SunModel model;
    private readonly Zone zone;
    private (long Index, Site? Site) latest;

    internal Sites(Inputs input, Zone zone)
    {
        latitudes = input.Get(Fields.Latitude);
        if (latitudes.Length == 2 && !input.Has(Fields.Longitude) && !input.IsEmpty(Fields.Longitude))
            throw new InsolationException(ErrorIds.MissingValue, "Longitude is missing. A comma makes a list of latitudes: write 40.7 -74 with a space.");
        longitudes = input.Get(Fields.Longitude);
        altitude = input.Optional(Fields.Altitude);
        name = input.Optional(Fields.Name) is { Length: > 0 } given ? given : null;
        (model, this.zone) = (input.GetModel(), zone);
    }

    internal long Count => (long)latitudes.Length * longitudes.Length;

    internal Site this[long index]
    {
        get
        {
            if (latest.Site is not null && latest.Index == index)
                return latest.Site;
            double latitude = latitudes[index / longitudes.Length], longitude = longitudes[index % longitudes.Length];
            latest = (index, new(name, latitude, longitude, altitude, zone, new(model, latitude, longitude, altitude ?? 0)));
            return latest.Site;
        }
    }
}
