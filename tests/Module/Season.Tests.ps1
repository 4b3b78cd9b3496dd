BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-MeanInsolation' {
    It 'has the annual means of the Climlab orbit' {
        $rows = @(Get-MeanInsolation -Global -Orbit Climlab) + (Get-MeanInsolation 0, 42.65, 90 -Orbit Climlab)
        Measure-Gap $rows.Insolation 341.351, 416.872, 318.173, 172.929 | Should -BeLessThan 0.0005
        $rows[0].PSObject.Properties.Name | Should -Be 'Name', 'Latitude', 'Insolation', 'Energy', 'Days', 'Orbit', 'Kyear', 'Month', 'Anomaly', 'Calendar'
        $rows[0].Latitude, $rows[0].Days | Should -Be $null, 365.2422
    }

    It 'matches SciPy within 1e-9, for every kind of mean and orbit' {
        foreach ($case in Import-Fixture mean-insolation.csv) {
            $call = @{ Orbit = 'Bonan'; Global = -not $case.Latitude; CaloricSummer = $case.Kind -eq 'CaloricSummer' }
            if ($case.Eccentricity) { $call.Orbit = $case | Select-Object Eccentricity, Obliquity, PerihelionLongitude }
            if ($case.Latitude) { $call.Latitude = $case.Latitude }
            if ($case.Threshold) { $call.Threshold = $case.Threshold }
            if ($case.From) { $call["From$($case.Kind)"], $call["To$($case.Kind)"] = $case.From, $case.To }
            $row = Get-MeanInsolation @call
            Measure-Gap $row.Energy $case.Energy | Should -BeLessOrEqual (1e-9 * $case.Energy + 1e-12) -Because "$case"
            Measure-Gap $row.Days $case.Days | Should -BeLessOrEqual (1e-9 * $case.Days) -Because "$case"
        }
    }

    It 'is the mean of Get-DailyInsolation over the same days, on <_>' -ForEach 'Earth', 'Climlab', 'InsolationJl', 'Bonan', 'Mars' {
        $days = Get-DailyInsolation 75 -DayOfYear '-59.995..119.995 by 0.01' -Orbit $_ -AsGrid -Property Insolation, Energy
        $row = Get-MeanInsolation 75 -FromDayOfYear ((Get-Orbit $_).DaysPerYear - 60) -ToDayOfYear 120 -Orbit $_
        Measure-Gap ($row.Insolation / [Linq.Enumerable]::Average([double[]] $days['Insolation'])) 1 | Should -BeLessThan 1e-7
        Measure-Gap ($row.Energy / [Linq.Enumerable]::Sum([double[]] $days['Energy'])) 0.01 | Should -BeLessThan 1e-9
    }

    It 'covers more than one year' {
        $two = Get-MeanInsolation 80 -FromSolarLongitude -360 -ToSolarLongitude 360 -Threshold 100
        Measure-Gap $two.Energy (2 * (Get-MeanInsolation 80 -Threshold 100).Energy) | Should -BeLessThan 1e-8
    }

    It 'has no mean where no day passes the threshold, and a mean of 0 in polar night' {
        $row = Get-MeanInsolation 65 -Threshold 600
        $row.Insolation, $row.Energy, $row.Days | Should -Be $null, 0, 0
        (Get-MeanInsolation 90 -FromSolarLongitude 200 -ToSolarLongitude 340).Insolation | Should -Be 0
    }

    It 'takes sites, orbits and a solar constant, and goes on after a bad record' {
        $result = Invoke-Captured { @{ Name = 'Pole'; lat = '90N'; Kyear = -6; SolarConstant = 1000 }, @{ lat = '' }, (Get-Orbit Mars) | Get-MeanInsolation }
        $result.ErrorIds | Should -Be 'InvalidLatitude', 'MissingValue'
        $result.Rows.Name, $result.Rows.Kyear | Should -Be 'Pole', -6
        Measure-Gap $result.Rows.Insolation (1000 * [Math]::Sin(24.10538 * [Math]::PI / 180) / [Math]::PI / [Math]::Sqrt(1 - 0.018682 * 0.018682)) | Should -BeLessThan 1e-4
    }

    It 'warns that a span is not read from records' {
        (Invoke-Captured { [pscustomobject] @{ Latitude = 0; FromDayOfYear = 1; ToDayOfYear = 32 } | Get-MeanInsolation }).Warnings | Should -BeLike '*FromDayOfYear*'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = '-Orbit Mars'; Id = 'MissingValue' }
        @{ Call = '0 -Global'; Id = 'ConflictingParameters' }
        @{ Call = '0 -FromDayOfYear 1'; Id = 'MissingValue' }
        @{ Call = '0 -FromDayOfYear 5 -ToDayOfYear 5'; Id = 'InvalidRange' }
        @{ Call = '0 -FromSolarLongitude 360 -ToSolarLongitude 0'; Id = 'InvalidRange' }
        @{ Call = '0 -FromDayOfYear 1 -ToDayOfYear 2 -FromSolarLongitude 0 -ToSolarLongitude 9'; Id = 'ConflictingParameters' }
        @{ Call = '0 -CaloricSummer -Threshold 300'; Id = 'ConflictingParameters' }
        @{ Call = '0 -Threshold -1'; Id = 'ValueOutOfRange' }
    ) {
        (Invoke-Captured ([scriptblock]::Create("Get-MeanInsolation $Call"))).ErrorIds | Should -Be $Id
    }
}

Describe 'Get-SolarSeason' {
    It 'matches ERFA within 5 seconds, and 15 minutes at perihelion and aphelion' {
        $expected = Import-Fixture seasons.csv
        $rows = Get-SolarSeason '2024..2027' -TimeZone UTC
        $rows.Event | Should -Be $expected.Event
        for ($i = 0; $i -lt $rows.Count; $i++) {
            $seconds = $rows[$i].Time.Subtract([DateTimeOffset]::Parse($expected[$i].Time, [cultureinfo]::InvariantCulture)).Duration().TotalSeconds
            $seconds | Should -BeLessThan $(if ($rows[$i].Event -like '*helion') { 900 } else { 5 })
        }
    }

    It 'shows times and day numbers in the zone, and pipes onward' {
        $row = Get-SolarSeason 2026 -TimeZone Pacific/Auckland | Where-Object Event -EQ 'DecemberSolstice'
        $row.Time.Offset.TotalHours, $row.Time.Day, $row.DayOfYear, $row.SolarLongitude | Should -Be 13, 22, 356, 270
        Measure-Gap ($row | Get-OrbitalDistance).SolarLongitude 270 | Should -BeLessThan 1e-7
    }

    It 'lists each perihelion once when they fall around New Year' {
        $times = (Get-SolarSeason '1780..1900' -TimeZone UTC | Where-Object Event -EQ 'Perihelion').Time
        $times.Month | Sort-Object -Unique | Should -Be 1, 12
        $gaps = 1..($times.Count - 1) | ForEach-Object { $times[$_].Subtract($times[$_ - 1]).TotalDays }
        Measure-Gap $gaps (@(365.26) * $gaps.Count) | Should -BeLessThan 4
    }

    It 'covers the first and the last year' {
        (Get-SolarSeason 1, 6000 -TimeZone Asia/Tokyo).Time.Year | Should -Be (@(1) * 6 + @(6000) * 6)
    }

    It 'takes the year from the pipeline, or else from the clock' {
        $rows = 1990, '1991', [pscustomobject] @{ year = 1992 }, @{ Year = 1993; tz = 'UTC' }, [datetime] '1994-06-01' | Get-SolarSeason
        ($rows | Where-Object Event -EQ 'JuneSolstice').Time.Year | Should -Be (1990..1994)
        $before = (Get-Date).Year
        (Get-SolarSeason)[0].Time.Year | Should -BeIn $before, (Get-Date).Year
    }

    It 'gives days of the year for <_>, at which the Sun is there' -ForEach 'Climlab', 'Bonan', 'Mars' {
        $rows = Get-SolarSeason -Orbit $_
        $rows.Count, $rows[0].Time | Should -Be 6, $null
        Measure-Gap ($rows | Get-OrbitalDistance).SolarLongitude $rows.SolarLongitude -Circular | Should -BeLessThan 1e-4
        $nearest = (Get-OrbitalDistance -SolarLongitude '0..359' -Orbit $_ | Measure-Object Distance -Minimum).Minimum
        ($rows | Where-Object Event -EQ 'Perihelion').Distance | Should -BeLessOrEqual $nearest
    }

    It 'has the known lengths of the seasons of Mars, in sols' {
        # From northern spring on they last 193.3, 178.6, 142.7 and 154.0 sols.
        $days = (Get-SolarSeason -Orbit Mars | Where-Object Event -NotLike '*helion').DayOfYear
        Measure-Gap $days 80, 273.3, 451.9, 594.6 | Should -BeLessThan 0.1
    }

    It 'gives the instants of another orbit for a year' {
        $row = Get-SolarSeason 2026 -Orbit Mars | Where-Object Event -EQ 'MarchEquinox'
        $row.Time.Year, $row.DayOfYear | Should -Be 2026, 80
        Measure-Gap ($row | Get-OrbitalDistance).SolarLongitude 0 -Circular | Should -BeLessThan 1e-7
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = '6001'; Id = 'ValueOutOfRange' }
        @{ Call = '2026.5'; Id = 'InvalidNumber' }
        @{ Call = '-Year ""'; Id = 'InvalidNumber' }
        @{ Call = '2026 -Orbit Bonan'; Id = 'ConflictingParameters' }
    ) {
        (Invoke-Captured ([scriptblock]::Create("Get-SolarSeason $Call"))).ErrorIds | Should -Be $Id
    }
}

Describe 'docs/examples' {
    BeforeAll { $script:Examples = Join-Path $Root 'docs/examples' }

    It 'compares a day with the year at 42.65 N' {
        $answer = & "$Examples/Get-InsolationToday.ps1" -Date 2026-06-21

        # Hartmann's formula with a declination of 23.438 degrees at 1.01622 au, and the Climlab mean scaled to 1361 W/m2.
        Measure-Gap $answer.Today, $answer.AnnualMean 483.6, (318.173 * 1361 / 1365.2) | Should -BeLessThan 0.1
        (& "$Examples/Get-InsolationToday.ps1").Today | Should -BeGreaterThan 100
    }

    It 'finds the greatest daily insolation at the South Pole, just after the December solstice' {
        $answer = & "$Examples/Find-GreatestInsolation.ps1"
        $answer.Latitude | Should -Be -90
        Measure-Gap $answer.SolarLongitude 270.4 | Should -BeLessThan 0.3
        Measure-Gap $answer.Insolation 559.5 | Should -BeLessThan 0.1
    }

    It 'finds the edge of polar night on <Date>' -ForEach @(@{ Date = '2026-12-21'; Latitude = 66.56 }, @{ Date = '2026-06-21'; Latitude = -66.56 }) {
        $edge = (& "$Examples/Get-PolarNightEdge.ps1" -Date $Date).Latitude
        Measure-Gap $edge $Latitude | Should -BeLessThan 0.01
        (Get-DailyInsolation ($edge * 0.9999), ($edge * 1.0001) -Date $Date).DayType | Should -Be 'Normal', 'PolarNight'
    }

    It 'finds sunnier northern summers and dimmer southern ones 6,000 years ago' {
        $rows = & "$Examples/Compare-MidHolocene.ps1"
        $north, $south = 90, -90 | ForEach-Object { $rows | Where-Object Latitude -EQ $_ }

        # At a pole's solstice the insolation is S0 sin(obliquity) / r^2; these come from the elements in berger1978.csv.
        Measure-Gap $north.June, $south.December, $north.Annual 31.68, -3.14, 4.57 | Should -BeLessThan 0.01
    }
}
