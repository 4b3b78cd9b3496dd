# Sunrise over a skyline, beside the same days over a level horizon and beside a scan of every minute.

[ordered] @{
    Skyline = {
        $script:Ridge = 0..47 | ForEach-Object { [int] (14 + 9 * [Math]::Sin($_ * 0.9) + 4 * [Math]::Sin($_ * 2.3)) }
        $script:ValleyYear = @{ Latitude = 47.26; Longitude = 11.39; Date = '2026-01-01'; End = '2026-12-31'; TimeZone = 'UTC' }
        $ours, $level, $scan = Measure-Warm -Runs 21 { Get-SolarDay @ValleyYear -Horizon $Ridge }, { Get-SolarDay @ValleyYear }, {
            Get-SolarPosition @ValleyYear -Step 1m -Horizon $Ridge -AsGrid -Property Shaded
        }
        Write-Ratio -Work 'A year of days under a skyline' -Items 1 -Ours $ours -Beside 'floor: a level horizon' -Theirs $level
        Write-Ratio -Work 'A year of days under a skyline' -Items 1 -Ours $ours -Beside 'shade at every minute' -Theirs $scan

        $env:INSOLATION_BENCHMARK_SKYLINE = $Ridge -join ','
        Write-Ratio -Work 'A year of days under a skyline' -Items 1 -Ours $ours -Beside 'pvlib, to the minute' -Theirs (Measure-Peer surfaces.skyline -Runs 3)
        $command = "Get-SolarDay 47.26 11.39 -Date 2026-01-01 -End 2026-12-31 -TimeZone UTC -Horizon $($Ridge -join ',')"
        Write-Scaling 'A year of days under a skyline' $command $command.Replace('2026-12-31', '2035-12-29')
    }
}
