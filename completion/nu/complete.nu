# Nushell has one external completer for all commands. This one hands the others to the one that was there before.

def --env _classargs_tool_register [name: string, asker: list<string>, completer: list<string>] {
    let earlier = $env.config.completions.external.completer?
    $env.config.completions.external.completer = {|spans|
        if ($spans.0 | str trim --left --char '^' | path basename) == $name {
            _classargs_tool $spans $asker $completer
        } else if $earlier != null {
            do $earlier $spans
        }
    }
}

# Null lets Nushell complete a file itself.
def _classargs_tool [spans: list<string>, asker: list<string>, completer: list<string>] {
    let words = $spans | skip 1 | each {|span| _classargs_tool_unquote $span }
    let earlier = $spans | skip 1 | drop | each {|span| _classargs_tool_expand $span }
    let word = $words | last
    let program = $spans.0 | str trim --left --char '^'
    # A released completer knows no --nu, and its reply to fish has the same form.
    let request = [nu $program ...$completer complete '--fish' '--reply' '--' ...$earlier $word]
    let rows = run-external $asker.0 ...($asker | skip 1) ...$request | complete | get stdout | lines | each { split row (char tab) }
    let any_case = ($rows | any {|row| $row.0 == any-case }) or not $env.config.completions.case_sensitive
    let found = $rows | where {|row| $row.0 == word and (_classargs_tool_matches $row.1 $word $any_case) }
    if ($found | is-empty) and ($rows | any {|row| $row == [file ''] }) {
        return null
    }
    $found | each {|row| {
        value: ((_classargs_tool_quote $row.1) + (if $row.1 =~ '[/=]$' { '' } else { ' ' }))
        description: $row.2?
    } }
}

# Nushell does not filter what an external completer gives, so its settings are followed here.
def _classargs_tool_matches [value: string, word: string, any_case: bool] {
    let letters = $word | split chars | each {|char| $char | str replace --regex '[[:punct:]&&[^<>_]]' '\$0' }
    let pattern = match $env.config.completions.algorithm {
        fuzzy => ($letters | str join '.*')
        substring => ($letters | str join)
        _ => ('^' + ($letters | str join))
    }
    $value =~ ((if $any_case { '(?i)' } else { '' }) + $pattern)
}

# Text may follow the closing quote, as when the user types on after a TAB has written "my dir/".
def _classargs_tool_unquote [span: string] {
    let double = $span | parse --regex r#'(?s)^(?<head>[^"'`]*)"(?<text>(?:\\.|[^"])*)"?(?<tail>.*)$'# | get --optional 0
    let other = $span | parse --regex r#'(?s)^(?<head>[^"'`]*)(?<quote>['`])(?<text>.*?)(?:\k<quote>|$)(?<tail>.*)$'# | get --optional 0
    if $double != null {
        $double.head + ($double.text | str replace --all --regex '\\(["\\])' '$1') + (_classargs_tool_unquote $double.tail)
    } else if $other != null {
        $other.head + $other.text + (_classargs_tool_unquote $other.tail)
    } else {
        $span
    }
}

# A leading tilde and $env.NAME, as the program would get them.
def _classargs_tool_expand [span: string] {
    if $span == '~' or ($span starts-with '~/') {
        $span | path expand --no-symlink
    } else if $span =~ '^\$env\.\w+$' {
        $env | get --optional ($span | str substring 5..) | default '' | to text
    } else {
        _classargs_tool_unquote $span
    }
}

def _classargs_tool_quote [value: string] {
    if $value =~ r#'[\s"'`$;|(){}\[\]*?#\\]'# {
        '"' + ($value | str replace --all --regex '["\\]' '\$0') + '"'
    } else {
        $value
    }
}
