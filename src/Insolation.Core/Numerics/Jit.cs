using System.Runtime.CompilerServices;

namespace Insolation.Numerics;

/// <summary>Hints to the compiler that every build accepts.</summary>
internal static class Jit
{
    internal const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Optimise at the first call. A shell often calls once, and unoptimised vector code is many times slower.</summary>
#if NET
    internal const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
#else
    internal const MethodImplOptions Hot = MethodImplOptions.NoInlining;
#endif

    /// <summary>As <see cref="Hot"/>, which is never precompiled, except in the build that is. It is for positions and events.</summary>
    /// <remarks>
    /// Crossgen2 leaves out a method that takes or returns lanes by value, or that calls such a method without inlining it.
    /// So these pass lanes by <c>in</c> and <c>out</c>. Variants.Tests.ps1 fails if one is left out.
    /// </remarks>
#if PRECOMPILED
    internal const MethodImplOptions Precompiled = MethodImplOptions.NoInlining;
#else
    internal const MethodImplOptions Precompiled = Hot;
#endif
}
