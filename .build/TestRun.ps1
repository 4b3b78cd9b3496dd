<#
.SYNOPSIS
Makes one run for Test.ps1, and writes its counts and its failures to <Name>.json.

.PARAMETER Name
Lint            the format of the C# and of the scripts.
Core            xUnit.
net8.0          Pester in this PowerShell, less the tests tagged Packaging.
Packaging       the tests with that tag, which build packages and programs.

The other runs make only the tests whose outcome can differ there: those tagged Hosts, and those with the run's own tag.

7.4             Engine: Pester on the net8.0 build, in PowerShell 7.4.
netstandard2.0  Build: Pester on that build, in this PowerShell.
Wine            System: Pester on the precompiled Windows build, in PowerShell 7.6 for Windows under Wine.
5.1             All three: Pester on the netstandard2.0 build, in Windows PowerShell.
Arm64           xUnit under QEMU.
#>
param([Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [string] $Results, [string] $Filter = '')

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/PowerShellCommand.ps1"
. "$PSScriptRoot/Emulators.ps1"
. "$PSScriptRoot/TestTools.ps1"
$root = Split-Path $PSScriptRoot
$coreTests = Join-Path $root 'out/build/bin/Insolation.Core.Tests/release/Insolation.Core.Tests.dll'
$summary = Join-Path $Results "$Name.counts.json"
$quiet = '-NoLogo', '-NoProfile'

function Read-Summary {
    if (-not (Test-Path $summary)) { throw "The host exited with $LASTEXITCODE before the tests were done." }
    Get-Content $summary -Raw | ConvertFrom-Json -AsHashtable
}

# Builds one of the hosts in tests/Insolation.Hosts, which the solution leaves out, and returns its program.
function Build-TestHost([string] $Project) {
    $path = Join-Path $root "tests/Insolation.Hosts/$Project/Insolation.$Project.csproj"
    $program = dotnet build $path --configuration Release -target:Build -getProperty:RunCommand
    if ($LASTEXITCODE) { throw "$Project did not build." }
    $program
}

function Invoke-XUnit {
    $options = @('--results-directory', $Results, '--logger', 'trx;LogFileName=core.trx') + @(if ($Filter) { '--filter', $Filter })
    dotnet test $coreTests @options | Out-Host
    $tests = @(([xml] (Get-Content "$Results/core.trx" -Raw)).TestRun.Results.UnitTestResult | Where-Object { $_ })
    $failures = @($tests | Where-Object outcome -NotIn Passed, NotExecuted | ForEach-Object { "$($_.testName): $($_.Output.ErrorInfo.Message)" })
    if ($LASTEXITCODE -and -not $failures) { $failures = @("dotnet test exited with $LASTEXITCODE.") }
    @{ Passed = $tests.Where({ $_.outcome -eq 'Passed' }).Count; Skipped = $tests.Where({ $_.outcome -eq 'NotExecuted' }).Count; Failures = $failures }
}

function Invoke-XUnitOnArm {
    Invoke-OnArm (Build-TestHost Arm64) $coreTests, $summary, ".*$([regex]::Escape($Filter))" | Out-Host
    Read-Summary
}

# The arguments that make a PowerShell run Pester. Host.Tests.ps1 holds the run to the build and the version that are given here.
function Get-PesterArgument([string] $Build, [string] $Version, [string] $Manifest = (Join-Path $root 'Insolation.psd1')) {
    $env:INSOLATION_BUILD, $env:INSOLATION_POWERSHELL = $Build, $Version
    # Another version of PowerShell must not find this one's built-in modules.
    if ($Version -ne "$($PSVersionTable.PSVersion)") { $env:PSModulePath = $null }
    $pester = Find-PackageFile 'pester/6.2.0/tools/Pester.psd1' | Select-Object -First 1
    '-File', "$PSScriptRoot/Pester.ps1", '-Pester', $pester, '-Manifest', $Manifest, '-Summary', $summary
    if ($Filter) { '-Filter', $Filter }
}

function Invoke-PesterRun([string[]] $Shell, [string[]] $ArgumentList) {
    $program, $arguments = $Shell + $ArgumentList
    & $program @arguments | Out-Host
    Read-Summary
}

# Lays out the module with only the netstandard2.0 build, which PowerShell 7 would not pick, and returns its manifest.
function Copy-StandardModule {
    $module = (New-Item (Join-Path $Results 'Insolation') -ItemType Directory).FullName
    Copy-Item -LiteralPath "$root/bin", "$root/en-US" -Destination $module -Recurse
    Remove-Item -LiteralPath "$module/bin/net8.0" -Recurse
    $manifest = Join-Path $module 'Insolation.psd1'
    (Get-Content -LiteralPath "$root/Insolation.psd1" -Raw).Replace('bin/net8.0/', 'bin/netstandard2.0/') | Set-Content -LiteralPath $manifest
    $manifest
}

function Invoke-Run {
    $thisVersion = "$($PSVersionTable.PSVersion)"
    switch ($Name) {
        'Lint' {
            & "$PSScriptRoot/Lint.ps1" | Out-Host
            @{ Passed = 1; Failures = @() }
        }
        'Core' { Invoke-XUnit }
        'Arm64' { Invoke-XUnitOnArm }
        'net8.0' { Invoke-PesterRun (Get-PowerShellCommand) ((Get-PesterArgument net8.0 $thisVersion) + '-ExcludeTag', 'Packaging') }
        'Packaging' { Invoke-PesterRun (Get-PowerShellCommand) ((Get-PesterArgument net8.0 $thisVersion) + '-Tag', 'Packaging') }
        'netstandard2.0' {
            $arguments = Get-PesterArgument netstandard2.0 $thisVersion (Copy-StandardModule)
            Invoke-PesterRun (Get-PowerShellCommand) ($arguments + '-Tag', 'Hosts,Build')
        }
        '7.4' { Invoke-PesterRun (@(Build-TestHost PowerShell74) + $quiet) ((Get-PesterArgument net8.0 '7.4') + '-Tag', 'Hosts,Engine') }
        '5.1' {
            $shell = @('powershell.exe', '-ExecutionPolicy', 'Bypass') + $quiet
            Invoke-PesterRun $shell ((Get-PesterArgument netstandard2.0 '5.1') + '-Tag', 'Hosts,Engine,Build,System')
        }
        'Wine' {
            $shell = @(Build-TestHost PowerShellForWindows) + $quiet + '-ExecutionPolicy', 'Bypass'
            $arguments = $shell + (Get-PesterArgument net8.0 '7.6') + '-Tag', 'Hosts,System'
            Invoke-UnderWine $arguments -Transcript "$Results/Wine.terminal" | Out-Host
            Read-Summary
        }
    }
}

"== $Name"
$clock = [Diagnostics.Stopwatch]::StartNew()
try {
    $missing = switch ($Name) { 'Wine' { Get-MissingForWine } 'Arm64' { Get-MissingForArm } }
    if ($missing -and $env:INSOLATION_ALL_RUNS) { throw "INSOLATION_ALL_RUNS is set, and $missing" }
    $outcome = if ($missing) { @{ Passed = 0; Failures = @(); NotRun = $missing } } else { Invoke-Run }

    # A filter may match the tests of one run only. Test.ps1 fails if it matches none at all.
    if (-not ($missing -or $Filter -or $outcome.Passed -or $outcome.Failures)) { throw 'It executed no test.' }
}
catch {
    $outcome = @{ Passed = 0; Failures = @("$_") }
}
$outcome.Seconds = [int] $clock.Elapsed.TotalSeconds
$outcome | ConvertTo-Json | Set-Content -LiteralPath (Join-Path $Results "$Name.json")
