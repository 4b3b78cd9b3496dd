BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $script:SkipGdal = -not (Test-Tool gdalinfo)
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/TerrainFile.ps1"

    # Level ground at 100 m, with a wall 200 m higher that starts 200 m south of the middle.
    $script:Valley = Write-TerrainFile (Join-Path $TestDrive 'valley.asc') { param($east, $north) if ($north -lt -195) { 300 } else { 100 } }
    $script:Site = @{ Latitude = 45.153477; Longitude = 9; WarningAction = 'Ignore' }
    $script:Day = @{ Date = '2026-06-21' }
}

Describe 'Get-SolarHorizon' -Tag Hosts {
    It 'finds the wall, and warns that the raster ends' {
        $result = Invoke-Captured { Get-SolarHorizon 45.153477 9 -Terrain $Valley -ObserverHeight 0 }
        $horizon = $result.Rows[0]
        "$($horizon.PointCount) $($horizon.GroundHeight)" | Should -Be '360 100'
        Measure-Gap $horizon.ElevationAt(180), $horizon.ElevationAt(0) 45, 0 | Should -BeLessThan 0.03
        $result.Warnings | Should -BeLike '*raster ends*too low*'
    }

    It 'gives each site its own, and an error for one outside' {
        $sites = 45.153477, 46, 45.155276 | ForEach-Object { [pscustomobject] @{ Latitude = $_; Longitude = 9 } }
        $result = Invoke-Captured { $sites | Get-SolarHorizon -Terrain $Valley -ObserverHeight 0 }
        Measure-Gap $result.Rows.MaxElevation 45, 26.57 | Should -BeLessThan 0.03
        $result.ErrorIds | Should -Be SiteOutsideRaster
    }

    It 'is saved as CSV and read back, as points or with its site' {
        $horizon, $file = (Get-SolarHorizon @Site -Terrain $Valley), (Join-Path $TestDrive 'horizon.csv')
        $horizon.GetPoints() | Export-Csv $file -NoTypeInformation
        Measure-Gap (Import-SolarHorizon $file).Elevation $horizon.Elevation | Should -BeLessThan 1e-9

        $horizon | Export-Csv $file -NoTypeInformation
        Measure-Gap (Import-SolarHorizon $file).Elevation $horizon.Elevation | Should -BeLessThan 1e-3
        $typed = Get-SolarDay @Site -Date 2026-04-01 -TimeZone UTC -Horizon $horizon
        Measure-Gap (Import-Csv $file | Get-SolarDay -Date 2026-04-01 -TimeZone UTC).SunlitHours $typed.SunlitHours | Should -BeLessThan 0.01
    }

    It 'needs -Crs for a grid without a .prj' {
        $bare = (Copy-Item $Valley (Join-Path $TestDrive 'bare.asc') -PassThru).FullName
        (Invoke-Captured { Get-SolarHorizon @Site -Terrain $bare }).Errors[0].Exception.Message | Should -BeLike 'bare.asc:*-Crs*'
        (Get-SolarHorizon @Site -Terrain $bare -Crs EPSG:32632 -HeightUnit ft).GroundHeight | Should -BeGreaterThan 30.47
    }
}

Describe '-Horizon with a raster' {
    It 'gives each of a list of sites its own skyline' {
        # At noon in March the Sun stands 39 degrees high: behind the wall from 200 m, and over it from 400 m.
        $noon = @{ Time = '2026-03-05T11:35Z'; Horizon = $Valley; WarningAction = 'Ignore' }
        (Get-SolarPosition 45.153477, 45.155276 9 @noon).Shaded | Should -Be $true, $false
        (45.153477, 45.155276 | ForEach-Object { @{ Latitude = $_ } } | Get-SolarPosition -Longitude 9 @noon).Shaded | Should -Be $true, $false
    }

    It 'reaches a series at its own site' {
        Get-ClearSkyInsolation @Site -Date 2026-03-05 -TimeZone UTC -Step 10m |
            Select-Object Latitude, Longitude, @{ Name = 'Time'; Expression = { $_.Time.ToString('o') } }, @{ Name = 'GHI'; Expression = 'Global' } |
            Export-Csv ($file = Join-Path $TestDrive 'march.csv') -NoTypeInformation
        $weather = Import-SolarWeather $file -AsSeries
        $shaded, $named = $Valley, (Get-SolarHorizon @Site -Terrain $Valley) | ForEach-Object {
            ($weather | Get-SurfaceInsolation -Tilt 30 -Horizon $_ -WarningAction Ignore | Measure-Insolation).TiltedEnergy
        }
        $shaded | Should -Be $named
        $shaded | Should -BeLessThan (0.3 * ($weather | Get-SurfaceInsolation -Tilt 30 | Measure-Insolation).TiltedEnergy)
    }
}

Describe 'Get-InsolationMap' {
    BeforeAll {
        $script:Map = Get-InsolationMap -Terrain $Valley @Day
        $script:Middle = 30 * 61 + 30
        $script:Weather = Get-ClearSkyInsolation @Site -Date 2026-03-20 -End 2026-03-29 -TimeZone UTC -Interval 1h -Stamp Start |
            Select-Object Latitude, Longitude, Time, IntervalStart, IntervalEnd, @{ Name = 'GHI'; Expression = { 0.8 * $_.Global } }
    }

    It 'is flat, row by row from the top' -Tag Hosts {
        "$($Map.Shape) $($Map.Properties)" | Should -Be '61 61 TiltedEnergy SunlitHours SkyView Slope Aspect'
        Measure-Gap $Map['Slope'][50 * 61 + 30], $Map['Slope'][$Middle] 84.29, 0 | Should -BeLessThan 0.01
        $day = Get-SolarDay @Site @Day -TimeZone UTC -Horizon $Valley -ObserverHeight 0
        Measure-Gap $Map['SunlitHours'][$Middle] $day.SunlitHours | Should -BeLessThan 0.1
    }

    It 'gives a plain slope the total of such a surface under piped weather, facing <_>' -ForEach 160, 300 {
        $aspect = $_ * [Math]::PI / 180
        $slope = Write-TerrainFile (Join-Path $TestDrive 'slope.asc') { param($east, $north) 500 - 0.7 * ($east * [Math]::Sin($aspect) + $north * [Math]::Cos($aspect)) } -Side 5
        $total = $Weather | Get-SurfaceInsolation -Tilt 34.98 -SurfaceAzimuth $_ | Measure-Insolation
        Measure-Gap (($Weather | Get-InsolationMap $slope)['TiltedEnergy'][12] / $total.TiltedEnergy) 1 | Should -BeLessThan 0.005
    }

    It 'takes a series as it takes rows, with the shade of each cell' {
        $Weather | Export-Csv ($file = Join-Path $TestDrive 'weather.csv') -NoTypeInformation
        $ofSeries = Import-SolarWeather $file -AsSeries | Get-InsolationMap $Valley -Property TiltedEnergy
        Measure-Gap $ofSeries['TiltedEnergy'] ($Weather | Get-InsolationMap $Valley)['TiltedEnergy'] | Should -BeLessThan 1e-3
        $total = $Weather | Get-SurfaceInsolation -Tilt 0 -Horizon $Valley -ObserverHeight 0 -WarningAction Ignore | Measure-Insolation
        Measure-Gap ($ofSeries['TiltedEnergy'][$Middle] / $total.TiltedEnergy) 1 | Should -BeLessThan 0.02
    }

    It 'warns of weather that is <Doubt>' -ForEach @(
        @{ Doubt = 'from far away'; Change = @{ Latitude = 50 }; Warning = '*km away*' }
        @{ Doubt = 'shaded by terrain already'; Change = @{ ShadedByTerrain = 'True' }; Warning = '*too dark*-NoHorizon*' }
    ) {
        $rows = $Weather | Select-Object * | Add-Member $Change -Force -PassThru
        (Invoke-Captured { $rows | Get-InsolationMap $Valley -Property SunlitHours }).Warnings -like $Warning | Should -HaveCount 1
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'InvalidBounds'; Run = { Get-InsolationMap $Valley -Bounds 1, 2, 3, 4 } }
        @{ Id = 'UnknownProperty'; Run = { Get-InsolationMap $Valley -Property Tilted } }
        @{ Id = 'ConflictingParameters'; Run = { $Weather | Get-InsolationMap $Valley @Day } }
        @{ Id = 'FileNotFound'; Run = { Get-InsolationMap nowhere.tif } }
        @{ Id = 'MapMismatch'; Run = { $Map, (Get-InsolationMap $Valley -Date 2026-01-01) | Export-InsolationGrid (Join-Path $TestDrive 'no.tif') } }
        @{ Id = 'NotAGrid'; Run = { Get-DailyInsolation 1 -AsGrid | Export-InsolationGrid (Join-Path $TestDrive 'no.tif') } }
    ) {
        (Invoke-Captured $Run).ErrorIds | Should -Be $Id
    }

    It 'is joined from parts that were saved, into the same <_> file' -ForEach 'tif', 'nc', 'csv' {
        $parts = (0, 0, 500075, 1e7), (500075, 0, 1e6, 1e7) | ForEach-Object { Get-InsolationMap $Valley @Day -Bounds $_ }
        $parts | Export-Clixml ($saved = Join-Path $TestDrive 'parts.xml')
        $joined = Import-Clixml $saved | Export-InsolationGrid (Join-Path $TestDrive "joined.$_") -PassThru | Get-FileHash
        $joined.Hash | Should -Be ($Map | Export-InsolationGrid (Join-Path $TestDrive "whole.$_") -PassThru | Get-FileHash).Hash
    }

    It 'opens in GDAL as <_>, with its place and values' -Skip:$SkipGdal -ForEach 'tif', 'nc' {
        $file = ($Map | Export-InsolationGrid (Join-Path $TestDrive "gdal.$_") -PassThru).FullName
        $name = if ($_ -eq 'nc') { "NETCDF:${file}:TiltedEnergy" } else { $file }
        $info = gdalinfo -json $name | Out-String | ForEach-Object { $_.Replace('"":', '"plain":') } | ConvertFrom-Json
        $info.geoTransform | Should -Be 499695, 10, 0, 5000305, 0, -10
        $info.bands[0].unit | Should -Be 'kW h m-2'
        if ($_ -eq 'tif') { $info.bands.description | Should -Be $Map.Properties }
        Measure-Gap (gdallocationinfo -valonly -b 1 -wgs84 $name 9 45.152) $Map.ValueAt('TiltedEnergy', 45.152, 9) | Should -BeLessThan 1e-5
    }

    It 'is drawn in the proportions of the ground, in a small file' {
        $strip = Get-InsolationMap $Valley @Day -Bounds 499700, 4999800, 500300, 5000100
        $svg = [xml] (Get-Content -Raw ($strip | Export-InsolationChart (Join-Path $TestDrive 'map.svg') -Property SunlitHours -PassThru).FullName)
        Measure-Gap ($svg.svg.image.width / $svg.svg.image.height) 2 | Should -BeLessThan 0.01
        '100 m', 'N', 'Sunlit hours (h)' | Should -BeIn $svg.GetElementsByTagName('text').InnerText
        $svg.OuterXml.Length | Should -BeLessThan 20KB
    }

    It 'shows progress and ends when stopped' {
        $shell = Open-ModuleShell
        try {
            $null = $shell.AddScript({
                    $cells = [Insolation.Projections.Georeference]::new([Insolation.Projections.CoordinateSystem]::Wgs84, 9, 46, 1e-4, 1e-4, 3000, 3000)
                    Get-InsolationMap ([Insolation.Terrain.ElevationModel]::new($cells, [float[]]::new(9e6))) -Date 2026-06-21
                }).BeginInvoke()
            while ($shell.InvocationStateInfo.State -eq 'Running' -and -not $shell.Streams.Progress.Count) { Start-Sleep -Milliseconds 50 }
            $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
            "$($shell.InvocationStateInfo.State) $($shell.Streams.Progress[0].Activity) $($shell.Streams.Error.Count)" | Should -Be 'Stopped Get-InsolationMap 0'
        }
        finally { $shell.Dispose() }
    }
}

Describe 'A GeoTIFF' -Tag Hosts {
    It 'is read by a library that loads only then' {
        $file = Get-InsolationMap $Valley -Property Slope | Export-InsolationGrid (Join-Path $TestDrive 'slope.tif') -PassThru
        $isLoaded = '[bool] ([AppDomain]::CurrentDomain.GetAssemblies().FullName -like "BitMiracle*")'
        $read = "(Get-SolarHorizon 45.153477 9 -WarningAction Ignore -Terrain '{0}').GroundHeight"
        Invoke-NewShell "Import-Module '$Manifest'; $($read -f $Valley); $isLoaded; $($read -f $file.FullName); $isLoaded" | Should -Be 100, False, 0, True
    }
}
