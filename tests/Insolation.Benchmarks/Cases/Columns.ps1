# A log goes in, and comes out with the Sun beside it. Each run is a whole process: start-up and compilation count.
param([string] $Scratch)

$script:Log, $script:LogCopy = "$Scratch/log.csv", "$Scratch/log-sun.csv"
$script:AddColumns = "Add-SolarColumn '$Log' '$LogCopy' -Latitude 45 -Longitude 5 -Property Elevation, Azimuth, Global"
$script:PassThru = "Import-Csv '$Log' | Get-SolarPosition -Latitude 45 -Longitude 5 -PassThru -Property Elevation, Azimuth, Insolation | Export-Csv '$LogCopy'"

# Minutes from 2026 on, with a power and a third column. A temperature there changes the refraction from row to row.
function Write-MinuteLog([string] $Path = $Log, [int] $Days = 365, [string] $ThirdColumn = 'voltage') {
    $random = [random]::new(1)
    $day = (0..1439).ForEach({
            [string]::Format([cultureinfo]::InvariantCulture, "#T{0:00}:{1:00}:00Z,{2:0.0},{3:0.0}`n",
                [Math]::Floor($_ / 60), $_ % 60, 4000 * $random.NextDouble(), 10 + 20 * $random.NextDouble())
        }) -join ''
    $writer = [IO.StreamWriter]::new($Path)
    $writer.Write("time,power,$ThirdColumn`n")
    foreach ($i in 0..($Days - 1)) { $writer.Write($day.Replace('#', [datetime]::new(2026, 1, 1).AddDays($i).ToString('s').Substring(0, 10))) }
    $writer.Dispose()
}

[ordered] @{
    AddColumn = {
        foreach ($case in @('temp_air', 'Columns, with temperatures'), @('voltage', 'Three columns onto a year')) {
            Write-MinuteLog -ThirdColumn $case[0]
            $ours, $floor, $theirs = Measure-Process -Runs 3 { Invoke-NewShell "Import-Module '$Manifest'; $AddColumns" }, {
                Invoke-NewShell "[IO.File]::WriteAllLines('$LogCopy', [IO.File]::ReadLines('$Log'))"
            }, { Invoke-Python peers_columns.py $Log, $LogCopy }
            if ($LASTEXITCODE) { $theirs = $null }
            Write-Ratio -Work $case[1] -Items 1 -Ours $ours -Beside 'floor: copying the lines' -Theirs $floor
            Write-Ratio -Work $case[1] -Items 1 -Ours $ours -Beside 'pandas and pvlib' -Theirs $theirs -Goal 'at least 11'
        }
        Write-MinuteLog "$Log.long" -Days 3650
        Write-Scaling 'Three columns onto a year' $AddColumns $AddColumns.Replace($Log, "$Log.long")
        Remove-Item $Log, "$Log.long", $LogCopy
    }
    PassThru  = {
        Write-MinuteLog
        $floors = [Insolation.Benchmarks.Floors].Assembly.Location
        $ours, $alone, $copied, $theirs = Measure-Process -Runs 3 { Invoke-NewShell "Import-Module '$Manifest'; $PassThru" }, {
            Invoke-NewShell "Import-Csv '$Log' | Export-Csv '$LogCopy'"
        }, {
            Invoke-NewShell "Import-Module '$floors'; Import-Csv '$Log' | Copy-Record | Export-Csv '$LogCopy'"
        }, { Invoke-Python peers_columns.py $Log, $LogCopy }
        if ($LASTEXITCODE) { $theirs = $null }
        $work = '-PassThru on a year of minutes'
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'floor: copying records' -Theirs $copied
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'Import-Csv | Export-Csv' -Theirs $alone -Goal 'at most 1.5'
        Write-Ratio -Work $work -Items 1 -Ours $ours -Beside 'pandas and pvlib' -Theirs $theirs

        Write-MinuteLog -Days 30
        Write-MinuteLog "$Log.long" -Days 300
        Write-Scaling '-PassThru on 30 days' $PassThru $PassThru.Replace($Log, "$Log.long")
        Remove-Item $Log, "$Log.long", $LogCopy
    }
}
