using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>The air, which refracts the Sun.</summary>
internal interface IAirParameters
{
    [Parameter]
    object? Pressure { get; set; }

    [Parameter]
    object? Temperature { get; set; }
}

/// <summary>A model of the sky without clouds.</summary>
internal interface IClearSkyParameters
{
    [Parameter]
    [ValidateName(typeof(ClearSkyModelCompleter))]
    [ArgumentCompleter(typeof(ClearSkyModelCompleter))]
    [PSDefaultValue(Value = nameof(ClearSkyModel.Ineichen))]
    string Model { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(TurbidityCompleter))]
    object? LinkeTurbidity { get; set; }
}

/// <summary>The same, with the settings of every model.</summary>
internal interface IAtmosphereParameters : IClearSkyParameters
{
    [Parameter]
    object? Transmissivity { get; set; }

    [Parameter]
    object? Aod380 { get; set; }

    [Parameter]
    object? Aod500 { get; set; }

    [Parameter]
    object? PrecipitableWater { get; set; }

    [Parameter]
    object? Ozone { get; set; }

    [Parameter]
    object? ForwardScattering { get; set; }
}
