BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"

    # Each cmdlet that computes for a site, with arguments that fix its answer.
    $script:Calls = @(
        @{ Name = 'Get-SolarPosition'; Fixed = @{ Time = '2026-06-21 09:00' } }
        @{ Name = 'Get-ClearSkyInsolation'; Fixed = @{ Time = '2026-06-21 09:00' } }
        @{ Name = 'Get-SolarDay'; Fixed = @{ Date = '2026-06-21' } }
        @{ Name = 'Get-SunEvent'; Fixed = @{ Date = '2026-06-21' } }
        @{ Name = 'Get-DailyInsolation'; Fixed = @{ Date = '2026-06-21' } }
        @{ Name = 'Get-SunriseHourAngle'; Fixed = @{ Date = '2026-06-21' } }
        @{ Name = 'Get-SurfaceInsolation'; Fixed = @{ Time = '2026-06-21 09:00'; GHI = 600; Tilt = 30 } }
        @{ Name = 'Get-OptimalTilt'; Fixed = @{ Month = 6; SurfaceAzimuth = 180 } }
    )
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Town = Get-SolarPlace 'Denver, CO'
    $script:Typed = @{ Name = 'Denver'; Latitude = $Town.Latitude; Longitude = $Town.Longitude; Altitude = $Town.Altitude }
    $script:HomeBefore = $env:INSOLATION_PLACE
    $env:INSOLATION_PLACE = $null
}
AfterAll { $env:INSOLATION_PLACE = $HomeBefore }

Describe '<Name>' -ForEach $Calls {
    BeforeAll {
        $script:Expected = & $Name @Typed @Fixed -TimeZone America/Denver | ConvertTo-Csv
        $Expected | Should -Not -BeNullOrEmpty
    }
    AfterEach { $env:INSOLATION_PLACE = $null }

    It 'takes a town as -Place, as a word, piped, in a record and from the environment' {
        & $Name -Place Denver @Fixed | ConvertTo-Csv | Should -Be $Expected
        & $Name Denver @Fixed | ConvertTo-Csv | Should -Be $Expected
        'Denver' | & $Name @Fixed | ConvertTo-Csv | Should -Be $Expected
        [pscustomobject] @{ City = 'Denver' } | & $Name @Fixed | ConvertTo-Csv | Should -Be $Expected
        $env:INSOLATION_PLACE = 'Denver, CO'
        & $Name @Fixed | ConvertTo-Csv | Should -Be $Expected
    }

    It 'lets what is typed beat the place, and coordinates beat the environment' {
        $row = @(& $Name Denver -Name Roof -Altitude 5 -TimeZone UTC @Fixed)[0]
        $row.Name, $row.Altitude, $row.TimeZone | Should -Be 'Roof', 5, 'UTC'
        $env:INSOLATION_PLACE = 'Tokyo'
        & $Name @Typed @Fixed -TimeZone America/Denver | ConvertTo-Csv | Should -Be $Expected
    }

    It 'gives each place of a list, and each record, its own zone' {
        (& $Name Denver, Tokyo @Fixed).TimeZone | Get-Unique | Should -Be 'America/Denver', 'Asia/Tokyo'
        $records = [pscustomobject] @{ Latitude = 39.7; Longitude = -105 }, [pscustomobject] @{ Latitude = 35.7; Longitude = 139.7; City = 'Oslo' }
        ($records | & $Name -TimeZone Auto @Fixed).TimeZone | Get-Unique | Should -Be 'America/Denver', 'Asia/Tokyo'
    }

    It 'warns once of a lost minus sign' {
        $records = 1..3 | ForEach-Object { [pscustomobject] @{ Latitude = 39.7; Longitude = 105 } }
        @((Invoke-Captured { $records | & $Name -TimeZone America/Denver @Fixed }).Warnings -like '*-Longitude -105*').Count | Should -Be 1
    }
}

Describe 'The other cmdlets that take a site or a zone' {
    It 'all have -Place where they have -Latitude' {
        $cmdlets = Get-Command -Module Insolation -ParameterName Latitude | Where-Object Name -NE Get-SolarPlace
        $cmdlets.Name | Should -Contain Get-SolarPosition
        $cmdlets.Where({ -not $_.Parameters.ContainsKey('Place') }).Name | Should -BeNullOrEmpty
    }

    It 'Test-Daylight reads a time on the place''s clock' {
        Test-Daylight Denver, Tokyo -Time '2026-06-21 12:00' | Should -Be $true, $true
        Test-Daylight 35.7 139.7 -Time '2026-06-21 23:00' -TimeZone Auto | Should -BeFalse
    }

    It 'Get-MeanInsolation takes the latitude and the name' {
        $mean = Get-MeanInsolation Denver
        $mean.Name, $mean.Insolation | Should -Be 'Denver', (Get-MeanInsolation $Town.Latitude).Insolation
    }

    It 'Wait-SunEvent gives the event on the place''s clock' {
        (Wait-NearEvent @{ Latitude = 'Tokyo'; Event = 'Sunset' }).Row.TimeZone | Should -Be 'Asia/Tokyo'
    }

    It 'Import-SolarSite looks up the zone of each row' {
        Set-Content "$TestDrive/sites.csv" 'Latitude,Longitude,Time', '39.7,-105,2026-06-21 12:00', '35.7,139.7,2026-06-21 12:00'
        (Import-SolarSite "$TestDrive/sites.csv" -TimeZone Auto | Get-SolarPosition).Time.Offset.TotalHours | Should -Be -6, 9
    }

    It 'Import-SolarWeather takes a place, or looks up the zone' {
        Set-Content "$TestDrive/log.csv" 'Time,GHI', '2026-06-21 12:00,900', '2026-06-21 13:00,950'
        (Import-SolarWeather "$TestDrive/log.csv" -Place Denver).Time.Offset.TotalHours | Should -Be -6, -6
        (Import-SolarWeather "$TestDrive/log.csv" -Latitude 35.7 -Longitude 139.7 -TimeZone Auto).Time.Offset.TotalHours | Should -Be 9, 9
    }

    It 'Add-SolarColumn takes a place, or looks up the zone of each row' {
        $expected = (Get-SolarPosition Denver -Time '2026-06-21 09:00').Elevation
        Set-Content "$TestDrive/times.csv" 'Time', '2026-06-21 09:00'
        Set-Content "$TestDrive/track.csv" 'Latitude,Longitude,Time', '35.7,139.7,2026-06-21 09:00', '39.73915,-104.9847,2026-06-21 09:00'
        Add-SolarColumn "$TestDrive/times.csv" "$TestDrive/a.csv" -Place Denver -Property Elevation
        Add-SolarColumn "$TestDrive/track.csv" "$TestDrive/b.csv" -TimeZone Auto -Property Elevation
        $found = @(Import-Csv "$TestDrive/a.csv", "$TestDrive/b.csv").Elevation
        Measure-Gap $found[0, 2] ($expected, $expected) | Should -BeLessThan 0.001
    }

    It 'Get-SolarSeason says that Auto needs a site' {
        (Invoke-Captured { Get-SolarSeason 2026 -TimeZone Auto }).ErrorIds | Should -Be 'MissingValue'
    }
}

Describe 'A column beside a town' {
    It 'chooses <Zone> for <Record.Values>' -ForEach @(
        @{ Record = @{ City = 'London'; Country = 'Canada' }; Zone = 'America/Toronto' }
        @{ Record = @{ City = 'London'; country_code = 'GB' }; Zone = 'Europe/London' }
        @{ Record = @{ City = 'London'; Province = 'ON' }; Zone = 'America/Toronto' }
        @{ Record = @{ Place = 'Perth'; State = 'WA' }; Zone = 'Australia/Perth' }
        @{ Record = @{ City = 'Portland'; State = 'Maine'; Country = 'USA' }; Zone = 'America/New_York' }
        @{ Record = @{ City = 'Cambridge'; Region = 'England' }; Zone = 'Europe/London' }
        @{ Record = @{ City = 'Windhoek'; Country = 'NA' }; Zone = 'Africa/Windhoek' }
        @{ Record = @{ City = 'Paris'; Country = '' }; Zone = 'Europe/Paris' }
    ) {
        $result = Invoke-Captured { $Record | Get-SolarDay; [pscustomobject] $Record | Get-SolarPlace | Select-Object -First 1 }
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        $result.Rows.TimeZone | Should -Be $Zone, $Zone
    }

    It 'is an error where it names a country without that town, and -Column sets it aside or names another' {
        $record = @{ City = 'London'; Country = 'Germany'; Where = 'Canada' }
        (Invoke-Captured { $record | Get-SolarDay }).ErrorIds | Should -Be 'UnknownPlace'
        ($record | Get-SolarDay -Column @{ Country = $null }).TimeZone | Should -Be 'Europe/London'
        ($record | Get-SolarDay -Column @{ Country = 'Where' }).TimeZone | Should -Be 'America/Toronto'
    }

    It 'gives one warning where it holds something else' {
        $result = Invoke-Captured { @{ City = 'Berlin'; Region = 'West' }, @{ City = 'Paris'; Region = 'EMEA' } | Get-SolarDay }
        $result.Rows.TimeZone | Should -Be 'Europe/Berlin', 'Europe/Paris'
        $result.Warnings | Should -HaveCount 1
    }
}
