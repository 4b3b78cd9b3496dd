BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $script:HasZoneFiles = Test-Path /usr/share/zoneinfo/Europe/Berlin
    $script:HasZoneinfo = $HasZoneFiles -and (Get-Command python3 -ErrorAction Ignore) -and (python3 -c 'import sys; print(sys.version_info >= (3, 9))') -eq 'True'
}
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Events in time zones' -Skip:(-not $HasZoneFiles) {
    It 'shows the offsets of Python''s zoneinfo for every sample site, on both sides of each change' -Skip:(-not $HasZoneinfo) {
        Set-Content "$TestDrive/changes.py" @'
import csv, sys
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

print("TimeZone,Time,Minutes")
for site in csv.DictReader(open(sys.argv[1], encoding="utf-8")):
    zone = ZoneInfo(site["TimeZone"])
    offset = lambda time: time.astimezone(zone).utcoffset()
    for year in 1895, 1994, 2026, 2090:
        weeks = [datetime(year, 1, 1, tzinfo=timezone.utc) + timedelta(weeks=n) for n in range(54)]
        times = weeks[:1]
        for early, late in zip(weeks, weeks[1:]):
            if offset(early) != offset(late):
                while (seconds := (late - early).total_seconds()) > 1:
                    middle = early + timedelta(seconds=seconds // 2)
                    early, late = (middle, late) if offset(middle) == offset(early) else (early, middle)
                times += early, late
        for time in times:
            print(f"{zone.key},{time.isoformat()},{offset(time).total_seconds() / 60}")
'@
        $expected = python3 "$TestDrive/changes.py" (Join-Path $Fixtures 'sites.csv') | ConvertFrom-Csv
        $expected.Count | Should -BeGreaterThan 3000

        # A DateTimeOffset holds whole minutes, and local mean times have odd seconds.
        Measure-Gap ($expected | Get-SolarDay 0 0).Time.Offset.TotalMinutes $expected.Minutes | Should -BeLessOrEqual 0.5
    }

    It 'gives each sunrise to one date across the change in <Zone> on <Date>' -ForEach @(
        @{ Zone = 'Europe/Dublin'; Date = '2024-10-27' }, @{ Zone = 'Africa/Casablanca'; Date = '2024-03-10' }
        @{ Zone = 'America/Nuuk'; Date = '2024-03-31' }, @{ Zone = 'America/Santiago'; Date = '2023-04-02' }
        @{ Zone = 'Africa/Cairo'; Date = '2024-04-26' }, @{ Zone = 'Australia/Lord_Howe'; Date = '2024-04-07' }
        @{ Zone = 'Pacific/Apia'; Date = '2011-12-30' }, @{ Zone = 'Pacific/Kiritimati'; Date = '1994-12-31' }
        @{ Zone = 'America/St_Johns'; Date = '2006-10-29' }, @{ Zone = 'America/Havana'; Date = '2023-11-05' }
    ) {
        # These longitudes have a sunrise every 20 minutes, so one falls in each skipped or repeated hour.
        $equator = @{ Latitude = 0; Longitude = '-180..175 by 5'; Event = 'Sunrise' }
        $middle = [datetime] $Date
        $dates = $middle.AddDays(-1), $middle.AddDays(1)
        $found = Get-SunEvent @equator -TimeZone $Zone -Date $dates[0] -End $dates[1]
        $all = Get-SunEvent @equator -TimeZone UTC -Date $middle.AddDays(-3) -End $middle.AddDays(3) | Get-SolarPosition -TimeZone $Zone
        $expected = $all.Where({ $_.Date -ge $dates[0] -and $_.Date -le $dates[1] })
        $found.Count | Should -BeGreaterThan 140
        "$($found.Time.UtcTicks | Sort-Object)" | Should -Be "$($expected.Time.UtcTicks | Sort-Object)"
    }

    It 'keeps the hour that Newfoundland repeated after midnight with its own date' {
        $rows = Get-SunEvent 0 '-180..175 by 5' -Event Sunrise -TimeZone America/St_Johns -Date 2006-10-28
        $rows.Count | Should -Be 75
        $rows.Date | Select-Object -Unique | Should -Be ([datetime] '2006-10-28')
    }

    It 'treats the machine''s zone as it does a named one' {
        $lines = Invoke-NewShell -Environment @{ TZ = 'Pacific/Apia' } @"
Import-Module '$Manifest'
(Get-SolarDay -13.9 -171.8 -Date 2011-12-29 -End 2011-12-31).Sunrise.Day -join ' '
try { Get-SolarDay -13.9 -171.8 -Date 2011-12-30 } catch { `$_.Exception.ErrorId }
(Get-SolarDay -13.9 -171.8 -Date 1900-01-01).Sunrise.Offset.TotalMinutes
"@
        $lines | Should -Be '29 31', 'SkippedDate', '-687'
    }

    It 'keeps the rules of a zone of the user''s own making, whatever its name' {
        $own = [TimeZoneInfo]::CreateCustomTimeZone('Europe/Berlin', [TimeSpan]::FromHours(5), 'Own', 'Own')
        (Get-SolarDay 48 11 -Date 2026-06-21 -TimeZone $own).Sunrise.Offset.TotalHours | Should -Be 5
    }
}
