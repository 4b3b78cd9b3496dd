BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # Runs the command that made a saved file of the release in $Saved.
    function Invoke-Again([string] $Name) {
        Push-Location -LiteralPath $Saved
        try { & ([scriptblock]::Create((Import-PowerShellDataFile Commands.psd1)[$Name])) } finally { Pop-Location }
    }

    # Builds differ in their last digits, with the width of their vectors and with fused arithmetic.
    function Assert-SameRow($Actual, $Expected) {
        $Actual.Count | Should -Be $Expected.Count
        foreach ($i in 0..($Expected.Count - 1)) {
            $names = $Expected[$i].PSObject.Properties.Name
            $Actual[$i].PSObject.Properties.Name | Where-Object { $_ -in $names } | Should -Be $names
            foreach ($name in $names) {
                $value = $Expected[$i].$name
                if ($value -is [double]) { Measure-Gap $Actual[$i].$name $value | Should -BeLessThan 1e-8 -Because $name }
                else { $Actual[$i].$name | Should -Be $value -Because $name }
            }
        }
    }
}

Describe 'A <Name> saved by commit <Commit>' -Tag Engine -ForEach @(
    'position-grid', 'daily-grid' | ForEach-Object { @{ Name = $_; Commit = '0720166' } }
    'calendar-grid', 'monthly-grid', 'surface-grid' | ForEach-Object { @{ Name = $_; Commit = '2c12833' } }
) {
    BeforeAll {
        $script:Saved = Join-Path $Fixtures "saved-$Commit"
        $script:Grid = Import-Clixml "$Saved/$Name.xml"
    }

    It 'opens with the axes and values that the command still gives' {
        $fresh = Invoke-Again $Name
        $Grid | Should -BeOfType Insolation.Grids.SolarGrid
        foreach ($member in 'Name', 'Axes', 'Shape', 'Properties', 'Altitude', 'TimeZone', 'Orbit', 'Kyear') { $Grid.$member | Should -Be $fresh.$member }
        foreach ($axis in $Grid.Axes) { $Grid.GetAxis($axis) | Should -Be $fresh.GetAxis($axis) }
        foreach ($property in $Grid.Properties) { Measure-Gap $Grid[$property] $fresh[$property] | Should -BeLessThan 1e-8 }
    }

    It 'exports to the same CSV' {
        $null = $Grid | Export-InsolationGrid "$TestDrive/$Name.csv"
        Get-Content "$TestDrive/$Name.csv" | Should -Be (Get-Content "$Saved/$Name.csv")
    }
}

Describe 'The <Name> rows saved by commit 0720166' -ForEach @(
    @{ Name = 'position'; Cmdlet = 'Get-SolarPosition' }, @{ Name = 'daily'; Cmdlet = 'Get-DailyInsolation' }
    @{ Name = 'day'; Cmdlet = 'Get-SolarDay' }
    @{ Name = 'clear-sky'; Cmdlet = 'Get-ClearSkyInsolation'; NotInRows = @{ Tilt = 30; SurfaceAzimuth = 200 } }
) {
    BeforeAll { $script:Saved = Join-Path $Fixtures 'saved-0720166' }

    It 'open with the values that the command still gives' {
        Assert-SameRow (Invoke-Again $Name) (Import-Clixml "$Saved/$Name.xml")
    }

    It 'give the same results when piped back from <_>' -ForEach 'xml', 'csv', 'json' {
        $path = "$Saved/$Name.$_"
        $rows = switch ($_) { xml { Import-Clixml $path } csv { Import-Csv $path } json { Get-Content $path -Raw | ConvertFrom-Json } }
        $typed = if ($NotInRows) { $NotInRows } else { @{} }
        $result = Use-Culture en-US { Invoke-Captured { $rows | & $Cmdlet @typed } }
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        Assert-SameRow $result.Rows (Import-Clixml "$Saved/$Name.xml")
    }
}

Describe 'Rows saved by commit 2c12833' -Tag Engine {
    BeforeAll {
        $script:Saved = Join-Path $Fixtures 'saved-2c12833'

        # Pipes saved rows into some commands, which must not complain of them.
        function Send-SavedRow([string] $File, [scriptblock] $Commands) {
            $rows = if ($File -like '*.xml') { Import-Clixml "$Saved/$File" } else { Import-Csv "$Saved/$File" }
            $result = Use-Culture en-US { Invoke-Captured { $rows | & $Commands } }
            $result.Errors + $result.Warnings | Should -BeNullOrEmpty
            $result.Rows
        }
    }

    It 'open with the values that the command still gives: <_>' -ForEach 'typical', 'weather', 'surface', 'tracker', 'totals' {
        $rows = Import-Clixml "$Saved/$_.xml"
        Assert-SameRow (Invoke-Again $_) $rows
        @($rows[0].Time, $rows[0].Start | Where-Object { $_ })[0] | Should -BeOfType DateTimeOffset
    }

    It 'give the same light on a roof from <_>' -ForEach 'weather.xml', 'weather.csv' {
        $rows = Send-SavedRow $_ { $input | Get-SurfaceInsolation -Tilt 35 -SurfaceAzimuth SW -SkyModel Perez -Culture en-US }
        Assert-SameRow $rows (Import-Clixml "$Saved/surface.xml")
    }

    It 'give the same totals from <_>' -ForEach 'surface.xml', 'surface.csv' {
        Assert-SameRow (Send-SavedRow $_ { $input | Measure-Insolation -By Month -Culture en-US }) (Import-Clixml "$Saved/totals.xml")
    }

    It 'can be read again as weather, from <_>' -ForEach 'weather.csv', 'surface.csv' {
        $rows, $expected = (Import-SolarWeather "$Saved/$_"), (Import-Clixml "$Saved/weather.xml")
        foreach ($name in 'Time', 'IntervalStart', 'Latitude', 'GHI', 'DNI', 'DHI') { $rows.$name | Should -Be $expected.$name -Because $name }
    }

    It 'can be drawn, from <_>' -ForEach 'weather.xml', 'surface.xml', 'totals.xml', 'totals.csv' {
        $path = "$TestDrive/$_.svg"
        $null = Send-SavedRow $_ { $input | Export-InsolationChart $path }
        Get-Content $path -Raw | Should -Match 'W/m|kWh/m'
    }
}
