# Runs PowerShell for Windows under Wine, and programs for Arm64 under QEMU. .ci/run installs what they need.

$armLibraries = '/usr/aarch64-linux-gnu'

function Test-Program([string] $Name) { [bool] (Get-Command $Name -CommandType Application -ErrorAction Ignore) }

# Why the run cannot be made here, or nothing.
function Get-MissingForWine {
    if (-not $IsLinux -or [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -ne 'X64') { 'it needs Linux on x64.' }
    elseif (-not (Test-Program wine) -or -not (Test-Program script)) { 'it needs the packages wine, wine64 and bsdutils.' }
}

function Get-MissingForArm {
    if (-not $IsLinux) { 'it needs Linux.' }
    elseif (-not (Test-Program qemu-aarch64)) { 'it needs the package qemu-user.' }
    elseif (-not (Test-Path "$armLibraries/lib/libstdc++.so.6")) { 'it needs the packages libc6-arm64-cross and libstdc++6-arm64-cross.' }
}

# Runs a program with its arguments, and returns the text of its terminal. A word that starts with a slash is taken for a path.
function Invoke-UnderWine([string[]] $ArgumentList, [string] $Transcript) {
    # A prefix links to the root of the file system, so it stays out of the checkout, which tools such as dotnet format walk.
    $prefix = [IO.Directory]::CreateTempSubdirectory('insolation-wine-').FullName
    $env:WINEPREFIX = $prefix
    $env:WINEDEBUG = '-all'
    # The other runs have no terminal, and so no colour.
    $env:NO_COLOR = '1'
    $env:WINEDLLOVERRIDES = 'winemenubuilder.exe,mshtml='
    # Wine has neither the double mapping of memory that .NET uses for its code, nor ICU.
    $env:DOTNET_EnableWriteXorExecute = '0'
    $env:DOTNET_SYSTEM_GLOBALIZATION_USENLS = '1'

    $words = $ArgumentList -replace '^/', 'Z:/' -replace "'", "'\''" -replace '^.*$', "'`$0'"
    try {
        # Wine's services keep any pipe open that they inherit.
        sh -c 'wine winecfg -v win10 >/dev/null 2>&1'

        # Without a terminal, which script gives it, pwsh.exe can exit with 0 having run nothing.
        $null = timeout 20m script --quiet --return --flush --command "stty cols 200 rows 50; wine $words" $Transcript
    }
    finally {
        $exitCode = $LASTEXITCODE
        wineserver --kill
        wineserver --wait
        rm -rf $prefix
        $global:LASTEXITCODE = $exitCode
    }
    (Get-Content -LiteralPath $Transcript) -replace '\e\[\d*C', ' ' -replace '\e\[[\d;?]*[A-Za-z]|\e\][^\a]*\a' -match '\S' -notmatch '^(Script |wine: Read)'
}

# The processor is that of AWS Graviton2 and Ampere Altra. QEMU's default has features that are much slower to emulate.
function Invoke-OnArm([string] $Program, [string[]] $ArgumentList) {
    $env:DOTNET_EnableWriteXorExecute = '0'
    $env:INSOLATION_EMULATED = '1'
    timeout 15m qemu-aarch64 -cpu neoverse-n1 -L $armLibraries $Program @ArgumentList
}
