# The cases of build.ps1 Benchmark, by the names that its -Filter matches.
param([string] $Root, [string] $Scratch)

$script:Csv, $script:Standard = "$Scratch/grid.csv", "$Root/bin/netstandard2.0/Insolation.dll"
$script:Sites = Import-Csv "$Root/tests/fixtures/sites.csv"
$script:Minutes = '40 -105 -Date 2026-01-01 -End 2026-12-31 -Step 1m -TimeZone UTC'

[ordered] @{
    Positions = {
        $script = [scriptblock]::Create("Get-SolarPosition $Minutes -AsGrid")
        Write-GridRatio -Work 'A year of minutes' -Script $script -Peer 'pvlib SPA' -PeerWork positions -Goal 'at least 150'

        $ours = Measure-Warm $script
        $best = $ours | Sort-Object -Top 1
        Write-Ratio -Work 'A year of minutes' -Items 525600 -Ours $ours -Beside SG2 -Theirs $(if ($env:INSOLATION_SG2) { & $env:INSOLATION_SG2 }) -Goal 'at least 40'
        Write-Ratio -Work 'A year of minutes' -Items 525600 -Ours $ours -Beside 'its best call' -Theirs $best -Goal 'at most 1.3'
        Write-Ratio -Work "A shell's first" -Items 525600 -Ours (Measure-FirstCall $script) -Beside 'the best warm call' -Theirs $best -Goal 'at most 8'

        $loop = "1..600 | ForEach-Object { (Measure-Command { $script }).TotalSeconds } | Select-Object -Last 101"
        $standardBuild, $mainBuild = $Standard, $Manifest | ForEach-Object { , (Invoke-NewShell "Import-Module '$_'; $loop") }
        Write-Ratio -Work 'The netstandard2.0 build' -Items 525600 -Ours $standardBuild -Beside 'the main build' -Theirs $mainBuild -Goal 'at most 3'
    }
    Daily     = {
        Write-GridRatio -Work 'Daily, 1801 x 3650' -Peer climlab -PeerWork daily -Goal 'at least 40' -Script {
            Get-DailyInsolation '-90..90 by 0.1' -DayOfYear '0.1..365 by 0.1' -Orbit Climlab -AsGrid
        }
        Write-GridRatio -Work 'Daily, 500 x 365' -Peer climlab -PeerWork daily_small -Goal 'at least 40' -Script {
            Get-DailyInsolation '-89.82..89.82 by 0.36' -DayOfYear '1..365' -Orbit Climlab -AsGrid
        }
    }
    Map       = {
        Write-GridRatio -Work 'Insolation, 24 x 181 x 360' -Peer climlab -PeerWork instant -Goal 'at least 8' -Script {
            Get-SolarPosition '-90..90' '0..359' -Date 2026-06-21 -TimeZone UTC -AsGrid -Property Insolation
        }
    }
    ClearSky  = {
        $script = [scriptblock]::Create("Get-ClearSkyInsolation $Minutes -AsGrid")
        Write-GridRatio -Work 'Clear sky, a year of minutes' -Script $script -Peer 'pvlib SPA and Ineichen' -PeerWork clear_sky -Goal 'at least 30'
    }
    Scattered = {
        $first = Measure-FirstCall { Get-SolarPosition 40 -105 -Time $times -AsGrid } -SetUp {
            $random, $start = [random]::new(1), [datetime]::new(1900, 1, 1, 0, 0, 0, [DateTimeKind]::Utc)
            $script:times = foreach ($i in 1..100000) { $start.AddDays(73048 * $random.NextDouble()) }
        }
        Write-Ratio -Work 'Scattered instants, first call' -Items 1e5 -Ours $first -Beside 'pvlib SPA, warm' -Theirs (Measure-Peer scattered) -Goal 'at least 10'
    }
    Rows      = {
        $ours, $floor = Measure-Warm -Runs 7 ([scriptblock]::Create("Get-SolarPosition $Minutes | Measure-Object")), { Get-EmptyRow 525600 | Measure-Object }
        Write-Ratio -Work 'Rows onto the pipeline' -Items 525600 -Ours $ours -Beside 'floor: empty rows' -Theirs $floor -Goal 'at most 1.5'
    }
    SolarDays = {
        $ours, $floor = Measure-Warm -Runs 5 { $Sites | Get-SolarDay -Date 2026-01-01 -End 2026-12-31 | Measure-Object }, { Get-EmptyRow 152570 | Measure-Object }
        Write-Ratio -Work 'Get-SolarDay, 418 sites x 365' -Items 152570 -Ours $ours -Beside 'floor: empty rows' -Theirs $floor -Goal 'at most 40'
    }
    Records   = {
        $random = [random]::new(1)
        $records = @('Latitude,Longitude,Time') + (1..100000).ForEach({
                $site = $Sites[$random.Next($Sites.Count)]
                '{0},{1},{2:s}Z' -f $site.Latitude, $site.Longitude, [datetime]::new(2026, 1, 1).AddSeconds($random.Next(31536000))
            }) | ConvertFrom-Csv
        $ours, $binding = Measure-Warm -Runs 7 { $records | Get-SolarPosition }, { $records | Read-BoundRecord }
        Write-Ratio -Work 'Piped CSV records' -Items 1e5 -Ours $ours -Beside 'binding by name alone' -Theirs $binding -Goal 'at least 1'
    }
    Csv       = {
        $columns = 'Zenith', 'Elevation', 'ApparentElevation', 'Azimuth', 'HourAngle', 'Declination', 'Distance', 'SolarFlux', 'Insolation'
        $given = @{ Latitude = 40; Longitude = -105; Date = '2026-01-01'; End = '2026-03-31'; Step = '1m'; TimeZone = 'UTC' }
        $grid = Get-SolarPosition @given -AsGrid -Property $columns
        $grid | Export-InsolationGrid $Csv
        $rows = Get-SolarPosition @given | Select-Object (Import-Csv $Csv | Select-Object -First 1).PSObject.Properties.Name
        $ours, $theirs = Measure-Warm -Runs 5 { $grid | Export-InsolationGrid $Csv }, { $rows | Export-Csv $Csv }
        Write-Ratio -Work 'A grid to CSV' -Items $rows.Count -Ours $ours -Beside Export-Csv -Theirs $theirs -Goal 'at least 10'
        Remove-Item $Csv
    }
    Accuracy  = {
        foreach ($years in @(1900, 2100), @(1500, 2500)) {
            $expected = @(Invoke-Python accuracy.py ($years + 40000) | ConvertFrom-Csv)
            if (-not $expected) { return }
            $candidates = [ordered] @{ Insolation = $expected | Get-SolarPosition }
            if ($expected[0].SpaZenith) { $candidates['pvlib SPA'] = $expected.ForEach({ @{ Zenith = [double] $_.SpaZenith; Azimuth = [double] $_.SpaAzimuth } }) }
            foreach ($name in $candidates.Keys) {
                $rows = $candidates[$name]
                $squares = for ($i = 0; $i -lt $rows.Count; $i++) {
                    $across = [Math]::IEEERemainder($rows[$i].Azimuth - $expected[$i].Azimuth, 360) * [Math]::Sin($rows[$i].Zenith * [Math]::PI / 180)
                    [Math]::Pow($across, 2) + [Math]::Pow($rows[$i].Zenith - $expected[$i].Zenith, 2)
                }
                $errors = $squares | Measure-Object -Maximum -Average
                '{0,-10} from ERFA, {1} to {2}: at most {3:0.000} arcseconds, RMS {4:0.000}' -f $name, $years[0], $years[1], ([Math]::Sqrt($errors.Maximum) * 3600), ([Math]::Sqrt($errors.Average) * 3600)
            }
        }
    }
    Scaling   = {
        $year = "Get-SolarPosition $Minutes | Measure-Object"
        Write-Scaling 'A year of minutes as rows' $year $year.Replace('2026-12-31', '2035-12-29')
    }
}
