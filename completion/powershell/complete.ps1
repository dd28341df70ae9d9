# A native argument completer. It reads the syntax tree of the line, and evaluates nothing.
# script.ts sets $Target: see Target in ../script.ts. The syntax is that of Windows PowerShell 5.1.
Set-StrictMode -Off
$ErrorActionPreference = 'Continue'
$PSNativeCommandUseErrorActionPreference = $false
$OnWindows = [IO.Path]::DirectorySeparatorChar -eq '\'

function Get-RealPath([string] $Path) {
    for ($links = 0; $links -lt 40; $links++) {
        $item = Get-Item -LiteralPath $Path -Force -ErrorAction Ignore
        if (-not $item -or $item.LinkType -ne 'SymbolicLink') { break }
        $Path = [IO.Path]::GetFullPath([IO.Path]::Combine([IO.Path]::GetDirectoryName($Path), @($item.Target)[0]))
    }
    $Path
}

# Whether the file is the recorded one, lies in a package of the recorded name, or is a package manager's shim for one.
function Test-Ours([string] $Path) {
    $real = Get-RealPath $Path
    if ($real -ceq (Get-RealPath $Target.Recorded)) { return $true }
    if (-not $Target.Package) { return $false }
    $folder = [IO.Path]::GetDirectoryName($real)
    if ($folder -match '[\\/]node_modules[\\/]\.bin$') {
        return [IO.File]::ReadAllText($real).Replace('\', '/').Contains('/' + $Target.Package + '/')
    }
    while ($folder -and [IO.Path]::GetFileName($folder) -ne 'node_modules') {
        $manifest = [IO.Path]::Combine($folder, 'package.json')
        if ([IO.File]::Exists($manifest) -and [IO.File]::ReadAllText($manifest) -match '"name"\s*:\s*"([^"]*)"') {
            return $Matches[1] -ceq $Target.Package
        }
        $folder = [IO.Path]::GetDirectoryName($folder)
    }
    $false
}

# Windows cannot run the shim without an extension that npm writes beside the others.
function Find-Runnable([string] $Folder, [string] $Name) {
    $extensions = if ($OnWindows) { '.exe', '.cmd', '.ps1' } else { '', '.ps1' }
    foreach ($extension in $extensions) {
        $path = $Folder.TrimEnd('\', '/') + [IO.Path]::DirectorySeparatorChar + $Name + $extension
        if (-not [IO.File]::Exists($path)) { continue }
        if ($extension -or "$((Get-Item -LiteralPath $path -Force).UnixMode)" -notmatch '^-[^xs]+$') { return $path }
    }
}

# The completer that belongs to the program in this folder: that file itself, or a separate one beside it.
function Find-Beside([string] $Folder, [string] $Name) {
    $program = Find-Runnable $Folder $Name
    if (-not $program -or $Target.Completer -ceq $Name) { return $program }
    foreach ($searched in $Folder, [IO.Path]::GetDirectoryName((Get-RealPath $program))) {
        $found = Find-Runnable $searched $Target.Completer
        if ($found) { return $found }
    }
}

function Get-FullPath([string] $Path) {
    $here = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    [IO.Path]::GetFullPath([IO.Path]::Combine($here, $Path))
}

# A relative folder on PATH holds whatever lies where the user stands, so it counts as a typed path.
function Find-OnPath([string] $Name) {
    foreach ($searched in "$env:PATH".Split([IO.Path]::PathSeparator)) {
        $searched = $searched.Trim('"')
        $found = Find-Beside (Get-FullPath $searched) $Name
        if (-not $found) { continue }
        if (($Target.Search -eq 'path' -and [IO.Path]::IsPathRooted($searched)) -or (Test-Ours $found)) { return $found }
    }
}

# The words that start the completer for the program that the user typed.
function Find-Completer([string] $Typed) {
    $found = $null
    if ($Target.Search -ne 'fixed' -and $Typed -match '[\\/]') {
        $found = Find-Beside ([IO.Path]::GetDirectoryName((Get-FullPath $Typed.Replace('\', '/')))) $Target.Name
        if ($found -and -not (Test-Ours $found)) { $found = $null }
    }
    $isGone = $Target.Search -eq 'recorded' -and -not [IO.File]::Exists($Target.Recorded)
    if (-not $found -and ($Target.Search -eq 'path' -or $isGone)) {
        $found = Find-OnPath $Target.Name
        if (-not $found) { $found = Find-OnPath $Target.Completer }
    }
    if ($found) { @($found, $Target.Subcommand) -ne '' } else { $Target.Words }
}

# The value of a plain variable that holds text or a number. Any other stays as it is typed.
function Get-VariableText($Ast) {
    $path = $Ast.VariablePath
    if ($path.DriveName -eq 'env') { return [string][Environment]::GetEnvironmentVariable($path.UserPath.Substring(4)) }
    if ($path.UserPath -notmatch '^\w+$') { return $Ast.Extent.Text }
    $value = Get-Variable -Name $path.UserPath -Scope Global -ValueOnly -ErrorAction Ignore
    $isText = $value -is [string] -or $value -is [ValueType] -or $value -is [Management.Automation.PathInfo]
    if ($isText) { [string] $value } else { $Ast.Extent.Text }
}

# One element of the command, as the program would get it.
function Get-Word($Ast) {
    switch ($Ast.GetType().Name) {
        'StringConstantExpressionAst' { return $Ast.Value }
        'VariableExpressionAst' { return Get-VariableText $Ast }
        'ArrayLiteralAst' { return @($Ast.Elements | ForEach-Object { Get-Word $_ }) -join ',' }
        'ExpandableStringExpressionAst' {
            $text = $Ast.Value
            $variables = $Ast.NestedExpressions | Where-Object { $_.GetType().Name -eq 'VariableExpressionAst' }
            foreach ($variable in $variables | Sort-Object { -$_.Extent.Text.Length }) {
                $text = $text.Replace($variable.Extent.Text, (Get-VariableText $variable))
            }
            return $text
        }
    }
    $Ast.Extent.Text
}

function Get-ExpandedWord($Ast) {
    $word = Get-Word $Ast
    if ($Ast.Extent.Text -match '^~($|[\\/])') { $HOME + $word.Substring(1) } else { $word }
}

# The word of a text that may end inside quotes.
function Read-Word([string] $Text) {
    if (-not $Text) { return '' }
    $tree = [Management.Automation.Language.Parser]::ParseInput("x $Text", [ref] $null, [ref] $null)
    $elements = $tree.EndBlock.Statements[0].PipelineElements[0].CommandElements
    if ($elements.Count -eq 2) { Get-Word $elements[1] } else { $Text }
}

# A word with a single dash ends at a dot or a colon, and a comma would make a list.
function Format-Word([string] $Word) {
    if ($Word -match '^[\w~./\\-][\w~./\\:=@+-]*$' -and $Word -notmatch '^-[^-].*[.:]') { return $Word }
    if ($Word -match '^~[\\/]') { $Word = $HOME + $Word.Substring(1) }
    "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Word) + "'"
}

# The rows of the completer's reply. The words pass in a variable: see words.ts.
function Request-Rows([string] $Typed, [string[]] $Words) {
    $program, $before = @(Find-Completer $Typed)
    $arguments = @($before | Where-Object { $_ }) + @('complete', '--powershell', '--reply')
    $exitCode = Get-Variable -Name LASTEXITCODE -Scope Global -ValueOnly -ErrorAction Ignore
    try {
        $env:CLASSARGS_REPLY = 'powershell'
        $env:CLASSARGS_WORDS = -join ($Words | ForEach-Object { ',' + [Uri]::EscapeDataString($_) })
        $lines = @() | & $program @arguments 2>$null
    } finally {
        $env:CLASSARGS_REPLY = $null
        $env:CLASSARGS_WORDS = $null
        $global:LASTEXITCODE = $exitCode
    }
    # What the program or a source prints stands outside the marks.
    $isInside = $false
    foreach ($line in $lines) {
        if ($line -ceq 'classargs-reply-ends') { break }
        if ($isInside -and $line.StartsWith("word`t")) { $line }
        if ($line -ceq 'classargs-reply-begins') { $isInside = $true }
    }
}

function Get-Candidates($Command, [int] $Cursor) {
    $program, $elements = $Command.CommandElements
    $earlier = @($elements | Where-Object { $_ -and $_.Extent.EndOffset -lt $Cursor } | ForEach-Object { Get-ExpandedWord $_ })
    $current = $elements | Where-Object { $_ -and $_.Extent.StartOffset -lt $Cursor -and $Cursor -le $_.Extent.EndOffset }
    $text = if ($current) { $current.Extent.Text.Substring(0, $Cursor - $current.Extent.StartOffset) } else { '' }
    # After a comma outside quotes, PowerShell replaces only the list's last item.
    $kept = ''
    if ($current -and $current.GetType().Name -match 'ArrayLiteral|Error' -and $text -match '^([^''"]*,)(.*)$') {
        $kept = $Matches[1]
        $text = $Matches[2]
    }
    $word = $kept + (Read-Word $text)
    foreach ($row in Request-Rows (Get-ExpandedWord $program) ($earlier + $word)) {
        $null, $value, $description = $row.Split("`t") | ForEach-Object { [Uri]::UnescapeDataString($_) }
        if (-not $value.StartsWith($word, [StringComparison]::OrdinalIgnoreCase) -or $value -ceq $kept) { continue }
        # For a container, PSReadLine leaves the cursor inside the quotes, so that the path can go on.
        $isFolder = $value.EndsWith([string] [IO.Path]::DirectorySeparatorChar)
        $kind = if ($isFolder) { 'ProviderContainer' } else { 'ParameterValue' }
        $tip = if ($description) { $description } else { $value }
        # PSReadLine writes the common start of the labels into the line, so a label must not hold the kept part.
        $item = $value.Substring($kept.Length)
        [Management.Automation.CompletionResult]::new((Format-Word $item), $item, $kind, $tip)
    }
}

$names = '', '.cmd', '.ps1', '.exe' | ForEach-Object { $Target.Name + $_ }
Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock {
    param($WordToComplete, $Command, $Cursor)
    try {
        $candidates = @(Get-Candidates $Command $Cursor)
    } catch {
        $candidates = @()
    }
    if ($candidates.Count -gt 0) { return $candidates }
    # With no result PowerShell would offer files, and an empty one throws. So the word is offered as it stands.
    $same = if ($WordToComplete) { $WordToComplete } else { ' ' }
    $current = $Command.CommandElements | Where-Object { $_.Extent.StartOffset -lt $Cursor -and $Cursor -le $_.Extent.EndOffset }
    if ($current -and $current.GetType().Name -match 'String') { $same = $current.Extent.Text }
    [Management.Automation.CompletionResult]::new($same)
}
Export-ModuleMember
