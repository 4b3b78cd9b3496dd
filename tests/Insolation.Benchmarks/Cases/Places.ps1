# The first look-up of a town and of a zone, each in a new shell that has run the same cmdlet once, and later look-ups of zones.
param([string] $Root, [string] $Scratch)

$script:PlaceFixtures, $script:Track = "$Root/tests/fixtures", "$Scratch/track.csv"

[ordered] @{
    PlacesFirst = {
        $calls = [ordered] @{ 'The first town' = 'Berlin'; 'The first former name' = 'Constantinople'; 'The first zone' = '52.52 13.405 -TimeZone Auto' }
        foreach ($work in $calls.Keys) {
            $seconds = Measure-FirstCall "Get-SolarDay $($calls[$work])" -SetUp { $null = Get-SolarDay 48.86 2.35 -TimeZone Europe/Paris }
            '{0,-30} {1,8:0.00} ms   at most 60' -f $work, ((Get-Median $seconds) * 1e3)
        }
    }
    PlacesZones = {
        # The module must load its own copy of Insolation.Data first, since the tables lie beside that one.
        $null = Get-SolarPosition 0 0 -TimeZone Auto
        $files = [ordered] @{ 'A zone, near a town' = 'zones.csv'; 'A zone, at a border' = 'zone-borders.csv' }
        foreach ($work in $files.Keys) {
            $points = Import-Csv "$PlaceFixtures/$($files[$work])"
            $seconds = 1..21 | ForEach-Object { [Insolation.Benchmarks.ZoneLookups]::Time($points.Latitude, $points.Longitude, 100) }
            '{0,-30} {1,8:0.00} ns   at most 2000' -f $work, ((Get-Median $seconds) * 1e9 / (100 * $points.Count))
        }
    }
    AutoZone    = {
        $towns = Import-Csv "$PlaceFixtures/zones.csv"
        $lines = foreach ($i in 0..199999) { '{0},{1},2026-06-21 12:00' -f $towns[$i % $towns.Count].Latitude, $towns[$i % $towns.Count].Longitude }
        Set-Content $Track (@('Latitude,Longitude,Time') + $lines[0..19999])
        Set-Content "$Track.long" (@('Latitude,Longitude,Time') + $lines)
        $script:Stops, $env:INSOLATION_BENCHMARK_TRACK = (Import-Csv $Track), $Track

        $ours, $typed = Measure-Warm -Runs 11 { $Stops | Get-SolarPosition -TimeZone Auto }, { $Stops | Get-SolarPosition -TimeZone Europe/Berlin 3> $null }
        $work = 'Records with -TimeZone Auto'
        Write-Ratio -Work $work -Items $Stops.Count -Ours $ours -Beside 'floor: one typed zone' -Theirs $typed
        Write-Ratio -Work $work -Items $Stops.Count -Ours $ours -Beside 'timezonefinder and pvlib' -Theirs (Measure-Peer places.local_times -Runs 3)
        $command = "Import-Csv '$Track' | Get-SolarPosition -TimeZone Auto"
        Write-Scaling $work $command $command.Replace($Track, "$Track.long")
        Remove-Item $Track, "$Track.long"
    }
}
