<#
.SYNOPSIS
How much sunlight arrives above the atmosphere at 42.65 N today, and in the mean of a year?

.DESCRIPTION
Both are means over day and night, in W/m2. Import the Insolation module first.
#>
param(
    [double] $Latitude = 42.65,
    [datetime] $Date = (Get-Date)
)

$day = Get-DailyInsolation -Latitude $Latitude -Date $Date
$year = Get-MeanInsolation -Latitude $Latitude

[pscustomobject] @{
    Latitude   = $Latitude
    Date       = $day.Date
    Today      = $day.Insolation
    AnnualMean = $year.Insolation
}
