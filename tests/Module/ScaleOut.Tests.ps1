BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"

    # Jobs and SSH servers need PowerShell's own program, which a host that only embeds the engine lacks.
    $script:HasShell = (Test-Path "$PSHOME/pwsh.dll") -or (Test-Path "$PSHOME/powershell.exe")
    $script:HasSshd = $HasShell -and $IsLinux -and (Test-Tool /usr/sbin/sshd) -and (Test-Tool ssh) -and
    ((id -u) -ne 0 -or (Test-Path /run/sshd) -or (sh -c 'unshare --mount true 2>/dev/null && echo yes'))
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $script:Work = {
        param($Manifest)
        Import-Module $Manifest
        $when = @{ Time = '2026-10-25T00:30:00.1234567Z', '2026-10-25T01:30Z', '2026-03-04T12:00Z'; TimeZone = 'Europe/Berlin' }
        $own = New-Orbit Tilted -From Mars -Obliquity (100 / 3) -Epoch 2026-03-04T05:06:07.89Z -MeanAnomalyAtEpoch 10
        @{
            Rows   = @(
                Get-SolarPosition 52.52 13.405 @when -Name "a`tb" -Altitude 34
                Get-DailyInsolation 65 -SolarLongitude 90 -Orbit (Get-Orbit -Kyear -21.5)
                Get-DailyInsolation -33.9 18.4 -Date 2026-03-04 -Orbit Mars
            )
            Events = @(Get-SolarDay 27.7, 85 85.3 -Date 2026-03-04 -TimeZone Asia/Kathmandu; Get-SunEvent 1 2 -Date 2026-03-04 -TimeZone UTC; Get-SolarSeason -Year 2026 -TimeZone UTC)
            Orbits = @(Get-Orbit; Get-Orbit -Kyear -21.5; $own)
            Grids  = @(
                Get-ClearSkyInsolation 1, 2 3, 4 @when -Name Here -Altitude 5 -AsGrid -Property Global, AirMass
                Get-SolarPosition 1, 2 -Date 2026-03-04 -SolarTime 9, 12 -AsGrid
                Get-DailyInsolation '-90..90' -DayOfYear '1..365 by 0.5' -Orbit (Get-Orbit -Kyear -6) -AsGrid
            )
        }
    }
    $script:Local = & $Work $Manifest

    # Each property with its type, and its value to the last digit.
    function Format-Exactly {
        foreach ($property in $input | ForEach-Object { $_.PSObject.Properties } | Where-Object Name -NotMatch '^(PS|RunspaceId)') {
            $value = $property.Value
            if ($property.Name -eq 'Method') { $value = "$value" }
            $type = if ($null -ne $value) { $value.GetType().Name }
            $format = if ($value -is [double]) { 'R' } elseif ($value -is [datetimeoffset] -or $value -is [datetime]) { 'o' }
            "$($property.Name) $type " + $(if ($format) { $value.ToString($format) } else { "$value" })
        }
    }

    function Get-GridHash {
        foreach ($grid in $input) { ($grid | Export-InsolationGrid (Join-Path $TestDrive 'hashed.csv') -PassThru | Get-FileHash).Hash }
    }

    function Assert-Intact([hashtable] $Arrived, [switch] $InAnyOrder) {
        $order = if ($InAnyOrder) { { $input | Sort-Object } } else { { $input } }
        foreach ($kind in 'Rows', 'Events', 'Orbits', 'Grids') {
            $Arrived[$kind] | Format-Exactly | & $order | Should -BeExactly ($Local[$kind] | Format-Exactly | & $order)
        }
        $Arrived.Grids | Should -BeOfType Insolation.Grids.SolarGrid
        $Arrived.Grids | Get-GridHash | Should -Be ($Local.Grids | Get-GridHash)
        $Arrived.Rows | Get-DailyInsolation -WarningAction Stop | Format-Exactly | Should -BeExactly ($Local.Rows | Get-DailyInsolation | Format-Exactly)
        $onOrbits = { $input | Get-SolarPosition 10 20 -Time 2026-06-21T12:00Z -WarningAction Stop | Format-Exactly }
        $Arrived.Orbits | & $onOrbits | Should -BeExactly ($Local.Orbits | & $onOrbits)
    }
}

Describe 'Rows, orbits and grids' -Tag Engine {
    It 'cross Export-Clixml' {
        $file = Join-Path $TestDrive 'all.xml'
        Use-Culture de-DE { $Local | Export-Clixml $file }
        Assert-Intact (Import-Clixml $file)
    }

    It 'cross a job' -Skip:(-not $HasShell) {
        Assert-Intact (Start-Job $Work -ArgumentList $Manifest | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop)
    }

    It 'keep an instant that was selected into another object' {
        $row = $Local.Rows[0] | Select-Object Time, Zenith
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($row)).Time.ToString('o') | Should -Be '2026-10-25T02:30:00.1234567+02:00'
    }

    It 'are read to the tick where an instant arrived before the module, or over SSH' {
        $saved = Join-Path $TestDrive 'instants.xml'
        ($Local.Rows[0] | Select-Object Time), $Local.Rows[0].Time | Export-Clixml $saved
        Invoke-NewShell "`$copies = Import-Clixml '$saved'; Import-Module '$Manifest'; `$copies | Get-SolarPosition 0 0 -TimeZone UTC | ForEach-Object { `$_.Time.ToString('o') }" |
            Should -Be (@('2026-10-25T00:30:00.1234567+00:00') * 2)
    }

    It 'never turn an orbit of your own into Earth' {
        $row = Get-DailyInsolation 10 -DayOfYear 5 -Orbit @{ Obliquity = 50 }
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($row))
        (Invoke-Captured { $copy | Get-DailyInsolation }).ErrorIds | Should -Be UnknownOrbit
        ($copy | Get-DailyInsolation -Orbit @{ Obliquity = 50 }).Insolation | Should -Be $row.Insolation
    }
}

Describe 'A packed grid' {
    It 'does not show among the properties' {
        foreach ($text in ($Local.Grids[0] | ConvertTo-Csv -NoTypeInformation)[0], ($Local.Grids[0] | ConvertTo-Json)) {
            $text | Should -Match Shape
            $text | Should -Not -Match Packed
        }
    }

    It 'is exported even if it arrived before the module' {
        $saved, $written = 'grid.xml', 'late.csv' | ForEach-Object { Join-Path $TestDrive $_ }
        $Local.Grids[0] | Export-Clixml $saved
        Invoke-NewShell "`$grid = Import-Clixml '$saved'; Import-Module '$Manifest'; `$grid | Export-InsolationGrid '$written'"
        (Get-FileHash $written).Hash | Should -Be ($Local.Grids[0] | Get-GridHash)
    }

    It 'of a later format gives an error that says so' {
        $xml = [Management.Automation.PSSerializer]::Serialize($Local.Grids[0]) -replace '<BA>A[Qg]AA', '<BA>YwAA'
        $result = Invoke-Captured { [Management.Automation.PSSerializer]::Deserialize($xml) | Export-InsolationGrid (Join-Path $TestDrive 'never.csv') }
        $result.ErrorIds | Should -Be InvalidPackedGrid
        $result.Errors[0].Exception.Message | Should -BeLike '*format 99*same release*'
    }
}

Describe 'ForEach-Object -Parallel' {
    It 'gives what one thread gives, with cold caches and shared zones, orbits and grids' -Skip:($PSVersionTable.PSVersion.Major -lt 7) {
        $script = {
            $orbit = Get-Orbit -Kyear -6
            $grid = Get-SolarPosition 1 2 -Date 2026-03-29 -Step 1m -TimeZone Europe/Berlin -AsGrid
            $work = {
                param($Index, $Orbit, $Grid, $Folder)
                $site = @{ Latitude = $Index * 4 - 30; Longitude = 10; TimeZone = ('Europe/Berlin', 'Australia/Lord_Howe')[$Index % 2] }
                $span = @{ Date = "$(1990 + $Index * 7 % 40)-03-01"; End = "$(1990 + $Index * 7 % 40)-04-30" }
                $file = Join-Path $Folder "$Index.csv"
                $Grid, (Get-SolarPosition @site @span -AsGrid), (Get-SolarPosition @site @span -Orbit $Orbit -AsGrid) | Export-InsolationGrid $file
                $rows = @(Get-SolarDay @site @span; Get-ClearSkyInsolation @site @span -Daily; Get-MeanInsolation $site.Latitude -Orbit (Get-Orbit -Kyear (-$Index)))
                '{0:00} {1} {2}' -f $Index, (Get-FileHash $file).Hash, ($rows | ConvertTo-Json -Compress).GetHashCode()
            }
            $text = "$work"
            0..15 | ForEach-Object -ThrottleLimit 4 -Parallel {
                Import-Module $using:manifest
                & ([scriptblock]::Create($using:text)) $_ $using:orbit $using:grid $using:folder
            } | Sort-Object
            0..15 | ForEach-Object { & $work $_ $orbit $grid $folder }
        }
        $lines = Invoke-NewShell "`$manifest, `$folder = '$Manifest', '$TestDrive'; Import-Module `$manifest; $script"
        $lines.Count | Should -Be 32
        $lines[0..15] | Should -Be $lines[16..31]
    }
}

Describe 'Remoting over SSH' -Skip:(-not $HasSshd) {
    BeforeAll {
        $folder = (New-Item (Join-Path $TestDrive 'ssh') -ItemType Directory).FullName
        $script:Server = & "$PSScriptRoot/Start-SshServer.ps1" $folder
        $script:SearchPath, $env:PATH = $env:PATH, "${folder}:$env:PATH"
        $script:Example = Join-Path $Root 'docs/examples/Export-YearsOverHosts.ps1'
        $script:Place = @{ Latitude = '40..60 by 10'; Longitude = 10; Step = '6h'; TimeZone = 'Europe/Berlin' }
    }
    AfterAll {
        if ($Server) {
            $env:PATH = $SearchPath
            $Server.Kill()
        }
    }

    It 'brings rows, orbits and grids back intact, and takes them there' {
        $session = New-PSSession -HostName first -ErrorAction Stop
        try {
            $arrived = Invoke-Command $session $Work -ArgumentList $Manifest -ErrorAction Stop
            $arrived.Grids | Get-GridHash | Should -Be ($Local.Grids | Get-GridHash)
            $arrived.Grids = [Insolation.Grids.SolarGrid[]] $arrived.Grids
            Assert-Intact $arrived -InAnyOrder

            # 4 March, which would be 3 April if either side read it in its own culture.
            $row, $grid = $Local.Rows[2], $Local.Grids[2]
            Use-Culture de-DE { Invoke-Command $session { ($args[0] | Get-SolarPosition -WarningAction Stop).Zenith } -ArgumentList $row } | Should -Be $row.Zenith
            { Invoke-Command $session { [Insolation.Grids.SolarGrid] $args[0] } -ArgumentList $grid -ErrorAction Stop } | Should -Throw '*without its values*'
            $text = [Management.Automation.PSSerializer]::Serialize($grid)
            Invoke-Command $session { [Management.Automation.PSSerializer]::Deserialize($using:text)['Insolation'][-200] } | Should -Be $grid['Insolation'][-200]
        }
        finally { Remove-PSSession $session }
    }

    It 'lets the example split five years over two hosts, into the file that one call gives' {
        $split = & $Example -HostName first, second -Year (2020..2024) @Place -Module $Manifest -Path (Join-Path $TestDrive 'split.nc')
        $whole = Get-SolarPosition @Place -Time 2020-01-01 -End 2024-12-31 -AsGrid | Export-InsolationGrid (Join-Path $TestDrive 'whole.nc') -PassThru
        (Get-FileHash $split).Hash | Should -Be (Get-FileHash $whole).Hash
    }

    It 'lets the example split the light on <Case> over two hosts, into the <Extension> file that one call gives' -ForEach @(
        @{ Case = 'several surfaces'; Extension = 'nc'; Surface = @{ Tilt = '0..90 by 22.5'; SurfaceAzimuth = 'SE', 202.5; SkyModel = 'Perez' } }
        @{ Case = 'one level surface'; Extension = 'csv'; Surface = @{ Tilt = 0 } }
    ) {
        $split = & $Example -HostName first, second -Year (2020..2022) @Place @Surface -Module $Manifest -Path (Join-Path $TestDrive "light.$Extension")
        $whole = Get-ClearSkyInsolation @Place @Surface -Time 2020-01-01 -End 2022-12-31 -AsGrid -Property Tilted |
            Export-InsolationGrid (Join-Path $TestDrive "whole-light.$Extension") -PassThru
        (Get-FileHash $split).Hash | Should -Be (Get-FileHash $whole).Hash
    }

    It 'lets the example split a map over two hosts, into the file that one call gives' {
        . "$PSScriptRoot/TerrainFile.ps1"
        $hills = Write-TerrainFile (Join-Path $TestDrive 'hills.asc') { param($east, $north) 900 + 60 * [Math]::Sin($east / 50) + 90 * [Math]::Cos($north / 70) }
        $map = @{ Terrain = $hills; Bounds = 499700, 4999700, 500300, 5000200; Date = '2026-12-21' }
        $split = & "$Root/docs/examples/Export-MapOverHosts.ps1" -HostName first, second @map -Module $Manifest -Path (Join-Path $TestDrive 'split.tif')
        $whole = Get-InsolationMap @map | Export-InsolationGrid (Join-Path $TestDrive 'whole.tif') -PassThru
        (Get-FileHash $split).Hash | Should -Be (Get-FileHash $whole).Hash
    }

    It 'lets the example refuse <Surface.Keys> that it would ignore' -ForEach @(
        @{ Surface = @{ SurfaceAzimuth = 0 }; Message = '-SurfaceAzimuth needs -Tilt.' }
        @{ Surface = @{ SkyModel = 'Perez' }; Message = '-SkyModel needs -Tilt.' }
        @{ Surface = @{ Tilt = @() }; Message = "*'Tilt'*" }
    ) {
        $path = Join-Path $TestDrive 'refused.nc'
        { & $Example -HostName first -Year 2020 @Place @Surface -Module $Manifest -Path $path } | Should -Throw $Message
        $path | Should -Not -Exist
    }

    It 'lets the example stop when a host fails, with no file and no session left' {
        $path = Join-Path $TestDrive 'failed.nc'
        { & $Example -HostName first -Year 2020, 2021 @Place -Module NoSuchModule -Path $path } | Should -Throw '*NoSuchModule*'
        $path | Should -Not -Exist
        Get-PSSession | Should -BeNullOrEmpty
    }
}
