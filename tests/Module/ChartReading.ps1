# Dot-sourced by the tests of charts: draws a chart, and reads it back as a person would, by its texts and its axes.

# Exports the input, and returns the document with its texts and their places.
function Get-Chart([hashtable] $Options = @{}) {
    $path = Join-Path $TestDrive "$([guid]::NewGuid()).svg"
    $input | Export-InsolationChart $path @Options -ErrorAction Stop
    $xml = [xml] [IO.File]::ReadAllText($path)
    $labels = foreach ($text in $xml.GetElementsByTagName('text')) {
        $x, $y = [double[]] ($text.transform -replace '^translate\(|\).*' -split ',')
        [pscustomobject] @{ Text = $text.InnerText -replace [char] 0x2212, '-' -replace [char] 0xB0, ' deg ' -replace [char] 0xB2, '2'; X = $x; Y = $y; Anchor = $text.'text-anchor' }
    }
    $labels | ForEach-Object { $_.Text = $_.Text.Trim() }
    [pscustomobject] @{ Xml = $xml; Labels = $labels; Texts = $labels.Text; Title = $xml.svg.title; Bytes = (Get-Item $path).Length }
}

function Get-Vertex($Shape) {
    foreach ($pair in $Shape.points -split ' ') {
        $x, $y = [double[]] ($pair -split ',')
        [pscustomobject] @{ X = $x; Y = $y }
    }
}

# The lines in the first colour, or another, within the plot.
function Get-Curve($Chart, [string] $Colour = 'rgb(213,94,0)') {
    $Chart.Xml.GetElementsByTagName('polyline') | Where-Object { $_.stroke -eq $Colour -and $_.ParentNode.Name -eq 'g' }
}

# The value at a height in pixels, by the numbers on the vertical axis, whose baselines lie 4.9 pixels below their ticks.
function Get-ValueAt($Chart, [double] $Y) {
    $low, $high = @($Chart.Labels | Where-Object Anchor -EQ 'end')[0, -1]
    [double] $low.Text + ($high.Text - $low.Text) * ($Y + 4.9 - $low.Y) / ($high.Y - $low.Y)
}

# The place of a latitude on the vertical axis, or of a label on the horizontal one.
function Get-Place($Chart, [string] $Label, [double] $Latitude) {
    $south, $north = '90 deg S', '90 deg N' | ForEach-Object { $Chart.Labels | Where-Object Text -EQ $_ }
    [pscustomobject] @{ X = ($Chart.Labels | Where-Object { $_.Text -eq $Label -and $_.Anchor -eq 'middle' } | Select-Object -First 1).X; Y = $south.Y - 4.9 + ($north.Y - $south.Y) * ($Latitude + 90) / 180 }
}

# The colour of the last area that covers a point.
function Get-ColourAt($Chart, $Place) {
    $colour = $null
    foreach ($area in $Chart.Xml.GetElementsByTagName('polygon')) {
        $numbers = [double[]] ($area.points -split '[ ,]')
        $inside = $false
        for ($i = 0; $i -lt $numbers.Count; $i += 2) {
            $x1, $y1, $x2, $y2 = $numbers[($i - 2), ($i - 1), $i, ($i + 1)]
            if (($y1 -gt $Place.Y) -ne ($y2 -gt $Place.Y) -and $Place.X -lt $x1 + ($x2 - $x1) * ($Place.Y - $y1) / ($y2 - $y1)) { $inside = -not $inside }
        }
        if ($inside) { $colour = $area.fill }
    }
    $colour
}

# The number at the foot of a colour's band in the colour bar.
function Get-LevelOf($Chart, [string] $Colour) {
    $band = $Chart.Xml.GetElementsByTagName('rect') | Where-Object { $_.width -eq '16' -and $_.fill -eq $Colour }
    $foot = [double] $band.y + $band.height + 4.9
    [double] ($Chart.Labels | Where-Object { $_.X -gt $band.x -and $_.Anchor -eq 'start' -and [Math]::Abs($_.Y - $foot) -lt 1 }).Text
}
