BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'A grid' -Tag Build {
    # The shapes make runs follow each axis, with and without strides, and cross the edges of tiles.
    It 'holds the numbers of the rows, in their order: <Case>' -ForEach @(
        @{ Case = 'a series'; Command = 'Get-SolarPosition'; Given = @{ Latitude = 40; Longitude = 5; Time = '2026-01-01 00:00Z'; End = '2026-02-20'; Step = '1h' } }
        @{ Case = 'a series at a few places'; Command = 'Get-SolarPosition'; Given = @{ Latitude = 1, 2; Longitude = 3, 4, 5; Date = '2026-01-01'; Step = '10m' } }
        @{ Case = 'a map'; Command = 'Get-SolarPosition'; Given = @{ Latitude = '-90..90 by 10'; Longitude = '0..360 by 10'; DayOfYear = 3.25, 99.5 } }
        @{ Case = 'profiles'; Command = 'Get-SolarPosition'; Given = @{ Latitude = '-90..90 by 5'; Longitude = 0, 90; Date = '2026-01-01'; SolarTime = 6, 12 } }
        @{ Case = 'a long circle of latitude'; Command = 'Get-SolarPosition'; Given = @{ Latitude = 10, 50; Longitude = '0..360 by 0.3'; Time = '2026-05-01 09:00Z' } }
        @{ Case = 'long meridians'; Command = 'Get-SolarPosition'; Given = @{ Latitude = '-90..90 by 0.15'; Longitude = 0, 90, 180; Time = '2026-05-01 09:00Z' } }
        @{ Case = 'long daily profiles'; Command = 'Get-DailyInsolation'; Given = @{ Latitude = '-90..90 by 0.15'; DayOfYear = 10, 170 } }
        @{ Case = 'dates round the world'; Command = 'Get-DailyInsolation'; Given = @{ Latitude = 70; Longitude = '-180..180 by 0.3'; Date = '2026-03-20' } }
        @{ Case = 'many dates at two longitudes'; Command = 'Get-DailyInsolation'; Given = @{ Latitude = 70; Longitude = 0, 120; Date = '2026-01-01'; End = '2027-12-31' } }
    ) {
        $rows = & $Command @Given
        $names = $rows[0].PSObject.Properties.Where({ $_.Value -is [double] -and $_.Name -notin 'Latitude', 'Longitude', 'DayOfYear' }).Name
        $grid = & $Command @Given -AsGrid -Property $names
        foreach ($name in $names) {
            # Where a row has no value, as for a shadow at night, a grid has NaN.
            $values = foreach ($value in $grid[$name]) { if ([double]::IsNaN($value)) { -1 } else { $value } }
            $expected = foreach ($row in $rows) { if ($null -eq $row.$name) { -1 } else { $row.$name } }
            Measure-Gap $values $expected | Should -Be 0 -Because $name
        }

        # A row on its own shares no vector with any other.
        $some = $rows[0, 7, 100, -1]
        Measure-Gap ($some | & $Command).Insolation $some.Insolation | Should -BeLessThan 1e-4
    }

    It 'varies When slowest, then latitude, then longitude' {
        $rows = Get-SolarPosition 1, 2 (3, 4) -DayOfYear 10, 20
        $rows | ForEach-Object { "$($_.DayOfYear) $($_.Latitude) $($_.Longitude)" } |
            Should -Be '10 1 3', '10 1 4', '10 2 3', '10 2 4', '20 1 3', '20 1 4', '20 2 3', '20 2 4'
    }

    It 'describes itself' {
        $grid = Get-SolarPosition '0..1 by 0.1' (5, 6) -Date 2026-06-21 -TimeZone Asia/Tokyo -AsGrid
        $grid.Axes | Should -Be Time, Latitude, Longitude
        $grid.Shape | Should -Be 24, 11, 2
        $grid.Properties | Should -Be Zenith, Azimuth, Insolation
        $grid.CellCount | Should -Be 528
        $grid['zenith'].GetType() | Should -Be ([double[]])
        $grid['Latitude'][3] | Should -Be 0.3
        $grid['Time'][1].ToString('o') | Should -Be '2026-06-21T01:00:00.0000000+09:00'
    }

    It 'refuses a property that it cannot hold' {
        (Invoke-Captured { Get-DailyInsolation 0 -AsGrid -Property DayType }).ErrorIds | Should -Be UnknownProperty
        (Invoke-Captured { Get-DailyInsolation 0 -Property Energy }).ErrorIds | Should -Be ConflictingParameters
    }
}
