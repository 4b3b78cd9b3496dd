# Adds what is new in the built module to the contract. It removes nothing: taking a line out breaks users' scripts, and is done by hand.
param([string] $Path = "$PSScriptRoot/../tests/Module/Contract.txt")

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../Insolation.psd1"
. "$PSScriptRoot/ContractEntry.ps1"

$contract = [Collections.Generic.SortedSet[string]]::new([string[]] @(Get-Content -LiteralPath $Path), [StringComparer]::Ordinal)
$added = @(Get-ContractEntry | Where-Object { $contract.Add($_) })
($contract -join "`n") + "`n" | Set-Content -LiteralPath $Path -NoNewline
$added
"Added $($added.Count) entries; the contract has $($contract.Count)."
