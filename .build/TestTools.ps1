# Finds what the build has fetched for the tests, and prepares the PowerShell that runs them.

# The paths in the NuGet cache that match a pattern.
function Find-PackageFile([string] $Pattern) {
    $settings = Join-Path (Split-Path $PSScriptRoot) 'out/build/obj/Insolation.Core.Tests/Insolation.Core.Tests.csproj.nuget.g.props'
    $folders = ([xml] (Get-Content -LiteralPath $settings -Raw)).GetElementsByTagName('NuGetPackageFolders')[0].InnerText -split ';'
    foreach ($folder in $folders) { Convert-Path (Join-Path ([WildcardPattern]::Escape($folder)) $Pattern) -ErrorAction Ignore }
}

# As Get-PowerShellCommand. The .NET tool lacks the machine code of an installed PowerShell, and takes twice as long to start.
# The tests start a hundred shells, so on Linux they get a copy of the tool with that code added, which is kept under out/.
function Get-TestShellCommand {
    $command = Get-PowerShellCommand
    $tool = Join-Path $PSHOME 'pwsh.dll'
    $crossgen = Find-PackageFile "microsoft.netcore.app.crossgen2.*/$([Environment]::Version.Major).*/tools/crossgen2" | Select-Object -Last 1
    if (-not ($IsLinux -and $command -contains $tool -and $crossgen)) { return $command }

    $copy = Join-Path (Split-Path $PSScriptRoot) "out/powershell-$($PSVersionTable.PSVersion)"
    if (-not (Test-Path -LiteralPath $copy)) {
        $draft = "$copy-$PID"
        Copy-Item -LiteralPath $PSHOME -Destination $draft -Recurse
        $references = "-r:$([Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory())*.dll", "-r:$PSHOME/*.dll"
        foreach ($name in 'System.Management.Automation', 'Microsoft.PowerShell.ConsoleHost', 'Microsoft.PowerShell.Commands.Utility') {
            $log = & $crossgen "$PSHOME/$name.dll" -o "$draft/$name.dll" -O @references 2>&1
            if ($LASTEXITCODE) { throw "$name could not be precompiled: $log" }
        }
        Move-Item -LiteralPath $draft -Destination $copy
    }
    $command | ForEach-Object { if ($_ -eq $tool) { Join-Path $copy 'pwsh.dll' } else { $_ } }
}
