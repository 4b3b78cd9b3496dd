using System.Management.Automation.Host;

namespace Insolation.Charts.Terminal;

/// <summary>Finds out what the terminal of a cmdlet can show.</summary>
internal static class TerminalHost
{
    internal static TerminalStyle StyleOf(PSCmdlet cmdlet)
    {
        bool hasTrueColour = Variable("COLORTERM") is "truecolor" or "24bit" || Variable("WT_SESSION") is not null;
        return new(HasUnicode(), WantsColour(cmdlet), hasTrueColour);
    }

    /// <summary>Zero where the host has no window.</summary>
    internal static Size WindowSize(PSHost host)
    {
        try
        {
            return host.UI?.RawUI?.WindowSize ?? default;
        }
        catch (Exception error) when (error is HostException or NotImplementedException or IOException)
        {
            return default;
        }
    }

    private static bool HasUnicode()
    {
        string? locale = Variable("LC_ALL") ?? Variable("LC_CTYPE") ?? Variable("LANG");
        bool isLimited = Variable("TERM") is "dumb" or "linux" || locale is "C" or "POSIX";
        return !isLimited && Console.OutputEncoding.CodePage is 65001 or 1200;
    }

    private static bool WantsColour(PSCmdlet cmdlet)
    {
        // Windows PowerShell has no $PSStyle.
        object? preferences = cmdlet.GetVariableValue("PSStyle");
        string? rendering = preferences is null ? null : PSObject.AsPSObject(preferences).Properties["OutputRendering"]?.Value?.ToString();
        return Variable("NO_COLOR") is null && rendering != "PlainText" && (rendering == "Ansi" || WritesToColourTerminal(cmdlet));
    }

    private static bool WritesToColourTerminal(PSCmdlet cmdlet)
    {
        bool endsPipeline = cmdlet.MyInvocation.PipelinePosition == cmdlet.MyInvocation.PipelineLength;
        bool isRedirected = cmdlet.Host.Name == "ConsoleHost" && Console.IsOutputRedirected;
        return endsPipeline && !isRedirected && cmdlet.Host.UI is { SupportsVirtualTerminal: true } && Variable("TERM") != "dumb";
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
