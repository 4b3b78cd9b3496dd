BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $file = Join-Path $TestDrive 'sites.csv'

    # Lines are parted by a ¶, so that a case fits one line here.
    function Import-Text([string] $Text, [hashtable] $Options = @{}, [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
        [IO.File]::WriteAllText($file, $Text.Replace('¶', "`n"), $Encoding)
        Use-Culture en-US { Invoke-Captured { Import-SolarSite $file @Options } }
    }

    function Format-Site([Parameter(ValueFromPipeline)] $Site) {
        process { [string]::Format([cultureinfo]::InvariantCulture, '{0}|{1:0.####}|{2:0.####}|{3:0.#}|{4:yyyy-MM-dd HH:mmK}', [object[]] ($Site.Name, $Site.Latitude, $Site.Longitude, $Site.Altitude, $Site.Time)) }
    }

    $clean = 'Name,Latitude,Longitude,Altitude,Time¶São Paulo,-23.55,-46.63,760,2026-04-03 09:15¶La Paz,-16.5,-68.15,3640,2026-06-21 14:30¶'
    $expected = 'São Paulo|-23.55|-46.63|760|2026-04-03 09:15', 'La Paz|-16.5|-68.15|3640|2026-06-21 14:30'

    function Assert-Clean($Result) {
        $Result.Errors + $Result.Warnings | Should -BeNullOrEmpty
        $Result.Rows | Format-Site | Should -BeExactly $expected
    }
}

Describe 'Import-SolarSite gives the rows of the clean file' {
    It 'in code page <Page>, with a mark: <Mark>' -ForEach @(
        @{ Page = 65001; Mark = $false }, @{ Page = 65001; Mark = $true }, @{ Page = 1252; Mark = $false }, @{ Page = 12000; Mark = $true }
        @{ Page = 1200; Mark = $true }, @{ Page = 1200; Mark = $false }, @{ Page = 1201; Mark = $true }, @{ Page = 1201; Mark = $false }
    ) {
        $encoding = [Text.Encoding]::GetEncoding($Page)
        [IO.File]::WriteAllBytes($file, [byte[]] (@(if ($Mark) { $encoding.GetPreamble() }) + $encoding.GetBytes($clean.Replace('¶', "`r`n"))))
        Assert-Clean (Invoke-Captured { Import-SolarSite $file })
    }

    It 'with <Change>' -ForEach @(
        @{ Change = 'semicolons and decimal commas'; Edit = { $clean.Replace(',', ';').Replace('.', ',') } }
        @{ Change = 'tabs'; Edit = { $clean.Replace(',', "`t") } }
        @{ Change = 'carriage returns alone'; Edit = { $clean.Replace('¶', "`r") } }
        @{ Change = 'padded, quoted cells'; Edit = { $clean -replace '([^,¶]+)', ' "$1" ' } }
        @{ Change = 'quoted decimal commas'; Edit = { $clean -replace '(-\d+)\.(\d+)', '"$1,$2"' } }
        @{ Change = 'a title that names columns'; Edit = { "Sites; latitude, longitude¶Saved 2026-06-01¶¶$clean" } }
        @{ Change = 'a #TYPE line'; Edit = { "#TYPE System.Management.Automation.PSCustomObject¶$clean" } }
        @{ Change = 'a sep= line'; Edit = { 'sep=~¶' + $clean.Replace(',', '~') } }
        @{ Change = 'empty rows and comments'; Edit = { $clean.Replace('¶', '¶¶,,,,¶  ¶# checked, twice¶') } }
        @{ Change = 'empty columns at both sides'; Edit = { $clean -replace '([^¶]+)', ',$1,,' } }
        @{ Change = 'the header again'; Edit = { $clean.Replace('La Paz', 'Name,Latitude,Longitude,Altitude,Time¶La Paz') } }
        @{ Change = 'other headers'; Edit = { $clean -replace '^[^¶]+', 'SITE NAME, Latitude (°N),lon_deg,Elevation [m],Date/Time' } }
        @{ Change = 'south and west in the header'; Edit = { $clean.Replace(',-', ',').Replace('Latitude,Longitude', 'Lat (°S),Lon [deg W]') } }
        @{ Change = 'hemispheres in header and cell'; Edit = { $clean.Replace('Longitude', 'Lon (W)').Replace('-46.63', '46°37''48"W').Replace('-68', '68') } }
        @{ Change = 'columns for minutes and hemisphere'; Edit = { $clean.Replace('Latitude', 'Lat deg,Lat min,N/S').Replace('-23.55', '23,33,S').Replace('-16.5', '16,30,S') } }
        @{ Change = 'a spreadsheet''s day zero'; Edit = { $clean.Replace('Time', 'Date,Time') -replace '(\d) (\d)', '$1,1899-12-30 $2' } }
        @{ Change = 'a row of no units'; Edit = { $clean.Replace('Time¶', 'Time¶,-,-,-,¶') } }
        @{ Change = 'a row of units'; Edit = { $clean.Replace('Time¶', 'Time¶,-,deg,ft,¶').Replace('760', '2493.44').Replace('3640', '11942.26') } }
        @{ Change = 'thousands that the coordinates explain'; Edit = { $clean.Replace(',', ';').Replace('.', ',').Replace('3640', '3.640') } }
        @{ Change = 'date and time apart'; Edit = { $clean.Replace('Time', 'Date,Time') -replace '(\d) (\d)', '$1,$2' } }
        @{ Change = 'times under Date'; Edit = { $clean.Replace('Time', 'Date') } }
        @{ Change = 'a column for each part'; Edit = { $clean.Replace('Time', 'Year,Month,Day,Hour,Minute') -replace '(\d)[- :]0?(?=\d)', '$1,' } }
        @{ Change = 'days first, as a later row shows'; Edit = { $clean -replace '(\d{4})-(\d\d)-(\d\d)', '$3/$2/$1' } }
    ) {
        Assert-Clean (Import-Text (& $Edit))
    }

    It 'for the 418 sites, as Import-Csv reads them' {
        $sites, $plain = (Import-SolarSite "$Fixtures/sites.csv"), (Import-Fixture sites.csv)
        $sites.Name | Should -BeExactly $plain.Name
        Measure-Gap ($sites.Latitude + $sites.Longitude) ($plain.Latitude + $plain.Longitude) | Should -Be 0
    }
}

Describe 'The rows of Import-SolarSite' {
    It 'have the six properties, typed or null, and then the other columns' {
        $row = (Import-Text 'Id,lat,Tilt (deg),Pressure [Pa],Temperature (°F),Id,psobject¶007,"4,5",30,90000,50,x,y').Rows[0]
        $row.PSTypeNames[0] | Should -Be 'Insolation.SolarSite'
        $row.PSObject.Properties.Name -join ' ' | Should -BeExactly 'Name Latitude Longitude Altitude TimeZone Time Id Tilt Pressure Temperature Id_2 psobject_2'
        $row.PSObject.Properties.Value | Should -Be $null, 4.5, $null, $null, $null, $null, '007', 30, 900, 10, 'x', 'y'
        $row.Latitude, $row.Tilt | Should -BeOfType [double]
    }

    It 'supply conditions to the other cmdlets, which refuse those that could not be read' {
        $sites = (Import-Text 'Lat;Lon;Time UTC;Tilt;Pressure (kPa)¶40;0;2026-06-21 12:00;30,5;90¶40;0;2026-06-21 12:00;steep;').Rows
        $result = Invoke-Captured { $sites | Get-ClearSkyInsolation }
        $result.Rows.Tilted | Should -Be (Get-ClearSkyInsolation 40 0 -Time 2026-06-21T12:00Z -Tilt 30.5 -Pressure 900).Tilted
        $result.ErrorIds | Should -Be 'InvalidNumber'
    }

    It 'leave a wall clock to a later -TimeZone' {
        ((Import-Text $clean).Rows | Get-SolarPosition -TimeZone Asia/Tokyo)[1].Time.ToString('o') | Should -Be '2026-06-21T14:30:00.0000000+09:00'
    }

    It 'hold an instant for <Text>' -ForEach @(
        @{ Text = 'Time,tz¶2026-06-21 14:30,europe/berlin'; Time = '14:30+02:00' }
        @{ Text = 'Time,Zone¶2026-06-21 14:30,Asia/Tokyo'; Time = '14:30+09:00' }
        @{ Text = 'Time,UTC offset (h)¶2026-06-21 14:30,-3.5'; Time = '14:30-03:30' }
        @{ Text = 'Time (UTC),TimeZone¶2026-06-21 14:30,Europe/Berlin'; Time = '16:30+02:00' }
        @{ Text = 'Date,Time (UTC+1)¶2026-06-21,14:30'; Time = '14:30+01:00' }
        @{ Text = 'Time [America/New_York]¶2026-06-21 14:30'; Time = '14:30-04:00' }
        @{ Text = 'Time¶2026-06-21T14:30+05:45'; Time = '14:30+05:45' }
    ) {
        (Import-Text ('Lat,' + $Text.Replace('¶', '¶1,'))).Rows | Format-Site | Should -Be "|1|||2026-06-21 $Time"
    }

    It 'come back from a saved copy, with absent columns still null' {
        (Import-Text ((Import-Text 'Lat,Note¶1.5,x').Rows | ConvertTo-Csv | Out-String)).Rows[0].PSObject.Properties.Value | Should -Be $null, 1.5, $null, $null, $null, $null, 'x'
    }

    It 'never let an empty zone become the machine''s' {
        $sites = (Import-Text 'Lat,Lon,Time,TimeZone¶1,2,2026-06-21 14:30,').Rows
        (Invoke-Captured { $sites | Get-SolarPosition }).ErrorIds | Should -Be 'InvalidTimeZone'
    }

    It 'keep dates as dates, with an End in the same order' {
        $days = (Import-Text 'Lat,Date,End¶1,03/04/2026,05/04/2026¶1,21/06/2026,').Rows | Get-DailyInsolation
        $days.Date | ForEach-Object { $_.ToString('MM-dd') } | Should -Be '04-03', '04-04', '04-05', '06-21'
    }

    It 'take <Columns> for an altitude of <Metres>' -ForEach @(
        @{ Columns = 'Height,X'; Metres = 5 }, @{ Columns = 'Elevation,SurfaceAzimuth'; Metres = 5 }, @{ Columns = 'Elevation,Altitude'; Metres = 6 }
        @{ Columns = 'Elevation,Azimuth'; Metres = $null }, @{ Columns = 'Height,Solar zenith (°)'; Metres = $null }, @{ Columns = 'Elevation (°),X'; Metres = $null }
    ) {
        (Import-Text "Lat,$Columns¶1,5,6").Rows[0].Altitude | Should -Be $Metres
    }
}

Describe 'A bad row' {
    It 'gives <Id> with its line for <Row>, and the others go on' -ForEach @(
        @{ Id = 'InvalidLatitude'; Row = 'x,,2,2026-06-21,12:00' }
        @{ Id = 'InvalidLatitude'; Row = 'x,40..7,2,2026-06-21,12:00' }
        @{ Id = 'InvalidLongitude'; Row = 'x,1,n/a,2026-06-21,12:00' }
        @{ Id = 'InvalidLongitude'; Row = 'x,1' }
        @{ Id = 'InvalidTime'; Row = 'x,1,2,2026-06-21,' }
        @{ Id = 'InvalidTime'; Row = 'x,1,2,,12:00' }
        @{ Id = 'InvalidTime'; Row = 'x,1,2,31/02/2026,12:00' }
        @{ Id = 'InvalidRow'; Row = 'x,1,5,2,5,2026-06-21,12:00' }
        @{ Id = 'InvalidRow'; Row = '"x,1,2,2026-06-21,12:00' }
        @{ Id = 'InvalidRow'; Row = '"x"y,1,2,2026-06-21,12:00' }
    ) {
        $result = Import-Text "Title¶Name,Lat,Lon,Date,Time¶`"two¶¶lines`",1,2,2026-06-21,12:00¶¶$Row¶#1,1,2,2026-06-21,12:00¶`"a `"`"b`"`"`",1,2,2026-06-21,12:00"
        $result.Rows.Name | Should -Be "two`n`nlines", '#1', 'a "b"'
        $result.ErrorIds | Should -Be $Id
        $result.Errors[0].Exception.Message | Should -BeLike 'sites.csv: Line 7: *'
    }

    It 'is the target of its error, and keeps its line number far down a file' {
        $result = Import-Text ('Name,Lat¶' + 'a,1¶' * 9000 + 'b,91¶c,2')
        $result.Rows.Count, $result.Errors[0].TargetObject.Name | Should -Be 9001, 'b'
        $result.Errors[0].Exception.Message | Should -BeLike '*Line 9002: *'
    }
}

Describe 'Metadata above a table' {
    It 'gives the site, and is not the header: <_>' -ForEach @(
        '# latitude: 40.5¶# longitude: -108.5¶# elevation: 2168¶'
        "Site latitude [deg]:`t40.5¶Site longitude [deg]:`t-108.5¶Height (m):`t2168¶¶"
        'Lat (deg N):,40.5¶Long (deg W):,108.5¶Elev (m):,2168¶'
        'Latitude,40.5¶Longitude,-108.5¶Altitude,2168 m¶'
        'Location: Latitude = 40.5, Longitude = -108.5, Elevation = 2168¶'
        'Source,Latitude,Longitude,Elevation¶NSRDB,40.5,-108.5,2168¶'
    ) {
        $result = Import-Text "${_}time,ghi¶2017-06-01 12:00,1012¶2017-06-01 12:01,1013"
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        $result.Rows | Format-Site | Should -Be '|40.5|-108.5|2168|2017-06-01 12:00', '|40.5|-108.5|2168|2017-06-01 12:01'
    }

    It 'gives only the sites where it lists several' {
        $result = Import-Text 'id,latitude,longitude¶0,1,2¶1,3,4¶¶id,time,temperature¶0,2017-06-01T12:00,20¶1,2017-06-01T12:00,21'
        $result.Errors | Should -BeNullOrEmpty
        $result.Rows.Latitude | Should -Be 1, 3
    }

    It 'gives no site where it has no coordinates' {
        (Import-Text 'Latitude: unknown¶time,ghi¶2017-06-01 12:00,10').ErrorIds | Should -Be 'InvalidHeader'
    }
}

Describe 'A flood of bad rows' {
    It 'is cut short with one error, and the good rows and other causes still come' {
        $result = Import-Text ('Lat,Lon¶' + '91,1¶' * 500 + '1,x¶2,3')
        $result.ErrorIds | Should -Be (@('InvalidLatitude') * 20 + 'InvalidLongitude', 'TooManyErrors')
        $result.Errors[-1].Exception.Message | Should -BeLike '*500 rows*InvalidLatitude*'
        $result.Rows.Latitude | Should -Be 2
    }
}

Describe 'A doubtful file' {
    It 'is refused for over 16,384 columns' {
        (Import-Text ('Lat' + ',x' * 16383 + '¶1' + ',' * 16383)).Rows.Latitude | Should -Be 1
        (Import-Text ('Lat' + ',x' * 16384 + '¶1')).ErrorIds | Should -Be 'TooManyColumns'
    }

    It 'is refused as <Id>: <Text>' -ForEach @(
        @{ Id = 'InvalidHeader'; Text = '' }
        @{ Id = 'InvalidHeader'; Text = 'Name,X,Y¶a,1,2' }
        @{ Id = 'InvalidHeader'; Text = 'Lat,Altitude (yd)¶1,2' }
        @{ Id = 'InvalidHeader'; Text = 'Lat,Lon (-W)¶1,2' }
        @{ Id = 'InvalidHeader'; Text = 'Lat,Time (CET)¶1,2026-06-21 12:00' }
        @{ Id = 'InvalidHeader'; Text = 'Lat,Time (UTC+25)¶1,2026-06-21 12:00' }
        @{ Id = 'AmbiguousField'; Text = 'Lat,Lon,Lng¶1,2,3' }
        @{ Id = 'MixedDateOrder'; Text = 'Lat,Date¶1,01/02/2026¶1,21/06/2026¶1,06/22/2026' }
        @{ Id = 'InvalidTime'; Text = 'Lat,Time¶1,14:30' }
        @{ Id = 'NotATextFile'; Text = "PK$([char] 3)$([char] 4)" }
    ) {
        $result = Import-Text $Text
        $result.ErrorIds | Should -Be $Id
        $result.Rows.Count | Should -Be 0
    }

    It 'is read with one warning: <Text>' -ForEach @(
        @{ Text = 'Lat,Date¶1,03/04/2026¶1,05/04/2026'; Warning = 'Line 2: .*month first.*-Culture' }
        @{ Text = 'Lat,Lon,Note¶1,2¶1,2'; Warning = '2 of the 3 cells' }
        @{ Text = 'Lat,Lon (W)¶1,-2'; Warning = 'read as east' }
        @{ Text = 'Lat,Built¶1,21.06.2026'; Warning = 'Built.* holds dates' }
        @{ Text = 'Lat,Month,Day,Hour¶1,6,21,12'; Warning = 'Hour.* is not read' }
        @{ Text = 'Lat,Lon'; Warning = 'no rows' }
    ) {
        $result = Import-Text $Text
        $result.Errors.Count, $result.Warnings.Count | Should -Be 0, 1
        $result.Warnings[0] | Should -Match $Warning
    }

    It 'has its date order settled by -Culture or the header, unless the rows contradict that' {
        (Import-Text 'Lat,Date¶1,03/04/2026' @{ Culture = 'en-GB' }).Rows.Date.Month | Should -Be 4
        (Import-Text 'Lat,Date (DD/MM/YYYY)¶1,03/04/2026').Rows.Date.Month | Should -Be 4
        (Import-Text 'Lat,Date¶1,03/04/2026¶1,21/06/2026' @{ Culture = 'en-US' }).ErrorIds | Should -Be 'MixedDateOrder'
    }

    It 'in another code page gives a warning, and is read with -Encoding' {
        $cyrillic = [Text.Encoding]::GetEncoding(1251)
        (Import-Text 'Name,Lat¶Омск,55' -Encoding $cyrillic).Warnings | Should -BeLike '*Windows-1252*-Encoding*'
        (Import-Text 'Name,Lat¶Омск,55' @{ Encoding = 1251 } $cyrillic).Rows.Name | Should -Be 'Омск'
        (Import-Text 'Name,Lat¶Омск,55' @{ Encoding = 'utf8' } $cyrillic).ErrorIds | Should -Be 'InvalidEncoding'
    }

    It 'joined from UTF-8 and Windows-1252 keeps both names' {
        [IO.File]::WriteAllBytes($file, [byte[]] ([Text.Encoding]::UTF8.GetBytes("Name,Lat`nZürich,47`n") + [Text.Encoding]::GetEncoding(1252).GetBytes('Köln,51')))
        (Import-SolarSite $file -WarningAction SilentlyContinue).Name | Should -Be 'Zürich', 'Köln'
    }

    It 'is refused before any row for a line over 64 KB, or a size over 256 MB' {
        (Import-Text ('Lat,Note¶1,a¶1,' + 'x' * 65534)).Rows.Count | Should -Be 2
        $result = Import-Text ('Lat,Note¶1,a¶1,' + 'x' * 65535)
        $result.ErrorIds + $result.Rows.Count | Should -Be 'LineTooLong', 0

        $stream = [IO.File]::OpenWrite($file)
        $stream.SetLength(256MB + 1)
        $stream.Dispose()
        (Invoke-Captured { Import-SolarSite $file }).ErrorIds | Should -Be 'FileTooLarge'
    }
}

Describe 'Paths and options' -Tag Engine, System {
    BeforeAll {
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive 'many')).FullName
        Set-Content -LiteralPath "$folder/a [1].csv" 'Lat', '1'
        Set-Content -LiteralPath "$folder/b.csv" 'no table'
        Set-Content -LiteralPath "$folder/c.csv" 'Lat', '3,5'
    }

    It 'go on after a bad file among several' {
        foreach ($call in { Import-SolarSite "$folder/*.csv" }, { Get-ChildItem $folder | Import-SolarSite }) {
            $result = Invoke-Captured $call
            $result.Rows.Latitude + $result.ErrorIds | Should -Be 1, 3.5, 'InvalidHeader'
        }
    }

    It 'take brackets as part of a name that exists' {
        (Import-SolarSite "$folder/a [1].csv").Latitude | Should -Be 1
    }

    It 'refuse <Call> as <Id>' -ForEach @(
        @{ Id = 'FileNotFound'; Call = { Import-SolarSite "$folder/none.csv" } }
        @{ Id = 'FileNotFound'; Call = { Import-SolarSite "$folder/none[.csv" } }
        @{ Id = 'FileNotFound'; Call = { Import-SolarSite -LiteralPath "$folder/*.csv" } }
        @{ Id = 'FileNotFound'; Call = { Import-SolarSite $folder } }
        @{ Id = 'FileNotFound'; Call = { Import-SolarSite env:PATH } }
        @{ Id = 'InvalidDelimiter'; Call = { Import-SolarSite "$folder/c.csv" -Delimiter ';;' } }
        @{ Id = 'InvalidEncoding'; Call = { Import-SolarSite "$folder/c.csv" -Encoding utf9 } }
    ) {
        (Invoke-Captured $Call).ErrorIds | Should -Be $Id
    }

    It 'split at runs of spaces when told to' {
        (Import-Text "Name  Lat`tLon¶ `"La Paz`"  -16.5 -68.15 " @{ Delimiter = ' ' }).Rows | Format-Site | Should -Be 'La Paz|-16.5|-68.15||'
    }

    It 'let go of the file when the pipeline stops early' {
        Import-SolarSite "$folder/c.csv" | Select-Object -First 1 | Should -Not -BeNullOrEmpty
        { [IO.File]::Open("$folder/c.csv", 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
    }
}
