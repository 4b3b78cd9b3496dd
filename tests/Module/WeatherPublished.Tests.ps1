#Requires -Version 7
# Files as their publishers give them, checked against the Sun that they hold themselves. They are not in the project.
BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $published = Join-Path $PublishedData 'weather'
}

Describe 'A published file' -Skip:$SkipPublished {
    # The tolerances are those of each publisher's own Sun. A clock that is wrong by half a step misses them many times over.
    It '<File> has <Count> rows, whose <Property> matches its own <Own>' -ForEach @(
        @{ File = '723170TYA.CSV'; Count = 8760; Own = 'ETR (W/m^2)'; Property = 'Insolation'; Within = 15 }
        @{ File = 'NLD_Amsterdam062400_IWEC.epw'; Count = 8760; Own = 'ETR'; Property = 'Insolation'; Within = 15 }
        @{ File = 'test_read_psm4.csv'; Count = 17520; Own = 'Solar Zenith Angle'; Property = 'Zenith'; Within = 0.1 }
        @{ File = 'cams_radiation_1min_verbose.csv'; Count = 4; Own = 'sza'; Property = 'Zenith'; Within = 0.005 }
        @{ File = '../surfrad-slv16001.dat'; Count = 1440; Own = 'zen'; Property = 'Zenith'; Within = 0.15 }
        @{ File = 'pvgis_hourly_*.csv'; Count = 14; Own = 'H_sun'; Property = 'Elevation'; Within = 0.15 }
        @{ File = 'pvgis_hourly_*.json'; Count = 10; Own = 'H_sun'; Property = 'Elevation'; Within = 0.15 }
    ) {
        $rows = Import-SolarWeather (Join-Path $published $File) -WarningAction Stop -ErrorAction Stop
        $rows.Count | Should -Be $Count

        # Near the horizon the publishers add refraction, each in its own way.
        $high = $rows.Where({ $Property -eq 'Zenith' ? $_.$Own -lt 80 : $_.$Own -gt 0 })
        Measure-Gap ($high | Get-SolarPosition).ForEach($Property) @(foreach ($row in $high) { $row.$Own }) | Should -BeLessThan $Within
    }

    It '<File> has <Count> rows, with daylight where the Sun has it and not an hour off' -ForEach @(
        @{ File = 'tmy_45*.csv'; Count = 8760; Given = @{}; Longitude = 8 }
        @{ File = 'pvwatts_8760_rackmount.csv'; Count = 8760; Given = @{ TimeZone = 'America/Denver' }; Longitude = -105.18 }
        @{ File = 'solaranywhere_burlington_5min.csv'; Count = 576; Given = @{}; Longitude = -73.21 }
        @{ File = 'midc_20181014.txt'; Count = 1440; Given = @{ Latitude = 39.91 }; Longitude = -105.23 }
        @{ File = 'midc_raw_20181018.txt'; Count = 1440; Given = @{ Latitude = 32.23 }; Longitude = -110.96 }
    ) {
        $path = Join-Path $published $File
        (Import-SolarWeather $path @Given -Longitude $Longitude -WarningAction Stop -ErrorAction Stop).Count | Should -Be $Count
        (Invoke-Captured { $null = Import-SolarWeather $path @Given -Longitude ($Longitude + 15) }).Warnings | Should -BeLike '*minutes later*'
    }

    It 'from PVGIS has the same instants and light as CSV and as EPW' {
        $csv, $epw = 'csv', 'epw' | ForEach-Object { , (Import-SolarWeather "$published/tmy_45*.$_") }
        Measure-Gap $csv.Time.UtcTicks $epw.Time.UtcTicks | Should -Be 0
        Measure-Gap $csv.GHI $epw.GHI | Should -Be 0
    }
}
