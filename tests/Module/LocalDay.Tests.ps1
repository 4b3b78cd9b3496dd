BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # Windows takes no zone from the environment.
    function Invoke-InZone([string] $Zone, [string] $Command) {
        if ([IO.Path]::DirectorySeparatorChar -eq '\' -and [TimeZoneInfo]::Local.Id -ne $Zone) { Set-ItResult -Skipped -Because "the machine's zone is not $Zone" }
        $before = $env:TZ
        try {
            $env:TZ = $Zone
            [TimeZoneInfo]::ClearCachedData()
            & ([scriptblock]::Create($Command))
        }
        finally {
            $env:TZ = $before
            [TimeZoneInfo]::ClearCachedData()
        }
    }
}

Describe 'The date of an instant, where no zone is given' {
    It 'is that of its own offset in Tokyo, on a machine in <_>' -ForEach 'UTC', 'America/Los_Angeles', 'Asia/Tokyo' {
        $site = "35.68 139.69 -Time '2025-01-01 08:00+09:00'"
        $day = Invoke-InZone $_ "Get-SolarDay $site"
        $day.Date | Should -Be ([datetime] '2025-01-01')
        [Math]::Abs(($day.Sunrise - [DateTimeOffset] '2025-01-01 06:50:59+09:00').TotalSeconds) | Should -BeLessThan 1
        (Invoke-InZone $_ "Get-SunEvent $site").Time | Should -Be $day.Sunrise, $day.Sunset

        $sky = Invoke-InZone $_ "Get-ClearSkyInsolation $site -Daily"
        $sky.Date | Should -Be $day.Date
        [Math]::Abs($sky.Energy - (Get-ClearSkyInsolation 35.68 139.69 -Date 2025-01-01 -Daily).Energy) | Should -BeLessThan 1e-9
    }

    It 'stays today at 00:30 at home, before solar midnight' {
        (Invoke-InZone Europe/Madrid "Get-SolarDay 40.4 -3.7 -Time '2025-06-21 00:30'").Date.Day | Should -Be 21
        (Invoke-InZone Asia/Shanghai "Get-SolarDay 30 105 -Time '2025-06-20 16:30Z'").Date.Day | Should -Be 21
    }

    # In early November the Sun is 16 minutes ahead of its mean: solar midnight at 135 E is at 14:43:35 UTC.
    It 'is the solar day that holds it where neither clock suits' {
        (Invoke-InZone UTC "Get-SolarDay 35 135 -Time '2025-11-03 14:43Z', '2025-11-03 14:44Z'").Date.Day | Should -Be 3, 4
        (Invoke-InZone UTC "Get-SolarDay 35 (135, -120) -Time '2025-11-03 02:00Z'").Date.Day | Should -Be 3, 2
    }

    It 'neither skips nor repeats a day in a series that runs along solar midnight' -ForEach 'Get-SolarDay', 'Get-ClearSkyInsolation -Daily' {
        $dates = (Invoke-InZone Europe/Berlin "$_ 35 135 -Time '2025-01-01 16:00' -End 2025-12-31").Date
        $dates.Count | Should -BeGreaterOrEqual 365
        1..($dates.Count - 1) | ForEach-Object { ($dates[$_] - $dates[$_ - 1]).Days } | Select-Object -Unique | Should -Be 1
    }

    It 'is that of a zone that is typed' {
        (Get-SolarDay 35.68 139.69 -Time '2025-01-01 08:00+09:00' -TimeZone UTC).Date | Should -Be ([datetime] '2024-12-31')
    }
}
