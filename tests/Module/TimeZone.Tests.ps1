BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'An IANA name' {
    # Noda Time compiles the database by itself. The xUnit project brings its package, beside Pester's.
    It 'has the offsets of Noda Time on both sides of every change from 1970 to 2045, at every sample site' -Skip:($PSEdition -ne 'Core') {
        Add-Type -LiteralPath (Join-Path (Get-Module Pester).ModuleBase '../../../nodatime/3.3.7/lib/net8.0/NodaTime.dll')
        $first, $last = [NodaTime.Instant]::FromUtc(1970, 1, 1, 0, 0), [NodaTime.Instant]::FromUtc(2045, 1, 1, 0, 0)
        $sites = Import-Fixture sites.csv
        $checked = 0
        $wrong = foreach ($name in $sites.TimeZone) {
            $times, $minutes = [Collections.Generic.List[datetimeoffset]]::new(), [Collections.Generic.List[double]]::new()
            foreach ($period in [NodaTime.DateTimeZoneProviders]::Tzdb[$name].GetZoneIntervals($first, $last)) {
                $times.Add($(if ($period.Contains($first)) { $first } else { $period.Start }).ToDateTimeOffset())
                $times.Add($(if ($period.Contains($last)) { $last } else { $period.End }).ToDateTimeOffset().AddTicks(-1))
                $minutes.Add($period.WallOffset.Seconds / 60)
                $minutes.Add($period.WallOffset.Seconds / 60)
            }
            $checked += $times.Count

            # A DateTimeOffset holds whole minutes, and Liberia was 44.5 minutes behind until 1972.
            $rows = Get-SolarPosition 0 0 -Time $times -TimeZone $name
            if ((Measure-Gap $rows.Time.Offset.TotalMinutes $minutes) -gt 0.5) { $name }
        }
        $wrong | Should -BeNullOrEmpty
        $sites.Count | Should -Be 418
        $checked | Should -BeGreaterThan 40000
    }

    It 'needs no zone files on the system' {
        $lines = Invoke-NewShell -Environment @{ TZDIR = "$TestDrive"; DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1' } @"
Import-Module '$Manifest'
(Get-SolarDay -13.9 -171.8 -Date 2011-12-29 -End 2011-12-31 -TimeZone Pacific/Apia).Sunrise.Day -join ' '
(Get-SolarDay 52 13 -Date 2026-06-21 -TimeZone 'W. Europe Standard Time').Sunrise.Offset.Hours
"@
        $lines | Should -Be '29 31', '2'
    }

    It 'is what <Given> stands for' -ForEach @(
        @{ Given = 'europe/BERLIN'; Name = 'Europe/Berlin' }, @{ Given = 'Asia/Calcutta'; Name = 'Asia/Calcutta' }
        @{ Given = 'samoa standard time'; Name = 'Pacific/Apia' }, @{ Given = 'India Standard Time'; Name = 'Asia/Kolkata' }
    ) {
        (Get-SolarDay 0 0 -TimeZone $Given).TimeZone | Should -BeExactly $Name
    }

    It 'follows the files in INSOLATION_TZDIR where that is set, and the bundled table for a name that they lack' {
        # The smallest TZif file: no changes, and one offset of 5 hours.
        $header = [Text.Encoding]::ASCII.GetBytes('TZif2') + [byte[]]::new(31)
        $file = $header + [byte[]]::new(8) + $header + (0, 0, 0, 1) + (0, 0, 0, 1) + (0, 0, 0x46, 0x50, 0, 0) + 0 + (10, 10)
        [IO.File]::WriteAllBytes("$(New-Item "$TestDrive/zones/Europe" -ItemType Directory)/Berlin", $file)
        $lines = Invoke-NewShell -Environment @{ INSOLATION_TZDIR = "$TestDrive/zones" } @"
Import-Module '$Manifest'
foreach (`$zone in 'Europe/Berlin', 'W. Europe Standard Time', 'Europe/Rome') { (Get-SolarDay 0 0 -Date 2026-06-21 -TimeZone `$zone).Sunrise.Offset.Hours }
`$env:INSOLATION_TZDIR = 'no such folder'
try { Get-SolarDay 0 0 -TimeZone Europe/Oslo } catch { `$_.Exception.Message }
"@
        $lines[0..2] | Should -Be '5', '5', '2'
        $lines[3] | Should -BeLike "INSOLATION_TZDIR is 'no such folder', which is not a folder.*"
    }
}

Describe 'A zone of the system''s' -Tag Engine, System {
    BeforeAll {
        $samoa = @'
(Get-SolarDay -13.9 -171.8 -Date 2011-12-29 -End 2011-12-31 @zone).Sunrise.Day -join ' '
try { Get-SolarDay -13.9 -171.8 -Date 2011-12-30 @zone } catch { $_.Exception.ErrorId }
"$((Get-SolarDay -13.9 -171.8 -Date 1900-01-01 @zone).Sunrise.Offset.TotalMinutes)"
'@
    }

    # Windows takes no notice of TZ, and a test must not set the zone of the whole machine.
    It 'treats the machine''s zone as it does a named one' -Skip:($OnWindows -or -not (Test-Path /usr/share/zoneinfo/Pacific/Apia)) {
        Invoke-NewShell "Import-Module '$Manifest'; `$zone = @{}; $samoa" @{ TZ = 'Pacific/Apia' } | Should -Be '29 31', 'SkippedDate', '-687'
    }

    It 'treats a TimeZoneInfo as it does a named one' {
        $id = if ($OnWindows) { 'Samoa Standard Time' } else { 'Pacific/Apia' }
        & ([scriptblock]::Create("`$zone = @{ TimeZone = Get-TimeZone -Id '$id' }; $samoa")) | Should -Be '29 31', 'SkippedDate', '-687'
    }

    It 'shows the offset that the system shows now, in every zone that it has' {
        $now = [datetimeoffset]::UtcNow
        $zones = [TimeZoneInfo]::GetSystemTimeZones()
        $zones.Count | Should -BeGreaterThan 100
        $zones.Where({ (Get-SolarPosition 0 0 -Time $now -TimeZone $_).Time.Offset -ne $_.GetUtcOffset($now) }).Id | Should -BeNullOrEmpty
    }

    It 'keeps the rules of a zone of the user''s own making, whatever its name' {
        $own = [TimeZoneInfo]::CreateCustomTimeZone('Europe/Berlin', [TimeSpan]::FromHours(5), 'Own', 'Own')
        (Get-SolarDay 48 70 -Date 2026-06-21 -TimeZone $own).Sunrise.Offset.TotalHours | Should -Be 5
    }
}
