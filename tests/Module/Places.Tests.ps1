BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-Completion([string] $Line) {
        [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null).CompletionMatches.CompletionText
    }
}

# Coordinates are as atlases give them, to a tenth of a degree. Letters outside ASCII are written as \u escapes.
Describe 'A town''s name' -Tag System {
    It '<Text> is at <Latitude>, <Longitude>' -ForEach (@(
            'Text|Latitude|Longitude|Zone'
            'Berlin|52.5|13.4|Europe/Berlin'
            ' BERLIN |52.5|13.4|Europe/Berlin'
            'sao paulo|-23.5|-46.6|America/Sao_Paulo'
            'Sa\u0303o Paulo|-23.5|-46.6|America/Sao_Paulo'
            'M\u00FCnchen|48.1|11.6|Europe/Berlin'
            'Muenchen|48.1|11.6|Europe/Berlin'
            'Munich|48.1|11.6|Europe/Berlin'
            'Cologne|50.9|7.0|Europe/Berlin'
            'Geneva|46.2|6.1|Europe/Zurich'
            'Geneva, IL|41.9|-88.3|America/Chicago'
            'lodz|51.8|19.5|Europe/Warsaw'
            '\u0130STANBUL|41.0|29.0|Europe/Istanbul'
            '\u6771\u4EAC|35.7|139.7|Asia/Tokyo'
            '\u043C\u043E\u0441\u043A\u0432\u0430|55.8|37.6|Europe/Moscow'
            'New York|40.7|-74.0|America/New_York'
            'Portland|45.5|-122.7|America/Los_Angeles'
            'Portland, OR|45.5|-122.7|America/Los_Angeles'
            'Portland Maine|43.7|-70.3|America/New_York'
            'Paris, France|48.9|2.3|Europe/Paris'
            'Paris, TX, USA|33.7|-95.6|America/Chicago'
            'London, ON|43.0|-81.2|America/Toronto'
            'Cambridge, UK|52.2|0.1|Europe/London'
            'Saint Louis, MO|38.6|-90.2|America/Chicago'
            'Washington, D.C.|38.9|-77.0|America/New_York'
            'Batavia, IL|41.8|-88.3|America/Chicago'
            'Islamabad|33.7|73.0|Asia/Karachi'
            'Zaragoza|41.7|-0.9|Europe/Madrid'
            'Longyearbyen|78.2|15.6|Arctic/Longyearbyen'
        ) | ConvertFrom-Csv -Delimiter '|' | ForEach-Object { @{ Text = $_.Text; Latitude = $_.Latitude; Longitude = $_.Longitude; Zone = $_.Zone } }) {
        $row = Use-Culture tr-TR { Get-SolarPosition -Place ([regex]::Unescape($Text)) }
        Measure-Gap ($row.Latitude, $row.Longitude) ($Latitude, $Longitude) | Should -BeLessThan 0.1
        $row.TimeZone | Should -Be $Zone
    }

    It 'is matched the same without ICU' {
        $command = "Import-Module '$Manifest'; (Get-SolarPlace ('S' + [char] 0xC3 + 'O PAULO'), zurich).Country -join ','"
        Invoke-NewShell $command @{ DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1' } | Should -Be 'Brazil,Switzerland'
    }

    It '<Text> is the error <Id>' -ForEach @(
        @{ Text = 'Springfield'; Id = 'AmbiguousPlace'; Says = "*'Springfield, MO'*'Springfield, MA'*'Springfield, IL'*" }
        @{ Text = 'Cambridge'; Id = 'AmbiguousPlace'; Says = "*'Cambridge, United Kingdom'*'Cambridge, MA'*" }
        @{ Text = 'Berln'; Id = 'UnknownPlace'; Says = "*Did you mean 'Berlin'*" }
        @{ Text = 'Pairs'; Id = 'UnknownPlace'; Says = "*Did you mean 'Paris'*" }
        @{ Text = 'Philadelfia'; Id = 'UnknownPlace'; Says = "*Did you mean 'Philadelphia'*" }
        @{ Text = 'Japan'; Id = 'UnknownPlace'; Says = "*country or region*'Tokyo'*" }
        @{ Text = 'Paris, Germany'; Id = 'UnknownPlace'; Says = "*'Paris, France'*'Paris, TX'*" }
        @{ Text = '?'; Id = 'UnknownPlace'; Says = '*not a known town*' }
        @{ Text = ''; Id = 'InvalidPlace'; Says = '*empty*' }
        @{ Text = '52.52'; Id = 'InvalidPlace'; Says = '*not a latitude and a longitude*' }
        @{ Text = '152.5, 13.4'; Id = 'InvalidLatitude'; Says = '*swapped*' }
        @{ Text = '52N 13N'; Id = 'InvalidLongitude'; Says = '*marks a latitude*' }
        @{ Text = 'geo:0,0?q=Berlin'; Id = 'InvalidPlace'; Says = '*a search*' }
        @{ Text = 'geo:1,2;crs=moon'; Id = 'InvalidPlace'; Says = '*WGS 84*' }
    ) {
        $result = Invoke-Captured { Get-SolarDay -Place $Text }
        $result.Rows | Should -BeNullOrEmpty
        $result.ErrorIds | Should -Be $Id
        $result.Errors[0].Exception.Message | Should -BeLike $Says
    }
}

Describe 'A pasted pair' {
    It 'reads <_>' -ForEach @(
        '-33.85, 151.2', '-33.85,151.2', '-33.85 151.2', '(-33.85, 151.2)', '-33,85; 151,2', '-33,85 151,2', '-33,85, 151,2', '\u221233.85/151.2'
        '33\u00B051\u2032S 151\u00B012\u2032E', '33\u00B051''00"S151\u00B012''00"E', '33.85\u00B0 S, 151.2\u00B0 E', 'S 33 51 E 151 12', '151.2E 33.85S'
        '33.85 South 151.2 East', 'geo:-33.85,151.2', 'geo:-33.85,151.2;u=35', 'GEO:-33.85,151.2?z=11'
    ) {
        $text = [regex]::Unescape($_)
        foreach ($row in (Get-SolarPosition -Place $text), (Get-SolarPosition $text)) {
            Measure-Gap ($row.Latitude, $row.Longitude) (-33.85, 151.2) | Should -BeLessThan 1e-9
            $row.TimeZone | Should -Be 'Australia/Sydney'
        }
    }

    It 'takes a geo: URI''s altitude' {
        (Get-SolarPosition -Place 'geo:47.42,10.99,2962').Altitude | Should -Be 2962
    }

    It 'leaves <_> a latitude, in that position' -ForEach '40 30', '40,5', '40.5 N' {
        (Get-DailyInsolation $_).Latitude | Should -Be 40.5
    }
}

Describe 'A list that the shell made of one place' {
    It '<Command> is one row at <Latitude>' -ForEach @(
        @{ Command = 'Get-SolarDay -Place 52.52, 13.405'; Latitude = 52.52 }
        @{ Command = 'Get-SolarDay -Place geo:52.52,13.405'; Latitude = 52.52 }
        @{ Command = 'Get-SolarDay geo:52.52,-13.405'; Latitude = 52.52 }
        @{ Command = 'Get-SolarDay Portland, ME'; Latitude = 43.66 }
        @{ Command = 'Get-SolarDay Paris, Texas'; Latitude = 33.66 }
    ) {
        Measure-Gap (& ([scriptblock]::Create($Command))).Latitude $Latitude | Should -BeLessThan 0.01
    }

    It 'stays a list where the second is a town of that region' {
        (Get-SolarDay Buffalo, 'New York', Singapore).Name | Should -Be 'Buffalo', 'New York City', 'Singapore'
    }

    It 'is refused where it could be either' {
        (Invoke-Captured { Get-SolarDay Seattle, Washington }).ErrorIds | Should -Be 'AmbiguousPlace'
    }
}

Describe 'Get-SolarPlace' {
    It 'gives a town''s columns' {
        $town = Get-SolarPlace 'Denver, CO'
        $town.PSObject.Properties.Name | Should -Be Name, Region, Country, Latitude, Longitude, Altitude, TimeZone, Population
        $town.Name, $town.Region, $town.Country, $town.TimeZone | Should -Be 'Denver', 'Colorado', 'United States', 'America/Denver'
        Measure-Gap $town.Altitude 1609 | Should -BeLessThan 30
    }

    It 'gives every town of a name, largest first, each of which is a place' {
        $towns = Get-SolarPlace Springfield
        $towns.Count | Should -BeGreaterThan 5
        $towns.Population | Should -Be ($towns.Population | Sort-Object -Descending)
        (Get-SolarDay -Place $towns).Latitude | Should -Be $towns.Latitude
        ($towns | Get-SolarDay).TimeZone | Should -Be $towns.TimeZone
    }

    It 'matches wildcards without regard to accents, in some countries' {
        (Get-SolarPlace 'sao p?ulo').Region | Should -Match '^S.o Paulo$'
        (Get-SolarPlace 'San *' -Country Chile).Name -notlike 'San *' | Should -BeNullOrEmpty
        (Get-SolarPlace London -Country CA, GBR).Country | Should -Be 'United Kingdom', 'Canada'
        (Get-SolarPlace 'Portl*, ME').Name | Should -Be 'Portland'
        Get-SolarPlace 'Qxz*' | Should -BeNullOrEmpty
    }

    It 'finds the nearest town, across the 180th meridian too' {
        (Get-SolarPlace -Latitude 47.42 -Longitude 10.99).Name | Should -Be 'Garmisch-Partenkirchen'
        (Get-SolarPlace -Latitude 64.7 -Longitude -179).Name | Should -Be 'Anadyr'
        (Get-SolarPlace '47.42, 10.99' -Country Austria).Country | Should -Be 'Austria'
    }

    It 'takes piped names and records, and goes on after a bad one' {
        $result = Invoke-Captured { 'Oslo', 'Osloo', [pscustomobject] @{ Latitude = 35.69; Longitude = 139.69 }, @{ City = 'Lima' } | Get-SolarPlace }
        $result.Rows.Country | Select-Object -First 3 | Should -Be 'Norway', 'Japan', 'Peru'
        $result.ErrorIds | Should -Be 'UnknownPlace'
    }

    It 'refuses <Command>' -ForEach @(
        @{ Command = 'Get-SolarPlace -Country Germny'; Id = 'UnknownCountry' }
        @{ Command = 'Get-SolarPlace Berlin -Country France'; Id = 'UnknownPlace' }
        @{ Command = 'Get-SolarPlace ''Ber[*'''; Id = 'InvalidPlace' }
        @{ Command = 'Get-SolarPlace Berlin -Latitude 1 -Longitude 2'; Id = 'ConflictingParameters' }
        @{ Command = 'Get-SolarPlace -Latitude 1'; Id = 'MissingValue' }
    ) {
        (Invoke-Captured ([scriptblock]::Create($Command))).ErrorIds | Should -Be $Id
    }
}

Describe 'Tab completion of a place' {
    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-SolarDay -Place Berl'; First = 'Berlin' }
        @{ Line = 'Get-SolarDay Berl'; First = 'Berlin' }
        @{ Line = 'Get-SolarDay -Place ''new y'; First = "'New York City'" }
        @{ Line = 'Get-SolarDay -Place Springf'; First = "'Springfield, MO'" }
        @{ Line = 'Get-SolarDay -Place ''Portland, M'; First = "'Portland, ME'" }
        @{ Line = 'Get-SolarPlace -Country new'; First = "'New Caledonia'" }
        @{ Line = 'Get-SolarDay -TimeZone Aut'; First = 'Auto' }
    ) {
        @(Get-Completion $Line)[0] | Should -Be $First
    }

    It 'offers only arguments that work' {
        $offered = 'Xi', 'St', 'Port' | ForEach-Object { Get-Completion "Get-SolarDay -Place $_" }
        $rows = $offered | ForEach-Object { & ([scriptblock]::Create("Get-SolarDay -Place $_")) }
        $rows.Count | Should -Be 150
    }
}
