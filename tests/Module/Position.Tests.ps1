BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-SolarPosition against ERFA' {
    BeforeAll {
        $expected = Import-Fixture earth-position.csv
        $rows = $expected | Get-SolarPosition
        $arcsecond = 1 / 3600
    }

    It 'is within 0.1 arcseconds on the sky' {
        $gaps = for ($i = 0; $i -lt $expected.Count; $i++) {
            $across = [Math]::IEEERemainder($rows[$i].Azimuth - $expected[$i].Azimuth, 360) * [Math]::Sin($rows[$i].Zenith * [Math]::PI / 180)
            [Math]::Sqrt([Math]::Pow($across, 2) + [Math]::Pow($rows[$i].Zenith - $expected[$i].Zenith, 2))
        }
        Measure-Gap $gaps (@(0) * 600) | Should -BeLessThan (0.1 * $arcsecond)
    }

    It 'has <_> within 0.1 arcseconds' -ForEach 'Declination', 'RightAscension', 'HourAngle', 'SolarLongitude' {
        Measure-Gap $rows.$_ $expected.$_ -Circular | Should -BeLessThan (0.1 * $arcsecond)
    }

    It 'has the distance within 3e-7 au and the equation of time within 0.02 s' {
        Measure-Gap $rows.Distance $expected.Distance | Should -BeLessThan 3e-7
        Measure-Gap $rows.EquationOfTime $expected.EquationOfTime | Should -BeLessThan (0.02 / 60)
    }

    It 'gives the same numbers as grids' {
        $names = 'Zenith', 'Azimuth', 'Declination', 'RightAscension', 'HourAngle', 'EquationOfTime', 'SolarLongitude', 'Distance'
        $grids = $expected | Get-SolarPosition -AsGrid -Property $names
        foreach ($name in $names) {
            Measure-Gap @($grids | ForEach-Object { $_[$name][0] }) $rows.$name | Should -Be 0
        }
    }
}
