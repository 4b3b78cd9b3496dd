# The builds of the core for each kind of processor: which one loads, and that they all give the same answers.
BeforeDiscovery {
    $onX64 = $PSEdition -eq 'Core' -and "$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)" -eq 'X64'
    $hasVariants = $onX64 -and $env:INSOLATION_BUILD -ne 'netstandard2.0'
    $hasImages = $hasVariants -and -not $IsMacOS -and [Environment]::Version.Major -eq 10 -and [Runtime.Intrinsics.X86.Avx2]::IsSupported
    $has512Bits = $hasImages -and [Runtime.Intrinsics.Vector512]::IsHardwareAccelerated
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $images = if ($OnWindows) { 'net10.0-win-x64' } else { 'net10.0-linux-x64' }
    $at256Bits = @{ DOTNET_PreferredVectorBitWidth = '256' }
    $showFolders = {
        foreach ($name in 'Insolation.Core', 'Insolation.Data') { Split-Path (Split-Path ([Reflection.Assembly]::Load($name).Location)) -Leaf }
    }
}

Describe 'Every width of vector' {
    BeforeAll {
        $work = {
            $grids = @(
                Get-SolarPosition '-90..90 by 30' -105.2 -Time '1950-01-01 00:00Z' -End 2080-01-01 -Step 9001h -AsGrid -Property Elevation, ApparentElevation, HourAngle, Insolation
                Get-SolarPosition 20 '0..350 by 10' -Time '2026-01-01 00:00Z' -Orbit (New-Orbit -Eccentricity 0.9) -AsGrid -Property Zenith, Azimuth
                Get-DailyInsolation '-90..90 by 4.5' -DayOfYear '1..365 by 13' -Orbit Climlab -AsGrid -Property Insolation, SunriseHourAngle, CosZenithWeighted
                Get-MeanInsolation '-85..85 by 17' -Monthly -Orbit (Get-Orbit -Kyear -127) -AsGrid -Property Insolation
            )
            $grids | ForEach-Object { foreach ($name in $_.Properties) { $_[$name] } }

            $day = @{ Latitude = 47.27; Longitude = 11.39; Date = '2026-06-21'; Step = '37m'; TimeZone = 'Europe/Vienna' }
            (Get-ClearSkyInsolation @day -Model Bird).Global
            (Get-ClearSkyInsolation @day -Tilt 35 -SurfaceAzimuth SW -SkyModel Perez).Tilted
            (Get-ClearSkyInsolation @day -Tracker SingleAxis).Tilted
            (Get-SolarDay 69.65 18.96 -Date 2026-01-01 -End 2026-12-31 -Step 11d -TimeZone Europe/Oslo).DayLength.TotalDays
        }
        $print = "& { $work } | ForEach-Object { `$_.ToString('R', [cultureinfo]::InvariantCulture) }"
        $here = & ([scriptblock]::Create($print))
    }

    # Rounding the Sun's longitude, which reaches 30,000 degrees before it wraps, is worth about 1e-11 degrees.
    It 'agrees on the netstandard2.0 build' {
        $there = Invoke-NewShell "Import-Module '$Root/bin/netstandard2.0/Insolation.dll'; $print"
        Measure-Gap $there $here | Should -BeLessThan 1e-8
    }

    It 'agrees on the core in <_>, which stays where a shell has loaded it first' -Skip:(-not $hasVariants) -ForEach 'net8.0', 'net8.0-512' {
        $there = Invoke-NewShell "Add-Type -Path '$Root/bin/$_/Insolation.Core.dll'; Import-Module '$Manifest'; $showFolders; $print"
        $there[0] | Should -Be $_
        Measure-Gap ($there | Select-Object -Skip 2) $here | Should -BeLessThan 1e-8
    }

    It 'agrees with <Variable> set to <Value>, which changes the width where the processor allows' -ForEach @(
        @{ Variable = 'DOTNET_MaxVectorTBitWidth'; Value = '512' }
        @{ Variable = 'DOTNET_PreferredVectorBitWidth'; Value = '256' }
        @{ Variable = 'DOTNET_EnableAVX2'; Value = '0' }
    ) {
        Measure-Gap (Invoke-NewShell "Import-Module '$Manifest'; $print" @{ $Variable = $Value }) $here | Should -BeLessThan 1e-8
    }

    It 'agrees with hardware intrinsics switched off' -Skip:($PSEdition -ne 'Core') {
        $there = Invoke-NewShell "Import-Module '$Manifest'; [Numerics.Vector]::IsHardwareAccelerated; $print" @{ DOTNET_EnableHWIntrinsic = '0' }
        $there[0] | Should -Be 'False'
        Measure-Gap ($there | Select-Object -Skip 1) $here | Should -BeLessThan 1e-8
    }
}

Describe 'The import' -Skip:(-not $hasVariants) {
    It 'takes the 512-bit core where the runtime has such vectors, and only there' {
        $folders = Invoke-NewShell "Import-Module '$Manifest'; $showFolders"
        $folders[0] -like '*-512' | Should -Be ([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated)
    }

    It 'takes the portable builds without AVX2' {
        Invoke-NewShell "Import-Module '$Manifest'; $showFolders" @{ DOTNET_EnableAVX2 = '0' } | Should -Be 'net8.0', 'net8.0'
    }

    It 'lets a script load the core in <_> by its path afterwards' -ForEach 'net8.0', 'net8.0-512' {
        Invoke-NewShell "Import-Module '$Manifest'; Add-Type -Path '$Root/bin/$_/Insolation.Core.dll'; [Insolation.Orbits.Orbit]::Earth.Name" |
            Should -Be 'Earth'
    }

    It 'falls back on the portable builds where the others are <_>' -ForEach 'missing', 'damaged' {
        $copy = (New-Item "$TestDrive/$_" -ItemType Directory).FullName
        Copy-Item -LiteralPath $Manifest, "$Root/bin" -Destination $copy -Recurse
        $variants = Get-ChildItem "$copy/bin/net*.0-*/Insolation.*.dll"
        $variants.Count | Should -Be 7
        if ($_ -eq 'missing') { $variants | Remove-Item } else { $variants | ForEach-Object { Set-Content -LiteralPath $_.FullName 'Not an assembly' } }

        Invoke-NewShell "Import-Module '$copy/Insolation.psd1'; $showFolders; (Get-SolarPlace Berlin)[0].TimeZone" |
            Should -Be 'net8.0', 'net8.0', 'Europe/Berlin'
    }
}

Describe 'The precompiled images' -Skip:(-not $hasImages) {
    It 'load on .NET 10 with AVX2' {
        Invoke-NewShell "Import-Module '$Manifest'; $showFolders" $at256Bits | Should -Be $images, $images
    }

    It 'load with the 512-bit core where the runtime has such vectors' -Skip:(-not $has512Bits) {
        Invoke-NewShell "Import-Module '$Manifest'; $showFolders" | Should -Be "$images-512", $images
    }

    # A method marked Jit.Precompiled that Crossgen2 left out would start unoptimised, and tens of times slower.
    It 'leave no method of positions and events to start unoptimised, with up to <_> bits' -ForEach '256', '512' {
        $work = {
            $null = Get-SolarPosition 40 -105 -Date 2026-01-01 -Step 1m -TimeZone UTC -AsGrid
            $null = Get-SolarPosition '-90..90 by 10' '0..350 by 10' -AsGrid -Property Insolation
            $null = Get-SolarPosition 40 '0..350 by 10'
            $null = Get-SolarDay 52.52 13.405 -Date 2026-01-01 -End 2026-02-01 -TimeZone Europe/Berlin
        }
        $variables = @{ DOTNET_PreferredVectorBitWidth = $_; DOTNET_JitDisasmSummary = '1' }
        $unoptimised = (Invoke-NewShell "Import-Module '$Manifest'; $work" $variables) -match 'Tier-?0'
        $unoptimised -match 'compiled Insolation\.Binding\.' | Should -Not -BeNullOrEmpty
        $unoptimised -match 'compiled Insolation\.(Numerics|Time|Orbits|Geometry|Events|Grids)\.' | Should -BeNullOrEmpty
    }
}
