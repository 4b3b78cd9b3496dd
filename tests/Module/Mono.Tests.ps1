BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The core under Mono' -Tag Packaging -Skip:(-not (Test-Tool mono)) {
    BeforeAll {
        $program = Join-Path $Root 'out/build/bin/Insolation.MonoCheck/release/Insolation.MonoCheck.exe'

        function Get-Answer([string] $Fixture) { mono $program (Join-Path $Fixtures $Fixture) | ConvertFrom-Csv }
    }

    It 'is the netstandard2.0 build' {
        $runtime, $framework = mono $program
        $runtime | Should -BeLike 'Mono *'
        $framework | Should -Be '.NETStandard,Version=v2.0'
    }

    It 'matches <Fixture>' -ForEach @(
        @{
            Fixture = 'earth-position.csv'
            Within  = @{ Zenith = 0.1 / 3600; Declination = 0.1 / 3600; RightAscension = 0.1 / 3600; HourAngle = 0.1 / 3600; SolarLongitude = 0.1 / 3600; Distance = 3e-7; EquationOfTime = 0.02 / 60 }
        }
        @{
            Fixture = 'climlab-daily.csv'
            Within  = @{ SolarLongitude = 1e-7; Insolation = 1e-7; SunriseHourAngle = 1e-7; CosZenith = 1e-7; CosZenithSunlit = 1e-7; CosZenithWeighted = 1e-7 }
        }
        @{ Fixture = 'berger1978.csv'; Within = @{ Eccentricity = 1e-7; Obliquity = 1e-4; PerihelionLongitude = 1e-4 } }
    ) {
        $answers = Get-Answer $Fixture
        $expected = Import-Fixture $Fixture
        foreach ($name in $Within.Keys) {
            Measure-Gap $answers.$name $expected.$name -Circular:($name -match 'Longitude|RightAscension|^HourAngle') | Should -BeLessThan $Within[$name] -Because $name
        }
    }

    It 'matches seasons.csv' {
        $answers = Get-Answer seasons.csv
        $expected = Import-Fixture seasons.csv
        $answers.Count | Should -Be $expected.Count
        for ($i = 0; $i -lt $expected.Count; $i++) {
            $gap = [datetimeoffset] $answers[$i].Time - [datetimeoffset] $expected[$i].Time
            $gap.Duration().TotalSeconds | Should -BeLessThan $(if ($expected[$i].Event -like '*helion') { 900 } else { 5 }) -Because $expected[$i].Time
        }
    }
}
