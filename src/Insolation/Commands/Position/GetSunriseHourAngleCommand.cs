using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SunriseHourAngle")]
[OutputType(typeof(SunriseHourAngle))]
public sealed class GetSunriseHourAngleCommand : SiteSweepCmdlet
{
    private static readonly Field[] WhensOrDeclination = [.. When.OfKernels, Fields.Declination];
    private static readonly Results Results = new(typeof(SunriseHourAngle), ["Declination", "HourAngle", "DayLength", "DayType"]);

    [Parameter]
    public object? Declination { get => Input[Fields.Declination]; set => Input[Fields.Declination] = value; }

    [Parameter]
    public object? Elevation { get => Input[Fields.Elevation]; set => Input[Fields.Elevation] = value; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SunriseHourAngle>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Results, Property, PassThru);
    }

    private protected override void Process()
    {
        var request = Request.Daily(Input, WhensOrDeclination);
        double? elevation = Input.Optional(Fields.Elevation);
        Output.Write(request, new DailyKernel(request.Model.Orbit, elevation ?? 0), (in cell) => new SunriseHourAngle(cell, elevation));
    }
}
