# Lints, then runs xUnit on the core and Pester on each build and host. The last line counts them together.
param(
    [string] $Filter = '',

    # The two builds in this PowerShell, the net8.0 build in PowerShell 7.4, and the other in Windows PowerShell 5.1.
    [ValidateSet('Lint', 'Core', 'net8.0', 'netstandard2.0', '7.4', '5.1')]
    [string[]] $Run = $(if ($Filter) { 'Core', 'net8.0' } else { 'Lint', 'Core', 'net8.0', 'netstandard2.0', '7.4' })
)

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. "$PSScriptRoot/PowerShellCommand.ps1"
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'

$results = Join-Path $root 'out/test-results'
if (Test-Path $results) { Remove-Item $results -Recurse }
$null = New-Item $results -ItemType Directory
$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
$coreTests = Join-Path $root 'tests/Insolation.Core.Tests/Insolation.Core.Tests.csproj'

function Invoke-XUnit {
    dotnet test $coreTests --configuration Release --no-build --results-directory $results --logger 'trx;LogFileName=core.trx' @(if ($Filter) { '--filter', $Filter })
    $crashed = $LASTEXITCODE -ne 0
    $counters = ([xml] (Get-Content "$results/core.trx" -Raw)).TestRun.ResultSummary.Counters
    $total.Passed += [int] $counters.passed
    $total.Failed += [Math]::Max([int] $counters.executed - [int] $counters.passed, [int] $crashed)
    $total.Skipped += [int] $counters.total - [int] $counters.executed
}

# Host.Tests.ps1 holds each run to the build and version given here. Tests tagged Once depend on neither, and only the net8.0 run has them.
function Invoke-PesterRun([string] $Name, [string] $Build, [string] $Version, [string[]] $Shell, [string] $Manifest = (Join-Path $root 'Insolation.psd1')) {
    "Pester: the $Build build in PowerShell $Version"
    $pester = Join-Path (dotnet msbuild $coreTests -getProperty:NuGetPackageRoot) 'pester/6.2.0/tools/Pester.psd1'
    $summary = Join-Path $results "$Name.json"
    $program, $arguments = $Shell
    $modulePath = $env:PSModulePath
    try {
        $env:INSOLATION_BUILD, $env:INSOLATION_POWERSHELL = $Build, $Version
        # Another version of PowerShell must not find this one's built-in modules.
        if ($Version -ne $thisVersion) { $env:PSModulePath = $null }
        & $program @arguments -File "$PSScriptRoot/Pester.ps1" -Pester $pester -Manifest $Manifest -Summary $summary -Filter "*$Filter*" @(if ($Name -ne 'net8.0') { '-ExcludeTag', 'Once' })
    }
    finally {
        $env:PSModulePath = $modulePath
        $env:INSOLATION_BUILD = $env:INSOLATION_POWERSHELL = $null
    }
    if (-not (Test-Path $summary)) { throw "PowerShell exited with $LASTEXITCODE before the tests were done." }
    $counts = Get-Content $summary -Raw | ConvertFrom-Json
    foreach ($kind in 'Passed', 'Failed', 'Skipped') { $total[$kind] += $counts.$kind }
}

# Lays out the module with only the netstandard2.0 build, which PowerShell 7 would not pick, and returns its manifest.
function Copy-StandardModule {
    $module = Join-Path $results 'Insolation'
    $null = New-Item $module -ItemType Directory
    Copy-Item -LiteralPath "$root/bin", "$root/en-US" -Destination $module -Recurse
    Remove-Item -LiteralPath "$module/bin/net8.0" -Recurse
    $manifest = Join-Path $module 'Insolation.psd1'
    (Get-Content -LiteralPath "$root/Insolation.psd1" -Raw).Replace('bin/net8.0/', 'bin/netstandard2.0/') | Set-Content -LiteralPath $manifest
    $manifest
}

# Builds PowerShell 7.4, and returns its program.
function Build-PowerShell74 {
    $project = Join-Path $root 'tests/Insolation.PowerShell74/Insolation.PowerShell74.csproj'
    dotnet build $project --configuration Release --verbosity quiet --tl:off -consoleLoggerParameters:NoSummary | Out-Host
    if ($LASTEXITCODE) { throw 'The host for PowerShell 7.4 did not build.' }
    dotnet msbuild $project -property:Configuration=Release -getProperty:RunCommand
}

$thisVersion = "$($PSVersionTable.PSVersion)"
$quiet = '-NoLogo', '-NoProfile'
foreach ($name in $Run) {
    try {
        switch ($name) {
            'Lint' { & "$PSScriptRoot/Lint.ps1" }
            'Core' { Invoke-XUnit }
            'net8.0' { Invoke-PesterRun $name -Build net8.0 -Version $thisVersion -Shell (Get-PowerShellCommand) }
            'netstandard2.0' { Invoke-PesterRun $name -Build netstandard2.0 -Version $thisVersion -Shell (Get-PowerShellCommand) -Manifest (Copy-StandardModule) }
            '7.4' { Invoke-PesterRun $name -Build net8.0 -Version '7.4' -Shell (@(Build-PowerShell74) + $quiet) }
            '5.1' { Invoke-PesterRun $name -Build netstandard2.0 -Version '5.1' -Shell (@('powershell.exe') + $quiet + '-ExecutionPolicy', 'Bypass') }
        }
    }
    catch {
        Write-Warning "${name}: $_"
        $total.Failed++
    }
}

"$($total.Passed) passed, $($total.Failed) failed" + $(if ($total.Skipped) { ", $($total.Skipped) skipped" })
exit [int] ($total.Failed -gt 0 -or $total.Passed -eq 0)
