BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }

# Every call here gives the stand-in's address, so that no test reaches a service. WeatherDownloadTests has the rules of the cache.
Describe 'Get-SolarWeather' -Tag Build, System -Skip:($PSVersionTable.PSEdition -ne 'Core') {
    BeforeAll {
        . "$PSScriptRoot/Common.ps1"
        . "$PSScriptRoot/StandIn.ps1"
        $script:Service = Open-StandIn "$TestDrive/cache"
        $script:Uri = $Service.Address
        $script:June = @{ Source = 'OpenMeteo'; Date = '2020-06-21'; Uri = $Uri }
    }
    BeforeEach { $Service.Requests.Clear(); $Service.Faults.Clear() }
    AfterAll { Close-StandIn $Service }

    It 'gives a town''s months on a roof, and sends only the coordinates' {
        $months = Get-SolarWeather Freiburg -Uri $Uri | Get-SurfaceInsolation -Tilt 35 -SurfaceAzimuth SW | Measure-Insolation -By Month
        $months.Start.Month | Should -Be (1..12)
        $months[0].TimeZone | Should -Be 'Europe/Berlin'
        $months[0].Name | Should -BeLike 'Freiburg*'
        $Service.Requests | Should -Match '^/tmy\?lat=4[78][.\d]*&lon=7[.\d]*&usehorizon=1&outputformat=csv$'
    }

    It 'keeps the answer as it came, and gives the rows that Import-SolarWeather reads from it' {
        $fetched = Get-SolarWeather 48 8 @June -OutFile "$TestDrive/day.json"
        $imported = Import-SolarWeather "$TestDrive/day.json" | Select-Object -Skip 1 -First 24
        $fetched | ConvertTo-Csv | Should -Be ($imported | ConvertTo-Csv)
        $fetched[0].PSObject.TypeNames[0] | Should -Be 'Insolation.SolarWeather'
        Get-Content "$TestDrive/day.json" -Raw -Encoding UTF8 | Should -BeExactly $Service.Services.Answer("$Uri$($Service.Requests)").Item2
    }

    It 'gives each piped site its own day, and goes on after one that is refused' {
        $sites = 'Name,Latitude,Longitude,TimeZone', 'Farm,-33.9,151.2,+10:00', 'Buoy,30,-35,UTC', 'Mill,40,-105,-07:00' | ConvertFrom-Csv
        $result = Invoke-Captured { $sites | Get-SolarWeather -Source NasaPower -Date 2020-06-21 -Uri $Uri -AsSeries -OutFile "$TestDrive/site.json" }
        $result.ErrorIds | Should -Be 'RequestRefused'
        $result.Rows | ForEach-Object { '{0} {1} {2:yyyy-MM-dd HH zz}' -f $_.Name, $_.Count, $_['IntervalStart'][0] } |
            Should -Be 'Farm 24 2020-06-21 00 +10', 'Mill 24 2020-06-21 00 -07'
        (Get-ChildItem $TestDrive -Filter site*).Name | Sort-Object Length | Should -Be 'site.json', 'site-2.json'
    }

    It 'refuses <Given> before it asks' -ForEach @(
        @{ Given = '-Forecast -Source PVGIS'; Words = '*no forecast*' }
        @{ Given = '-Source NasaPower'; Words = '*no typical year*' }
        @{ Given = '-End 2020-01-01'; Words = '*Give -Date too*' }
        @{ Given = '-Date 2020-01-01, 2020-03-01'; Words = '*one run of days*' }
        @{ Given = '-Date 2020-01-01 -OutFile TestDrive:/day.epw'; Words = '*Only a typical year*' }
        @{ Given = '-OutFile TestDrive:/none/year.json'; Words = '*does not exist*' }
    ) {
        [scriptblock]::Create("Get-SolarWeather 48 8 -Uri $Uri $Given") | Should -Throw $Words
        $Service.Requests | Should -BeNullOrEmpty
    }

    It 'warns where a skyline meets light that the terrain has shaded: <Form>' -ForEach @(
        @{ Form = 'rows'; Work = { $args[0].GetRows() | Get-SurfaceInsolation -Tilt 30 -Horizon 10 } }
        @{ Form = 'a series'; Work = { $args[0] | Get-SurfaceInsolation -Tilt 30 -Horizon 10 } }
        @{ Form = 'saved rows'; Work = { $args[0].GetRows() | ConvertTo-Json -Depth 1 -WarningAction Ignore | ConvertFrom-Json | ForEach-Object { $_ } | Get-OptimalTilt -Horizon 10 } }
    ) {
        $shaded, $open = $false, $true | ForEach-Object { Get-SolarWeather 48 8 -Date 2020-06-21 -NoHorizon:$_ -Uri $Uri -AsSeries }
        @((Invoke-Captured { & $Work $shaded }).Warnings -like '*-NoHorizon*').Count | Should -Be 1
        (Invoke-Captured { & $Work $open }).Warnings | Should -BeNullOrEmpty
    }

    It 'warns likewise for a file of PVGIS that gains columns' {
        $result = Invoke-Captured { Add-SolarColumn "$Fixtures/weather/pvgis-year.csv" "$TestDrive/more.csv" -Measured -Tilt 30 -Horizon 10 -Property Tilted }
        @($result.Warnings -like '*-NoHorizon*').Count | Should -Be 1
    }

    It 'gives Get-SolarHorizon a skyline from PVGIS' {
        $skyline = Get-SolarHorizon Innsbruck -Source PVGIS -Uri $Uri
        $skyline.ElevationAt(270), $skyline.ElevationAt(90), $skyline.Format | Should -Be 20, 1, 'PVGIS'
        { Get-SolarHorizon Innsbruck -Source PVGIS -Uri $Uri -ObserverHeight 10 } | Should -Throw '*goes with a raster*'
    }

    It 'times out, and says how to do without' {
        $Service.Faults.Enqueue('silent')
        { Get-SolarWeather 1 1 @June -Timeout 0.2s } | Should -Throw '*timed out*Import-SolarWeather*'
    }

    It 'stops at Ctrl+C' {
        # The request that timed out above may arrive only now, and take a fault.
        1..2 | ForEach-Object { $Service.Faults.Enqueue('silent') }
        $shell = (Open-ModuleShell).AddScript("Get-SolarWeather 2 2 -Uri $Uri -Timeout 1h")
        $handle = $shell.BeginInvoke()
        while (-not ($Service.Requests -like '*lat=2&*') -and -not $handle.IsCompleted) { Start-Sleep -Milliseconds 20 }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        $shell.Streams.Error | Should -BeNullOrEmpty
        $shell.Dispose()
    }
}
