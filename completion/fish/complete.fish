# The function that fish calls. Nothing on the line is evaluated.

function _classargs_tool
    # Before any variable of this function hides one of the user's.
    set -l _classargs_line (commandline -pc | string collect)
    set -l _classargs_variables
    for _classargs_name in (string match -ar -- '(?<=\$)[a-zA-Z_]\w*' $_classargs_line)
        set -a _classargs_variables "CLASSARGS_VARIABLE_$_classargs_name=$$_classargs_name"
    end
    # commandline takes quotes off and expands nothing. It takes a redirection's target for a word.
    set -l line (commandline -opc)
    set -l program $line[1]
    set -e line[1]
    set -l typed (commandline -ct)
    set -l word (string unescape -- "$typed"; or string unescape -- (string sub -e -1 -- "$typed"))
    set -l paths
    set -l head ''
    _classargs_tool_answer
    or _classargs_tool_ask
    test -n "$paths"
    or return 0
    test -n "$head"
    and set typed (string sub -s (math (string length -- $head) + 1) -- "$word" | string escape -n | string match -v "''")
    # A command that fish knows nothing of gets its own file completion.
    set -l found (complete -C "_classargs_tool_paths $typed" | string replace -r '\t.*' '')
    test $paths = directory
    and set found (string match -- '*/' $found)
    string join \n -- $head$found
end

function _classargs_tool_ask --no-scope-shadowing
    set -l start $_classargs_tool_asker
    string match -qr -- '[$~<>]' $_classargs_line
    and set -p start env CLASSARGS_LINE=$_classargs_line $_classargs_variables
    set -l rows (command $start fish "$program" $_classargs_tool_completer complete --fish --reply -- $line "$word")
    string replace -rf -- '^word\t' '' $rows ''
    set paths (string replace -rf -- '^(file|directory)\t.*' '$1' $rows '')
    set head (string replace -rf -- '^(file|directory)\t' '' $rows '')
    set head "$head"
end
