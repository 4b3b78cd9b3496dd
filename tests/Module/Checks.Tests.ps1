BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Site, $script:File = @{ Latitude = 40.53; Longitude = -108.54 }, (Join-Path $TestDrive 'log.csv')

    # Hourly means of 60% of the light above the air, on three days of every other month.
    $script:Hours = foreach ($month in 1, 3, 5, 7, 9, 11) {
        $days = @{ Date = [datetime]::new(2025, $month, 4); End = [datetime]::new(2025, $month, 6); Step = '1h' }
        Get-SolarPosition @Site @days -TimeZone UTC -Interval 1h -Stamp End | ForEach-Object { @{ End = $_.Time; GHI = 0.6 * $_.Insolation } }
    }

    # Writes those hours as a log: {0} is the end of each on a clock, and {1} its light.
    function Write-Logbook([string] $Header = 'Time,GHI', [string] $Line = '{0:s},{1}', [string] $Clock = '-07:00', [double] $Scale = 1, [object[]] $Of = $Hours) {
        $times = $Of.End | Get-SolarPosition @Site -TimeZone $Clock | ForEach-Object Time
        $lines = for ($i = 0; $i -lt $Of.Count; $i++) {
            [string]::Format([cultureinfo]::InvariantCulture, $Line, $times[$i], $Of[$i].GHI * $Scale)
        }
        Set-Content $File (@($Header) + $lines)
    }

    function Get-Given([hashtable] $Changes = @{}) {
        $given = $Site + @{ TimeZone = '-07:00'; Interval = '1h'; Stamp = 'End' }
        foreach ($name in $Changes.Keys) { if ($null -eq $Changes[$name]) { $given.Remove($name) } else { $given[$name] = $Changes[$name] } }
        $given
    }

    # Runs a command, which must warn once, and then again with the warning's advice in place of what was given.
    function Invoke-Advised([string] $Command, [hashtable] $Given, [string] $Warning) {
        $first = Invoke-Captured ([scriptblock]::Create("$Command @Given"))
        $first.Warnings | Should -HaveCount 1
        $first.Warnings[0] | Should -BeLike $Warning
        $advice = [regex]::Match($first.Warnings[0], 'Try (-.+?)\.( [A-Z]|$)').Groups[1].Value
        foreach ($name in [regex]::Matches($advice, '-([A-Z]\w+)')) { $Given.Remove($name.Groups[1].Value) }
        $second = Invoke-Captured ([scriptblock]::Create("$Command @Given $advice"))
        $second.Errors + $second.Warnings | Should -BeNullOrEmpty
        $second.Rows
    }

    function Assert-TrueLight([object[]] $Rows, [object[]] $Of = $Hours) {
        Measure-Gap $Rows.GHI $Of.GHI | Should -BeLessThan 1e-6
        Measure-Gap $Rows.IntervalEnd.UtcTicks $Of.End.UtcTicks | Should -Be 0
    }
}

Describe 'The warning about a file, followed to the letter' {
    It 'gives the true times and light: <Warning>' -ForEach @(
        @{ Log = @{ Clock = 'UTC' }; Changes = @{}; Warning = '*7 hours later*Try -TimeZone UTC.*' }
        @{ Log = @{}; Changes = @{ TimeZone = '-07:30' }; Warning = '*30 minutes later*' }
        @{ Log = @{ Line = '{0:s}Z,{1}' }; Changes = @{}; Warning = '*7 hours earlier*Try -FileTimeZone -07:00.*' }
        @{ Log = @{ Clock = 'America/Denver' }; Changes = @{}; Warning = '*part of the year*follows summer time*America/Denver*' }
        @{ Log = @{}; Changes = @{ TimeZone = 'America/Denver' }; Warning = '*60 minutes earlier*keeps standard time*' }
        @{ Log = @{}; Changes = @{ Stamp = 'Start' }; Warning = '*60 minutes later*-Stamp End*' }
        @{ Log = @{}; Changes = @{ Stamp = $null; Interval = $null }; Warning = '*30 minutes later*-Interval 1h -Stamp End*' }
        @{ Log = @{}; Changes = @{ Longitude = 108.54 }; Warning = '*wrong sign*-Longitude -108.54*' }
        @{ Log = @{}; Changes = @{ Latitude = -40.53 }; Warning = '*wrong sign*-Latitude 40.53*' }
        @{ Log = @{}; Changes = @{ Interval = '2h' }; Warning = '*overlaps*-Interval 1h*' }
        @{ Log = @{ Scale = 0.001 }; Changes = @{}; Warning = '*0.060% of the light*kW/m*' }
        @{ Log = @{ Scale = 3600 }; Changes = @{ Stamp = $null; Interval = $null }; Warning = "*'J/m2' } -Interval 1h -Stamp End*left empty." }
        @{ Log = @{ Header = 'Time,GHI (kW/m2)' }; Changes = @{}; Warning = "*600 times*'W/m2'*" }
    ) {
        Write-Logbook @Log
        Assert-TrueLight (Invoke-Advised 'Import-SolarWeather $File' (Get-Given $Changes) $Warning)
    }

    It 'finds the column that tells two stations apart' {
        Write-Logbook -Header 'Time,Mast,GHI' -Line "{0:s},A,{1}`n{0:s},B,{1}"
        $rows = Invoke-Advised 'Import-SolarWeather $File' (Get-Given) "*time of another row*-Column @{ Name = 'Mast' }*"
        Assert-TrueLight ($rows | Where-Object Name -EQ B)
    }

    It 'puts day and month right, which were read by <Name>' -ForEach @(
        @{ Name = 'DateFormat'; Value = 'MM/dd/yyyy HH:mm' }
        @{ Name = 'Culture'; Value = 'en-US' }
    ) {
        $july = $Hours[216..287]
        Write-Logbook -Line '{0:dd/MM/yyyy HH:mm},{1}' -Clock UTC -Of $july
        Assert-TrueLight (Invoke-Advised 'Import-SolarWeather $File' (Get-Given @{ $Name = $Value; TimeZone = 'UTC' }) '*swapped*') $july
    }

    It 'comes from Add-SolarColumn too' {
        Write-Logbook -Clock UTC
        $null = Invoke-Advised 'Add-SolarColumn $File "$TestDrive/out.csv" -Measured -Tilt 30 -Property Tilted -Force' (Get-Given) '*Try -TimeZone UTC.*'
    }
}

Describe 'The warning about piped or typed light' {
    It 'has advice that works: <Warning>' -ForEach @(
        @{ Log = @{ Clock = 'UTC' }; Warning = '*Try -TimeZone UTC.*' }
        @{ Log = @{ Scale = 0.001 }; Warning = '*kW/m*' }
        @{ Log = @{ Scale = 0.0036 }; Warning = '*MJ/m*' }
    ) {
        Write-Logbook @Log
        Assert-TrueLight (Invoke-Advised 'Import-Csv $File | Get-SurfaceInsolation -Tilt 30' (Get-Given) $Warning)
    }

    It 'comes once in a pipeline, and again in the next' {
        Write-Logbook -Clock UTC
        $given = Get-Given
        (Invoke-Captured { Import-SolarWeather $File @given | Select-Object * | Get-SurfaceInsolation -Tilt 30 | Measure-Insolation }).Warnings |
            Should -HaveCount 1
        $series = Import-SolarWeather $File @given -AsSeries -WarningAction SilentlyContinue
        foreach ($later in { $series | Get-OptimalTilt }, { $series | Measure-Insolation }, { $series.GetRows() | Measure-Insolation }) {
            (Invoke-Captured $later).Warnings -like '*In Import-SolarWeather, try -TimeZone UTC.*' | Should -HaveCount 1
        }
    }

    It 'comes for light in a December night, whose value is kept' {
        $result = Invoke-Captured { Get-SurfaceInsolation Berlin -Time '2025-12-21 02:00' -GHI 900 -Tilt 35 }
        $result.Warnings | Should -BeLike '*GHI 900 W/m* at 2025-12-21 02:00 +01:00, when the Sun is down*'
        $result.Rows.GHI | Should -Be 900
    }

    It 'does not come for roofs under one sky, or for one true row' {
        $roofs = 10, 20, 30 | ForEach-Object { @{ Tilt = $_; Time = '2025-06-21 12:00'; GHI = 800 } }
        $result = Invoke-Captured { $roofs | Get-SurfaceInsolation -Place Berlin; $roofs[0] | Get-SurfaceInsolation -Place Berlin }
        $result.Rows.Tilt | Should -Be 10, 20, 30, 10
        $result.Warnings | Should -BeNullOrEmpty
    }

    It 'does not come for two files of one site, or for a saved table of two surfaces' {
        Write-Logbook
        $given, $saved = (Get-Given), (Join-Path $TestDrive 'surfaces.csv')
        $result = Invoke-Captured {
            Import-SolarWeather $File, $File @given | Get-SurfaceInsolation -Tilt 20, 30 |
                Select-Object Latitude, Longitude, Tilt, GHI, @{ Name = 'Time'; Expression = { $_.Time.ToString('o') } } | Export-Csv $saved
            Import-SolarWeather $saved -Interval 1h -Stamp End
        }
        $result.Rows.Count | Should -Be (4 * (Import-SolarWeather $File @given).Count)
        $result.Rows | Should -Not -BeNullOrEmpty
        $result.Warnings | Should -BeNullOrEmpty
    }

    It 'needs no site for more light than any place gets' {
        $days = 10..12 | ForEach-Object { @{ Date = "2023-06-$_"; GHI = 2500 } }
        (Invoke-Captured { $days | Measure-Insolation }).Warnings | Should -BeLike '*any place on Earth*J/cm*'
    }

    It 'says why a PVGIS series on a tilted plane gives nothing' {
        $result = Invoke-Captured { Import-SolarWeather "$PSScriptRoot/../fixtures/weather/pvgis-series.csv" | Get-SurfaceInsolation -Tilt 10 }
        $result.Warnings | Should -BeLike '*PVGIS series has its light on a tilted plane*Measure-Insolation -Property*'
    }
}

Describe 'Test-SolarWeather' {
    BeforeAll {
        $spoiled = $Hours[216..287] | ForEach-Object { $_.Clone() }
        $spoiled[8].GHI = 700
        Write-Logbook -Header 'Time,Q' -Of ($spoiled[0..29] + $spoiled[32..71])
        $script:Given = Get-Given @{ Column = @{ GHI = 'Q' } }
        $script:Series = Import-SolarWeather $File @Given -AsSeries -WarningAction SilentlyContinue
    }

    It 'shows the reading and the checks of <Kind>' -ForEach @(
        @{ Kind = 'a file'; Test = { Test-SolarWeather $File @Given } }
        @{ Kind = 'a piped file'; Test = { Get-Item $File | Test-SolarWeather @Given } }
        @{ Kind = 'records'; Test = { Import-Csv $File | Test-SolarWeather @Given } }
        @{ Kind = 'rows'; Test = { $Series.GetRows() | Test-SolarWeather } }
        @{ Kind = 'a series'; Test = { $Series | Test-SolarWeather } }
    ) {
        $result = Invoke-Captured $Test
        $result.Warnings + $result.Errors | Should -BeNullOrEmpty
        $result.Rows.Check -join ' ' | Should -Be 'Read Read Read Times Gaps Level Clock Limits Closure Stuck'
        $result.Rows.Message -join ' ' | Should -BeLike '*40.53, -108.54*mean of the 1h that ends at its time*GHI*'
        $result.Rows.Where({ -not $_.Passed }).ForEach({ "$($_.Check) $($_.Count)" }) | Should -Be 'Gaps 2', 'Limits 1'
    }

    It 'marks each row of <Kind> with -PassThru' -ForEach @(
        @{ Kind = 'a file'; Test = { Test-SolarWeather $File @Given -PassThru } }
        @{ Kind = 'records'; Test = { Import-Csv $File | Test-SolarWeather @Given -PassThru } }
        @{ Kind = 'a series'; Test = { ($Series | Test-SolarWeather -PassThru).GetRows() } }
    ) {
        $rows = (Invoke-Captured $Test).Rows
        $rows | Should -HaveCount 70
        $rows[7..9].Quality | Should -Be 'Good', 'Limits', 'Good'
        $rows[8].Clearness | Should -BeNullOrEmpty
        Measure-Gap $rows[19].Clearness 0.6 | Should -BeLessThan 1e-6
    }

    It 'warns where it has no Sun to check against' {
        (Invoke-Captured { Test-SolarWeather $File -TimeZone UTC -Column @{ GHI = 'Q' } }).Warnings | Should -BeLike '*not held against the Sun*-Latitude*'
    }

    It 'refuses a parameter of files for rows' {
        (Invoke-Captured { $Series | Test-SolarWeather -FileTimeZone UTC }).ErrorIds | Should -Be 'ConflictingParameters'
    }
}
