BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Save-Horizon([string[]] $Lines, [string] $Name = 'site.hor') {
        $path = Join-Path $TestDrive $Name
        [IO.File]::WriteAllLines($path, $Lines)
        $path
    }

    # The elevations due north, east, south and west.
    function Get-Quarter($Horizon) { 0, 90, 180, 270 | ForEach-Object { $Horizon.ElevationAt($_) } }
}

Describe 'Import-SolarHorizon' {
    It 'reads <Form> with the hills where they stand' -ForEach @(
        @{ Form = 'a PVGIS download'; Format = 'PVGIS'; Lines = 'Latitude (deg.): 47.260', '', "A`t`tH_hor`t`tA_sun(w)`t`tH_sun(w)",
            "-180.0`t`t25.5`t`t-180.0`t`t0.0", "-90.0`t`t8.0`t`t-73.4`t`t0.0", "0.0`t`t14.0`t`t0.0`t`t19.3", "90.0`t`t10.0`t`t73.4`t`t0.0",
            "180.0`t`t25.5`t`t180.0`t`t0.0", '', 'A: Azimuth (0 = S, 90 = W, -90 = E) (degree)', 'H_hor: Horizon height (degree)'
        }
        @{ Form = 'one with A_hor'; Format = 'PVGIS'; Lines = 'A_hor,H_hor', '-180,25.5', '-90,8', '0,14', '90,10' }
        @{ Form = 'one without a header'; Format = 'PVGIS'; Lines = '-180.0 25.5 0 0 0 0', '-90.0 8 0 0 0 0', '0.0 14 0 0 0 0', '90.0 10 0 0 0 0' }
        @{ Form = 'one in JSON'; Format = 'PVGIS'; Lines = '{"outputs": {"horizon_profile": [{"A": -180.0, "H_hor": 25.5}, {"A": -90.0, "H_hor": 8},',
            '{"H_hor": 14, "A": 0}, {"A": 90, "H_hor": 10}], "winter_solstice": [{"A_sun(w)": 0, "H_sun(w)": 19}]}}'
        }
        @{ Form = 'a PVGIS upload'; Format = 'PVGIS upload'; Lines = '25.5', '8', '14', '10' }
        @{ Form = 'one with decimal commas'; Format = 'PVGIS upload'; Lines = '25,5', '8,0', '14,0', '10,0' }
        @{ Form = 'one on a single line'; Format = 'PVGIS upload'; Lines = '25.5,8,14,10' }
        @{ Form = 'a PVsyst object'; Format = 'PVsyst'; Lines = 'PVObject_=pvHorizon', '  Comment=Valley', '  HorizonLine=TCubicProfile', '    NPtsEff=4',
            '    Point_1=-180.0,25.5', '    Point_2=-90.0,8.0', '    Point_3=0.0,14.0', '    Point_4=90.0,10.0', '    Point_5=0.0,0.0', 'End of PVObject pvHorizon'
        }
        @{ Form = 'one from south of the equator'; Format = 'PVsyst'; Lines = 'PVObject_=pvHorizon', 'Comment=From PVGIS, Lat=-33.9, Long=18.4',
            'Point_1=-180.0,14', 'Point_2=-90.0,8', 'Point_3=0.0,25.5', 'Point_4=90.0,10'
        }
        @{ Form = 'a PV*SOL file'; Format = 'Pairs'; Lines = '-180 25,5', '-90 8', '0 14', '90 10' }
        @{ Form = 'compass pairs'; Format = 'Pairs'; Lines = '0,25.5', '90,8', '180,14', '270,10', '360,25.5' }
        @{ Form = 'columns in any order'; Format = 'Pairs'; Lines = 'Survey 2026', 'Note;Height (deg);Azimuth (deg)', 'ridge;25,5;0', ';8;90', ';14;180', ';10;270' }
        @{ Form = 'pairs that state their origin'; Format = 'Pairs'; Lines = '# azimuth from south', '0 14', '90 10', '180 25.5', '270 8' }
    ) {
        $result = Invoke-Captured { Import-SolarHorizon (Save-Horizon $Lines) }
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        $result.Rows[0].Format | Should -Be $Format
        Get-Quarter $result.Rows[0] | Should -Be 25.5, 8, 14, 10
        $result.Rows[0].Azimuth | Should -Be 0, 90, 180, 270
    }

    It 'reads the profile that pvlib saves' -Skip:$SkipPublished {
        $path = "$PublishedData/weather/test_read_pvgis_horizon.csv"
        $horizon, $expected = (Import-SolarHorizon $path), (Import-Csv $path)
        Measure-Gap ($horizon.Azimuth + $horizon.Elevation) ($expected.horizon_azimuth + $expected.horizon_elevation) | Should -Be 0
    }

    It 'asks for -AzimuthFrom where the file does not show it' {
        $path = Save-Horizon 'Azimuth,Elevation', '0,2', '90,20', '180,2'
        foreach ($call in { Import-SolarHorizon $path }, { Get-SolarDay 47 11 -Horizon $path }) {
            $result = Invoke-Captured $call
            $result.ErrorIds | Should -Be AmbiguousAzimuth
            "$($result.Errors)" | Should -BeLike '*site.hor*-AzimuthFrom*'
        }
        Get-Quarter (Import-SolarHorizon $path -AzimuthFrom North) | Should -Be 2, 20, 2, 2
        Get-Quarter (Import-SolarHorizon $path -AzimuthFrom south) | Should -Be 2, 2, 2, 20
    }

    It 'lets -AzimuthFrom beat what a file implies, but not what it states' {
        Get-Quarter (Import-SolarHorizon (Save-Horizon '-90 8', '0 14', '90 10', '180 1') -AzimuthFrom North) | Should -Be 14, 10, 1, 8
        $result = Invoke-Captured { Import-SolarHorizon (Save-Horizon 'A,H_hor', '0,14', '180,1') -AzimuthFrom North }
        $result.Rows[0].ElevationAt(180) | Should -Be 14
        $result.Warnings | Should -BeLike '*count from South*'
    }

    It 'refuses <Fault>' -ForEach @(
        @{ Fault = 'a damaged row'; Id = 'InvalidNumber'; Message = '*Line 2*'; Lines = '0 5', '90 high', '270 5' }
        @{ Fault = 'a gap in a column'; Id = 'InvalidNumber'; Message = '*Line 1*'; Lines = 'NaN', '5', '6' }
        @{ Fault = 'a gap between doubled tabs'; Id = 'InvalidNumber'; Message = '*Line 2*empty*'; Lines = "A`t`tH_hor`t`tx`t`ty", "0`t`t`t`t5`t`t6" }
        @{ Fault = 'heights in metres'; Id = 'ValueOutOfRange'; Message = '*Line 1*'; Lines = '0 2300', '270 1800' }
        @{ Fault = 'three unnamed numbers'; Id = 'InvalidHorizon'; Message = '*Name two columns*'; Lines = '1 0 5', '2 270 5' }
        @{ Fault = 'a file without numbers'; Id = 'InvalidHorizon'; Message = '*no skyline*'; Lines = 'Azimuth,Elevation' }
        @{ Fault = 'JSON that breaks off'; Id = 'InvalidHorizon'; Message = '*breaks off*'; Lines = '{"horizon_profile": [{"A": 0, "H_hor": 1}, {"A"' }
        @{ Fault = 'too many points'; Id = 'InvalidHorizon'; Message = '*10,000*'; Lines = @('5') * 10001 }
    ) {
        $result = Invoke-Captured { Import-SolarHorizon (Save-Horizon $Lines) }
        $result.ErrorIds | Should -Be $Id
        "$($result.Errors)" | Should -BeLike $Message
    }

    It 'warns where a lost elevation would turn the others' -ForEach @(@{ Lines = '#DIV/0!', '8', '14', '10' }, @{ Lines = '1', '2', '', '4', '5', '6', '7', '8' }) {
        (Invoke-Captured { Import-SolarHorizon (Save-Horizon $Lines) }).Warnings.Count | Should -Be 1
    }
}

Describe '-Horizon' {
    BeforeAll {
        $script:Day = @{ Latitude = 47.26; Longitude = 11.39; Date = '2026-12-21'; TimeZone = '+01:00' }
        $script:File = Save-Horizon '-180 25', '-90 8', '0 14', '90 10' 'valley.hor'
        $script:Sunrise = (Get-SolarDay @Day -Horizon 25, 8, 14, 10).Sunrise
    }

    It 'takes <Form>' -ForEach @(
        @{ Form = 'a path'; Make = { $File } }
        @{ Form = 'a file'; Make = { Get-Item $File } }
        @{ Form = 'an imported horizon'; Make = { Import-SolarHorizon $File } }
        @{ Form = 'its copy from a job'; Make = { Start-Job { Import-Module $using:Manifest; Import-SolarHorizon $using:File } | Receive-Job -Wait -AutoRemoveJob } }
        @{ Form = 'its copy from CLIXML'; Make = { Import-SolarHorizon $File | Export-Clixml "$TestDrive/h.xml"; Import-Clixml "$TestDrive/h.xml" } }
        @{ Form = 'its copy from JSON'; Make = { Import-SolarHorizon $File | ConvertTo-Json | ConvertFrom-Json } }
        @{ Form = 'points'; Make = { 'Azimuth,Elevation', '0,25', '90,8', '180,14', '270,10' | ConvertFrom-Csv } }
        @{ Form = 'text with spaces'; Make = { '25 8 14 10' } }
        @{ Form = 'text with commas'; Make = { '25,8,14,10' } }
    ) {
        (Get-SolarDay @Day -Horizon (& $Make)).Sunrise | Should -Be $Sunrise
        $Sunrise | Should -BeGreaterThan (Get-SolarDay @Day).Sunrise
    }

    It 'takes one elevation for the whole sky' {
        $sunrise = (Get-SolarDay @Day -Horizon 10).Sunrise
        $sunrise | Should -BeGreaterThan (Get-SolarDay @Day).Sunrise
        $sunrise | Should -Be (Get-SolarDay @Day -Horizon 10, 10, 10).Sunrise
    }

    It 'stops at <Given>, before any record' -ForEach @(
        @{ Given = 'no-such.hor'; Id = 'FileNotFound' }, @{ Given = 120; Id = 'ValueOutOfRange' }, @{ Given = ''; Id = 'MissingValue' }
        @{ Given = 5, 'x'; Id = 'InvalidNumber' }, @{ Given = @{ Azimuth = 0, 90 }; Id = 'InvalidHorizon' }
    ) {
        $result = Invoke-Captured { [pscustomobject] $Day, [pscustomobject] $Day | Get-SolarDay -Horizon $Given }
        $result.ErrorIds | Should -Be $Id
        $result.Rows | Should -BeNullOrEmpty
    }
}

Describe 'A skyline that counts from the equator' {
    BeforeAll {
        $Points = '-120.0,2', '-90.0,5', '0.0,30', '90.0,8', '120.0,2'
        $Pvsyst = Save-Horizon (@('PVObject_=pvHorizon') + (0..4 | ForEach-Object { "Point_$($_ + 1)=$($Points[$_])" })) 'cape.hor'
        $Pairs = Save-Horizon $Points 'pairs.hor'
        $Winter = @{ Date = '2026-06-21'; TimeZone = 'UTC' }
    }

    # 6.02 h is an independent reference value for these points, laid out from north.
    It 'faces north at a southern site, as <Form>' -ForEach @(
        @{ Form = 'a file'; Make = { $Pvsyst } }
        @{ Form = 'an import'; Make = { Import-SolarHorizon $Pvsyst } }
        @{ Form = 'a saved import'; Make = { Import-SolarHorizon $Pvsyst | ConvertTo-Json | ConvertFrom-Json } }
        @{ Form = 'pairs said to do so'; Make = { Import-SolarHorizon $Pairs -AzimuthFrom Equator } }
    ) {
        $result = Invoke-Captured { Get-SolarDay -33.9 18.4 @Winter -Horizon (& $Make) }
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        [Math]::Abs($result.Rows[0].SunlitHours - 6.02) | Should -BeLessThan 0.01
    }

    It 'follows the hemisphere of each record, and keeps the east in the east' {
        $north, $south = @{ Latitude = 33.9 }, @{ Latitude = -33.9 } | Get-SolarDay -Longitude 18.4 @Winter -Horizon $Pvsyst -ObserverHeight 2
        $fromNorth = 0..4 | ForEach-Object { [pscustomobject] @{ Azimuth = (120, 90, 0, 270, 240)[$_]; Elevation = (2, 5, 30, 8, 2)[$_] } }
        $north.SunlitHours, $south.SunlitHours | Should -BeGreaterThan 0
        $south.SunlitHours | Should -Be (Get-SolarDay -33.9 18.4 @Winter -Horizon $fromNorth -ObserverHeight 2).SunlitHours
        $fromSouth = Import-SolarHorizon $Pvsyst -AzimuthFrom South
        $north.SunlitHours | Should -Be (Get-SolarDay 33.9 18.4 @Winter -Horizon $fromSouth -ObserverHeight 2).SunlitHours
    }

    It 'is suggested at a southern site for a file that does not say' {
        (Invoke-Captured { Get-SolarDay -33.9 18.4 @Winter -Horizon $Pairs }).Warnings | Should -BeLike '*-AzimuthFrom Equator*'
        (Invoke-Captured { Get-SolarDay 33.9 18.4 @Winter -Horizon $Pairs }).Warnings | Should -BeNullOrEmpty
    }
}
