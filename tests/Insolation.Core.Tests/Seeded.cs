namespace Insolation.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    internal static void ForAll<T>(this Gen<T> generator, Action<T> check, int cases = 300)
    {
        var random = new PCG(1, 20260621);
        for (int i = 0; i < cases; i++)
        {
            T value = generator.Generate(random, null, out _);
            try
            {
                check(value);
            }
            catch (Exception error)
            {
                Assert.Fail($"Case {i}, {value}: {error}");
            }
        }
    }
}
