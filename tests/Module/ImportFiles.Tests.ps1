#Requires -Version 7
# What the importers make of archives, workbooks, JSON and XML, whole and damaged.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $weather = Join-Path $Fixtures 'weather'

    function Get-Gzip([byte[]] $Bytes, [int] $Times = 1) {
        $packed = [IO.MemoryStream]::new()
        $gzip = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Fastest)
        foreach ($time in 1..$Times) { $gzip.Write($Bytes, 0, $Bytes.Length) }
        $gzip.Dispose()
        , $packed.ToArray()
    }

    # Each part is text, or a number of megabytes of zeros.
    function Get-Zip([hashtable] $Parts) {
        $packed = [IO.MemoryStream]::new()
        $zip = [IO.Compression.ZipArchive]::new($packed, 'Create')
        foreach ($name in $Parts.Keys) {
            $stream = $zip.CreateEntry($name, 'Fastest').Open()
            $bytes, $times = $Parts[$name] -is [int] ? ([byte[]]::new(1MB), $Parts[$name]) : ([Text.Encoding]::UTF8.GetBytes($Parts[$name]), 1)
            foreach ($time in 1..$times) { $stream.Write([byte[]] $bytes, 0, $bytes.Length) }
            $stream.Dispose()
        }
        $zip.Dispose()
        , $packed.ToArray()
    }

    # Each sheet is rows parted by ¶ and cells by |. A number after @ has the format of a date, and one after ~ that of a clock.
    function Get-Workbook([string[]] $Sheets, [string] $Prolog = '') {
        $main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
        $relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
        $parts = @{ 'xl/styles.xml' = "<styleSheet $main><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/></cellXfs></styleSheet>" }
        $listed = $linked = ''
        foreach ($number in 1..$Sheets.Count) {
            $rows = foreach ($row in $Sheets[$number - 1] -split '¶') {
                $cells = switch -Regex ($row -split '\|') {
                    '^([@~]?)(-?[\d.]+)$' { "<c s='$(@('', '@', '~').IndexOf($Matches[1]))'><v>$($Matches[2])</v></c>" }
                    default { "<c t='inlineStr'><is><t>$_</t></is></c>" }
                }
                "<row>$(-join $cells)</row>"
            }
            $parts["xl/worksheets/sheet$number.xml"] = "$Prolog<worksheet $main><sheetData>$(-join $rows)</sheetData></worksheet>"
            $listed += "<sheet name='Sheet$number' sheetId='$number' r:id='s$number'/>"
            $linked += "<Relationship Id='s$number' Type='$relations/worksheet' Target='worksheets/sheet$number.xml'/>"
        }
        $parts['xl/workbook.xml'] = "<workbook $main xmlns:r='$relations'><sheets>$listed</sheets></workbook>"
        $parts['xl/_rels/workbook.xml.rels'] = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>$linked</Relationships>"
        Get-Zip $parts
    }

    function Import-Content([string] $Cmdlet, $Content, [hashtable] $Given = @{}) {
        $path = Join-Path $TestDrive 'input'
        [IO.File]::WriteAllBytes($path, [byte[]] ($Content -is [string] ? [Text.Encoding]::UTF8.GetBytes($Content) : $Content))
        Invoke-Captured { & $Cmdlet $path @Given }
    }

    function Format-Site($Row) {
        $time = $Row.Time -is [DateTimeOffset] ? $Row.Time.ToString('yyyy-MM-dd HH:mmzzz', [cultureinfo]::InvariantCulture) : $Row.Time
        "$($Row.Name)|$($Row.Latitude)|$($Row.Longitude)|$($Row.Altitude)|$($Row.TimeZone)|$time"
    }
}

Describe 'A gzip file' -Tag Hosts {
    It 'gives the rows of <File>' -ForEach @(@{ File = 'ridge.epw' }, @{ File = 'open-meteo.json' }) {
        $rows = (Import-Content Import-SolarWeather (Get-Gzip ([IO.File]::ReadAllBytes("$weather/$File")))).Rows
        $rows | Should -Not -BeNullOrEmpty
        $rows | ConvertTo-Csv |
            Should -Be (Import-SolarWeather "$weather/$File" | ConvertTo-Csv)
    }

    It 'may be joined from several' {
        $first, $second = "Lat,Lon`n1,2`n", "3,4`n" | ForEach-Object { , (Get-Gzip ([Text.Encoding]::UTF8.GetBytes($_))) }
        (Import-Content Import-SolarSite ($first + $second)).Rows.Latitude | Should -Be 1, 3
    }

    It 'is read as a solar irradiance record too' {
        $result = Import-Content Import-SolarIrradiance (Get-Gzip ([Text.Encoding]::UTF8.GetBytes("2020-01-15,1360.8`n2020-02-15,1361.2")))
        $result.Errors.Count, $result.Rows.Count | Should -Be 0, 1
    }
}

Describe 'A workbook' -Tag Hosts {
    It 'is read from the first sheet that has the table, with its dates and clocks' {
        $book = Get-Workbook 'Notes¶None', 'Name|Lat|Lon|Altitude|Date|Time¶The "Ridge"|40.53|-108.54|2.168|@42887|~0.5'
        $result = Import-Content Import-SolarSite $book @{ TimeZone = '-07:00'; Culture = 'de-DE' }
        $result.Errors + $result.Warnings | Should -BeNullOrEmpty
        Format-Site $result.Rows[0] | Should -Be 'The "Ridge"|40.53|-108.54|2.168|-07:00|2017-06-01 12:00-07:00'
    }

    It 'gives weather, and a warning where later sheets go unread' {
        $result = Import-Content Import-SolarWeather (Get-Workbook 'Time (UTC)|GHI¶@42887.791666666664|1000¶@42888|0', 'More')
        $result.Rows.ForEach({ "$($_.Time.ToString('dd HHmmss.fff')) $($_.GHI)" }) | Should -Be '01 190000.000 1000', '02 000000.000 0'
        $result.Warnings | Should -BeLike "*Only the sheet 'Sheet1'*"
    }

    It 'is the only thing that loads its library' {
        $command = "Import-Module '$Manifest'; `$null = Import-SolarWeather '$weather/ridge.epw', '$weather/pvgis-year.json'
            [AppDomain]::CurrentDomain.GetAssemblies().FullName -match '^ExcelDataReader|^Insolation.Data' -replace ',.*'"
        Invoke-NewShell $command | Should -Be 'Insolation.Data'
    }
}

Describe 'Import-SolarSite' {
    It 'gives the one site of <File>' -ForEach @(
        @{ File = 'ridge.epw'; Site = 'Ridge|40.53|-108.54|2168|-07:00|' }
        @{ File = 'nsrdb.csv'; Site = 'Ridge|40.53|-108.54|2168|UTC|' }
        @{ File = 'pvwatts.csv'; Site = 'Ridge|40.53|-108.54|2168|-07:00|' }
        @{ File = 'surfrad.dat'; Site = 'Ridge|40.53|-108.54|2168|UTC|' }
        @{ File = 'power-daily.json'; Site = '|40.53|-108.54|2168|UTC|' }
    ) {
        Import-SolarSite "$weather/$File" | ForEach-Object { Format-Site $_ } | Should -Be $Site
    }

    It 'reads the waypoints, routes and tracks of GPX' {
        $result = Import-Content Import-SolarSite '<?xml version="1.0"?><gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:x="urn:x">
            <metadata><name>Trip</name><time>2020-01-01T00:00:00Z</time></metadata>
            <wpt lat="1" lon="2"><name><![CDATA[Hut & well]]></name><link><name>No</name></link><extensions><x:ele>9</x:ele></extensions></wpt>
            <wpt lat="91" lon="2"/><rte><name>Way</name><rtept lat="3" lon="4"/></rte>
            <trk><trkseg><trkpt lat="5" lon="6"><ele>7.5</ele><time>2017-06-01T19:00:00</time></trkpt></trkseg></trk></gpx>'
        $result.Rows.ForEach({ Format-Site $_ }) | Should -Be 'Hut & well|1|2|||', 'Way|3|4|||', '|5|6|7.5||2017-06-01 19:00+00:00'
        $result.ErrorIds | Should -Be 'InvalidLatitude'
    }

    It 'reads the points of GeoJSON, longitude first, with their properties' {
        $result = Import-Content Import-SolarSite '{"type": "FeatureCollection", "features": [
            {"type": "Feature", "geometry": {"type": "Point", "coordinates": [2, 1, 3]},
             "properties": {"name": "Barn", "lat": 50, "tilt": 30, "time": "2017-06-01T12:00-07:00"}},
            {"type": "Feature", "geometry": {"type": "MultiPoint", "coordinates": [[5, 4], [7, 6]]}, "properties": {"elevation": 8}},
            {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}, "properties": null}]}'
        $result.Rows.ForEach({ Format-Site $_ }) | Should -Be 'Barn|1|2|3||2017-06-01 12:00-07:00', '|4|5|8||', '|6|7|8||'
        ($result.Rows[0] | Get-ClearSkyInsolation).Tilt | Should -Be 30
        $result.Warnings | Should -BeLike '*1 of the*no point*'
    }

    It 'looks each zone up for -TimeZone Auto, and reads wall clocks in it' {
        $result = Import-Content Import-SolarSite "Lat,Lon,Time`n52.52,13.4,2017-06-01 12:00`n35.68,139.69,2017-06-01T12:00Z" @{ TimeZone = 'Auto' }
        $result.Rows.ForEach({ Format-Site $_ }) |
            Should -Be '|52.52|13.4||Europe/Berlin|2017-06-01 12:00+02:00', '|35.68|139.69||Asia/Tokyo|2017-06-01 21:00+09:00'
    }
}

Describe 'A bad file' {
    It 'for Import-Solar<Noun> is refused as <Id>, with no row: <Kind>' -ForEach @(
        @{ Noun = 'Weather'; Id = 'TruncatedFile'; Kind = 'a cut header'; Content = { (Get-Content "$weather/ridge.epw")[0..3] -join "`n" } }
        @{ Noun = 'Weather'; Id = 'TruncatedFile'; Kind = 'a header alone'; Content = { (Get-Content "$weather/tmy3.csv")[0..1] -join "`n" } }
        @{ Noun = 'Weather'; Id = 'TruncatedFile'; Kind = 'cut JSON'; Content = { (Get-Content "$weather/pvgis-year.json" -Raw).TrimEnd("}]`n") } }
        @{ Noun = 'Weather'; Id = 'TruncatedFile'; Kind = 'a cut gzip'; Content = { (Get-Gzip ([IO.File]::ReadAllBytes("$weather/ridge.epw")))[0..200] } }
        @{ Noun = 'Weather'; Id = 'TruncatedFile'; Kind = 'a gzip that ends in zeros'; Content = { (Get-Gzip ([IO.File]::ReadAllBytes("$weather/ridge.epw")))[0..200] + @(0) * 99 } }
        @{ Noun = 'Weather'; Id = 'FileTooLarge'; Kind = 'a gzip that swells'; Content = { Get-Gzip ([byte[]]::new(1MB)) 257 } }
        @{ Noun = 'Site'; Id = 'FileTooLarge'; Kind = 'a zip that swells'; Content = { Get-Zip @{ 'xl/workbook.xml' = 257 } } }
        @{ Noun = 'Site'; Id = 'FileTooLarge'; Kind = 'a vast, empty sheet'; Content = { Get-Workbook ('1|' * 9999 + '1' + '¶1' * 5001) } }
        @{ Noun = 'Site'; Id = 'NotATextFile'; Kind = 'a cut workbook'; Content = { (Get-Workbook 'Lat¶1')[0..300] } }
        @{ Noun = 'Weather'; Id = 'NotATextFile'; Kind = 'another zip'; Content = { Get-Zip @{ 'a.epw' = 'LOCATION' } } }
        @{ Noun = 'Weather'; Id = 'NotATextFile'; Kind = 'a PDF'; Content = { '%PDF-1.7' } }
        @{ Noun = 'Weather'; Id = 'WrongFormat'; Kind = 'a web page'; Content = { '<!DOCTYPE html><html>Not found</html>' } }
        @{ Noun = 'Weather'; Id = 'WrongFormat'; Kind = 'other JSON'; Content = { '{"error": true}' } }
        @{ Noun = 'Site'; Id = 'WrongFormat'; Kind = 'other XML'; Content = { '<?xml version="1.0"?><kml/>' } }
        @{ Noun = 'Site'; Id = 'WrongFormat'; Kind = 'other JSON'; Content = { '{"error": true}' } }
        @{ Noun = 'Site'; Id = 'WrongFormat'; Kind = 'projected GeoJSON'; Content = { '{"type": "Point", "coordinates": [1, 2], "crs": {"properties": {"name": "EPSG:3857"}}}' } }
        @{ Noun = 'Weather'; Id = 'InvalidJson'; Kind = 'damaged JSON'; Content = { '{"a" 1}' } }
        @{ Noun = 'Weather'; Id = 'InvalidJson'; Kind = 'two JSON documents'; Content = { '{"a": 1} {"a": 2}' } }
        @{ Noun = 'Weather'; Id = 'NestedTooDeeply'; Kind = 'deep JSON'; Content = { '[' * 100000 + ']' * 100000 } }
        @{ Noun = 'Site'; Id = 'NestedTooDeeply'; Kind = 'deep XML'; Content = { '<gpx>' + '<a>' * 100000 } }
        @{ Noun = 'Site'; Id = 'InvalidXml'; Kind = 'cut GPX'; Content = { '<gpx><wpt lat="1" lon="2"><ele>1' } }
        @{ Noun = 'Site'; Id = 'InvalidXml'; Kind = 'an entity'; Content = { '<!DOCTYPE gpx [<!ENTITY a "1">]><gpx><wpt lat="&a;" lon="2"/></gpx>' } }
        @{ Noun = 'Site'; Id = 'InvalidXml'; Kind = 'an entity in a sheet'; Content = { Get-Workbook 'Lat¶&a;' '<!DOCTYPE worksheet [<!ENTITY a "1">]>' } }
    ) {
        $result = Import-Content "Import-Solar$Noun" (& $Content)
        $result.ErrorIds + $result.Rows.Count | Should -Be $Id, 0
    }

    It 'that is cut within a row gives the rows before it, and one error' {
        $result = Import-Content Import-SolarWeather (Get-Content "$weather/ridge.epw" -Raw).Substring(0, 600)
        $result.ErrorIds + $result.Rows.Count + $result.Warnings.Count | Should -Be 'TruncatedFile', 2, 0
    }

    It 'that is cut between the rows of a year gives a warning' {
        (Import-Content Import-SolarWeather ((Get-Content "$weather/tmy3.csv")[0..3] -join "`n")).Warnings | Should -BeLike '*end on 1 June*cut short*'
    }

    It 'has its flood of errors cut short, and keeps its good rows' {
        $lines = Get-Content "$weather/tmy3.csv"
        $result = Import-Content Import-SolarWeather (($lines[0..2] + @($lines[2] -replace '1000', 'x') * 500 + $lines[4]) -join "`n")
        $result.ErrorIds | Select-Object -Unique | Should -Be 'InvalidNumber', 'TooManyErrors'
        $result.Errors.Count | Should -BeLessThan 200
        $result.Rows.Count | Should -Be 2
    }
}
