BeforeDiscovery { . "$PSScriptRoot/Common.ps1" }
BeforeAll { . "$PSScriptRoot/Common.ps1" }

# A clone holds what is committed, so this finds a file that was never added to git.
Describe 'A fresh clone' -Tag Packaging -Skip:(-not (Get-Command git -ErrorAction Ignore) -or -not (Test-Path -LiteralPath "$Root/.git")) {
    It 'builds and runs by the Demo command of its README, and stays clean' {
        $clone = Join-Path $TestDrive 'a clone'
        git -c advice.detachedHead=false clone --quiet ([uri]::new($Root, [UriKind]::Absolute).AbsoluteUri) $clone
        $LASTEXITCODE | Should -Be 0

        $command = @(Get-Content "$clone/README.md") -match '^dotnet .*build\.ps1 Demo\b' -replace '\s*#.*' | Select-Object -First 1
        $command | Should -Not -BeNullOrEmpty

        # The analyzers have seen these sources already, and the package's test precompiles them afresh. The two are most of a build.
        $variables = @{ PSModulePath = $null; INSOLATION_MANIFEST = $null; MSBUILDDISABLENODEREUSE = '1'; RunAnalyzers = 'false'; PortableOnly = 'true' }
        $output = Invoke-NewShell "Set-Location '$clone'; $command; exit `$LASTEXITCODE" $variables

        @($output -match 'Berlin .*\d[.,]\d').Count | Should -BeGreaterThan 0 -Because "the demo printed: $output"
        "$clone/bin/net8.0/Insolation.dll" | Should -Exist
        git -C $clone status --porcelain | Should -BeNullOrEmpty
    }
}
