BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Export-Here { Get-DailyInsolation 0 -DayOfYear 1 -AsGrid | Export-InsolationGrid (Join-Path $folder 'new.csv') }
    function Get-Temporary { @(Get-ChildItem -LiteralPath $folder -Force -Filter '.insolation-*.tmp') }
}

Describe 'An export' -Tag Build, System {
    BeforeEach { $folder = (New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory).FullName }

    It 'leaves the temporary file of one that still runs, however old, and clears it once that one is killed' {
        $process = Start-NewShell @"
Import-Module '$Manifest'
& { Get-DailyInsolation 0 -AsGrid; Set-Content '$folder/begun' ''; Start-Sleep 300 } | Export-InsolationGrid '$folder/slow.csv'
"@
        try {
            while (-not $process.HasExited -and -not (Test-Path "$folder/begun")) { Start-Sleep -Milliseconds 50 }
            Export-Here
            (Get-Temporary).Count | Should -Be 1
            if (-not $OnWindows) {
                touch -t 202001010000 (Get-Temporary).FullName
                Export-Here
                (Get-Temporary).Count | Should -Be 1
                touch (Get-Temporary).FullName
            }
        }
        finally {
            $process.Kill()
            $process.WaitForExit()
            $process.Dispose()
        }
        (Get-Temporary).Count | Should -Be 1
        Export-Here
        (Get-ChildItem $folder -Force).Name | Sort-Object | Should -Be 'begun', 'new.csv'
    }

    It 'clears one from another machine or release only after an hour, and no other file' {
        $ages = @{ ".insolation-$('a' * 32).tmp" = 61; ".insolation-$('b' * 32).tmp" = 50; '.insolation-c.tmpl' = 999; 'other.tmp' = 999 }
        foreach ($name in $ages.Keys) {
            [IO.File]::WriteAllText("$folder/$name", 'half')
            [IO.File]::SetLastWriteTimeUtc("$folder/$name", [datetime]::UtcNow.AddMinutes(-$ages[$name]))
        }
        Get-DailyInsolation 0 -AsGrid | Export-InsolationGrid "$folder/new.csv" -WhatIf
        (Get-ChildItem $folder -Force).Count | Should -Be 4
        Export-Here
        (Get-ChildItem $folder -Force).Name | Sort-Object | Should -Be ".insolation-$('b' * 32).tmp", '.insolation-c.tmpl', 'new.csv', 'other.tmp'
    }
}
