<#
.SYNOPSIS
Writes zone-rules.bin, in the layout that ZoneTable.cs describes.

.DESCRIPTION
The tests hold the table against Noda Time, so move the tests to the release of NodaTime that has the same version of the database.

.PARAMETER ZoneInfo
A folder of compiled zones with their tzdata.zi, such as usr/share/zoneinfo from Debian's package tzdata.

.PARAMETER TimeZoneConverter
TimeZoneConverter.dll from the NuGet package of that name (8.0.1), which gives the IANA zone for each Windows name.
#>
param([Parameter(Mandatory)] [string] $ZoneInfo, [Parameter(Mandatory)] [string] $TimeZoneConverter)

$ErrorActionPreference = 'Stop'
Add-Type -LiteralPath $TimeZoneConverter

# A TZif file holds everything twice, first with 32-bit times. This empties that first block.
function Get-CompactZone([string] $Path) {
    $bytes = [IO.File]::ReadAllBytes($Path)
    $second = [Text.Encoding]::Latin1.GetString($bytes).LastIndexOf('TZif', [StringComparison]::Ordinal)
    if ($second -le 0) { throw "$Path is not a TZif file of version 2 or later." }
    , [byte[]] ($bytes[0..19] + [byte[]]::new(24) + $bytes[$second..($bytes.Length - 1)])
}

$folder = Convert-Path -LiteralPath $ZoneInfo
$source = Get-Content -LiteralPath "$folder/tzdata.zi"
$version = $source[0] -replace '^# version '
[string[]] $names = $source -cmatch '^[ZL] ' -creplace '^(?:Z|L \S+) (\S+).*', '$1' -ne 'Factory'
[Array]::Sort($names, [StringComparer]::Ordinal)

# Zones with the same rules share one file.
$files = [IO.MemoryStream]::new()
$placeOfContent = [Collections.Generic.Dictionary[string, string]]::new()
$placeOfName = @{}
$lines = foreach ($name in $names) {
    $file = Get-CompactZone "$folder/$name"
    if ($placeOfContent.TryAdd([Convert]::ToHexString($file), "$($files.Length)`t$($file.Length)")) { $files.Write($file) }
    $placeOfName[$name] = $placeOfContent[[Convert]::ToHexString($file)]
    "$name`t$name`t$($placeOfName[$name])"
}

[string[]] $windowsNames = [TimeZoneConverter.TZConvert]::KnownWindowsTimeZoneIds | Where-Object { $_ -notin $names }
[Array]::Sort($windowsNames, [StringComparer]::Ordinal)
$lines += foreach ($name in $windowsNames) {
    $iana = [TimeZoneConverter.TZConvert]::WindowsToIana($name)
    if (-not $placeOfName[$iana]) { throw "$name stands for $iana, which is not in $folder." }
    "$name`t$iana`t$($placeOfName[$iana])"
}

$index = [Text.Encoding]::ASCII.GetBytes("$version`n$($lines -join "`n")`n`0")
[IO.File]::WriteAllBytes("$PSScriptRoot/zone-rules.bin", $index + $files.ToArray())
"Wrote $($names.Count) IANA names and $($windowsNames.Count) Windows names, from version $version."
