BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/ChartReading.ps1"
    $night = 'rgb(43,51,66)'
    $day = Get-ClearSkyInsolation 40 -105 -Name Boulder -Date 2026-06-21 -Step 10m -TimeZone America/Denver -Pressure 830
}

Describe "The day's curve" {
    BeforeAll {
        $chart = $day | Get-Chart
        $top = $day | Sort-Object Global | Select-Object -Last 1
    }

    It 'has a title, the place, axes with units and a legend' {
        $chart.Title | Should -Be 'Clear-sky insolation'
        $chart.Xml.svg.desc | Should -BeLike 'Boulder*40?N, 105?W*21 June 2026*'
        'Irradiance (W/m2)', 'Time of day (America/Denver)', 'Global horizontal', 'Top of the atmosphere' | Should -BeIn $chart.Texts
    }

    It 'marks the peak where the curve has it' {
        $chart.Texts | Should -Contain "Peak $($top.Global.ToString('0.0', [cultureinfo]::InvariantCulture)) W/m2 at 13:00"
        $highest = Get-Curve $chart | ForEach-Object { Get-Vertex $_ } | Sort-Object Y | Select-Object -First 1
        [Math]::Abs((Get-ValueAt $chart $highest.Y) - $top.Global) | Should -BeLessThan 2
        [Math]::Abs($highest.X - (($chart.Labels | Where-Object Text -In '12:00', '14:00').X | Measure-Object -Average).Average) | Should -BeLessThan 1
    }

    It 'names the pressure and the model, and a Pressure column does the same for a copy' {
        $chart.Xml.svg.desc | Should -BeLike '*Ineichen model*Pressure 830 hPa'
        ($day | Select-Object *, @{ n = 'Pressure'; e = { 830 } } | Get-Chart).Xml.svg.desc | Should -BeLike '*Pressure 830 hPa'
    }

    It 'tells runs apart by what differs between them' {
        $chart = 700, 1000 | ForEach-Object { Get-ClearSkyInsolation 40 -DayOfYear 172 -SolarTime '0..24' -Pressure $_ } | Get-Chart
        'Pressure 700 hPa', 'Pressure 1000 hPa', 'Solar time (h)' | Should -BeIn $chart.Texts
        $chart = 2, 6 | ForEach-Object { Get-ClearSkyInsolation 40 -DayOfYear 172 -SolarTime '0..24' -LinkeTurbidity $_ } | Get-Chart
        'Series 1', 'Series 2' | Should -BeIn $chart.Texts
    }

    It 'lays separate days over each other, and keeps the closing midnight with its day' {
        $chart = Get-ClearSkyInsolation 40 0 -Date 2026-06-21, 2026-12-21 -TimeZone UTC | Get-Chart
        '21 June 2026', '21 December 2026', '12:00' | Should -BeIn $chart.Texts
        (Get-ClearSkyInsolation 40 0 -Time 2026-06-21T00:00Z -End 2026-06-22T00:00Z -TimeZone UTC | Get-Chart).Xml.svg.desc | Should -BeLike '*21 June 2026*'
    }

    It 'draws one line through a day on which the clocks go back' {
        $chart = Get-ClearSkyInsolation 52.5 13.4 -Date 2026-10-25 -TimeZone Europe/Berlin | Get-Chart @{ Property = 'Global' }
        $chart.Texts | Should -Contain 'Time of day (UTC+01:00)'
        @($chart.Texts -like 'Peak * at 12:00').Count | Should -Be 1
        @(Get-Curve $chart 'rgb(0,114,178)').Count | Should -Be 0
    }
}

Describe 'Latitude against day' {
    BeforeAll { $chart = Get-DailyInsolation '-90..90 by 2' -DayOfYear '1..365 by 4' -AsGrid | Get-Chart }

    It 'has month ticks, a colour bar and labelled contours' {
        'Jan', 'Jun', 'Dec', 'Latitude', 'Day of year', 'Insolation (W/m2)', 'Polar night' | Should -BeIn $chart.Texts
        100, 200, 300, 400, 500 | Should -BeIn ($chart.Labels | Where-Object Anchor -EQ 'middle').Text
        $chart.Bytes | Should -BeLessThan 80kb
    }

    It 'colours <Month> at <Latitude> degrees by its value' -ForEach @(
        @{ Month = 'Jun'; Day = 167; Latitude = 85 }, @{ Month = 'Jun'; Day = 167; Latitude = -35 }, @{ Month = 'Jan'; Day = 16; Latitude = 33 }, @{ Month = 'Oct'; Day = 289; Latitude = -5 }
    ) {
        $value = (Get-DailyInsolation $Latitude -DayOfYear $Day).Insolation
        Get-LevelOf $chart (Get-ColourAt $chart (Get-Place $chart $Month $Latitude)) | Should -Be (50 * [Math]::Floor($value / 50))
    }

    It 'shades polar night up to the polar circle, from a grid and from rows' {
        foreach ($drawn in $chart, (Get-DailyInsolation '-90..90 by 10' -DayOfYear '1..365 by 7' | Get-Chart @{ Property = 'ZenithWeighted' })) {
            Get-ColourAt $drawn (Get-Place $drawn 'Jun' -67.5) | Should -Be $night
            Get-ColourAt $drawn (Get-Place $drawn 'Jun' -66) | Should -Not -Be $night
            Get-ColourAt $drawn (Get-Place $drawn 'Dec' 75) | Should -Be $night
        }
    }

    It 'gives Mars no months, and closes a turn of solar longitude' {
        (Get-DailyInsolation '-90..90 by 15' -DayOfYear '1..365 by 14' -Orbit Mars | Get-Chart).Texts | Should -Not -Contain 'Jun'
        'Solar longitude ( deg )', '360' | Should -BeIn (Get-DailyInsolation '-90..90 by 15' -SolarLongitude '0..360 by 30' | Get-Chart).Texts
    }
}

Describe 'Profiles and series' {
    It 'draws a line for each solstice and the annual mean' {
        $chart = @(Get-DailyInsolation '-90..90 by 5' -SolarLongitude 90, 270) + @(Get-MeanInsolation '-90..90 by 5') | Get-Chart
        'June solstice', 'December solstice', 'Annual mean', 'Latitude', '60 deg S' | Should -BeIn $chart.Texts
        $pole = @(Get-Vertex (Get-Curve $chart))[-1]
        [Math]::Abs((Get-ValueAt $chart $pole.Y) - (Get-DailyInsolation 90 -SolarLongitude 90).Insolation) | Should -BeLessThan 1
    }

    It 'does not join a list of sites' {
        $chart = Import-Fixture sites.csv | Select-Object -First 30 | Get-DailyInsolation -Date 2026-06-21 | Get-Chart
        @(Get-Curve $chart).Count | Should -Be 0
        $chart.Xml.GetElementsByTagName('ellipse').Count | Should -Be 30
    }

    It 'draws <What>' -ForEach @(
        @{ What = 'orbital elements'; Rows = { Get-Orbit -Kyear '-100..0' }; Texts = 'Eccentricity', 'Obliquity ( deg )', 'Precession index', 'Time (kyr from the present)' }
        @{ What = 'insolation in kyr'; Rows = { Get-Orbit -Kyear '-100..0 by 2' | Get-DailyInsolation 65, -65 -SolarLongitude 90 }; Texts = '65 deg N', '65 deg S', '-100' }
        @{ What = 'day length'; Rows = { Get-SolarDay 60 10 -Date 2026-01-01 -End 2026-12-31 -Step 7d -TimeZone UTC }; Texts = 'Day length (h)', 'Mar', 'Date' }
        @{ What = 'the times of events'; Rows = { Get-SunEvent 50 0 -Date 2026-01-01 -End 2026-01-20 -Event Sunrise, Sunset -TimeZone UTC }; Texts = 'Sunrise', 'Sunset', '12:00' }
        @{ What = 'several years'; Rows = { Get-OrbitalDistance -Date 2020-01-01 -End 2029-12-31 -Step 30d }; Texts = 'Distance from the Sun (au)', '2024' }
        @{ What = 'a sweep of obliquity'; Rows = { 10, 30, 50 | ForEach-Object { New-Orbit -Obliquity $_ } | Get-MeanInsolation 90 }; Texts = 'Obliquity ( deg )' }
        @{ What = 'rows that were cut down'; Rows = { Get-DailyInsolation '0..90' -DayOfYear 172 | Select-Object Latitude, ZenithWeighted }; Texts = 'Insolation-weighted zenith angle ( deg )' }
        @{ What = 'the tilted surface for several tilts'; Rows = { 0, 60 | ForEach-Object { Get-ClearSkyInsolation 40 -DayOfYear 1 -SolarTime '0..24' -Tilt $_ } }; Texts = 'Clear-sky insolation on a tilted surface', 'Tilt 60 deg' }
        @{ What = 'solar times through a year'; Rows = { Get-SolarPosition 40 10 -Date 2026-01-01 -End 2026-12-31 -Step 7d -SolarTime 9, 12 -TimeZone Europe/Berlin }; Texts = '09:00', '12:00', 'Date' }
        @{ What = 'one instant in many zones'; Rows = { Import-Fixture sites.csv | Get-SolarPosition -Time 2026-06-21T12:00Z }; Texts = '21 June 2026, 12:00 UTC' }
        @{ What = 'days beside their mean'; Rows = { Get-DailyInsolation 50 -DayOfYear '1..365 by 7'; Get-MeanInsolation 50 }; Texts = 'Daily mean', 'Annual mean' }
        @{ What = 'a daily grid at instants'; Rows = { Get-DailyInsolation 50 -Time 2026-01-01T12:00Z -End 2026-02-01 -AsGrid }; Texts = 'Daily mean insolation at the top of the atmosphere' }
        @{ What = 'an exported grid'; Rows = { Import-Csv (Get-DailyInsolation '-90..90 by 20' -DayOfYear '1..365 by 28' -AsGrid | Export-InsolationGrid "$TestDrive/grid.csv" -PassThru) }; Texts = 'Jun', 'Insolation (W/m2)' }
        @{ What = 'a series of irradiance'; Rows = { 'Date,TSI', '2020-01-01,1360.5', '2020-06-01,1361.5' | Set-Content "$TestDrive/tsi.csv"; Import-SolarIrradiance "$TestDrive/tsi.csv" }; Texts = 'Solar constant (W/m2)', '1361.0' }
        @{ What = 'a polar night'; Rows = { Get-ClearSkyInsolation 89 -DayOfYear 355 -SolarTime '0..24' }; Texts = 'Solar time (h)', '0.0' }
    ) {
        $Texts | Should -BeIn (& $Rows | Get-Chart).Texts
    }

    It 'gives each unit a panel, and breaks a line where there is no value' {
        $chart = Get-SolarDay 78 15 -Date 2026-01-01 -End 2026-12-31 -Step 2d -TimeZone +01:00 | Get-Chart @{ Property = 'Sunrise', 'DayLength' }
        'Sunrise (clock time)', 'Day length (h)' | Should -BeIn $chart.Texts
        @(Get-Curve $chart).Count | Should -Be 2
    }

    It 'keeps a spike of one point among half a million, in a small file' {
        $grid = Get-SolarPosition 52 13 -Date 2026-01-01 -End 2026-12-31 -Step 1m -TimeZone UTC -AsGrid -Property Insolation
        $grid['Insolation'][123457], $grid['Insolation'][400001] = 2000, -500
        $chart = $grid | Get-Chart
        $chart.Bytes | Should -BeLessThan 50kb
        $heights = (Get-Vertex (Get-Curve $chart)).Y | Measure-Object -Minimum -Maximum
        Measure-Gap @((Get-ValueAt $chart $heights.Minimum), (Get-ValueAt $chart $heights.Maximum)) 2000, -500 | Should -BeLessThan 2
    }
}

Describe 'The sky and the map' {
    It 'puts the noon Sun south of the zenith by its zenith angle, and the morning Sun in the east' {
        $chart = Get-SolarPosition 53.4 -SolarLongitude 90 -SolarTime '0..24 by 0.25' | Get-Chart
        $rim, $dots = $chart.Xml.GetElementsByTagName('ellipse')[0], @($chart.Xml.GetElementsByTagName('ellipse') | Where-Object rx -EQ '3.5')
        $dots.Count | Should -Be 17
        [Math]::Abs(($dots[8].cy - $rim.cy) / $rim.rx * 90 - (53.4 - 23.44)) | Should -BeLessThan 0.1
        [double] $dots[0].cx | Should -BeGreaterThan ([double] $rim.cx)
        ($chart.Labels | Where-Object Text -EQ 'E').X | Should -BeGreaterThan ([double] $rim.cx)
    }

    It 'draws the outer days and the analemmas of a year' {
        $chart = Get-SolarPosition 52 13 -Date 2026-01-01 -End 2026-12-31 -TimeZone Europe/Berlin -AsGrid | Get-Chart @{ Kind = 'SunPath' }
        $chart.Texts | Should -Contain '21 June 2026'
        @($chart.Xml.GetElementsByTagName('polyline') | Where-Object stroke -EQ 'rgb(138,147,160)').Count | Should -BeGreaterThan 15
    }

    It 'maps the day side, the night and the coasts of Earth alone' {
        $chart = Get-SolarPosition '-90..90 by 5' '-180..180 by 5' -Time 2026-06-21T06:00Z -TimeZone UTC -AsGrid | Get-Chart
        Get-LevelOf $chart (Get-ColourAt $chart (Get-Place $chart '90 deg E' 23)) | Should -Be 1300
        Get-ColourAt $chart (Get-Place $chart '90 deg W' 0) | Should -Be $night
        @(Get-Curve $chart 'rgb(79,176,190)').Count | Should -BeGreaterThan 50
        @(Get-Curve (Get-SolarPosition '-90..90 by 15' '0..360 by 15' -Time 2026-06-21T06:00Z -Orbit Mars -AsGrid | Get-Chart) 'rgb(79,176,190)').Count | Should -Be 0
    }
}

Describe 'Copies of rows' {
    BeforeAll {
        $rows = Get-SolarDay 52.5 13.4 -Date 2026-03-13 -End 2026-04-30 -TimeZone Europe/Berlin
        $instants = Get-SolarPosition 40 -105 -Date 2026-06-21 -TimeZone America/Denver
        $options = @{ Property = 'Sunrise', 'DayLength' }
    }

    It 'draw the same picture after <Way>' -ForEach @(
        @{ Way = 'CSV'; Copy = { $args[0] | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv } }
        @{ Way = 'JSON'; Copy = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Way = 'the serializer of jobs'; Copy = { $args[0] | ForEach-Object { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) } } }
    ) {
        Use-Culture de-DE {
            (& $Copy $instants | Get-Chart).Xml.OuterXml | Should -BeExactly ($instants | Get-Chart).Xml.OuterXml
            $copied, $live = (& $Copy $rows | Get-Chart $options), ($rows | Get-Chart $options)
            $copied.Texts | Should -Be $live.Texts
            # CSV keeps whole seconds, which can move a point by its last digit.
            Measure-Gap @((Get-Vertex (Get-Curve $copied)).Y)[0, -1] @((Get-Vertex (Get-Curve $live)).Y)[0, -1] | Should -BeLessThan 0.11
        }
    }

    It 'draw the same in every culture' {
        (Use-Culture ar-SA { $day | Get-Chart }).Xml.OuterXml | Should -BeExactly ($day | Get-Chart).Xml.OuterXml
    }
}
