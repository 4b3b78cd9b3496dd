# Measures the cmdlets beside their floors and peers, then the kernels with BenchmarkDotNet. Run it on an idle machine.
# INSOLATION_PYTHON names the Python that has the peers, and INSOLATION_SG2 a program that times SG2. Lines without them are left out.
param([string] $Filter = '')

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$root = Split-Path $PSScriptRoot
$benchmarks = Join-Path $root 'out/build/bin/Insolation.Benchmarks/release/Insolation.Benchmarks.dll'
$scratch = New-Item (Join-Path $root 'out/benchmark') -ItemType Directory -Force
. "$PSScriptRoot/PowerShellCommand.ps1"
$manifest = "$root/Insolation.psd1"
Import-Module $manifest, $benchmarks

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

# The seconds of a command in each of some new shells, which have imported the module and run the set-up.
function Measure-FirstCall([string] $Command, [string] $SetUp = '', [int] $Runs = 11) {
    1..$Runs | ForEach-Object { Invoke-NewShell "Import-Module '$manifest'; $SetUp; `$null = Measure-Command { }; (Measure-Command { $Command }).TotalSeconds" }
}

# For each script, the seconds of its runs. They take turns, after one run each that fills the disk's cache.
function Measure-Process([scriptblock[]] $Scripts, [int] $Runs) {
    $seconds = foreach ($script in $Scripts * ($Runs + 1)) { (Measure-Command $script).TotalSeconds }
    foreach ($first in 0..($Scripts.Count - 1)) { , @((1..$Runs).ForEach({ $seconds[$_ * $Scripts.Count + $first] })) }
}

# Prints the time and the peak memory of a command in a new shell, and of the same at ten times the size.
function Write-Scaling([string] $Work, [string] $Once, [string] $TenTimes) {
    $small, $large = foreach ($command in $Once, $TenTimes) {
        $runs = 1..3 | ForEach-Object {
            Invoke-NewShell "Import-Module '$manifest'; (Measure-Command { $command }).TotalSeconds; (Get-Process -Id `$PID).PeakWorkingSet64"
        }
        @{ Seconds = Get-Median $runs[0, 2, 4]; Megabytes = (Get-Median $runs[1, 3, 5]) / 1MB }
    }
    '{0,-30} {1,8:0.000} s {2,5:0} MB   ten times the size {3,8:0.000} s {4,5:0} MB   {5:0.0} times the time (at most 11), {6:0.00} times the memory (at most 1.2)' -f
        $Work, $small.Seconds, $small.Megabytes, $large.Seconds, $large.Megabytes, ($large.Seconds / $small.Seconds), ($large.Megabytes / $small.Megabytes)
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
    Write-Ratio -Work $Work -Items $cells -Ours $ours -Beside $Peer -Theirs (Measure-Peer $PeerWork -Runs 5) -Goal $Goal
    Write-Ratio -Work "$Work, first" -Items $cells -Ours (Measure-FirstCall $Script -Runs 5) -Beside 'floor: once warm' -Theirs $ours
}

foreach ($file in Get-ChildItem "$root/tests/Insolation.Benchmarks/Cases" -Filter *.ps1) {
    $cases = . $file.FullName -Root $root -Scratch $scratch
    foreach ($name in $cases.Keys -like "*$Filter*") { & $cases[$name] }
}
if ('Kernels' -like "*$Filter*") { dotnet $benchmarks --artifacts $scratch | Select-String '^\|' | ForEach-Object Line }
