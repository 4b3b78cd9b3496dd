<#
.SYNOPSIS
Where and when is daily insolation greatest?

.DESCRIPTION
On Earth it is at the South Pole around the December solstice: the Sun is up all day, and perihelion is two weeks away.
Try -Orbit Mars, or -Orbit (Get-Orbit -Kyear -11), when perihelion came in June. Import the Insolation module first.
#>
param(
    [object] $Orbit = 'Earth'
)

# A grid holds one flat array, in which the latitude varies fastest.
$lastDay = [Math]::Ceiling((Get-MeanInsolation -Global -Orbit $Orbit).Days)
$grid = Get-DailyInsolation -Latitude '-90..90 by 0.5' -DayOfYear "1..$lastDay by 0.25" -Orbit $Orbit -AsGrid
[double[]] $values = $grid['Insolation']
$cell = [Array]::IndexOf($values, [Linq.Enumerable]::Max($values))
$latitudes = $grid['Latitude']
$day = $grid['DayOfYear'][[Math]::Floor($cell / $latitudes.Count)]

Get-DailyInsolation -Latitude $latitudes[$cell % $latitudes.Count] -DayOfYear $day -Orbit $Orbit |
    Select-Object Latitude, DayOfYear, SolarLongitude, Insolation
