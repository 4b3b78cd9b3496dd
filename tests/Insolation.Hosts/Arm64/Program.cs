// Runs the xUnit tests of an assembly in this process, and writes the outcome as JSON. dotnet test cannot start an emulated host.
// Arguments: the assembly, the file for the outcome, and a pattern for the names of the tests.
// Only classes with the trait Runs=Hosts are run, or even searched: that is slow under an emulator.
using System.Collections.Concurrent;
using System.Numerics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text.Json;
using System.Text.RegularExpressions;
using Xunit.Runners;

(string assembly, string summary, string pattern) = (args[0], args[1], args[2]);
Console.WriteLine($"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.ProcessArchitecture}, {Vector<double>.Count} lanes");

AssemblyLoadContext.Default.Resolving += (context, name) =>
{
    string beside = Path.Combine(Path.GetDirectoryName(assembly)!, name.Name + ".dll");
    return File.Exists(beside) ? context.LoadFromAssemblyPath(beside) : null;
};

int passed = 0, skipped = 0;
ConcurrentQueue<string> failures = [];
foreach (Type type in Assembly.LoadFrom(assembly).GetExportedTypes().Where(RunsOnHosts))
{
    using var finished = new ManualResetEventSlim();

    // Never disposed: after it reports that it is idle, its worker may still wait on a handle that Dispose would close.
    AssemblyRunner runner = AssemblyRunner.WithoutAppDomain(assembly);
    runner.TestCaseFilter = test => Regex.IsMatch(test.DisplayName, pattern, RegexOptions.IgnoreCase);
    runner.OnTestPassed = test =>
    {
        Interlocked.Increment(ref passed);
        if (test.ExecutionTime >= 1)
            Console.WriteLine($"{test.ExecutionTime,5:F1} s  {test.TestDisplayName}");
    };
    runner.OnTestSkipped = _ => Interlocked.Increment(ref skipped);
    runner.OnTestFailed = test => failures.Enqueue($"{test.TestDisplayName}: {test.ExceptionMessage}");
    runner.OnErrorMessage = error => failures.Enqueue($"{error.ExceptionType}: {error.ExceptionMessage}");
    runner.OnExecutionComplete = _ => finished.Set();
    runner.Start(type.FullName, parallel: false);
    finished.Wait();
    SpinWait.SpinUntil(() => runner.Status == AssemblyRunnerStatus.Idle);
}

File.WriteAllText(summary, JsonSerializer.Serialize(new { Passed = passed, Skipped = skipped, Failures = failures }));

static bool RunsOnHosts(Type type) =>
    type.CustomAttributes.Any(trait => trait.ConstructorArguments is [{ Value: "Runs" }, { Value: "Hosts" }]);
