BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # Three days over the turn of a month, with clouds, a gap, and a column of text that rides along.
    $file = Join-Path $TestDrive 'log.csv'
    $hour = 0
    Get-ClearSkyInsolation 47.3 11.4 -Date 2026-03-30 -End 2026-04-01 -TimeZone Europe/Vienna -Interval 1h -Stamp End | ForEach-Object {
        $ghi = if (++$hour -ne 37) { [Math]::Round($_.Global * (0.4 + $hour % 5 / 8)) }
        [pscustomobject] @{ Time = $_.Time.ToString('o'); GHI = $ghi; Temperature = $hour % 17; Remark = "row $hour" }
    } | Export-Csv $file -NoTypeInformation
    $site = @{ Path = $file; Latitude = 47.3; Longitude = 11.4; TimeZone = 'Europe/Vienna'; Interval = '1h'; Stamp = 'End' }
    $rows, $series = (Import-SolarWeather @site), (Import-SolarWeather @site -AsSeries)

    # Each property of each row as text, with numbers to six decimals, which the order of a sum does not reach.
    function Format-Row([Parameter(ValueFromPipeline)] $Row) {
        process {
            $Row.PSObject.Properties.ForEach({
                    $value = if ($_.Value -is [double]) { [Math]::Round($_.Value, 6) + 0 } else { $_.Value }
                    "$($_.Name)=$value"
                }) -join ' '
        }
    }
}

Describe 'A series' {
    It 'gives the rows that its rows give, in <Name>' -ForEach @(
        @{ Name = 'Get-SurfaceInsolation'; With = @{ Tilt = 35; SurfaceAzimuth = 'SW'; SkyModel = 'Perez' } }
        @{ Name = 'Get-SurfaceInsolation'; With = @{ Tracker = 'SingleAxis'; GroundCoverageRatio = 0.4; Horizon = 12 } }
        @{ Name = 'Get-SurfaceInsolation'; With = @{ Tilt = 60; Albedo = 0.7; Pressure = 700; Altitude = 2000; TimeZone = 'UTC'; Name = 'x' } }
        @{ Name = 'Get-SurfaceInsolation'; With = @{ Tilt = 60; Place = 'Innsbruck'; Interval = '1h'; Stamp = 'Middle' } }
        @{ Name = 'Get-SurfaceInsolation'; With = @{ Tilt = 35; PassThru = $true } }
        @{ Name = 'Get-SolarPosition'; With = @{} }
        @{ Name = 'Get-ClearSkyInsolation'; With = @{ Tilt = 20 } }
    ) {
        $result = $series | & $Name @With -WarningAction Ignore
        $result | Should -BeOfType Insolation.SolarSeries
        $expected = $rows | & $Name @With -WarningAction Ignore
        $names = $expected[0].PSObject.Properties.Name
        $result.GetRows() | Select-Object $names | Format-Row | Should -Be ($expected | Format-Row)
    }

    It 'gives the totals and the best tilt that its rows give' {
        foreach ($step in { $input | Measure-Insolation -By Day }, { $input | Measure-Insolation -By Month -TimeZone Asia/Tokyo },
            { $input | Get-SurfaceInsolation -Tilt 20, 70 -SurfaceAzimuth E, W | Measure-Insolation }, { $input | Get-OptimalTilt -Month 3 }) {
            $series | & $step | Format-Row | Should -Be ($rows | & $step | Format-Row)
        }
    }

    It 'gives each of many surfaces the totals that it has alone, also where its series comes in two parts' {
        $later = Import-SolarWeather @site -Year 2027 -AsSeries -WarningAction Ignore
        $together = $series, $later | Get-SurfaceInsolation -Tilt '0..90 by 3' | Measure-Insolation -By Year
        $alone = 0..30 | ForEach-Object { $series, $later | Get-SurfaceInsolation -Tilt (3 * $_) | Measure-Insolation -By Year }
        $together.Count | Should -Be 62
        $together | Format-Row | Should -Be ($alone | Format-Row)
    }

    It 'is one series for each surface, with columns by name' {
        $flat, $steep = $series | Get-SurfaceInsolation -Tilt 10, 80
        $flat['Tilt'][0], $steep['tilt'][0], $steep['Tilted'].Count, $steep['Time'][0] | Should -Be 10, 80, 72, $rows[0].Time
        [double]::IsNaN($steep['Tilted'][36]) | Should -BeTrue
    }

    It 'comes whole through Export-Clixml and from a job' -Tag Hosts {
        $roof = $series | Get-SurfaceInsolation -Tilt 35
        $series, $roof | Export-Clixml "$TestDrive/series.xml"
        $weather, $saved = Import-Clixml "$TestDrive/series.xml"
        $weather.GetRows() | Format-Row | Should -Be ($rows | Format-Row)
        $saved.GetRows() | Format-Row | Should -Be ($roof.GetRows() | Format-Row)

        $fromJob = $series | Start-Job { Import-Module $using:Manifest; $input | Get-SurfaceInsolation -Tilt 35 } | Receive-Job -Wait -AutoRemoveJob
        $fromJob.GetRows() | Format-Row | Should -Be ($roof.GetRows() | Format-Row)
    }

    It 'is written by Export-InsolationGrid, with its gap' {
        $series | Get-SurfaceInsolation -Tilt 10, 80 | Export-InsolationGrid "$TestDrive/roofs.csv"
        $written = Import-Csv "$TestDrive/roofs.csv" | Where-Object Tilt -EQ 80
        $expected = $rows | Get-SurfaceInsolation -Tilt 80
        $written[36].Tilted | Should -BeNullOrEmpty
        Measure-Gap $written[0..35].Tilted $expected[0..35].Tilted | Should -BeLessThan 1e-9
    }

    It 'says what it lacks' {
        $bare = Import-SolarWeather $file -AsSeries -WarningAction Ignore
        (Invoke-Captured { $bare | Get-SurfaceInsolation -Tilt 30 }).Errors | Should -BeLike '*Give -Latitude*'
        (Invoke-Captured { $series | Measure-Insolation -Property Gti }).Errors | Should -BeLike "*no 'Gti'*GHI*"
    }

    It 'knows a typical year through rows too, and gives their months' -Skip:$SkipPublished {
        $months = foreach ($asSeries in $true, $false) {
            , @(Import-SolarWeather "$PublishedData/weather/NLD_Amsterdam062400_IWEC.epw" -AsSeries:$asSeries |
                    Get-SurfaceInsolation -Tilt 35 -SurfaceAzimuth SW -SkyModel Perez | Measure-Insolation -By Month)
        }
        $months[0] | Format-Row | Should -Be ($months[1] | Format-Row)
        $months[1].IsTypicalYear | Should -Be (@($true) * 12)
    }
}
