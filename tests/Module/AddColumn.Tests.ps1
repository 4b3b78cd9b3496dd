#Requires -Version 7
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Site = @{ Latitude = 45; Longitude = 5 }
    $script:Noon = '2026-06-21T12:00Z'
    $script:High = (Get-SolarPosition @Site -Time $Noon).Elevation.ToString('R', [cultureinfo]::InvariantCulture)
    $script:Utf8 = [Text.UTF8Encoding]::new($false)

    function Write-LogFile([string] $Text) { [IO.File]::WriteAllText("$PWD/log.csv", $Text, $Utf8) }

    # Adds the elevation to a file with this text, and returns the copy's, with @ for the elevation at noon.
    function Get-Copy([string] $Text) {
        Write-LogFile $Text
        Add-SolarColumn log.csv out.csv @Site -Property Elevation @args
        $Utf8.GetString([IO.File]::ReadAllBytes("$PWD/out.csv")).Replace($High, '@').Replace($High.Replace('.', ','), '@,')
    }

    # Each new column of out.csv must be what a cmdlet's rows have, to the last digit unless a tolerance is given.
    function Assert-SameResult([object[]] $Rows, [string[]] $Property, [double] $Tolerance = 0) {
        $copy = @(Import-Csv out.csv)
        $copy.Count | Should -Be $Rows.Count
        foreach ($name in $Property) {
            $column = if ($copy[0].PSObject.Properties["Solar$name"] -and $name -notin 'Time', 'Longitude') { "Solar$name" } else { $name }
            $wrong = for ($i = 0; $i -lt $copy.Count; $i++) {
                $cell, $value = $copy[$i].$column, $Rows[$i].$name
                $isSame = if ($value -is [double]) { $cell -and [Math]::Abs([double] $cell - $value) -le $Tolerance } else { $cell -ceq "$value" }
                if (-not $isSame) { "$name in row $i is '$cell', not '$value'" }
            }
            $wrong | Select-Object -First 1 | Should -BeNullOrEmpty
        }
    }

    function Write-Series([int] $Count, [double] $Minutes, [string] $Header, [string] $Format, [datetime] $Start = '2026-03-01') {
        $lines = foreach ($i in 0..($Count - 1)) {
            [string]::Format([cultureinfo]::InvariantCulture, $Format, $Start.AddMinutes($i * $Minutes), $i % 7, $i / 10)
        }
        Write-LogFile "$Header`n$($lines -join "`n")`n"
    }
}

Describe 'Add-SolarColumn' {
    BeforeEach { Push-Location (New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory) }
    AfterEach { Pop-Location }

    Context 'numbers' {
        It 'gives the elevation that ERFA gives' {
            Write-LogFile "lat,lon,valid_time`n40.53,-108.54,2017-06-01T19:00Z"
            Add-SolarColumn log.csv out.csv
            (Get-Content out.csv)[0] | Should -Be 'lat,lon,valid_time,Elevation,Azimuth,Insolation'
            Measure-Gap (Import-Csv out.csv).Elevation 71.445 | Should -BeLessThan 0.0005
        }

        It 'gives every result of <Command>' -ForEach @(
            @{ Command = 'Get-SolarPosition'; Given = @{ Horizon = 5, 20, 10; Pressure = 900; Dut1 = 0.3 } }
            @{ Command = 'Get-ClearSkyInsolation'; Given = @{ Tracker = 'SingleAxis'; SkyModel = 'Perez'; Model = 'Bird'; Altitude = 800 } }
        ) {
            Write-Series 60 97 'time' '{0:s}Z'
            $names = (TabExpansion2 'Add-SolarColumn -Property ' 26).CompletionMatches.CompletionText
            $rows = Import-Csv log.csv | & $Command @Site @Given
            $names = @($names | Where-Object { $rows[0].PSObject.Properties[$_] })
            $names.Count | Should -BeGreaterThan 15
            Add-SolarColumn log.csv out.csv @Site @Given -Property $names
            Assert-SameResult $rows $names 1e-11
        }

        It 'takes wildcards, which ask for no surface that is not given' {
            Write-LogFile "time`n$Noon"
            Add-SolarColumn log.csv out.csv @Site -Property *azimuth*, zenith, Azimuth
            (Get-Content out.csv)[0] | Should -BeExactly 'time,Azimuth,AzimuthFromEast,Zenith'
        }

        It 'follows a track whose site, air and surface change from row to row' {
            Write-Series 300 7 'time,lat,lon,alt,Pressure (kPa),Temperature,Tilt' '{0:s}Z,{2},-{2},{1}00,9{1}.5,-{1},{1}5'
            Add-SolarColumn log.csv out.csv -Property Zenith, ApparentElevation, Global, Tilted
            Assert-SameResult (Import-Csv log.csv | Get-ClearSkyInsolation) Zenith, ApparentElevation, Global, Tilted 1e-11
        }

        It 'keeps the order of the rows through many blocks' {
            Write-Series 40000 1 'time,value' '{0:s}Z,{2}'
            Add-SolarColumn log.csv out.csv @Site -Property Azimuth
            $grid = Get-SolarPosition @Site -Time 2026-03-01T00:00Z -End 2026-03-28T18:39Z -Step 1m -AsGrid -Property Azimuth
            [Linq.Enumerable]::SequenceEqual([double[]] (Import-Csv out.csv).Azimuth, [double[]] $grid['Azimuth']) | Should -BeTrue
        }

        It 'gives the means of ERFA over intervals' {
            $expected = Import-Fixture interval-means.csv | Where-Object { $_.Interval -eq '3h' -and $_.Stamp -eq 'End' }
            $expected | Select-Object Time, Latitude, Longitude | Export-Csv log.csv
            Add-SolarColumn log.csv out.csv -Interval 3h -Stamp End
            Measure-Gap (Import-Csv out.csv).Insolation $expected.Insolation | Should -BeLessThan 0.05
            Assert-SameResult (Import-Csv log.csv | Get-SolarPosition -Interval 3h -Stamp End) Elevation, Azimuth, Insolation
        }

        It "takes a row's own interval" {
            Write-LogFile "IntervalStart,IntervalEnd`n2026-06-21T03:00Z,2026-06-21T05:00Z`n2026-06-21T05:00Z,2026-06-21T05:10Z`n"
            Add-SolarColumn log.csv out.csv @Site
            Assert-SameResult (Import-Csv log.csv | Get-SolarPosition @Site) Elevation, Insolation
        }

        It 'averages whole days, and refuses dates without them' {
            Write-Series 5 1440 'date,rain' '{0:yyyy-MM-dd},{1}' '2026-03-27'
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @Site }).Errors | Should -BeLike '*-Interval 1d -Stamp Start*'
            Add-SolarColumn log.csv out.csv @Site -TimeZone Europe/Paris -Interval 1d -Stamp Start
            $days = Get-SolarPosition @Site -Time (Import-Csv log.csv).date -TimeZone Europe/Paris -Interval 1d -Stamp Start
            Assert-SameResult $days Insolation
        }

        It 'puts measured light on a surface, and says when it is a clear sky instead' {
            Write-Series 48 60 'time,ghi' '{0:s}Z,{1}00'
            $given = $Site + @{ Tilt = 35; Interval = '1h'; Stamp = 'End' }
            Add-SolarColumn log.csv out.csv @given -Measured -Property Tilted, DNI, AngleOfIncidence
            Assert-SameResult (Import-Csv log.csv | Get-SurfaceInsolation @given) Tilted, DNI, AngleOfIncidence 1e-3
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @given -Property Tilted }).Warnings | Should -BeLike '*clear sky*-Measured*'
        }
    }

    Context 'time and place' {
        It 'reads the second pass through a repeated hour as the later' {
            Write-LogFile (@('time') + ('01:30', '02:00', '02:30', '02:00', '02:30', '03:00').ForEach({ "2025-10-26 $_" }) -join "`n")
            Add-SolarColumn log.csv out.csv -Place Berlin
            Assert-SameResult (Get-SolarPosition Berlin -Time 2025-10-25T23:30Z -End 2025-10-26T02:00Z -Step 30m) Elevation
        }

        It 'reads ahead for the order of day and month' {
            Write-Series 20000 1 'time,value' '{0:dd/MM/yyyy HH:mm},1' '2026-01-01'
            Use-Culture en-US { Add-SolarColumn log.csv out.csv @Site -TimeZone UTC }
            $expected = Get-SolarPosition @Site -Time 2026-01-02T12:00Z
            [double] (Import-Csv out.csv)[2160].Elevation | Should -Be $expected.Elevation
        }

        It "looks up each row's zone for Auto, and each row's town" {
            Write-LogFile "lat,lon,time`n52.52,13.4,2026-06-21 12:00`n35.68,139.69,2026-06-21 12:00`n"
            Add-SolarColumn log.csv out.csv -TimeZone Auto
            Assert-SameResult @(Get-SolarPosition 52.52 13.4 -Time 2026-06-21T10:00Z; Get-SolarPosition 35.68 139.69 -Time 2026-06-21T03:00Z) Azimuth
            Write-LogFile "city,time`nBerlin,2026-06-21 12:00`nTokyo,2026-06-21 12:00`n"
            Add-SolarColumn log.csv out.csv
            Assert-SameResult (Get-SolarPosition Berlin, Tokyo -Time '2026-06-21 12:00') Azimuth
        }

        It 'takes the site from above the table, unless one is typed' {
            Write-LogFile "# latitude: 45`n# longitude: 5`ntime,x`n$Noon,1`n"
            Add-SolarColumn log.csv out.csv -Property Elevation
            (Get-Content out.csv)[-1] | Should -Be "$Noon,1,$High"
            Get-Copy "# latitude: -10`n# longitude: 100`ntime,x`n$Noon,1" | Should -BeLike '*,1,@'
        }

        It 'takes a column by -Column' {
            Get-Copy "made,seen`n2020-01-01 00:00Z,$Noon" -Column @{ Time = 'seen' } | Should -BeLike '*Z,@'
        }

        It "takes a logger's means to end at their stamps" {
            Write-Series 5 10 "TOA5,Mast,CR1000`nTIMESTAMP,SlrW_Avg`nTS,W/m^2`n,Avg" '{0:yyyy-MM-dd HH:mm:ss},{1}' '2026-06-21 04:00'
            Add-SolarColumn log.csv out.csv @Site -TimeZone UTC
            (Get-Content out.csv)[1, 4, 5, 6, 7, 8] | Set-Content out.csv
            $means = Get-SolarPosition @Site -Time 2026-06-21T04:00Z -End 2026-06-21T04:40Z -Step 10m -Interval 10m -Stamp End
            Assert-SameResult $means Elevation, Insolation
        }

        It 'reads a TMY3 file by its own clock, and refuses an EPW' {
            $header = "1,`"Testville`",XX,-5.0,36.1,-79.95,273`nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),DNI (W/m^2),DHI (W/m^2)"
            Write-LogFile "$header`n06/21/1988,06:00,0,0,0,0`n06/21/1988,24:00,0,0,0,0`n"
            Add-SolarColumn log.csv out.csv -WarningAction Ignore
            (Get-Content out.csv | Select-Object -Skip 1) | Set-Content out.csv
            $hours = Get-SolarPosition 36.1 -79.95 -Altitude 273 -Time 1988-06-21T10:00Z, 1988-06-22T04:00Z -Interval 1h -Stamp Start
            Assert-SameResult $hours Elevation, Insolation 1e-6

            $epw = 'LOCATION,Testville,-,XXX,Test,1,52.3,4.77,1.0,-2.0', 'DESIGN CONDITIONS,0', 'TYPICAL/EXTREME PERIODS,0',
            'GROUND TEMPERATURES,0', 'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0', 'COMMENTS 1,', 'COMMENTS 2,', 'DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31'
            Write-LogFile ($epw + ('1995,1,1,1,60,?' + ',0' * 29) -join "`n")
            $result = Invoke-Captured { Add-SolarColumn log.csv out.csv }
            $result.ErrorIds | Should -Be WrongFormat
            $result.Errors | Should -BeLike '*Import-SolarWeather*'
        }
    }

    Context 'bytes' -Tag Build {
        It 'keeps <Kind>' -ForEach @(
            @{ Kind = 'mixed line endings, and a last line without one'; Text = "time,x<,Elevation>`r`nT,1<,@>`nT,2<,@>`rT,3<,@>" }
            @{ Kind = 'quoted cells with line breaks'; Text = "`"time`",`"note`"<,`"Elevation`">`nT,`"a,`r`n`"`"b`"`"`"<,@>`nT, x <,@>`n" }
            @{ Kind = 'titles, comments and blank lines'; Text = "A `"title`n`ntime,x<,Elevation>`nT,1<,@>`n# a note`n`nT,2<,@>`n" }
            @{ Kind = 'rows of units, and empty rows'; Text = "time,power<,Elevation>`nUTC,W<,>`nT,1<,@>`n,<,>`n" }
            @{ Kind = 'decimal commas'; Text = "time;x<;Elevation>`nT;1,5<;@,>`n" }
            @{ Kind = 'decimal commas between commas'; Text = "time,x<,Elevation>`nT,`"1,5`"<,`"@,`">`n" }
            @{ Kind = 'decimal points between semicolons'; Text = "time;x<;Elevation>`nT;1.5<;@>`n" }
            @{ Kind = 'a header with no rows'; Text = "time,x<,Elevation>`n" }
            @{ Kind = 'tabs'; Text = "time`tx<`tElevation>`nT`t1<`t@>`n" }
            @{ Kind = 'runs of spaces'; Text = "time               x< Elevation>`nT  1< @>`n" }
            @{ Kind = 'the columns in line after short rows and spare delimiters'; Text = "time,x,y<,Elevation>`nT,a,b<,@>`nT<,,,@>`nT,a,b,<@>`n" }
            @{ Kind = 'the headers and marks of joined files'; Text = "`u{FEFF}time,x<,Elevation>`nT,1<,@>`n`u{FEFF}time,x<,Elevation>`nT,2<,@>`u{1A}" }
            @{ Kind = 'a column whose name a result has'; Text = "time,elevation<,SolarElevation>`nT,0<,@>`n" }
        ) {
            $marked = $Text -creplace '\bT\b', $Noon
            $copy = Get-Copy ($marked -replace '<.*?>') -WarningAction Ignore -ErrorAction Stop
            [string]::Equals($copy, ($marked -replace '[<>]')) | Should -BeTrue -Because $copy
        }

        It 'reads ahead for the decimal mark' {
            (Get-Copy "time;x`n$("$Noon;0`n" * 9000)$Noon;0,5").Substring(0, 40) | Should -BeLike "time;x;Elevation`n$Noon;0;@,`n*"
        }

        It 'keeps the encoding <Name>' -ForEach @(
            @{ Name = 'utf-8'; Word = 'Zürich' }, @{ Name = 'utf-16'; Word = 'ਬĊ𝄞' }, @{ Name = 'utf-16BE'; Word = 'ਬĊ' }
            @{ Name = 'utf-32'; Word = '東京' }, @{ Name = 'windows-1252'; Word = 'Zürich' }, @{ Name = 'shift_jis'; Word = 'ポ鋼' }
        ) {
            $encoding = [Text.Encoding]::GetEncoding($Name)
            $given = if ($Name -eq 'shift_jis') { @{ Encoding = $Name } } else { @{} }
            [IO.File]::WriteAllText("$PWD/log.csv", "note|time`r`n" + "$Word|$Noon`r`n" * 12000, $encoding)
            [IO.File]::WriteAllText("$PWD/expected.csv", "note|time|Elevation`r`n" + "$Word|$Noon|$High`r`n" * 12000, $encoding)
            Add-SolarColumn log.csv out.csv @Site -Property Elevation @given
            (Get-FileHash out.csv).Hash | Should -Be (Get-FileHash expected.csv).Hash
        }

        It 'writes a gzip for that ending, and reads one' {
            Write-LogFile "time`n$Noon`n"
            Add-SolarColumn log.csv log.gz @Site -Property Distance
            [IO.File]::ReadAllBytes("$PWD/log.gz")[0, 1] | Should -Be 0x1F, 0x8B
            Add-SolarColumn log.gz out.csv @Site -Property Elevation
            (Get-Content out.csv)[1] | Should -BeLike "$Noon,1.016*,$High"
        }
    }

    Context 'bad input' {
        It 'keeps a bad row with empty cells, and names its line' {
            $result = Invoke-Captured { Get-Copy "time,x`n$Noon,1`nsoon,2`n$Noon,3,4`n$Noon,`"5`n2026-06-21T25:00Z,6`n$Noon,7`n" }
            $result.Rows | Should -Be "time,x,Elevation`n$Noon,1,@`nsoon,2,`n$Noon,3,4,`n$Noon,`"5,`n2026-06-21T25:00Z,6,`n$Noon,7,@`n"
            $result.ErrorIds | Should -Be InvalidTime, InvalidRow, InvalidRow, InvalidTime
            $result.Errors -replace '^log.csv: Line (\d+):.*', '$1' | Should -Be 3, 4, 5, 6
            $result.Errors[0].TargetObject | Should -Be 'soon,2'
        }

        It 'minds a bad value only where it has a say' {
            $text = "time,Pressure`n$Noon,1000`n$Noon,101325`n"
            (Invoke-Captured { Get-Copy $text }).Errors | Should -BeNullOrEmpty
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @Site -Property Global }).Errors | Should -BeLike '*Line 3*pascals*'
        }

        It 'cuts short a flood from one cause, and still writes every line' {
            $result = Invoke-Captured { Get-Copy "time,x`n$Noon,0`n$("2026-06-31 12:00,1`n" * 500)$Noon,2" }
            $result.ErrorIds | Should -Be (@('InvalidTime') * 20 + 'TooManyErrors')
            $result.Errors[-1] | Should -BeLike '*500 rows*'
            $result.Rows | Should -Be "time,x,Elevation`n$Noon,0,@`n$("2026-06-31 12:00,1,`n" * 500)$Noon,2,@"
        }

        It 'stops with <Id> for <Kind>, and writes nothing' -ForEach @(
            @{ Kind = 'an empty file'; Id = 'InvalidHeader'; Text = '' }
            @{ Kind = 'no times'; Id = 'InvalidHeader'; Text = "a,b`n1,2" }
            @{ Kind = 'JSON'; Id = 'NotATextFile'; Text = '[{"time": 1}]' }
            @{ Kind = 'an endless line'; Id = 'LineTooLong'; Text = "time`n" + "2026-06-21T12:00Z`n" * 9000 + 'x' * 300000 }
            @{ Kind = 'an unknown property'; Id = 'UnknownProperty'; Given = @{ Property = 'Height' } }
            @{ Kind = 'no surface'; Id = 'MissingValue'; Given = @{ Property = 'Tilted' } }
            @{ Kind = 'no measurements'; Id = 'MissingValue'; Given = @{ Property = 'DNI'; Measured = $true } }
            @{ Kind = 'no stamp'; Id = 'MissingValue'; Given = @{ Interval = '1h' } }
            @{ Kind = 'several surfaces'; Id = 'ConflictingParameters'; Given = @{ Property = 'Tilted'; Tilt = 10, 20 } }
            @{ Kind = 'a pressure in pascals'; Id = 'ValueOutOfRange'; Given = @{ Property = 'Global'; Pressure = 101325 } }
        ) {
            Write-LogFile ($_.Text ?? "time`n$Noon`n")
            $typed = $_.Given ?? @{}
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @Site @typed }).ErrorIds | Should -Be $Id
            (Get-ChildItem -Force).Name | Should -Be log.csv
        }

        It 'asks for a site that nothing gives' {
            Write-LogFile "time`n$Noon`n"
            (Invoke-Captured { Add-SolarColumn log.csv out.csv }).Errors | Should -BeLike '*Latitude is missing*-Place*'
        }
    }

    Context 'the destination, in the builds for PowerShell 7,' {
        BeforeEach { Write-LogFile "time`n$Noon`n" }

        It 'is not the source while a logger holds that open' -Skip:$IsMacOS {
            $logger = [IO.File]::Open("$PWD/log.csv", 'Append', 'Write', 'ReadWrite, Delete')
            try { (Invoke-Captured { Add-SolarColumn log.csv log.csv @Site }).ErrorIds | Should -Be FileInUse } finally { $logger.Dispose() }
            Get-Content log.csv | Should -Be 'time', $Noon
            (Get-ChildItem -Force).Name | Should -Be log.csv
        }

        It 'keeps the mode and the owner of the source' -Skip:(-not $IsLinux) {
            chmod 640 log.csv
            if ((id -u) -eq 0) { chown 1234:4321 log.csv }
            $before = stat -c '%a %u %g' log.csv
            Add-SolarColumn log.csv log.csv @Site
            stat -c '%a %u %g' log.csv | Should -Be $before
        }
    }

    Context 'the destination' -Tag Build, System {
        BeforeEach { Write-LogFile "time`n$Noon`n" }

        It 'may be the source, and is returned for -PassThru' {
            (Add-SolarColumn log.csv log.csv @Site -Property Elevation -PassThru).Name | Should -Be log.csv
            Get-Content log.csv | Should -Be 'time,Elevation', "$Noon,$High"
            (Get-ChildItem -Force).Name | Should -Be log.csv
        }

        It 'is refused under a name such as <_>' -ForEach 'o.xlsx', 'o.PARQUET', 'o.json.gz' {
            $name = $_
            (Invoke-Captured { Add-SolarColumn log.csv $name @Site }).ErrorIds | Should -Be UnknownFileType
            (Get-ChildItem -Force).Name | Should -Be log.csv
        }

        It 'is not the source once a row has been added meanwhile' {
            Add-Content log.csv soon
            $result = Invoke-Captured {
                Add-SolarColumn log.csv log.csv @Site -ErrorAction Continue 2>&1 | ForEach-Object { [IO.File]::AppendAllText("$PWD/log.csv", "$Noon`n") }
            }
            $result.ErrorIds | Should -Contain FileInUse
            Get-Content log.csv | Should -Be 'time', $Noon, 'soon', $Noon
        }

        It 'stays as it was for -WhatIf, -NoClobber, a read-only file and -ErrorAction Stop' {
            Set-Content out.csv old
            Add-SolarColumn log.csv out.csv @Site -WhatIf
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @Site -NoClobber }).ErrorIds | Should -Be NoClobber
            (Get-Item out.csv).IsReadOnly = $true
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @Site }).ErrorIds | Should -Be FileReadOnly
            Add-Content log.csv soon
            (Invoke-Captured { Add-SolarColumn log.csv out.csv @Site -Force -ErrorAction Stop }).ErrorIds | Should -Be InvalidTime
            Get-Content out.csv | Should -Be old
            (Get-ChildItem -Force).Name | Should -Be log.csv, out.csv
            Add-SolarColumn log.csv out.csv @Site -Force -ErrorAction SilentlyContinue
            (Get-Content out.csv).Count | Should -Be 3
        }

        It 'is not written after Ctrl+C' {
            Write-LogFile ("time`n" + "$Noon`n" * 100000)
            $shell = Open-ModuleShell
            $null = $shell.AddScript("Add-SolarColumn '$PWD/log.csv' '$PWD/out.csv' -Latitude 45 -Longitude 5 -Interval 1y -Stamp End").BeginInvoke()
            while (-not (Get-ChildItem -Force -Filter *.tmp) -and $shell.InvocationStateInfo.State -eq 'Running') { Start-Sleep -Milliseconds 20 }
            Start-Sleep -Milliseconds 300
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be Stopped
            $shell.Dispose()
            (Get-ChildItem -Force).Name | Should -Be log.csv
        }
    }
}
