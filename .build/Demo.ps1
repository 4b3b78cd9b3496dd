# Prints today's sunshine for a few real places.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../Insolation.psd1"

$places = 'Reykjavik', 'Berlin', 'Denver', 'Singapore', 'Sydney'

'The Sun now'
Get-SolarPosition $places | Out-String -Width 80

"Today's sunrise and sunset"
Get-SolarDay $places | Out-String -Width 80

"Today's sunshine on the ground, under a clear sky"
Get-ClearSkyInsolation $places -Daily | Out-String -Width 80

"Today's sunshine above the atmosphere"
Get-DailyInsolation $places | Out-String -Width 80
