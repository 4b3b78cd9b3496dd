# A faulty reading counts the same as a row, in a series, after Import-Csv and in Add-SolarColumn.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $hourly = @{ TimeZone = 'UTC'; Interval = '1h'; Stamp = 'End' }
    $site = $hourly + @{ Latitude = 47; Longitude = 11 }

    # Five hours of a June day. The four that are always sound hold 2.2 kWh/m2.
    function Write-Morning([string] $Ghi = '700', [string] $Column = 'Remark', [string[]] $Cells = @('') * 5) {
        $light = 400, 600, $Ghi, 700, 500
        Set-Content "$TestDrive/log.csv" (@("Time,GHI,$Column") + (0..4).ForEach({ "2026-06-01T$($_ + 10):00Z,$($light[$_]),$($Cells[$_])" }))
        "$TestDrive/log.csv"
    }
}

Describe 'A reading of <Ghi>' -ForEach @(
    @{ Ghi = '-20'; Coverage = 1 }, @{ Ghi = '-99'; Coverage = 0.8 }, @{ Ghi = '3500'; Coverage = 0.8 }, @{ Ghi = '6999'; Coverage = 0.8 }
) {
    BeforeAll { $log = Write-Morning $Ghi }

    It 'adds nothing to a total, by any route' {
        foreach ($route in
            { Import-SolarWeather $log @site | Measure-Insolation },
            { Import-SolarWeather $log @site -AsSeries | Measure-Insolation },
            { Import-SolarWeather $log @site -AsSeries | Measure-Insolation -Property GHI },
            { Import-Csv $log | Measure-Insolation @hourly }) {
            $result = Invoke-Captured $route
            Measure-Gap ($result.Rows[0].GHIEnergy, $result.Rows[0].Coverage) (2.2, $Coverage) | Should -BeLessThan 1e-12 -Because $route
            @($result.Warnings -like "GHI $Ghi is outside*").Count | Should -Be ([int] ($Coverage -lt 1)) -Because $route
        }
    }

    It 'adds nothing to a total in .NET' {
        $series = Import-SolarWeather $log @site -AsSeries -WarningAction Ignore
        Measure-Gap @([Insolation.SeriesSunlight]::Totals($series)[0]['GHI']) @(2.2) | Should -BeLessThan 1e-12
    }

    It 'leaves an added cell empty only with a warning' {
        $result = Invoke-Captured { Add-SolarColumn $log "$TestDrive/out.csv" @site -Tilt 30 -Measured -Property Tilted }
        (Import-Csv "$TestDrive/out.csv")[2].Tilted | Should -Be $(if ($Coverage -lt 1) { '' } else { '0' })
        @($result.Warnings -like "*GHI $Ghi is outside*").Count | Should -Be ([int] ($Coverage -lt 1))
    }
}

Describe 'One row with a <Column> of <Bad>' -ForEach @(
    @{ Column = 'Temperature'; Good = 20; Bad = 85 }, @{ Column = 'Pressure'; Good = 990; Bad = 1150 }
) {
    It 'costs a series only that row' {
        $log = Write-Morning -Column $Column -Cells $Good, $Good, $Bad, $Good, $Good
        $series = Import-SolarWeather $log @site -AsSeries -WarningAction Ignore
        $total = Invoke-Captured { $series | Get-SurfaceInsolation -Tilt 30 | Measure-Insolation }
        $total.Errors | Should -BeLike "$Column $Bad is outside*"
        Measure-Gap @($total.Rows.GHIEnergy) @(2.2) | Should -BeLessThan 1e-12

        $best = Invoke-Captured { $series | Get-OptimalTilt }
        $best.Errors | Should -BeLike "$Column $Bad is outside*"
        Measure-Gap @($best.Rows.Days) @(4 / 24) | Should -BeLessThan 1e-8
    }
}

Describe 'Air far denser than Earth has' {
    It 'lifts the Sun as much under measured light as for a position' {
        $where = @{ Latitude = 0; Longitude = 0; Time = '2026-06-01 12:00Z'; Orbit = 'Mars'; Pressure = 90000 }
        $where.Longitude = 70 - (Get-SolarPosition @where).HourAngle
        $level = Get-SurfaceInsolation @where -GHI 50 -Tilt 0 -WarningAction Ignore
        Measure-Gap @($level.AngleOfIncidence) @(90 - (Get-SolarPosition @where).ApparentElevation) | Should -BeLessThan 1e-9
    }
}

Describe 'A table of several planes' {
    It 'has a total for each, as a series too' {
        $log = Write-Morning -Column Tilt -Cells 10, 10, 10, 80, 80
        $totals = Import-SolarWeather $log @site -AsSeries | Measure-Insolation
        $totals.Tilt | Should -Be 10, 80
        Measure-Gap $totals.GHIEnergy (1.7, 1.2) | Should -BeLessThan 1e-12
    }
}

Describe 'A column of <Column> in weather' -ForEach @(@{ Column = 'Horizon'; Value = '70' }, @{ Column = 'Tracker'; Value = 'DualAxis' }) {
    It 'is set aside with a warning, whose advice works' {
        $log = Write-Morning -Column $Column -Cells (@($Value) * 5)
        $read = Invoke-Captured { Import-SolarWeather $log @site }
        $read.Warnings | Should -BeLike "*-Column @{ $Column = 'File $Column' }*"

        $typed = @{ $Column = $Value; WarningAction = 'Ignore' }
        $advised = $read.Rows | Get-SurfaceInsolation -Column @{ $Column = "File $Column" } -WarningAction Ignore
        Measure-Gap $advised.Tilted ($read.Rows | Get-SurfaceInsolation @typed).Tilted | Should -Be 0
        (Invoke-Captured { Import-SolarWeather $log @site -Column @{ $Column = $null } }).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'A logged Tilted' {
    It 'counts as 0 where it is a little below that, as a series too' {
        $log = Write-Morning -Column Tilted -Cells (-20), 600, 700, (-999), 500
        $totals = $false, $true | ForEach-Object { Import-SolarWeather $log @site -AsSeries:$_ | Measure-Insolation }
        Measure-Gap $totals.TiltedEnergy (1.8, 1.8) | Should -BeLessThan 1e-12
    }
}

Describe 'A log whose GPS jitters' {
    BeforeAll {
        $log = 0..5 | ForEach-Object {
            $offset = if ($_ -eq 0) { '+02:00' } else { '+01:00' }
            [pscustomobject] @{ Time = "2026-10-25T1${_}:00$offset"; Latitude = 47 + $_ / 1e5; Longitude = 11; GHI = 200 }
        }
        $log | Export-Csv "$TestDrive/gps.csv" -NoTypeInformation
    }

    It 'gives a total for each surface as a series' {
        $totals = Import-SolarWeather "$TestDrive/gps.csv" @hourly -AsSeries |
            Get-SurfaceInsolation -Tilt 10, 80 -SurfaceAzimuth E, W | Measure-Insolation
        $totals.ForEach({ "$($_.Tilt) $($_.SurfaceAzimuth)" }) | Should -Be '10 90', '10 270', '80 90', '80 270'
        Measure-Gap $totals.GHIEnergy (@(1.2) * 4) | Should -BeLessThan 1e-12
    }

    It 'gives one total on a surface, also after its clocks have changed' {
        $totals = Import-SolarWeather "$TestDrive/gps.csv" -Interval 1h -Stamp End | Get-SurfaceInsolation -Tilt 30 | Measure-Insolation
        Measure-Gap @($totals.GHIEnergy) @(1.2) | Should -BeLessThan 1e-12
    }
}

Describe 'Rows that a script has changed' {
    It 'are summed with the light that Add-Member gave <Name>' -ForEach @(
        @{ Name = 'them all'; Changed = 0..4; Energy = 0.5 }, @{ Name = 'the last two'; Changed = 3, 4; Energy = 1.9 }
    ) {
        $rows = Import-SolarWeather (Write-Morning) @site | Get-SurfaceInsolation -Tilt 0 -SkyModel Isotropic
        $rows[$Changed] | Add-Member Tilted 100 -Force
        Measure-Gap @(($rows | Measure-Insolation).TiltedEnergy) @($Energy) | Should -BeLessThan 1e-9
    }

    It 'give a best tilt of their own, under the skyline that the last ones gained' {
        $rows = Import-SolarWeather (Write-Morning) @site
        $rows[3, 4] | Add-Member Horizon 20
        Measure-Gap ($rows | Get-OptimalTilt).Days ((3 / 24), (2 / 24)) | Should -BeLessThan 1e-8
    }

    It 'give no light to a best tilt where their column was removed' {
        $rows = Import-SolarWeather (Write-Morning) @site
        $rows[3].PSObject.Properties.Remove('GHI')
        Measure-Gap @((Invoke-Captured { $rows | Get-OptimalTilt }).Rows.Days) @(4 / 24) | Should -BeLessThan 1e-8
    }
}
