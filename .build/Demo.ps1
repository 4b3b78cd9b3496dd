# Prints today's sunshine for a few real places.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../Insolation.psd1"

$places = @'
Name,Latitude,Longitude,TimeZone
Longyearbyen,78.2232,15.6267,Arctic/Longyearbyen
Berlin,52.52,13.405,Europe/Berlin
Denver,39.7392,-104.9903,America/Denver
Singapore,1.2833,103.85,Asia/Singapore
Sydney,-33.8667,151.2167,Australia/Sydney
'@ | ConvertFrom-Csv

'The Sun now'
$places | Get-SolarPosition | Out-String -Width 100

"Today's sunrise and sunset"
$places | Get-SolarDay | Out-String -Width 100

"Today's sunshine on the ground, under a clear sky"
$places | Get-ClearSkyInsolation -Daily | Out-String -Width 100

"Today's sunshine above the atmosphere"
$places | Get-DailyInsolation | Out-String -Width 100
