using Insolation.Binding;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarWeather", DefaultParameterSetName = nameof(Path))]
[OutputType(WeatherReader.TypeName, "Insolation.SolarSeries")]
public sealed partial class ImportSolarWeatherCommand : ImportCmdlet, ILogParameters
{
    private WeatherRequest request = null!;

    [Parameter]
    [Alias("f")]
    [ArgumentCompleter(typeof(WeatherFormatCompleter))]
    public object? Format { get; set; }

    [Parameter]
    public object? Year { get; set; }

    [Parameter]
    [Alias("alt", "a")]
    public object? Altitude { get; set; }

    [Parameter]
    [Alias("s")]
    [ArgumentCompleter(typeof(ChoiceCompleter<Time.Stamp>))]
    public object? Stamp { get; set; }

    [Parameter]
    public SwitchParameter AsSeries { get; set; }

    private protected override Field[] OwnFields => [WeatherInput.Format, WeatherInput.Year];

    private protected override void Begin()
    {
        WarmUp.ForWeather();
        request = WeatherInput.Read(Typed);
    }

    private protected override void Read(InputFile file)
    {
        WeatherImport import = new(request, NewRules(), ReportRow);
        if (AsSeries)
            import.ReadSeries(file).ForEach(WriteObject);
        else
            import.ReadBlocks(file, block => WriteRows(block.Series));
    }

    private void WriteRows(SolarSeries series)
    {
        foreach (PSObject row in PSSeries.Rows(series))
            WriteObject(row);
    }
}
