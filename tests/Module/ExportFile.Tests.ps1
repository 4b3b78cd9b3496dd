BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $script:KnowsUnixFiles = ($IsLinux -or $IsMacOS) -and (Get-Command Export-InsolationGrid).DLL -notmatch 'netstandard'
    $script:CanMount = (Get-Command unshare -ErrorAction Ignore) -and (sh -c 'unshare --mount true 2>/dev/null && echo yes')
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    function Get-Grid($Latitude = 0, $DayOfYear = 1) { Get-DailyInsolation $Latitude -DayOfYear $DayOfYear -AsGrid @args }
    function Assert-Untouched {
        (Get-ChildItem -Force).Name | Should -Be 'old.csv', 'old.nc'
        Get-Content old.csv, old.nc | Should -Be 'old', 'old'
    }
}

Describe 'Export-InsolationGrid' -Tag Build, System {
    BeforeEach {
        Push-Location (New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory)
        Set-Content old.csv, old.nc 'old'
    }
    AfterEach { Pop-Location }

    It 'replaces a file in the current location, and returns it only for -PassThru' {
        Get-Grid | Export-InsolationGrid old.csv | Should -BeNullOrEmpty
        (Get-Content old.csv).Count | Should -Be 2
        $file = Get-Grid | Export-InsolationGrid 'TestDrive:/UPPER.NC' -PassThru
        $file | Should -BeOfType IO.FileInfo
        $file.FullName | Should -Be (Join-Path $TestDrive 'UPPER.NC')
        (Get-ChildItem -Force).Count | Should -Be 2
    }

    It 'takes brackets as part of the name, and a wildcard that matches one file' {
        Get-Grid | Export-InsolationGrid 'ol[d].csv'
        Get-Grid | Export-InsolationGrid 'b`[1`].csv'
        Get-Grid | Export-InsolationGrid -LiteralPath 'c[1].csv'
        (Get-Grid | Export-InsolationGrid '*.nc' -PassThru).Name | Should -Be old.nc
        (Get-ChildItem -Force).Name | Should -Be 'b[1].csv', 'c[1].csv', 'ol[d].csv', 'old.csv', 'old.nc'
        Get-Content old.csv | Should -Be old
    }

    It 'writes nothing for -WhatIf' {
        Get-Grid | Export-InsolationGrid old.csv -WhatIf -PassThru | Should -BeNullOrEmpty
        Assert-Untouched
    }

    It 'replaces a read-only file only with -Force, and it stays read-only' {
        (Get-Item old.csv).IsReadOnly = $true
        (Invoke-Captured { Get-Grid | Export-InsolationGrid old.csv }).ErrorIds | Should -Be FileReadOnly
        Assert-Untouched
        Get-Grid | Export-InsolationGrid old.csv -Force
        (Get-Content old.csv).Count | Should -Be 2
        (Get-Item old.csv).IsReadOnly | Should -BeTrue
    }

    It 'keeps a symbolic link and the permissions of the old file' -Skip:(-not $KnowsUnixFiles) {
        chmod 640 old.csv
        ln -s old.csv link.csv
        Get-Grid | Export-InsolationGrid link.csv
        (Get-Item link.csv).LinkTarget | Should -Be old.csv
        (Get-Content old.csv).Count | Should -Be 2
        (Get-Item old.csv).UnixMode | Should -Be '-rw-r-----'
    }

    It 'does not replace a named pipe' -Skip:(-not $KnowsUnixFiles) {
        mkfifo pipe.csv
        (Invoke-Captured { Get-Grid | Export-InsolationGrid pipe.csv }).ErrorIds | Should -Be InvalidOutputPath
        (Get-Item pipe.csv).UnixStat.ItemType | Should -Be NamedPipe
    }

    It 'keeps a file that appears during the run, for -NoClobber' {
        (Invoke-Captured { & { Get-Grid; Set-Content new.csv theirs } | Export-InsolationGrid new.csv -NoClobber }).ErrorIds | Should -Be WriteFailed
        Get-Content new.csv | Should -Be theirs
        (Get-ChildItem -Force).Count | Should -Be 3
    }

    It 'refuses <Case>, and leaves the folder as it was' -ForEach @(
        @{ Case = '-NoClobber'; Id = 'NoClobber'; Says = 'already exists'; Run = { Get-Grid | Export-InsolationGrid old.csv -NoClobber -Force } }
        @{ Case = 'an unknown ending'; Id = 'UnknownFileType'; Says = '.csv or .nc'; Run = { Get-Grid | Export-InsolationGrid new.xlsx } }
        @{ Case = 'a missing folder'; Id = 'InvalidOutputPath'; Says = 'does not exist'; Run = { Get-Grid | Export-InsolationGrid none/new.csv } }
        @{ Case = 'a folder'; Id = 'InvalidOutputPath'; Says = 'is a folder'; Run = { Get-Grid | Export-InsolationGrid . } }
        @{ Case = 'another provider'; Id = 'InvalidOutputPath'; Says = 'Environment'; Run = { Get-Grid | Export-InsolationGrid env:new.csv } }
        @{ Case = 'an unknown drive'; Id = 'InvalidOutputPath'; Says = 'nowhere'; Run = { Get-Grid | Export-InsolationGrid nowhere:/new.csv } }
        @{ Case = 'a wildcard for two files'; Id = 'InvalidOutputPath'; Says = 'match 2'; Run = { Get-Grid | Export-InsolationGrid old* } }
        @{ Case = 'an empty pipeline'; Id = 'MissingValue'; Says = 'No grid'; Run = { @() | Export-InsolationGrid old.csv } }
        @{ Case = 'rows'; Id = 'NotAGrid'; Says = 'do not form a grid*-AsGrid'; Run = { Get-DailyInsolation 1, 2, 2 | Export-InsolationGrid old.csv } }
        @{ Case = 'text after a grid'; Id = 'NotAGrid'; Says = 'String'; Run = { (Get-Grid), 'text' | Export-InsolationGrid old.nc } }
        @{ Case = 'null'; Id = 'NotAGrid'; Says = 'empty'; Run = { (Get-Grid), $null | Export-InsolationGrid old.csv } }
        @{ Case = 'another When'; Id = 'GridMismatch'; Says = 'Grid 2*Date*DayOfYear'; Run = { (Get-Grid), (Get-DailyInsolation 0 -AsGrid) | Export-InsolationGrid old.csv } }
        @{ Case = 'other properties'; Id = 'GridMismatch'; Says = 'Energy*Insolation'; Run = { (Get-Grid), (Get-Grid -Property Energy) | Export-InsolationGrid old.csv } }
        @{ Case = 'other latitudes'; Id = 'GridMismatch'; Says = 'Latitude 2.5 where the first has 0*.csv'; Run = { (Get-Grid), (Get-Grid 2.5 2) | Export-InsolationGrid old.nc } }
        @{ Case = 'more latitudes'; Id = 'GridMismatch'; Says = '2 where the first has 1'; Run = { (Get-Grid), (Get-Grid '0..1' 2) | Export-InsolationGrid old.nc } }
        @{ Case = 'another site'; Id = 'GridMismatch'; Says = "Name 'b'"; Run = { (Get-Grid -Name a), (Get-Grid 0 2 -Name b) | Export-InsolationGrid old.nc } }
        @{ Case = 'another orbit'; Id = 'GridMismatch'; Says = 'Mars'; Run = { (Get-Grid), (Get-Grid 0 2 -Orbit Mars) | Export-InsolationGrid old.nc } }
        @{ Case = 'slices that overlap'; Id = 'GridMismatch'; Says = 'DayOfYear 5*inclusive'; Run = { (Get-Grid 0 '1..5'), (Get-Grid 0 '5..9') | Export-InsolationGrid old.nc } }
        @{ Case = 'slices out of order'; Id = 'GridMismatch'; Says = 'in order'; Run = { (Get-Grid 0 '5..9'), (Get-Grid 0 '1..4') | Export-InsolationGrid old.nc } }
        @{ Case = 'orbits out of order'; Id = 'GridMismatch'; Says = 'Grid 3*Kyear -5'; Run = { Get-Orbit -Kyear 0, -9, -5 | Get-DailyInsolation 0 -DayOfYear 1 -AsGrid | Export-InsolationGrid old.nc } }
        @{ Case = 'a failure upstream'; Id = 'upstream'; Says = 'upstream'; Run = { & { Get-Grid; throw 'upstream' } | Export-InsolationGrid old.csv } }
        @{ Case = 'a bad slice'; Id = 'InvalidLatitude'; Says = '91'; Run = { 0, 91 | Get-DailyInsolation -AsGrid -ErrorAction Stop | Export-InsolationGrid old.nc } }
    ) {
        $result = Invoke-Captured $Run
        $result.ErrorIds | Should -Be $Id
        $result.Errors[0].Exception.Message | Should -BeLike "*$Says*"
        Assert-Untouched
    }

    It 'leaves the folder as it was when the pipeline is stopped while it writes <_>' -ForEach 'old.csv', 'old.nc' {
        $shell = [powershell]::Create().AddScript({
                param($Manifest, $Path)
                Import-Module $Manifest
                & { Get-DailyInsolation '-90..90' -DayOfYear '1..365' -AsGrid; Write-Warning written; Start-Sleep 600 } | Export-InsolationGrid $Path
            }).AddArgument($Manifest).AddArgument((Convert-Path $_))
        $run = $shell.BeginInvoke()
        while (-not $run.IsCompleted -and -not $shell.Streams.Warning.Count) { Start-Sleep -Milliseconds 20 }
        (Get-ChildItem -Force).Count | Should -Be 3
        $shell.Stop()
        $shell.Dispose()
        Assert-Untouched
    }

    It 'leaves the folder as it was when the process is told to end' -Skip:(-not $KnowsUnixFiles) {
        $export = "& { Get-DailyInsolation 0 -AsGrid; sh -c 'kill -TERM `$PPID'; Start-Sleep 600 } | Export-InsolationGrid '$(Convert-Path old.csv)'"
        { Invoke-NewShell "Import-Module '$Manifest'; $export" } | Should -Throw '*exited with 143*'
        Assert-Untouched
    }

    It 'leaves the old files whole when the disk is full' -Skip:(-not $CanMount) {
        Set-Content full.ps1 {
            param($Manifest)
            Import-Module $Manifest
            Set-Content old.csv, old.nc 'old'
            foreach ($name in 'old.csv', 'old.nc') {
                try { Get-DailyInsolation '-90..90' -DayOfYear '1..365' -AsGrid | Export-InsolationGrid $name } catch { $_.Exception.ErrorId }
            }
            Get-ChildItem -Force | Get-Content
        }
        $null = New-Item disk -ItemType Directory

        # A small disk that only this one process tree can see.
        unshare --mount sh -c 'mount -t tmpfs -o size=64k small disk && cd disk && exec "$@"' sh @(Get-PowerShellCommand) -File (Convert-Path full.ps1) $Manifest |
            Should -Be 'WriteFailed', 'WriteFailed', 'old', 'old'
    }
}
