# The program and the first arguments that start another PowerShell like this one, which may be a .NET tool run by dotnet.
function Get-PowerShellCommand {
    $program = [Diagnostics.Process]::GetCurrentProcess().MainModule.FileName
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoLogo', '-NoProfile'
}
