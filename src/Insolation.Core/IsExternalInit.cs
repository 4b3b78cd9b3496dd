#if !NET
namespace System.Runtime.CompilerServices;

/// <summary>The marker that the compiler needs for records and init accessors, which netstandard2.0 lacks.</summary>
internal static class IsExternalInit;
#endif
