#Requires -Modules Insolation
<#
.SYNOPSIS
Lists the readings of a PV system that show no output although the Sun is well up.
.DESCRIPTION
The log is a CSV file with the columns Time and Watts. An empty reading counts as idle; one that is not a number is an error.
.EXAMPLE
if (./Find-IdlePvReading.ps1 inverter.csv 48.14 11.58 Europe/Berlin) { Write-Warning 'The PV system was idle in daylight.' }
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Latitude,
    [Parameter(Mandatory)] [string] $Longitude,
    [string] $TimeZone = 'Local',

    # Below this elevation of the Sun, in degrees, a sound system may be shaded or still starting.
    [double] $Elevation = 10,
    [double] $IdleWatts = 5
)

$ErrorActionPreference = 'Stop'
$site = @{ Latitude = $Latitude; Longitude = $Longitude; TimeZone = $TimeZone; Elevation = $Elevation }

foreach ($reading in Import-Csv -LiteralPath $Path) {
    if (-not $reading.PSObject.Properties['Watts']) { throw "$Path has no column named Watts." }

    # A cast would read 4,5 as 45.
    $watts = if ($reading.Watts) { [double]::Parse($reading.Watts, 'Float', [cultureinfo]::InvariantCulture) } else { 0 }
    if ($watts -le $IdleWatts -and (Test-Daylight @site -Time $reading.Time)) { $reading }
}
