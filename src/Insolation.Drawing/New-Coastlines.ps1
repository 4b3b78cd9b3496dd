<#
.SYNOPSIS
Writes Coastlines.txt: one coast on each line, as longitude,latitude in tenths of a degree.

.PARAMETER Path
land-110m.json from the npm package world-atlas 2.0.2, which holds Natural Earth's 1:110m land as TopoJSON.

.PARAMETER Spacing
A point is left out where it is nearer than this many degrees to the one before.
#>
param([Parameter(Mandatory)] [string] $Path, [double] $Spacing = 1.2)

$ErrorActionPreference = 'Stop'
$topology = Get-Content -LiteralPath $Path -Raw | ConvertFrom-Json
$scale, $origin = $topology.transform.scale, $topology.transform.translate

$coasts = foreach ($arc in $topology.arcs) {
    $x = $y = 0
    $kept = @()
    for ($i = 0; $i -lt $arc.Count; $i++) {
        $x += $arc[$i][0]
        $y += $arc[$i][1]
        $east, $north = ($x * $scale[0] + $origin[0]), ($y * $scale[1] + $origin[1])

        # A coast that crosses the date line goes on as a new line from the other side.
        if ($kept -and [Math]::Abs($east - $lastEast) -gt 180) {
            , $kept
            $kept = @()
        }
        $far = -not $kept -or [Math]::Pow($east - $lastEast, 2) + [Math]::Pow($north - $lastNorth, 2) -ge $Spacing * $Spacing
        if ($far -or $i -eq $arc.Count - 1 -or [Math]::Abs($east) -gt 179.9) {
            $kept += "$([int] ($east * 10)),$([int] ($north * 10))"
            $lastEast, $lastNorth = $east, $north
        }
    }
    , $kept
}
$lines = $coasts | Where-Object Count -GT 3 | ForEach-Object { $_ -join ' ' }
[IO.File]::WriteAllText("$PSScriptRoot/Coastlines.txt", ($lines -join "`n") + "`n")
