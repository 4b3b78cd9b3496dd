BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"

    # Stopping the shell is what Ctrl+C does.
    function Open-Explorer([int] $Port) {
        $shell = [powershell]::Create().AddScript("Import-Module `$args[0]; Start-InsolationExplorer -NoBrowser -Port $Port").AddArgument($Manifest)
        $output = [Management.Automation.PSDataCollection[psobject]]::new()
        $run = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]] $null, $output)
        $null = Wait-Result { $output.Count -gt 0 -or $run.IsCompleted }
        if ($run.IsCompleted) { throw "The explorer ended: $($shell.Streams.Error)" }
        [pscustomobject] @{ Shell = $shell; Address = "$($output[0])"; Port = ([uri] "$($output[0])").Port }
    }

    function Send-Request([string] $Target, [string] $HostLine = "Host: 127.0.0.1:$($explorer.Port)", [string] $Method = 'GET', [int] $Port = $explorer.Port) {
        $client = [Net.Sockets.TcpClient]::new('127.0.0.1', $Port)
        try {
            $client.ReceiveTimeout = 120000
            $request = [Text.Encoding]::ASCII.GetBytes("$Method $Target HTTP/1.1`r`n$HostLine`r`n`r`n")
            $client.GetStream().Write($request, 0, $request.Length)
            $head, $body = [IO.StreamReader]::new($client.GetStream()).ReadToEnd() -split "`r`n`r`n", 2
            [pscustomobject] @{ Status = [int] $head.Split(' ')[1]; Head = $head; Body = $body }
        }
        finally { $client.Dispose() }
    }

    $explorer = Open-Explorer
}
AfterAll { $explorer.Shell.Stop() }

Describe "The explorer's server" {
    It 'listens on 127.0.0.1 alone' {
        $explorer.Address | Should -Be "http://127.0.0.1:$($explorer.Port)/"
        $listeners = [Net.NetworkInformation.IPGlobalProperties]::GetIPGlobalProperties().GetActiveTcpListeners() | Where-Object Port -EQ $explorer.Port
        "$($listeners.Address)" | Should -Be '127.0.0.1'
    }

    It 'serves a page that may load nothing from elsewhere' {
        $page = Send-Request / "host: LOCALHOST:$($explorer.Port)"
        $page.Head | Should -BeLike "HTTP/1.1 200*text/html*Content-Security-Policy: default-src 'none'*"
        $page.Body, (Send-Request /explorer.js).Body, (Send-Request /explorer.css).Body | Should -Not -Match 'https?:'
        (Send-Request / -Method HEAD).Body | Should -BeNullOrEmpty
    }

    It 'refuses "<_>"' -ForEach 'Host: other.invalid', 'Host: 127.0.0.1:1', 'Accept: */*' {
        (Send-Request / $_).Status | Should -Be 403
    }

    It 'has no file <_>' -ForEach '/Insolation.psd1', '/../Insolation.psd1', '/explorer.html', '/%2e%2e/README.md' {
        (Send-Request $_).Status | Should -Be 404
    }

    It 'refuses other methods and an endless request, and goes on' {
        (Send-Request / -Method POST).Status | Should -Be 405
        (Send-Request ('/' + 'a' * 100000)).Status | Should -Be 400
        $silent = [Net.Sockets.TcpClient]::new('127.0.0.1', $explorer.Port)
        try { (Send-Request /).Status | Should -Be 200 } finally { $silent.Dispose() }
    }

    It 'answers <Target> with a 400 that says "<Says>"' -ForEach @(
        @{ Target = '/day?month=2&day=31&latitude=0&pressure=1000&model=Bonan'; Says = 'Day 31 is outside 1 to 28' }
        @{ Target = '/day?month=2.5&day=1&latitude=0&pressure=1000&model=Bonan'; Says = 'not a whole number' }
        @{ Target = '/day?month=2&day=1&latitude=NaN&pressure=1000&model=Bonan'; Says = 'is not a number' }
        @{ Target = '/day?month=2&day=1&latitude=91&pressure=1000&model=Bonan'; Says = 'Latitude 91 is outside' }
        @{ Target = '/day?month=2&day=1&latitude=0&pressure=1000&model=%3Cb%3E'; Says = 'Bonan, Ineichen, Bird' }
        @{ Target = '/day?month=2&day=1&latitude=0&model=Bonan'; Says = 'Pressure is missing' }
        @{ Target = '/day?month=2&month=3'; Says = 'more than once' }
        @{ Target = '/year?colour=red'; Says = 'not a parameter' }
        @{ Target = '/year?kyear=0&obliquity=20'; Says = 'Give it alone' }
        @{ Target = '/year?kyear=5000'; Says = '-1000 to 1000' }
        @{ Target = '/ice-ages?kyear=1'; Says = '-1000 to 0' }
        @{ Target = '/day?month=2&day=1&place=Berlinn&model=Bird'; Says = 'Berlin' }
        @{ Target = '/day?month=2&day=1&place=Berlin&latitude=3&model=Bird'; Says = 'Give one of them' }
    ) {
        $reply = Send-Request $Target
        $reply.Head | Should -BeLike 'HTTP/1.1 400*text/plain*nosniff*'
        $reply.Body | Should -BeLike "*$Says*"
    }

    It 'shows commands that give the same numbers' {
        Push-Location $TestDrive
        try {
            $day = (Send-Request '/day?month=11&day=5&latitude=-33.5&pressure=900&model=bird').Body | ConvertFrom-Json
            $row = & ([scriptblock]::Create($day.command))
            $row.DayOfYear | Should -Be 309
            Measure-Gap $row.Peak, $row.Energy $day.peak, $day.energy | Should -BeLessThan 1e-9
            foreach ($query in 'kyear=-115', 'eccentricity=0.5&obliquity=90&perihelion=360') {
                $year = (Send-Request "/year?$query").Body | ConvertFrom-Json
                $summer, $greatest = & ([scriptblock]::Create($year.command))
                Measure-Gap $summer.Insolation, $greatest $year.summer, $year.peak | Should -BeLessThan 1e-9
            }
        }
        finally { Pop-Location }
    }

    It 'shows commands that give the same numbers for <_>' -ForEach 'Tokyo', 'La Paz, Bolivia', "N'Djamena", '-33.87, 151.21' {
        Push-Location $TestDrive
        try {
            $day = (Send-Request "/day?month=3&day=29&model=Ineichen&place=$([uri]::EscapeDataString($_))").Body | ConvertFrom-Json
            $row = & ([scriptblock]::Create($day.command))
            $row.TimeZone | Should -Be $day.zone
            Measure-Gap $row.Peak, $row.Energy, $row.Latitude $day.peak, $day.energy, $day.latitude | Should -BeLessThan 1e-9
        }
        finally { Pop-Location }
    }

    It 'gives the anomaly of an ice age on a scale that stands still' {
        foreach ($kyear in -127, -115, 0) {
            $answer = (Send-Request "/ice-ages?kyear=$kyear").Body | ConvertFrom-Json
            $then, $now = Get-Orbit -Kyear $kyear, 0 | Get-DailyInsolation 65 -SolarLongitude 90
            Measure-Gap $answer.summer ($then.Insolation - $now.Insolation) | Should -BeLessThan 1e-9
            $texts = ([xml] $answer.svg).GetElementsByTagName('text').InnerText
            '100', "$([char] 0x2212)100" | Should -BeIn $texts
            $texts | Should -Not -Contain 'Polar night'
        }
    }

    It 'shows commands that give the same anomaly' {
        Push-Location $TestDrive
        try {
            $answer = (Send-Request '/ice-ages?kyear=-21').Body | ConvertFrom-Json
            Measure-Gap (& ([scriptblock]::Create($answer.command))).Anomaly $answer.summer | Should -BeLessThan 1e-9
            'anomaly.svg' | Should -Exist
        }
        finally { Pop-Location }
    }

    It 'reports a port that is in use, or is none' {
        $result = Invoke-Captured { Start-InsolationExplorer -NoBrowser -Port $explorer.Port }
        $result.ErrorIds | Should -Be 'PortUnavailable'
        "$($result.Errors[0])" | Should -BeLike "Port $($explorer.Port) is in use*"
        (Invoke-Captured { Start-InsolationExplorer -NoBrowser -Port 70000 }).ErrorIds | Should -Be 'ValueOutOfRange'
    }

    It 'frees its port when it is stopped' {
        $port = 0
        foreach ($round in 1, 2) {
            $other = Open-Explorer $port
            $port = $other.Port
            try { (Send-Request / "Host: 127.0.0.1:$port" -Port $port).Status | Should -Be 200 } finally { $other.Shell.Stop() }
        }
        [Net.NetworkInformation.IPGlobalProperties]::GetIPGlobalProperties().GetActiveTcpListeners().Port | Should -Not -Contain $port
    }
}

Describe 'The explorer in a browser' -Tag Once -Skip:(-not (Find-Browser) -or $PSEdition -ne 'Core') {
    BeforeAll {
        $browser = Open-Browser $explorer.Address (Join-Path $TestDrive 'profile')
        Wait-Page $browser

        function Read-Page([string] $Id, [string] $Property = 'textContent') { Invoke-Page $browser "document.getElementById('$Id').$Property" }
    }
    AfterAll { if ($browser) { Close-Browser $browser } }

    It 'labels every control, and starts with Bonan' {
        Invoke-Page $browser '[...document.querySelectorAll("input, select")].map(c => c.labels[0].textContent)' |
            Should -Be 'Place', 'Month', 'Day', 'Latitude', 'Pressure', 'Model', 'Time', 'Eccentricity', 'Obliquity', 'Perihelion', 'Years ago'
        Read-Page model value | Should -Be 'Bonan'
        Read-Page month ariaValueText | Should -Be 'June'
    }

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
        Read-Page clear-day 'querySelector("svg").textContent' | Should -BeLike "*$Model model*Pressure $Pressure hPa*Peak $peak W*"
    }

    It 'redraws the map after <Keys> on <Id>' -ForEach @(
        @{ Id = 'kyear'; Keys = 'PageDown', 'ArrowRight'; Orbit = { Get-Orbit -Kyear -199 } }
        @{ Id = 'eccentricity'; Keys = 'Home', 'PageUp'; Orbit = { New-Orbit -Eccentricity 0.05 -Obliquity (Read-Page obliquity value) -PerihelionLongitude (Read-Page perihelion value) } }
        @{ Id = 'obliquity'; Keys = 'End'; Orbit = { New-Orbit -Eccentricity 0.05 -Obliquity 90 -PerihelionLongitude (Read-Page perihelion value) } }
        @{ Id = 'perihelion'; Keys = 'Home', 'PageUp'; Orbit = { New-Orbit -Eccentricity 0.05 -Obliquity 90 -PerihelionLongitude 36 } }
    ) {
        $before = Read-Page year 'querySelector("polygon").outerHTML'
        Send-Key $browser $Id $Keys
        $expected = & $Orbit
        Read-Page year 'querySelector("polygon").outerHTML' | Should -Not -Be $before
        Read-Page summer | Should -Be (Get-DailyInsolation 65 -SolarLongitude 90 -Orbit $expected).Insolation.ToString('0.0', [cultureinfo]::InvariantCulture)
        Measure-Gap (Read-Page obliquity value) $expected.Obliquity | Should -BeLessOrEqual 0.05
    }

    It 'suggests towns while a name is typed, and draws nothing yet' {
        Send-Text $browser place Toky
        Wait-Result { Read-Page places 'options[0]?.value' } | Should -BeLike 'Tokyo*'
        Read-Page clear-day 'querySelector(".problem").textContent' | Should -BeNullOrEmpty
        Read-Page clock | Should -BeNullOrEmpty
    }

    # Madrid lies 18.7 degrees west of its zone's meridian, and on 27 February the Sun is 13 minutes slow: noon is at 13:28.
    It 'draws a place by its own clock, at the pressure of its altitude' {
        Send-Text $browser place 'Madrid, Spain'
        Send-Enter $browser
        Read-Page clear-day 'querySelector("svg").textContent' | Should -BeLike '*Madrid*27 February*Time of day (Europe/Madrid)*at 13:[23][50]*'
        Read-Page place-note | Should -BeLike 'Madrid, Spain*Europe/Madrid'
        Read-Page latitude value | Should -Be 40.5
        [int] (Read-Page pressure value) | Should -BeIn (925..945)
    }

    It 'shows what time it is there' {
        Send-Text $browser place Kathmandu
        Send-Enter $browser
        $before = [datetime]::UtcNow.AddSeconds(-30)
        $shown = Read-Page clock
        $shown | Should -BeIn ($before, [datetime]::UtcNow | ForEach-Object { $_.AddHours(5.75).ToString('HH\:mm') + ' there now' })
    }

    It 'shows what is no place as text, with the reason' {
        Send-Text $browser place '<img src=x id=injected>'
        Send-Enter $browser
        Read-Page clear-day 'querySelector(".problem").textContent' | Should -BeLike '*<img src=x id=injected>*'
        Invoke-Page $browser 'document.querySelectorAll("img").length' | Should -Be 0
        Read-Page clock | Should -BeNullOrEmpty
    }

    It 'leaves the place when the latitude is moved' {
        Send-Key $browser latitude End
        Read-Page place value | Should -BeNullOrEmpty
        Read-Page clear-day 'querySelector("svg").textContent' | Should -BeLike '*90?N*Solar time*'
    }

    It 'redraws the ice ages after <Keys>' -ForEach @(
        @{ Keys = 'Home', 'ArrowRight'; Kyear = -999; Shown = '999,000' }, @{ Keys = 'End', 'PageDown'; Kyear = -100; Shown = '100,000' }
    ) {
        Send-Key $browser age $Keys
        $then, $now = Get-Orbit -Kyear $Kyear, 0 | Get-DailyInsolation 65 -SolarLongitude 90
        (Read-Page anomaly) -replace [char] 0x2212, '-' | Should -Be ($then.Insolation - $now.Insolation).ToString('+0.0;-0.0', [cultureinfo]::InvariantCulture)
        Read-Page age ariaValueText | Should -Be $Shown
        Read-Page ice-ages 'querySelector("[data-draws=timeline]").textContent' | Should -BeLike "*$(-$Kyear) kyr*"
    }

    It 'switches tabs by keyboard' {
        Read-Page day-command hidden | Should -BeTrue
        Send-Key $browser day-model-tab ArrowRight
        Read-Page day-command innerText | Should -BeLike '*Get-ClearSkyInsolation -Latitude*'
        Read-Page day-model hidden | Should -BeTrue
    }

    It 'has asked no other server for anything' {
        Invoke-Page $browser '[...new Set(performance.getEntriesByType("resource").map(entry => new URL(entry.name).host))]' | Should -Be "127.0.0.1:$($explorer.Port)"
    }
}
