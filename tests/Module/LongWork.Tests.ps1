BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Long work' {
    BeforeEach { $script:Shell = Open-ModuleShell }
    AfterEach { $Shell.Dispose() }

    # Each would run for minutes or for ever. The waits only keep a fault from hanging the suite.
    It 'shows progress and ends when stopped: <Case>' -ForEach @(
        @{ Case = 'rows'; Status = '^\d+%$'; Work = 'Get-SolarPosition 0 0 -Time 2000-01-01 -End 5000-01-01 -Step 1s -TimeZone UTC | Out-Null' }
        @{ Case = 'a grid'; Status = '^\d+%$'; Work = "Get-ClearSkyInsolation '-60..60 by 0.001' -DayOfYear '1..365 by 0.5' -Daily -Tilt 30 -SurfaceAzimuth 180 -AsGrid" }
        @{ Case = 'many records'; Status = '^Record \d'; Work = '& { for (;;) { 45 } } | Get-DailyInsolation -DayOfYear 1 | Out-Null' }
        @{ Case = 'one long record among others'; Status = '^Record 2: \d+%$'; Work = "'2000-01-01', '5000-01-01' | ForEach-Object { @{ Time = '2000-01-01'; End = `$_ } } | Get-SolarPosition 0 0 -Step 1s -TimeZone UTC | Out-Null" }
    ) {
        $run = $Shell.AddScript($Work).BeginInvoke()
        $limit = [datetime]::UtcNow.AddMinutes(1)
        while (-not $run.IsCompleted -and [datetime]::UtcNow -lt $limit -and -not ($Shell.Streams.Progress.ReadAll().StatusDescription -match $Status)) {
            Start-Sleep -Milliseconds 50
        }
        [datetime]::UtcNow | Should -BeLessThan $limit -Because 'a progress bar should have come'
        $Shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $Shell.InvocationStateInfo.State | Should -Be Stopped
    }

    It 'ends when stopped within one long interval: <_>' -ForEach @(
        'Get-ClearSkyInsolation 0 0 -Time 1000-01-01 -Interval 4000y -Stamp Start -Tilt 30 -Horizon 10'
        "Get-ClearSkyInsolation '-80..80' 0 -Time 1000-01-01 -Interval 4000y -Stamp Start -AsGrid"
    ) {
        $null = $Shell.AddScript("Write-Warning started; $_ -Calendar Gregorian").BeginInvoke()
        while (-not $Shell.Streams.Warning.Count) { Start-Sleep -Milliseconds 50 }
        Start-Sleep -Milliseconds 500
        $Shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $Shell.InvocationStateInfo.State | Should -Be Stopped
        $Shell.Streams.Error | Should -BeNullOrEmpty
    }

    It 'refuses to cut a row of centuries into hours' {
        $row = @{ Time = '2000-01-01'; IntervalStart = '2000-01-01'; IntervalEnd = '5000-01-01'; GHI = 100 }
        (Invoke-Captured { $row | Measure-Insolation -By Hour }).ErrorIds | Should -Contain InvalidRange
    }

    It 'shows the progress of an export, and takes the bar down at the end' {
        $Shell.AddScript({
                param($Path)
                $grid = Get-DailyInsolation 0 -AsGrid
                & { $grid; Start-Sleep -Milliseconds 1100; $grid } | Export-InsolationGrid $Path
            }).AddArgument((Join-Path $TestDrive 'slow.csv')).Invoke()
        ($Shell.Streams.Progress | Where-Object Activity -EQ Export-InsolationGrid).RecordType | Get-Unique -AsString | Should -Be 'Processing', 'Completed'
    }
}

Describe 'A grid of more than 500 million values' {
    It 'is refused before it is allocated: <Count>' -ForEach @(
        @{ Count = '500,000,001'; Run = { Get-SolarPosition 0 0 -Time 2000-01-01T00:00Z -End 2015-11-05T00:53:20Z -Step 1s -AsGrid -Property Zenith } }
        @{ Count = '568,036,800'; Run = { Get-SolarPosition '0..59' '0..359' -Time 2000-01-01 -End 2000-12-31T05:59 -TimeZone UTC -Step 1h -AsGrid } }
        @{ Count = '657,001,825'; Run = { Get-DailyInsolation '-90..90 by 0.0005' -DayOfYear '1..365' -AsGrid -Property Insolation, Energy, Distance, CosZenith, SolarFlux } }
    ) {
        $before = [GC]::GetAllocatedBytesForCurrentThread()
        $result = Invoke-Captured $Run
        [GC]::GetAllocatedBytesForCurrentThread() - $before | Should -BeLessThan 50MB
        $result.ErrorIds | Should -Be GridTooLarge
        $result.Errors[0].Exception.Message | Should -BeLike "*$Count values*Export-InsolationGrid*"
    }
}
