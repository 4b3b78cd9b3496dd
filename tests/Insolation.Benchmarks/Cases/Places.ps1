# The first look-up of a town and of a zone, each in a new shell that has run the same cmdlet once, and later look-ups of a zone.
param([string] $Root)

$script:Manifest, $script:PlaceFixtures = "$Root/Insolation.psd1", "$Root/tests/fixtures"

[ordered] @{
    PlacesFirst = {
        $calls = [ordered] @{ 'The first town' = 'Berlin'; 'The first former name' = 'Constantinople'; 'The first zone' = '52.52 13.405 -TimeZone Auto' }
        foreach ($work in $calls.Keys) {
            $seconds = 1..11 | ForEach-Object {
                Invoke-NewShell "Import-Module '$Manifest'; `$null = Measure-Command { Get-SolarDay 48.86 2.35 -TimeZone Europe/Paris }
                    (Measure-Command { Get-SolarDay $($calls[$work]) }).TotalSeconds"
            }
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
}
