BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # The lines that a console of 80 columns shows, without the blank ones.
    function Get-Line([scriptblock] $Table, [string] $Culture = 'en-US') {
        (Use-Culture $Culture { & $Table | Out-String -Width 80 }) -split '\r?\n' -match '\S' -replace '\x1b\[[0-9;]*m' -replace ' +$'
    }
}

Describe 'The default tables' -Tag Engine {
    BeforeDiscovery {
        $far = @{ SolarConstant = 1e7; SemiMajorAxis = 900; DaysPerYear = 40000; SolarDay = '100d' }
        $script:Tables = [ordered] @{
            'SolarPosition'           = { Get-SolarPosition -89.12345 -179.12345 -Time '1999-12-31 23:59:59' -TimeZone -11:30 -SolarConstant 1e7 }
            'SolarPosition by day'    = { Get-SolarPosition -45.678 -DayOfYear -99999.125 -SolarTime 23.99 }
            'SolarDay'                = { Get-SolarDay -65.12345 -179.12345 -Date 2026-12-21 -TimeZone UTC }
            'SolarDay#Skyline'        = { Get-SolarDay -45.12345 -179.12345 -Date 2026-12-21 -TimeZone UTC -Horizon 10 }
            'SolarDay of a slow Sun'  = { Get-SolarDay 10 20 -Orbit @{ SolarDay = '100d'; DaysPerYear = 50; Epoch = '2000-01-01'; MeanAnomalyAtEpoch = 0 } }
            'SunEvent'                = { Get-SunEvent -33.8678 -151.2073 -Event EveningGoldenHourStart, AstronomicalDawn -TimeZone -10:00 }
            'SolarSeason'             = { Get-SolarSeason 2026; Get-Orbit -Kyear -999.125 | Get-SolarSeason }
            'OrbitalDistance'         = { Get-OrbitalDistance -DayOfYear 1 -Orbit $args[0] }
            'SunriseHourAngle'        = { Get-SunriseHourAngle -89.12345, 45 -DayOfYear 172.123 -Elevation -18.125 }
            'DailyInsolation'         = { Get-Orbit -Kyear -999.125 | Get-DailyInsolation -89.12345 -SolarLongitude 270.125 -SolarConstant 1e7 }
            'MeanInsolation'          = { Get-MeanInsolation -89.12345 -Orbit $args[0] }
            'ClearSkyInsolation'      = { Get-ClearSkyInsolation -33.8678 -151.2073 -Time '2026-12-21 22:00:30Z' -Tilt 112.5 -SolarConstant 1e7 }
            'ClearSkyDay'             = { Get-ClearSkyInsolation -33.8678 -151.2073 -Daily -Tilt 32.25 -SurfaceAzimuth 337.5 -SolarConstant 1e7 }
            'DailyInsolation#Anomaly' = { Get-Orbit -Kyear -115 | Get-DailyInsolation -65 -SolarLongitude 270 -RelativeTo Earth -SolarConstant 1e7 }
            'MeanInsolation#Monthly'  = { Get-MeanInsolation -65.125 -Monthly -SolarConstant 1e7 }
            'MeanInsolation#Anomaly'  = { Get-Orbit -Kyear -115 | Get-MeanInsolation -65 -Monthly -RelativeTo Earth -SolarConstant 1e7 }
            'SurfaceInsolation'       = { Get-ClearSkyInsolation -33.8678 -151.2073 -Date 2026-12-21 | Get-SurfaceInsolation -Tracker DualAxis }
            'InsolationTotal'         = { Get-ClearSkyInsolation -33.8678 -151.2073 -Date 2026-12-21 -Tracker DualAxis | Measure-Insolation -By Day }
            'OptimalTilt'             = { Get-OptimalTilt -33.8678 -151.2073 -Month 6 }
            'SolarWeather'            = {
                Set-Content "$TestDrive/w.csv" 'Time,GHI,Temperature,Pressure', '2026-06-21T12:00-03:30,1234.56,-45.67,1013.25'
                Import-SolarWeather "$TestDrive/w.csv" -Latitude -33.8678 -Longitude -51.2073 -WarningAction SilentlyContinue
            }
            'SolarPlace'              = { Get-SolarPlace 'Los Angeles, CA', Apia }
            'SolarSite'               = { Import-SolarSite "$Fixtures/sites.csv" | Where-Object { $_.Name.Length -lt 14 -and $_.TimeZone.Length -lt 14 } }
            'SolarHorizon'            = { Set-Content "$TestDrive/h.csv" 'Azimuth,Elevation', '0,-10.25', '180,80'; Import-SolarHorizon "$TestDrive/h.csv" -AzimuthFrom North }
            'Orbit'                   = { Get-Orbit; Get-Orbit -Kyear -999.125; New-Orbit -SolarConstant 1e7 }
            'IrradianceSeries'        = { Set-Content "$TestDrive/s.csv" 'Date,TSI', '2020-01-01,1361', '2020-01-02,1362'; Import-SolarIrradiance "$TestDrive/s.csv" }
            'Obstacle'                = { New-SolarObstacle Building -Bearing 359.125 -Distance 99999.5 -Width 12345.678 -Height 0.001 }
            'Shade'                   = { Get-ClearSkyInsolation -33.8678 -151.2073 -Date 2026-12-21 -Tilt 32.25 -RowShade -GroundCoverageRatio 0.125 }
            'OptimalTilt#Rows'        = { Get-OptimalTilt -33.8678 -151.2073 -Month 6 -RowShade -GroundCoverageRatio 0.125 }
            'SolarSeries'             = {
                Set-Content "$TestDrive/s.txt" 'Time,GHI', '2026-06-21T12:00Z,500'
                Import-SolarWeather "$TestDrive/s.txt" -Latitude 45 -Longitude 0 -AsSeries | Get-SurfaceInsolation -Tracker SingleAxis
            }
            'SolarGrid'               = { Get-SolarPosition '-90..90' '0..359' -Date 2026-06-21 -AsGrid }
        }
        $script:Cases = foreach ($name in $Tables.Keys) { @{ Name = $name; Script = $Tables[$name]; Far = $far } }
    }

    It 'fits 79 columns: <_>' -ForEach (Get-FormatData Insolation.* -PowerShellVersion 5.1).TypeNames {
        $headers = (Get-FormatData $_ -PowerShellVersion 5.1).FormatViewDefinition[0].Control.Headers
        $headers | Should -Not -BeNullOrEmpty
        ($headers | ForEach-Object { [Math]::Max($_.Width, $_.Label.Length) + 1 } | Measure-Object -Sum).Sum - 1 | Should -BeLessOrEqual 79
        $headers | Where-Object { $_.Width -and $_.Label.Length -gt $_.Width } | Should -BeNullOrEmpty
    }

    It 'cuts nothing at extreme values, in any culture, and has real headings: <Name>' -ForEach $Cases {
        $rows = @(& $Script $Far)
        foreach ($culture in 'en-US', 'de-DE', 'sv-SE', 'ar-SA', 'fa-IR', 'th-TH') {
            $lines = Get-Line { $rows } $culture
            $rule = [array]::FindIndex([string[]] $lines, [Predicate[string]] { $args[0] -match '^[- ]+$' })
            $lines.Count - $rule - 1 | Should -Be $rows.Count
            $lines -match '\u2026|\.\.\.|#ERR|.{80}' | Should -BeNullOrEmpty
            $headings = -split $lines[$rule - 1] -notmatch '/m\u00B2$|^(au|hPa|\u00B0C)$'
            $headings | Where-Object { $_ -notin $rows[0].PSObject.Properties.Name } | Should -BeNullOrEmpty
        }
    }

    It 'show units and rounded values' {
        $lines = Get-Line { Get-DailyInsolation 45 -DayOfYear 1 -Orbit Climlab }
        $lines[0] | Should -Match 'Insolation W/m\u00B2 Energy kWh/m\u00B2'
        $lines[2] | Should -Match '^45.N +day 1 +Climlab +123\.953 +2\.975 +8:38:\d\d$'
    }

    It 'give up decimals, and then use an exponent, before they would cut a number' {
        [Insolation.TableText]::Number(123456.789, 3, 8) -replace ',', '.' | Should -Be '123456.8'
        [Insolation.TableText]::Number(-123456789012.0, 3, 8) -replace ',', '.' | Should -Be '-1.23e11'
    }

    It 'break a message between words, and keep all of it' {
        [Insolation.TableText]::Paragraph('one two three abcdefghij x', 7) | Should -Be "one two`nthree`nabcdefg`nhij x"
    }

    It 'keep the Gregorian date and the colon, with the decimal mark of <_>' -ForEach 'de-DE', 'fi-FI' {
        $lines = Get-Line { Get-SolarPosition 52.52 13.405 -Time '2026-06-21 12:00' -TimeZone Europe/Berlin } $_
        $lines[2] | Should -Match '^52,52; 13,405 +2026-06-21 12:00:00\+02:00 +58,145 149,363 +1119,5$'
    }

    It 'show the date of the calendar that was asked for: <Calendar>' -ForEach @(
        @{ Calendar = '360Day'; Date = '2026-02-30' }, @{ Calendar = 'Julian'; Date = '1500-02-20' }
    ) {
        $when = @{ Date = $Date; Calendar = $Calendar; TimeZone = '+02:00' }
        (Get-Line { Get-SolarPosition 45 30 @when })[2] | Should -BeLike "* $Date 00:00:00+02:00 *"
        (Get-Line { Get-SunEvent 45 30 @when })[2] | Should -BeLike "* $Date 0?:??:??+02:00 *"
        (Get-Line { Get-DailyInsolation 45 @when })[2] | Should -BeLike "* $Date  *"
    }

    It 'keep control characters in a name from the terminal' {
        $row = Get-SolarPosition 0 0 -Name "a$([char] 27)]0;b$([char] 7)c"
        $row.Name.Length | Should -Be 8
        $row | Out-String -Width 80 | Should -Match 'a \]0;b c'
    }

    It 'show a copy of a row as they show the row' {
        $rows = Get-SolarDay Berlin, Tokyo -Date 2026-06-21
        $copies = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($rows))
        Get-Line { $copies } | Should -Be (Get-Line { $rows })
    }

    It 'show the tilt of a clear sky''s surface, and the way it faces' {
        (Get-Line { Get-ClearSkyInsolation 40 -105 -Tilt 35 -SurfaceAzimuth 225 })[-1] | Should -Match ' 35 SW '
        (Get-Line { Get-ClearSkyInsolation -40 -105 -Tilt 35 -Daily })[-1] | Should -Match ' 35 N '
    }
}

Describe 'A table of times' {
    It 'starts as PowerShell''s own tables do: <_>' -ForEach 'Get-SolarDay', 'Get-SolarPosition', 'Get-SunEvent' {
        $ours, $theirs = (& $_ Berlin), (Get-Culture) | ForEach-Object { ($_ | Out-String) -replace '(?s)\S.*' }
        $ours | Should -Be $theirs
    }

    It 'shows what has moved an event: <Shown>' -ForEach @(
        @{ Moved = @{ Offset = '-30m' }; Shown = 'Sunset -30m' }, @{ Moved = @{ Offset = '2h' }; Shown = 'Sunset +2h' }
        @{ Moved = @{ NotAfter = '20:00' }; Shown = 'Sunset (NotAfter)' }, @{ Moved = @{}; Shown = 'Sunset  ' }
    ) {
        (Get-Line { Get-SunEvent Berlin -Date 2026-06-21 -Event Sunset @Moved })[2] | Should -BeLike "* $Shown *"
    }

    It 'says in words that a time is on another day' {
        (Get-Line { Get-SolarDay 35 139 -Date 2026-06-21 -TimeZone UTC })[2] | Should -Match ' 19:\d\d prev 02:'
        (Get-Line { Get-SolarDay Reykjavik -Date 2026-06-21 })[2] | Should -Match ' 00:03 next '
    }
}

Describe 'Rows that differ only in their orbit' {
    It 'say so in the table of <_>' -ForEach 'Get-SolarPosition', 'Get-SolarDay', 'Get-SunEvent', 'Get-DailyInsolation', 'Get-SunriseHourAngle', 'Get-ClearSkyInsolation' {
        $command = $_
        $lines = Get-Line { @(Get-Orbit Earth, Bonan) + (Get-Orbit -Kyear -6) | & $command Lima -Date 2026-06-21 }
        $lines -match 'Bonan' | Should -Not -BeNullOrEmpty
        $lines -match '-6 kyr' | Should -Not -BeNullOrEmpty
    }
}

Describe 'The table of totals' -Tag Engine {
    BeforeAll {
        $hours = 1..3 | ForEach-Object { [pscustomobject] @{ Name = 'Roof'; Time = "2026-06-21T0${_}:00Z"; North = 4000; South = 50 } }
        $total = $hours | Measure-Insolation -Property North, South -Interval 1h -Stamp End
    }

    It 'has a column for each quantity, and none that is empty' {
        $larger = $total.PSObject.Copy()
        $larger.NorthEnergy = 1234.5
        (Get-Line { $total, $larger }) -replace '^Roof +' -replace '^Name +' -replace '^---- +' | Select-Object -Skip 1 | Should -Be @(
            'Period  Coverage NorthEnergy SouthEnergy'
            '------  -------- ----------- -----------'
            'All         100%      12.000       0.150'
            'All         100%    1234.500       0.150')
    }

    It 'has its labels in each table and each group, and again for other quantities' {
        $other = $hours | Measure-Insolation -Property South -Interval 1h -Stamp End
        @((Get-Line { $total, $total, $other }) -match 'Period').Count | Should -Be 2
        @((Get-Line { $other | Format-Table -GroupBy Name }) -match 'Period').Count | Should -Be 1
    }

    It 'names the quantities that it has no room for' {
        $sky = Get-ClearSkyInsolation Oslo -Date 2026-06-21 -Tilt 30
        $lines = Get-Line { $sky | Measure-Insolation -Property Global, Tilted, TiltedDirect, TiltedDiffuse, TiltedReflected }
        $lines[0] | Should -BeLike 'Oslo *'
        $lines[1] | Should -BeLike '*not shown: TiltedReflected*'
        $lines -match '.{80}' | Should -BeNullOrEmpty
    }
}

Describe 'The offset from UTC in a table' {
    It 'is shown once under a caption, in each table' {
        foreach ($table in 1, 2) {
            $lines = Get-Line { Get-ClearSkyInsolation Tokyo -Date 2026-06-21 }
            $lines -match '\+09:00' | Should -Be $lines[3]
        }
    }

    It 'is shown again there where the clocks change' {
        $lines = Get-Line { Get-ClearSkyInsolation Berlin -Date 2026-03-29 }
        $lines -match '\+0' -replace '^.*29 (\S+ \S+).*', '$1' | Should -Be '00:00 +01:00', '03:00 +02:00'
    }

    It 'is on every row of one table, for many zones' {
        $lines = Get-Line { Import-Fixture sites.csv | Get-SolarDay -Date 2026-06-21 }
        $lines.Count | Should -Be 420
        @($lines -match '[+-]\d\d:\d\d$').Count | Should -Be 418
    }

    It 'is on every row where the user groups them' {
        $lines = Get-Line { Get-SolarDay Tokyo -Date 2026-06-21 -End 2026-06-23 | Format-Table -GroupBy Date }
        @($lines -match '\+09:00').Count | Should -Be 3
    }
}

Describe 'A day without a sunrise' {
    It 'is shown as <Shown>' -ForEach @(
        @{ Shown = 'PolarNight'; Script = { Get-SolarDay 80 0 -Date 2026-12-21 } }
        @{ Shown = 'PolarDay'; Script = { Get-SolarDay 80 0 -Date 2026-06-21 } }
        @{ Shown = 'Below 30'; Script = { Get-SolarDay Berlin -Date 2026-12-21 -Elevation 30 } }
        @{ Shown = 'Above -18'; Script = { Get-SolarDay Berlin -Date 2026-06-21 -Elevation -18 } }
        @{ Shown = '> -18.25'; Script = { Get-SolarDay Berlin -Date 2026-06-21 -Elevation -18.25 } }
        @{ Shown = 'Below 40'; Script = { Get-SunriseHourAngle 52.5 -Date 2026-12-21 -Elevation 40 } }
        @{ Shown = 'Shaded'; Script = { Get-SolarDay Berlin -Date 2026-12-21 -Horizon 30 } }
    ) {
        (Get-Line $Script)[2] | Should -BeLike "* $Shown*"
    }
}

Describe 'Tab completion' {
    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-SolarPosition -Orbit Cl'; Expected = 'Climlab' }
        @{ Line = 'Get-SolarPosition -TimeZone berl'; Expected = 'Europe/Berlin' }
        @{ Line = 'Get-SolarPosition -Property App'; Expected = 'ApparentElevation' }
        @{ Line = 'Get-DailyInsolation -Property En'; Expected = 'Energy' }
    ) {
        [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null).CompletionMatches.CompletionText | Should -Be $Expected
    }
}
