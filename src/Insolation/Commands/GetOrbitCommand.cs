using Insolation.Binding;
using Insolation.Orbits;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "Orbit")]
[OutputType(typeof(Orbit))]
public sealed class GetOrbitCommand : InsolationCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public string[] Name { get; set; } = ["*"];

    private protected override object? Target => Name;

    private protected override void Process()
    {
        foreach (string name in Name)
        {
            var pattern = new WildcardPattern(name, WildcardOptions.IgnoreCase);
            WriteObject(name.Contains("*") ? Array.FindAll(Orbit.BuiltIn, orbit => pattern.IsMatch(orbit.Name)) : [OrbitInput.ByName(name)], enumerateCollection: true);
        }
    }
}
