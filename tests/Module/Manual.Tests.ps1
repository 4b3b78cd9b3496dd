BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $readme = (Get-Content -LiteralPath "$Root/README.md" -Encoding UTF8) -join "`n"
    $sessions = [regex]::Matches($readme, '(?ms)^PS> (.*?)\n(.*?)(?=^PS> |^```)') | ForEach-Object { @{ Command = $_.Groups[1].Value; Shown = $_.Groups[2].Value } }
    $pages = @(Get-Item -LiteralPath "$Root/README.md") + @(Get-ChildItem -LiteralPath "$Root/docs" -Filter *.md)
}
BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The manual' {
    It 'shows the real output of <Command>' -ForEach $sessions {
        $printed = Use-Culture en-US { & ([scriptblock]::Create($Command)) | Out-String -Width 80 }
        $printed.Trim() -split '\s+' | Should -Be ($Shown.Trim() -split '\s+')
    }

    It 'links only to files that exist' -ForEach @{ Pages = $pages } {
        $targets = foreach ($page in $Pages) {
            [regex]::Matches((Get-Content -LiteralPath $page.FullName -Raw), '\]\((?!https?:)([^)#\s]+)[^)\s]*\)') |
                ForEach-Object { Join-Path $page.DirectoryName $_.Groups[1].Value }
        }
        $targets.Count | Should -BeGreaterThan 15
        $targets | Where-Object { -not (Test-Path -LiteralPath $_) } | Should -BeNullOrEmpty
    }
}
