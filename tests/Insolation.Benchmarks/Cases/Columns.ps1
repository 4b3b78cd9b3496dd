# A log goes in, and comes out with the Sun beside it. Each run is a whole process: start-up and compilation count.
param([string] $Root, [string] $Scratch)

$script:Manifest, $script:Log, $script:LogCopy = "$Root/Insolation.psd1", "$Scratch/log.csv", "$Scratch/log-sun.csv"
$script:AddColumns = "Import-Module '$Manifest'; Add-SolarColumn '$Log' '$LogCopy' -Latitude 45 -Longitude 5 -Property Elevation, Azimuth, Global"

# Minutes from 2026 on, with a power and a third column. A temperature there changes the refraction from row to row.
function Write-MinuteLog([int] $Years, [string] $ThirdColumn = 'voltage') {
    $random = [random]::new(1)
    $day = (0..1439).ForEach({
            [string]::Format([cultureinfo]::InvariantCulture, "#T{0:00}:{1:00}:00Z,{2:0.0},{3:0.0}`n",
                [Math]::Floor($_ / 60), $_ % 60, 4000 * $random.NextDouble(), 10 + 20 * $random.NextDouble())
        }) -join ''
    $writer = [IO.StreamWriter]::new($Log)
    $writer.Write("time,power,$ThirdColumn`n")
    foreach ($i in 0..(365 * $Years - 1)) { $writer.Write($day.Replace('#', [datetime]::new(2026, 1, 1).AddDays($i).ToString('s').Substring(0, 10))) }
    $writer.Dispose()
}

# For each script, the seconds of its runs. They take turns, after one run each that fills the disk's cache.
function Measure-Process([scriptblock[]] $Scripts, [int] $Runs) {
    $seconds = foreach ($script in $Scripts * ($Runs + 1)) { (Measure-Command $script).TotalSeconds }
    foreach ($first in 0..($Scripts.Count - 1)) { , @((1..$Runs).ForEach({ $seconds[$_ * $Scripts.Count + $first] })) }
}

[ordered] @{
    AddColumn       = {
        foreach ($case in @('voltage', 'Three columns onto a year'), @('temp_air', 'The same, with temperatures')) {
            Write-MinuteLog -Years 1 -ThirdColumn $case[0]
            Invoke-Python peers_columns.py $Log, $LogCopy
            if ($LASTEXITCODE) { break }
            $ours, $theirs = Measure-Process -Runs 5 { Invoke-NewShell $AddColumns }, { Invoke-Python peers_columns.py $Log, $LogCopy }
            Write-Ratio -Work $case[1] -Items 1 -Ours $ours -Beside 'pandas and pvlib' -Theirs $theirs -Goal 'at least 7'
        }
        Remove-Item $Log, $LogCopy -ErrorAction Ignore
    }
    AddColumnMemory = {
        $one, $ten = foreach ($years in 1, 10) {
            Write-MinuteLog -Years $years
            [double] (Invoke-NewShell "$AddColumns; (Get-Process -Id `$PID).PeakWorkingSet64")
        }
        '{0,-30} {1,8:0} MB   {2,-24} {3,8:0} MB   {4,-34} at most 1.2' -f
        'Columns onto ten years, peak', ($ten / 1MB), 'one year', ($one / 1MB), ('{0:0.00} of it' -f ($ten / $one))
        Remove-Item $Log, $LogCopy
    }
    PassThru        = {
        Write-MinuteLog -Years 1
        $sun = 'Get-SolarPosition -Latitude 45 -Longitude 5 -PassThru -Property Elevation, Azimuth, Insolation'
        $floors = [Insolation.Benchmarks.Floors].Assembly.Location
        $ours, $alone, $copied = Measure-Process -Runs 3 {
            Invoke-NewShell "Import-Module '$Manifest'; Import-Csv '$Log' | $sun | Export-Csv '$LogCopy'"
        }, {
            Invoke-NewShell "Import-Csv '$Log' | Export-Csv '$LogCopy'"
        }, {
            Invoke-NewShell "Import-Module '$floors'; Import-Csv '$Log' | Copy-Record | Export-Csv '$LogCopy'"
        }
        Write-Ratio -Work '-PassThru on a year of minutes' -Items 1 -Ours $ours -Beside 'floor: copying records' -Theirs $copied
        Write-Ratio -Work '-PassThru on a year of minutes' -Items 1 -Ours $ours -Beside 'Import-Csv | Export-Csv' -Theirs $alone -Goal 'at most 1.5'
        Remove-Item $Log, $LogCopy
    }
}
