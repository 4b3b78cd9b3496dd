# Reading a typical year, and its light on a roof. pvlib fills the columns of one table, where the cmdlet makes an object of each row, as Import-Csv does.
param([string] $Scratch)

$script:Epw = "$Scratch/year.epw"

function Write-EpwYear {
    $header = 'LOCATION,Ridge,CO,USA,Made up,0,40,-105,-7,1600', 'DESIGN CONDITIONS,0', 'TYPICAL/EXTREME PERIODS,0', 'GROUND TEMPERATURES,0',
        'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0', 'COMMENTS 1,', 'COMMENTS 2,', 'DATA PERIODS,1,1,Data,Thursday,1/1,12/31'
    $hours = Get-ClearSkyInsolation 40 -105 -Date 2026-01-01 -End 2026-12-31 -Step 1h -TimeZone -07:00 -Interval 1h -Stamp Start
    $lines = foreach ($hour in $hours) {
        '{0:yyyy,M,d},{1},60,?9?9,12.5,1.5,40,83000,900,1360,300,{2:0},{3:0},{4:0},0,0,0,0,210,3.5,1,0,20.0,77777,9,999999999,12,0.08,0,88,0.2,0,1' -f
        $hour.Time, ($hour.Time.Hour + 1), $hour.Global, $hour.DirectNormal, $hour.Diffuse
    }
    Set-Content $Epw ($header + $lines)
    $env:INSOLATION_EPW = $Epw
}

[ordered] @{
    Weather  = {
        Write-EpwYear
        $columns = @((Import-SolarWeather $Epw | Select-Object -First 1).PSObject.Properties.Name)
        $ours, $floor, $plain = Measure-Warm -Runs 11 { Import-SolarWeather $Epw }, { Get-EmptyRecord 8760 $columns }, { Import-Csv $Epw -Header (1..35) }
        $work = 'An EPW year, as rows'
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'floor: empty records' -Theirs $floor
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'Import-Csv, as text' -Theirs $plain
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'pvlib read_epw' -Theirs (Measure-Peer weather.epw)
        Write-Scaling $work "Import-SolarWeather '$Epw'" "Import-SolarWeather (@('$Epw') * 10)"
    }
    RoofYear = {
        Write-EpwYear
        $roof = 'Get-SurfaceInsolation -Tilt 35 -SurfaceAzimuth SW -SkyModel Perez | Measure-Insolation -By Month'
        $ours, $floor = Measure-Warm -Runs 11 ([scriptblock]::Create("Import-SolarWeather '$Epw' | $roof")), { Import-SolarWeather $Epw | Find-RecordProperty }
        $work = 'From EPW to months on a roof'
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'floor: import and list' -Theirs $floor
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside pvlib -Theirs (Measure-Peer weather.roof)
        Write-Scaling $work "Import-SolarWeather '$Epw' | $roof" "2017..2026 | ForEach-Object { Import-SolarWeather '$Epw' -Year `$_ } | $roof"
    }
}
