# Starts an sshd of its own on 127.0.0.1, with throwaway keys, and returns its process. Everything lies in the folder.
# The folder gets an ssh program that knows only this server, as the hosts "first" and "second": put it on the PATH.
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../../.build/PowerShellCommand.ps1"

$listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
$listener.Start()
$port = $listener.LocalEndpoint.Port
$listener.Stop()

foreach ($key in 'host', 'user') { sh -c 'ssh-keygen -q -t ed25519 -N "" -f "$0"' "$Folder/$key" }
Set-Content "$Folder/known_hosts" "[127.0.0.1]:$port $(Get-Content "$Folder/host.pub")"

# sshd clears the environment, and the far side's shells should start as the others do.
$settings = Get-ChildItem env:DOTNET_* | Where-Object Value -Match '^\w+$' | ForEach-Object { "$($_.Name)=$($_.Value)" }
Set-Content "$Folder/shell" "#!/bin/sh`nexec env $settings '$((Get-PowerShellCommand) -join "' '")' -SSHServerMode"

Set-Content "$Folder/ssh" "#!/bin/sh`nexec '$((Get-Command ssh -CommandType Application)[0].Source)' -F '$Folder/ssh_config' `"`$@`""
chmod +x "$Folder/shell" "$Folder/ssh"

Set-Content "$Folder/ssh_config" @"
HostName 127.0.0.1
Port $port
IdentityFile "$Folder/user"
IdentitiesOnly yes
IdentityAgent none
UserKnownHostsFile "$Folder/known_hosts"
GlobalKnownHostsFile none
StrictHostKeyChecking yes
BatchMode yes
"@

# The far side has another zone and culture, which must not show in what it sends.
Set-Content "$Folder/sshd_config" @"
ListenAddress 127.0.0.1:$port
HostKey "$Folder/host"
AuthorizedKeysFile "$Folder/user.pub"
AuthenticationMethods publickey
PermitUserRC no
DisableForwarding yes
StrictModes no
UsePAM no
PidFile none
SetEnv TZ=Pacific/Chatham LANG=de_DE.UTF-8 POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off
Subsystem powershell $Folder/shell
"@

# For root, sshd insists on /run/sshd. Where that is missing, it gets a /run that only it can see.
$command = "exec /usr/sbin/sshd -D -f '$Folder/sshd_config' -E '$Folder/log'"
Set-Content "$Folder/start" $command
if ((id -u) -eq 0 -and -not (Test-Path /run/sshd)) {
    Set-Content "$Folder/start" "exec unshare --mount sh -c `"mount -t tmpfs private /run && mkdir /run/sshd && chmod 755 /run/sshd && $command`""
}

$server = Start-Process sh "`"$Folder/start`"" -PassThru
while (-not (Get-Content "$Folder/log" -ErrorAction Ignore | Select-String 'Server listening')) {
    if ($server.WaitForExit(50)) { throw "sshd did not start: $(Get-Content "$Folder/log" -ErrorAction Ignore)" }
}
$server
