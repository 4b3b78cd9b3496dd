# The cases of palaeoclimate work.

[ordered] @{
    Anomalies = {
        $orbits, $today = (Get-Orbit -Kyear '-999..0'), (Get-Orbit -Kyear 0)
        $ours = Measure-Warm -Runs 11 { $orbits | Get-MeanInsolation '-90..90' -Monthly -Calendar NoLeap -RelativeTo $today -AsGrid }
        $theirs = Measure-Peer climate.monthly_anomalies -Runs 3
        Write-Ratio -Work 'Anomalies, 1000 x 12 x 181' -Items 2172000 -Ours $ours -Beside 'climlab and NumPy' -Theirs $theirs -Goal 'at least 20'
    }
}
