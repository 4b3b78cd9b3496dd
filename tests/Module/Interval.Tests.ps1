BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $expected = Import-Fixture interval-means.csv
}

Describe 'Intervals' {
    It 'gives the reference means, also across sunrise, for -Interval and -Stamp' {
        $rows = foreach ($case in $expected) {
            Get-SolarPosition $case.Latitude $case.Longitude -Time $case.Time -Interval $case.Interval -Stamp $case.Stamp -TimeZone UTC
        }
        Measure-Gap $rows.Insolation $expected.Insolation | Should -BeLessThan 0.05
        $rows.Time | Should -Be ($expected.Time | ForEach-Object { [DateTimeOffset] $_ })

        $again = $rows | Select-Object Latitude, Longitude, Time, IntervalStart, IntervalEnd | ConvertTo-Csv | ConvertFrom-Csv |
            Get-SolarPosition -Culture (Get-Culture)
        Measure-Gap $again.Insolation $expected.Insolation | Should -BeLessThan 0.05
    }

    It 'puts the label at the <Stamp>' -ForEach @(
        @{ Stamp = 'Start'; From = '12:00'; To = '13:00' }
        @{ Stamp = 'middle'; From = '11:30'; To = '12:30' }
        @{ Stamp = 'End'; From = '11:00'; To = '12:00' }
    ) {
        $row = Get-SolarPosition 45 5 -Time '2026-06-21 12:00Z' -Interval 1h -Stamp $Stamp -TimeZone UTC
        $row.IntervalStart, $row.IntervalEnd | Should -Be ([DateTimeOffset] "2026-06-21 ${From}Z"), ([DateTimeOffset] "2026-06-21 ${To}Z")
        $middle = Get-SolarPosition 45 5 -Time $row.IntervalStart.AddMinutes(30)
        [Math]::Abs($row.Azimuth - $middle.Azimuth) | Should -BeLessThan 1e-5
    }

    It 'gives the same numbers as a grid' {
        $given = @{ Latitude = 45, 80; Longitude = 5; Date = '2026-03-01'; TimeZone = 'UTC'; Interval = '1h'; Stamp = 'End' }
        Measure-Gap (Get-SolarPosition @given -AsGrid)['Insolation'] (Get-SolarPosition @given).Insolation | Should -Be 0
    }

    It 'follows the clocks for a day, and the calendar for a month' {
        $day = Get-SolarPosition 52.5 13.4 -Time 2026-03-29 -TimeZone Europe/Berlin -Interval 1d -Stamp Start
        ($day.IntervalEnd - $day.IntervalStart).TotalHours | Should -Be 23
        $months = Get-SolarPosition 52.5 13.4 -Time 2026-02-01 -End 2026-04-01 -Step 1mo -TimeZone UTC -Interval 1mo -Stamp End
        $months | ForEach-Object { ($_.IntervalEnd - $_.IntervalStart).TotalDays } | Should -Be 31, 28, 31
    }

    It 'takes the start as the label of a record that has no other time' {
        $row = [pscustomobject] @{ IntervalStart = '2026-06-21T04:00Z'; IntervalEnd = '2026-06-21T05:00Z' } | Get-SolarPosition 45 5
        $row.Time | Should -Be ([DateTimeOffset] '2026-06-21T04:00Z')
        Measure-Gap $row.Insolation (Get-SolarPosition 45 5 -Time 2026-06-21T05:00Z -Interval 1h -Stamp End).Insolation | Should -BeLessThan 1e-6
    }

    It "sets a record's interval aside with its time, and dates it by its middle" {
        $lastHour = [pscustomobject] @{ Time = '2026-06-22T00:00Z'; IntervalStart = '2026-06-21T23:00Z'; IntervalEnd = '2026-06-22T00:00Z' }
        ($lastHour | Get-SolarPosition 45 5 -Time 2026-06-21T12:00Z).IntervalStart | Should -BeNullOrEmpty
        ($lastHour | Get-SolarDay 45 5 -TimeZone UTC).Date | Should -Be ([datetime] '2026-06-21')
    }

    It 'refuses <Id>: <Script>' -ForEach @(
        @{ Id = 'MissingValue'; Script = { Get-SolarPosition 45 5 -Interval 1h } }
        @{ Id = 'MissingValue'; Script = { Get-SolarPosition 45 5 -Stamp End } }
        @{ Id = 'ValueOutOfRange'; Script = { Get-SolarPosition 45 5 -Interval 1h -Stamp Later } }
        @{ Id = 'InvalidDuration'; Script = { Get-SolarPosition 45 5 -Interval 0s -Stamp End } }
        @{ Id = 'ConflictingParameters'; Script = { Get-SolarPosition 45 -DayOfYear 80 -SolarTime 12 -Interval 1h -Stamp End } }
        @{ Id = 'MissingValue'; Script = { @{ Time = '2026-06-21T04:00Z'; IntervalEnd = '2026-06-21T04:00Z' } | Get-SolarPosition 45 5 } }
        @{ Id = 'InvalidRange'; Script = { @{ IntervalStart = '2026-06-21T04:00Z'; IntervalEnd = '2026-06-21T03:00Z' } | Get-SolarPosition 45 5 } }
    ) {
        (Invoke-Captured $Script).ErrorIds | Should -Be $Id
    }
}

Describe 'Steps of months and years' {
    It 'keep the day, or take the last of a shorter month' {
        (Get-DailyInsolation 45 -Date 2024-01-31 -End 2024-05-30 -Step 1mo).Date.ForEach({ '{0:MM-dd}' -f $_ }) | Should -Be '01-31', '02-29', '03-31', '04-30'
        (Get-SolarDay 45 5 -Date 2024-02-29 -End 2028-12-31 -Step '2 years').Date.ForEach({ '{0:yy-MM-dd}' -f $_ }) | Should -Be '24-02-29', '26-02-28', '28-02-29'
    }

    It 'keep the time on the clocks' {
        $times = (Get-SolarPosition 52 13 -Time '2026-01-15 12:00' -End 2026-12-31 -Step 6mo -TimeZone Europe/Berlin).Time
        $times.UtcDateTime | Should -Be ([datetime] '2026-01-15 11:00'), ([datetime] '2026-07-15 10:00')
    }

    It 'refuse <_>' -ForEach '1.5mo', '0y', '-1mo', '1mo2d', '1M' {
        $step = $_
        (Invoke-Captured { Get-DailyInsolation 45 -Date 2024-01-31 -End 2024-05-30 -Step $step }).ErrorIds | Should -Be InvalidDuration
    }
}
