using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Explorer;

/// <summary>Parameters as if they were typed. They give both the numbers and the command that the page shows, so the two cannot differ.</summary>
internal sealed class Typed(params (Field Field, object Value)[] parameters)
{
    private static readonly Field[] Whens = [Fields.DayOfYear, Fields.SolarLongitude];

    internal Inputs Input
    {
        get
        {
            var input = new Inputs(new(_ => { }));
            foreach ((Field key, object value) in parameters)
                input[key] = value;
            return input;
        }
    }

    /// <summary>The parameters as they are written after a command. An orbit object is in $orbit.</summary>
    public override string ToString() => string.Join(" ", parameters.Select(parameter => $"-{parameter.Field.Name} " + parameter.Value switch
    {
        Orbits.Orbit => "$orbit",
        string range when range.Contains("..") => $"'{range}'",
        var value => PSValue.Text(value),
    }));

    internal Typed With(Field field, object value) => new([.. parameters, (field, value)]);

    /// <summary>What the cmdlet with this kernel gives with -AsGrid.</summary>
    internal SolarGrid Compute(Func<Request, Kernel> kernel, params int[] quantities)
    {
        Inputs input = Input;
        Request request = input.IsTyped(Fields.SolarTime) ? Request.Instantaneous(input, Whens) : Request.Daily(input, Whens);
        return SolarGrid.Compute(request.Sweep(kernel(request)), quantities, null, request.Label, request.HasLongitude);
    }
}
