using Insolation.Binding;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "ClearSkyInsolation")]
[OutputType(typeof(ClearSkyInsolation), typeof(ClearSkyDay), typeof(SolarGrid))]
public sealed class GetClearSkyInsolationCommand : GridCmdlet
{
    private static readonly string[] OfSurface = [nameof(ClearSkyKernel.Tilted), nameof(ClearSkyKernel.AngleOfIncidence), nameof(ClearSkyDayKernel.TiltedEnergy)];

    [Parameter]
    public object? SolarTime { get => Input[Fields.SolarTime]; set => Input[Fields.SolarTime] = value; }

    [Parameter]
    [ValidateSet(SkyInput.Ineichen, SkyInput.Bird, SkyInput.Bonan)]
    public string Model { get; set; } = SkyInput.Ineichen;

    [Parameter]
    public object? Pressure { get => Input[Fields.Pressure]; set => Input[Fields.Pressure] = value; }

    [Parameter]
    public object? Temperature { get => Input[Fields.Temperature]; set => Input[Fields.Temperature] = value; }

    [Parameter]
    public object? LinkeTurbidity { get => Input[Fields.LinkeTurbidity]; set => Input[Fields.LinkeTurbidity] = value; }

    [Parameter]
    public object? Transmissivity { get => Input[SkyInput.Transmissivity]; set => Input[SkyInput.Transmissivity] = value; }

    [Parameter]
    public object? Aod380 { get => Input[Fields.Aod380]; set => Input[Fields.Aod380] = value; }

    [Parameter]
    public object? Aod500 { get => Input[Fields.Aod500]; set => Input[Fields.Aod500] = value; }

    [Parameter]
    public object? PrecipitableWater { get => Input[Fields.PrecipitableWater]; set => Input[Fields.PrecipitableWater] = value; }

    [Parameter]
    public object? Ozone { get => Input[Fields.Ozone]; set => Input[Fields.Ozone] = value; }

    [Parameter]
    public object? ForwardScattering { get => Input[SkyInput.ForwardScattering]; set => Input[SkyInput.ForwardScattering] = value; }

    [Parameter]
    public object? Tilt { get => Input[Fields.Tilt]; set => Input[Fields.Tilt] = value; }

    [Parameter]
    public object? SurfaceAzimuth { get => Input[Fields.SurfaceAzimuth]; set => Input[Fields.SurfaceAzimuth] = value; }

    [Parameter]
    public object? Albedo { get => Input[Fields.Albedo]; set => Input[Fields.Albedo] = value; }

    [Parameter]
    [ValidateSet(nameof(Radiation.SkyModel.HayDavies), nameof(Radiation.SkyModel.Isotropic), nameof(Radiation.SkyModel.Perez))]
    public string? SkyModel { get; set; }

    [Parameter]
    public SwitchParameter Daily { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ClearSkyCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Daily && Input.IsTyped(Fields.SolarTime))
            throw new InsolationException(ErrorIds.ConflictingParameters, "-Daily covers the whole day, and -SolarTime picks moments of it. Give one of them.");
        Choose(Daily ? ClearSkyDayKernel.All : ClearSkyKernel.All, Property, Daily ? ClearSkyDayKernel.Defaults : ClearSkyKernel.Defaults);
        SkyInput.CheckTyped(Input, Model);
    }

    private protected override void Process()
    {
        Request request = Daily ? Request.Daily(Input, Whens) : Request.Instantaneous(Input, Whens);
        ClearSky sky = SkyInput.ReadSky(Input, Model, request);
        Surface? surface = SurfaceInput.Read(Input, SkyModel, null).Surfaces.FirstOrDefault();
        if (surface is null)
            SurfaceInput.WarnOfUnused(Input, sky, SkyModel);
        if (surface is null && Property?.Intersect(OfSurface, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } name)
            throw new InsolationException(ErrorIds.MissingValue, $"{name} needs a surface. Give -Tilt, or pipe in records that have it.");

        var setting = new SkySetting(Model, sky.Air.Pressure, surface?.Mount);
        if (Daily)
            Write(request, new ClearSkyDayKernel(request.Model, request.Moments, request.ShownZone, sky, surface), (in cell) => new ClearSkyDay(cell, setting));
        else
            Write(request, new ClearSkyKernel(sky, surface), (in cell) => new ClearSkyInsolation(cell, setting));
    }
}
