using Insolation.Data.Places;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Turns places, and coordinates whose zones are looked up, into plain coordinates with a name, an altitude and a zone.</summary>
/// <remarks>It settles those fields of the input for one site after another, so their readers need not know their source.</remarks>
/// <param name="input">The typed parameters and the record.</param>
/// <param name="output">Hears what tells a record's sites apart.</param>
/// <param name="coordinates">Whether the cmdlet needs a site, can take one, or has no such parameters.</param>
internal sealed class SiteReader(Inputs input, Output output, Need coordinates)
{
    private const string HomeVariable = "INSOLATION_PLACE";

    private Place[]? typedPlaces, home;
    private bool watchesZone;

    /// <summary>Reads the typed parameters, of which a word in the latitude's position is a place.</summary>
    internal void ReadTyped()
    {
        if (coordinates != Need.Unused && !input.IsTyped(Fields.Place) && !input.IsTyped(Fields.Longitude))
            TakeWordsAsPlaces();
        input.ReadTyped();

        if (input.IsTyped(Fields.Place))
        {
            if (input.IsTyped(Fields.Latitude) || input.IsTyped(Fields.Longitude))
                throw Conflict("-Place stands in for the coordinates. Give it or -Latitude and -Longitude, not both.");
            typedPlaces ??= PlaceText.ReadList(input.Get(Fields.Place));
        }

        watchesZone = coordinates != Need.Unused && input.IsTyped(Fields.TimeZone)
            && input.Get(Fields.TimeZone).Zone is { } zone && zone != Zone.Utc && !IsTypedAsLocal();
    }

    /// <summary>Does a record's work: once for each of its places or zones, and otherwise once.</summary>
    /// <param name="record">What was piped, or null.</param>
    /// <param name="process">Reads the input.</param>
    internal void ForEachSite(PSObject? record, Action process)
    {
        try
        {
            if (PlacesOf(record) is { } places)
                ForEachPlace(places, process);
            else if (HasAutoZone())
                ForEachZone(process);
            else
                AsGiven(process);
        }
        finally
        {
            input.ClearSettled();
        }
    }

    private static InsolationException Conflict(string message) => new(ErrorIds.ConflictingParameters, message);

    /// <summary>Whether what was piped has no columns that could have been meant as coordinates.</summary>
    private static bool IsBare(PSObject? record) => record?.BaseObject is null or string or ValueType or Orbits.Orbit;

    private static Place[]? ReadHome()
    {
        if (Environment.GetEnvironmentVariable(HomeVariable) is not { } text || string.IsNullOrWhiteSpace(text))
            return null;
        try
        {
            return [PlaceText.Read(text)];
        }
        catch (InsolationException error)
        {
            throw new InsolationException(error.ErrorId, $"$env:{HomeVariable}: {error.Message}", error);
        }
    }

    private bool IsTypedAsLocal() => PSValue.Tidy(input[Fields.TimeZone]!).Equals("Local", StringComparison.OrdinalIgnoreCase)
        || ReferenceEquals(PSValue.Unwrap(input[Fields.TimeZone]!), TimeZoneInfo.Local);

    private void TakeWordsAsPlaces()
    {
        if (input[Fields.Latitude] is not { } typed || PSValue.Items(typed) is not { Count: > 0 } items)
            return;
        if (PSValue.Unwrap(items[0]) is not string first || !PlaceText.IsPlace(first))
            return;

        try
        {
            typedPlaces = PlaceText.ReadList(PSValue.ToPlain(typed));
        }
        catch (InsolationException error) when (error.ErrorId is DataErrorIds.UnknownPlace or DataErrorIds.InvalidPlace)
        {
            // It may as well have been meant as a latitude, and scripts know that fault by this id.
            throw new InsolationException(
                ErrorIds.InvalidLatitude, $"{error.Message} As a Latitude, {PSValue.Quote(first)} is not a number.", error);
        }

        input.Forget(Fields.Latitude);
        input[Fields.Place] = typed;
    }

    private Place[]? PlacesOf(PSObject? record)
    {
        if (typedPlaces is not null || coordinates == Need.Unused)
            return typedPlaces;
        if (input.Has(Fields.Latitude) || input.Has(Fields.Longitude))
            return null;
        if (coordinates == Need.Required)
            input.TakeTextAsPlace();
        if (input.Has(Fields.Place))
            return PlaceText.ReadList(input.Get(Fields.Place));
        return coordinates == Need.Required && IsBare(record) ? home ??= ReadHome() : null;
    }

    private void ForEachPlace(Place[] places, Action process)
    {
        if (places.Length > 1)
            Array.ForEach([Fields.Name, Fields.Latitude, (Field)Fields.Longitude], field => output.VariesBy(field.Name));

        foreach (Place place in places)
        {
            input.ClearSettled();
            Settle(place.Latitude, place.Longitude);
            if (place.Name is { } name && TakesFromPlace(Fields.Name))
                input.Settle(Fields.Name, name);
            if (place.Altitude is { } altitude && TakesFromPlace(Fields.Altitude))
                input.Settle(Fields.Altitude, altitude);
            if (HasAutoZone() || (TakesFromPlace(Fields.TimeZone) && !HasOwnClock()))
                input.Settle(Fields.TimeZone, new(place.Zone));
            else if (place.Town is null)
                CheckZone();
            process();
        }
    }

    /// <summary>A typed place beats the record, as all that is typed does. One from the record or the environment fills its gaps.</summary>
    private bool TakesFromPlace(Field field) => typedPlaces is null ? !input.Has(field) : !input.IsTyped(field);

    /// <summary>Whether the record's times are wall clocks in a zone that it names. No other zone may take that one's place.</summary>
    private bool HasOwnClock() => input.IsPiped(Fields.TimeZone) && input.IsPiped(Fields.Time) && !Array.Exists(Fields.Whens, input.IsTyped)
        && Array.Exists(input.Get(Fields.Time), time => time.Offset is null);

    private bool HasAutoZone() => input.Optional(Fields.TimeZone) is { Zone: null };

    /// <summary>Sites that share a zone go together, and otherwise each goes alone.</summary>
    private void ForEachZone(Action process)
    {
        if (!input.Has(Fields.Latitude) || !input.Has(Fields.Longitude))
        {
            // A missing coordinate is the first fault, if the cmdlet needs one. The zone's own comes when it is read.
            _ = coordinates == Need.Required ? input.Get(Fields.Latitude) : null;
            process();
            return;
        }

        double[] latitudes = input.Get(Fields.Latitude), longitudes = input.Get(Fields.Longitude);
        string first = ZoneMap.NameAt(latitudes[0], longitudes[0]);
        if (Array.TrueForAll(latitudes, north => Array.TrueForAll(longitudes, east => ZoneMap.NameAt(north, east) == first)))
        {
            process();
            return;
        }

        if (output.GridQuantities is not null)
            throw Conflict("The sites lie in several zones, and a grid has one. Name a -TimeZone, or pipe in the sites for a grid each.");
        output.VariesBy(Fields.Latitude.Name);
        output.VariesBy(Fields.Longitude.Name);
        foreach (double latitude in latitudes)
        {
            foreach (double longitude in longitudes)
            {
                Settle(latitude, longitude);
                process();
            }
        }
    }

    private void AsGiven(Action process)
    {
        CheckZone();
        process();
    }

    private void Settle(double latitude, double longitude)
    {
        input.Settle(Fields.Latitude, [latitude]);
        input.Settle(Fields.Longitude, [longitude]);
    }

    /// <summary>Warns once where a slip would explain why a typed zone is far from the one site's solar time.</summary>
    private void CheckZone()
    {
        if (!watchesZone || !input.Has(Fields.Latitude) || !input.Has(Fields.Longitude))
            return;
        if (input.Get(Fields.Latitude) is not { Length: 1 } latitude || input.Get(Fields.Longitude) is not { Length: 1 } longitude)
            return;

        if (ZoneSlips.Check(input.Get(Fields.TimeZone).Zone!, latitude[0], longitude[0]) is { } warning && input.GetOrbit().IsEarthLike)
            input.Rules.WarnOnce("zone slip", warning);

        // Typed coordinates are the same for every record.
        watchesZone = !input.IsTyped(Fields.Latitude) || !input.IsTyped(Fields.Longitude);
    }
}
