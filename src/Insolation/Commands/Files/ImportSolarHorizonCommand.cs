using Insolation.Binding;
using Insolation.Data.Formats.Horizons;
using Insolation.Data.Tables;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Import, "SolarHorizon", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SolarHorizon))]
public sealed class ImportSolarHorizonCommand : ImportCmdlet
{
    private static readonly Field<AzimuthOrigin> OriginField = Fields.Choice<AzimuthOrigin>(nameof(AzimuthFrom));

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<AzimuthOrigin>))]
    public object? AzimuthFrom { get; set; }

    private protected override Field[] OwnFields => [OriginField];

    private protected override void Begin()
    {
        base.Begin();
        if (Typed.IsTyped(Fields.Column))
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                "-Column, -Unit and -DateFormat do not apply to a horizon. " +
                "Name the file's two columns Azimuth and Elevation, or leave only those two.");
        }
    }

    private protected override void Read(TextFile file)
    {
        AzimuthOrigin? chosen = Typed.Optional(OriginField);
        var horizon = HorizonFile.Read(file, chosen, Warn);
        WriteVerbose(Printable.Of($"{FileName}: read as {horizon.Format}, with azimuths from {horizon.Origin}."));
        WriteObject(new SolarHorizon(System.IO.Path.GetFileNameWithoutExtension(FileName), horizon.Format, horizon.Skyline));
    }
}
