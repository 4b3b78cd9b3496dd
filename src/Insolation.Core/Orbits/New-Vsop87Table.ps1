<#
.SYNOPSIS
Writes Vsop87.Terms.cs: the terms of VSOP87D for Earth that matter at 0.1 arcseconds.

.DESCRIPTION
A term is kept when its amplitude times 0.1^power exceeds the cut, which is its size a century from J2000.
A cut of 1e-8 also gives 0.1 arcseconds, but misses sunrise at the poles by more than a second.

.PARAMETER Path
The published series (Bretagnon and Francou 1988), as data/vsop87Dearth.js of the npm package astronomia lists it.
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    [double] $Cut = 5e-9
)

$tables = [ordered] @{}
switch -Regex -File $Path {
    '^\s*([LBR]):' { $variable = @{ L = 'Longitude'; B = 'Latitude'; R = 'Radius' }[$Matches[1]]; $tables[$variable] = [ordered] @{} }
    '^\s*"(\d)":' { $power = $Matches[1] }
    '^\s*\[(([^,]+),[^\]]+)\]' {
        if ([Math]::Abs([double] $Matches[2]) * [Math]::Pow(0.1, [int] $power) -gt $Cut) {
            $tables[$variable][$power] += @($Matches[1])
        }
    }
}

$count = @($tables.Values.Values | ForEach-Object { $_ }).Count
$lines = @(
    "// Written by New-Vsop87Table.ps1: the $count terms of VSOP87D for Earth (Bretagnon and Francou 1988)"
    "// whose amplitude times 0.1^power exceeds $Cut. One array for each power of time; amplitude, phase, frequency."
    'namespace Insolation.Orbits;', '', 'internal static partial class Vsop87', '{'
    foreach ($name in $tables.Keys) {
        "    private static double[][] $($name)Terms =>", '    ['
        foreach ($terms in $tables[$name].Values) {
            '        ['
            for ($i = 0; $i -lt $terms.Count; $i += 2) { '            ' + ($terms[$i..($i + 1)] -join ', ') + ',' }
            '        ],'
        }
        '    ];'
        if ($name -ne 'Radius') { '' }
    }
    '}'
)
Set-Content -LiteralPath "$PSScriptRoot/Vsop87.Terms.cs" -Value $lines
