# Brings the pages in docs/en-US into line with the cmdlets, then generates the MAML from them with platyPS.
param([string] $Filter = '')

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$pages = Join-Path $root 'docs/en-US'
$scratch = Join-Path $root 'out/help'
if (-not (Get-Module -ListAvailable Microsoft.PowerShell.PlatyPS)) {
    throw 'Help needs platyPS. Run: Install-PSResource Microsoft.PowerShell.PlatyPS -Version 1.0.3'
}

# platyPS would take prose from the built help, and the pages are the only source.
Get-ChildItem (Join-Path $root 'en-US') -Filter *.xml -ErrorAction Ignore | Remove-Item
Import-Module Microsoft.PowerShell.PlatyPS, "$root/Insolation.psd1"
$shared = Import-PowerShellDataFile "$PSScriptRoot/SharedHelp.psd1"
$types = Import-PowerShellDataFile "$PSScriptRoot/ParameterTypes.psd1"

function Test-Unwritten([string] $Text) { -not $Text -or $Text -match '\{\{.*\}\}' }

# Puts what each parameter takes in place of Object, in the syntax and in the list of parameters.
function Rename-ObjectType([Management.Automation.CmdletInfo] $Command, [object] $Help) {
    foreach ($parameter in $Help.Parameters | Where-Object Type -In 'System.Object', 'System.Object[]') {
        $type = $types["$($Command.Name) -$($parameter.Name)"] ?? $types[$parameter.Name]
        if (-not $type) { throw "Say what $($Command.Name) -$($parameter.Name) takes, in .build/ParameterTypes.psd1." }
        $parameter.Type = $type
        foreach ($use in $Help.Syntax.SyntaxParameters | Where-Object ParameterName -EQ $parameter.Name) { $use.ParameterType = $type }
    }
}

# The cmdlet's own syntax and parameters, with the prose of its page.
function Merge-Page([Management.Automation.CmdletInfo] $Command, [string] $Page) {
    $help = New-CommandHelp $Command
    Rename-ObjectType $Command $help
    if (Test-Path $Page) {
        $written = Import-MarkdownCommandHelp $Page
        foreach ($part in 'Synopsis', 'Description', 'Notes') { $help.$part = $written.$part }
        foreach ($part in 'Examples', 'RelatedLinks', 'Inputs', 'Outputs') {
            $help.$part.Clear()
            $help.$part.AddRange($written.$part)
        }
        foreach ($parameter in $help.Parameters) {
            $parameter.Description = ($written.Parameters | Where-Object Name -EQ $parameter.Name).Description ?? "{{ Fill $($parameter.Name) Description }}"
        }
    }
    foreach ($parameter in $help.Parameters) {
        if ($shared[$parameter.Name] -and (Test-Unwritten $parameter.Description)) { $parameter.Description = $shared[$parameter.Name] }
    }
    $help.Aliases = 'None.'
    $help.Metadata.Remove('ms.date')
    $help
}

# Get-Help shows Markdown as it stands, and platyPS leaves an example's code in its introduction, fences and all.
function Repair-Maml([xml] $Maml) {
    $names = @{ maml = 'http://schemas.microsoft.com/maml/2004/10'; dev = 'http://schemas.microsoft.com/maml/dev/2004/10' }
    foreach ($introduction in (Select-Xml -Xml $Maml -XPath '//maml:introduction' -Namespace $names).Node) {
        $text = ($introduction.ChildNodes.InnerText -replace '\x80' | Where-Object { $_ }) -join "`n`n"
        if ($text -notmatch '(?s)^(?<before>.*?)```powershell\r?\n(?<code>.*?)\r?\n```(?<after>.*)$') { throw "An example has no powershell block: $text" }
        $example, $introduction.InnerText = $introduction.ParentNode, ''
        $example['code', $names.dev].InnerText = $Matches.code
        $remarks = ("$($Matches.before)`n`n$($Matches.after)" -replace '```\w*\n?' -replace '\n\n+', "`n`n").Trim("`n")
        $example['remarks', $names.dev].AppendChild($Maml.CreateElement('maml:para', $names.maml)).InnerText = "$remarks`n`n"
    }
    foreach ($paragraph in (Select-Xml -Xml $Maml -XPath '//maml:para' -Namespace $names).Node) {
        $text = $paragraph.InnerText -replace '\x80|`|\*\*' -replace '\[([^\]]+)\]\([^)]+\)', '$1'

        # Get-Help wraps prose to the window, so only lists and tables keep their line ends.
        $paragraph.InnerText = if ($text -match '(?m)^\s*\||  \S') { $text -replace '\n  (?=\S)', ' ' } else { $text -replace '(?<!\n)\n(?!- |\n)', ' ' }
    }

    # Links between pages mean nothing in a terminal, and there is no online version.
    foreach ($uri in (Select-Xml -Xml $Maml -XPath '//maml:uri' -Namespace $names).Node) {
        if (-not $uri.InnerText) { $null = $uri.ParentNode.ParentNode.RemoveChild($uri.ParentNode) }
        elseif ($uri.InnerText -like '*.md') { $uri.InnerText = '' }
    }
}

if (Test-Path $scratch) { Remove-Item $scratch -Recurse }
$commands = @(Get-Command -Module Insolation -Name "*$Filter*")
if (-not $commands) { throw "No cmdlet has '$Filter' in its name." }
foreach ($command in $commands) {
    $page = Join-Path $pages "$($command.Name).md"
    $made = Merge-Page $command $page | Export-MarkdownCommandHelp -OutputFolder $scratch -Force
    $text = (Get-Content $made -Raw) -replace '\r' -replace '(?m)^ms\.date:.*\n' -replace '(?s)(## ALIASES\n\n).*?(\n\n## )', '$1None.$2'
    Set-Content $page $text.TrimEnd()
}

# Only the pages that were asked for must be complete. Any other that is not is left out of the MAML.
$files = Get-ChildItem $pages -Filter '*-*.md' | Sort-Object Name
$placeholders = @($files | Select-String '\{\{.*\}\}')
$files = $files | Where-Object FullName -NotIn $placeholders.Path
if ($gaps = $placeholders | Where-Object { ($_.Filename -replace '\.md$') -in $commands.Name }) {
    $gaps | ForEach-Object { "$($_.Filename):$($_.LineNumber): $($_.Line)" }
    throw 'Write the text for these placeholders, then run Help again.'
}

$made = Import-MarkdownCommandHelp -Path $files.FullName | Export-MamlCommandHelp -OutputFolder $scratch -Force
$maml = [xml] (Get-Content $made -Raw)
Repair-Maml $maml
$writer = [Xml.XmlWriter]::Create((Join-Path $pages $made.Name), @{ Indent = $true; NewLineChars = "`n"; Encoding = [Text.UTF8Encoding]::new($false) })
try { $maml.Save($writer) } finally { $writer.Dispose() }
Copy-Item (Join-Path $pages $made.Name) (New-Item (Join-Path $root 'en-US') -ItemType Directory -Force)
"Wrote $($made.Name)."
