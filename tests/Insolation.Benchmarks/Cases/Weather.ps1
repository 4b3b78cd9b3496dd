# Reading a typical year. pvlib fills the columns of one table, where the cmdlet makes an object of each row, as Import-Csv does.
param([string] $Scratch)

$script:Epw = "$Scratch/year.epw"

[ordered] @{
    Weather = {
        $header = 'LOCATION,Ridge,CO,USA,Made up,0,40,-105,-7,1600', 'DESIGN CONDITIONS,0', 'TYPICAL/EXTREME PERIODS,0', 'GROUND TEMPERATURES,0',
            'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0', 'COMMENTS 1,', 'COMMENTS 2,', 'DATA PERIODS,1,1,Data,Thursday,1/1,12/31'
        $hours = Get-ClearSkyInsolation 40 -105 -Date 2026-01-01 -End 2026-12-31 -Step 1h -TimeZone -07:00 -Interval 1h -Stamp Start
        $lines = foreach ($hour in $hours) {
            '{0:yyyy,M,d},{1},60,?9?9,12.5,1.5,40,83000,900,1360,300,{2:0},{3:0},{4:0},0,0,0,0,210,3.5,1,0,20.0,77777,9,999999999,12,0.08,0,88,0.2,0,1' -f
            $hour.Time, ($hour.Time.Hour + 1), $hour.Global, $hour.DirectNormal, $hour.Diffuse
        }
        Set-Content $Epw ($header + $lines)
        $env:INSOLATION_EPW = $Epw

        $ours, $plain = Measure-Warm -Runs 11 { Import-SolarWeather $Epw }, { Import-Csv $Epw -Header (1..35) }
        Write-Ratio -Work 'An EPW year, as rows' -Items 1 -Ours $ours -Beside 'Import-Csv, as text' -Theirs $plain
        Write-Ratio -Work 'An EPW year, as rows' -Items 1 -Ours $ours -Beside 'pvlib read_epw' -Theirs (Measure-Peer weather.epw)
        Remove-Item $Epw, env:INSOLATION_EPW
    }
}
