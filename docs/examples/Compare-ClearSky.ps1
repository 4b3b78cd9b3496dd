<#
.SYNOPSIS
Compares clear skies with the clear rows of a weather file. Import the Insolation module first.

.DESCRIPTION
A row is clear when the Sun is over 10 degrees high and no more than a fifth of the light is diffuse, so no model has a say in which
rows count. Each result is the RMS error of the global irradiance, in percent of its measured mean.

.EXAMPLE
Import-SolarWeather site.epw | ./Compare-ClearSky.ps1
#>
[CmdletBinding()]
param([Parameter(Mandatory, ValueFromPipeline)] [psobject] $Weather)

begin {
    $ErrorActionPreference = 'Stop'
    $sunny = [Collections.Generic.List[psobject]]::new()
}
process {
    if ($Weather.GHI -gt 0 -and $null -ne $Weather.DHI -and $Weather.DHI -le $Weather.GHI / 5) { $sunny.Add($Weather) }
}
end {
    $positions = @($sunny | Get-SolarPosition)
    $clear = @(for ($i = 0; $i -lt $sunny.Count; $i++) { if ($positions[$i].Elevation -gt 10) { $sunny[$i] } })
    if (-not $clear) { throw 'No row is clear. The rows need both GHI and DHI.' }

    function Measure-Error([object[]] $Modelled) {
        $squares = for ($i = 0; $i -lt $clear.Count; $i++) { [Math]::Pow($Modelled[$i].Global - $clear[$i].GHI, 2) }
        100 * [Math]::Sqrt(($squares | Measure-Object -Average).Average) / ($clear | Measure-Object GHI -Average).Average
    }

    $withoutAir = $clear | Select-Object * -ExcludeProperty Aod, Aod380, Aod500, PrecipitableWater, Ozone
    [pscustomobject] @{
        Name        = $clear[0].Name
        Rows        = $clear.Count
        Turbidity3  = Measure-Error ($clear | Get-ClearSkyInsolation)
        Climate     = Measure-Error ($clear | Get-ClearSkyInsolation -LinkeTurbidity Climate)
        Bird        = Measure-Error ($withoutAir | Get-ClearSkyInsolation -Model Bird)
        BirdWithAir = Measure-Error ($clear | Get-ClearSkyInsolation -Model Bird)
    }
}
