#Requires -Modules Insolation
<#
.SYNOPSIS
Sets a Windows scheduled task to start at the next 30 sunsets, or at other events.
.DESCRIPTION
It replaces the triggers of a task that exists. Make this script the task's last action, and the triggers never run out.
.EXAMPLE
./Set-SunTaskTrigger.ps1 PorchLight 52.52 13.40 -Offset -20m
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    [Parameter(Mandatory)] [string] $TaskName,
    [Parameter(Mandatory)] [string] $Latitude,
    [Parameter(Mandatory)] [string] $Longitude,
    [string[]] $SunEvent = 'Sunset',
    [string] $Offset = '0s',
    [ValidateRange(1, 48)] [int] $Count = 30
)

$ErrorActionPreference = 'Stop'

# Going from one event to the next, not from date to date, carries the task across a polar night.
$time = Get-Date
$triggers = foreach ($i in 1..$Count) {
    $time = (Get-SunEvent -Latitude $Latitude -Longitude $Longitude -Event $SunEvent -Offset $Offset -Time $time -Next).Time
    New-ScheduledTaskTrigger -Once -At $time.LocalDateTime
}

if ($PSCmdlet.ShouldProcess($TaskName, "Replace the triggers with $Count, the last at $time")) {
    Set-ScheduledTask -TaskName $TaskName -Trigger $triggers
}
