#Requires -Modules Insolation
<#
.SYNOPSIS
Sets a Windows scheduled task to start at the next 30 sunsets, or at other events.
.DESCRIPTION
It replaces the triggers of a task that exists. Make this script the task's last action, and the triggers never run out.
.EXAMPLE
./Set-SunTaskTrigger.ps1 PorchLight Berlin -Offset -20m
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    [Parameter(Mandatory, Position = 0)] [string] $TaskName,
    [Parameter(Mandatory, Position = 1, ValueFromRemainingArguments)] [string[]] $Place,
    [string[]] $SunEvent = 'Sunset',
    [string] $Offset = '0s',
    [ValidateRange(1, 48)] [int] $Count = 30
)

$ErrorActionPreference = 'Stop'

# Going from one event to the next, not from date to date, carries the task across a polar night.
$time = Get-Date
$triggers = foreach ($i in 1..$Count) {
    $time = (Get-SunEvent -Place $Place -Event $SunEvent -Offset $Offset -Time $time -Next).Time
    New-ScheduledTaskTrigger -Once -At $time.LocalDateTime
}

if ($PSCmdlet.ShouldProcess($TaskName, "Replace the triggers with $Count, the last at $time")) {
    Set-ScheduledTask -TaskName $TaskName -Trigger $triggers
}
