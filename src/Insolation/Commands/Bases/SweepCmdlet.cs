namespace Insolation.Commands;

/// <summary>A cmdlet that runs a kernel over every combination of its When and its places.</summary>
public abstract class SweepCmdlet : DatedCmdlet
{
    private protected SweepCmdlet()
    {
    }

    [Parameter]
    public object? DayOfYear { get => Input[Fields.DayOfYear]; set => Input[Fields.DayOfYear] = value; }

    [Parameter]
    public object? SolarLongitude { get => Input[Fields.SolarLongitude]; set => Input[Fields.SolarLongitude] = value; }

    [Parameter]
    public object? SolarConstant { get => Input[Fields.SolarConstant]; set => Input[Fields.SolarConstant] = value; }
}
