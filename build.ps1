#!/usr/bin/env pwsh
#Requires -Version 7.4

<#
.SYNOPSIS
Builds, tests and packages Insolation. It needs the .NET 10 SDK, and installs nothing outside the checkout and the NuGet cache.

.PARAMETER Task
Build      compiles the module, so that Import-Module ./Insolation.psd1 works.
Demo       prints today's sunshine for a few places.
Shell      opens a prompt with the module loaded.
Test       lints, and runs all tests. Those under Wine and on Arm are skipped where their tools are missing.
Lint       checks the format of the C#, and the scripts where PSScriptAnalyzer is installed.
Help       updates docs/en-US from the cmdlets, and generates the MAML. It needs Microsoft.PowerShell.PlatyPS.
Benchmark  measures the cmdlets beside their floors and peers.
Package    makes the module's folder and its .nupkg under out/.
Publish    sends the package to the PowerShell Gallery, with the key in PSGALLERY_API_KEY.

.PARAMETER Filter
For Test, only the test files and classes whose names match, without the lint. For Benchmark and Help, only those entries.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Shell', 'Test', 'Lint', 'Help', 'Benchmark', 'Package', 'Publish')]
    [string] $Task = 'Build',

    [string] $Filter = ''
)

$ErrorActionPreference = 'Stop'
$env:DOTNET_NOLOGO = 'true'
. "$PSScriptRoot/.build/PowerShellCommand.ps1"
. "$PSScriptRoot/.build/QuickStart.ps1"

$target = if ($Task -in 'Test', 'Lint', 'Benchmark') { 'Insolation.sln' } else { 'src/Insolation/Insolation.csproj' }
Use-QuickStart {
    dotnet build (Join-Path $PSScriptRoot $target) --configuration Release --verbosity quiet --tl:off -consoleLoggerParameters:NoSummary
}
if ($LASTEXITCODE) { throw 'The build failed.' }

# A task runs in a process of its own, since a loaded assembly cannot be replaced by the next build.
$program, $arguments = Get-PowerShellCommand
if ($Task -eq 'Shell') {
    & $program @arguments -NoExit -Command "Import-Module '$($PSScriptRoot -replace "'", "''")/Insolation.psd1'"
}
elseif ($Task -ne 'Build') {
    if ($Filter -and $Task -notin 'Test', 'Benchmark', 'Help') { throw "The task $Task takes no filter." }
    & $program @arguments -File "$PSScriptRoot/.build/$Task.ps1" @(if ($Filter) { '-Filter', $Filter })
}
exit $LASTEXITCODE
