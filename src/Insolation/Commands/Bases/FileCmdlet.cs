using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that writes one file, whole or not at all, with the path and the switches of Export-Csv.</summary>
/// <remarks>
/// A derived cmdlet declares <c>SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path)</c>, calls <c>base.Begin()</c>,
/// then <see cref="Write"/> as often as it likes, and <see cref="Commit"/> in Finish. Both do nothing under -WhatIf.
/// PowerShell disposes a cmdlet however its pipeline ends, which deletes a file that was not committed.
/// </remarks>
public abstract partial class FileCmdlet : InsolationCmdlet, IOutputFileParameters, IDisposable
{
    private OutputFile? file;

    private protected FileCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    /// <summary>The endings of the formats that the cmdlet writes, in lower case and with the dot.</summary>
    private protected abstract string[] Extensions { get; }

    /// <summary>The one of <see cref="Extensions"/> that the path has.</summary>
    private protected string Extension { get; private set; } = "";

    /// <summary>The full path of the file.</summary>
    private protected string Destination { get; private set; } = "";

    public void Dispose()
    {
        file?.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Refuses a path that cannot be written, before the commands upstream do their work.</summary>
    private protected override void Begin()
    {
        Destination = OutputPath.Resolve(SessionState, LiteralPath ?? Path!, literal: LiteralPath is not null);
        Extension = Array.Find(Extensions, ending => Destination.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            ?? throw new InsolationException(CmdletErrorIds.UnknownFileType,
                $"The name's ending picks the format, and '{Destination}' has none that is known. " +
                $"End it in {string.Join(" or ", Extensions)}.");
        file = new(this, Destination) { Force = Force, NoClobber = NoClobber, PassThru = PassThru };
        file.Open();
    }

    /// <summary>Lends the file's stream, to be left open. A fault ends the command, since the file cannot be whole.</summary>
    private protected void Write(Action<Stream> write)
    {
        try
        {
            file?.Write(write);
        }
        catch (InsolationException error)
        {
            Report(error, Destination, terminating: true);
        }
    }

    /// <inheritdoc cref="OutputFile.Commit"/>
    private protected void Commit() => file?.Commit();
}
