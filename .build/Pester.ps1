# Runs the Pester suite in this process against one copy of the module, and writes the counts as JSON. It also runs on 5.1.
param(
    [Parameter(Mandatory)] [string] $Pester,
    [Parameter(Mandatory)] [string] $Manifest,
    [Parameter(Mandatory)] [string] $Summary,
    [string] $Filter = '*',
    [string[]] $ExcludeTag = @()
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Pester
$env:INSOLATION_MANIFEST = $Manifest

$files = @(Get-ChildItem "$PSScriptRoot/../tests/Module" -Filter '*.Tests.ps1' | Where-Object Name -Like $Filter)
$counts = @{ Passed = 0; Failed = 0; Skipped = 0 }
if ($files) {
    $result = Invoke-Pester -Configuration @{
        Run    = @{ Path = $files.FullName; PassThru = $true }
        Filter = @{ ExcludeTag = $ExcludeTag }
        Output = @{ Verbosity = 'Normal' }
    }
    $counts = @{
        Passed  = $result.PassedCount
        Failed  = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
        Skipped = $result.SkippedCount
    }
}
$counts | ConvertTo-Json | Set-Content -LiteralPath $Summary
