BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }

# Every call here gives -Source, a folder or the server below, so that no test reaches a publisher.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:OwnCache = $env:INSOLATION_DATA

    # The first part of a request's path says how the server behaves.
    $script:Listener = [Net.Sockets.TcpListener]::new([Net.IPAddress]::Loopback, 0)
    $Listener.Start()
    $script:Url = "http://127.0.0.1:$($Listener.LocalEndpoint.Port)"
    $script:Requests = [Collections.ArrayList]::Synchronized([Collections.ArrayList]::new())
    $script:Server = [powershell]::Create().AddScript({
            param([Net.Sockets.TcpListener] $Listener, [string] $Data, [Collections.ArrayList] $Requests)
            $held = @()
            while ($true) {
                try { $client = $Listener.AcceptTcpClient() } catch { return }
                try {
                    $stream = $client.GetStream()
                    $reader = [IO.StreamReader]::new($stream)
                    $target = $reader.ReadLine().Split(' ')[1]
                    while ($reader.ReadLine()) { continue }
                    $null = $Requests.Add($target)
                    $null, $mode, $name = $target.Split('/?'.ToCharArray())[0..2]
                    $status, $body, $length = '200 OK', [byte[]]::new(1000), $null
                    switch ($mode) {
                        'good' { if ([IO.File]::Exists("$Data/$name")) { $body = [IO.File]::ReadAllBytes("$Data/$name") } else { $status = '404 Not Found' } }
                        'half' { $status = if ($name -like 'INSOLN*') { "302 Found`r`nLocation: /good/$name" } else { "500 Broken`r`nRetry-After: 0" } }
                        'missing' { $status = '404 Not Found' }
                        'broken' { $status = "503 Busy`r`nRetry-After: 0" }
                        'loop' { $status = "302 Found`r`nLocation: $target" }
                        'huge' { $length = "Content-Length: 9000000000`r`n" }
                        'endless' { $body, $length = [byte[]]::new(20MB), '' }
                        { $_ -in 'cut', 'stall' } { $length = "Content-Length: 375215`r`n" }
                    }
                    if ($null -eq $length) { $length = "Content-Length: $($body.Length)`r`n" }
                    foreach ($part in [Text.Encoding]::ASCII.GetBytes("HTTP/1.1 $status`r`n${length}Connection: close`r`n`r`n"), $body) { $stream.Write($part, 0, $part.Length) }
                }
                catch { $mode = 'abandoned' }
                if ($mode -eq 'stall') { $held += $client } else { $client.Close() }
            }
        }).AddArgument($Listener).AddArgument($PublishedData).AddArgument($Requests)
    $null = $Server.BeginInvoke()

    function Get-Cached { (Get-ChildItem $env:INSOLATION_DATA -Force -ErrorAction Ignore | Sort-Object Name).Name }

    function Invoke-InstallInRunspace([string] $Solution, [string] $Source) {
        $shell = Open-ModuleShell
        $shell = $shell.AddCommand('Install-OrbitalSolution').AddParameters(@{ Solution = $Solution; Source = $Source; Force = $true })
        @{ Shell = $shell; Handle = $shell.BeginInvoke() }
    }
}
AfterAll {
    $env:INSOLATION_DATA = $OwnCache
    $Listener.Stop()
    $Server.Dispose()
}

Describe 'Install-OrbitalSolution' -Tag Build, System {
    BeforeEach {
        $env:INSOLATION_DATA = Join-Path $TestDrive "$([guid]::NewGuid())/cache"
        $Requests.Clear()
    }

    It 'leaves the old file alone when the server is <Mode>' -ForEach @(
        @{ Mode = 'corrupt'; Id = 'ChecksumMismatch'; Says = '*SHA-256*3afc20dd*' }
        @{ Mode = 'cut'; Id = 'DownloadFailed'; Says = '*cut/orbit91*' }
        @{ Mode = 'missing'; Id = 'DownloadFailed'; Says = '*404*' }
        @{ Mode = 'broken'; Id = 'DownloadFailed'; Says = '*503*' }
        @{ Mode = 'loop'; Id = 'DownloadFailed'; Says = '*302*' }
        @{ Mode = 'huge'; Id = 'DownloadFailed'; Says = '*over 16 MB*' }
        @{ Mode = 'endless'; Id = 'DownloadFailed'; Says = '*over 16 MB*' }
        @{ Mode = 'stall'; Id = 'DownloadFailed'; Says = '*timed out*' }
    ) {
        $old = New-Item (Join-Path $env:INSOLATION_DATA 'orbit91') -Value 'old' -Force
        $timeout = if ($Mode -eq 'stall') { '500ms' } else { '1m' }
        $result = Invoke-Captured { Install-OrbitalSolution BergerLoutre1991 -Source "$Url/$Mode" -Timeout $timeout }
        $result.ErrorIds | Should -Be $Id
        "$($result.Errors)" | Should -BeLike $Says
        Get-Cached | Should -Be 'orbit91'
        Get-Content $old | Should -Be 'old'
    }

    It 'stops at Ctrl+C while it waits' {
        $run = Invoke-InstallInRunspace BergerLoutre1991 "$Url/stall"
        while (-not $Requests.Count -and -not $run.Handle.IsCompleted) { Start-Sleep -Milliseconds 20 }
        $run.Shell.Stop()
        "$($run.Shell.InvocationStateInfo.State)" | Should -Be 'Stopped'
        Get-Cached | Should -BeNullOrEmpty
    }

    It 'sends the query of an address at each try, and keeps it out of messages' {
        $result = Invoke-Captured { Install-OrbitalSolution BergerLoutre1991 -Source "$Url/broken/?key=private" }
        $Requests | Should -Be (@('/broken/orbit91?key=private') * 4)
        $result.Errors[0].Exception.Message | Should -Not -BeLike '*private*'
    }

    It 'neither asks nor writes with -WhatIf, or for the built-in solution' {
        Install-OrbitalSolution -Source "$Url/good" -WhatIf | Should -BeNullOrEmpty
        (Invoke-Captured { Install-OrbitalSolution Berger1978 -Source "$Url/good" }).Warnings | Should -BeLike '*built in*'
        $Requests.Count, (Test-Path $env:INSOLATION_DATA) | Should -Be 0, $false
    }

    It 'refuses the source <Source>' -ForEach @(
        @{ Source = ''; Id = 'InvalidSource' }
        @{ Source = 'nowhere'; Id = 'InvalidSource' }
        @{ Source = 'http://'; Id = 'InvalidSource' }
        @{ Source = "$Fixtures/sites.csv"; Id = 'InvalidSource' }
        @{ Source = $Fixtures; Id = 'OrbitTableNotFound' }
    ) {
        (Invoke-Captured { Install-OrbitalSolution La2004 -Source $Source }).ErrorIds | Should -Be $Id
    }

    It 'refuses a small zipped file that holds a huge one' {
        $folder = New-Item (Join-Path $TestDrive 'zipped') -ItemType Directory
        $zip = [IO.Compression.GZipStream]::new([IO.File]::Create("$folder/orbit91.gz"), [IO.Compression.CompressionMode]::Compress)
        $zip.Write([byte[]]::new(20MB), 0, 20MB)
        $zip.Dispose()
        "$((Invoke-Captured { Install-OrbitalSolution BergerLoutre1991 -Source $folder }).Errors)" | Should -BeLike '*over 16 MB*'
    }

    Context 'with the published files' -Skip:$SkipPublished {
        It 'installs both solutions from <_>, for Get-Orbit' -ForEach 'a server', 'a folder' {
            $files = Install-OrbitalSolution -Source $(if ($_ -eq 'a server') { "$Url/good" } else { $PublishedData })
            $files.Length | Should -Be 3
            Get-Cached | Should -Be 'INSOLN.LA2004.BTL.ASC', 'INSOLP.LA2004.BTL.ASC', 'orbit91'
            (Get-FileHash $files[1].FullName).Hash | Should -BeLike '3f13b9f8e69085ba*'
            (Get-Orbit -Kyear -51000 -Solution La2004).Eccentricity | Should -Be 0.9676241473059092e-2
        }

        It 'fetches again only a damaged file, or with -Force' {
            $call = @{ Solution = 'BergerLoutre1991'; Source = "$Url/good/" }
            $file = Install-OrbitalSolution @call
            (Install-OrbitalSolution @call).FullName | Should -Be $file.FullName
            $Requests.Count | Should -Be 1
            Add-Content $file.FullName 'damage'
            (Install-OrbitalSolution @call).Length | Should -Be 375215
            $null = Install-OrbitalSolution @call -Force
            $Requests.Count | Should -Be 3
        }

        It 'installs neither half of La2004 when one fails' {
            (Invoke-Captured { Install-OrbitalSolution La2004 -Source "$Url/half" }).ErrorIds | Should -Be 'DownloadFailed'
            $Requests | Should -Contain '/good/INSOLN.LA2004.BTL.ASC.gz'
            Get-Cached | Should -BeNullOrEmpty
        }

        It 'says so when the cache cannot be made' {
            $null = New-Item (Split-Path $env:INSOLATION_DATA) -Value 'a file'
            (Invoke-Captured { Install-OrbitalSolution BergerLoutre1991 -Source $PublishedData }).ErrorIds | Should -Be 'WriteFailed'
        }

        It 'shows progress, and lets several run at once' {
            foreach ($run in 1..4 | ForEach-Object { Invoke-InstallInRunspace BergerLoutre1991 "$Url/good" }) {
                $run.Shell.EndInvoke($run.Handle)[0].Name | Should -Be 'orbit91'
                $run.Shell.Streams.Progress.PercentComplete | Should -Contain 100
                $run.Shell.Dispose()
            }
            Get-Cached | Should -Be 'orbit91'
            (Get-Orbit -Kyear 0 -Solution BergerLoutre1991).Obliquity | Should -Be 23.446
        }
    }
}
