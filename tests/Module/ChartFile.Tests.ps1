BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/ChartReading.ps1"
    $year = Get-DailyInsolation 50 -DayOfYear '1..365 by 7'
}

Describe "Users' text in a chart" {
    BeforeAll {
        $names = '</text><script>alert(1)</script>', 'x^{2} & y_{0} {1} "q"'
        $rows = $names | ForEach-Object { Get-DailyInsolation 50 -DayOfYear '1..365 by 30' -Name $_ }
    }

    It 'stays text in SVG' {
        $chart = $rows | Get-Chart @{ Title = "]]><b>$([char] 27)$([char] 0xD800)$([char] 0xFFFF)end" }
        $names | Should -BeIn $chart.Texts
        $chart.Title | Should -BeExactly ']]><b>   end'
        $chart.Xml.GetElementsByTagName('script').Count | Should -Be 0
    }

    It 'stays text in HTML, which loads nothing' {
        $page = [IO.File]::ReadAllText(($rows | Export-InsolationChart "$TestDrive/a.HTML" -Title '</title><img src=x>' -PassThru).FullName)
        $page | Should -BeLike '<!DOCTYPE html>*<title>&lt;/title&gt;&lt;img src=x&gt;</title>*<svg*</svg>*'
        $page | Should -Not -Match '<script|<img|<link|href='
    }

    It 'stays text as the name of a property, and is cut to fit' {
        (1..3 | ForEach-Object { [pscustomobject] @{ DayOfYear = $_; 'a^{2}' = $_ } } | Get-Chart @{ Property = 'a^{2}' }).Texts | Should -Contain 'a^{2}'
        ($year | Get-Chart @{ Title = 'W' * 5000; Width = 300 }).Texts[0].Length | Should -BeLessThan 25
    }
}

Describe 'The file' -Tag System {
    BeforeEach {
        $folder = New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory
        $path = Join-Path $folder 'old.svg'
        Set-Content $path 'old'
    }

    It 'has the size asked for, and replaces an old one' {
        $file = $year | Export-InsolationChart $path -Width 640 -Height 300 -PassThru
        ([xml] [IO.File]::ReadAllText($file.FullName)).svg.viewBox | Should -Be '0 0 640 300'
    }

    It 'is left alone by -WhatIf' {
        $year | Export-InsolationChart $path -WhatIf
        Get-Content $path | Should -Be 'old'
    }

    It 'is left alone, with the error <Id>, for <What>' -ForEach @(
        @{ Id = 'NoClobber'; What = '-NoClobber'; Says = 'exists'; Run = { $year | Export-InsolationChart $path -NoClobber } }
        @{ Id = 'UnknownFileType'; What = 'PNG'; Says = '.svg or .html'; Run = { $year | Export-InsolationChart "$path.png" } }
        @{ Id = 'NothingToChart'; What = 'no input'; Says = 'Pipe in'; Run = { @() | Export-InsolationChart $path } }
        @{ Id = 'NothingToChart'; What = 'a property without values'; Says = 'Kyear'; Run = { $year | Export-InsolationChart $path -Property Kyear } }
        @{ Id = 'UnknownProperty'; What = 'a misspelling'; Says = 'Did you mean Insolation'; Run = { $year | Export-InsolationChart $path -Property Insulation } }
        @{ Id = 'UnknownProperty'; What = 'a text'; Says = 'not a number'; Run = { $year | Export-InsolationChart $path -Property DayType } }
        @{ Id = 'ValueOutOfRange'; What = 'no width'; Says = '200 to 10000'; Run = { $year | Export-InsolationChart $path -Width 0 } }
        @{ Id = 'ChartDoesNotFit'; What = 'one row'; Says = 'one time and one place'; Run = { $year[0] | Export-InsolationChart $path } }
        @{ Id = 'ChartDoesNotFit'; What = 'a map of a series'; Says = 'latitude and longitude'; Run = { $year | Export-InsolationChart $path -Kind Map } }
        @{ Id = 'ChartDoesNotFit'; What = 'a sun path without azimuths'; Says = 'Get-SolarPosition'; Run = { $year | Export-InsolationChart $path -Kind SunPath } }
        @{ Id = 'ChartDoesNotFit'; What = 'a profile of one latitude'; Says = '-Latitude'; Run = { $year | Export-InsolationChart $path -Kind Profile } }
        @{ Id = 'ChartDoesNotFit'; What = 'contours of one line'; Says = 'two things'; Run = { $year | Export-InsolationChart $path -Kind Contour } }
        @{ Id = 'ChartDoesNotFit'; What = 'too many lines'; Says = '31 lines, one for each latitude'; Run = { Get-DailyInsolation '0..30' -DayOfYear '1..40' -AsGrid | Export-InsolationChart $path -Kind Line } }
        @{ Id = 'ChartDoesNotFit'; What = 'a map of two instants'; Says = 'several values'; Run = { Get-SolarPosition '0..9' '0..9' -Time 2026-06-21T09:00Z, 2026-06-21T12:00Z -AsGrid | Export-InsolationChart $path -Kind Map } }
        @{ Id = 'ChartDoesNotFit'; What = 'a hole'; Says = 'no value for Day 1'; Run = { Get-DailyInsolation '0..9' -DayOfYear '1..10' | Select-Object -Skip 1 | Export-InsolationChart $path } }
        @{ Id = 'ChartTooLarge'; What = 'ten years of minutes'; Says = '5,000,000'; Run = { Get-SolarPosition 0 0 -Date 2020-01-01 -End 2029-12-31 -Step 1m -TimeZone UTC -AsGrid -Property Zenith | Export-InsolationChart $path } }
    ) {
        $result = Invoke-Captured $Run
        $result.ErrorIds | Should -Be $Id
        "$($result.Errors[0])" | Should -BeLike "*$Says*"
        Get-Content $path | Should -Be 'old'
        @(Get-ChildItem $folder -Force).Count | Should -Be 1
    }

    It 'gets the good rows, and each bad one gives an error' {
        $rows = @('DayOfYear,Insolation', '1,10', '2,lots', '3,30' | ConvertFrom-Csv) + 'hello'
        $result = Invoke-Captured { $rows | Export-InsolationChart $path }
        $result.ErrorIds | Should -Be 'InvalidNumber', 'UnrecognizedRecord'
        $result.Errors[0].TargetObject.Insolation | Should -Be 'lots'
        ([xml] [IO.File]::ReadAllText($path)).GetElementsByTagName('ellipse').Count | Should -Be 2
    }
}

Describe 'OxyPlot' -Tag Hosts {
    BeforeAll {
        $other = Join-Path $Root 'out/build/bin/OtherModule/release'
        $import = "Import-Module '$Manifest'"
        $draw = "(Get-DailyInsolation 50 -DayOfYear 1, 2 | Export-InsolationChart '$TestDrive/own.svg' -PassThru).Length -gt 1000"
        $drawOther = "Add-Type -Path '$other/OxyPlot.dll', '$other/OtherModule.dll'; [OtherModule.OtherChart]::Draw().Length -gt 100"
        $loaded = "([AppDomain]::CurrentDomain.GetAssemblies().GetName() | Where-Object Name -EQ OxyPlot | ForEach-Object { `$_.Version.ToString(2) } | Sort-Object) -join ' '"
    }

    It 'loads with the first file, stays out of sight, and lets another module load its own afterwards' -Skip:($PSEdition -ne 'Core') {
        Invoke-NewShell "$import; `$null = Get-DailyInsolation 50 -DayOfYear 1, 2 | Show-InsolationChart; $loaded; $draw; [bool] ('OxyPlot.PlotModel' -as [type]); $drawOther; $draw; $loaded" |
            Should -Be '', 'True', 'False', 'True', 'True', '2.0 2.2'
    }

    It 'leaves alone a copy that another module loaded before' -Skip:($PSEdition -ne 'Core') {
        Invoke-NewShell "$drawOther; $import; $draw; [OxyPlot.PlotModel].Assembly.GetName().Version.ToString(2); $loaded" | Should -Be 'True', 'True', '2.0', '2.0 2.2'
    }

    It 'is not referenced by the assembly that PowerShell imports' {
        $referenced = (Get-Command Export-InsolationChart).ImplementingType.Assembly.GetReferencedAssemblies().Name
        $referenced | Should -Contain 'Insolation.Figures'
        $referenced -match 'OxyPlot|Drawing' | Should -BeNullOrEmpty
    }
}
