#Requires -Modules Insolation
<#
.SYNOPSIS
Runs one script block by day and another by night: once now, then at every sunrise and sunset.
.EXAMPLE
./Switch-AtSunriseAndSunset.ps1 52.52 13.40 -Day { 'lights off' } -Night { 'lights on' } -Offset 15m
#>
param(
    [Parameter(Mandatory)] [string] $Latitude,
    [Parameter(Mandatory)] [string] $Longitude,
    [Parameter(Mandatory)] [scriptblock] $Day,
    [Parameter(Mandatory)] [scriptblock] $Night,
    [string] $Offset = '0s'
)

$ErrorActionPreference = 'Stop'
$site = @{ Latitude = $Latitude; Longitude = $Longitude; Offset = $Offset }
$state = $null

while ($true) {
    # The latest event gives the state, so it is right at the start, and after a sleep or a slow switch has let events pass.
    $latest = (Get-SunEvent @site -Previous).Event
    if ($latest -eq $state) { $null = Wait-SunEvent @site }
    elseif ($latest -eq 'Sunrise') { & $Day }
    else { & $Night }
    $state = $latest
}
