BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/ChartReading.ps1"
}

Describe 'Rows of mixed kinds' {
    BeforeAll {
        $positions = Get-SolarPosition Berlin -Date 2026-06-21
        $sky = Get-ClearSkyInsolation Berlin -Date 2026-06-21
        $days = Get-SolarDay Oslo -Date 2026-06-13 -End 2026-06-22
    }

    It 'are each drawn by their own quantity, under its name, as <What>' -ForEach @(
        @{ What = 'they come'; Way = { $input } }, @{ What = 'copies'; Way = { $input | ConvertTo-Json | ConvertFrom-Json | ForEach-Object { $_ } } }
    ) {
        $chart = $positions + $sky | & $Way | Get-Chart @{ WarningAction = 'Stop' }
        $chart.Texts | Should -Contain 'Insolation'
        @($chart.Texts -like '*Global horizontal').Count | Should -Be 1
        $chart.Texts | Should -Not -Contain 'Other'
        $peaks = 'rgb(213,94,0)', 'rgb(0,114,178)' | ForEach-Object { Get-ValueAt $chart ((Get-Vertex (Get-Curve $chart $_)).Y | Measure-Object -Minimum).Minimum }
        Measure-Gap $peaks ($positions.Insolation | Measure-Object -Maximum).Maximum, ($sky.Global | Measure-Object -Maximum).Maximum | Should -BeLessThan 1
    }

    It 'are left out with a warning, and are in no legend, where <Why>' -ForEach @(
        @{ Why = 'their unit differs'; Options = @{}; Says = '*leaves out 10 of the 34 rows*DaylightHours*shows Global*' }
        @{ Why = 'they lack the property'; Options = @{ Property = 'Diffuse' }; Says = '*leaves out 10 of the 34 rows*no Diffuse*' }
        @{ Why = 'they have no position'; Options = @{ Kind = 'SunPath' }; Says = '*leaves out 10 of the 34 rows*no Azimuth*' }
    ) {
        $result = Invoke-Captured { $days + $sky | Get-Chart $Options }
        $result.Warnings | Should -BeLike $Says
        $result.Rows[0].Texts | Should -Be ($sky | Get-Chart $Options).Texts
    }

    It 'are named in a warning where a CSV file has emptied them' {
        $rows = @(Get-DailyInsolation Berlin -Date 2026-06-13 -End 2026-06-22) + $days | ConvertTo-Csv | ConvertFrom-Csv
        $result = Invoke-Captured { $rows | Get-Chart }
        $result.Warnings | Should -BeLike 'Insolation has no value for Oslo*'
        $result.Rows[0].Texts | Should -Not -Contain 'Oslo'
    }
}

Describe 'Bars of several series' {
    It 'keep their values with <_> of them' -ForEach 2, 3, 6 {
        $rows = foreach ($site in 1..$_) { 1..12 | ForEach-Object { [pscustomobject] @{ Name = "Site $site"; Month = $_; Energy = 1000 * $site + $_ } } }
        $texts = ($rows | Get-Chart @{ Kind = 'Bar' }).Texts
        $rows.Energy | Where-Object { "$_" -notin $texts } | Should -BeNullOrEmpty
    }
}

Describe "The hours on the Sun's path" {
    It 'are where the Sun is on the hour, with a step of <_>' -ForEach '7m', '50m' {
        $expected, $actual = '1h', $_ | ForEach-Object {
            , @((Get-SolarPosition Berlin -Date 2026-06-21 -Step $_ | Get-Chart).Xml.GetElementsByTagName('ellipse') | Where-Object rx -EQ 3.5)
        }
        $actual.Count | Should -Be 17

        # A degree is three pixels.
        Measure-Gap ($actual.cx + $actual.cy) ($expected.cx + $expected.cy) | Should -BeLessThan 1
    }
}

Describe 'A day on which the clocks go forward' {
    It 'has its peak by the new time, alone and among other days' {
        $day = Get-ClearSkyInsolation Berlin -Date 2026-03-29 -Step 5m
        ($day | Get-Chart).Texts -like 'Peak*' | Should -BeLike '* at 13:10'
        ($day + (Get-ClearSkyInsolation Berlin -Date 2026-01-10 -Step 5m) | Get-Chart).Texts -like 'Peak*' | Should -BeLike '* at 13:10'
    }
}

Describe 'A small chart' {
    It 'has every word of a large one: <What>' -ForEach @(
        @{ What = 'a day'; Rows = { Get-ClearSkyInsolation Berlin -Date 2026-06-21 } }
        @{ What = 'a sun path'; Rows = { Get-SolarPosition Berlin -Date 2026-06-21 } }
        @{ What = 'contours'; Rows = { Get-DailyInsolation '-60..60 by 10' -DayOfYear '1..365 by 30' -AsGrid } }
        @{ What = 'three panels'; Rows = { Get-Orbit -Kyear '-100..0' } }
        @{ What = 'named bars'; Rows = { Get-ClearSkyInsolation 'Rio de Janeiro', Johannesburg, 'Buenos Aires', Oslo -Date 2026-06-21 | Measure-Insolation } }
    ) {
        $rows = & $Rows
        $words = -split ($rows | Get-Chart).Texts -match '^[a-z]{4,}$'
        $words | Should -Not -BeNullOrEmpty
        foreach ($size in @{ Width = 400; Height = 260 }, @{ Width = 240; Height = 240 }) {
            $chart = $rows | Get-Chart $size
            $words | Where-Object { $_ -notin (-split $chart.Texts) } | Should -BeNullOrEmpty
            $chart.Labels | Where-Object { $_.X -le 0 -or $_.X -ge $size.Width -or $_.Y -le 5 -or $_.Y -gt $size.Height - 2 } | Should -BeNullOrEmpty
        }
    }
}
