@{
    Severity = 'Error', 'Warning'
}
