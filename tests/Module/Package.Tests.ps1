BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

# PSResourceGet keeps its repositories in the user's profile, which only Linux lets a process replace.
Describe 'The package' -Tag Packaging -Skip:(-not $IsLinux -or -not (Get-Module -ListAvailable Microsoft.PowerShell.PSResourceGet | Where-Object Version -GE '1.1')) {
    BeforeAll {
        $stranger, $repository, $saved = 'home', 'repository', 'saved' | ForEach-Object { (New-Item "$TestDrive/$_" -ItemType Directory).FullName }
        $out = "$TestDrive/the output"
        $version = (Get-Module Insolation)[0].Version

        # Runs a command as a user with an empty home. Only dotnet keeps its own, for the packages that the build has restored.
        function Invoke-AsStranger([string] $Command, [string] $ModulePath) {
            Invoke-NewShell "Set-Location '$stranger'; $Command" @{
                HOME                                      = $stranger
                XDG_DATA_HOME                             = $stranger
                XDG_CACHE_HOME                            = $stranger
                XDG_CONFIG_HOME                           = $stranger
                PSModulePath                              = $ModulePath
                PSGALLERY_API_KEY                         = $null
                POWERSHELL_TELEMETRY_OPTOUT               = '1'
                DOTNET_CLI_HOME                           = if ($env:DOTNET_CLI_HOME) { $env:DOTNET_CLI_HOME } else { $HOME }
                DOTNET_CLI_TELEMETRY_OPTOUT               = '1'
                DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE = 'true'
            }
        }

        function Get-FileList([string] $Folder) {
            Get-ChildItem -LiteralPath $Folder -Recurse -File -Force | ForEach-Object { [IO.Path]::GetRelativePath($Folder, $_.FullName) } | Sort-Object
        }

        # With the Gallery unregistered, nothing below can reach it.
        $registered = Invoke-AsStranger "
            if ([Environment]::GetFolderPath('LocalApplicationData') -ne '$stranger') { throw 'The profile was not replaced.' }
            Unregister-PSResourceRepository PSGallery
            Register-PSResourceRepository Folder -Uri '$repository' -Trusted
            (Get-PSResourceRepository).Name"
        if ("$registered" -ne 'Folder') { throw "The repositories are $registered." }

        $null = New-Item "$out/Insolation/bin/Stale.dll", "$out/Insolation.0.0.1.nupkg", "$out/Insolation.Core.0.0.1.nupkg" -Force
        $key = "key-$([guid]::NewGuid())"
        $log = Invoke-AsStranger "
            & '$Root/.build/Package.ps1' -Destination '$out'
            . '$Root/.build/ModulePackage.ps1'
            `$VerbosePreference = 'Continue'
            Publish-ModulePackage '$out/Insolation.$version.nupkg' -Repository Folder -ApiKey '$key' *>&1 | Out-String
            `$VerbosePreference = 'SilentlyContinue'
            Save-PSResource Insolation -Repository Folder -Path '$saved'"
        $files = Get-FileList "$out/Insolation"
    }

    It 'is a module folder, its .nupkg and those of the libraries, in place of earlier ones' {
        (Get-ChildItem $out).Name | Should -Be 'Insolation', "Insolation.$version.nupkg", "Insolation.Core.$version.nupkg", "Insolation.Data.$version.nupkg"
        $files | Should -Not -Contain 'bin/Stale.dll'
    }

    It 'holds four builds, the help, the licence and the notices, and no debug files' {
        $needed = 'Insolation.psd1', 'LICENSE', 'third-party-notices.md', 'en-US/Insolation.dll-Help.xml', 'bin/net8.0/Insolation.dll', 'bin/netstandard2.0/Insolation.dll'
        $needed += 'net10.0-linux-x64', 'net10.0-win-x64' | ForEach-Object { "bin/$_/Insolation.Core.dll" }
        (Get-ChildItem "$out/Insolation/bin/net*").Count | Should -Be 4
        foreach ($file in $needed) { $files | Should -Contain $file }
        $files -like 'bin/net8.0/*' -replace '^bin/net8.0/' | Where-Object { "bin/netstandard2.0/$_" -notin $files } | Should -BeNullOrEmpty
        $files -match '^bin/.*\.(pdb|xml|json)$|Automation' | Should -BeNullOrEmpty
    }

    It 'holds the manual, with every page and script that the help or another page points to' {
        $module = "$out/Insolation"
        $files -like 'docs/examples/*' -replace '.*/' | Should -Be (Get-ChildItem "$Root/docs/examples").Name
        $named = (Select-String '\bdocs/[\w./-]*\w' "$module/en-US/*" -AllMatches).Matches.Value | ForEach-Object { "$module/$_" }
        $linked = foreach ($page in Get-ChildItem $module -Recurse -Filter *.md) {
            (Select-String '\]\((?!https?:)([^)#\s]+)' $page -AllMatches).Matches | Where-Object { $_ } |
                ForEach-Object { Join-Path $page.DirectoryName $_.Groups[1].Value }
        }
        $named.Count | Should -BeGreaterThan 3
        $linked.Count | Should -BeGreaterThan 50
        $named + $linked | Where-Object { -not (Test-Path -LiteralPath $_) } | Should -BeNullOrEmpty
    }

    It 'says that its tables of towns and zones have licences of their own' {
        Expand-Archive "$out/Insolation.$version.nupkg" "$TestDrive/unpacked"
        $package = ([xml] (Get-Content "$TestDrive/unpacked/Insolation.nuspec" -Raw)).package.metadata
        $package.copyright | Should -Match 'MIT.*ODbL.*CC BY'
        $package.licenseUrl | Should -Match 'MIT.*ODbL.*CC-BY'
    }

    It 'names each of its tables in the notices' {
        $notices = Get-Content "$out/Insolation/third-party-notices.md" -Raw
        $tables = $files -like 'bin/data/*' -replace '.*/'
        $tables | Should -Contain 'zones.bin'
        $tables | Where-Object { -not $notices.Contains("``$_``") } | Should -BeNullOrEmpty
    }

    It 'holds no path of the machine that built it' {
        $files | Should -Contain 'bin/net8.0/Insolation.dll'
        foreach ($file in $files) {
            $text = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes("$out/Insolation/$file")).Replace("`0", '')
            $text.Contains("$Root/src") -or $text.Contains("$Root/out") -or $text.Contains($out) | Should -BeFalse -Because $file
        }
    }

    It 'needs no binding redirect, which a module cannot give Windows PowerShell' {
        $assemblies = Get-ChildItem "$out/Insolation/bin/netstandard2.0" -Recurse -Filter '*.dll'
        $assemblies.Name | Should -Contain 'Insolation.dll'
        $bundled = $assemblies | ForEach-Object { [Reflection.AssemblyName]::GetAssemblyName($_.FullName) } | ForEach-Object { "$($_.Name) $($_.Version)" }
        foreach ($assembly in $assemblies) {
            $image = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new([IO.File]::ReadAllBytes($assembly.FullName)))
            $reader = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
            foreach ($reference in $reader.AssemblyReferences | ForEach-Object { $reader.GetAssemblyReference($_) }) {
                "$($reader.GetString($reference.Name)) $($reference.Version)" |
                    Should -BeIn ($bundled + 'netstandard 2.0.0.0', 'System.Management.Automation 3.0.0.0') -Because $assembly.Name
            }
        }
    }

    It 'is published without showing the key, and saved whole' {
        "$log" | Should -BeLike "*Published Insolation.$version.nupkg to Folder.*"
        "$log" | Should -Not -BeLike "*$key*"
        Get-FileList "$saved/Insolation/$version" | Should -Be $files
    }

    It 'loads by itself in a new shell, runs the main job and has its help' {
        Copy-Item (Join-Path $Fixtures 'sites.csv') $stranger
        $seen = Invoke-AsStranger -ModulePath $saved {
            Import-SolarSite sites.csv | Get-DailyInsolation -Date 2026-06-21 | Export-Csv out.csv
            Get-DailyInsolation 50 -DayOfYear '1..365' | Export-InsolationChart year.svg
            @{
                Assembly = (Get-Command Get-DailyInsolation).DLL
                Table    = Get-DailyInsolation 45 -DayOfYear 1 -Orbit Climlab | Out-String -Width 100
                Zone     = (Get-SolarPosition 0 0 -Time '2026-06-21 12:00' -TimeZone 'Tokyo Standard Time').Time.Offset.TotalHours
                Examples = (Get-Help Get-DailyInsolation -Full).examples.example.code
                Topic    = Get-Help about_Insolation | Out-String
            } | ConvertTo-Json -EscapeHandling EscapeNonAscii
        } | ConvertFrom-Json

        $seen.Assembly | Should -Be "$saved/Insolation/$version/bin/net8.0/Insolation.dll"
        $seen.Table | Should -Match '123[.,]953 '
        $seen.Zone | Should -Be 9
        @($seen.Examples -match 'Get-DailyInsolation').Count | Should -BeGreaterOrEqual 3
        $seen.Topic | Should -Match 'Azimuth'
        ([xml] (Get-Content "$stranger/year.svg" -Raw)).DocumentElement.Name | Should -Be 'svg'
        $expected = Import-Fixture sites.csv | Get-DailyInsolation -Date 2026-06-21
        Measure-Gap (Import-Csv "$stranger/out.csv").Insolation $expected.Insolation | Should -BeLessThan 1e-9
    }

    It 'is not published without a key' {
        Invoke-AsStranger "try { & '$Root/.build/Publish.ps1' } catch { `$_.Exception.Message }" | Should -BeLike 'PSGALLERY_API_KEY is not set*'
    }

    Context 'of each .NET library' {
        BeforeAll {
            $feed = (New-Item "$TestDrive/feed" -ItemType Directory).FullName
            Copy-Item "$out/Insolation.Core.$version.nupkg", "$out/Insolation.Data.$version.nupkg" $feed
            $manual = Get-Content "$Root/docs/dotnet.md" -Raw
            $blocks = [regex]::Matches($manual, '(?s)```csharp\r?\n(.*?)```').ForEach({ $_.Groups[1].Value })
            $weather = "$PublishedData/weather/NLD_Amsterdam062400_IWEC.epw" -replace '\\', '/'
            $program = $blocks.Where({ -not $SkipPublished -or $_ -notmatch 'weather' }).Replace('site.epw', $weather) -join "`n"

            # The project has a cache of its own. Beside this feed, it has only the packages that the build has fetched.
            $fetched = dotnet msbuild "$Root/src/Insolation.Data/Insolation.Data.csproj" -property:TargetFramework=net8.0 -getProperty:NuGetPackageRoot
            $project = (New-Item "$TestDrive/app" -ItemType Directory).FullName
            Set-Content "$project/Program.cs" $program
            Set-Content "$project/App.csproj" "
                <Project Sdk='Microsoft.NET.Sdk'>
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <InvariantGlobalization>true</InvariantGlobalization>
                    <UseAppHost>false</UseAppHost>
                    <RunAnalyzers>false</RunAnalyzers>
                    <NuGetAudit>false</NuGetAudit>
                    <RestoreSources>$feed;$fetched</RestoreSources>
                    <RestorePackagesPath>$TestDrive/cache</RestorePackagesPath>
                  </PropertyGroup>
                  <ItemGroup><PackageReference Include='Insolation.Data' Version='$version' /></ItemGroup>
                </Project>".Trim()
            $log = dotnet build $project --output "$project/built" --verbosity quiet --tl:off -nodeReuse:false
            if ($LASTEXITCODE) { throw "The console project did not build: $log" }
            $printed = dotnet "$project/built/App.dll"
        }

        It 'holds both builds with their documentation, and depends only on the vectors that .NET Framework lacks' {
            $folder = (Get-Item "$TestDrive/cache/insolation.core/*").FullName
            foreach ($file in 'net8.0/Insolation.Core.dll', 'net8.0/Insolation.Core.xml', 'netstandard2.0/Insolation.Core.dll') { "$folder/lib/$file" | Should -Exist }
            ([xml] (Get-Content "$folder/insolation.core.nuspec" -Raw)).package.metadata.dependencies.group |
                ForEach-Object { "$($_.targetFramework): $($_.dependency.id)" } | Should -Be 'net8.0: ', '.NETStandard2.0: System.Numerics.Vectors'
        }

        It 'prints what the manual says, from a new console project' {
            $printed | Should -Be ([regex]::Matches($program, '; // (.*?)\r?\n').ForEach({ $_.Groups[1].Value }))
        }

        It 'gives the roof of the cmdlets' -Skip:$SkipPublished {
            $june = (Import-SolarWeather $weather | Get-SurfaceInsolation -Tilt 35 -SurfaceAzimuth SW -SkyModel Perez | Measure-Insolation -By Month)[5]
            Use-Culture '' { $printed | Should -Contain ('{0} {1:F1}' -f $june.Period, $june.TiltedEnergy) }
        }

        It 'gives the numbers of the cmdlets' {
            $berlin = @{ Latitude = 52.52; Longitude = 13.405; Altitude = 34; Time = '2026-06-21T12:00+02:00'; TimeZone = '+02:00' }
            $light = Get-ClearSkyInsolation @berlin -Tilt 35 -SurfaceAzimuth 180
            $holocene = Get-Orbit -Kyear -6
            $day = Get-SunEvent 47.26 11.39 -Altitude 574 -Date 2026-06-21 -TimeZone +02:00 -Horizon 25, 8, 14, 10
            Use-Culture '' {
                $printed | Should -Contain (Get-SolarPosition @berlin | ForEach-Object { '{0:F2} {1:F2}' -f $_.Elevation, $_.Azimuth })
                $printed | Should -Contain ('{0:F0} {1:F0} {2:F0}' -f $light.Global, $light.DirectNormal, $light.Tilted)
                $printed | Should -Contain ($day.ForEach({ '{0} {1:HH:mm}' -f $_.Event, $_.Time }) -join ', ')
                $mean = Get-MeanInsolation 65 -FromSolarLongitude 0 -ToSolarLongitude 180 -Orbit $holocene
                $printed | Should -Contain ('{0:F3} {1:F1}' -f $holocene.Obliquity, $mean.Insolation)
            }
        }
    }
}

Describe 'The check of bundled assemblies' -Tag Packaging {
    It 'refuses <File>' -ForEach @(
        @{ File = 'Unlisted.dll'; Message = 'Unlisted.dll is bundled without a notice*' }
        @{ File = 'Reader.dll'; Message = 'Reader.dll is bundled without a notice*' }
        @{ File = 'System.Management.Automation.dll'; Message = '* is part of PowerShell*' }
    ) {
        . "$Root/.build/ModulePackage.ps1"
        $module = Join-Path $TestDrive ([guid]::NewGuid())
        $null = New-Item "$module/bin/Insolation.Core.dll", "$module/bin/ExcelDataReader.dll" -Force
        Copy-Item "$Root/docs/third-party-notices.md" $module
        Assert-BundledAssembly $module
        $null = New-Item "$module/bin/inner/$File" -Force
        { Assert-BundledAssembly $module } | Should -Throw $Message
    }
}
