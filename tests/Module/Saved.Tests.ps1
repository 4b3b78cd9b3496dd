BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:Saved = Join-Path $Fixtures 'saved-0720166'
    $script:Commands = Import-PowerShellDataFile "$Saved/Commands.psd1"

    function Invoke-Again([string] $Name) { & ([scriptblock]::Create($Commands[$Name])) }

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

Describe 'A <_> saved by commit 0720166' -ForEach 'position-grid', 'daily-grid' {
    BeforeAll { $script:Name, $script:Grid = $_, (Import-Clixml "$Saved/$_.xml") }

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
