BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Scripts = Join-Path $Root 'docs/examples'
}

Describe 'Switch-AtSunriseAndSunset.ps1' {
    It 'switches to day now, and to night at a sunset that is just ahead' {
        $untilNight = {
            param($Script, $Offset)
            do { & $Script 48.2N 11.6E -Offset $Offset -Day { 'off' } -Night { 'on' } | ForEach-Object { $_; if ($_ -eq 'on') { break } } } while ($false)
        }
        foreach ($seconds in $LeadTimes) {
            $shell = Open-ModuleShell
            try {
                $offset = [DateTimeOffset]::Now.AddSeconds($seconds) - (Get-SunEvent 48.2 11.6 -Event Sunset -Previous).Time
                $running = $shell.AddScript($untilNight).AddArgument("$Scripts/Switch-AtSunriseAndSunset.ps1").AddArgument("$offset").BeginInvoke()

                # A loop that missed the sunset would wait all night.
                $states = if ($running.AsyncWaitHandle.WaitOne([int] (2000 * $seconds))) { $shell.EndInvoke($running) }
            }
            finally { $shell.Dispose() }
            if ($states -contains 'off') { break }
        }
        $states | Should -Be 'off', 'on'
    }

    It 'takes <_> as the place, and switches at once' -ForEach 'Sydney', '-33.9 151.2', '33.9S 151.2E', "'-33.9, 151.2'" {
        $command = "& '$Scripts/Switch-AtSunriseAndSunset.ps1' $_ -Day { 'day' } -Night { 'night' } | Select-Object -First 1"
        $before = Test-Daylight Sydney
        $state = & ([scriptblock]::Create($command))

        # The Sun may cross the horizon between the two looks, and the places lie a little apart.
        $allowed = $before, (Test-Daylight Sydney -Time (Get-Date).AddMinutes(-2)), (Test-Daylight Sydney -Time (Get-Date).AddMinutes(2))
        $state | Should -BeIn $allowed.ForEach({ if ($_) { 'day' } else { 'night' } })
    }
}

Describe 'Set-SunTaskTrigger.ps1' {
    BeforeAll {
        # Stand-ins for Windows's ScheduledTasks module.
        function New-ScheduledTaskTrigger {
            [Diagnostics.CodeAnalysis.SuppressMessageAttribute('PSUseShouldProcessForStateChangingFunctions', '')]
            param([switch] $Once, [datetime] $At)
            [pscustomobject] @{ Once = [bool] $Once; At = $At }
        }
        function Set-ScheduledTask {
            [Diagnostics.CodeAnalysis.SuppressMessageAttribute('PSUseShouldProcessForStateChangingFunctions', '')]
            param([string] $TaskName, [object[]] $Trigger)
            [pscustomobject] @{ TaskName = $TaskName; Triggers = $Trigger }
        }
        Mock Get-Date { [datetime]::new(2026, 11, 25, 0, 0, 0, [DateTimeKind]::Utc) }
    }

    It 'sets one trigger for each coming event, across a polar night' {
        $task = & "$Scripts/Set-SunTaskTrigger.ps1" Porch 69.7 18.8 -Offset -20m -Count 4
        $expected = Get-SunEvent 69.7 18.8 -Date 2026-11-25 -End 2027-01-31 -TimeZone UTC -Event Sunset | Select-Object -First 4
        $task.TaskName | Should -Be 'Porch'
        $task.Triggers.Once | Should -Be (@($true) * 4)
        $task.Triggers.At | Should -Be $expected.Time.AddMinutes(-20).LocalDateTime
        $task.Triggers[3].At.Year | Should -Be 2027
    }
}

Describe 'Find-IdlePvReading.ps1' {
    It 'lists idle readings by day, and none at night, at dawn or with output' {
        Set-Content "$TestDrive/log.csv" 'Time,Watts', '2026-09-01 03:00,0', '2026-09-01 06:45,0', '2026-09-01 11:00,2100.5', '2026-09-01 12:00,1.5', '2026-09-01 13:00,'
        (& "$Scripts/Find-IdlePvReading.ps1" "$TestDrive/log.csv" 48.2 11.6 Europe/Berlin).Time | Should -Be '2026-09-01 12:00', '2026-09-01 13:00'
    }

    It 'stops at a log with <Fault>' -ForEach @(
        @{ Fault = 'no Watts'; Lines = 'Time,Power', '2026-09-01 12:00,0'; Says = '*no column named Watts*' }
        @{ Fault = 'a decimal comma'; Lines = 'Time,Watts', '2026-09-01 12:00,"4,5"'; Says = '*format*' }
        @{ Fault = 'no time'; Lines = 'Time,Watts', ',0'; Says = '*Time is empty*' }
    ) {
        Set-Content "$TestDrive/bad.csv" $Lines
        { & "$Scripts/Find-IdlePvReading.ps1" "$TestDrive/bad.csv" 48.2 11.6 } | Should -Throw $Says
    }
}
