BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-ColumnName([psobject] $Row) { $Row.PSObject.Properties.Name -join ',' }

    # 2017-06-01 19:00 UTC at 40.53 N, 108.54 W, where ERFA has the Sun 71.445 degrees high.
    $log = 'id,time,lat,lon,power', '007,2017-06-01T19:00Z,40.53,-108.54,"1,5"' | ConvertFrom-Csv
}

Describe '-PassThru' {
    It 'gives the record back unchanged and in order, then the results that -Property names' {
        $row = $log | Get-SolarPosition -PassThru -Property azimuth, Elevation
        Get-ColumnName $row | Should -BeExactly 'id,time,lat,lon,power,Azimuth,Elevation'
        $row.id, $row.time, $row.lat, $row.power | Should -BeExactly '007', '2017-06-01T19:00Z', '40.53', '1,5'
        [Math]::Abs($row.Elevation - 71.445) | Should -BeLessThan 0.0005
        Get-ColumnName $log | Should -BeExactly 'id,time,lat,lon,power'
    }

    It 'adds the results of the table of <Command>' -ForEach @(
        @{ Command = 'Get-SolarPosition'; Added = 'Elevation,Azimuth,Insolation' }
        @{ Command = 'Get-DailyInsolation'; Added = 'Insolation,Energy,DayLength' }
        @{ Command = 'Get-SunriseHourAngle'; Added = 'Declination,HourAngle,DayLength,DayType' }
        @{ Command = 'Get-OrbitalDistance'; Added = 'Distance,DistanceKm,SolarFlux' }
        @{ Command = 'Get-SolarDay'; Added = 'Sunrise,SolarNoon,Sunset,DayLength,DayType' }
    ) {
        $row, $own = ($log | & $Command -PassThru), ($log | & $Command)
        Get-ColumnName $row | Should -BeExactly "id,time,lat,lon,power,$Added"
        foreach ($name in $Added -split ',') { $row.$name | Should -Be $own.$name }
    }

    It 'gives the record once for each event, and with an answer for Test-Daylight' {
        $events = $log | Get-SunEvent -PassThru -TimeZone America/Denver
        $events.Event | Should -Be 'Sunrise', 'Sunset'
        $events.id | Should -Be '007', '007'
        Get-ColumnName $events[0] | Should -BeExactly 'id,time,lat,lon,power,Event,SolarTime,Elevation,Azimuth'
        ($log | Test-Daylight -PassThru).Daylight | Should -BeTrue
    }

    It 'gives a result whose name is taken the prefix Solar' {
        $site = [pscustomobject] @{ lat = 40.53; lon = -108.54; elevation = 2168; time = '2017-06-01T19:00Z' }
        $row = $site | Get-SolarPosition -PassThru -Property Elevation
        Get-ColumnName $row | Should -BeExactly 'lat,lon,elevation,time,SolarElevation'
        $row.elevation | Should -Be 2168
        [Math]::Abs($row.SolarElevation - 71.445) | Should -BeLessThan 0.0005
        Get-ColumnName ($row | Get-SolarPosition -PassThru -Property Elevation) | Should -BeLike '*,SolarElevation,SolarElevation_2'
    }

    It 'keeps a bad record, with empty results and an error' {
        $result = Invoke-Captured {
            'time,lat,lon', 'soon,40,0', '2017-06-01T19:00Z,40.53,-108.54' | ConvertFrom-Csv | Get-SolarPosition -PassThru -Property Zenith
        }
        $result.ErrorIds | Should -Be InvalidTime
        $result.Rows.time | Should -Be 'soon', '2017-06-01T19:00Z'
        Get-ColumnName $result.Rows[0] | Should -BeExactly 'time,lat,lon,Zenith'
        $result.Rows[0].Zenith | Should -BeNullOrEmpty
        $result.Rows[1].Zenith | Should -BeGreaterThan 0
    }

    It 'cuts short a flood of errors from one cause, and still loses no record' {
        $result = Invoke-Captured { 1..500 | ForEach-Object { @{ Latitude = 45; Longitude = 5; Time = "row $_" } } | Get-SolarPosition -PassThru }
        $result.Rows.Count | Should -Be 500
        $result.ErrorIds | Should -Be (@('InvalidTime') * 20 + 'TooManyErrors')
        "$($result.Errors[-1])" | Should -BeLike '500 rows*'
    }

    It 'reports every bad record among good ones' {
        $result = Invoke-Captured { 1..100 | ForEach-Object { @{ Latitude = 45 + 50 * ($_ % 2) } } | Get-DailyInsolation }
        $result.ErrorIds | Should -Be (@('InvalidLatitude') * 50)
    }

    It 'says what tells the rows of one record apart' {
        $site = [pscustomobject] @{ lat = 40; lon = 0 }
        $rows = $site | Get-SolarDay -Date 2026-01-01 -End 2026-01-03 -PassThru
        $rows.Date.Day | Should -Be 1, 2, 3
        Get-ColumnName ($site | Get-SolarPosition -Date 2026-01-01 -PassThru)[0] | Should -BeExactly 'lat,lon,Time,Elevation,Azimuth,Insolation'
    }

    It 'takes hashtables, bare times, and records of changing shape' {
        $rows = [ordered] @{ b = 1; Time = '2017-06-01T19:00Z' }, [DateTimeOffset] '2017-06-01T19:00Z', $log |
            Get-SolarPosition 40.53 -108.54 -PassThru -Property Zenith
        $rows | ForEach-Object { Get-ColumnName $_ } | Should -BeExactly 'b,Time,Zenith', 'Time,Zenith', 'id,time,lat,lon,power,Zenith'
        @($rows.Zenith | Select-Object -Unique).Count | Should -Be 1
    }

    It 'takes wildcards in -Property' {
        Get-ColumnName ($log | Get-SolarDay -PassThru -Property Civil*) | Should -BeLike '*,power,CivilDawn,CivilDusk'
    }

    It 'refuses <Id>: <Script>' -ForEach @(
        @{ Id = 'UnknownProperty'; Script = { $log | Get-SolarPosition -PassThru -Property Elevatoin } }
        @{ Id = 'ConflictingParameters'; Script = { $log | Get-SolarPosition -PassThru -AsGrid } }
        @{ Id = 'ConflictingParameters'; Script = { $log | Get-SolarDay -Property Sunrise } }
    ) {
        $result = Invoke-Captured $Script
        $result.ErrorIds | Should -Be $Id
        $result.Rows | Should -BeNullOrEmpty
    }

    It 'completes -Property from the row' {
        $line = 'Get-SolarPosition -PassThru -Property IntervalS'
        [Management.Automation.CommandCompletion]::CompleteInput($line, $line.Length, $null).CompletionMatches.CompletionText | Should -Be IntervalStart
    }
}
