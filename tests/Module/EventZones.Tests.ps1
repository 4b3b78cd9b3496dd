BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Events in time zones' -Tag System {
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
}
