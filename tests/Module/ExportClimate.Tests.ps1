BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $script:HasCdo = Test-Tool cdo
    $script:HasXarray = Test-Xarray
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:File, $script:Csv = (Join-Path $TestDrive 'means.nc'), (Join-Path $TestDrive 'means.csv')
    $script:Bands = '-89.75..89.75 by 0.5'

    # Python expressions over the file as xarray opens it, called d.
    function Get-XarrayValue([string] $Expression) {
        /usr/bin/python3 -W ignore -c "import json, sys, numpy, xarray; d = xarray.open_dataset(sys.argv[1]); print(json.dumps([$Expression]))" $File |
            ConvertFrom-Json
    }

    function Get-CdoValue([string] $Operators) {
        $text = cdo -s outputf,%.6f ($Operators -split ' ') $File 2>$null
        if ($LASTEXITCODE) { throw "CDO failed: $text" }

        # CDO takes an unlimited kyear for a time, and prints that it does not know the unit.
        @($text) -notmatch 'TIMEUNIT' | ForEach-Object { [double] $_ }
    }

    # The annual mean over the globe is S / (4 sqrt(1 - e^2)).
    function Get-GlobalMean([psobject[]] $Orbit) { $Orbit | ForEach-Object { 1361 / 4 / [Math]::Sqrt(1 - $_.Eccentricity * $_.Eccentricity) } }
}

Describe 'Means in NetCDF' {
    It 'have months in <Calendar> that xarray weights by their bounds' -Skip:(-not $HasXarray) -ForEach @(
        @{ Calendar = 'NoLeap'; Cf = 'noleap' }, @{ Calendar = '360Day'; Cf = '360_day' }, @{ Calendar = 'Gregorian'; Cf = 'proleptic_gregorian' }
    ) {
        Get-MeanInsolation $Bands -Monthly -Calendar $Calendar -AsGrid | Export-InsolationGrid $File
        $days = "xarray.open_dataset(sys.argv[1], decode_times=False).time_bnds.diff('bnds').values.ravel()"
        $global = "d.Insolation.weighted(numpy.cos(numpy.deg2rad(d.lat))).mean('lat')"
        $mean, $method, $name, $months = Get-XarrayValue "numpy.average($global, weights=$days), d.Insolation.cell_methods, d.time.encoding['calendar'], d.time.dt.month.values.tolist()"
        Measure-Gap $mean (Get-GlobalMean (Get-Orbit Earth)) | Should -BeLessThan 0.005
        $method, $name | Should -BeExactly 'time: mean', $Cf
        $months | Should -Be (1..12)
    }

    It 'are averaged rightly by CDO: <Case>' -Skip:(-not $HasCdo) -ForEach @(
        @{ Case = 'months'; Operators = '-yearmonmean -fldmean'; Make = { Get-MeanInsolation $Bands -Monthly -Calendar NoLeap -AsGrid } }
        @{ Case = 'months as rows'; Operators = '-timmean -fldmean'; Make = { Get-MeanInsolation $Bands -Monthly -Calendar 360Day } }
        @{ Case = 'the year'; Operators = '-fldmean'; Make = { Get-MeanInsolation $Bands -AsGrid } }
        @{ Case = "a model's days"; Operators = '-yearmean -fldmean'; Make = { Get-DailyInsolation $Bands -Date 0001-01-01 -End 0001-12-30 -Calendar 360Day -AsGrid } }
    ) {
        & $Make | Export-InsolationGrid $File
        Measure-Gap (Get-CdoValue "$Operators -selname,Insolation") (Get-GlobalMean (Get-Orbit Earth)) | Should -BeLessThan 0.005
    }

    It 'put piped orbits along kyear, which CDO keeps apart: <Operators>' -Skip:(-not $HasCdo) -ForEach @(
        @{ Operators = '-yearmonmean -fldmean'; Given = @{ Monthly = $true; Calendar = 'NoLeap' } }
        @{ Operators = '-fldmean'; Given = @{} }
    ) {
        $orbits = Get-Orbit -Kyear 0, -127, -220
        $orbits | Get-MeanInsolation $Bands @Given -AsGrid | Export-InsolationGrid $File
        Measure-Gap (Get-CdoValue $Operators) (Get-GlobalMean $orbits) | Should -BeLessThan 0.005
    }

    It 'let xarray pick an anomaly by kyear, month and latitude' -Skip:(-not $HasXarray) {
        $rows = Get-Orbit -Kyear -6, -127 | Get-MeanInsolation 0, 65 -Monthly -Calendar NoLeap -RelativeTo Earth
        $rows | Export-InsolationGrid $File
        $value, $reference = Get-XarrayValue 'd.Anomaly.sel(kyear=-127, lat=65).where(d.month == 6, drop=True).item(), d.reference_orbit'
        $value | Should -Be ($rows | Where-Object { $_.Kyear -eq -127 -and $_.Latitude -eq 65 -and $_.Month -eq 6 }).Anomaly
        $reference | Should -Be Earth
    }

    It 'have the dates of <_> as cftime reads them' -Skip:(-not $HasXarray) -ForEach 'Julian', 'NoLeap', '360Day' {
        $rows = Get-DailyInsolation 45 -Date 0900-02-27 -End 0900-03-02 -Calendar $_
        Get-DailyInsolation 45 -Date 0900-02-27 -End 0900-03-02 -Calendar $_ -AsGrid | Export-InsolationGrid $File
        Get-XarrayValue "*['@' + time.isoformat()[:10] for time in d.time.values]" | Should -Be $rows.CalendarDate.ForEach({ "@$_" })
    }

    It 'bound the means of intervals' -Skip:(-not $HasXarray) {
        Get-SolarPosition 45 5 -Time 2026-06-21T12:00Z, 2026-06-21T13:00Z -Interval 1h -Stamp End -AsGrid | Export-InsolationGrid $File
        $hours, $flux, $angle = Get-XarrayValue "d.time_bnds.dt.hour.values.ravel().tolist(), d.Insolation.cell_methods, 'cell_methods' in d.Zenith.attrs"
        $hours | Should -Be 11, 12, 12, 13
        $flux, $angle | Should -Be 'time: mean', $false
    }
}

Describe 'Stations in NetCDF' {
    BeforeAll {
        $script:Sites = Import-Fixture sites.csv | Select-Object -First 5
        $script:Given = @{ Date = '2026-01-01'; End = '2026-01-10' }
        $script:Means = $Sites | ForEach-Object { (($_ | Get-DailyInsolation @Given).Insolation | Measure-Object -Average).Average }
    }

    It 'come from piped sites, as grids or as rows' -Skip:(-not $HasXarray) -ForEach @{ AsGrid = $true }, @{ AsGrid = $false } {
        $Sites | Get-DailyInsolation @Given -AsGrid:$AsGrid | Export-InsolationGrid $File
        $dimensions, $names, $latitudes, $mean, $type =
            Get-XarrayValue "d.Insolation.dims, d.station_name.values.tolist(), d.lat.values.tolist(), d.Insolation.mean('time').values.tolist(), d.featureType"
        $dimensions | Should -Be 'time', 'station'
        $names | Should -Be $Sites.Name
        Measure-Gap $latitudes $Sites.Latitude | Should -Be 0
        Measure-Gap $mean $Means | Should -BeLessThan 1e-9
        $type | Should -BeExactly timeSeries
    }

    It 'are averaged by CDO, with their altitudes' -Skip:(-not $HasCdo) {
        $Sites | Get-DailyInsolation @Given -Altitude 10 -AsGrid | Export-InsolationGrid $File
        Measure-Gap (Get-CdoValue '-timmean -selname,Insolation') $Means | Should -BeLessThan 1e-5
    }
}

Describe 'A file of five dimensions' {
    BeforeAll { $script:Planes = @{ Latitude = 10, 20; Longitude = 0, 10; Time = '2025-01-01T10:00Z'; Tilt = 10, 20; AsGrid = $true } }

    It 'is written with a warning about CDO' {
        $written = Invoke-Captured { Get-ClearSkyInsolation @Planes -SurfaceAzimuth 90, 180 | Export-InsolationGrid $File }
        $written.Warnings | Should -BeLike '*5 dimensions (time, lat, lon, tilt, surface_azimuth)*CDO*'
    }

    It 'is read by CDO when split as the warning says' -Skip:(-not $HasCdo) {
        $grid = Get-ClearSkyInsolation @Planes -SurfaceAzimuth 90
        (Invoke-Captured { $grid | Export-InsolationGrid $File }).Warnings | Should -BeNullOrEmpty
        Measure-Gap (Get-CdoValue '-selname,Tilted' | Sort-Object) ($grid['Tilted'] | Sort-Object) | Should -BeLessThan 1e-5
    }
}

Describe 'Rows that form a grid' {
    It 'give the lines of that grid, in whatever order they come: <Command> <Given.Keys>' -ForEach @(
        @{ Command = 'Get-DailyInsolation'; Property = 'Insolation'; Given = @{ DayOfYear = 1, 2.5 } }
        @{ Command = 'Get-DailyInsolation'; Property = 'Insolation'; Given = @{ SolarLongitude = 0, 90 } }
        @{ Command = 'Get-SolarPosition'; Property = 'Zenith'; Given = @{ Longitude = 0, 9; Date = '2026-02-30'; Step = '6h'; Calendar = '360Day' } }
        @{ Command = 'Get-SolarPosition'; Property = 'Zenith'; Given = @{ Longitude = 0, 9; Date = '2026-02-03'; SolarTime = 9, 12; TimeZone = 'UTC' } }
        @{ Command = 'Get-ClearSkyInsolation'; Property = 'Tilted'; Given = @{ Longitude = 0; Time = '2026-06-21T12:00Z'; Tilt = 10, 20; SurfaceAzimuth = 90, 180 } }
        @{ Command = 'Get-MeanInsolation'; Property = 'Insolation'; Given = @{ Monthly = $true } }
    ) {
        & $Command 10, 50 @Given -AsGrid -Property $Property | Export-InsolationGrid $Csv
        $expected = Import-Csv $Csv
        $columns = $expected[0].PSObject.Properties.Name
        & $Command 10, 50 @Given | Sort-Object Latitude -Descending | Export-InsolationGrid $Csv
        $lines = Import-Csv $Csv | Select-Object $columns | ConvertTo-Csv -NoTypeInformation | Sort-Object
        $lines | Should -Be ($expected | ConvertTo-Csv -NoTypeInformation | Sort-Object)
    }

    It 'are refused where one comes twice' {
        $rows = Get-DailyInsolation 10, 50 -DayOfYear 1, 2
        (Invoke-Captured { $rows + $rows[0] | Export-InsolationGrid $Csv }).ErrorIds | Should -Be NotAGrid
    }
}

Describe 'A CSV file of a grid' {
    It 'pipes back with its calendar <_> and its intervals' -ForEach 'Gregorian', 'Julian', '360Day' {
        $grid = Get-SolarPosition 10, 50 3 -Date 1900-02-28 -End 1900-03-01 -Step 7h -TimeZone UTC -Calendar $_ -Interval 1h -Stamp Start -AsGrid
        $grid | Export-InsolationGrid $Csv
        Measure-Gap (Import-Csv $Csv | Get-SolarPosition).Insolation $grid['Insolation'] | Should -BeLessThan 1e-6
    }
}
