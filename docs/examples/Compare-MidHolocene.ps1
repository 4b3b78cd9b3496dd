<#
.SYNOPSIS
How did the insolation of 6,000 years ago differ from today's?

.DESCRIPTION
Gives then minus now in W/m2, at the equinoxes, at the solstices and in the annual mean. The axis was tilted more, and
perihelion came in September, so northern summers were sunnier and both poles gained over the year.

Both orbits come from one solution, and seasons are matched by solar longitude: a calendar day would slide against them.
Import the Insolation module first.
#>
param(
    [double] $Kyear = -6
)

$orbits = Get-Orbit -Kyear $Kyear, 0
$seasons = [ordered] @{ March = 0; June = 90; September = 180; December = 270 }

foreach ($latitude in 90, 65, 45, 20, 0, -20, -45, -65, -90) {
    $row = [ordered] @{ Latitude = $latitude }
    foreach ($season in $seasons.Keys) {
        $then, $now = $orbits | Get-DailyInsolation -Latitude $latitude -SolarLongitude $seasons[$season]
        $row[$season] = $then.Insolation - $now.Insolation
    }
    $then, $now = $orbits | Get-MeanInsolation -Latitude $latitude
    $row.Annual = $then.Insolation - $now.Insolation
    [pscustomobject] $row
}
