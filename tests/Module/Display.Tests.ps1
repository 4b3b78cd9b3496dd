BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The default tables' {
    It 'fit 100 columns: <_>' -ForEach (Get-FormatData Insolation.* -PowerShellVersion 5.1).TypeNames {
        $headers = (Get-FormatData $_ -PowerShellVersion 5.1).FormatViewDefinition[0].Control.Headers
        ($headers.Width | Measure-Object -Sum).Sum + $headers.Count - 1 | Should -BeLessThan 100
    }

    It 'show units and rounded values' {
        $lines = Use-Culture en-US { Get-DailyInsolation 45 -DayOfYear 1 -Orbit Climlab | Out-String -Width 100 }
        $lines | Should -Match 'Insolation W/m\u00B2'
        $lines | Should -Match '45 day 1 +123\.953 +2\.975 +8\.64 Normal'
    }

    It 'keep control characters in a name from the terminal' {
        $row = Get-SolarPosition 0 0 -Name "a$([char] 27)]0;b$([char] 7)c"
        $row.Name.Length | Should -Be 8
        $row | Out-String -Width 100 | Should -Match 'a \]0;b c'
    }
}

Describe 'Tab completion' {
    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-SolarPosition -Orbit Cl'; Expected = 'Climlab' }
        @{ Line = 'Get-SolarPosition -TimeZone berl'; Expected = 'Europe/Berlin' }
        @{ Line = 'Get-SolarPosition -Property App'; Expected = 'ApparentElevation' }
        @{ Line = 'Get-DailyInsolation -Property En'; Expected = 'Energy' }
    ) {
        [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null).CompletionMatches.CompletionText | Should -Be $Expected
    }
}
