using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "OrbitalDistance")]
[OutputType(typeof(OrbitalDistance))]
public sealed class GetOrbitalDistanceCommand : SweepCmdlet
{
    private static readonly Field[] WhensOrAnomaly = [.. Whens, Fields.TrueAnomaly];

    [Parameter]
    public object? TrueAnomaly { get => Input[Fields.TrueAnomaly]; set => Input[Fields.TrueAnomaly] = value; }

    [Parameter]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get => Input[Fields.Longitude]; set => Input[Fields.Longitude] = value; }

    private protected override void Process() =>
        WriteRows(Request.Daily(Input, WhensOrAnomaly, latitude: Need.Unused), new DistanceKernel(), static (in cell) => new OrbitalDistance(cell));
}
