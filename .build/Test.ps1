# Lints, then runs xUnit on the core and Pester on the built module. The last line counts them together.
param([string] $Filter = '')

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. "$PSScriptRoot/PowerShellCommand.ps1"

$results = Join-Path $root 'out/test-results'
if (Test-Path $results) { Remove-Item $results -Recurse }
$null = New-Item $results -ItemType Directory
$total = @{ Passed = 0; Failed = 0; Skipped = 0 }

function Invoke-XUnit([string] $Project) {
    dotnet test $Project --configuration Release --no-build --results-directory $results --logger 'trx;LogFileName=core.trx' @(if ($Filter) { '--filter', $Filter })
    $crashed = $LASTEXITCODE -ne 0
    $counters = ([xml] (Get-Content "$results/core.trx" -Raw)).TestRun.ResultSummary.Counters
    $total.Passed += [int] $counters.passed
    $total.Failed += [Math]::Max([int] $counters.executed - [int] $counters.passed, [int] $crashed)
    $total.Skipped += [int] $counters.total - [int] $counters.executed
}

function Invoke-PesterRun([string] $Name, [string[]] $Shell, [string] $Manifest, [string] $Pester) {
    "Pester: $Name"
    $program, $arguments = $Shell
    $summary = Join-Path $results "$Name.json"
    & $program @arguments -File "$PSScriptRoot/Pester.ps1" -Pester $Pester -Manifest $Manifest -Summary $summary -Filter "*$Filter*"
    $counts = if (Test-Path $summary) { Get-Content $summary -Raw | ConvertFrom-Json } else { @{ Failed = 1 } }
    foreach ($kind in 'Passed', 'Failed', 'Skipped') { $total[$kind] += $counts.$kind }
}

if (-not $Filter) {
    try { & "$PSScriptRoot/Lint.ps1" } catch { Write-Warning $_; $total.Failed++ }
}

$project = Join-Path $root 'tests/Insolation.Core.Tests/Insolation.Core.Tests.csproj'
Invoke-XUnit $project

$pester = Join-Path (dotnet msbuild $project -getProperty:NuGetPackageRoot) 'pester/6.2.0/tools/Pester.psd1'
Invoke-PesterRun -Name 'net8.0' -Shell (Get-PowerShellCommand) -Manifest (Join-Path $root 'Insolation.psd1') -Pester $pester

"$($total.Passed) passed, $($total.Failed) failed" + $(if ($total.Skipped) { ", $($total.Skipped) skipped" })
exit [int] ($total.Failed -gt 0 -or $total.Passed -eq 0)
