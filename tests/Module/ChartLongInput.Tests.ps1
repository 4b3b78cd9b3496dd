BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/ChartReading.ps1"
}

Describe 'The sunlit share of more than 100,000 rows' {
    It 'is still shown for the months that come after those' {
        $day = Get-ClearSkyInsolation 45 0 -Date 2026-01-15 -TimeZone UTC -Step 15m -Horizon 5 | Get-SurfaceInsolation -Tilt 30
        $later = Get-ClearSkyInsolation 45 0 -Date 2026-02-15 -TimeZone UTC -Step 15m -Horizon 5 | Get-SurfaceInsolation -Tilt 30

        # Rows that come again change no mean.
        $long = @($day) * [Math]::Ceiling(100000 / $day.Count) + $later
        ($long | Get-Chart @{ Kind = 'Sunlit' }).Texts | Should -Be ($day + $later | Get-Chart @{ Kind = 'Sunlit' }).Texts
    }
}
