BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/ChartReading.ps1"
    $night, $missing, $ridge = 'rgb(43,51,66)', 'rgb(196,201,209)', 'rgb(78,90,72)'

    # A typical year in steps of three hours, each labelled by its end. From 9:00 to 15:00 the light is 50 W/m2 for each month so far, less 25.
    $weather = foreach ($month in 1..12) {
        $first = [datetimeoffset]::new((1991, 2003, 1986)[$month % 3], $month, 1, 0, 0, 0, [timespan]::FromHours(1))
        for ($start = $first; $start.Month -eq $month; $start = $start.AddHours(3)) {
            $ghi = if ($start.Hour -in 9, 12) { 50 * $month - 25 } else { 0 }
            [pscustomobject] @{ Latitude = 45; Longitude = 15; Time = $start.AddHours(3); IntervalStart = $start; IntervalEnd = $start.AddHours(3); GHI = $ghi }
        }
    }

    function Get-Bar($Chart) {
        $Chart.Xml.GetElementsByTagName('rect') | Where-Object { $_.ParentNode.Name -eq 'g' -and $_.fill -eq 'rgb(213,94,0)' }
    }

    # The colour of a carpet's cell, counted from the lower left.
    function Get-CellColour($Chart, [int] $Column, [int] $Row) {
        foreach ($path in $Chart.Xml.GetElementsByTagName('path')) {
            foreach ($cells in [regex]::Matches($path.d, "M$Column (\d+)h1v(\d+)")) {
                $first, $count = [int] $cells.Groups[1].Value, [int] $cells.Groups[2].Value
                if ($Row -ge $first -and $Row -lt $first + $count) { $path.fill }
            }
        }
    }
}

Describe "The Sun's path with a skyline" {
    BeforeAll {
        $options = @{ Latitude = 47; Longitude = 11; Date = '2026-12-21'; Step = '20m'; TimeZone = '+01:00' }
        $open = Get-SolarPosition @options
        'Azimuth,Elevation', '0,5', '90,30', '180,12', '270,0' | Set-Content "$TestDrive/valley.csv"
        $horizon = Import-SolarHorizon "$TestDrive/valley.csv" -AzimuthFrom North
    }

    It 'takes the skyline from <What>' -ForEach @(
        @{ What = 'the rows'; Draw = { Get-SolarPosition @options -Horizon $horizon | Get-Chart } }
        @{ What = '-Horizon'; Draw = { $open | ConvertTo-Csv | ConvertFrom-Csv | Get-Chart @{ Horizon = 5, 30, 12, 0 } } }
        @{ What = 'the pipeline'; Draw = { $horizon, (Get-SolarPosition @options -AsGrid) | Get-Chart } }
        @{ What = 'a copy, alone'; Draw = { $horizon | ConvertTo-Json | ConvertFrom-Json | Get-Chart } }
    ) {
        $chart = & $Draw
        $rim = $chart.Xml.GetElementsByTagName('ellipse')[0]
        $outline = Get-Vertex ($chart.Xml.GetElementsByTagName('polyline') | Where-Object stroke -EQ $ridge)
        $east, $south = ($outline | Where-Object { $_.X -gt $rim.cx } | Sort-Object { [Math]::Abs($_.Y - $rim.cy) })[0], ($outline | Sort-Object { [Math]::Abs($_.X - $rim.cx) - $_.Y / 10 })[0]
        Measure-Gap (90 - 90 * ($east.X - $rim.cx) / $rim.rx), (90 - 90 * ($south.Y - $rim.cy) / $rim.rx) 30, 12 | Should -BeLessThan 0.2
    }

    It 'is picked for a whole year, and drawn in a terminal' {
        $rows = Get-SolarPosition 47 11 -Date 2026-01-01 -End 2026-02-01 -TimeZone +01:00 -Horizon $horizon
        ($rows | Get-Chart).Title | Should -Be "The Sun's path across the sky"
        "$($rows | Show-InsolationChart -Ascii -Width 80 -Height 24)" | Should -BeLike '*. Skyline*Elevation (deg)*180 S*'
    }

    It 'refuses a horizon that it would not draw' {
        (Invoke-Captured { $open | Export-InsolationChart "$TestDrive/a.svg" -Horizon 10 -Kind Line }).ErrorIds | Should -Be 'ConflictingParameters'
        (Invoke-Captured { $horizon, $horizon | Export-InsolationChart "$TestDrive/a.svg" }).ErrorIds | Should -Be 'InvalidHorizon'
    }
}

Describe 'Bars' {
    BeforeAll { $months = $weather | Measure-Insolation -By Month }

    It 'stand for the months of a typical year, in order and from zero' {
        $chart = $months | Get-Chart
        'Jan', 'Dec', 'Energy (kWh/m2)' | Should -BeIn $chart.Texts
        $chart.Xml.svg.desc | Should -BeLike '*Typical year*'
        $bars = Get-Bar $chart | Sort-Object { [double] $_.x }
        $expected = 1..12 | ForEach-Object { (50 * $_ - 25) * 6 * [datetime]::DaysInMonth(2001, $_) / 1000 }
        Measure-Gap ($bars | ForEach-Object { Get-ValueAt $chart $_.y }) $expected | Should -BeLessThan 0.1
        Measure-Gap (Get-ValueAt $chart ([double] $bars[0].y + $bars[0].height)) 0 | Should -BeLessThan 0.1
        ($months | ConvertTo-Csv | ConvertFrom-Csv | Get-Chart).Texts | Should -Be $chart.Texts
    }

    It 'are pale where a month has a gap' {
        $chart = $weather | Where-Object { $_.IntervalStart.Month -ne 6 -or $_.IntervalStart.Day -gt 15 } | Measure-Insolation -By Month | Get-Chart
        @(Get-Bar $chart | Where-Object fill-opacity).Count | Should -Be 1
        $chart.Xml.svg.desc | Should -BeLike '*Pale bars have gaps (least coverage 50%)'
    }

    It 'are named by site, as text' {
        $names = '<b>x^{2}</b>', 'Oslo'
        $chart = $names | ForEach-Object { Get-ClearSkyInsolation 60 10 -Name $_ -Date 2026-06-21 -TimeZone UTC } | Measure-Insolation | Get-Chart
        $names | Should -BeIn $chart.Texts
        @(Get-Bar $chart).Count | Should -Be 2
    }

    It 'are drawn for any rows with -Kind, and in a terminal' {
        @(Get-Bar (Get-DailyInsolation 50 -DayOfYear '1..360 by 30' | Get-Chart @{ Kind = 'Bar' })).Count | Should -Be 12
        $plot = ($months | Show-InsolationChart -Ascii -Width 80 -Height 24 | ForEach-Object { $_ }) -match '#'
        $plot[0] | Should -Match '[|+] {60,}#+$'
        [regex]::Matches($plot[-1], '#+').Count | Should -Be 12
    }
}

Describe 'A carpet' {
    It 'has a cell for each interval of a typical year' {
        $chart = $weather | Get-Chart
        'Jan', 'Dec', '00:00', '24:00', 'No light' | Should -BeIn $chart.Texts
        "$($chart.Texts)" | Should -Not -Match '1991|2001|2003|1986'

        # 31 January and 1 February, and 31 December.
        30, 31, 364 | ForEach-Object { Get-LevelOf $chart (Get-CellColour $chart $_ 3) } | Should -Be 0, 50, 550
        2, 3, 4, 5 | ForEach-Object { (Get-CellColour $chart 364 $_) -eq $night } | Should -Be $true, $false, $false, $true
    }

    It 'shows a gap as one, and a sensor below zero as dark' {
        $rows = $weather | Where-Object { $_.IntervalStart.DayOfYear -ne 100 } | Select-Object IntervalStart, IntervalEnd, @{ n = 'GHI'; e = { $_.GHI - 2 } }
        $chart = $rows | Get-Chart
        Get-CellColour $chart 99 3 | Should -Be $missing
        Get-CellColour $chart 98 0 | Should -Be $night
        $chart.Texts | Should -Contain 'No value'
    }

    It 'is drawn of a clear sky only when asked, also through a change of the clocks' {
        $grid = Get-ClearSkyInsolation 52 13 -Date 2026-01-01 -End 2026-12-31 -Step 5m -TimeZone Europe/Berlin -AsGrid
        ($grid | Get-Chart).Xml.GetElementsByTagName('path').Count | Should -Be 0
        $chart = $grid | Get-Chart @{ Kind = 'Carpet' }
        $chart.Texts | Should -Contain 'Time of day (UTC+01:00)'
        $chart.Texts | Should -Not -Contain 'No value'
        $chart.Bytes | Should -BeLessThan 200kb
    }

    It 'does not average <What>' -ForEach @(
        @{ What = 'two sites'; Rows = { Get-ClearSkyInsolation 10, 50 0 -Date 2026-01-01 -End 2026-01-05 -TimeZone UTC } }
        @{ What = 'whole days'; Rows = { Get-DailyInsolation 50 -DayOfYear '1..9' } }
    ) {
        (Invoke-Captured { & $Rows | Show-InsolationChart -Kind Carpet }).ErrorIds | Should -Be 'ChartDoesNotFit'
    }
}

Describe 'Yield over tilt and azimuth' {
    BeforeAll {
        # A hill with its top at one surface.
        function Get-Yield([double[]] $Azimuths, [double] $Best) {
            foreach ($tilt in 0, 15, 30, 45, 60, 90) {
                foreach ($azimuth in $Azimuths) {
                    $energy = 1000 - [Math]::Abs($tilt - 30) - [Math]::Abs([Math]::IEEERemainder($azimuth - $Best, 360))
                    [pscustomobject] @{ Tilt = $tilt; SurfaceAzimuth = $azimuth; Period = 'All'; Coverage = 1; TiltedEnergy = $energy }
                }
            }
        }
    }

    It 'marks the best of <What>' -ForEach @(
        @{ What = 'east to west'; Azimuths = 90, 135, 180, 225, 270; Best = 180; Label = '180 S' }
        @{ What = 'west through north to east'; Azimuths = 0, 45, 90, 270, 315; Best = 0; Label = '0 N' }
        @{ What = 'a full circle'; Azimuths = 0, 90, 180, 270, 360; Best = 0; Label = '0 N' }
    ) {
        $chart = Get-Yield $Azimuths $Best | Get-Chart
        $chart.Texts | Should -Contain "Best 1000.0 kWh/m2: tilt 30 deg , facing $Best deg"
        $dot, $tick = $chart.Xml.GetElementsByTagName('ellipse')[0], ($chart.Labels | Where-Object Text -EQ $Label)
        Measure-Gap $dot.cx, (Get-ValueAt $chart $dot.cy) $tick.X, 30 | Should -BeLessThan 0.2
        Measure-Gap $tick.X 430 | Should -BeLessThan 20
    }

    It 'sums the days of a grid' {
        $options = @{ Latitude = 45; DayOfYear = '1..365 by 30'; Daily = $true; Tilt = '0..90 by 15'; SurfaceAzimuth = '90..270 by 45' }
        $best = Get-ClearSkyInsolation @options | Group-Object Tilt, SurfaceAzimuth |
            ForEach-Object { [pscustomobject] @{ Row = $_.Group[0]; Sum = ($_.Group | Measure-Object TiltedEnergy -Sum).Sum } } | Sort-Object Sum | Select-Object -Last 1
        (Get-ClearSkyInsolation @options -AsGrid | Get-Chart).Texts |
            Should -Contain "Best $($best.Sum.ToString('0.0', [cultureinfo]::InvariantCulture)) kWh/m2: tilt $($best.Row.Tilt) deg , facing 180 deg"
    }

    It 'is a curve with its best for one azimuth' {
        (Get-Yield 180 180 | Get-Chart).Texts | Should -Contain 'Best 1000.0 kWh/m2: tilt 30 deg'
    }

    It 'refuses a hole' {
        $result = Invoke-Captured { Get-Yield 90, 180, 270 180 | Select-Object -Skip 1 | Show-InsolationChart -Kind Orientation }
        "$($result.Errors[0])" | Should -BeLike '*lacks a value for tilt 0*facing 90*'
    }
}
