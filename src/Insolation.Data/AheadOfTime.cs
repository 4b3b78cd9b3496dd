using System.Reflection;
using System.Runtime.CompilerServices;

namespace Insolation.Data;

/// <summary>Compiles methods before their first call. In a script that calls once, compiling takes as long as a year of minutes.</summary>
internal static class AheadOfTime
{
    private const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    /// <summary>Starts some work, if there is a processor to spare.</summary>
    internal static void Start(Action work)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Run(work);
    }

    /// <summary>Compiles the methods that are marked <see cref="Jit.Hot"/>.</summary>
    internal static void CompileHot(params Type[] types) => Compile(types, method => (int)method.MethodImplementationFlags == (int)Jit.Hot);

    internal static void CompileAll(params Type[] types) => Compile(types, method => !method.IsAbstract && !method.IsGenericMethod);

    private static void Compile(Type[] types, Predicate<MethodInfo> isWanted)
    {
        foreach (Type type in types)
        {
            // The compiler folds static fields into the code only once they are set.
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            foreach (MethodInfo method in Array.FindAll(type.GetMethods(Own), isWanted))
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
