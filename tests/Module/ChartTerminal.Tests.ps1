BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $escape = [string] [char] 27
    $year = Get-DailyInsolation 50, -50 -DayOfYear '1..365 by 2'
    $map = Get-DailyInsolation '-90..90 by 3' -DayOfYear '1..365 by 4' -AsGrid

    # Runs a script with $PSStyle set, on a UTF-8 terminal unless other environment variables are given.
    function Use-Terminal([string] $Rendering, [hashtable] $Environment, [scriptblock] $Script) {
        $settings = @{ NO_COLOR = $null; TERM = 'xterm-256color'; LC_ALL = 'C.UTF-8' }
        $Environment.Keys | ForEach-Object { $settings[$_] = $Environment[$_] }
        $before = @{}
        $style, $encoding = $PSStyle.OutputRendering, [Console]::OutputEncoding
        try {
            $settings.Keys | ForEach-Object { $before[$_] = [Environment]::GetEnvironmentVariable($_); Set-Item "env:$_" $settings[$_] }
            $PSStyle.OutputRendering, [Console]::OutputEncoding = $Rendering, [Text.UTF8Encoding]::new($false)
            & $Script
        }
        finally {
            $PSStyle.OutputRendering, [Console]::OutputEncoding = $style, $encoding
            $before.Keys | ForEach-Object { Set-Item "env:$_" $before[$_] }
        }
    }
}

# Windows PowerShell has no $PSStyle.
Describe 'Show-InsolationChart' -Skip:($PSEdition -ne 'Core') {
    It 'fits <Width> by <Height>' -ForEach @{ Width = 24; Height = 16 }, @{ Width = 80; Height = 24 }, @{ Width = 200; Height = 50 } {
        $named = Get-ClearSkyInsolation 40 -DayOfYear 172 -SolarTime '0..24' -Name ('long name ' * 40)
        foreach ($data in $year, $map, $named, (Get-Orbit -Kyear '-50..0')) {
            $lines = Use-Terminal Ansi @{} { $data | Show-InsolationChart -Width $Width -Height $Height }
            ($lines -replace "$escape\[[\d;]*m" | Measure-Object Length -Maximum).Maximum | Should -Be $Width
            $lines.Count | Should -BeIn (($Height - 2)..$Height)
        }
    }

    It 'draws a summer peak in the middle for the north, and at the ends for the south' {
        $lines = $year | Show-InsolationChart -Ascii -Width 80 -Height 24 | ForEach-Object { $_ }
        $lines[1] | Should -Be '* 50N  o 50S'
        $plot = $lines -match '^[ \d]+[|+]' | Select-Object -SkipLast 1
        $top = @($plot -match '\*')[0]
        ($top.IndexOf('*') + $top.LastIndexOf('*')) / 2 - $lines[-2].IndexOf('Jun') | Should -BeIn (2..12 | ForEach-Object { $_ / 2 })
        @($plot -cmatch 'o')[0] | Should -Match '[|+]o+ +o+$'
    }

    It 'leaves polar night blank in a map without colour' {
        $plot = ($map | Show-InsolationChart -Ascii -Width 80 -Height 24 | ForEach-Object { $_ }) -match '^[ \dNS]+[|+]'
        $plot[0] | Should -Match '^90N \+ {10,}\S+$'
        $plot[-2] | Should -Match '^90S \+\S+ {30,}\S+$'
    }

    It 'names the peak of a day' {
        $rows = Get-ClearSkyInsolation 40 -DayOfYear 172 -SolarTime '0..24'
        "$($rows | Show-InsolationChart -Ascii -Width 80)" | Should -BeLike "*Peak $($rows[12].Global.ToString('0.0', [cultureinfo]::InvariantCulture)) W/m2 at 12:00*"
    }

    It 'has colour <Has> for <Rendering> with NO_COLOR "<NoColor>"' -ForEach @(
        @{ Rendering = 'Ansi'; NoColor = ''; Has = $true }, @{ Rendering = 'Ansi'; NoColor = '1'; Has = $false }
        @{ Rendering = 'PlainText'; NoColor = ''; Has = $false }, @{ Rendering = 'Host'; NoColor = ''; Has = $false }
    ) {
        foreach ($data in $year, $map) {
            "$(Use-Terminal $Rendering @{ NO_COLOR = $NoColor } { $data | Show-InsolationChart | ForEach-Object { $_ } })".Contains($escape) | Should -Be $Has
        }
    }

    It 'uses braille where it can, and ASCII where it cannot' {
        $rows = Get-DailyInsolation 50 -DayOfYear '1..365' -Name "Z$([char] 0xFC)rich $([char] 0x6771)"
        "$(Use-Terminal PlainText @{} { $rows | Show-InsolationChart })" | Should -Match '[\u2801-\u28FF]'
        foreach ($limit in @{ TERM = 'dumb' }, @{ LC_ALL = 'C' }) {
            "$(Use-Terminal PlainText $limit { $rows | Show-InsolationChart; $map | Show-InsolationChart })" | Should -MatchExactly '^[ -~]+Zurich \?[ -~]+$'
        }
    }

    It 'strips control characters from names and titles' {
        $text = "a$escape[2J$([char] 7)`r`n$([char] 0x9B)$([char] 0x202E)b"
        $shown = "$(Use-Terminal PlainText @{} { Get-DailyInsolation 50 -DayOfYear 1, 2 -Name $text | Show-InsolationChart -Title $text })"
        $shown | Should -Not -Match '[\p{Cc}\u202E]'
        [regex]::Matches($shown, 'a \[2J +b').Count | Should -Be 2
    }

    It 'says so when the chart cannot fit' {
        (Invoke-Captured { Get-Orbit -Kyear '-50..0' | Show-InsolationChart -Height 8 }).ErrorIds | Should -Be 'ChartDoesNotFit'
    }
}
