namespace Insolation.Tests;

internal static class Seeded
{
    /// <summary>How many of some random cases to try: all, or the first fifth under an emulator, which is far slower.</summary>
    internal static int CountOf(int cases) => Environment.GetEnvironmentVariable("INSOLATION_EMULATED") is null ? cases : (cases + 4) / 5;

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    internal static void ForAll<T>(this Gen<T> generator, Action<T> check, int cases = 300)
    {
        var random = new PCG(1, 20260621);
        for (int i = 0, count = CountOf(cases); i < count; i++)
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
