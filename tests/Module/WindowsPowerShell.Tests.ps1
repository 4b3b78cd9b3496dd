# Where Windows PowerShell 5.1 and Windows differ from PowerShell 7 on Linux, each as a test that runs without them.
BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-Grid { Get-DailyInsolation 10 -DayOfYear 1 -Name "Troms$([char] 0xF8)" -AsGrid }
}

Describe 'For Windows PowerShell' -Tag System {
    BeforeAll {
        $formatFile = (Get-Module Insolation).ExportedFormatFiles[0]
        $examples = Get-ChildItem "$Root/docs/examples" -Filter *.ps1 -Recurse
    }

    It 'each file that it reads is ASCII or has a byte-order mark, since it takes any other for ANSI' {
        $files = @(
            Get-Item -LiteralPath $Manifest, "$Root/.build/Pester.ps1", "$Root/.build/PowerShellCommand.ps1"
            Get-ChildItem "$Root/bin/*.ps1xml", "$Root/docs/en-US/*.help.txt", "$PSScriptRoot/*.ps1"
            $examples
        )
        $files.Count | Should -BeGreaterThan 40
        $latin1 = [Text.Encoding]::GetEncoding(28591)
        $files.Where({ $latin1.GetString([IO.File]::ReadAllBytes($_.FullName)) -cmatch '(?s)^(?!\xEF\xBB\xBF).*[\x80-\xFF]' }).Name |
            Should -BeNullOrEmpty
    }

    It 'the tables have only signs that a console with code page <_> shows, or has a stand-in for' -ForEach 437, 850 {
        $formats = [xml]::new()
        $formats.Load($formatFile)
        $signs = -join ([regex]::Matches($formats.DocumentElement.InnerText, '[^\x00-\x7F]').Value | Select-Object -Unique)
        $signs | Should -BeLike "*$([char] 0xB0)*"
        $page = [Text.Encoding]::GetEncoding($_)
        $page.GetString($page.GetBytes($signs)) | Should -Not -Match '\?'
    }

    It 'the tables, the examples and the tests have no syntax that came with PowerShell 7' -Skip:($PSEdition -ne 'Core') {
        $scripts = @(
            (Select-Xml -LiteralPath $formatFile -XPath //ScriptBlock).Node.InnerText
            (Get-Command -Module Insolation | ForEach-Object { Get-Help $_.Name }).examples.example.code
            @($examples) + @(Get-ChildItem "$PSScriptRoot/*.ps1") | Get-Content -Raw | Where-Object { $_ -notmatch '#Requires -Version 7' }
        )
        $scripts.Count | Should -BeGreaterThan 100
        $newKinds = 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd', 'OrOr', 'Clean'
        $found = foreach ($script in $scripts) {
            $tokens = $null
            $null = [Management.Automation.Language.Parser]::ParseInput($script, [ref] $tokens, [ref] $null)
            $tokens.Where({ "$($_.Kind)" -in $newKinds }).ForEach({ $_.Extent.StartScriptPosition.Line.Trim() })
        }
        $found | Should -BeNullOrEmpty
    }

    # It has no binding redirects for a module, and ships none of System.Memory and its kin.
    It 'each assembly needs only .NET Standard 2.0, PowerShell 5.1 and the very versions beside it' -Skip:($PSEdition -ne 'Core') {
        $files = Get-ChildItem "$Root/bin/netstandard2.0" -Filter *.dll -Recurse
        $present = @('netstandard 2.0.0.0', 'System.Management.Automation 3.0.0.0') +
        $files.ForEach({ [Reflection.AssemblyName]::GetAssemblyName($_.FullName) }).ForEach({ "$($_.Name) $($_.Version)" })
        $needed = foreach ($file in $files) {
            $image = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new([IO.File]::ReadAllBytes($file.FullName)))
            $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
            foreach ($handle in $metadata.AssemblyReferences) {
                $reference = $metadata.GetAssemblyReference($handle)
                "$($metadata.GetString($reference.Name)) $($reference.Version)"
            }
            $image.Dispose()
        }
        $needed | Should -Contain 'System.Management.Automation 3.0.0.0'
        $needed.Where({ $_ -notin $present }) | Should -BeNullOrEmpty
    }

    It 'a table is read as its <Writer> writes it' -ForEach @(
        @{ Writer = 'Export-Csv -Encoding UTF8'; Encoding = [Text.UTF8Encoding]::new($true); First = "#TYPE System.Management.Automation.PSCustomObject`r`n" }
        @{ Writer = 'Out-File'; Encoding = [Text.Encoding]::Unicode; First = '' }
        @{ Writer = 'Set-Content'; Encoding = [Text.Encoding]::GetEncoding(1252); First = '' }
    ) {
        $name = "Troms$([char] 0xF8)"
        [IO.File]::WriteAllText("$TestDrive/sites.csv", "$First`"Name`",`"Latitude`",`"Longitude`"`r`n`"$name`",`"69.65`",`"18.96`"`r`n", $Encoding)
        $site = Import-SolarSite "$TestDrive/sites.csv" -WarningAction Ignore
        $site.Name, $site.Latitude | Should -BeExactly $name, 69.65
    }

    # The ISE, jobs and remote sessions have no window either.
    It 'a chart fits 80 columns where the host has no window' {
        $shell = Open-ModuleShell
        try { $lines = $shell.AddScript("Get-DailyInsolation 50 -DayOfYear '1..365' | Show-InsolationChart").Invoke() -split '\r?\n' }
        finally { $shell.Dispose() }
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeIn (60..80)
    }

    It 'a chart is ASCII in a console with code page 437' {
        $chart = "Get-DailyInsolation 50 -DayOfYear '1..365' | Show-InsolationChart | Out-String"
        Invoke-NewShell @"
Import-Module '$Manifest'
`$before, [Console]::OutputEncoding = [Console]::OutputEncoding, [Text.Encoding]::GetEncoding(437)
`$text = $chart
[Console]::OutputEncoding = `$before
"`$(`$text.Length -gt 500) `$(`$text -cmatch '[^\x00-\x7F]')"
"@ | Should -Be 'True False'
    }
}

Describe 'A long path' -Tag Build, System {
    It 'of <_> characters is written and read' -ForEach 259, 400 {
        $folder = "$TestDrive"
        while ($folder.Length -lt $_ - 70) { $folder = Join-Path $folder ('d' * 60) }
        $folder = Join-Path $folder ('e' * ($_ - $folder.Length - '//a.csv'.Length))
        $path = $(if ($OnWindows -and $_ -ge 260) { '\\?\' }) + $folder + [IO.Path]::DirectorySeparatorChar + 'a.csv'
        $null = [IO.Directory]::CreateDirectory($(if ($OnWindows) { '\\?\' }) + $folder)
        1..2 | ForEach-Object { Get-Grid | Export-InsolationGrid $path }
        (Import-SolarSite -LiteralPath $path).Latitude | Should -Be 10
    }
}

# Excel lets others read a file that it has open, and no more. Only Windows enforces that.
Describe 'A file that Excel holds open' -Tag System -Skip:(-not $OnWindows) {
    BeforeEach {
        $folder = New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory
        $path = "$folder\held.csv"
        Set-Content $path 'Latitude,Longitude', '1,2'
        function Open-AsExcel { $script:Held = [IO.File]::Open($path, 'Open', 'ReadWrite', 'Read') }
    }
    AfterEach { $script:Held.Dispose() }

    It 'can be imported' {
        Open-AsExcel
        (Import-SolarSite $path).Longitude | Should -Be 2
    }

    It 'is left as it was by an export, which says why, if it was opened <When> the work' -ForEach @(
        @{ When = 'before'; Run = { Open-AsExcel; & { Write-Warning 'The work began.'; Get-Grid } | Export-InsolationGrid $path } }
        @{ When = 'during'; Run = { & { Get-Grid; Open-AsExcel } | Export-InsolationGrid $path } }
    ) {
        $result = Invoke-Captured $Run
        $result.ErrorIds | Should -Be WriteFailed
        $result.Errors[0].Exception.Message | Should -BeLike '*held.csv*such as Excel, has it open*Close it*'
        $result.Warnings | Should -BeNullOrEmpty
        $script:Held.Dispose()
        Get-ChildItem $folder -Force | Get-Content | Should -Be 'Latitude,Longitude', '1,2'
    }
}
