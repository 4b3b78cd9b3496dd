BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:File = Join-Path $TestDrive 'grid.csv'
    function Read-Line { Import-Csv -LiteralPath $File -Encoding UTF8 }
}

Describe 'Export-InsolationGrid to CSV' -Tag Build, System {
    It 'writes the same text in every culture, without a byte order mark' {
        $name = "K$([char] 0xF6)ln"
        $grid = Get-SolarPosition 50.5 -6.25 -Name $name -Altitude 1234.5 -Time '2026-10-25T00:30:00.25Z', '2026-10-25T01:30Z' -TimeZone Europe/Berlin -AsGrid -Property Insolation
        Use-Culture de-DE { $grid | Export-InsolationGrid $File }
        [Text.Encoding]::UTF8.GetString([IO.File]::ReadAllBytes($File)).Split("`n").TrimEnd("`r") | Should -BeExactly @(
            'Name,Latitude,Longitude,Altitude,TimeZone,Time,Insolation,Orbit,Kyear'
            "$name,50.5,-6.25,1234.5,Europe/Berlin,2026-10-25T02:30:00.25+02:00,0,Earth,"
            "$name,50.5,-6.25,1234.5,Europe/Berlin,2026-10-25T02:30:00+01:00,0,Earth,"
            ''
        )
        [IO.File]::ReadAllBytes($File)[0] | Should -Be ([byte] [char] 'N')
    }

    It 'holds the values of the rows and pipes back to them: <Case>' -ForEach @(
        @{ Case = 'Time'; Command = 'Get-SolarPosition'; Given = @{ Longitude = 10, 200; Time = '2026-03-28T23:00:00.1234567'; End = '2026-03-29T05:00'; TimeZone = 'Europe/Berlin' } }
        @{ Case = 'a fixed offset'; Command = 'Get-SolarPosition'; Given = @{ Longitude = 85; Date = '2026-06-21'; Step = '6h'; TimeZone = '+05:45'; Altitude = 1400 } }
        @{ Case = 'Date'; Command = 'Get-DailyInsolation'; Given = @{ Date = '2024-02-28'; End = '2024-03-01' } }
        @{ Case = 'Date and SolarTime'; Command = 'Get-SolarPosition'; Given = @{ Longitude = -170, 170; Date = '2026-06-21', '2026-09-01'; SolarTime = 9, 12.5; TimeZone = 'Asia/Tokyo' } }
        @{ Case = 'DayOfYear'; Command = 'Get-DailyInsolation'; Given = @{ DayOfYear = 1, 80.25; Orbit = 'Climlab' } }
        @{ Case = 'SolarLongitude and SolarTime'; Command = 'Get-SolarPosition'; Given = @{ SolarLongitude = 90, 251.5; SolarTime = 10, 13; Orbit = 'Mars' } }
        @{ Case = 'a past orbit'; Command = 'Get-DailyInsolation'; Given = @{ SolarLongitude = 90, 270; Orbit = Get-Orbit -Kyear -21.5 } }
    ) {
        $rows = & $Command -Latitude -33.9, 0.1, 65 @Given
        & $Command -Latitude -33.9, 0.1, 65 @Given -AsGrid -Property Insolation, Declination | Export-InsolationGrid $File
        $again = Read-Line | & $Command
        foreach ($name in 'Latitude', 'Insolation', 'Declination') {
            Measure-Gap (Read-Line).$name $rows.$name | Should -Be 0
            Measure-Gap $again.$name $rows.$name | Should -Be 0
        }
        $describe = { '{0:o} {1:o} {2} {3} {4} {5} {6}' -f $_.Time, $_.Date, $_.TimeZone, $_.Longitude, $_.Altitude, $_.Orbit, $_.Kyear }
        $again | ForEach-Object $describe | Should -Be ($rows | ForEach-Object $describe)
    }

    It 'pipes solar times back to the same day, however far the machine''s zone is from the site' {
        $export = "Get-SolarPosition 0 170 -Date 2026-03-20 -SolarTime 12 -AsGrid -Property Declination | Export-InsolationGrid '$File'"
        Invoke-NewShell "Import-Module '$Manifest'; $export" @{ TZ = 'America/Los_Angeles' }
        Measure-Gap (Read-Line | Get-SolarPosition).Declination (Read-Line).Declination | Should -Be 0
    }

    It 'keeps the order of <Case> through many batches' -ForEach @(
        @{ Case = 'three axes'; Latitude = '-60..60 by 10'; Longitude = '0..350 by 5'; Step = '1h' }
        @{ Case = 'a very long axis'; Latitude = '5'; Longitude = '0..70 by 0.001'; Step = '1d' }
    ) {
        $grid = Get-SolarPosition $Latitude $Longitude -Date 2026-06-21 -Step $Step -TimeZone UTC -AsGrid -Property Azimuth
        $grid | Export-InsolationGrid $File
        $lines = [IO.File]::ReadAllLines($File)
        $lines.Count | Should -Be ($grid.CellCount + 1)
        $down, $across = $grid.Shape[1, 2]
        $cells = @(0..([Math]::Floor($grid.CellCount / 97) - 1) | ForEach-Object { $_ * 97 }) + ($grid.CellCount - 1)
        $read = @($lines[0]) + $cells.ForEach({ $lines[$_ + 1] }) | ConvertFrom-Csv
        Measure-Gap $read.Azimuth $grid['Azimuth'][$cells] | Should -Be 0
        Measure-Gap $read.Longitude $cells.ForEach({ $grid['Longitude'][$_ % $across] }) | Should -Be 0
        Measure-Gap $read.Latitude $cells.ForEach({ $grid['Latitude'][[Math]::Floor($_ / $across) % $down] }) | Should -Be 0
        Measure-Gap $read.Time.ForEach({ $_.Substring(11, 2) }) $cells.ForEach({ [Math]::Floor($_ / $across / $down) }) | Should -Be 0
    }

    It 'puts the grids of many sites under one header' {
        $sites = Import-Fixture sites.csv
        $sites | Get-SolarPosition -Time '2026-06-21 12:00' -AsGrid | Export-InsolationGrid $File
        (Read-Line).Name | Should -BeExactly $sites.Name
        Measure-Gap (Read-Line).Zenith ($sites | Get-SolarPosition -Time '2026-06-21 12:00').Zenith | Should -Be 0
    }

    It 'matches properties by name, and takes grids with and without a longitude' {
        $grids = (Get-DailyInsolation 10 -DayOfYear 5 -AsGrid -Property Energy, Distance), (Get-DailyInsolation 20 30 -DayOfYear 5 -AsGrid -Property Distance, Energy)
        Export-InsolationGrid $File -InputObject $grids
        Measure-Gap (Read-Line).Energy ($grids[0]['Energy'] + $grids[1]['Energy']) | Should -Be 0
        (Read-Line).Longitude | Should -Be '', '30'
    }

    It 'writes a property that is also an axis once' {
        Get-SolarPosition 0 -SolarLongitude 90 -SolarTime 24 -AsGrid -Property SolarTime, SolarLongitude, Zenith | Export-InsolationGrid $File
        (Get-Content $File)[0] | Should -BeExactly 'Name,Latitude,Longitude,Altitude,TimeZone,SolarLongitude,SolarTime,Zenith,Orbit,Kyear'
        (Read-Line).SolarTime | Should -Be '24'
    }

    It 'leaves a value that was masked with NaN empty' {
        $grid = Get-DailyInsolation 90 -DayOfYear 1 -AsGrid -Property Energy, Insolation
        $grid['Energy'][0] = [double]::NaN
        $grid | Export-InsolationGrid $File
        (Get-Content $File)[1] | Should -BeExactly ',90,,,,1,,0,Earth,'
    }

    It 'keeps names whole, and keeps a spreadsheet from running them' {
        $plain = 'a,b', 'say "hi"', "two`nlines", ' padded ', '#1', 'a;b', ('x' * 1100000)
        $formulas = '=1+1', '+1', '-2', '@SUM(A1)', ' =1', "`t1"
        $plain + $formulas | ForEach-Object { Get-DailyInsolation 0, 1 -DayOfYear 1 -Name $_ -Orbit @{ Name = '=A1' } -AsGrid } | Export-InsolationGrid $File
        (Read-Line | Where-Object Latitude -EQ 1).Name | Should -BeExactly ($plain + ($formulas -replace '^', "'"))
        (Read-Line)[0].Orbit | Should -BeExactly "'=A1"
    }
}
