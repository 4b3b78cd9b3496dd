BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Valley = @{ Latitude = 47.26; Longitude = 11.39; TimeZone = '+01:00' }

    # A peak in the south, which the winter Sun passes behind.
    $script:Peak = 5, 5, 5, 5, 5, 5, 30, 5, 5, 5, 5, 5
}

Describe 'Events over a skyline' -Tag Build {
    It 'match ERFA, with none missing or added' {
        foreach ($case in Import-Fixture skyline-events.csv | Group-Object Latitude, Longitude, Date) {
            $found = @($case.Group[0] | Select-Object Latitude, Longitude, Date, Horizon, ObserverHeight | Get-SunEvent -TimeZone UTC)
            $found.Event | Should -Be $case.Group.Event
            Measure-Gap $found.Time.UtcTicks $case.Group.ForEach({ ([datetimeoffset] $_.Time).UtcTicks }) | Should -BeLessThan 1e7
        }
    }

    It 'give a day its first appearance, its last disappearance and the hours between that are sunlit' {
        $times = (Get-SunEvent @Valley -Date 2026-12-21 -Horizon $Peak).Time
        $day = Get-SolarDay @Valley -Date 2026-12-21 -Horizon $Peak
        $times.Count | Should -Be 4
        $day.Sunrise, $day.Sunset | Should -Be $times[0], $times[3]
        Measure-Gap $day.SunlitHours (($times[1] - $times[0]) + ($times[3] - $times[2])).TotalHours | Should -BeLessThan 1e-12
    }

    It 'leave the twilights, noon and the length of the day alone' {
        $open, $hemmed = (Get-SolarDay @Valley -Date 2026-12-21), (Get-SolarDay @Valley -Date 2026-12-21 -Horizon $Peak)
        foreach ($name in 'CivilDawn', 'AstronomicalDusk', 'SolarNoon', 'DayLength') { $hemmed.$name | Should -Be $open.$name }
        $open.SunlitHours | Should -Be $open.DaylightHours
        $hemmed.SunlitHours | Should -BeLessThan $open.SunlitHours
        $hemmed.SunlitHours | Should -BeGreaterThan 0
    }

    It 'do not make a polar night of a valley that the Sun misses' {
        $day = Get-SolarDay @Valley -Date 2026-12-21 -Horizon 30, 35
        $day.Sunrise, $day.Sunset, $day.SunlitHours, $day.DayType | Should -Be $null, $null, 0, 'Normal'
        (Get-SunEvent @Valley -Time 2026-12-21 -Horizon 30, 35 -Event Sunrise -Next).Time.Month | Should -Be 2
        (Invoke-Captured { Get-SunEvent @Valley -Horizon 85, 89 -Next }).ErrorIds | Should -Be NoSuchEvent
    }

    It 'are where Test-Daylight changes' {
        $events = Get-SunEvent @Valley -Date 2026-12-21 -Horizon $Peak
        $events.Count | Should -BeGreaterThan 1
        foreach ($found in $events) {
            $rises = $found.Event -eq 'Sunrise'
            Test-Daylight @Valley -Time $found.Time.AddMilliseconds(-1), $found.Time -Horizon $Peak | Should -Be (-not $rises), $rises
        }
    }

    It 'are what Wait-SunEvent waits for' {
        $waited = Wait-NearEvent @{ Latitude = 0; Longitude = 0; Horizon = 40, 20; Event = 'Sunrise' }
        $waited.Row.Time | Should -Be $waited.Due
    }

    It 'come earlier for a raised observer, unless the skyline is higher than the edge of the land' {
        # From 1,000 m the dip is 1.0151 degrees.
        $raised = Get-SunEvent @Valley -Date 2026-12-21 -ObserverHeight 1000
        Measure-Gap $raised.Elevation -1.8484, -1.8484 | Should -BeLessThan 1e-4
        (Get-SunEvent @Valley -Date 2026-12-21 -ObserverHeight 1000 -Horizon -3, -4).Time | Should -Be $raised.Time
        (Get-SunEvent @Valley -Date 2026-12-21 -ObserverHeight 1000 -Horizon $Peak).Time |
            Should -Be (Get-SunEvent @Valley -Date 2026-12-21 -Horizon $Peak).Time
    }
}

Describe 'Shade and shadows' {
    It 'follow the apparent Sun, in rows and in grids' {
        $given = $Valley + @{ Date = '2026-12-21'; Step = '10m'; Horizon = 20, 0 }
        $rows = Get-SolarPosition @given
        $rows.Shaded | Should -Be $rows.ForEach({ $_.ApparentElevation -lt [Math]::Abs($_.Azimuth - 180) / 9 })
        $day = $rows | Where-Object ApparentElevation -GT 0
        $day.Shaded | Sort-Object -Unique | Should -Be $false, $true
        Measure-Gap $day.ShadowLength $day.ForEach({ 1 / [Math]::Tan($_.ApparentElevation * [Math]::PI / 180) }) | Should -BeLessThan 1e-9
        $rows[0].ShadowLength | Should -BeNullOrEmpty

        $grid = Get-SolarPosition @given -AsGrid -Property Shaded, ShadowLength
        $grid['Shaded'] | Should -Be $rows.ForEach({ [int] $_.Shaded })
        [double]::IsNaN($grid['ShadowLength'][0]) | Should -BeTrue
    }

    It 'take the level horizon where there is no skyline' {
        (Get-SolarPosition @Valley -Time '2026-12-21 03:00', '2026-12-21 09:00').Shaded | Should -Be $true, $false
    }
}

Describe 'Dawn and Dusk' {
    It 'are the civil ones' {
        $found = Get-SunEvent @Valley -Date 2026-12-21 -Event dawn, Dusk
        $found.Event | Should -Be CivilDawn, CivilDusk
        $found.Time | Should -Be (Get-SunEvent @Valley -Date 2026-12-21 -Elevation -6).Time
    }
}
