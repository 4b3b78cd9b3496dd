BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/ChartReading.ps1"
    $night, $neutral = 'rgb(43,51,66)', 'rgb(250,250,250)'
    $colours = 'rgb(213,94,0)', 'rgb(0,114,178)', 'rgb(0,158,115)'

    # Red less blue, which has the sign of the value that a colour stands for.
    function Get-Warmth([string] $Colour) {
        $red, $null, $blue = [int[]] ($Colour -replace '[^\d,]' -split ',')
        $red - $blue
    }

    # Rows for some series, each given as 'day:value day:value'.
    function Get-Series([string[]] $Series) {
        foreach ($point in -split $Series) {
            $day, $value = [double[]] ($point -split ':')
            [pscustomobject] @{ DayOfYear = $day; Insolation = $value }
        }
    }

    # The values of a short line, from the dots that mark its points.
    function Read-Dot($Chart, [string] $Colour) {
        $dots = $Chart.Xml.GetElementsByTagName('ellipse') | Where-Object fill -EQ $Colour
        ($dots | ForEach-Object { [Math]::Abs([Math]::Round((Get-ValueAt $Chart $_.cy))) }) -join ' '
    }
}

Describe 'Signed values' {
    BeforeAll {
        $then, $now = Get-Orbit -Kyear -127, 0 | ForEach-Object { , (Get-DailyInsolation '-90..90 by 6' -DayOfYear '1..365 by 14' -Orbit $_) }
        $differences = for ($i = 0; $i -lt $then.Count; $i++) {
            $row = $then[$i]
            [pscustomobject] @{ Latitude = $row.Latitude; DayOfYear = $row.DayOfYear; Insolation = $row.Insolation - $now[$i].Insolation; Declination = $row.Declination }
        }
    }

    It 'get a scale centred on zero, and no polar night, as <What>' -ForEach @(
        @{ What = 'Insolation'; Columns = 'Insolation' }
        @{ What = 'Insolation beside the declination'; Columns = 'Insolation', 'Declination' }
        @{ What = 'Anomaly beside the insolation'; Columns = @{ n = 'Insolation'; e = { 1 } }, @{ n = 'Anomaly'; e = 'Insolation' } }
    ) {
        $chart = $differences | Select-Object ('Latitude', 'DayOfYear' + $Columns) | Get-Chart
        $chart.Texts | Should -Not -Contain 'Polar night'
        $levels = [double[]] ($chart.Labels | Where-Object { $_.Anchor -eq 'start' -and $_.X -gt 700 }).Text
        $levels[0] | Should -Be (-$levels[-1])
        $levels | Should -Contain 0

        # The last interglacial had its perihelion in June.
        Get-Warmth (Get-ColourAt $chart (Get-Place $chart 'Jun' 60)) | Should -BeGreaterThan 50
        Get-Warmth (Get-ColourAt $chart (Get-Place $chart 'Jan' -40)) | Should -BeLessThan -50
    }

    It 'have the colour of their band, and none where nothing differs' {
        $chart = $differences | Get-Chart
        foreach ($latitude in -36, 30) {
            $value = ($differences | Where-Object { $_.DayOfYear -eq 15 -and $_.Latitude -eq $latitude }).Insolation
            Get-LevelOf $chart (Get-ColourAt $chart (Get-Place $chart 'Jan' $latitude)) | Should -Be (20 * [Math]::Floor($value / 20))
        }
        Get-ColourAt $chart (Get-Place $chart 'Jun' -85) | Should -BeNullOrEmpty
        $chart.Xml.GetElementsByTagName('rect').fill | Should -Contain $neutral
    }

    It 'are centred on zero when all are negative, or all are zero' {
        foreach ($value in { -10 - [Math]::Abs($_.Latitude) }, { 0 }) {
            $chart = $differences | Select-Object Latitude, DayOfYear, @{ n = 'Anomaly'; e = $value } | Get-Chart
            $levels = [double[]] ($chart.Labels | Where-Object { $_.Anchor -eq 'start' -and $_.X -gt 700 }).Text
            $levels[0] | Should -Be (-$levels[-1])
        }
    }

    It 'show their sign in a terminal without colour' {
        $lines = $differences | Show-InsolationChart -Ascii -Width 80 -Height 24 | ForEach-Object { $_ }
        "$lines" | Should -Not -BeLike '*Polar night*'
        "$lines" | Should -BeLike '*-- -* to 0  .. 0  ++ 0 to *'
        @($lines -match '^60N')[0] | Should -Match '^60N \+[-~=]+[+*#]{20,}[-~=]+$'
    }

    It 'are what a chart of monthly anomalies shows, from rows and from a grid' {
        $options = @{ Latitude = '-90..90 by 2'; Monthly = $true; Calendar = 'NoLeap'; Orbit = Get-Orbit -Kyear -127; RelativeTo = Get-Orbit -Kyear 0 }
        $rows = Get-MeanInsolation @options
        $chart = $rows | Get-Chart
        $chart.Title | Should -Be 'Monthly mean insolation anomaly'
        $chart.Xml.svg.desc | Should -BeLike '*127 kyr*Against Berger1978 0 kyr*NoLeap calendar'
        $value = ($rows | Where-Object { $_.Month -eq 6 -and $_.Latitude -eq 10 }).Anomaly
        Get-LevelOf $chart (Get-ColourAt $chart (Get-Place $chart 'Jun' 10)) | Should -Be (20 * [Math]::Floor($value / 20))
        (Get-MeanInsolation @options -AsGrid | Get-Chart).Xml.OuterXml | Should -BeExactly $chart.Xml.OuterXml
    }

    It 'keep zero on the axis of a line' {
        (1..5 | ForEach-Object { [pscustomobject] @{ DayOfYear = $_; Anomaly = -50 - $_ } } | Get-Chart).Texts | Should -Contain '0'
    }
}

Describe 'Series that nothing names' {
    It 'keep their points when <What>' -ForEach @(
        @{ What = 'two end alike'; Series = '1:0 2:0 3:0', '1:10 2:5 3:0', '1:30 2:30 3:30'; Lines = '0 0 0', '10 5 0', '30 30 30' }
        @{ What = 'they are interleaved'; Series = '1:0 1:10 1:30', '2:0 2:5 2:30', '3:0 3:0 3:30'; Lines = '0 0 0', '10 5 0', '30 30 30' }
        @{ What = 'two are the same'; Series = '1:0 2:5', '1:0 2:5', '1:30 2:20'; Lines = '0 5', '0 5', '30 20' }
        @{ What = 'the first is shorter'; Series = '2:1 3:2', '1:10 2:11 3:12 4:13', '1:30 4:30'; Lines = '1 2', '10 11 12 13', '30 30' }
        @{ What = 'they come out of order'; Series = '2:0 3:0 1:0', '2:5 3:0 1:10'; Lines = '0 0 0', '10 5 0', '' }
        @{ What = 'one comes in two halves'; Series = '1:0 2:5 3:10', '3:10 4:20'; Lines = '0 5 10 20', '', '' }
        @{ What = 'one comes twice'; Series = '1:0 2:5 3:10', '1:0 2:5 3:10'; Lines = '0 5 10', '', '' }
    ) {
        $chart = Get-Series $Series | Get-Chart
        $colours | ForEach-Object { Read-Dot $chart $_ } | Should -Be $Lines
    }
}

Describe 'A time in parts' {
    It 'runs along <What>' -ForEach @(
        @{ What = 'the number of the month'; Row = { @{ Month = $_ } }; Texts = 'Month', 'Jan', 'Dec' }
        @{ What = 'the name of the month'; Row = { @{ month = [datetime]::new(2001, $_, 1).ToString('MMMM', [cultureinfo]::InvariantCulture) } }; Texts = 'Jan', 'Dec' }
        @{ What = 'months of two years'; Row = { @{ Month = [datetime]::new(2025, 6, 1).AddMonths($_).ToString('yyyy-MM', [cultureinfo]::InvariantCulture) } }; Texts = 'Jul 2025', 'Jan 2026' }
        @{ What = 'years'; Row = { @{ Year = 2000 + $_ } }; Texts = 'Year', '2002' }
        @{ What = 'a year, a month and a day'; Row = { @{ Year = 2026; Month = 3; Day = $_ } }; Texts = 'Date', '3 Mar' }
        @{ What = 'the hours of a date'; Row = { @{ Date = '2026-03-01'; Hour = $_ } }; Texts = 'Time of day', '06:00', '1 March 2026' }
        @{ What = "a number of the user's own"; Row = { @{ Week = $_ } }; Texts = 'Week', '12' }
    ) {
        $chart = 1..12 | ForEach-Object { [pscustomobject] (($_ | ForEach-Object $Row) + @{ Distance = 10 * $_ }) } | Get-Chart
        $Texts | Should -BeIn $chart.Texts
        Read-Dot $chart $colours[0] | Should -Be '10 20 30 40 50 60 70 80 90 100 110 120'
    }

    It 'gives contours of latitude against month' {
        $rows = foreach ($month in 1..12) {
            Get-DailyInsolation '-90..90 by 10' -Date "2026-$month-15" | Select-Object Latitude, @{ n = 'Month'; e = { $month } }, Insolation
        }
        $chart = $rows | Get-Chart
        $value = ($rows | Where-Object { $_.Month -eq 1 -and $_.Latitude -eq 30 }).Insolation
        Get-LevelOf $chart (Get-ColourAt $chart (Get-Place $chart 'Jan' 30)) | Should -Be (50 * [Math]::Floor($value / 50))
        Get-ColourAt $chart (Get-Place $chart 'Dec' 85) | Should -Be $night
    }

    It 'runs through the 30 February of a model, year after year' {
        $chart = Get-DailyInsolation 50 -Date 2001-01-01 -End 2002-12-30 -Calendar 360Day | Get-Chart
        $chart.Texts | Should -Contain 'Jan 2002'
        @(Get-Curve $chart $colours[1]).Count | Should -Be 0
        (Get-DailyInsolation '0..20' -Date 2001-02-30 -Calendar 360Day | Get-Chart).Xml.svg.desc | Should -BeLike '30 February 2001*'
    }

    It 'places a grid of <What> as it does the rows' -ForEach @(
        @{ What = 'a 360-day calendar'; Command = 'Get-DailyInsolation'; Options = @{ Latitude = 50; Date = '2001-01-01'; End = '2002-12-30'; Calendar = '360Day' } }
        @{ What = 'intervals'; Command = 'Get-SolarPosition'; Options = @{ Latitude = 50; Longitude = 0; Date = '2026-06-01'; End = '2026-06-03'; TimeZone = 'UTC'; Interval = '1h'; Stamp = 'Start' } }
        @{ What = 'annual means'; Command = 'Get-MeanInsolation'; Options = @{ Latitude = '0..90 by 10' } }
        @{ What = 'seasonal means'; Command = 'Get-MeanInsolation'; Options = @{ Latitude = '0..90 by 10'; FromSolarLongitude = 0; ToSolarLongitude = 180 } }
        @{ What = 'global months'; Command = 'Get-MeanInsolation'; Options = @{ Monthly = $true; Global = $true } }
    ) {
        (& $Command @Options -AsGrid | Get-Chart).Xml.OuterXml | Should -BeExactly (& $Command @Options | Get-Chart).Xml.OuterXml
    }

    It 'refuses a month that is none, and does not read one beside a date' {
        $rows = 1, 2, 13 | ForEach-Object { [pscustomobject] @{ Month = $_; Insolation = 1 } }
        (Invoke-Captured { $rows | Export-InsolationChart "$TestDrive/a.svg" }).ErrorIds | Should -Be 'ValueOutOfRange'
        ($rows | Select-Object *, @{ n = 'DayOfYear'; e = 'Month' } | Get-Chart).Texts | Should -Contain 'Day of year'
    }

    It 'takes the columns that -Column names' {
        $rows = 1..3 | ForEach-Object { [pscustomobject] @{ logged = "2026-03-0$_"; Date = 'n/a'; W = 10 * $_ } }
        $chart = $rows | Get-Chart @{ Column = @{ Date = 'logged'; GHI = 'W' } }
        '2 Mar', 'Global horizontal irradiance' | Should -BeIn $chart.Texts
        (Invoke-Captured { $rows | Show-InsolationChart -Column @{ Date = 'loged' } }).ErrorIds | Should -Be 'InvalidColumn'
    }
}

Describe 'What has no value without the Sun' {
    # At 80 degrees north the Sun is up from late February to mid October.
    It 'leaves a gap in the line of <_>, from rows and from a grid' -ForEach 'ZenithWeighted', 'CosZenithWeighted', 'CosZenithSunlit' {
        foreach ($data in (Get-DailyInsolation 80 -DayOfYear '1..365 by 2'), (Get-DailyInsolation 80 -DayOfYear '1..365' -AsGrid -Property $_)) {
            $chart = $data | Get-Chart @{ Property = $_ }
            $ends = (Get-Vertex (Get-Curve $chart)).X | Measure-Object -Minimum -Maximum
            $x = @{}
            $chart.Labels | ForEach-Object { $x[$_.Text] = $_.X }
            $ends.Minimum -gt $x.Feb -and $ends.Minimum -lt $x.Mar | Should -BeTrue
            $ends.Maximum -gt $x.Sep -and $ends.Maximum -lt $x.Nov | Should -BeTrue
        }
    }

    It 'is an error where it has none at all' {
        (Invoke-Captured { Get-DailyInsolation 89 -DayOfYear '1..20' | Show-InsolationChart ZenithWeighted }).ErrorIds | Should -Be 'NothingToChart'
    }
}

Describe 'A long input' {
    It 'is kept in less than 50 bytes a row, and drawn as its grid is' -Skip:($PSEdition -ne 'Core') {
        $bytes, $same = Invoke-NewShell @"
            Import-Module '$Manifest'
            `$options = @{ Latitude = 52; Longitude = 13; Date = '2026-01-01'; End = '2026-12-31'; Step = '1m'; TimeZone = 'UTC' }
            `$kept = @{}
            & {
                `$before = [GC]::GetTotalMemory(`$true)
                Get-SolarPosition @options
                `$kept.Bytes = [GC]::GetTotalMemory(`$true) - `$before
            } | Export-InsolationChart '$TestDrive/rows.svg'
            [int] (`$kept.Bytes / 525600)
            Get-SolarPosition @options -AsGrid | Export-InsolationChart '$TestDrive/grid.svg'
            (Get-FileHash '$TestDrive/rows.svg').Hash -eq (Get-FileHash '$TestDrive/grid.svg').Hash
"@
        [int] $bytes | Should -BeIn (1..49)
        $same | Should -Be 'True'
    }
}
