namespace Insolation;

/// <summary>What Test-Daylight -PassThru can add to a record. Without that switch, the cmdlet gives the answer alone.</summary>
internal sealed class DaylightAnswer(Site site, long utcTicks, bool daylight)
{
    public string? Name => site.Name;
    public double Latitude => site.Latitude;
    public double Longitude => site.Longitude;
    public string TimeZone => site.Zone.Id;
    public DateTimeOffset Time => site.At(utcTicks);

    public bool Daylight => daylight;
}
