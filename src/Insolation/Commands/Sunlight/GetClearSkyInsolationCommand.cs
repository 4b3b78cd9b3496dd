using Insolation.Binding;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "ClearSkyInsolation")]
[OutputType(typeof(ClearSkyInsolation), typeof(ClearSkyDay), typeof(SolarGrid))]
public sealed partial class GetClearSkyInsolationCommand : SiteCmdlet, IAtmosphereParameters, ISurfaceParameters, IInstantParameters
{
    private SkylineInput? skylines;
    private ClearSkyOutput? results;

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    [Parameter]
    public SwitchParameter Daily { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ClearSkyCompleter))]
    public string[]? Property { get; set; }

    private protected override bool AnswersEachRow => !Daily;

    private protected override void Begin()
    {
        base.Begin();
        if (Daily && Array.Find<Field>([Fields.SolarTime, Fields.Interval], Typed.IsTyped) is { } field)
        {
            throw new InsolationException(
                ErrorIds.ConflictingParameters, $"-Daily covers the whole day, and -{field.Name} picks parts of it. Give one of them.");
        }

        results = Daily ? new ClearSkyDayOutput(Output, Property) : new ClearSkyInstantOutput(Output, Property);
        Output.Choose(results.Offered, Property, PassThru, AsGrid);
        SkyInput.CheckTyped(Typed);
        SurfaceInput.CheckTyped(Typed);
        (skylines = new(this)).ReadAll(Typed);
    }

    private protected override void Process(Inputs input)
    {
        Request request = Daily ? Request.WholeDays(input) : Request.Instantaneous(input, TimeInput.OfKernels);
        ClearSky sky = SkyInput.ReadSky(input, request);
        SurfaceSet surfaces = SurfaceInput.Read(input, skylines!.ReadAll(input));
        if (surfaces.IsEmpty)
            SurfaceInput.WarnOfUnused(input);
        results!.Write(request, SkyInput.ModelOf(input).Name, sky, surfaces);
    }
}
