using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SunriseHourAngle")]
[OutputType(typeof(SunriseHourAngle))]
public sealed class GetSunriseHourAngleCommand : SiteSweepCmdlet
{
    private static readonly Field[] WhensOrDeclination = [.. Whens, Fields.Declination];

    [Parameter]
    public object? Declination { get => Input[Fields.Declination]; set => Input[Fields.Declination] = value; }

    [Parameter]
    public object? Elevation { get => Input[Fields.Elevation]; set => Input[Fields.Elevation] = value; }

    private protected override void Process()
    {
        var request = Request.Daily(Input, WhensOrDeclination);
        WriteRows(request, new DailyKernel(request.Model.Orbit, Input.Optional(Fields.Elevation) ?? 0), static (in cell) => new SunriseHourAngle(cell));
    }
}
