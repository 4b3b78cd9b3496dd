<#
.SYNOPSIS
Compares each clear-sky model with a cloudless day of NOAA SURFRAD measurements. Import the Insolation module first.

.DESCRIPTION
The models get the station's place and altitude and each minute's measured pressure and temperature, and are otherwise at
their defaults. The minutes that count are those with the Sun up and no flag on the values used.

.PARAMETER Path
A SURFRAD daily file of one-minute means, such as slv16001.dat.
#>
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Path)

$ErrorActionPreference = 'Stop'
$lines = Get-Content -LiteralPath $Path
if ($lines.Count -lt 3 -or $lines[1] -notmatch '^\s*([\d.]+)\s+-?([\d.]+)\s+(\d+) m') {
    throw "'$Path' is not a SURFRAD daily file: its second line should give the latitude, longitude and altitude."
}

# Every station is west of Greenwich, whichever sign the header has.
$station = @{ Latitude = [double] $Matches[1]; Longitude = - [double] $Matches[2]; Altitude = [double] $Matches[3] }

$minutes = @(foreach ($line in $lines | Select-Object -Skip 2) {
        $column = [double[]] (-split $line)
        if ($column.Count -lt 48 -or $column[7] -ge 90 -or ($column[9, 13, 15, 39, 47] -ne 0).Count) { continue }
        [pscustomobject] @{
            # The file gives the end of each minute.
            Time         = [datetime]::new($column[0], $column[2], $column[3], $column[4], $column[5], 0, [DateTimeKind]::Utc).AddSeconds(-30)
            Temperature  = $column[38]
            Pressure     = $column[46]
            Global       = $column[8]
            DirectNormal = $column[12]
            Diffuse      = $column[14]
        }
    })
if (-not $minutes) { throw "'$Path' has no unflagged minute of daylight." }

function Measure-Deviation([object[]] $Rows, [string] $Property) {
    100 * (($Rows | Measure-Object $Property -Sum).Sum / ($minutes | Measure-Object $Property -Sum).Sum - 1)
}

foreach ($sky in @{ Model = 'Ineichen'; LinkeTurbidity = 2 }, @{ Model = 'Ineichen'; LinkeTurbidity = 3 }, @{ Model = 'Bird' }, @{ Model = 'Bonan' }) {
    $rows = @($minutes | Get-ClearSkyInsolation @station @sky)
    $squares = for ($i = 0; $i -lt $rows.Count; $i++) { [Math]::Pow($rows[$i].Global - $minutes[$i].Global, 2) }
    [pscustomobject] @{
        Model          = $sky.Model
        LinkeTurbidity = $sky['LinkeTurbidity']
        Minutes        = $rows.Count
        Energy         = ($rows | Measure-Object Global -Sum).Sum / 60000
        MeasuredEnergy = ($minutes | Measure-Object Global -Sum).Sum / 60000
        GlobalPercent  = Measure-Deviation $rows Global
        GlobalRms      = [Math]::Sqrt(($squares | Measure-Object -Average).Average)
        DirectPercent  = Measure-Deviation $rows DirectNormal
        DiffusePercent = Measure-Deviation $rows Diffuse
    }
}
