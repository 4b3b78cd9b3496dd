#if NET
using System.Numerics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Insolation.Commands;

/// <summary>Loads the builds of the core and of Insolation.Data that suit this machine, in place of the portable ones.</summary>
/// <remarks>It must run before anything needs either assembly, so it names no type of theirs.</remarks>
internal static class Variants
{
    /// <summary>Another version of .NET may ignore the images, and would then start on unoptimised code.</summary>
    private const int PrecompiledFor = 10;

    internal static void Load()
    {
        if (RuntimeInformation.ProcessArchitecture != Architecture.X64)
            return;

        // The runtime denies 512 bits on the processors that slow their clock for them.
        string? images = FolderOfImages();
        TryLoad(Vector512.IsHardwareAccelerated ? (images ?? "net8.0") + "-512" : images, "Insolation.Core.dll");
        TryLoad(images, "Insolation.Data.dll");
    }

    private static string? FolderOfImages()
    {
        if (Environment.Version.Major != PrecompiledFor || !Fma.IsSupported || Vector<double>.Count != 4)
            return null;
        return OperatingSystem.IsLinux() ? "net10.0-linux-x64" : OperatingSystem.IsWindows() ? "net10.0-win-x64" : null;
    }

    private static void TryLoad(string? folder, string file)
    {
        try
        {
            if (folder is not null)
                Assembly.LoadFrom(Path.Combine(typeof(Variants).Assembly.Location, "../..", folder, file));
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            // The file is missing or blocked, or the shell has loaded another build already. The portable one then serves.
        }
    }
}
#endif
