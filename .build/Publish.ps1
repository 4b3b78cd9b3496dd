# Makes the package afresh, and sends it to the PowerShell Gallery.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/ModulePackage.ps1"

if ([string]::IsNullOrWhiteSpace($env:PSGALLERY_API_KEY)) {
    throw 'PSGALLERY_API_KEY is not set, so nothing was published. Set it to an API key of your PowerShell Gallery account.'
}

$package = Build-ModulePackage (Join-Path (Split-Path $PSScriptRoot) 'out')
Publish-ModulePackage $package.FullName -Repository PSGallery -ApiKey $env:PSGALLERY_API_KEY.Trim()
