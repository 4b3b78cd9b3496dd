# Runs a script block, and has each .NET process that it starts spend less on itself: compilers and test shells are short-lived.
# Benchmarks and the user's own shell must not get these settings.
function Use-QuickStart([scriptblock] $Script) {
    $settings = @{
        DOTNET_TieredPGO              = '0'
        DOTNET_EnableWriteXorExecute  = '0'
        DOTNET_gcServer               = '0'
        DOTNET_gcConcurrent           = '0'

        # This turns off the profile of its start that PowerShell keeps, in one file that shells side by side would all write.
        DOTNET_MultiCoreJitMinNumCpus = 'FFFF'
    }
    $before = @{}
    foreach ($variable in $settings.Keys) {
        $before[$variable] = [Environment]::GetEnvironmentVariable($variable)
        Set-Item "env:$variable" $settings[$variable]
    }
    try { & $Script }
    finally { foreach ($variable in $before.Keys) { Set-Item "env:$variable" $before[$variable] } }
}
