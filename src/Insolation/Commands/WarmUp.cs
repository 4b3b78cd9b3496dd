#if NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Insolation.Grids;

namespace Insolation.Commands;

/// <summary>Readies the core on a spare processor while PowerShell finishes the import, for a quicker first call.</summary>
internal static class WarmUp
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "PowerShell's own hook runs only after the types and format files are read.")]
    internal static void Start()
    {
        Variants.Load();
        if (Environment.ProcessorCount > 1)
            _ = Task.Run(ComputeOnePosition);
    }

    private static void ComputeOnePosition() =>
        Sun.Positions([DateTimeOffset.UtcNow], [0], [0], properties: Array.ConvertAll(PositionKernel.All, quantity => quantity.Name));
}
#endif
