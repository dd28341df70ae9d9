# Answers from the tables, which tables.ts describes. Each function fails where they cannot decide.

function _classargs_tool_answer --no-scope-shadowing
    # A variable may stand for any words.
    string match -qr -- '[$<>]' $_classargs_line
    and return 1
    _classargs_tool_is_fresh "$program"
    or return 1
    set -l unusual (string escape --style=regex -- $_classargs_tool_unusual | string join '|')
    string match -qr -- "^(?:$unusual)" $line "$word"
    and return 1
    set -l sign $_classargs_tool_sign
    set -l short (string escape --style=regex -- $_classargs_tool_short)
    set -l long (string escape --style=regex -- $_classargs_tool_long)
    set -l state $_classargs_tool_p0
    set -l due -
    set -l hidden
    set -l dashed
    set -l prefix "$word"
    set -l left $line "$word"
    for each in $line "$word"
        set -e left[1]
        set -l names $state[1]
        set dashed
        test $names != -
        and string match -qr -- "^(?:$short|$long)" $each
        and set dashed 1
        if test $due != -
            set -q dashed[1]
            and return 1
            set -q left[1]
            and set due -
        else if set -q dashed[1]
            _classargs_tool_use_name
            or return 1
        else if set -q left[1]
            _classargs_tool_use_word $state
            or return 1
        end
    end
    _classargs_tool_choose_offer $state
    set -l table _classargs_tool_$due
    _classargs_tool_offer $$table
end

# Whether the typed command is the program that made the tables, and its files are as they were.
function _classargs_tool_is_fresh --argument-names program
    set -q _classargs_tool_launcher[1]
    or return 0
    # fish has the path builtin from 3.5.
    builtin -q path
    or return 1
    if set -q _classargs_tool_on_path[1]
        string match -q -- '*/*' $program
        or set program (command -s $_classargs_tool_on_path)
    end
    if string match -q -- '*/*' "$program"
        set program (path resolve -- $program)
        test "$program" = $_classargs_tool_launcher
        or return 1
    end
    set -l now (path resolve -- $_classargs_tool_files; path mtime -- $_classargs_tool_real_files)
    test "$now" = "$_classargs_tool_real_files $_classargs_tool_seconds"
end

function _classargs_tool_enter --no-scope-shadowing --argument-names to
    test $to = -
    and return 1
    set -l table _classargs_tool_$to
    test $to = .
    or set state $$table
    return 0
end

function _classargs_tool_use_word --no-scope-shadowing --argument-names names moves commands command_states after_plain
    set -l keys _classargs_tool_$commands
    set -l items _classargs_tool_$command_states
    if set -l at (contains -i -- $each $$keys)
        _classargs_tool_enter $$items[1][$at]
    else
        _classargs_tool_enter $after_plain
    end
end

function _classargs_tool_use_name --no-scope-shadowing
    set -l parts (string split -m 1 -- $sign $each)
    set -q left[1]
    or set -q parts[2]
    or return 0
    set -l keys _classargs_tool_$names
    set -l moves _classargs_tool_$state[2]
    set -l at (contains -i -- $parts[1] $$keys)
    or return 1
    _classargs_tool_move (string split ' ' -- $$moves[1][$at])
end

function _classargs_tool_move --no-scope-shadowing --argument-names to value_offer attached_offer once
    set -l hides $argv[5..-1]
    contains -- $once $hidden
    and return 1
    test $once = -
    or set -a hidden $once
    set -a hidden $hides
    if not set -q parts[2]
        set due $value_offer
    else if test $attached_offer = -
        return 1
    else if not set -q left[1]
        set due $attached_offer
        set head $parts[1]$sign
        set prefix $parts[2]
        set dashed
    end
    _classargs_tool_enter $to
end

function _classargs_tool_choose_offer --no-scope-shadowing --argument-names names moves commands command_states after_plain plain_offer dashed_offer negation_offer
    if test $due != -
        return
    else if not set -q dashed[1]
        set due $plain_offer
    else if string match -qr -- "^$long"no "$word"
        set due $negation_offer
    else
        set due $dashed_offer
    end
end

function _classargs_tool_offer --no-scope-shadowing --argument-names more rows
    test $more = ask
    and return 1
    for splitter in $argv[3..-1]
        string match -qr -- (string escape --style=regex -- $splitter) "$prefix"
        and return 1
    end
    set -l table _classargs_tool_$rows
    set -l unwanted (string join '|' -- none $hidden)
    set -l found (string replace -rf -- "^(?!(?:$unwanted)\t)[^\t]*\t" '' $$table '')
    # A short name may have its value in the same word.
    if set -q dashed[1]
        and not string match -qr -- '^'(string escape --style=regex -- "$word") $found ''
        string match -qr -- "^$long" "$word"
        and not string match -qr -- "^$long" $_classargs_tool_short
        or return 1
    end
    test $more = none
    or set paths $more
    set -q found[1]
    and printf '%s\n' $head$found
    return 0
end
