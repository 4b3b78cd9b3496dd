using System.Collections;
using System.Management.Automation.Language;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Reads the sky and the surface of Get-ClearSkyInsolation.</summary>
internal static class SkyInput
{
    internal const string Ineichen = nameof(Ineichen), Bird = nameof(Bird), Bonan = nameof(Bonan);

    internal static readonly Field<double>
        Transmissivity = Fields.Number(new(nameof(Transmissivity), 0, 1, "", _ => "It is a fraction, not a percentage: 0.7 is a clear sky.")),
        Aod380 = OpticalDepth(nameof(Aod380)),
        Aod500 = OpticalDepth(nameof(Aod500)),
        PrecipitableWater = Fields.Number(new(nameof(PrecipitableWater), 0, 10, "cm", value => value > 0 ? "It looks like mm or kg/m²: divide by 10." : null)),
        Ozone = Fields.Number(new(nameof(Ozone), 0, 1, "cm", value => value > 50 ? "It looks like Dobson units: divide by 1000." : "0.3 is usual.")),
        ForwardScattering = Fields.Number(new(nameof(ForwardScattering), 0.5, 1, "", _ => "It is a fraction, not a percentage: 0.5 is even scattering, and 0.85 usual."));

    /// <summary>The parameters that only some models use.</summary>
    private static readonly (Field Field, string[] Models)[] Users =
    [
        (Fields.LinkeTurbidity, [Ineichen]), (Fields.Temperature, [Ineichen, Bird]), (Transmissivity, [Bonan]),
        (Aod380, [Bird]), (Aod500, [Bird]), (PrecipitableWater, [Bird]), (Ozone, [Bird]), (ForwardScattering, [Bird]),
    ];

    /// <summary>Warns of each typed parameter that the model does not use.</summary>
    internal static void CheckTyped(Inputs input, string model)
    {
        foreach ((Field field, string[] models) in Users)
        {
            if (input.IsTyped(field) && !Array.Exists(models, user => Is(model, user)))
                input.Rules.WarnOnce(field.Name, $"The {model} model does not use -{field.Name}. It goes with -Model {string.Join(" or ", models)}.");
        }
    }

    internal static ClearSky ReadSky(Inputs input, string model, Orbit orbit, double altitude)
    {
        double? pressure = input.Optional(Fields.Pressure);
        var air = Air.At(orbit, altitude, pressure, input.Optional(Fields.Temperature));
        if (pressure is null && !orbit.IsEarthLike)
            input.Rules.WarnOnce("Earth's air", $"The orbit {Printable.Quote(orbit.Name)} is given Earth's standard atmosphere. Give -Pressure in hPa: Mars has about 6.");

        if (Is(model, Bonan))
            return new BonanSky(air, input.Optional(Transmissivity));
        if (Is(model, Ineichen))
            return new IneichenSky(air, altitude, input.Optional(Fields.LinkeTurbidity) as double?);
        Composition composition = new(
            input.Optional(Aod380), input.Optional(Aod500), input.Optional(PrecipitableWater), input.Optional(Ozone), input.Optional(ForwardScattering));
        return new BirdSky(air, composition, ReadAlbedo(input));
    }

    /// <summary>The surface, or null where there is no tilt.</summary>
    /// <param name="input">The typed parameters and the record.</param>
    /// <param name="sky">Bird's uses the albedo without a surface too.</param>
    /// <param name="skyModel">As typed, or null.</param>
    internal static Surface? ReadSurface(Inputs input, ClearSky sky, string? skyModel)
    {
        if (input.Optional(Fields.Tilt)?[0] is { } tilt)
        {
            SkyModel spread = Is(skyModel, nameof(SkyModel.Isotropic)) ? SkyModel.Isotropic : SkyModel.HayDavies;
            return new(tilt, input.Optional(Fields.SurfaceAzimuth)?[0], ReadAlbedo(input), spread);
        }

        WarnIf(input.IsTyped(Fields.SurfaceAzimuth), Fields.SurfaceAzimuth.Name);
        WarnIf(input.IsTyped(Fields.Albedo) && sky is not BirdSky, Fields.Albedo.Name);
        WarnIf(skyModel is not null, nameof(SkyModel));
        return null;

        void WarnIf(bool typed, string name)
        {
            if (typed)
                input.Rules.WarnOnce(name, $"-{name} has no effect without a Tilt.");
        }
    }

    private static double ReadAlbedo(Inputs input) => input.Optional(Fields.Albedo) ?? Surface.UsualAlbedo;

    private static bool Is(string? typed, string name) => name.Equals(typed, StringComparison.OrdinalIgnoreCase);

    private static Field<double> OpticalDepth(string name) =>
        Fields.Number(new(name, 0, 10, "", _ => "An optical depth has no unit: 0.1 is clear air, and 1 thick haze."));
}

/// <summary>Completes the properties of an instant, or those of a day once -Daily is typed.</summary>
internal sealed class ClearSkyCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        new Offered(fakeBoundParameters.Contains("Daily") ? ClearSkyDayKernel.All : ClearSkyKernel.All)
            .CompleteArgument(commandName, parameterName, wordToComplete, commandAst, fakeBoundParameters);

    private sealed class Offered(Quantity[] quantities) : NameCompleter
    {
        protected override IEnumerable<string> Names => quantities.Select(quantity => quantity.Name);
    }
}
