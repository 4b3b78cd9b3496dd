BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
    . "$PSScriptRoot/ExplorerServer.ps1"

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

Describe "The explorer's server" -Tag Build, System {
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

    It 'has no file <_>' -ForEach '/Insolation.psd1', '/../Insolation.psd1', '/explorer.html', '/other.js', '/%2e%2e/README.md' {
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
        @{ Target = '/day?month=2&day=1&latitude=0&pressure=1000&model=%3Cb%3E'; Says = 'Ineichen, Bird, Bonan' }
        @{ Target = '/day?month=2&day=1&latitude=0&model=Bonan'; Says = 'Pressure is missing' }
        @{ Target = '/day?month=2&day=29&year=2026&place=Oslo&model=Bird'; Says = 'Month 2 has 28 days in 2026' }
        @{ Target = '/day?month=2&day=1&year=2026&latitude=0&model=Bird'; Says = 'Year needs a place' }
        @{ Target = '/year?kyear=0&width=50'; Says = 'Width 50 is outside' }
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
            ([xml] (Get-Content summers.svg -Raw -Encoding UTF8)).svg.desc | Should -BeLike '65*N*June solstice*'
        }
        finally { Pop-Location }
    }

    It 'suggests towns for <_> that can be told apart, and that each read back as one town' -ForEach 'Springfield', 'San Jose', 'Sao' {
        $answer = (Send-Request "/places?start=$([uri]::EscapeDataString($_))").Body | ConvertFrom-Json
        @($answer.labels | Sort-Object -Unique).Count | Should -Be 8
        foreach ($i in 0..7) {
            $town = Get-SolarPlace $answer.places[$i]
            $answer.labels[$i] | Should -BeLike "$($town.Name), $($town.Region), $($town.Country)*"
        }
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
