import { code, identifierFor, initCommand, isPlainWord, type ScriptRequest, type Shell } from './shell';
import { splitLine } from './split';
import { arraysOf } from './tables';

const quote = (text: string): string => (isPlainWord(text) ? text : `'${text.replace(/['\\]/g, '\\$&')}'`);

const split = (line: string): string[] => splitLine(line, { '"': '"\\$\n', "'": "'\\" });

export const fish: Shell = { quote, split, script };

function script(request: ScriptRequest): string {
  const { commandName, completer, tables } = request;
  const id = identifierFor(commandName);
  const arrays = [['completer', completer] as const, ...(tables ? arraysOf(tables, true) : [])];
  return [
    `# TAB completion for ${commandName}. Save this script as ~/.config/fish/completions/${commandName}.fish,`,
    '# or source it in config.fish:',
    `#   ${initCommand(request, '--fish', quote)} | source`,
    ...arrays.map(([name, items]) => ['set -g', `${id}_${name}`, ...items.map(quote)].join(' ')),
    completing()(id),
    tables ? answering()(id) : `function ${id}_answer\n    return 1\nend\n`,
    `complete -c ${commandName} -e`,
    `complete -c ${commandName} -f -a '(${id})'\n`,
  ].join('\n');
}

const completing = (): ReturnType<typeof code> => code`

function ID
    # commandline takes quotes off and expands nothing.
    set -l line (commandline -opc)
    set -e line[1]
    set -l typed (commandline -ct)
    set -l word (string unescape -- "$typed"; or string unescape -- (string sub -e -1 -- "$typed"))
    set -l paths
    set -l head ''
    ID_answer; or ID_ask
    test -n "$paths"; or return 0
    test -n "$head"; and set typed (string sub -s (math (string length -- $head) + 1) -- "$word" | string escape -n | string match -v "''")
    # A command that fish knows nothing of gets its own file completion.
    set -l found (complete -C "ID_paths $typed" | string replace -r '\t.*' '')
    test $paths = directory; and set found (string match -- '*/' $found)
    string join \n -- $head$found
end

function ID_ask --no-scope-shadowing
    set paths
    set head ''
    command -q $ID_completer[1]; or return
    set -l rows (command $ID_completer complete --fish --reply -- $line "$word" 2>/dev/null </dev/null)
    string replace -rf -- '^word\t' '' $rows ''
    set -l wanted (string match -r -- '^(file|directory)\t(.*)' $rows '')
    set paths $wanted[2]
    set head "$wanted[3]"
end
`;

const answering = (): ReturnType<typeof code> => code`
# Walks the tables, and prints the candidates. Fails where they cannot decide.
function ID_answer --no-scope-shadowing
    set -l sign $ID_syntax[3]
    set -l starts (string escape --style=regex -- $ID_syntax[1 2] $ID_syntax[4..-1])
    string match -qr -- '^(?:'(string join -- '|' $starts[3..-1])')' $line "$word"; and return 1
    set -l place $ID_p0
    set -l due -
    set -l left (count $line "$word")
    set -l hidden
    set -l dashed
    set -l prefix "$word"
    for each in $line "$word"
        set left (math $left - 1)
        set dashed
        test $place[1] != -; and string match -qr -- "^(?:$starts[1]|$starts[2])" $each; and set dashed 1
        if test $due != -
            set -q dashed[1]; and return 1
            test $left = 0; or set due -
            continue
        end
        set -l parts (string split -m 1 -- $sign $each)
        set -l to $place[5]
        if set -q dashed[1]; and begin; test $left != 0; or set -q parts[2]; end
            set -l table ID_$place[1 2]
            set -l at (contains -i -- $parts[1] $$table[1]); or return 1
            set -l move (string split ' ' -- $$table[2][$at])
            set to $move[1]
            if not set -q parts[2]
                set due $move[2]
            else if test $move[3] = -
                return 1
            else if test $left = 0
                set due $move[3]
                set head $parts[1]$sign
                set prefix $parts[2]
                set dashed
                break
            end
            set -a hidden $move[4..-1]
        else if test $left = 0
            break
        else
            set -l table ID_$place[3 4]
            set -l at (contains -i -- $each $$table[1]); and set to $$table[2][$at]
        end
        test $to = -; and return 1
        set -l name ID_$to
        test $to = .; or set place $$name
    end

    if test $due != -
        set hidden
    else if set -q dashed[1]; and string match -qr -- "^$starts[2]"no "$word"
        set due $place[7]
    else
        set due $place[6]
    end
    set -l name ID_$due
    set -l offer $$name
    for each in $offer[3..-1]
        string match -qr -- (string escape --style=regex -- $each) "$prefix"; and return 1
    end
    set -q dashed[1]; or test $offer[1] = none; or set paths $offer[1]
    test "$paths" = ask; and return 1
    set name ID_$offer[2]
    set -l unwanted (string escape --style=regex -- $hidden '')
    set -l pattern '^(?!(?:'(string join -- '|' $unwanted)')(?:\t|$))'(string escape --style=regex -- "$prefix")'.*'
    set -l found (string match -r -- $pattern $$name '')
    # A short name may have its value in the same word.
    if set -q dashed[1]; and not set -q found[1]
        string match -qr -- "^$starts[2]" "$word"; and not string match -qr -- "^$starts[2]" $ID_syntax[1]; or return 1
    end
    set -q found[1]; and printf '%s\n' $head$found
    return 0
end
`;
