# Dot-sourced by the explorer's tests: drives a headless Chromium through its DevTools protocol.

function Find-Browser {
    Get-Command chromium, google-chrome -CommandType Application -ErrorAction Ignore | Select-Object -First 1 -ExpandProperty Source
}

# Polls until a script gives something, and returns that. The limit only ends a test that would hang.
function Wait-Result([scriptblock] $Probe) {
    for ($clock = [Diagnostics.Stopwatch]::StartNew(); $clock.Elapsed.TotalSeconds -lt 120; Start-Sleep -Milliseconds 30) {
        $found = & $Probe
        if ($found) { return $found }
    }
    throw "Nothing came of: $Probe"
}

function Open-Browser([string] $Address, [string] $Folder) {
    $flags = '--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --remote-debugging-port=0'
    if ([Environment]::UserName -eq 'root') { $flags += ' --no-sandbox' }
    $start = [Diagnostics.ProcessStartInfo]::new((Find-Browser), "$flags --user-data-dir=`"$Folder`" $Address")
    $start.UseShellExecute, $start.RedirectStandardError = $false, $true
    $process = [Diagnostics.Process]::Start($start)
    $null = $process.StandardError.ReadToEndAsync()
    try {
        $port = Wait-Result { Get-Content "$Folder/DevToolsActivePort" -TotalCount 1 -ErrorAction Ignore }
        $page = Wait-Result { (Invoke-RestMethod "http://127.0.0.1:$port/json" -NoProxy) | Where-Object url -EQ $Address }
        $socket = [Net.WebSockets.ClientWebSocket]::new()
        $socket.Options.Proxy = $null
        $null = $socket.ConnectAsync($page.webSocketDebuggerUrl, [Threading.CancellationToken]::None).GetAwaiter().GetResult()
        [pscustomobject] @{ Process = $process; Socket = $socket }
    }
    catch {
        $process.Kill($true)
        throw
    }
}

function Close-Browser($Browser) {
    $Browser.Socket.Dispose()
    $Browser.Process.Kill($true)
    $Browser.Process.WaitForExit()
}

# No events are switched on, so the next message is always the answer.
function Send-Browser($Browser, [string] $Method, [hashtable] $Parameters) {
    $limit = [Threading.CancellationTokenSource]::new(120000).Token
    $request = [Text.Encoding]::UTF8.GetBytes((@{ id = 1; method = $Method; params = $Parameters } | ConvertTo-Json))
    $null = $Browser.Socket.SendAsync([ArraySegment[byte]] $request, 'Text', $true, $limit).GetAwaiter().GetResult()
    $received, $buffer = [IO.MemoryStream]::new(), [byte[]]::new(65536)
    do {
        $part = $Browser.Socket.ReceiveAsync([ArraySegment[byte]] $buffer, $limit).GetAwaiter().GetResult()
        $received.Write($buffer, 0, $part.Count)
    } until ($part.EndOfMessage)
    ([Text.Encoding]::UTF8.GetString($received.ToArray()) | ConvertFrom-Json).result
}

function Invoke-Page($Browser, [string] $Expression) {
    $answer = Send-Browser $Browser 'Runtime.evaluate' @{ expression = $Expression; returnByValue = $true }
    if ($answer.exceptionDetails) { throw $answer.exceptionDetails.exception.description }
    $answer.result.value
}

# Gives an element the focus and presses keys, then waits until the page has redrawn.
function Send-Key($Browser, [string] $Id, [string[]] $Keys) {
    $codes = @{ PageUp = 33; PageDown = 34; End = 35; Home = 36; ArrowLeft = 37; ArrowUp = 38; ArrowRight = 39; ArrowDown = 40 }
    $null = Invoke-Page $Browser "document.getElementById('$Id').focus()"
    foreach ($key in $Keys) {
        'rawKeyDown', 'keyUp' | ForEach-Object { $null = Send-Browser $Browser 'Input.dispatchKeyEvent' @{ type = $_; key = $key; windowsVirtualKeyCode = $codes[$key] } }
    }
    Wait-Page $Browser
}

# Types over what a box holds, and leaves the focus there.
function Send-Text($Browser, [string] $Id, [string] $Text) {
    $null = Invoke-Page $Browser "document.getElementById('$Id').focus(); document.getElementById('$Id').select()"
    $null = Send-Browser $Browser 'Input.insertText' @{ text = $Text }
}

function Send-Enter($Browser) {
    'keyDown', 'keyUp' | ForEach-Object { $null = Send-Browser $Browser 'Input.dispatchKeyEvent' @{ type = $_; key = 'Enter'; text = "`r"; windowsVirtualKeyCode = 13 } }
    Wait-Page $Browser
}

function Wait-Page($Browser) {
    $null = Wait-Result { Invoke-Page $Browser 'document.querySelector("section") !== null && document.querySelector("section:not([aria-busy=false])") === null' }
}
