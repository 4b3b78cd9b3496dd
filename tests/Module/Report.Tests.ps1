BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    Copy-Item "$Root/docs/examples/*.csv" $TestDrive
    Push-Location $TestDrive

    function Read-Page([string] $Path) { Get-Content -LiteralPath $Path -Raw -Encoding UTF8 }

    function Get-Section([string] $Page, [string] $Id) { [regex]::Match($Page, "(?s)<section id=`"$Id`">.*?</section>").Value }

    function Get-Text([string] $Markup) { [Net.WebUtility]::HtmlDecode(($Markup -replace '<[^>]+>' -replace '\s+', ' ')).Trim() }

    # The numbers in some elements, with their digits as the page rounds them.
    function Get-Figure([string] $Markup, [string] $Element) {
        [regex]::Matches($Markup, "(?s)<$Element>(.*?)</$Element>") | ForEach-Object { (Get-Text $_.Groups[1].Value) -replace '^([\d,.]+).*', '$1' -replace ',' }
    }

    function Get-Row([string] $Markup, [string] $Name) { Get-Figure ([regex]::Match($Markup, "(?s)<bdi>$Name</bdi></th>\s*<td>.*?</tr>").Value) td }

    function Assert-Rounded([string[]] $Shown, [double[]] $Exact) {
        $Shown.Count | Should -Be $Exact.Count
        for ($i = 0; $i -lt $Shown.Count; $i++) {
            $step = if ($Shown[$i] -match '\.|^0$') { 0.1 } else { 1 }
            [Math]::Abs([double] $Shown[$i] - $Exact[$i]) | Should -BeLessOrEqual (0.5001 * $step) -Because "$($Shown[$i]) should be $($Exact[$i]), rounded"
        }
    }
}
AfterAll { Pop-Location }

Describe 'A report of fetched weather' -Skip:($PSVersionTable.PSEdition -ne 'Core') {
    BeforeAll {
        . "$PSScriptRoot/StandIn.ps1"
        $script:Service = Open-StandIn "$TestDrive/cache"
        $script:Weather = Get-SolarWeather Freiburg -Uri $Service.Address -AsSeries
        $Weather.GetRows() | Export-SolarReport roof.html -Surface (Import-Csv roofs.csv) -Obstacle neighbours.csv
        $script:Page = Read-Page roof.html
    }
    AfterAll { Close-StandIn $Service }

    It 'has the figures of the cmdlets for <Name>' -ForEach @(
        @{ Name = 'South roof'; Card = 0; Area = 36; Roof = @{ Tilt = 35; SurfaceAzimuth = 'SSW'; Size = 8, 4.5; ObserverHeight = 7 } }
        @{ Name = 'Balcony rail'; Card = 2; Area = 3.74; Roof = @{ Tilt = 90; SurfaceAzimuth = 'SSW'; Size = 3.4, 1.1; ObserverHeight = 4 } }
    ) {
        $light = $Weather | Get-SurfaceInsolation @Roof -Obstacle neighbours.csv
        $year, $months = ($light | Measure-Insolation), ($light | Measure-Insolation -By Month)
        $ofBest = $year.TiltedUnshadedEnergy / ($Weather | Get-OptimalTilt).TiltedEnergy
        $year.ShadeLoss | Should -BeGreaterThan 0.01
        Assert-Rounded (Get-Figure ($Page -split '<article')[$Card + 1] dd)[0..3] $year.TiltedEnergy, (100 * $year.ShadeLoss), (100 * $ofBest), ($Area * $year.TiltedEnergy)
        Assert-Rounded (Get-Row (Get-Section $Page months) $Name) ($months.TiltedEnergy + $year.TiltedEnergy)
        Assert-Rounded (Get-Row (Get-Section $Page sunlit) $Name)[0, 6, 12] ($months[0].SunlitHours / 31), ($months[6].SunlitHours / 31), $year.SunlitHours

        $felled = $Weather | Get-SurfaceInsolation @Roof -Obstacle (Import-SolarObstacle neighbours.csv | Where-Object Name -NE 'Walnut tree') | Measure-Insolation
        $gain = $felled.TiltedEnergy - $year.TiltedEnergy
        Assert-Rounded (Get-Row ((Get-Section $Page shade) -split 'class="losses"')[$Card + 1] 'Walnut tree') $gain, (100 * $gain / $year.TiltedUnshadedEnergy)
    }

    It 'ends with its source, and with commands that give its figures' {
        Get-Text (Get-Section $Page basis) | Should -BeLike '*typical year*PVGIS*years 2007 to 2022*European Union*failed no check*'
        $Page | Should -Not -Match '127\.0\.0\.1|Clouds are left out|class="notice"'
        $commands = [Net.WebUtility]::HtmlDecode(([regex]::Match($Page, '(?s)<pre>(.*)</pre>').Groups[1].Value -replace '</?span>'))
        $result = Invoke-Captured ([scriptblock]::Create($commands.Replace('Get-SolarWeather', "Get-SolarWeather -Uri $($Service.Address) -AsSeries")))
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        Assert-Rounded ('South roof', 'Garage roof', 'Balcony rail' | ForEach-Object { (Get-Row (Get-Section $Page months) $_)[0..11] }) $result.Rows[1..36].TiltedEnergy
    }

    It 'is the same from a series as from its rows, in any culture' {
        Use-Culture de-DE { $Weather | Export-SolarReport series.html -Surface (Import-Csv roofs.csv) -Obstacle neighbours.csv }
        Read-Page series.html | Should -BeExactly $Page
    }

    It 'reads rows that were changed as they now are' {
        $rows = Get-SolarWeather Freiburg -Date 2020-06-01 -End 2020-06-03 -Uri $Service.Address
        $rows[12].GHI, $rows[36].GHI, $rows[60].GHI = 400.0, '410', $null
        $rows | Export-SolarReport changed.html -Tilt 30 -Size 100, 10
        $total = $rows | Get-SurfaceInsolation -Tilt 30 | Measure-Insolation
        Assert-Rounded (Get-Figure (Read-Page changed.html) dd)[3] (1000 * $total.TiltedEnergy)
    }

    It 'says at the top where the weather is not a whole year, or has its hills twice' {
        $summer = Get-SolarWeather Freiburg -Date 2020-06-01 -End 2020-08-31 -Uri $Service.Address -AsSeries
        (Invoke-Captured { $summer | Export-SolarReport summer.html -Tilt 30 -Horizon 10 }).Warnings | Should -BeLike '*-NoHorizon*'
        Get-Text ((Read-Page summer.html) -split '<section')[0] | Should -BeLike '*1 June 2020 to 31 August 2020*not a whole year*25%*counted twice*'
    }
}

Describe 'A report of a clear sky' -Tag Build, System {
    It 'says first that clouds are left out, and is the sample of the manual' {
        Export-SolarReport clear.html Freiburg -Surface (Import-Csv roofs.csv) -Obstacle neighbours.csv -Horizon '4 9 14 11 5 2 1 2'
        $page, $sample = (Read-Page clear.html), (Read-Page "$Root/docs/examples/report.html")
        ($page -split '<section')[0] | Should -BeLike '*Clouds are left out*'

        # The sample is to be written again when the words change or a year moves by 2 kWh/m2, and not for each last digit.
        'answer', 'months', 'sunlit', 'basis' | ForEach-Object {
            (Get-Text (Get-Section $page $_)) -replace '[\d.,]' | Should -BeExactly ((Get-Text (Get-Section $sample $_)) -replace '[\d.,]')
        }
        Measure-Gap (Get-Figure $page dd)[0, 4, 8] (Get-Figure $sample dd)[0, 4, 8] | Should -BeLessThan 2

        $sky = Get-ClearSkyInsolation Freiburg -Date 2026-01-01 -End 2026-12-31 -Interval 1h -Stamp Start | Get-SurfaceInsolation -Tilt 0 | Measure-Insolation
        Assert-Rounded (Get-Row (Get-Section $page months) 'Open, level ground')[12] $sky.TiltedEnergy
    }
}

Describe 'Export-SolarReport' {
    It 'leaves the old file where <Fault>' -ForEach @(
        @{ Fault = 'no surface is given'; Script = { Export-SolarReport old.html 48 8 }; Words = '*Give -Tilt*' }
        @{ Fault = 'a surface is a file''s name'; Script = { Export-SolarReport old.html 48 8 -Surface roofs.csv }; Words = '*(Import-Csv roofs.csv)*' }
        @{ Fault = 'a surface has no tilt'; Script = { Export-SolarReport old.html 48 8 -Surface @{ Tilt = 5 }, @{ Name = 'Shed' } }; Words = 'Surface 2: *no Tilt*' }
        @{ Fault = 'there are two sites'; Script = { Export-SolarReport old.html -Place Oslo, Rome -Tilt 5 }; Words = '*one site*' }
        @{ Fault = 'nothing comes'; Script = { @() | Export-SolarReport old.html 48 8 -Tilt 5 }; Words = 'No weather came*' }
        @{ Fault = 'the weather is daily'; Script = { Import-SolarWeather "$Fixtures/weather/power-daily.json" | Export-SolarReport old.html -Tilt 5 -WarningAction Ignore }; Words = '*by the hour*' }
        @{ Fault = 'it may not be replaced'; Script = { Export-SolarReport old.html 48 8 -Tilt 5 -NoClobber }; Words = '*already exists*' }
    ) {
        Set-Content old.html 'old'
        $Script | Should -Throw $Words
        Get-Content old.html | Should -Be 'old'
    }

    It 'keeps -Column for the weather, and warns of a bearing that it may have missed' {
        $rows = 10..12 | ForEach-Object { [pscustomobject] @{ Time = "2026-06-21 ${_}:00Z"; Pyranometer = 500 } }
        $roof = [pscustomobject] @{ Name = 'Shed'; Tilt = 30; Outlook = 'SW' }
        $result = Invoke-Captured { $rows | Export-SolarReport log.html 48 8 -Column @{ GHI = 'Pyranometer' } -Surface $roof -PassThru }
        $result.Rows.Name | Should -Be 'log.html'
        $result.Warnings | Should -BeLike '*faces the equator*Outlook*'
    }

    It 'writes nothing under -WhatIf' {
        Export-SolarReport whatif.html 48 8 -Tilt 5 -WhatIf
        Test-Path whatif.html | Should -BeFalse
    }
}

Describe 'A report in a browser' -Skip:($PSVersionTable.PSEdition -ne 'Core' -or -not (Find-Browser Chromium)) {
    BeforeAll {
        . "$PSScriptRoot/Browser.ps1"
        $script:Odd = '<img src=x onerror=alert(1)></bdi>&amp; "it''s" {0}'
        $twelve = 1..12 | ForEach-Object { @{ Name = "Roof $_"; Tilt = 7.5 * $_; SurfaceAzimuth = 30 * $_; Size = 40, 25; ObserverHeight = 13 } }
        $twelve[0].Name, $twelve[1].Name = $Odd, ('Unbroken' * 12)
        Export-SolarReport tropics.html Singapore -Surface $twelve -Title $Odd -Obstacle @{ Kind = 'Tree'; Name = $Odd; Bearing = 90; Distance = 40; Width = 20; Height = 40 }
        Export-SolarReport polar.html 78.2 15.6 -Tilt 60
        $script:Browser = Open-Browser Chromium "$TestDrive/browser"

        function Show-Report([string] $Name, [int] $Width) {
            Resize-Page $Browser $Width
            $null = Send-Browser $Browser 'Page.navigate' @{ url = ([uri] "file://$(Convert-Path $Name)").AbsoluteUri }
            $null = Wait-Result { Invoke-Page $Browser "location.href.endsWith('$Name') && document.readyState === 'complete'" }
        }
    }
    AfterAll { if ($Browser) { Close-Browser $Browser } }

    It 'fits <Name> into <Width> pixels, with no figure over another' -ForEach @(
        @{ Name = 'tropics.html'; Width = 390 }, @{ Name = 'polar.html'; Width = 390 }, @{ Name = 'tropics.html'; Width = 700 }, @{ Name = 'polar.html'; Width = 1280 }
    ) {
        Show-Report $Name $Width
        Invoke-Page $Browser "[...document.querySelectorAll('html, td, th, dd, .columns span')].filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.outerHTML.slice(0, 80))" |
            Should -BeNullOrEmpty
        Invoke-Page $Browser 'document.body.innerText' | Should -Not -Match 'NaN|Infinity|\s-0'
    }

    It 'keeps users'' text as text, loads nothing, and prints' {
        Show-Report tropics.html 1280
        Invoke-Page $Browser "[document.title, ...['h1', '.surface h3'].map(name => document.querySelector(name).textContent)]" | Should -BeExactly $Odd, $Odd, $Odd
        Invoke-Page $Browser "[document.querySelectorAll('img, script, link, [src]').length, performance.getEntriesByType('resource').length, document.querySelectorAll('svg').length]" |
            Should -Be 0, 0, 1
        $pdf = [Text.Encoding]::ASCII.GetString([Convert]::FromBase64String((Send-Browser $Browser 'Page.printToPDF' @{}).data))
        [regex]::Matches($pdf, '/Type /Page\b').Count | Should -BeIn (4..9)
    }
}
