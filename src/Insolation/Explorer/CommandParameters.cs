using Insolation.Binding;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Explorer;

/// <summary>Parameters as if they were typed. They give both the numbers and the command that the page shows, so the two agree.</summary>
internal sealed class CommandParameters(params (Field Field, object Value)[] parameters)
{
    private static readonly Field[] Whens = [Fields.DayOfYear, Fields.SolarLongitude];

    internal Inputs ToInputs()
    {
        var input = new Inputs(new(_ => { }));
        foreach ((Field field, object value) in parameters)
            input[field] = value;
        return input;
    }

    /// <summary>The parameters as they are written after a command. An orbit object is in $orbit.</summary>
    public override string ToString() => string.Join(" ", parameters.Select(given => $"-{given.Field.Name} {Argument(given.Value)}"));

    internal CommandParameters With(Field field, object value) => new([.. parameters, (field, value)]);

    /// <summary>What Get-DailyInsolation gives with -AsGrid.</summary>
    internal SolarGrid DailyInsolation() => ComputeDays(request => new DailyKernel(request.Model.Orbit), DailyKernel.Insolation);

    internal SolarGrid ComputeDays(Func<Request, Kernel> kernel, params int[] quantities) =>
        Compute(Request.Daily(ToInputs(), Whens), kernel, quantities);

    internal SolarGrid ComputeInstants(Func<Request, Kernel> kernel, params int[] quantities) =>
        Compute(Request.Instantaneous(ToInputs(), Whens), kernel, quantities);

    private static SolarGrid Compute(Request request, Func<Request, Kernel> kernel, int[] quantities) =>
        SolarGrid.Compute(request.Sweep(kernel(request)), quantities, null, request.Label, request.HasLongitude);

    private static string Argument(object value) => value switch
    {
        Orbit => "$orbit",
        string range when range.Contains("..") => $"'{range}'",
        _ => InputValue.Text(value),
    };
}
