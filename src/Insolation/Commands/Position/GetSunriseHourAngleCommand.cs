using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SunriseHourAngle")]
[OutputType(typeof(SunriseHourAngle))]
public sealed partial class GetSunriseHourAngleCommand : SiteCmdlet, ISeasonParameters
{
    private static readonly Field[] TimeOrDeclination = [.. TimeInput.OfKernels, Fields.Declination];
    private static readonly Results Results = new(typeof(SunriseHourAngle), ["Declination", "HourAngle", "DayLength", "DayType"]);

    [Parameter]
    public object? Declination { get; set; }

    [Parameter]
    public object? Elevation { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SunriseHourAngle>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Results, Property, PassThru);
    }

    private protected override void Process(Inputs input)
    {
        var request = Request.Daily(input, TimeOrDeclination);
        double? elevation = input.Optional(Fields.Elevation);
        Output.Write(request, new DailyKernel(request.Model.Orbit, elevation ?? 0), (in cell) => new SunriseHourAngle(cell, elevation));
    }
}
