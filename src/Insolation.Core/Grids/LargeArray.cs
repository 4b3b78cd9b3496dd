#if NET
using System.Runtime.InteropServices;
#endif

namespace Insolation.Grids;

/// <summary>Allocates a grid's arrays, whose first touch can cost more than computing their values.</summary>
/// <remarks>
/// <para>
/// On Linux it asks for huge pages with madvise, as NumPy does, so that one page fault serves 2 MB rather than 4 kB. Without that,
/// repeated grids of about 12 MB take a quarter to a half more processor time.
/// </para>
/// <para>
/// It is safe on the managed heap because these three kinds of advice change only how memory is backed, never what it holds or who
/// may touch it. So it does not matter that a range is rounded out over neighbouring objects, or that the collector later moves
/// the array. The kernel refuses a range that is not mapped, and a refusal leaves ordinary pages. At worst, up to 2 MB at each end
/// of an array becomes resident early.
/// </para>
/// </remarks>
internal static class LargeArray
{
#if NET
    private const long Page = 4 << 10, HugePage = 2 << 20;

    /// <summary>The values of Linux's MADV_HUGEPAGE, MADV_POPULATE_WRITE and MADV_COLLAPSE. None changes what memory holds.</summary>
    private enum Advice
    {
        PreferHugePages = 14,
        MapNow = 23,
        MergeIntoHugePage = 25,
    }

    /// <summary>Arrays whose every element the caller will write.</summary>
    internal static double[][] Allocate(int count, int length)
    {
        double[][] arrays = new double[count][];
        for (int i = 0; i < count; i++)
            arrays[i] = GC.AllocateUninitializedArray<double>(length);
        if (OperatingSystem.IsLinux() && (long)length * sizeof(double) >= HugePage / 2)
            Array.ForEach(arrays, UseHugePages);
        return arrays;
    }

    private static void UseHugePages(double[] array)
    {
        var pin = GCHandle.Alloc(array, GCHandleType.Pinned);
        long start = pin.AddrOfPinnedObject(), end = start + (long)array.Length * sizeof(double);
        long first = start & -HugePage, last = (end - 1) & -HugePage;
        Advise(first, last + HugePage, Advice.PreferHugePages);

        // A block that is already in use, as the one with the array's header is, keeps its small pages unless it is merged.
        // The last may reach past the heap, and then one call maps what would take hundreds of faults.
        Advise(first, first + HugePage, Advice.MergeIntoHugePage);
        if (!Advise(last, last + HugePage, Advice.MergeIntoHugePage))
            Advise(Math.Max(last, start & -Page), end, Advice.MapNow);
        pin.Free();
    }

    private static bool Advise(long start, long end, Advice advice)
    {
        try
        {
            // It is only advice: a kernel that refuses it gives ordinary pages.
            return Madvise((nint)start, (nuint)(end - start), advice) == 0;
        }
        catch (TypeLoadException)
        {
            // So does a C library that cannot be found.
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Madvise(nint address, nuint length, Advice advice);
#else
    internal static double[][] Allocate(int count, int length) => [.. Enumerable.Range(0, count).Select(_ => new double[length])];
#endif
}
