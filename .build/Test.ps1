# Makes the test runs, two at a time, and prints each one's output when it ends. The last line counts them together.
param(
    [string] $Filter = '',

    # TestRun.ps1 says what each is. The longest come first, so that the last two end together.
    [ValidateSet('Lint', 'Core', 'net8.0', 'Packaging', 'netstandard2.0', '7.4', 'Wine', 'Arm64', '5.1')]
    [string[]] $Run = $(
        if ($Filter) { 'Core', 'net8.0', 'Packaging' }
        else { 'net8.0', 'Packaging', 'Wine', 'Core', '7.4', 'netstandard2.0', 'Arm64', 'Lint' }
    ),

    [ValidateRange(1, 8)]
    [int] $AtOnce = [Math]::Min([Environment]::ProcessorCount, 2)
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/PowerShellCommand.ps1"
. "$PSScriptRoot/QuickStart.ps1"
. "$PSScriptRoot/TestTools.ps1"
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'

$results = Join-Path (Split-Path $PSScriptRoot) 'out/test-results'
if (Test-Path $results) { Remove-Item $results -Recurse }
$null = New-Item $results -ItemType Directory

$program, $arguments = Get-TestShellCommand
$arguments += @('-File', "$PSScriptRoot/TestRun.ps1", '-Results', $results) + @(if ($Filter) { '-Filter', $Filter })
Use-QuickStart {
    if ($Run.Count -eq 1 -or $AtOnce -eq 1) {
        foreach ($name in $Run) { & $program @arguments -Name $name }
    }
    else {
        "Running $($Run -join ', '). Each writes to a log in $results as it goes."
        $Run | ForEach-Object -ThrottleLimit $AtOnce -Parallel {
            $log = Join-Path $using:results "$_.log"
            & $using:program @using:arguments -Name $_ 2>&1 | ForEach-Object ToString | Out-File -LiteralPath $log
            Get-Content -LiteralPath $log -Raw
        }
    }
}

$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
''
foreach ($name in $Run) {
    $file = Join-Path $results "$name.json"
    $outcome = if (Test-Path $file) { Get-Content $file -Raw | ConvertFrom-Json } else { @{ Passed = 0; Failures = @('It did not end.') } }
    $counts = "$($outcome.Passed) passed, $($outcome.Failures.Count) failed, $([int] $outcome.Skipped) skipped, in $($outcome.Seconds) s"
    '{0,-15} {1}' -f $name, $(if ($outcome.NotRun) { "skipped: $($outcome.NotRun)" } else { $counts })
    $outcome.Failures | ForEach-Object { '    ' + ($_ -replace '\s+', ' ' -replace '^(.{400}).+', '$1...') }

    $total.Passed += $outcome.Passed
    $total.Failed += $outcome.Failures.Count
    $total.Skipped += $outcome.Skipped
}

"$($total.Passed) passed, $($total.Failed) failed" + $(if ($total.Skipped) { ", $($total.Skipped) skipped" })
exit [int] ($total.Failed -gt 0 -or $total.Passed -eq 0)
