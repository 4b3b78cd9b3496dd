BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $eemian, $today = Get-Orbit -Kyear -127, 0
}

Describe 'Get-MeanInsolation -Monthly' {
    It 'matches the reference in both model calendars' {
        $expected = Import-Fixture monthly-means.csv
        $actual = foreach ($case in $expected) {
            $orbit = New-Orbit -Eccentricity $case.Eccentricity -Obliquity $case.Obliquity -PerihelionLongitude $case.PerihelionLongitude
            (Get-MeanInsolation $case.Latitude -Monthly -Calendar $case.Calendar -Orbit $orbit)[$case.Month - 1].Insolation
        }
        Measure-Gap $actual $expected.Insolation | Should -BeLessThan 0.001
    }

    It 'gives twelve rows with the days of <Calendar>' -ForEach @(
        @{ Calendar = 'NoLeap'; February = 28; Year = 365 }
        @{ Calendar = '360Day'; February = 30; Year = 360 }
        @{ Calendar = 'Gregorian'; February = 28.2422; Year = 365.2422 }
    ) {
        $rows = Get-MeanInsolation 65 -Monthly -Calendar $Calendar
        $rows.Month | Should -Be (1..12)
        Measure-Gap $rows[1].Days, ($rows.Days | Measure-Object -Sum).Sum $February, $Year | Should -BeLessThan 1e-9
    }

    It 'has months of <Kind> that add up to the year for <Orbit>' -ForEach @(
        foreach ($kind in 'FixedLength', 'FixedAngle') {
            foreach ($orbit in 'Earth', 'Climlab', 'Bonan', @{ Eccentricity = 0.6; Obliquity = 80 }, @{ Obliquity = 0 }) { @{ Kind = $kind; Orbit = $orbit } }
        }
    ) {
        foreach ($where in @{ Latitude = -90 }, @{ Latitude = 0 }, @{ Latitude = 66.5 }, @{ Latitude = 78 }, @{ Global = $true }) {
            $months = Get-MeanInsolation @where -Monthly -MonthKind $Kind -Orbit $Orbit
            $mean = ($months.Energy | Measure-Object -Sum).Sum / ($months.Days | Measure-Object -Sum).Sum * 1000 / 24
            Measure-Gap $mean (Get-MeanInsolation @where -Orbit $Orbit).Insolation | Should -BeLessThan 0.001
        }
    }

    It "bounds FixedAngle months by today's solar longitudes" {
        $july, $august = (Get-OrbitalDistance -Date 2001-06-30, 2001-07-31 -Longitude -180 -Calendar NoLeap).SolarLongitude
        $month = (Get-MeanInsolation 65 -Monthly -MonthKind FixedAngle -Calendar NoLeap -Orbit $eemian)[6]
        $span = Get-MeanInsolation 65 -FromSolarLongitude $july -ToSolarLongitude $august -Orbit $eemian
        Measure-Gap $month.Insolation, $month.Days $span.Insolation, ($span.Days * 365 / 365.2422) | Should -BeLessThan 0.001
    }

    It 'counts the days above a threshold' {
        $rows = Get-MeanInsolation 65 -Monthly -Threshold 300
        $rows[0].Insolation | Should -BeNullOrEmpty
        Measure-Gap ($rows.Days | Measure-Object -Sum).Sum (Get-MeanInsolation 65 -Threshold 300).Days | Should -BeLessThan 1e-6
    }

    It 'refuses <_>' -ForEach @(
        { Get-MeanInsolation 65 -Monthly -CaloricSummer }
        { Get-MeanInsolation 65 -Monthly -FromDayOfYear 1 -ToDayOfYear 9 }
        { Get-MeanInsolation 65 -Monthly -Orbit Mars }
        { Get-MeanInsolation 65 -Calendar NoLeap }
        { Get-MeanInsolation 65 -MonthKind FixedAngle }
    ) {
        (Invoke-Captured $_).ErrorIds | Should -Be ConflictingParameters
    }
}

Describe '-RelativeTo' {
    It 'gives the difference of two orbits: <Command> <Given.Keys>' -ForEach @(
        @{ Command = 'Get-DailyInsolation'; Given = @{ SolarLongitude = 0, 90 } }
        @{ Command = 'Get-DailyInsolation'; Given = @{ Date = '2026-02-30', '2026-07-01'; Calendar = '360Day' } }
        @{ Command = 'Get-DailyInsolation'; Given = @{ DayOfYear = '1..365'; SolarConstant = 1300 } }
        @{ Command = 'Get-MeanInsolation'; Given = @{ Monthly = $true; Calendar = 'NoLeap' } }
        @{ Command = 'Get-MeanInsolation'; Given = @{ CaloricSummer = $true } }
        @{ Command = 'Get-MeanInsolation'; Given = @{} }
    ) {
        $then, $now = foreach ($orbit in $eemian, $today) { , (& $Command -80, 0, 65 @Given -Orbit $orbit) }
        $expected = 0..($then.Count - 1) | ForEach-Object { $then[$_].Insolation - $now[$_].Insolation }
        $rows = & $Command -80, 0, 65 @Given -Orbit $eemian -RelativeTo $today
        $rows.Anomaly | Should -Be $expected
        $rows.Insolation | Should -Be $then.Insolation

        $grids = $today, $eemian | & $Command -80, 0, 65 @Given -RelativeTo $today -AsGrid
        $grids[1].Properties | Should -Be 'Insolation', 'Anomaly'
        $grids[1]['Anomaly'] | Should -Be $expected
        $grids[0]['Anomaly'] | Select-Object -Unique | Should -Be 0
        (& $Command -80, 0, 65 @Given -Orbit $eemian -RelativeTo $today -AsGrid -Property Anomaly)['Anomaly'] | Should -Be $expected
    }

    It 'is null without it, and shown with it' {
        (Get-DailyInsolation 65 -SolarLongitude 90).Anomaly | Should -BeNullOrEmpty
        Get-DailyInsolation 65 -SolarLongitude 90 -Orbit $eemian -RelativeTo Earth | Out-String -Width 80 | Should -Match 'Anomaly'
    }

    It 'refuses an orbit that is not one' {
        (Invoke-Captured { Get-DailyInsolation 65 -RelativeTo Venus }).ErrorIds | Should -Be UnknownOrbit
        (Invoke-Captured { Get-MeanInsolation 65 -RelativeTo $null }).ErrorIds | Should -Be UnknownOrbit
    }
}

Describe 'A grid of means' {
    It 'has the axes <Axes>, and comes back whole from CLIXML' -ForEach @(
        @{ Axes = 'Month', 'Latitude'; Given = @{ Latitude = '-90..90 by 0.08'; Monthly = $true; Calendar = '360Day' } }
        @{ Axes = , 'Latitude'; Given = @{ Latitude = 1, 2 } }
        @{ Axes = , 'Month'; Given = @{ Global = $true; Monthly = $true } }
    ) {
        $grid = Get-MeanInsolation @Given -AsGrid
        $grid.Axes | Should -Be $Axes
        [Linq.Enumerable]::SequenceEqual($grid['Insolation'], [double[]] (Get-MeanInsolation @Given).Insolation) | Should -BeTrue
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($grid))
        $copy.Calendar, $copy.CellCount, $copy['Insolation'][-1] | Should -Be $grid.Calendar, $grid.CellCount, $grid['Insolation'][-1]
    }
}
