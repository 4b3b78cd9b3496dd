BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Mars' {
    It 'is within 0.03 degrees of the worked example of Mars24' {
        $sun = Get-SolarPosition 0 0 -Time '2000-01-06T00:00Z' -Orbit Mars
        Measure-Gap $sun.SolarLongitude 277.18758 | Should -BeLessThan 0.03
        Measure-Gap ($sun.EquationOfTime * 360 / (88775.244 / 60)) -5.18774 | Should -BeLessThan 0.03
        Measure-Gap $sun.Distance 1.39358 | Should -BeLessThan 1e-4

        # The example is 21 seconds before mean midnight, so the hour angle is half a turn plus the equation of time.
        Measure-Gap $sun.HourAngle (180 - 21 / 240 - 5.18774) -Circular | Should -BeLessThan 0.03
    }

    It 'counts energy over a sol, and daylight in hours of Earth' {
        $day = Get-DailyInsolation 0 -SolarLongitude 0 -Orbit Mars
        Measure-Gap $day.DaylightHours (88775.244 / 7200) | Should -BeLessThan 1e-9
        Measure-Gap $day.Energy ($day.Insolation * 88775.244 / 3.6e6) | Should -BeLessThan 1e-12
    }
}

Describe 'New-Orbit' {
    It 'takes what is not given from -From, which is Earth' {
        $orbit = New-Orbit -Obliquity 60
        $orbit.Name, $orbit.Eccentricity, $orbit.Obliquity, $orbit.SolarConstant | Should -Be 'Custom', 0.01671123, 60, 1361
        $orbit = Get-Orbit Mars | New-Orbit Tipped -Obliquity 45
        $orbit.Name, $orbit.Eccentricity, $orbit.SolarDay.TotalMilliseconds | Should -Be 'Tipped', 0.0934, 88775244
    }

    It 'has the distances of an ellipse at eccentricity 0.99' {
        # With perihelion at the equinox, an eccentric anomaly of 90 degrees comes (pi/2 - e) / 2 pi of a year later, at r = 1.
        $orbit = New-Orbit -Eccentricity 0.99 -PerihelionLongitude 0 -DaysPerYear 1000
        $rows = Get-OrbitalDistance -DayOfYear 80, (80 + 1000 * (0.25 - 0.99 / 2 / [Math]::PI)), 580 -Orbit $orbit
        Measure-Gap $rows.Distance 0.01, 1, 1.99 | Should -BeLessThan 1e-12
    }

    It 'lights the pole by the sine of an obliquity of <_>' -ForEach 0, 23, 90, 97.77, 180 {
        $day = Get-DailyInsolation 90 -SolarLongitude 90 -Orbit (New-Orbit -Eccentricity 0 -Obliquity $_)
        Measure-Gap $day.Insolation (1361 * [Math]::Sin($_ * [Math]::PI / 180)) | Should -BeLessThan 1e-9
    }

    It 'has no equation of time on a circle at an obliquity of <_>' -ForEach 0, 180 {
        $rows = Get-SolarPosition 0 0 -Time '2026-01-01T00:00Z' -End 2026-12-31 -Step 30d -Orbit (New-Orbit -Eccentricity 0 -Obliquity $_)
        Measure-Gap $rows.EquationOfTime (@(0) * 13) | Should -BeLessThan 1e-9
    }

    It 'keeps its own year and day' {
        $orbit = New-Orbit -Eccentricity 0 -Obliquity 0 -DaysPerYear 100 -SolarDay 10h
        (Get-DailyInsolation 0 -DayOfYear 105 -Orbit $orbit).SolarLongitude | Should -Be 90
        (Get-DailyInsolation 0 -DayOfYear 105 -Orbit $orbit).DaylightHours | Should -Be 5
        $rows = Get-SolarPosition 0 0 -Time '2025-03-20T09:01Z' -End '2025-03-20T19:01Z' -Step 10h -Orbit $orbit
        Measure-Gap $rows.SolarLongitude 0, 3.6 -Circular | Should -BeLessThan 1e-9
        Measure-Gap $rows[0].HourAngle $rows[1].HourAngle -Circular | Should -BeLessThan 1e-8
    }

    It 'is at perihelion at an epoch whose mean anomaly is 0' {
        $orbit = New-Orbit -Eccentricity 0.5 -Epoch 2030-05-01 -MeanAnomalyAtEpoch 0
        Measure-Gap (Get-OrbitalDistance -Time '2030-05-01T00:00Z' -Orbit $orbit).Distance 0.5 | Should -BeLessThan 1e-12
    }

    It 'warns <Count> times for <Call>' -ForEach @(
        @{ Call = 'New-Orbit -Method Series -Eccentricity 0.3'; Count = 1 }
        @{ Call = 'New-Orbit -From Climlab -Eccentricity 0.3'; Count = 1 }
        @{ Call = '0, 10 | Get-DailyInsolation -Orbit @{ ecc = 0.3 }'; Count = 1 }
        @{ Call = 'New-Orbit -Method Series -Eccentricity 0.06'; Count = 0 }
        @{ Call = 'New-Orbit -Eccentricity 0.99'; Count = 0 }
    ) {
        $result = Invoke-Captured ([scriptblock]::Create($Call))
        $result.Rows | Should -Not -BeNullOrEmpty
        @($result.Warnings -like '*Series*Exact*').Count | Should -Be $Count
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = '-Eccentricity 0.991'; Id = 'ValueOutOfRange' }
        @{ Call = '-Obliquity -1'; Id = 'ValueOutOfRange' }
        @{ Call = '-Obliquity 181'; Id = 'ValueOutOfRange' }
        @{ Call = '-DaysPerYear 0'; Id = 'ValueOutOfRange' }
        @{ Call = '-SolarDay 24'; Id = 'InvalidDuration' }
        @{ Call = '-Epoch 2030-01-01'; Id = 'InvalidOrbit' }
        @{ Call = 'Mars'; Id = 'InvalidOrbit' }
        @{ Call = 'La2004 -From (Get-Orbit -Kyear -6)'; Id = 'InvalidOrbit' }
        @{ Call = '-From Bonan'; Id = 'InvalidOrbit' }
    ) {
        (Invoke-Captured ([scriptblock]::Create("New-Orbit $Call"))).ErrorIds | Should -Be $Id
    }
}
