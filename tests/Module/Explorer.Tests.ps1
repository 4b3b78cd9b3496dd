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
            Should -Be 'Month', 'Day', 'Latitude', 'Pressure', 'Model', 'Time', 'Eccentricity', 'Obliquity', 'Perihelion'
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
