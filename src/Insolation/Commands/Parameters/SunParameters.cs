using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>The planet, or the epoch of Earth.</summary>
internal interface IOrbitParameter
{
    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    object? Orbit { get; set; }
}

/// <summary>A point on the orbit in place of a date, and the strength of the Sun.</summary>
internal interface ISeasonParameters
{
    [Parameter]
    object? DayOfYear { get; set; }

    [Parameter]
    object? SolarLongitude { get; set; }

    [Parameter]
    object? SolarConstant { get; set; }
}

/// <summary>The span that each time labels.</summary>
internal interface IIntervalParameters
{
    [Parameter]
    object? Interval { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<Time.Stamp>))]
    object? Stamp { get; set; }
}

/// <summary>All that a result for a time of day takes, beside its site and its time.</summary>
internal interface IInstantParameters : ISeasonParameters, IIntervalParameters, IAirParameters
{
    [Parameter]
    object? SolarTime { get; set; }
}

/// <summary>How the clock relates to the turning of the Earth.</summary>
internal interface ITimeScaleParameters
{
    [Parameter]
    object? DeltaT { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(Dut1Completer))]
    object? Dut1 { get; set; }

    [Parameter]
    SwitchParameter NoEquationOfTime { get; set; }
}
