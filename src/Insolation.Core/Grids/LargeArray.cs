#if NET
using System.Runtime.InteropServices;
#endif

namespace Insolation.Grids;

/// <summary>Allocates a grid's arrays, whose first touch can cost more than computing their values.</summary>
internal static class LargeArray
{
#if NET
    private const long HugePage = 2 << 20;
    private const int PreferHugePages = 14;

    /// <summary>An array whose every element the caller will write.</summary>
    /// <remarks>On Linux it asks for huge pages, as NumPy does: one page fault then serves 2 MB rather than 4 kB.</remarks>
    internal static double[] Allocate(int length)
    {
        double[] array = GC.AllocateUninitializedArray<double>(length);
        if (OperatingSystem.IsLinux() && length >= HugePage / sizeof(double))
        {
            var pin = GCHandle.Alloc(array, GCHandleType.Pinned);
            long start = pin.AddrOfPinnedObject(), end = start + (long)length * sizeof(double);
            Advise((start + HugePage - 1) & -HugePage, end & -HugePage);
            pin.Free();
        }

        return array;
    }

    private static void Advise(long start, long end)
    {
        try
        {
            // It is only advice: a kernel that refuses it gives ordinary pages.
            _ = end > start ? Madvise((nint)start, (nuint)(end - start), PreferHugePages) : 0;
        }
        catch (TypeLoadException)
        {
            // So does a C library that cannot be found.
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Madvise(nint address, nuint length, int advice);
#else
    internal static double[] Allocate(int length) => new double[length];
#endif
}
