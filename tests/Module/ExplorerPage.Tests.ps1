BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
    . "$PSScriptRoot/ExplorerServer.ps1"
    $explorer = Open-Explorer

    function Read-Page([string] $Id, [string] $Property = 'textContent') { Invoke-Page $browser "document.getElementById('$Id').$Property" }

    function Read-Chart([string] $Section) { Read-Page $Section 'querySelector("svg")?.textContent' }

    function Read-Problem([string] $Id) { Read-Page $Id 'closest(".control").querySelector(".problem")?.textContent' }

    function Read-Suggestion { Invoke-Page $browser '[...document.querySelectorAll("#places:not([hidden]) [role=option]")].map(option => option.innerText)' }

    # All that the page shows of its settings and its results.
    function Read-View { Invoke-Page $browser '[...document.querySelectorAll("input, select, dd, svg, [role=tab][aria-selected=true]")].map(part => part.value || part.textContent)' }
}
AfterAll { $explorer.Shell.Stop() }

Describe 'The explorer in <_>' -ForEach @('Chromium', 'Firefox' | Where-Object { $PSEdition -eq 'Core' -and ($env:CI -or $env:INSOLATION_ALL_RUNS -or (Find-Browser $_)) }) -AllowNullOrEmptyForEach {
    BeforeAll {
        $browser = Open-Browser $_ (Join-Path $TestDrive $_)
        Open-Page $browser $explorer.Address
    }
    AfterAll { if ($browser) { Close-Browser $browser } }

    It 'labels every control, and starts with Bonan' {
        Invoke-Page $browser '[...document.querySelectorAll("input, select")].filter(c => !c.labels.length && !c.ariaLabel).length' | Should -Be 0
        Read-Page model value | Should -Be 'Bonan'
        Read-Page month ariaValueText | Should -Be 'June'
    }

    # These check the server's numbers, which one browser shows as well as two.
    if ($_ -eq 'Chromium') {
        # Each case starts where the one before it ended.
        It 'shows the peak of the cmdlet after <Keys> on <Id>' -ForEach @(
            @{ Id = 'day'; Keys = 'End'; Day = 181; Latitude = 40; Pressure = 1013; Model = 'Bonan' }
            @{ Id = 'month'; Keys = 'Home', 'ArrowRight'; Day = 59; Latitude = 40; Pressure = 1013; Model = 'Bonan' }
            @{ Id = 'day'; Keys = 'ArrowRight', 'End', 'ArrowLeft'; Day = 58; Latitude = 40; Pressure = 1013; Model = 'Bonan' }
            @{ Id = 'latitude'; Keys = 'PageDown', 'ArrowLeft'; Day = 58; Latitude = 21.5; Pressure = 1013; Model = 'Bonan' }
            @{ Id = 'pressure'; Keys = 'Home', 'ArrowRight'; Day = 58; Latitude = 21.5; Pressure = 301; Model = 'Bonan' }
            @{ Id = 'model'; Keys = 'ArrowDown'; Day = 58; Latitude = 21.5; Pressure = 301; Model = 'Ineichen' }
            @{ Id = 'model'; Keys = 'End'; Day = 58; Latitude = 21.5; Pressure = 301; Model = 'Bird' }
        ) {
            Send-Key $browser $Id $Keys
            $row = Get-ClearSkyInsolation $Latitude -DayOfYear $Day -Pressure $Pressure -Model $Model -Orbit $(if ($Model -eq 'Bonan') { 'Bonan' } else { 'Earth' }) -Daily
            $peak = $row.Peak.ToString('0.0', [cultureinfo]::InvariantCulture)
            Read-Page peak | Should -Be $peak
            Read-Chart clear-day | Should -BeLike "*$Model model*Pressure $Pressure hPa*Peak $peak W*"
        }

        It 'redraws the map after <Keys> on <Id>' -ForEach @(
            @{ Id = 'kyear'; Keys = 'PageDown', 'ArrowRight'; Orbit = { Get-Orbit -Kyear -199 } }
            @{ Id = 'eccentricity'; Keys = 'Home', 'PageUp'; Orbit = { New-Orbit -Eccentricity 0.05 -Obliquity (Read-Page obliquity-number value) -PerihelionLongitude (Read-Page perihelion-number value) } }
            @{ Id = 'obliquity'; Keys = 'End'; Orbit = { New-Orbit -Eccentricity 0.05 -Obliquity 90 -PerihelionLongitude (Read-Page perihelion-number value) } }
            @{ Id = 'perihelion'; Keys = 'Home', 'PageUp'; Orbit = { New-Orbit -Eccentricity 0.05 -Obliquity 90 -PerihelionLongitude 36 } }
        ) {
            $before = Read-Page year 'querySelector("polygon").outerHTML'
            Send-Key $browser $Id $Keys
            $expected = & $Orbit
            Read-Page year 'querySelector("polygon").outerHTML' | Should -Not -Be $before
            Read-Page summer | Should -Be (Get-DailyInsolation 65 -SolarLongitude 90 -Orbit $expected).Insolation.ToString('0.0', [cultureinfo]::InvariantCulture)
            Measure-Gap (Read-Page obliquity value) $expected.Obliquity | Should -BeLessOrEqual 0.05
        }

        It 'redraws the ice ages after <Keys>' -ForEach @(
            @{ Keys = 'Home', 'ArrowRight'; Kyear = -999; Shown = '999,000' }, @{ Keys = 'End', 'PageDown'; Kyear = -100; Shown = '100,000' }
        ) {
            Send-Key $browser age $Keys
            $then, $now = Get-Orbit -Kyear $Kyear, 0 | Get-DailyInsolation 65 -SolarLongitude 90
            (Read-Page anomaly) -replace [char] 0x2212, '-' | Should -Be ($then.Insolation - $now.Insolation).ToString('+0.0;-0.0', [cultureinfo]::InvariantCulture)
            Read-Page age ariaValueText | Should -Be "$Shown years ago"
            Read-Page ice-ages 'querySelector("[data-draws=timeline]").textContent' | Should -BeLike "*$(-$Kyear) kyr*"
        }
    }

    It 'suggests towns while a name is typed, each with its region and country, and draws nothing yet' {
        Open-Page $browser "$($explorer.Address)#month=2&day=27&model=Bird"
        Send-Text $browser place Portland
        $null = Wait-Result { (Read-Suggestion) -contains 'Portland, Maine, United States' }
        Read-Suggestion | Should -Contain 'Portland, Oregon, United States'
        Read-Page clock | Should -BeNullOrEmpty
    }

    It 'suggests a name with accents for <Typed>, and takes it by <By>' -ForEach @(
        @{ Typed = 'sao pau'; Name = "S$([char] 0xE3)o Paulo"; Zone = 'America/Sao_Paulo'; By = 'keyboard' }
        @{ Typed = "Z$([char] 0xFC)ri"; Name = "Z$([char] 0xFC)rich"; Zone = 'Europe/Zurich'; By = 'mouse' }
    ) {
        Send-Text $browser place $Typed
        $null = Wait-Result { (Read-Page places ariaBusy) -ne 'true' -and @(Read-Suggestion)[0] -like "$Name, *" }
        if ($By -eq 'mouse') { Send-Click $browser '[role=option]' } else { Send-Key $browser place ArrowDown, Enter }
        Read-Page place value | Should -BeLike "$Name, *"
        Read-Page place-note | Should -BeLike "*$Zone"
        Read-Suggestion | Should -BeNullOrEmpty
    }

    # Madrid lies 18.7 degrees west of its zone's meridian, and on 27 February the Sun is 13 minutes slow: noon is at 13:28.
    It 'draws a place by its own clock, at the pressure of its altitude' {
        Send-Text $browser place 'Madrid, Spain' -Enter
        Read-Chart clear-day | Should -BeLike '*Madrid*27 February*Time of day (Europe/Madrid)*at 13:[23][50]*'
        Read-Page place-note | Should -BeLike 'Madrid, Spain*Europe/Madrid'
        Read-Page latitude value | Should -Be 40.5
        [int] (Read-Page pressure value) | Should -BeIn (925..945)
    }

    It 'shows what time it is there' {
        Send-Text $browser place Kathmandu -Enter
        $before = [datetime]::UtcNow.AddSeconds(-30)
        $shown = Read-Page clock
        $shown | Should -BeIn ($before, [datetime]::UtcNow | ForEach-Object { $_.AddHours(5.75).ToString('HH\:mm') + ' there now' })
    }

    It 'shows what is no place as text, with the reason, and clears the last results' {
        Send-Text $browser place '<img src=x id=injected>' -Enter
        Read-Problem place | Should -BeLike '*<img src=x id=injected>*'
        Invoke-Page $browser 'document.querySelectorAll("img").length' | Should -Be 0
        (Read-Page clock), (Read-Chart clear-day), (Read-Page day-command) | Where-Object { $_ } | Should -BeNullOrEmpty
        Read-Page peak | Should -Not -Match '\d'
    }

    It 'leaves the place when the latitude is moved' {
        Send-Key $browser latitude End
        Read-Page place value | Should -BeNullOrEmpty
        Read-Chart clear-day | Should -BeLike '*90?N*Solar time*'
    }

    It 'switches tabs by keyboard' {
        Read-Page day-command hidden | Should -BeTrue
        Send-Key $browser day-model-tab ArrowRight
        Read-Page day-command innerText | Should -BeLike '*Get-ClearSkyInsolation -Latitude*'
        Read-Page day-model hidden | Should -BeTrue
    }

    It 'has the same view after a reload, in a new tab and after Back' {
        Send-Text $browser place Oslo -Enter
        $null = Wait-Result { (Invoke-Page $browser 'location.hash') -like '*Oslo*' }
        $view, $address = (Read-View), (Invoke-Page $browser 'location.href')
        Open-Page $browser $address
        Read-View | Should -Be $view

        Send-Key $browser month End
        Read-Chart clear-day | Should -BeLike '*December*'
        $null = Invoke-Page $browser 'new Promise(done => { addEventListener("popstate", () => done()); history.back(); })'
        Wait-Page $browser
        Read-View | Should -Be $view
    }

    It 'sets a time by its number, and says beside the box when a number is wrong' {
        Invoke-Page $browser '[...document.querySelectorAll("[type=range]")].every(slider => slider.nextElementSibling.type === "number")' | Should -BeTrue
        Send-Text $browser kyear-number '-127' -Enter
        Read-Page summer | Should -Be (Get-DailyInsolation 65 -SolarLongitude 90 -Orbit (Get-Orbit -Kyear -127)).Insolation.ToString('0.0', [cultureinfo]::InvariantCulture)
        Send-Text $browser age-number '115' -Enter
        Read-Page age value | Should -Be -115
        Send-Text $browser obliquity-number '95' -Enter
        Read-Problem obliquity | Should -Be 'Give a number from 0 to 90.'
    }

    It 'keeps the perihelion at 360' {
        Send-Key $browser perihelion End
        (Read-Page perihelion value), (Read-Page perihelion-number value) | Should -Be 360, 360
    }

    It 'marks a part as busy until its answer comes' {
        $null = Invoke-Page $browser '(fetchNow => { window.fetch = address => new Promise(go => { window.release = () => { window.fetch = fetchNow; go(fetch(address)); }; }); })(window.fetch)'
        $null = Invoke-Page $browser 'document.getElementById("today").click()'
        Wait-Result { Read-Page year 'querySelector(".busy").innerText' } | Should -BeLike 'Working*'
        $null = Invoke-Page $browser 'release()'
        Wait-Page $browser
        Read-Page year 'querySelector(".busy").innerText' | Should -BeNullOrEmpty
    }

    It 'shows the command of the curve through the ice ages' {
        Send-Click $browser '[data-draws=timeline] [data-action=command]'
        Read-Page ice-command innerText | Should -BeLike "*Get-Orbit -Kyear '-1000..0' | Get-DailyInsolation -Latitude 65*"
    }

    It 'saves a chart as SVG and as PNG' {
        'svg', 'png' | ForEach-Object { Send-Click $browser "[data-file=summers] [data-action=$_]" }
        $svg, $png = 'svg', 'png' | ForEach-Object { Wait-Result { Get-Item "$($browser.Downloads)/summers.$_" -ErrorAction Ignore | Where-Object Length } }
        $chart = ([xml] [IO.File]::ReadAllText($svg)).svg
        $chart.title | Should -BeLike '65*June solstice*'

        # A PNG's width follows its signature and the name of its header. A blank one of this size would pack into a few kilobytes.
        $bytes = [IO.File]::ReadAllBytes($png)
        [Text.Encoding]::ASCII.GetString($bytes[1..3]) | Should -Be 'PNG'
        256 * $bytes[18] + $bytes[19] | Should -Be (2 * $chart.width)
        $bytes.Count | Should -BeGreaterThan 50kb
    }

    # Berlin's noon is at 11:11 UTC on that day, and its clocks have gone to UTC+2 in the night.
    It 'has the peak by the new time on a day when the clocks change' {
        Open-Page $browser "$($explorer.Address)#place=Berlin&year=2026&month=3&day=29"
        Read-Chart clear-day | Should -BeLike '*Peak * at 13:10*'
    }

    It 'says so in polar night' {
        Read-Page clear-day 'querySelector(".remark").innerText' | Should -BeNullOrEmpty
        Send-Text $browser latitude-number '-88' -Enter
        Read-Page clear-day 'querySelector(".remark").innerText' | Should -BeLike 'Polar night: the Sun does not rise*'
    }

    It 'lays the charts out for a narrow screen, and shows an error beside its field' {
        Open-Page $browser $explorer.Address -Width 390
        Invoke-Page $browser 'document.documentElement.scrollWidth' | Should -BeLessOrEqual 390
        $sizes = Invoke-Page $browser '[...document.querySelectorAll("svg text")].map(text => text.getAttribute("font-size") * text.ownerSVGElement.getScreenCTM().a)'
        ($sizes | Measure-Object -Minimum).Minimum | Should -BeGreaterThan 10.5

        Send-Text $browser place Berlinn -Enter
        $field, $problem = Invoke-Page $browser '["#place", "#place-problem"].map(part => document.querySelector(part).getBoundingClientRect())'
        $problem.top - $field.bottom | Should -BeLessThan 20
        $problem.bottom | Should -BeLessThan 844
        $problem.right | Should -BeLessThan 390
    }

    It 'has asked no other server for anything' {
        Invoke-Page $browser '[...new Set(performance.getEntriesByType("resource").map(entry => new URL(entry.name).host))]' | Should -Be "127.0.0.1:$($explorer.Port)"
    }
}
