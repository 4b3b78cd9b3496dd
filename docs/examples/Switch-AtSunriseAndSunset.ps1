#Requires -Modules Insolation
<#
.SYNOPSIS
Runs one script block by day and another by night: once now, then at every sunrise and sunset.
.EXAMPLE
./Switch-AtSunriseAndSunset.ps1 Berlin -Day { 'lights off' } -Night { 'lights on' } -Offset 15m
#>
param(
    [Parameter(Mandatory, Position = 0, ValueFromRemainingArguments)] [string[]] $Place,
    [Parameter(Mandatory)] [scriptblock] $Day,
    [Parameter(Mandatory)] [scriptblock] $Night,
    [string] $Offset = '0s'
)

$ErrorActionPreference = 'Stop'

# The latest event gives the state, so it is right at the start, and after a sleep or a slow switch has let events pass.
for ($state = $null; ; $state = $latest) {
    $latest = (Get-SunEvent -Place $Place -Offset $Offset -Previous).Event
    if ($latest -eq $state) { $null = Wait-SunEvent -Place $Place -Offset $Offset }
    elseif ($latest -eq 'Sunrise') { & $Day }
    else { & $Night }
}
