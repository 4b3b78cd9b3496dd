BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Munich = @{ Latitude = 48.2; Longitude = 11.6; TimeZone = 'Europe/Berlin' }
    $script:Tromso = @{ Latitude = 69.7; Longitude = 18.8; TimeZone = 'Europe/Oslo' }

    # The expected times in this file are from ERFA, to the nearest second or better.
    function Assert-Time($Actual, [DateTimeOffset] $Expected) {
        $Actual | Should -BeOfType DateTimeOffset
        [Math]::Abs(($Actual - $Expected).TotalSeconds) | Should -BeLessThan 1 -Because "$($Actual.ToString('o')) should be $($Expected.ToString('o'))"
        $Actual.Offset | Should -Be $Expected.Offset
    }
}

Describe 'Get-SunEvent' {
    It 'matches ERFA: <Case>, <Date>' -ForEach @(Import-Fixture sun-events.csv | ForEach-Object { @{ Case = $_.Case; Date = $_.Date; Record = $_ } }) {
        $expected = @($Record.Events -split ' ' | Where-Object { $_ })
        $rows = @($Record | Get-SunEvent -Event Sunrise, Sunset, CivilDawn, CivilDusk)
        @($rows | ForEach-Object Event) -join ' ' | Should -Be ($expected -replace '=.*' -join ' ')
        for ($i = 0; $i -lt $rows.Count; $i++) { Assert-Time $rows[$i].Time ($expected[$i] -replace '.*=') }
    }

    It 'gives every named event of a day in time order' {
        $expected = [ordered] @{
            SolarMidnight = '01:13:47'; AstronomicalDawn = '04:37:00'; NauticalDawn = '05:19:26'; CivilDawn = '05:58:44'
            MorningGoldenHourStart = '06:11:24'; Sunrise = '06:31:07'; MorningGoldenHourEnd = '07:12:47'; SolarNoon = '13:13:37'
            EveningGoldenHourStart = '19:13:39'; Sunset = '19:55:10'; EveningGoldenHourEnd = '20:14:49'; CivilDusk = '20:27:25'
            NauticalDusk = '21:06:31'; AstronomicalDusk = '21:48:37'
        }
        $rows = Get-SunEvent @Munich -Date 2026-09-01 -Event *
        $rows.Event | Should -Be @($expected.Keys)
        foreach ($row in $rows) { Assert-Time $row.Time "2026-09-01T$($expected[$row.Event])+02:00" }
        $rows[0].PSObject.Properties.Name -join ' ' | Should -Be 'Name Latitude Longitude Altitude TimeZone Date Time Event Elevation Azimuth Orbit Kyear Calendar CalendarDate HeldBy OffsetMinutes'
    }

    It 'reads event names in any case, as patterns, with commas, and once each' {
        (Get-SunEvent @Munich -Date 2026-09-01 -Event 'sunset, civil*', Sunset).Event | Should -BeExactly 'CivilDawn', 'Sunset', 'CivilDusk'
    }

    It 'finds any elevation and any bearing' {
        $rows = Get-SunEvent @Munich -Date 2026-09-01 -Elevation 30
        $rows.Event | Should -Be 'Rising', 'Setting'
        Assert-Time $rows[1].Time '2026-09-01T16:46:37.4+02:00'
        Measure-Gap $rows.Azimuth 113.4367, 246.3622 | Should -BeLessThan 1e-4
        (Get-SunEvent @Munich -Date 2026-09-01 -Elevation 30 -Event Setting).Time | Should -Be $rows[1].Time

        $bearing = Get-SunEvent @Munich -Date 2026-09-01 -Azimuth 250
        $bearing.Event | Should -Be 'Bearing'
        Assert-Time $bearing.Time '2026-09-01T17:03:08.6+02:00'
    }

    It 'searches across a polar night, and to the pole''s one sunrise' {
        Assert-Time (Get-SunEvent @Tromso -Time 2026-11-28 -Next).Time '2027-01-15T11:46:38+01:00'
        Assert-Time (Get-SunEvent @Tromso -Time 2026-07-20 -Previous -Event Sunset).Time '2026-05-17T00:07:20+02:00'
        Assert-Time (Get-SunEvent 90 0 -TimeZone UTC -Time 2025-04-01 -Next -Event Sunrise).Time '2026-03-18T12:20:57Z'
    }

    It 'steps from an event''s own row to its neighbours, on <_>' -ForEach 'Earth', 'Mars', 'Climlab', 'Bonan' {
        $rows = Get-SunEvent @Munich -Date 2026-09-01 -End 2026-09-04 -Orbit $_
        $rows.Count | Should -BeGreaterThan 6
        ($rows | Select-Object -SkipLast 1 | Get-SunEvent -Next).Time | Should -Be ($rows | Select-Object -Skip 1).Time
        ($rows | Select-Object -Skip 1 | Get-SunEvent -Previous).Time | Should -Be ($rows | Select-Object -SkipLast 1).Time
        Measure-Gap ($rows | Get-SolarPosition).Elevation $rows.Elevation | Should -Be 0
    }

    It 'shifts by -Offset, and takes the first shifted time after -Time' {
        $early = Get-SunEvent @Munich -Time '2026-09-01 19:40' -Event Sunset -Offset -30m -Next
        $early.Time | Should -Be (Get-SunEvent @Munich -Date 2026-09-02 -Event Sunset).Time.AddMinutes(-30)
        $early.Elevation | Should -Be ($early | Get-SolarPosition).Elevation
        Assert-Time (Get-SunEvent @Munich -Time '2026-09-01 20:10' -Event Sunset -Offset 30m -Next).Time '2026-09-01T20:25:10+02:00'
        Assert-Time (Get-SunEvent @Munich -Time '2026-09-01 19:40' -Event Sunset -Offset -30m -Previous).Time '2026-09-01T19:25:10+02:00'
        Assert-Time (Get-SunEvent @Munich -Date 2026-09-01 -Event Sunset -Offset 5h).Time '2026-09-02T00:55:10+02:00'
    }

    It 'keeps to the period from a -Time to an -End, and otherwise to whole dates in order' {
        (Get-SunEvent @Munich -Time '2026-09-01 12:00' -End '2026-09-02T10:00Z').Event | Should -Be 'Sunset', 'Sunrise'
        (Get-SunEvent @Munich -Time '2026-09-01 12:00').Event | Should -Be 'Sunrise', 'Sunset'
        (Get-SunEvent @Munich -Date 2026-09-05, 2026-09-01, 2026-09-05).Date.Day | Should -Be 1, 1, 5, 5
    }

    It 'reports an event that never comes, and goes on to the next place' {
        $result = Invoke-Captured { Get-SunEvent 60, 10 0 -Time 2026-01-01 -Elevation 80 -Next }
        $result.ErrorIds | Should -Be 'NoSuchEvent'
        $result.Rows.Latitude | Should -Be 10
    }

    It 'refuses <Arguments> with <Id>' -ForEach @(
        @{ Arguments = '48 11 -Event Sunrize'; Id = 'UnknownEvent'; Says = 'Did you mean Sunrise' }
        @{ Arguments = '48 11 -Event ""'; Id = 'UnknownEvent'; Says = 'The events are' }
        @{ Arguments = '48 11 -Event "[a"'; Id = 'UnknownEvent'; Says = 'unknown' }
        @{ Arguments = '48 11 -Event Rising'; Id = 'MissingValue'; Says = 'needs -Elevation' }
        @{ Arguments = '48 11 -Event Sunset -Elevation 3'; Id = 'ConflictingParameters'; Says = 'Rising or Setting' }
        @{ Arguments = '48 11 -Azimuth 90 -Elevation 3'; Id = 'ConflictingParameters'; Says = 'Give one' }
        @{ Arguments = '48 11 -Next -Previous'; Id = 'ConflictingParameters'; Says = 'Give one' }
        @{ Arguments = '48 11 -Azimuth -90'; Id = 'ValueOutOfRange'; Says = 'west is 270' }
        @{ Arguments = '48 11 -Elevation 520'; Id = 'ValueOutOfRange'; Says = '-Altitude' }
        @{ Arguments = '48 11 -Offset 30'; Id = 'InvalidDuration'; Says = 'needs a unit' }
        @{ Arguments = '48,11'; Id = 'MissingValue'; Says = 'with a space' }
        @{ Arguments = '48 11 -Date 6001-06-01'; Id = 'TimeOutOfRange'; Says = '6000' }
        @{ Arguments = '90 0 -Time 6000-12-01 -Next'; Id = 'TimeOutOfRange'; Says = '6000' }
        @{ Arguments = '48 11 -Date 9999-12-31 -Orbit Bonan'; Id = 'TimeOutOfRange'; Says = '9999' }
        @{ Arguments = '90 0 -Time 0001-02-01 -Previous -Orbit Bonan'; Id = 'TimeOutOfRange'; Says = '0001' }
        @{ Arguments = '-13.9 -171.8 -Date 2011-12-30 -TimeZone Pacific/Apia'; Id = 'SkippedDate'; Says = 'skipped' }
    ) {
        $result = Invoke-Captured ([scriptblock]::Create("Get-SunEvent $Arguments"))
        $result.ErrorIds | Should -Be $Id
        $result.Errors[0].Exception.Message | Should -Match $Says
        $result.Rows | Should -BeNullOrEmpty
    }
}

Describe 'Get-SolarDay' {
    It 'has the contract''s columns, and the very ticks of Get-SunEvent' {
        $day = Get-SolarDay @Munich -Date 2026-09-01
        $day.PSObject.Properties.Name -join ' ' | Should -Be ('Name Latitude Longitude Altitude TimeZone Date Time Sunrise SolarNoon Sunset DayLength ' +
            'DaylightHours DayType NoonElevation SunriseAzimuth SunsetAzimuth CivilDawn CivilDusk NauticalDawn NauticalDusk AstronomicalDawn AstronomicalDusk Orbit Kyear ' +
            'SunlitHours HorizonElevation Calendar CalendarDate')
        foreach ($row in Get-SunEvent @Munich -Date 2026-09-01 -Event Sun*, *Dawn, *Dusk, SolarNoon) { $day.($row.Event) | Should -Be $row.Time }
        $day.DayLength | Should -Be ($day.Sunset - $day.Sunrise)
        Measure-Gap ($day.NoonElevation, $day.SunriseAzimuth, $day.SunsetAzimuth) 49.97654, 76.5681, 283.1226 | Should -BeLessThan 1e-4
    }

    It 'gives Reykjavik''s sunset for 21 June on the 22nd' {
        $day = Get-SolarDay 64.1 -21.9 -Date 2026-06-21 -TimeZone Atlantic/Reykjavik
        Assert-Time $day.Sunrise '2026-06-21T02:56:13Z'
        Assert-Time $day.Sunset '2026-06-22T00:02:36Z'
        $day.DayType | Should -Be 'Normal'
        $day.CivilDusk | Should -BeNullOrEmpty
    }

    It 'enters the midnight sun with a sunrise and no sunset' {
        $days = Get-SolarDay @Tromso -Date 2026-05-16 -End 2026-05-18
        $days.DayType | Should -Be 'Normal', 'PolarDay', 'PolarDay'
        Assert-Time $days[1].Sunrise '2026-05-17T01:14:07+02:00'
        $days[1].Sunset, $days[1].SunsetAzimuth, $days[2].Sunrise | Should -Be $null, $null, $null
        $days[1].DayLength | Should -Be ((Get-SunEvent @Tromso -Date 2026-05-18 -Event SolarMidnight).Time - $days[1].Sunrise)
        Measure-Gap $days[2].DaylightHours 24 | Should -BeLessThan 0.01
    }

    It 'keeps noon and twilight in polar night' {
        $day = Get-SolarDay @Tromso -Date 2026-12-21
        $day.DayType, $day.Sunrise, $day.DaylightHours | Should -Be 'PolarNight', $null, 0
        $day.CivilDawn | Should -BeLessThan $day.SolarNoon
        $day.CivilDusk | Should -BeGreaterThan $day.SolarNoon
    }

    It 'has one sunrise and one sunset in a year at the pole' {
        $days = Get-SolarDay 90 0 -Date 2026-01-01 -End 2026-12-31 -TimeZone UTC
        Assert-Time ($days | Where-Object Sunrise).Sunrise '2026-03-18T12:20:57Z'
        $sunset = ($days | Where-Object Sunset).Sunset
        Measure-Gap ($days | Measure-Object DaylightHours -Sum).Sum ($sunset - ($days | Where-Object Sunrise).Sunrise).TotalHours | Should -BeLessThan 1e-8
    }

    It 'moves sunrise and sunset to -Elevation, and leaves the twilights' {
        $day = Get-SolarDay @Munich -Date 2026-09-01 -Elevation 30
        Assert-Time $day.Sunrise '2026-09-01T09:40:03.6+02:00'
        Assert-Time $day.CivilDawn '2026-09-01T05:58:44+02:00'
    }

    It 'keeps noon on the date and sunrise before sunset at every sample site' {
        $days = Import-Fixture sites.csv | Get-SolarDay -Date 2026-03-29, 2026-06-21
        $days.Count | Should -Be 836
        $days | Where-Object { $_.SolarNoon.Date -ne $_.Date -or ($_.DayType -eq 'Normal' -and $_.Sunrise -ge $_.Sunset) } | Should -BeNullOrEmpty
    }

    It 'varies the date slowest, then latitude, then longitude, across batches' {
        $days = Get-SolarDay 10, 20 30, 40 -Date 2026-01-01 -End 2026-03-31 -TimeZone UTC
        $expected = foreach ($day in 1..90) { "$day 10 30", "$day 10 40", "$day 20 30", "$day 20 40" }
        $days | ForEach-Object { "$($_.SolarNoon.DayOfYear) $($_.Latitude) $($_.Longitude)" } | Should -Be $expected
        ($days | Get-SolarDay).Sunset | Should -Be $days.Sunset
    }

    It 'takes the date of a -Time in the zone, and keeps that time' {
        $days = Get-SolarDay @Munich -Time '2026-09-01T23:00Z', '2026-01-01T23:00Z'
        $days.Date | Should -Be ([datetime] '2026-09-02'), ([datetime] '2026-01-02')
        $days.Time.Hour | Should -Be 1, 0
    }

    It 'pipes onward with its orbit, as it is and through <Via>' -ForEach @(
        @{ Via = 'JSON'; Copy = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Via = 'CSV'; Copy = { $args[0] | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv } }
        @{ Via = 'a job''s serializer'; Copy = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($args[0])) } }
    ) {
        $day = Get-SolarDay @Munich -Date 2026-09-21 -Orbit Mars
        ($day, (& $Copy $day) | Get-DailyInsolation).Insolation | Should -Be (@((Get-DailyInsolation @Munich -Date 2026-09-21 -Orbit Mars).Insolation) * 2)

        # CSV keeps whole seconds, in which the Sun moves 0.004 degrees.
        $sunset = $day | Get-SunEvent -Event Sunset
        Measure-Gap (& $Copy $sunset | Get-SolarPosition).Elevation (-50 / 60) | Should -BeLessThan 0.005
    }

    It 'goes on after a bad record' {
        $result = Invoke-Captured { @{ lat = 1; lon = 2 }, @{ lat = 1; lon = '' }, @{ lat = 1; lon = 2; tz = '' }, @{ lat = 3; lon = 4 } | Get-SolarDay }
        $result.ErrorIds | Should -Be 'InvalidLongitude', 'InvalidTimeZone'
        $result.Rows.Latitude | Should -Be 1, 3
    }

    It 'works with Get-Date and New-TimeSpan' {
        $past, $future = Get-SolarDay @Munich -Date 2001-01-01, 2201-01-01
        (Get-Date) -lt $future.Sunset | Should -BeTrue
        (Get-Date) -lt $past.Sunset | Should -BeFalse
        Measure-Gap (New-TimeSpan -End $future.Sunset).TotalDays ($future.Sunset - [DateTimeOffset]::Now).TotalDays | Should -BeLessThan 0.1
    }
}

Describe 'Test-Daylight' {
    It 'changes at the very tick of <Case>' -ForEach @(
        @{ Case = 'an ordinary day'; Site = @{ Latitude = 48.2; Longitude = 11.6 }; Date = '2026-09-01' }
        @{ Case = 'the pole''s sunrise'; Site = @{ Latitude = 90; Longitude = 0 }; Date = '2026-03-18' }
        @{ Case = 'a chosen elevation on Mars'; Site = @{ Latitude = 18.4; Longitude = 77.5; Elevation = 12; Orbit = 'Mars' }; Date = '2026-03-18' }
    ) {
        $rows = @(Get-SunEvent @Site -Date $Date -TimeZone UTC)
        $rows.Count | Should -BeGreaterThan 0
        foreach ($row in $rows) {
            $rises = $row.Event -in 'Sunrise', 'Rising'
            Test-Daylight @Site -Time $row.Time.AddTicks(-1), $row.Time, $row.Time.AddTicks(1) | Should -Be (-not $rises), $rises, $rises
        }
    }

    It 'gives one Boolean for now, and one for each combination' {
        Test-Daylight 0 0 | Should -BeOfType bool
        Test-Daylight 80, -80, 0 0, 180 -Time 2026-06-21T12:00Z | Should -Be $true, $true, $false, $false, $true, $false
    }

    It 'takes a date only with a time of day or a step' {
        (Invoke-Captured { Test-Daylight @Munich -Date 2026-09-01 }).ErrorIds | Should -Be 'MissingValue'
        Test-Daylight @Munich -Date 2026-09-01 -Time 06:32 | Should -BeTrue
        Test-Daylight @Munich -Date 2026-09-01 -Step 6h | Should -Be $false, $false, $true, $true
    }
}

Describe 'Wait-SunEvent' {
    It 'returns an event that is just ahead, not before its time, and not twice' {
        $waited = Wait-NearEvent ($Munich + @{ Event = 'Sunset' })
        [DateTimeOffset]::Now | Should -BeGreaterOrEqual $waited.Row.Time
        $waited.Row.Event, $waited.Row.Time | Should -Be 'Sunset', $waited.Due

        $again = Invoke-Captured { Wait-SunEvent @Munich -Event Sunset -Offset $waited.Offset -Timeout 300ms }
        $again.ErrorIds | Should -Be 'WaitTimedOut'
        $again.Errors[0].CategoryInfo.Category | Should -Be 'OperationTimeout'
        $again.Rows | Should -BeNullOrEmpty
    }

    It 'shows what it waits for, and stops when asked' {
        $shell = [powershell]::Create().AddScript({
                Import-Module $args[0]
                $due = Get-SunEvent 0 0 -Event Sunset -Previous
                Wait-SunEvent 0 0 -Event Sunset -Name "Gulf$([char] 27)" -Offset ([DateTimeOffset]::Now.AddHours(6) - $due.Time) -Timeout 1m
            }).AddArgument($Manifest)
        try {
            $running = $shell.BeginInvoke()
            while ($shell.Streams.Progress.Count -eq 0 -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 50 }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            $shell.Streams.Error | Should -BeNullOrEmpty
            $shell.Streams.Progress[0].StatusDescription | Should -Match "^Sunset at \d{4}-.* in 'Gulf '$"
            $shell.Streams.Progress[0].SecondsRemaining | Should -BeGreaterThan 20000
        }
        finally { $shell.Dispose() }
    }

    It 'does not wait for an event that never comes' {
        (Invoke-Captured { Wait-SunEvent 60 0 -Elevation 80 -Timeout 1m }).ErrorIds | Should -Be 'NoSuchEvent'
    }
}
