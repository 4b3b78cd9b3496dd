BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $script:Import = "Import-Module '$Manifest'"
    $script:Check = @'
$day = Get-SolarDay 27.7 85.3 -Date 2020-03-04 -TimeZone +05:45
$copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($day))
"$($copy.Sunset.ToString('o') -eq $day.Sunset.ToString('o')) $((Get-Date) -gt $day.Sunset)"
'@
    $script:Depth = '"$((Get-TypeData System.DateTimeOffset).SerializationDepth)"'

    $member = '<NoteProperty><Name>SerializationDepth</Name><Value>2</Value></NoteProperty>'
    $set = "<MemberSet><Name>PSStandardMembers</Name><Members>$member</Members></MemberSet>"
    Set-Content "$TestDrive/Other.ps1xml" "<Types><Type><Name>System.DateTimeOffset</Name><Members>$set</Members></Type></Types>"
    Set-Content "$TestDrive/Other.psd1" "@{ ModuleVersion = '1.0'; TypesToProcess = 'Other.ps1xml' }"
    $script:Others = @{
        'Update-TypeData' = 'Update-TypeData -TypeName System.DateTimeOffset -SerializationDepth 2'
        'a types file'    = "Import-Module '$TestDrive/Other.psd1'"
    }
}

Describe 'Beside type data for DateTimeOffset from <_>' -ForEach 'Update-TypeData', 'a types file' {
    It 'the module works when it comes second, and leaves that data behind' {
        Invoke-NewShell "$($Others[$_]); $Import; $Check; $Depth; Remove-Module Insolation; $Depth" | Should -Be 'True True', '2', '2'
    }

    It 'the module works when it comes first, and again after it was removed' {
        Invoke-NewShell "$Import; $($Others[$_]); $Check; Remove-Module Insolation; $Depth; $Import; $Check" |
            Should -Be 'True True', '2', 'True True'
    }
}

Describe 'The module' -Tag Engine {
    It 'can be imported again, and takes its type data and its converter with it when it goes' {
        $gone = '"$(@(Get-TypeData *Insolation*, *DateTimeOffset).Count) $($null -eq ([datetimeoffset]::Now -as [datetime]))"'
        Invoke-NewShell "$Import; $Import; $Import -Force; $Check; Remove-Module Insolation; $gone; `"`$(`$Error.Count)`"" |
            Should -Be 'True True', '0 True', '0'
    }

    It 'adds no member to a type that is not its own' {
        $types = ([xml] (Get-Content -LiteralPath (Get-Module Insolation).ExportedTypeFiles[0] -Raw)).Types.Type
        $types.Where({ $_.Members -and $_.Name -notmatch '^(Deserialized\.)?Insolation\.' }).Name | Should -Be 'Deserialized.System.DateTimeOffset'
    }

    It 'has a converter that gives the same instant in local time' {
        $sunset = (Get-SolarDay 27.7 85.3 -Date 2020-03-04 -TimeZone Asia/Kathmandu).Sunset
        ([datetime] $sunset).ToUniversalTime() | Should -Be $sunset.UtcDateTime
        $sunset - $sunset.LocalDateTime.AddHours(-2) | Should -Be ([timespan]::FromHours(2))
        New-TimeSpan -Start $sunset -End $sunset.LocalDateTime.AddHours(2) | Should -Be ([timespan]::FromHours(2))
    }
}

Describe 'A type that a cmdlet gives' {
    BeforeAll {
        $script:Properties = (Get-Command -Module Insolation).OutputType.Type | Where-Object Namespace -Like 'Insolation*' |
            Select-Object -Unique | ForEach-Object { $_.GetProperties('Public, Instance') } | ForEach-Object {
                $type = [Nullable]::GetUnderlyingType($_.PropertyType), $_.PropertyType | Where-Object { $_ } | Select-Object -First 1
                $lineage = for ($owner = $_.ReflectedType; $owner; $owner = $owner.BaseType) { $owner.FullName }
                [pscustomobject] @{ Name = $_.Name; Label = "$($_.ReflectedType.Name).$($_.Name)"; Type = $type; Lineage = $lineage }
            }
    }

    It 'has the entries in the types file that its instants need to cross a job and SSH' {
        $instants = $Properties.Where({ $_.Type -eq [datetimeoffset] })
        $instants.Count | Should -BeGreaterThan 15
        $instants.Where({ 2 -notin (Get-TypeData $_.Lineage).SerializationDepth }).Label | Should -BeNullOrEmpty
        $instants.Where({ $_.Name -notin (Get-TypeData ($_.Lineage -replace '^', 'Deserialized.')).Members.Keys }).Label | Should -BeNullOrEmpty
    }

    It 'sends each enum by its name' {
        $enums = $Properties.Where({ $_.Type.IsEnum })
        $enums.Count | Should -BeGreaterThan 0
        $enums.Where({ (Get-TypeData $_.Type.FullName).SerializationMethod -ne 'String' }).Label | Should -BeNullOrEmpty
    }
}

Describe 'Online help' {
    It 'has no address, so Get-Help -Online says that plainly' {
        foreach ($command in Get-Command -Module Insolation) {
            "$($command.HelpUri)$((Get-Help $command.Name).relatedLinks.navigationLink.uri)".Trim() | Should -BeNullOrEmpty -Because $command.Name
        }
        (Invoke-Captured { Get-Help Get-SolarDay -Online }).ErrorIds | Should -Be InvalidOperation
    }

    It 'is not promised by the manifest, whose only address is that of the licence' {
        [regex]::Matches((Get-Content -LiteralPath $Manifest -Raw), "\w+://[^']+").Value | Should -Be (Get-Module Insolation)[0].LicenseUri.OriginalString
    }
}
