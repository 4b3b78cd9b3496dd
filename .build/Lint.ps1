# Checks the format and the width of all C#, and all scripts. The build has already run the analyzers and the nullable checks.
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$widestLine = 140

# As a folder, since loading the solution would run every analyzer a second time.
$format = 'format', 'whitespace', $root, '--folder', '--exclude', 'out'
dotnet @format --verify-no-changes
if ($LASTEXITCODE) { throw "The C# is not formatted. Run: dotnet $format" }

$longLines = Get-ChildItem "$root/src", "$root/tests", $PSScriptRoot -Filter *.cs -Recurse | Select-String "^.{$widestLine}."
if ($longLines) {
    $longLines | ForEach-Object { "$([IO.Path]::GetRelativePath($root, $_.Path)):$($_.LineNumber): $($_.Line.Length) columns" }
    throw "$($longLines.Count) lines of C# are over $widestLine columns."
}

$hasAnalyzer = [bool] (Get-Module -ListAvailable PSScriptAnalyzer)
if (-not $hasAnalyzer) {
    Write-Warning 'PSScriptAnalyzer is not installed, so the scripts were only checked for syntax.'
}

$scripts = Get-ChildItem $root -Force | Where-Object Name -NotIn 'out', 'bin', '.git' |
    Get-ChildItem -Recurse -File -Force | Where-Object Extension -In '.ps1', '.psd1', '.psm1'
$findings = foreach ($script in $scripts) {
    $faults = $null
    $null = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $faults)
    $faults | ForEach-Object { "$($script.Name):$($_.Extent.StartLineNumber): $($_.Message)" }
    if ($hasAnalyzer) {
        # The analyzer cannot see that Pester carries a variable from one block into the next.
        Invoke-ScriptAnalyzer -Path $script.FullName -Settings "$PSScriptRoot/ScriptAnalyzer.psd1" |
            Where-Object { $_.RuleName -ne 'PSUseDeclaredVarsMoreThanAssignments' -or $script.Name -notlike '*.Tests.ps1' } |
            ForEach-Object { "$($script.Name):$($_.Line): $($_.RuleName): $($_.Message)" }
    }
}
if ($findings) {
    $findings
    throw 'The scripts have faults.'
}
"Lint passed: C# and $($scripts.Count) scripts."
