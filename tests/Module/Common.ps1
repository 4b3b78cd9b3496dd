# Dot-sourced by every test file: imports the built module, and defines what the tests share.
# INSOLATION_MANIFEST picks another copy of the module, such as one on the netstandard2.0 build.

$script:Root = Convert-Path "$PSScriptRoot/../.."
$script:Manifest = if ($env:INSOLATION_MANIFEST) { $env:INSOLATION_MANIFEST } else { Join-Path $Root 'Insolation.psd1' }
$script:Fixtures = Join-Path $Root 'tests/fixtures'
$script:OnWindows = [IO.Path]::DirectorySeparatorChar -eq '\'

# Other people's files, which lie beside the checkout. A test that reads them takes -Skip:$SkipPublished. CI may not skip it.
$script:PublishedData = Join-Path $Root '../shared/data'
$script:SkipPublished = -not $env:INSOLATION_ALL_RUNS -and -not (Test-Path -LiteralPath $PublishedData)

# Whether to run the tests that need some program. In CI they run, and fail without it.
function Test-Tool([string] $Name) { $env:INSOLATION_ALL_RUNS -or (Get-Command $Name -CommandType Application -ErrorAction Ignore) }

function Test-Xarray {
    $probe = "from importlib.util import find_spec as has; print(bool(has('xarray') and has('netCDF4')))"
    $env:INSOLATION_ALL_RUNS -or (-not $OnWindows -and (Test-Path /usr/bin/python3) -and (/usr/bin/python3 -c $probe) -eq 'True')
}

Import-Module $Manifest -ErrorAction Stop
. "$Root/.build/PowerShellCommand.ps1"

function Import-Fixture([string] $Name) {
    Import-Csv -LiteralPath (Join-Path $Fixtures $Name) -Encoding UTF8
}

# The largest difference between two lists of numbers, which must be equally long. A null or a NaN is infinitely far off.
function Measure-Gap([object[]] $Actual, [object[]] $Expected, [switch] $Circular) {
    if ($Actual.Count -eq 0 -or $Actual.Count -ne $Expected.Count) { throw "Got $($Actual.Count) values for $($Expected.Count) expected." }
    if ($Actual -contains $null -or $Expected -contains $null) { return [double]::PositiveInfinity }

    # The loop has only operators, since PowerShell takes many times longer to call a method.
    $got, $wanted, $largest = [double[]] $Actual, [double[]] $Expected, 0.0
    for ($i = 0; $i -lt $got.Length; $i++) {
        $gap = $got[$i] - $wanted[$i]
        if ($gap -lt 0) { $gap = -$gap }
        if ($Circular) { $gap %= 360; if ($gap -gt 180) { $gap = 360 - $gap } }
        if ($gap -ne $gap) { return [double]::PositiveInfinity }
        if ($gap -gt $largest) { $largest = $gap }
    }
    $largest
}

# Runs a script block, and returns its rows, errors and warnings, with the errors' ids less the cmdlet's name.
function Invoke-Captured([scriptblock] $Script) {
    $ErrorActionPreference = 'Continue'
    $all = @(& { try { & $Script } catch { $_ } } 2>&1 3>&1)
    $errors = @($all | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    [pscustomobject] @{
        Rows     = @($all | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.WarningRecord] })
        Errors   = $errors
        ErrorIds = @($errors | ForEach-Object { $_.FullyQualifiedErrorId -replace ',.*' })
        Warnings = @($all | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
    }
}

# Seconds by which a test puts an event ahead of the clock. A busy machine can let it pass before the wait begins, and then takes the next.
$script:LeadTimes = 0.5, 2, 8, 60

# Waits for the last event of a kind, with an -Offset that puts it just ahead. It returns the row, that offset and the time that was due.
function Wait-NearEvent([hashtable] $Given) {
    $last = (Get-SunEvent @Given -Previous).Time
    foreach ($seconds in $LeadTimes) {
        $offset = [datetimeoffset]::Now.AddSeconds($seconds) - $last
        $result = Invoke-Captured { Wait-SunEvent @Given -Offset $offset -Timeout "$(2 * $seconds)s" }
        if ("$($result.ErrorIds)" -ne 'WaitTimedOut') { break }
    }
    if ($result.Errors) { throw $result.Errors[0] }
    [pscustomobject] @{ Row = $result.Rows | Write-Output; Offset = $offset; Due = $last + $offset }
}

function Use-Culture([cultureinfo] $Culture, [scriptblock] $Script) {
    $before = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Culture
    try { & $Script } finally { [cultureinfo]::CurrentCulture = $before }
}

# Runs a command in a new PowerShell, with some environment variables set, and returns its output lines.
function Invoke-NewShell([string] $Command, [hashtable] $Environment = @{}) {
    $before = @{}
    foreach ($name in $Environment.Keys) {
        $before[$name] = [Environment]::GetEnvironmentVariable($name)
        Set-Item "env:$name" $Environment[$name]
    }
    try {
        $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes("`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; $Command"))
        $program, $arguments = Get-PowerShellCommand
        & $program @arguments -OutputFormat Text -EncodedCommand $encoded
        if ($LASTEXITCODE) { throw "The new PowerShell exited with $LASTEXITCODE." }
    }
    finally {
        foreach ($name in $before.Keys) { Set-Item "env:$name" $before[$name] }
    }
}

# Starts a command in a new PowerShell, and returns the process without waiting for it.
function Start-NewShell {
    [Diagnostics.CodeAnalysis.SuppressMessage('PSUseShouldProcessForStateChangingFunctions', '', Justification = 'A helper of tests.')]
    param([string] $Command)

    $program, $arguments = Get-PowerShellCommand
    $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes("`$ErrorActionPreference = 'Stop'; $Command"))
    Start-Process $program (@($arguments -replace '^.* .*$', '"$0"') + '-EncodedCommand', $encoded) -NoNewWindow -PassThru
}

# A runspace of its own with the module imported, for work that a test will stop.
# An import joined on with AddStatement makes a batch, and disposing a stopped batch can crash PowerShell.
function Open-ModuleShell {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($Manifest).Invoke()
    $shell.Commands.Clear()
    $shell
}
