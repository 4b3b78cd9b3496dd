BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-Iso([Parameter(ValueFromPipeline)] $Row) {
        process { $Row.Time.ToString('yyyy-MM-ddTHH:mm:sszzz', [cultureinfo]::InvariantCulture) }
    }

    $noon = '2026-06-21T12:00Z'
}

Describe 'The forms in input-forms.csv' -Tag Hosts {
    BeforeAll {
        # The fixture says what each message must convey; these are the words that convey it.
        $wording = @{
            'the latitude is empty'                                 = 'Latitude is empty'
            'outside -90 to 90; latitude and longitude may be swapped' = 'outside -90 to 90.*may be swapped'
            'E marks a longitude'                                   = 'has E, which marks a longitude'
            'a bare number; names -DayOfYear'                       = 'a bare number.*-DayOfYear'
            'write -08:00 or a zone name'                           = 'Write -08:00 or a zone name'
            'unknown zone; suggests Europe/Berlin'                  = 'unknown zone.*Europe/Berlin'
        }
    }

    It '<Parameter> "<Text>" gives <Expected>, typed and piped' -ForEach @(Import-Fixture input-forms.csv | ForEach-Object { @{ Parameter = $_.Parameter; Text = $_.Text; Expected = $_.Expected } }) {
        $name = $Parameter -replace ' .*'
        $values = @{ Latitude = 1; Longitude = 2; Time = $noon; TimeZone = 'Europe/Berlin' }
        if ($name -eq 'Step') { $values.End = '2026-06-22T12:00Z' }
        $values[$name] = $Text

        foreach ($call in { Get-SolarPosition @values }, { [pscustomobject] $values | Get-SolarPosition }) {
            $result = Use-Culture en-US { Invoke-Captured $call }
            if ($Expected -match '^error: (.*)') {
                $pattern = if ($wording[$Matches[1]]) { $wording[$Matches[1]] } else { $Matches[1] }
                $result.Rows.Count | Should -Be 0
                $result.Errors.Count | Should -Be 1
                $result.Errors[0].Exception.Message | Should -Match $pattern
                $result.ErrorIds | Should -Be "Invalid$($name -replace 'Step', 'Duration')".Replace('InvalidTime', $(if ($Expected -match 'skip') { 'SkippedTime' } else { 'InvalidTime' }))
                continue
            }

            $row = $result.Rows[0]
            $result.Errors.Count | Should -Be 0
            $result.Warnings.Count | Should -Be ([int] ($Expected -match 'warning'))
            if ($Expected -match '^warning') { $result.Warnings[0] | Should -Match 'month first.*current culture.*4 March 2026.*-Culture' }
            elseif ($Expected -match 'same place as (.*)') { Measure-Gap $row.Azimuth (Get-SolarPosition 1 $Matches[1] -Time $noon).Azimuth | Should -BeLessThan 1e-9 }
            elseif ($name -eq 'Time') { $row | Get-Iso | Should -Be ($Expected -replace ',.*') }
            elseif ($name -eq 'Step') { $result.Rows[1].Time - $row.Time | Should -Be ([timespan] $Expected) }
            elseif ($name -eq 'TimeZone') { $(if ($Expected -match '/') { $row.TimeZone } else { $row.Time.ToString('zzz') }) | Should -BeExactly $Expected }
            else { Measure-Gap $row.$name $Expected | Should -BeLessThan 1e-13 }
        }
    }
}

Describe 'Typed values' -Tag Engine {
    It 'reads the text of a number that PowerShell gave a type suffix' {
        (Get-SolarPosition 33.9S 18.4E -Time $noon).Latitude | Should -Be -33.9
        (Get-SolarPosition 40.7N 74W -Time $noon -End 2026-06-21T12:01Z -Step 30s).Latitude | Should -Be 40.7, 40.7, 40.7
        (Get-DailyInsolation 0 -Date 2026-06-21 -End 2026-06-25 -Step 2d).Date.Day | Should -Be 21, 23, 25
    }

    It 'refuses <Call> as <Id>' -ForEach @(
        @{ Id = 'InvalidLatitude'; Call = { Get-DailyInsolation 33.9S, 12.5S } }
        @{ Id = 'InvalidLatitude'; Call = { Get-DailyInsolation $null } }
        @{ Id = 'InvalidLatitude'; Call = { Get-DailyInsolation 1, $null } }
        @{ Id = 'InvalidLatitude'; Call = { Get-DailyInsolation ([double]::NaN) } }
        @{ Id = 'MissingValue'; Call = { Get-DailyInsolation @() } }
        @{ Id = 'MissingValue'; Call = { Get-SolarPosition 40.7, -74 } }
        @{ Id = 'InvalidTime'; Call = { Get-SolarPosition 1 2 -Time $null } }
        @{ Id = 'InvalidTime'; Call = { Get-SolarPosition 1 2 -Time '6/21/26' } }
        @{ Id = 'InvalidTime'; Call = { Get-SolarPosition 1 2 -Time '2026-06-21 12:00 PST' } }
        @{ Id = 'InvalidTime'; Call = { Get-SolarPosition 1 2 -Time 'Monday 21 June 2026' } }
        @{ Id = 'InvalidTime'; Call = { Get-SolarPosition 1 2 -Time 46194.5 } }
        @{ Id = 'InvalidTime'; Call = { Get-DailyInsolation 1 -Date 12:00 } }
        @{ Id = 'InvalidNumber'; Call = { Get-DailyInsolation 1 -Altitude '5280 ft' } }
        @{ Id = 'InvalidNumber'; Call = { Get-DailyInsolation 1 -Altitude '1,234' } }
        @{ Id = 'InvalidNumber'; Call = { Get-Orbit -Kyear '-1,000' } }
        @{ Id = 'InvalidDuration'; Call = { Get-SolarPosition 1 2 -Date today -Step 1M } }
        @{ Id = 'InvalidDuration'; Call = { Get-SolarPosition 1 2 -Date today -Step '1.30:00' } }
        @{ Id = 'InvalidDuration'; Call = { Get-DailyInsolation 1 -Date today -End tomorrow -Step 6h } }
        @{ Id = 'InvalidCulture'; Call = { Get-DailyInsolation 1 -Culture xx-YY } }
        @{ Id = 'InvalidRange'; Call = { Get-DailyInsolation '0..10 by 0' } }
        @{ Id = 'InvalidRange'; Call = { Get-DailyInsolation 1 -Date 2026-06-21 -End 2026-06-20 } }
        @{ Id = 'RangeTooLarge'; Call = { Get-DailyInsolation '0..10 by 1e-6' } }
        @{ Id = 'RangeTooLarge'; Call = { Get-DailyInsolation '0..10 by 1e-320' } }
        @{ Id = 'TimeOutOfRange'; Call = { Get-SolarPosition 1 2 -Time 6000-12-31T23:00Z -End 6001-01-01T00:00Z } }
        @{ Id = 'TimeOutOfRange'; Call = { Get-SolarPosition 1 2 -Time ([datetime]::MinValue) } }
        @{ Id = 'TimeOutOfRange'; Call = { Get-SolarPosition 1 2 -Orbit Mars -Time '9999-12-31 24:00' -TimeZone Europe/Berlin } }
        @{ Id = 'SkippedDate'; Call = { Get-DailyInsolation 1 -Date 2011-12-30 -TimeZone Pacific/Apia } }
        @{ Id = 'ConflictingParameters'; Call = { Get-DailyInsolation 1 -Date today -DayOfYear 5 } }
        @{ Id = 'ConflictingParameters'; Call = { Get-DailyInsolation 1 -DayOfYear 5 -End tomorrow } }
        @{ Id = 'ConflictingParameters'; Call = { 172 | Get-DailyInsolation -Latitude 45 } }
        @{ Id = 'UnrecognizedRecord'; Call = { 17 | Get-OrbitalDistance } }
    ) {
        $result = Use-Culture en-US { Invoke-Captured $Call }
        $result.ErrorIds | Should -Be $Id
        $result.Rows.Count | Should -Be 0
    }

    It 'takes the last instant of the year 6000, and a range of just 10 million values' {
        (Get-SolarPosition 1 2 -Time 6000-12-31T23:59:59Z -TimeZone UTC).Time.Year | Should -Be 6000
        (Get-DailyInsolation '0.000001..10 by 1e-6' -DayOfYear 1 | Select-Object -First 1).Latitude | Should -Be 1e-6
    }

    It 'expands ranges to round values, in either direction' {
        (Get-DailyInsolation '0..0.3 by 0.1', 50, '12..10' -DayOfYear 1).Latitude | Should -Be 0, 0.1, 0.2, 0.3, 50, 12, 11, 10
    }

    It 'reads the altitude <Text> as <Metres> under <Culture>' -ForEach @(
        @{ Text = '1,234'; Culture = 'en-US'; Metres = 1234 }, @{ Text = '1,234'; Culture = 'de-DE'; Metres = 1.234 }
        @{ Text = '1.234'; Culture = 'de-DE'; Metres = 1234 }, @{ Text = '1.234,5 m'; Culture = 'en-US'; Metres = 1234.5 }
    ) {
        (Get-DailyInsolation 1 -Altitude $Text -Culture $Culture).Altitude | Should -Be $Metres
    }

    It 'warns of a point that the current culture would take for thousands' {
        (Use-Culture de-DE { Invoke-Captured { Get-DailyInsolation 1 -Altitude '1.234' } }).Warnings | Should -Match 'reads two ways'
    }

    It 'keeps fractions of a second' {
        (Get-SolarPosition 1 2 -Time '2026-06-21T12:00:00.25Z', '2026-06-21 12:00:00.123456789', '21 June 2026 12:00:00,5').Time.Ticks |
            ForEach-Object { $_ % 10000000 } | Should -Be 2500000, 1234567, 5000000
    }

    It 'takes a DateTime as an instant only if it has a kind' {
        $clock = [datetime]::new(2026, 6, 21, 12, 0, 0)
        Get-SolarPosition 1 2 -Time $clock, ([datetime]::SpecifyKind($clock, 'Utc')) -TimeZone +09:00 | Get-Iso |
            Should -Be '2026-06-21T12:00:00+09:00', '2026-06-21T21:00:00+09:00'
    }

    It 'takes a date as written, whatever its offset' {
        (Get-DailyInsolation 1 -Date '2026-06-21T23:30-11:00' -TimeZone +13:00).Date | Should -Be ([datetime] '2026-06-21')
    }
}

Describe '-End and -Step' {
    BeforeAll { $berlin = @{ Latitude = 52; Longitude = 13; TimeZone = 'Europe/Berlin' } }

    It 'cover <Date> in <Hours> hours' -ForEach @{ Date = '2026-03-29'; Hours = 23 }, @{ Date = '2026-06-21'; Hours = 24 }, @{ Date = '2026-10-25'; Hours = 25 } {
        (Get-SolarPosition @berlin -Date $Date).Count | Should -Be $Hours
        (Get-SolarPosition @berlin -Time "$Date 00:00" -End $Date).Count | Should -Be $Hours
    }

    It 'follow the calendar in days, and elapsed time in hours' {
        Get-SolarPosition @berlin -Time '2026-03-28 12:00' -End 2026-03-29 -Step 1d | Get-Iso | Should -Be '2026-03-28T12:00:00+01:00', '2026-03-29T12:00:00+02:00'
        Get-SolarPosition @berlin -Time '2026-03-28 12:00' -End 2026-03-29 -Step 24h | Get-Iso | Should -Be '2026-03-28T12:00:00+01:00', '2026-03-29T13:00:00+02:00'
    }

    It 'step over a skipped time with a warning, and return to the clock' {
        $result = Invoke-Captured { Get-SolarPosition @berlin -Time '2026-03-28 02:30' -End 2026-03-30 -Step 1d }
        $result.Rows.Time.Hour | Should -Be 2, 3, 2
        $result.Warnings | Should -Match 'takes 2026-03-29 03:30'
    }

    It 'start a day whose midnight is skipped at the jump, and leave out a skipped date' {
        (Get-SolarPosition -23 -46 -Date 2018-11-04 -TimeZone America/Sao_Paulo)[0] | Get-Iso | Should -Be '2018-11-04T01:00:00-02:00'
        (Get-DailyInsolation -14 -Date 2011-12-29 -End 2011-12-31 -TimeZone Pacific/Apia).Date.Day | Should -Be 29, 31
    }

    It 'include the end' {
        (Get-SolarPosition @berlin -Time '2026-06-21 10:00' -End 12:00).Time.Hour | Should -Be 10, 11, 12
    }

    It 'put both ends of a span of instants in the zone' {
        (Get-SolarDay 35 139 -Time 2026-06-21T20:00Z -End 2026-06-22T20:00Z -TimeZone Asia/Tokyo).Date.Day | Should -Be 22, 23
    }
}

Describe 'Piped records' {
    It 'supply parameters as <_>' -ForEach 'site lat lon alt tz timestamp', 'NAME LATITUDE lng Altitude time_zone datetime', 'Name Lat. long ALT Time-Zone Date/Time' {
        $names, $values, $record = $_.Split(' '), ('A', '4,5', '2 W', 30, '+01:00', '2026-06-21 12:00'), [ordered] @{}
        0..5 | ForEach-Object { $record[$names[$_]] = $values[$_] }
        $rows = $record, [pscustomobject] $record | Get-SolarPosition
        $rows.Count | Should -Be 2
        foreach ($row in $rows) {
            $row.Name, $row.Latitude, $row.Longitude, $row.Altitude, ($row | Get-Iso) | Should -Be 'A', 4.5, -2, 30, '2026-06-21T12:00:00+01:00'
        }
    }

    It 'may differ in their columns from one to the next' {
        $rows = [pscustomobject] @{ Lat = 1; Lon = 2; Altitude = 9 }, [pscustomobject] @{ Lon = 3; Lat = 4 } | Get-DailyInsolation
        $rows[1].Latitude, $rows[1].Longitude, $rows[1].Altitude | Should -Be 4, 3, $null
    }

    It 'supply alias and script properties, and those that their type has, amid plain records' {
        Update-TypeData -TypeName Test.Mast -MemberType NoteProperty -MemberName Altitude -Value 80
        try {
            $computed = [pscustomobject] @{ Y = 3 } | Add-Member AliasProperty Latitude Y -PassThru | Add-Member ScriptProperty Altitude { 2 * 20 } -PassThru
            $rows = [pscustomobject] @{ Latitude = 1 }, [pscustomobject] @{ PSTypeName = 'Test.Mast'; Latitude = 2 }, $computed | Get-DailyInsolation
            $rows.Latitude | Should -Be 1, 2, 3
            $rows.Altitude | Should -Be $null, 80, 40
        }
        finally { Remove-TypeData Test.Mast }
    }

    It 'supply a property that every custom object has been given' {
        Invoke-NewShell "Import-Module '$Manifest'; Update-TypeData -TypeName System.Management.Automation.PSCustomObject -MemberType NoteProperty -MemberName Altitude -Value 80
            ([pscustomobject] @{ Latitude = 1 }, [pscustomobject] @{ Latitude = 2 } | Get-DailyInsolation).Altitude" | Should -Be 80, 80
    }

    It 'lose to a typed parameter, and their times and dates to a typed one' {
        $row = @{ Latitude = 'junk'; Time = $noon; End = '2026-07-01' } | Get-DailyInsolation -Latitude 7 -DayOfYear 10
        $row.Latitude, $row.DayOfYear, $row.Time | Should -Be 7, 10, $null
    }

    It 'give the first When that has a value' {
        $rows = @(
            @{ Time = '2026-01-01T12:00Z'; Date = '2026-01-02'; DayOfYear = 3 }
            @{ Time = ''; Date = '2026-01-02'; DayOfYear = 3 }
            @{ Time = $null; Date = ' '; DayOfYear = 3; SolarLongitude = 90 }
        ) | Get-DailyInsolation 1 -TimeZone UTC
        $rows.DayOfYear | Should -Be 1, 2, 3
    }

    It 'join a Date and the time of day <_>' -ForEach '2:30 PM', ([timespan] '14:30'), ([datetime] '1899-12-30 14:30') {
        @{ Date = '21.06.2026'; Time = $_ } | Get-SolarPosition 1 2 -TimeZone UTC | Get-Iso | Should -Be '2026-06-21T14:30:00+00:00'
    }

    It 'give one warning where a time of day is taken for today''s' {
        (Invoke-Captured { @{ Time = '14:30' }, @{ Time = '15:30' } | Get-SolarPosition 1 2 }).Warnings | Should -BeLike '*no Date*'
        (Invoke-Captured { @{ Date = '2020-01-01' } | Get-SolarPosition 1 2 -Time 12:00 }).Warnings | Should -BeLike '*dates are ignored*'
    }

    It 'go on after a bad one, with <Id> for <Bad.Keys>' -ForEach @(
        @{ Id = 'InvalidLatitude'; Bad = @{ Latitude = '' } }
        @{ Id = 'InvalidLongitude'; Bad = @{ Longitude = '' } }
        @{ Id = 'MissingValue'; Bad = @{ Latitude = $null } }
        @{ Id = 'InvalidTime'; Bad = @{ Time = '' } }
        @{ Id = 'InvalidTime'; Bad = @{ Time = '12:00'; Date = '' } }
        @{ Id = 'InvalidNumber'; Bad = @{ Time = $null; Date = '2026-06-21'; SolarTime = '' } }
        @{ Id = 'InvalidTimeZone'; Bad = @{ Time = '2026-06-21 12:00'; TimeZone = '' } }
        @{ Id = 'ValueOutOfRange'; Bad = @{ Altitude = 1e6 } }
        @{ Id = 'UnknownOrbit'; Bad = @{ Orbit = 'Custom' } }
        @{ Id = 'AmbiguousField'; Bad = @{ Longitude = $null; lon = 1; lng = 2 } }
        @{ Id = 'UnrecognizedRecord'; Bad = @{ 'Altitude (yd)' = 100 } }
        @{ Id = 'UnrecognizedRecord'; Bad = @{ 'Pressure [psi]' = 14 } }
    ) {
        $good = @{ Latitude = 1; Longitude = 2; Time = $noon }
        $record = $good.Clone()
        $Bad.Keys | ForEach-Object { $record[$_] = $Bad[$_] }
        $record = [pscustomobject] $record
        $result = Invoke-Captured { $good, $record, $good | Get-SolarPosition }
        $result.Rows.Count | Should -Be 2
        $result.ErrorIds | Should -Be $Id
        [object]::ReferenceEquals($result.Errors[0].TargetObject, $record) | Should -BeTrue
    }

    It 'never fall back to now beside a column named <_>' -ForEach 'Time (UTC)', 'time_utc', 'LocalTime', 'Date [dd/mm/yyyy]' {
        (@{ Lat = 1; Lon = 2; $_ = '2020-06-21' } | Get-SolarPosition -TimeZone UTC)[0] | Get-Iso | Should -Be '2020-06-21T00:00:00+00:00'
    }

    It 'are refused where a time''s zone is not understood' {
        (Invoke-Captured { @{ Lat = 1; Lon = 2; 'Time (CET)' = '2026-06-21 12:00' } | Get-SolarPosition }).ErrorIds | Should -Be 'UnrecognizedRecord'
    }

    It 'are refused when read with the wrong delimiter' {
        (Invoke-Captured { 'Lat;Lon', '1;2' | ConvertFrom-Csv | Get-SolarPosition }).Errors[0].Exception.Message | Should -Match 'delimiter'
    }

    It 'may be bare latitudes, times or dates' {
        (10, '20,5' | Get-DailyInsolation).Latitude | Should -Be 10, 20.5
        [datetimeoffset] $noon, $noon | Get-SolarPosition 1 2 -TimeZone UTC | Get-Iso | Should -Be (@('2026-06-21T12:00:00+00:00') * 2)
    }

    It 'follow -Culture without a warning, or the current culture with one' {
        $dates = @{ Date = '03/04/2026' }, @{ Date = '05/04/2026' }
        $chosen = Use-Culture en-US { Invoke-Captured { $dates | Get-DailyInsolation 1 -Culture en-GB } }
        $assumed = Use-Culture en-US { Invoke-Captured { $dates | Get-DailyInsolation 1 } }
        $chosen.Rows.Date.Month + $chosen.Warnings.Count | Should -Be 4, 4, 0
        $assumed.Rows.Date.Month + $assumed.Warnings.Count | Should -Be 3, 5, 1
    }

    It 'may not mix day-month orders' {
        (Invoke-Captured { @{ Date = '21/06/2026' }, @{ Date = '06/22/2026' } | Get-DailyInsolation 1 }).ErrorIds | Should -Be 'MixedDateOrder'
    }

    It 'cannot put control characters in a message' {
        (Invoke-Captured { @{ Latitude = "$([char] 27)[2J" } | Get-DailyInsolation }).Errors[0].Exception.Message | Should -Match '^\P{Cc}*2J\P{Cc}*$'
    }
}
