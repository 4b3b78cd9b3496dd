BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # UT1 - UTC in seconds, from how much further Earth has turned.
    function Measure-Dut1([string[]] $Time) {
        $observed, $plain = @(Get-SolarPosition 0 0 -Time $Time -Dut1 Observed), @(Get-SolarPosition 0 0 -Time $Time)
        0..($Time.Count - 1) | ForEach-Object { [Math]::IEEERemainder($observed[$_].HourAngle - $plain[$_].HourAngle, 360) * 240 }
    }
}

Describe '-Dut1 Observed' {
    It 'matches the IERS' {
        $expected = Import-Fixture dut1.csv
        Measure-Gap (Measure-Dut1 $expected.Time) $expected.Dut1 | Should -BeLessThan 0.001
    }

    It 'steps by one second at a leap second, and not before' {
        # The IERS has -0.4077 s for 31 December 2016, and 0.5913 s for the next day.
        Measure-Gap (Measure-Dut1 '2016-12-31T12:00Z', '2016-12-31T23:59:59.999Z', '2017-01-01T00:00Z') -0.4082, -0.4087, 0.5913 | Should -BeLessThan 0.001
    }

    It 'is 0 outside the table, with one warning' {
        $result = Invoke-Captured { Measure-Dut1 '1950-01-01T00:00Z', '2200-01-01T00:00Z' }
        $result.Rows | Should -Be 0, 0
        $result.Warnings.Count | Should -Be 1
    }
}
