BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $script:HasNcdump = Test-Tool ncdump
    $script:HasXarray = Test-Xarray
}
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $script:File = Join-Path $TestDrive 'grid.nc'
    function Read-Dataset { /usr/bin/python3 "$PSScriptRoot/read_netcdf.py" $File | ConvertFrom-Json }
}

Describe 'Export-InsolationGrid to NetCDF, with the axes <Dimensions>' -ForEach @(
    @{
        Dimensions = 'time', 'lat', 'lon'; First = '@2026-10-25T00:30:00.000', '@2026-10-25T01:30:00.500', '@2026-10-25T11:00:00.000'
        Slices = { foreach ($time in ('2026-10-25T00:30Z', '2026-10-25T01:30:00.5Z'), '2026-10-25 12:00') { Get-SolarPosition -10, 50.5 '0..40 by 20' -Time $time -TimeZone Europe/Berlin -AsGrid } }
    }
    @{
        Dimensions = 'time', 'lat'; First = '@1969-12-31T00:00:00.000', '@2024-02-29T00:00:00.000'
        Slices = { '1969-12-31', '2024-02-29' | ForEach-Object { Get-DailyInsolation -10, 50.5 -Date $_ -TimeZone Asia/Tokyo -AsGrid } }
    }
    @{
        Dimensions = 'day_of_year', 'lat'; First = 1, 2, 80.5
        Slices = { '1..2', 80.5 | ForEach-Object { Get-DailyInsolation -10, 50.5 -DayOfYear $_ -AsGrid -Property Insolation, Energy, DaylightHours, CosZenith } }
    }
    @{
        Dimensions = 'solar_longitude', 'solar_time', 'lat'; First = 0, 90
        Slices = { Get-SolarPosition -10, 50.5 -SolarLongitude 0, 90 -SolarTime 6, 12, 13 -Orbit Mars -AsGrid -Property Insolation, EquationOfTime, Distance }
    }
    @{
        Dimensions = 'time', 'solar_time', 'lat', 'lon'; First = , '@2026-06-21T00:00:00.000'
        Slices = { Get-SolarPosition -10, 50.5 0, 90 -Date 2026-06-21 -SolarTime 9, 12 -AsGrid }
    }
    @{
        Dimensions = 'kyear', 'solar_longitude', 'lat'; First = 0, -10, -21.5
        Slices = { Get-Orbit -Kyear 0, -10, -21.5 | Get-DailyInsolation -10, 50.5 -SolarLongitude 90, 180, 270 -AsGrid }
    }
) {
    BeforeAll {
        $script:Grids = @(& $Slices)
        $Grids | Export-InsolationGrid $File -WarningAction Stop
    }

    It 'is read by ncdump' -Skip:(-not $HasNcdump) {
        ncdump -k $File | Should -Be '64-bit offset'
        $dump = (ncdump -p 9,17 $File) -join ' '
        $dump | Should -Match "$($Dimensions[0]) = UNLIMITED ; // \($($First.Count) currently\)"
        $dump | Should -Match "double Insolation\($($Dimensions -join ', ')\)"
        $values = [regex]::Match($dump, ' Insolation =([^;]+);').Groups[1].Value -split ','
        Measure-Gap $values @($Grids | ForEach-Object { $_['Insolation'] }) | Should -Be 0
    }

    It 'is read by xarray' -Skip:(-not $HasXarray) {
        $data = Read-Dataset
        $data.coords | Should -Be ($Dimensions | Sort-Object)
        $data.vars.($Dimensions[0]).values | Should -Be $First
        $data.vars.lat.values | Should -Be -10, 50.5
        foreach ($name in $Grids[0].Properties) {
            $data.vars.$name.dims | Should -Be $Dimensions
            Measure-Gap $data.vars.$name.values @($Grids | ForEach-Object { $_[$name] }) | Should -Be 0
        }
    }
}

Describe 'A NetCDF file' {
    It 'has CF names and units, the site, and gaps where values were masked' -Skip:(-not $HasXarray) {
        $name = "S$([char] 0xE3)o `"Paulo`""
        $grid = Get-ClearSkyInsolation -23.5 -46.6 -Name $name -Altitude 760 -Time '2026-06-21 00:00', '2026-06-21 12:00' -TimeZone America/Sao_Paulo -AsGrid -Property Global, Zenith, AirMass
        $grid['AirMass'][0] = [double]::NaN
        $grid | Export-InsolationGrid $File
        $data = Read-Dataset
        $data.attrs.Conventions, $data.attrs.site_name, $data.attrs.time_zone, $data.attrs.orbit | Should -BeExactly 'CF-1.8', $name, 'America/Sao_Paulo', 'Earth'
        'Global', 'Zenith', 'AirMass', 'lat', 'lon', 'altitude' | ForEach-Object { $data.vars.$_.attrs.units } | Should -BeExactly 'W m-2', 'degree', '1', 'degrees_north', 'degrees_east', 'm'
        $data.vars.Zenith.attrs.standard_name | Should -BeExactly 'solar_zenith_angle'
        $data.coords | Should -Contain altitude
        $data.vars.altitude.values | Should -Be 760
        $data.vars.AirMass.values[0] | Should -BeNullOrEmpty
        $data.vars.AirMass.values[1] | Should -BeGreaterThan 1
    }

    It 'ends with the last values of a grid larger than the buffer' {
        $grid = Get-DailyInsolation '-90..90 by 0.5' -DayOfYear '1..172' -AsGrid
        $grid | Export-InsolationGrid $File
        $bytes = [IO.File]::ReadAllBytes($File)
        [BitConverter]::ToDouble($bytes[-1..-8], 0) | Should -Be $grid['Insolation'][-1]
        [BitConverter]::ToDouble($bytes[(-171 * 362 * 8 - 1)..(-171 * 362 * 8 - 8)], 0) | Should -Be $grid['Insolation'][360]
    }

    It 'appends slices of one past orbit along their When' -Skip:(-not $HasNcdump) {
        90, 180 | ForEach-Object { Get-DailyInsolation 65 -SolarLongitude $_ -Orbit (Get-Orbit -Kyear -21) -AsGrid } | Export-InsolationGrid $File
        (ncdump $File) -join ' ' | Should -Match 'Insolation\(solar_longitude, lat\).*orbit_kyear = -21\..*solar_longitude = 90, 180 ;'
    }

    It 'warns of <_> values that are out of order' -ForEach 'Latitude', 'DayOfYear' {
        $given = @{ Latitude = 1; DayOfYear = 1 }
        $given[$_] = 5, 9, 7
        $result = Invoke-Captured { Get-DailyInsolation @given -AsGrid | Export-InsolationGrid $File -PassThru }
        $result.Warnings | Should -BeLike "The $_ values *out of order*"
        $result.Rows.Count | Should -Be 1
    }
}
