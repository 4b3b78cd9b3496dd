# Runs the Pester suite in this process against one copy of the module, and writes the outcome as JSON. It also runs on 5.1.
param(
    [Parameter(Mandatory)] [string] $Pester,
    [Parameter(Mandatory)] [string] $Manifest,
    [Parameter(Mandatory)] [string] $Summary,
    [string] $Filter = '',

    # Parted by commas, since -File passes no arrays.
    [string] $Tag = '',
    [string[]] $ExcludeTag = @()
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Pester
$env:INSOLATION_MANIFEST = $Manifest

$files = @(Get-ChildItem "$PSScriptRoot/../tests/Module" -Filter '*.Tests.ps1' | Where-Object Name -Like "*$Filter*")

# Pester would run the discovery of every file, only to leave all its tests out.
$tags = @($Tag -split ',' -ne '')
if ($tags) { $files = @($files | Where-Object { Select-String -LiteralPath $_.FullName "-Tag [\w, ]*\b($($tags -join '|'))\b" -Quiet }) }

$outcome = @{ Passed = 0; Skipped = 0; Failures = @() }
if ($files) {
    $result = Invoke-Pester -Configuration @{
        Run    = @{ Path = $files.FullName; PassThru = $true }
        Filter = @{ Tag = $tags; ExcludeTag = $ExcludeTag }
        Output = @{ Verbosity = 'Normal' }
    }
    $failures = @(
        $result.Failed + $result.FailedBlocks | ForEach-Object { "$($_.ExpandedPath): $($_.ErrorRecord)" }
        $result.FailedContainers | ForEach-Object { "$($_.Item): $($_.ErrorRecord)" }
    )
    $outcome = @{ Passed = $result.PassedCount; Skipped = $result.SkippedCount; Failures = $failures }
}
$outcome | ConvertTo-Json | Set-Content -LiteralPath $Summary -Encoding UTF8
