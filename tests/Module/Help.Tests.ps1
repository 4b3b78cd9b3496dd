BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $script:Cmdlets = Get-Command -Module Insolation | ForEach-Object { @{ Name = $_.Name } }
    $script:Examples = foreach ($name in $Cmdlets.Name) {
        foreach ($example in (Get-Help $name -Full).examples.example) { @{ Name = $name; Title = $example.title; Code = $example.code } }
    }
}
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The help of <Name>' -ForEach $Cmdlets {
    BeforeAll {
        $command = Get-Command $Name
        $help = Get-Help $Name -Full
        $page = Get-Content (Join-Path $Root "docs/en-US/$Name.md") -Raw -Encoding UTF8
        $own = @($command.Parameters.Values | Where-Object { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object Name)

        # Letters and digits only, since the MAML drops the Markdown and wraps lines in its own way.
        function Get-Wording([string] $Text) { $Text -replace '\]\([^)]+\)' -replace '```\w*' -replace '\W' }

        $types = Import-PowerShellDataFile (Join-Path $Root '.build/ParameterTypes.psd1')
        function Get-ShownType([Management.Automation.ParameterMetadata] $Parameter) {
            if ($Parameter.ParameterType -notin [object], [object[]]) { return $Parameter.ParameterType.Name }
            $key = "$Name -$($Parameter.Name)", $Parameter.Name | Where-Object { $types.ContainsKey($_) } | Select-Object -First 1
            if (-not $key) { throw "-$($Parameter.Name) is not in .build/ParameterTypes.psd1." }
            $types[$key]
        }
    }

    It 'lists exactly the parameters of the cmdlet' {
        @($help.parameters.parameter.name | Sort-Object) | Should -Be $own.Name
        @([regex]::Matches($page, '(?m)^### -(\w+)') | ForEach-Object { $_.Groups[1].Value } | Sort-Object) | Should -Be $own.Name
    }

    It 'has the type, position, aliases and pipeline input of each' {
        $entries = $help.parameters.parameter | Group-Object name -AsHashTable -AsString
        $wrong = foreach ($parameter in $own) {
            $entry, $sets = $entries[$parameter.Name][0], $parameter.ParameterSets.Values
            $position = ($sets.Position | Measure-Object -Maximum).Maximum
            $isPiped = $true -in $sets.ValueFromPipeline -or $true -in $sets.ValueFromPipelineByPropertyName
            if ($entry.type.name -notlike "*$([WildcardPattern]::Escape((Get-ShownType $parameter)))*") { "the type of $($parameter.Name)" }
            if ($entry.position -ne $(if ($position -ge 0) { "$position" } else { 'named' })) { "the position of $($parameter.Name)" }
            if (($entry.aliases -replace '^none$| ') -ne ($parameter.Aliases -join ',')) { "the aliases of $($parameter.Name)" }
            if (($entry.pipelineInput -like 'true*') -ne $isPiped) { "the pipeline input of $($parameter.Name)" }
        }
        $own | Should -Not -BeNullOrEmpty
        $wrong | Should -BeNullOrEmpty
    }

    It 'says in the syntax what each parameter takes' {
        $syntax = ($help.syntax | Out-String -Width 4000) -replace '\s+', ' '
        $syntax | Should -Not -Match '<(System\.)?Object(\[\])?>'
        $page | Should -Not -Match '<Object(\[\])?>|(?m)^Type: System\.Object'
        foreach ($parameter in $own | Where-Object { $_.ParameterType -in [object], [object[]] }) {
            $syntax | Should -Match "-$($parameter.Name)\]? <$([regex]::Escape((Get-ShownType $parameter)))>"
        }
    }

    It 'is written out, with three examples or more' {
        $page | Should -Not -Match '\{\{'
        @($help.examples.example).Count | Should -BeGreaterOrEqual 3
    }

    It 'is generated from the page as it stands' {
        $wording = Get-Wording $page
        $texts = @($help.Synopsis; $help.description.Text; $help.parameters.parameter.description.Text; $help.examples.example.code)
        $texts.Count | Should -BeGreaterThan $own.Count
        $texts.Where({ -not $wording.Contains((Get-Wording $_)) }) | Should -BeNullOrEmpty -Because 'the page should hold these; run build.ps1 Help'
        [regex]::Matches($page, '(?m)^### Example').Count | Should -Be @($help.examples.example).Count
    }
}

Describe 'The examples' {
    BeforeEach {
        $folder = New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory
        Copy-Item (Join-Path $Fixtures 'sites.csv') $folder
        [IO.File]::WriteAllBytes((Join-Path $folder.FullName 'N42E001.hgt'), [byte[]]::new(2 * 61 * 61))
        Push-Location $folder
    }
    AfterEach { Pop-Location }

    It '<Name>, <Title>' -ForEach $Examples {
        $script = [scriptblock]::Create($Code)
        $calls = @($script.Ast.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true))
        $calls.GetCommandName() | Should -Contain $Name
        foreach ($call in $calls) {
            [Management.Automation.Language.StaticParameterBinder]::BindCommand($call).BindingExceptions.Keys | Should -BeNullOrEmpty
        }

        # These wait for hours, serve until stopped, download or need what was downloaded; their own tests run them against mocks.
        if ($Code -notmatch 'Wait-SunEvent|Start-InsolationExplorer|Get-SolarWeather|-Source PVGIS|Install-OrbitalSolution|La2004|BergerLoutre1991') {
            $result = Invoke-Captured $script
            $result.Errors | Should -BeNullOrEmpty
            $result.Rows.Count + @(Get-ChildItem -Exclude sites.csv, N42E001.hgt).Count | Should -BeGreaterThan 0 -Because 'an example should give something'
        }
    }
}

Describe 'about_Insolation' {
    It 'is found by Get-Help, and names every built-in orbit' {
        $topic = Get-Help about_Insolation | Out-String
        $names = (Get-Orbit).Name
        $names | Should -Contain Mars
        foreach ($name in $names) { $topic | Should -Match "(?m)^ +$name  " }
    }
}
