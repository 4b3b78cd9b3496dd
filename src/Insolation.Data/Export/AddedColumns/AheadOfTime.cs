using System.Reflection;
using System.Runtime.CompilerServices;

namespace Insolation.Data.Export;

/// <summary>Compiles methods before their first call. In a script that calls once, compiling takes as long as a year of minutes.</summary>
internal static class AheadOfTime
{
    private const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    /// <summary>Starts on the methods of some types that are marked <see cref="Jit.Hot"/>, if there is a processor to spare.</summary>
    internal static void Compile(Func<Type[]> types)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Run(() => Array.ForEach(types(), CompileHotMethods));
    }

    private static void CompileHotMethods(Type type)
    {
        // The compiler folds static fields into the code only once they are set.
        RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        foreach (MethodInfo method in type.GetMethods(Own))
        {
            if ((int)method.MethodImplementationFlags == (int)Jit.Hot)
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
