BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # INSOLATION_FUZZ_SEED tries other cases than the usual ones.
    $seed = if ($env:INSOLATION_FUZZ_SEED) { [int] $env:INSOLATION_FUZZ_SEED } else { 20260621 }
    $pieces = @('0123456789.,:;+-/ TZNSEWdhms"''()[]#|%°′″−٣４ſİ'.ToCharArray() | ForEach-Object { "$_" }) + @(
        "`t", "`n", "`r", "`0", [char] 0xD800, [char] 0xFEFF, '..', ' by ', '00', '24', '60', '0001', '9999', '1e308', '1e-320', '99999999999999999999'
        'UTC', 'PM', 'NaN', 'May', 'now', 'today', '""', '../', ('9' * 300), (' ' * 300), ('1,' * 100)
    )

    # Each mutant is a valid text with one to three stretches cut out, replaced or doubled.
    function Get-Mutant([string[]] $Valid, [int] $Count) {
        $random = [Random]::new($seed)
        for ($i = 0; $i -lt $Count; $i++) {
            $text = $Valid[$random.Next($Valid.Count)]
            for ($edits = $random.Next(1, 4); $edits; $edits--) {
                $at = $random.Next($text.Length + 1)
                $length = [Math]::Min($random.Next(4), $text.Length - $at)
                $put = switch ($random.Next(6)) { 0 { '' } 1 { $text.Substring($at, $length) * 2 } default { $pieces[$random.Next($pieces.Count)] } }
                $text = $text.Remove($at, $length).Insert($at, $put)
            }
            $text
        }
    }

    # Both outcomes must occur, or the mutants would test nothing.
    function Assert-OnlyOwnError([object[]] $Output) {
        $errors = @($Output.Where({ $_ -is [Management.Automation.ErrorRecord] }))
        $foreign = @($errors.Where({ $_.Exception -isnot [Insolation.InsolationException] }))
        $foreign | Select-Object -First 3 | ForEach-Object { "$($_.TargetObject): $($_.Exception)" } | Should -BeNullOrEmpty
        $errors.Count | Should -BeGreaterThan 0
        $errors.Count | Should -BeLessThan $Output.Count
    }

    $forms = Import-Fixture input-forms.csv | Group-Object { $_.Parameter -replace ' .*' } -AsHashTable -AsString
}

Describe 'Mutated text gives a result or one of the module''s own errors' {
    It 'as <Field>' -ForEach @(
        @{ Field = 'Latitude' }
        @{ Field = 'Longitude' }
        @{ Field = 'Time'; More = '0001-01-04T00:00+14:00', '9999-12-27 24:00', 'Sunday, 21st of June 2026 at 2 p.m.', '21.6.2026 14.30.00 +03:00', '2026-06-21T12:30:00.1234567Z' }
        @{ Field = 'Date'; More = '2026-06-21', '0001-01-01', '9999-12-31', '21 Sept 2026', '03.04.2026', '20260621', 'tomorrow' }
        @{ Field = 'End'; More = '2026-06-22', '18:00', '2026-06-21T24:00-14:00', '22/06/2026 1:00 AM' }
        @{ Field = 'TimeZone'; More = 'America/Argentina/Buenos_Aires', 'Etc/GMT+5', 'GMT -0330', 'Local' }
        @{ Field = 'Step'; More = '1d 2h 30m', '1.02:03:04.5', '2 weeks', '0,5h' }
        @{ Field = 'Altitude'; More = '1,234.5', '1 234 m', '-430', '1.234', '2e3' }
        @{ Field = 'DayOfYear'; More = '1..365 by 30', '10..1', '0,5..2,5 by 0,5', '-1e2..1e2 by 50' }
        @{ Field = 'SolarTime'; More = '12:30', '6..18 by 3', '23.5' }
        @{ Field = 'Culture'; More = 'en-GB', 'th-TH', 'Invariant' }
    ) {
        $base = @{ Latitude = 1; Longitude = 2; TimeZone = 'Europe/Berlin' }
        if ($Field -notin 'Time', 'Date', 'DayOfYear') { $base.Date = '2026-06-21' }
        if ($Field -eq 'End') { $base.Step = '1000d' }
        if ($Field -eq 'DayOfYear') { $base.SolarTime = 12 }

        # A mutant may rightly ask for millions of rows, so each is stopped at its first.
        $output = foreach ($text in Get-Mutant (@($forms[$Field].Text) + $More -ne $null) 500) {
            $base[$Field] = $text
            try { $base | Get-SolarPosition -WarningAction Ignore -ErrorAction Continue 2>&1 | Select-Object -First 1 }
            catch { [Management.Automation.ErrorRecord]::new($_.Exception, 'Thrown', 'NotSpecified', $text) }
        }
        Assert-OnlyOwnError $output
    }

    It 'as a file for <Command>' -ForEach @(
        @{ Command = 'Import-SolarSite'; Valid = @(
                'Name,Lat (°S),Lon [deg W],Height (ft),Time (UTC+1)¶"a, ""b""",1.5,2,"1,234",2026-06-21 12:00¶"c¶d",40°26''46"N,3,,21/06/2026'
                'sep=;¶Title¶Lat;Date;Time;tz;End;Pressure¶deg;;;;;Pa¶1,5;03.04.2026;12:00;+01:00;9999-12-31 24:00;9e4'
                'Lat|Year|Month|Day|Hour|Minute|UTC offset¶1|2026|6|21|24|0|-3.5¶2|0001|1|4|0|0|14'
                'Date,Orbit,Kyear,,DayOfYear¶,Earth,,,5'
            )
        }
        @{ Command = 'Import-SolarIrradiance'; Valid = @(
                'date,tsi¶2020-01-15,1360.8¶2020-02,"1,361.5"¶9999,1361¶0001.0,1360', '# note¶1850.5  1360.1¶1851.5  1360.2'
                'Year;Month;TSI;Error¶2020;1;1360,5;1', '1361,15/01/2020 12:00'
            )
        }
    ) {
        $file = Join-Path $TestDrive 'mutant.csv'
        $encodings = 65001, 65001, 1252, 1200 | ForEach-Object { [Text.Encoding]::GetEncoding($_) }
        $output = foreach ($text in Get-Mutant $Valid.Replace('¶', "`n") 400) {
            [IO.File]::WriteAllBytes($file, $encodings[$text.Length % 4].GetBytes($text))
            try { & $Command $file -WarningAction Ignore -ErrorAction Continue 2>&1 }
            catch { [Management.Automation.ErrorRecord]::new($_.Exception, 'Thrown', 'NotSpecified', $text) }
        }
        Assert-OnlyOwnError $output
    }
}
