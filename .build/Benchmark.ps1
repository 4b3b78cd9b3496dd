# Measures the cmdlets beside their floors and peers, then the kernels with BenchmarkDotNet. Run it on an idle machine.
# INSOLATION_PYTHON names the Python that has pvlib, climlab and ERFA; without them their lines are left out.
param([string] $Filter = '')

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$root = Split-Path $PSScriptRoot
$benchmarks = Join-Path $root 'out/build/bin/Insolation.Benchmarks/release/Insolation.Benchmarks.dll'
$scratch = New-Item (Join-Path $root 'out/benchmark') -ItemType Directory -Force
. "$PSScriptRoot/PowerShellCommand.ps1"
Import-Module "$root/Insolation.psd1", $benchmarks

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[int] [Math]::Floor($Values.Count / 2)] }

# For each script, the seconds of its runs. They take turns, after running until the JIT no longer takes a core for itself.
function Measure-Warm([scriptblock[]] $Scripts, [int] $Runs = 101) {
    foreach ($script in $Scripts) {
        do {
            $compiled = [Runtime.JitInfo]::GetCompiledMethodCount()
            for ($watch = [Diagnostics.Stopwatch]::StartNew(); $watch.Elapsed.TotalSeconds -lt 1.5) { & $script | Out-Null }
        } while ([Runtime.JitInfo]::GetCompiledMethodCount() - $compiled -gt 20)
    }
    $seconds = foreach ($script in $Scripts * $Runs) {
        $watch.Restart()
        & $script | Out-Null
        $watch.Elapsed.TotalSeconds
    }
    foreach ($first in 0..($Scripts.Count - 1)) { , @(for ($i = $first; $i -lt $seconds.Count; $i += $Scripts.Count) { $seconds[$i] }) }
}

function Invoke-Python([string] $Script, [string[]] $Arguments) {
    $python = $env:INSOLATION_PYTHON ?? (Get-Command python3, python -ErrorAction Ignore | Select-Object -First 1).Source
    if ($python) { & $python -B "$root/tests/Insolation.Benchmarks/$Script" @Arguments }
}

# The work is a function of peers.py, or "subject.function" for one of peers_subject.py.
function Measure-Peer([string] $Work, [int] $Runs = 11) { Invoke-Python peers.py $Work, $Runs }

function Invoke-NewShell([string] $Command) {
    $program, $arguments = Get-PowerShellCommand
    & $program @arguments -Command "`$ProgressPreference = 'SilentlyContinue'; `$ErrorActionPreference = 'Stop'; $Command"
    if ($LASTEXITCODE) { throw "A new shell failed to run: $Command" }
}

# Prints our median time and another's, each for one of so many items, then the ratios of the medians and of the best runs.
function Write-Ratio([string] $Work, [double] $Items, [double[]] $Ours, [string] $Beside, [double[]] $Theirs, [string] $Goal = '') {
    if (-not $Theirs) { return }
    $scale, $unit = if ($Items -gt 1) { (1e9 / $Items), 'ns' } else { 1e3, 'ms' }
    $median, $best = ((Get-Median $Ours) / (Get-Median $Theirs)), (($Ours | Sort-Object -Top 1) / ($Theirs | Sort-Object -Top 1))
    $ratio = if ($Goal -like 'at most*' -or $Beside -like 'floor*') { '{0:0.00} of it (best {1:0.00})' -f $median, $best }
    else { '{0:0.0} times as fast (best {1:0.0})' -f (1 / $median), (1 / $best) }
    '{0,-30} {1,8:0.00} {2}   {3,-24} {4,8:0.00} {2}   {5,-34} {6}' -f $Work, ((Get-Median $Ours) * $scale), $unit, $Beside, ((Get-Median $Theirs) * $scale), $ratio, $Goal
}

function Write-GridRatio([string] $Work, [scriptblock] $Script, [string] $Peer, [string] $PeerWork, [string] $Goal) {
    $grid = & $Script
    $cells, $arrays = $grid.CellCount, $grid.Properties.Count
    $ours = Measure-Warm $Script
    Write-Ratio -Work $Work -Items $cells -Ours $ours -Beside 'floor: allocate and fill' -Theirs (Measure-Warm { [Insolation.Benchmarks.Floors]::AllocateAndFill($arrays, $cells) })
    Write-Ratio -Work $Work -Items $cells -Ours $ours -Beside $Peer -Theirs (Measure-Peer $PeerWork) -Goal $Goal
}

foreach ($file in Get-ChildItem "$root/tests/Insolation.Benchmarks/Cases" -Filter *.ps1) {
    $cases = . $file.FullName -Root $root -Scratch $scratch
    foreach ($name in $cases.Keys -like "*$Filter*") { & $cases[$name] }
}
if ('Kernels' -like "*$Filter*") { dotnet $benchmarks --artifacts $scratch | Select-String '^\|' | ForEach-Object Line }
