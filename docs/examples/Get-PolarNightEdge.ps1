<#
.SYNOPSIS
At which latitude does polar night begin today?

.DESCRIPTION
The noon Sun stands on the horizon 90 degrees from the latitude at which it is overhead, which is its declination.
This is the textbook edge, for the Sun's centre and no air. Refraction and the Sun's width keep a rim of it in view for
50 arcminutes more, which Get-SolarDay allows for. Import the Insolation module first.
#>
param(
    [datetime] $Date = (Get-Date)
)

$sun = Get-OrbitalDistance -Date $Date
$darkPole = if ($sun.Declination -gt 0) { -90 } else { 90 }

[pscustomobject] @{
    Date        = $sun.Date
    Declination = $sun.Declination
    Latitude    = $darkPole + $sun.Declination
}
