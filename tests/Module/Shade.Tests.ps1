BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $script:Barn = New-SolarObstacle Building -Name Barn -Bearing SW -Distance 12 -Width 15 -Height 9
    $script:Winter = @{ Latitude = 48; Longitude = 11; Date = '2026-12-21'; TimeZone = 'UTC' }
    $script:Window = @{ Tilt = 90; SurfaceAzimuth = 'W'; Size = 1.2, 1.5; Obstacle = @{ Kind = 'Overhang'; Depth = 0.6 } }

    # A GeoJSON file, from the properties and the geometry of each feature.
    function Save-Footprint([string[]] $Features) {
        $all = for ($i = 0; $i -lt $Features.Count; $i += 2) { '{"type":"Feature","properties":' + $Features[$i] + ',"geometry":' + $Features[$i + 1] + '}' }
        Set-Content "$TestDrive/town.geojson" ('{"type":"FeatureCollection","features":[' + ($all -join ',') + ']}')
        "$TestDrive/town.geojson"
    }
    $script:Ring = '[[10.999,47.9998],[11.001,47.9998],[11.001,47.9999],[10.999,47.9999],[10.999,47.9998]]'
    $script:Block = '{"type":"Polygon","coordinates":[' + $Ring + ']}'
}

Describe 'Shade against independent values' {
    It 'matches exact shadows and a million rays' {
        $cases = Import-Fixture obstacles.csv
        $rows = $cases | ForEach-Object {
            $obstacle = $_ | Select-Object Kind, Bearing, Distance, Width, Depth, Height, Gap, Extension
            $_ | Select-Object Latitude, Longitude, Time, Tilt, SurfaceAzimuth, ObserverHeight, @{ n = 'Size'; e = { $_.SizeAcross, $_.SizeUp } }, @{ n = 'Obstacle'; e = { $obstacle } }
        } | Get-SurfaceInsolation -GHI 100
        Measure-Gap $rows.SunlitFraction $cases.SunlitFraction | Should -BeLessThan 0.0002
        Measure-Gap $rows.SkyView $cases.SkyView | Should -BeLessThan 0.003
    }

    It "matches pvlib's rows" {
        $cases = Import-Fixture row-shade.csv
        $rows = $cases | Get-ClearSkyInsolation -RowShade -NoBacktrack -MaxAngle 60 -WarningAction SilentlyContinue
        Measure-Gap $rows.SunlitFraction $cases.SunlitFraction | Should -BeLessThan 0.0002
        Measure-Gap $rows.SkyView $cases.SkyView | Should -BeLessThan 0.0002
    }

    It "matches each minute's ray among a town's footprints" -Skip:$SkipPublished {
        $cases = Import-Fixture footprint-hours.csv
        $days = $cases | Get-SolarDay -TimeZone +08:00 -Obstacle "$PublishedData/terrain/suzhou-buildings.geojson"
        Measure-Gap $days.SunlitHours $cases.SunlitHours | Should -BeLessThan 0.03
    }
}

Describe 'Shade in each cmdlet' {
    BeforeAll {
        $script:Roof = @{ Tilt = 35; Size = 8, 4; ObserverHeight = 5; Obstacle = $Barn }
        Get-ClearSkyInsolation @Winter -Interval 1h -Stamp Start | Select-Object @{ n = 'Time'; e = { $_.Time.ToString('o') } }, @{ n = 'GHI'; e = { [int] $_.Global } } |
            Export-Csv "$TestDrive/day.csv" -NoTypeInformation
        $script:Log = @{ Path = "$TestDrive/day.csv"; Latitude = 48; Longitude = 11; TimeZone = 'UTC'; Interval = '1h'; Stamp = 'Start' }
    }

    It 'gives rows, a series and added columns the same numbers' {
        $rows = Import-SolarWeather @Log | Get-SurfaceInsolation @Roof
        $series = Import-SolarWeather @Log -AsSeries | Get-SurfaceInsolation @Roof
        Add-SolarColumn @Log @Roof -Measured -Destination "$TestDrive/out.csv" -Property Tilted, SunlitFraction, SkyView, TiltedUnshaded
        $added = Import-Csv "$TestDrive/out.csv"
        @($rows | Where-Object { $_.SunlitFraction -gt 0.1 -and $_.SunlitFraction -lt 0.9 }).Count | Should -BeGreaterThan 0
        foreach ($name in 'Tilted', 'SunlitFraction', 'SkyView', 'TiltedUnshaded') {
            Measure-Gap $series[$name] $rows.$name | Should -BeLessThan 1e-6
            Measure-Gap $added.$name $rows.$name | Should -BeLessThan 1e-3
        }
    }

    It 'totals the loss against the open roof, and the hours of the events' {
        $total = Import-SolarWeather @Log | Get-SurfaceInsolation @Roof | Measure-Insolation
        $open = Import-SolarWeather @Log | Get-SurfaceInsolation -Tilt 35 | Measure-Insolation
        Measure-Gap $total.ShadeLoss (1 - $total.TiltedEnergy / $open.TiltedEnergy) | Should -BeLessThan 1e-9
        Measure-Gap $total.SunlitHours (Get-SolarDay @Winter @Roof).SunlitHours | Should -BeLessThan 0.05
        Measure-Gap $open.SunlitHours (Get-SolarDay @Winter -Tilt 35).SunlitHours | Should -BeLessThan 0.05
    }

    It 'gives a clear day the sum of its shaded hours' {
        $hours = Get-ClearSkyInsolation @Winter @Roof -Interval 1h -Stamp Start | Measure-Insolation
        $day = Get-ClearSkyInsolation @Winter @Roof -Daily
        Measure-Gap $day.TiltedEnergy, $day.ShadeLoss $hours.TiltedEnergy, $hours.ShadeLoss | Should -BeLessThan 1e-4
    }

    It 'gives the loss against spacing, from <Way>' -ForEach @{ Way = 'rows'; AsSeries = $false }, @{ Way = 'a series'; AsSeries = $true } {
        $totals = Import-SolarWeather @Log -AsSeries:$AsSeries | Get-SurfaceInsolation -Tilt 30 -RowShade -GroundCoverageRatio 0.2, 0.5, 0.8 | Measure-Insolation
        $totals.GroundCoverageRatio | Should -Be 0.2, 0.5, 0.8
        $totals.ShadeLoss | Should -Be ($totals.ShadeLoss | Sort-Object -Unique)
    }

    It 'keeps backtracking rows out of each other''s shadow' {
        $tracker = @{ Tracker = 'SingleAxis'; GroundCoverageRatio = 0.4; RowShade = $true; Latitude = 48; Longitude = 11; Time = '2026-06-21T05:00Z' }
        (Get-ClearSkyInsolation @tracker).SunlitFraction | Should -BeGreaterThan 0.999999
        (Get-ClearSkyInsolation @tracker -NoBacktrack).SunlitFraction | Should -BeLessThan 0.8
    }

    It 'lays closer rows flatter' {
        $best = Get-OptimalTilt 48 11 -SurfaceAzimuth S -RowShade -GroundCoverageRatio 0.2, 0.6
        $best.GroundCoverageRatio | Should -Be 0.2, 0.6
        $best[0].Tilt | Should -BeGreaterThan ($best[1].Tilt + 10)
    }

    It 'calls a position shaded behind an obstacle, and not from above it' {
        (Get-SolarPosition 48 11 -Time '2026-12-21T11:00Z', '2026-12-21T14:00Z' -Obstacle $Barn).Shaded | Should -Be $false, $true
        (Get-SolarPosition 48 11 -Time '2026-12-21T14:00Z' -Obstacle $Barn -ObserverHeight 9).Shaded | Should -BeFalse
    }

    It 'strips a tree on a day of the year too' {
        $tree = @{ Kind = 'Tree'; Bearing = 0; Distance = 0; Width = 90; Height = 20; CrownBase = 1; BareTransmittance = 0.6 }
        (Get-ClearSkyInsolation 48 -DayOfYear 20, 180 -SolarTime 12 -Obstacle $tree).SunlitFraction | Should -Be 0.6, 0.1
    }

    It "passes over a record's Size and Obstacle that are about something else" {
        $result = Invoke-Captured { [pscustomobject] @{ Size = '12 MB'; Obstacle = 'tree'; Tilt = 30 } | Get-ClearSkyInsolation 48 11 -Time '2026-06-21T11:00Z' }
        $result.Rows.SunlitFraction | Should -Be 1
        $result.Warnings | Should -BeLike "*Obstacle 'tree'*not used*"
    }
}

Describe 'Events in shade' {
    It 'switches where half of the window is lit' {
        $on, $off = Get-SunEvent Berlin -Date 2026-06-21 @Window
        $on.Event, $off.Event | Should -Be 'SunOn', 'SunOff'

        # The overhang's shadow is half as long as the window where the Sun's profile angle has a tangent of 0.75 / 0.6.
        $sun = Get-SolarPosition Berlin -Time $on.Time
        Measure-Gap ([Math]::Tan($sun.ApparentElevation * [Math]::PI / 180) / [Math]::Cos(($sun.Azimuth - 270) * [Math]::PI / 180)) 1.25 | Should -BeLessThan 1e-4
        Test-Daylight Berlin -Time $on.Time.AddSeconds(-1), $on.Time @Window | Should -Be $false, $true
        (Get-SolarDay Berlin -Date 2026-06-21 @Window).Sunset | Should -Be $off.Time
    }

    It 'waits for the Sun on a window' {
        (Wait-NearEvent ($Window + @{ Latitude = 'Berlin'; Event = 'SunOn' })).Row.Event | Should -Be 'SunOn'
    }

    It 'leaves sunrise alone where an obstacle or a record''s Tilt has no part in it' {
        $plain = Get-SolarDay @Winter
        (Get-SolarDay @Winter -Obstacle $Barn).Sunrise | Should -Be $plain.Sunrise
        ([pscustomobject] @{ Tilt = 90; SurfaceAzimuth = 270 } | Get-SolarDay @Winter).Sunrise | Should -Be $plain.Sunrise
        (Get-SunEvent @Winter -Event Sun*).Event | Should -Be 'Sunrise', 'Sunset'
    }

    It 'holds <Event> in <Place> on <Date> to <Expected>' -ForEach @(
        @{ Place = 'Berlin'; Date = '2026-12-21'; Event = 'Sunset'; Limits = @{ NotBefore = '17:00' }; Expected = '2026-12-21 17:00 +01:00' }
        @{ Place = 'Berlin'; Date = '2026-06-21'; Event = 'Sunset'; Limits = @{ NotBefore = '17:00'; NotAfter = '1am' }; Expected = '2026-06-21 21:33 +02:00' }
        @{ Place = 'Berlin'; Date = '2026-06-21'; Event = 'Sunset'; Limits = @{ Offset = '1h'; NotAfter = '22:00' }; Expected = '2026-06-21 22:00 +02:00' }
        @{ Place = 'Reykjavik'; Date = '2026-06-21'; Event = 'Sunset'; Limits = @{ NotAfter = '22:00' }; Expected = '2026-06-21 22:00 +00:00' }
        @{ Place = 'Reykjavik'; Date = '2026-06-21'; Event = 'Sunset'; Limits = @{ NotBefore = '17:00' }; Expected = '2026-06-22 00:03 +00:00' }
        @{ Place = 'Tromso'; Date = '2026-06-21'; Event = 'Sunset'; Limits = @{ NotBefore = '15:00'; NotAfter = '23:00' }; Expected = '2026-06-21 23:00 +02:00' }
        @{ Place = 'Tromso'; Date = '2026-12-21'; Event = 'Sunset'; Limits = @{ NotBefore = '15:00'; NotAfter = '23:00' }; Expected = '2026-12-21 15:00 +01:00' }
        @{ Place = 'Tromso'; Date = '2026-12-21'; Event = 'Sunrise'; Limits = @{ NotAfter = '09:00' }; Expected = '2026-12-21 09:00 +01:00' }
        @{ Place = 'Berlin'; Date = '2026-03-29'; Event = 'Sunrise'; Limits = @{ NotAfter = '02:30' }; Expected = '2026-03-29 03:00 +02:00' }
        @{ Place = 'Berlin'; Date = '2026-10-25'; Event = 'Sunrise'; Limits = @{ NotAfter = '02:30' }; Expected = '2026-10-25 02:30 +02:00' }
    ) {
        $which = @{ Place = $Place; Event = $_.Event } + $Limits
        $held = @(Get-SunEvent @which -Date $Date)
        $held.Time.ToString('yyyy-MM-dd HH:mm zzz', [cultureinfo]::InvariantCulture) | Should -Be $Expected
        (Get-SunEvent @which -Time $held.Time.AddHours(-2) -Next).Time | Should -Be $held.Time
        (Get-SunEvent @which -Time $held.Time.AddHours(2) -Previous).Time | Should -Be $held.Time
        ((Get-SunEvent @which -Time $held.Time -Next).Time - $held.Time).TotalHours | Should -BeGreaterThan 22
    }

    It 'gives no sunset under the midnight sun without -NotAfter' {
        (Get-SunEvent Tromso -Date 2026-04-21, 2026-06-21 -Event Sunset -NotBefore 17:00).Time.Month | Should -Be 4
    }

    It "ends the manual's porch.ps1 with a failure when it times out" {
        $line = (Get-Content "$Root/docs/events.md" -Encoding UTF8) -match '^(\$null = )?Wait-SunEvent Berlin .*-Timeout 23h' | Select-Object -First 1
        Set-Content "$TestDrive/porch.ps1" "Import-Module '$Manifest'", ($line -replace '23h', '0.001s'), "'lights on'"
        $program, $arguments = Get-PowerShellCommand
        $ErrorActionPreference = 'Continue'
        $printed = & $program @arguments -File "$TestDrive/porch.ps1" 2>$null
        $LASTEXITCODE | Should -Be 1
        $printed | Should -BeNullOrEmpty
    }
}

Describe 'Obstacles from files' -Tag Build, System {
    It 'takes a height in any usual way, and keeps the good footprints beside the bad' {
        $path = Save-Footprint @(
            '{"name":"Mill","height":"12 m"}', $Block
            '{"building:levels":"4"}', ('{"type":"MultiPolygon","coordinates":[[' + $Ring + '],[' + $Ring + ']]}')
            '{"Height":"50 ft"}', $Block
            '{"name":"Shed"}', $Block
            '{"name":"Bow","height":5}', '{"type":"Polygon","coordinates":[[[11,48],[11.001,48.001],[11.001,48],[11,48.002],[11,48]]]}'
            '{"name":"Grid","height":5}', '{"type":"Polygon","coordinates":[[[650000,5300000],[650010,5300000],[650010,5300010]]]}'
            '{"name":"Pit","height":-5}', $Block
        )
        $result = Invoke-Captured { Import-SolarObstacle $path }
        $result.Rows.Name | Should -Be 'Mill', 'Feature 2', 'Feature 3'
        Measure-Gap $result.Rows.Height 12, 12, 15.24 | Should -BeLessThan 1e-9
        "$($result.Errors)" | Should -BeLike "*'Shed'*no height*-DefaultHeight*'Bow'*crosses itself*'Grid'*projected*'Pit'*negative*"
        (Import-SolarObstacle $path -DefaultHeight 7 -ErrorAction SilentlyContinue)[3].Height | Should -Be 7

        $direct = Invoke-Captured { Get-SolarDay @Winter -Obstacle $path }
        $direct.Rows.SunlitHours | Should -Be 0
        $direct.Warnings.Count | Should -Be 4
    }

    It 'keeps every kind through <Way>' -ForEach @(
        @{ Way = 'CSV'; Copy = { $args[0] | Export-Csv "$TestDrive/o.csv" -NoTypeInformation; Import-SolarObstacle "$TestDrive/o.csv" } }
        @{ Way = 'JSON'; Copy = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Way = 'a job'; Copy = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($args[0])) } }
    ) {
        $all = $Barn, (New-SolarObstacle Tree -Bearing 150 -Distance 9 -Width 5 -Height 14 -BareTransmittance 0.5), (New-SolarObstacle Fin -Depth 0.4 -Side Left),
            (New-SolarObstacle Overhang -Depth 0.5), (Import-SolarObstacle (Save-Footprint '{"height":6}', $Block))
        $wall = @{ Tilt = 90; Size = 2, 2; ObserverHeight = 3 }
        $light = (Get-ClearSkyInsolation @Winter @wall -Obstacle $all).Tilted
        Measure-Gap (Get-ClearSkyInsolation @Winter @wall -Obstacle (& $Copy $all)).Tilted $light | Should -Be 0
        Measure-Gap (Get-ClearSkyInsolation @Winter @wall).Tilted $light | Should -BeGreaterThan 1
    }

    It 'reads the units of a table from <Where>' -ForEach @(
        @{ Where = 'its header'; Lines = 'Kind;Depth (ft);Note', 'Overhang;2,5;south side' }
        @{ Where = 'a row of them'; Lines = 'Survey', 'Kind,Depth', ',ft', 'Overhang,2.5' }
    ) {
        Set-Content "$TestDrive/feet.csv" $Lines
        Measure-Gap (Import-SolarObstacle "$TestDrive/feet.csv").Depth 0.762 | Should -BeLessThan 1e-9
    }

    It 'warns of footprints that are far from the site' {
        (Invoke-Captured { Get-SolarDay 11 48 -Obstacle (Save-Footprint '{"height":6}', $Block) }).Warnings | Should -BeLike '*km from the footprints*'
    }
}

Describe 'Bad shade input' {
    It 'refuses <Says>' -ForEach @(
        @{ Says = "*building 'Barn'*Width -3 is negative*"; Run = { New-SolarObstacle Building -Name Barn -Bearing S -Distance 9 -Width -3 -Height 9 } }
        @{ Says = "*building 'Barn'*Height is missing*"; Run = { New-SolarObstacle Building -Name Barn -Bearing S -Distance 9 -Width 3 } }
        @{ Says = "*overhang*no 'Bearing'*Depth, Gap, Extension*"; Run = { New-SolarObstacle Overhang -Depth 1 -Bearing S } }
        @{ Says = "*tree 'Oak'*'Hieght'*Did you mean Height*"; Run = { Get-SolarDay @Winter -Obstacle @{ Kind = 'Tree'; Name = 'Oak'; Hieght = 9 } } }
        @{ Says = '*tree*Transmittance 10*fraction*'; Run = { New-SolarObstacle Tree -Bearing S -Distance 9 -Width 3 -Height 9 -Transmittance 10 } }
        @{ Says = '*Kind is missing*'; Run = { Get-SolarDay @Winter -Obstacle @{ Depth = 1 } } }
        @{ Says = '*overhang*-Size 1.2, 1.5*'; Run = { Get-SunEvent @Winter -Tilt 90 -Obstacle @{ Kind = 'Overhang'; Depth = 1 } } }
        @{ Says = '*Size takes two lengths*'; Run = { Get-SunEvent @Winter -Tilt 90 -Size 2 -Obstacle $Barn } }
        @{ Says = "*'Mill'*inside this building*"; Run = { Get-SolarDay 47.99985 11 -Obstacle (Save-Footprint '{"name":"Mill","height":6}', $Block) } }
        @{ Says = '*no height*'; Run = { Get-SolarDay @Winter -Obstacle (Save-Footprint '{}', $Block) } }
        @{ Says = '*Obstacle*no file*'; Run = { Get-SolarDay @Winter -Obstacle barn } }
        @{ Says = '*Give -GroundCoverageRatio*'; Run = { Get-ClearSkyInsolation @Winter -Tilt 30 -RowShade } }
        @{ Says = '*DualAxis*'; Run = { Get-ClearSkyInsolation @Winter -Tracker DualAxis -RowShade } }
        @{ Says = '*Swap the two*'; Run = { Get-SunEvent @Winter -NotBefore 22:00 -NotAfter 17:00 } }
        @{ Says = '*-NotBefore 17:00*'; Run = { Get-SunEvent @Winter -NotBefore 17 } }
    ) {
        $result = Invoke-Captured $Run
        $result.Rows | Should -BeNullOrEmpty
        "$($result.Errors)" | Should -BeLike $Says
    }
}
