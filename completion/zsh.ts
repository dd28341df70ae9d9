import { quote as posixQuote, split } from './posix';
import { code, identifierFor, initCommand, type ScriptRequest, type Shell } from './shell';
import { arraysOf } from './tables';

// A quote that is closed and opened again at once would be a literal one under RC_QUOTES.
const quote = (text: string): string =>
  text.includes("'")
    ? text
        .split("'")
        .map((part) => part && posixQuote(part))
        .join("\\'")
    : posixQuote(text);

export const zsh: Shell = { quote, split, script };

function script(request: ScriptRequest): string {
  const { commandName, completer, tables } = request;
  const id = identifierFor(commandName);
  const arrays = [['completer', completer] as const, ...(tables ? arraysOf(tables, true) : [])];
  return [
    `#compdef ${commandName}`,
    `# TAB completion for ${commandName}. Save this script as _${commandName} in a directory of fpath,`,
    '# or source it in ~/.zshrc, after compinit:',
    `#   source <(${initCommand(request, '--zsh', quote)})`,
    ...arrays.map(([name, items]) => `typeset -ga ${id}_${name}=(${items.map(quote).join(' ')})`),
    completing()(id),
    tables ? answering()(id) : `${id}_answer() { return 1 }\n`,
    `compdef ${id} ${commandName}`,
    '# From fpath, this file runs on the first TAB, and must answer that one too.',
    `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi\n`,
  ].join('\n');
}

const completing = (): ReturnType<typeof code> => code`

ID() {
  local word paths head ret=1 tab=$'\t'
  local -a line found whole open
  # (Q) takes quotes off and expands nothing.
  line=("\${(@Q)words[2,CURRENT-1]}")
  case $compstate[quote] in
    \') word=$PREFIX ;;
    \") word=\"$PREFIX\"; word=\${(Q)word} ;;
    *) word=\${(Q)PREFIX} ;;
  esac
  ID_answer || ID_ask
  # Each of found is a value, a tab and a description. A value that ends in / or = gets no space after it.
  found=(\${\${found//\\/\\\\}//:/\\:})
  open=(\${\${\${(M)found:#*[/=]$tab*}%$tab}/$tab/:})
  whole=(\${\${\${found:#*[/=]$tab*}%$tab}/$tab/:})
  (($#found)) && _describe -t values candidate whole -- open -S '' && ret=0
  # _files would evaluate a substitution in the directory part.
  if [[ -n $paths && $PREFIX$SUFFIX != (|*[^\\])(\\\\)#(\$[\(\[\{]|'\`')* ]]; then
    [[ -z $head ]] || compset -P "\${(b)head}" || compset -P "\${(b)\${(q)head}}"
    if [[ $paths == directory ]]; then _path_files -/ && ret=0; else _files && ret=0; fi
  fi
  return ret
}

ID_ask() {
  local row
  found=() paths= head=
  for row in "\${(@f)$("\${(@)ID_completer}" complete --zsh --reply -- "\${(@)line}" "$word" 2>/dev/null </dev/null)}"; do
    case $row in
      word$tab*) found+=("\${row#*$tab}") ;;
      (file|directory)$tab*) paths=\${row%%$tab*} head=\${row#*$tab} ;;
    esac
  done
}
`;

const answering = (): ReturnType<typeof code> => code`
ID_load() {
  local name=ID_$1
  items=("\${(@P)name}")
}

# Sets move to the item of array $3 that stands where $1 stands in array $2.
ID_find() {
  ID_load $2
  local at=\${items[(Ie)$1]}
  ((at)) && ID_load $3 && move=(\${(s: :)items[at]})
}

# Walks the tables. Fails where they cannot decide.
ID_answer() {
  local short=$ID_syntax[1] long=$ID_syntax[2] sign=$ID_syntax[3]
  local each start to due=- dashed last=$(($#line + 1)) at prefix=$word
  local -a items place move hidden offer
  ID_load p0; place=("\${(@)items}")
  for ((at = 1; at <= last; at++)); do
    each=$line[at] dashed=
    ((at == last)) && each=$word
    for start in "\${(@)ID_syntax[4,-1]}"; do [[ $each == "$start"* ]] && return 1; done
    [[ $place[1] != - && ($each == "$short"* || $each == "$long"*) ]] && dashed=1
    if [[ $due != - ]]; then
      [[ -n $dashed ]] && return 1
      ((at == last)) || due=-
      continue
    fi
    if [[ -n $dashed && ($at != $last || $each == *"$sign"*) ]]; then
      ID_find "\${each%%"$sign"*}" $place[1] $place[2] || return 1
      to=$move[1]
      if [[ $each != *"$sign"* ]]; then due=$move[2]
      elif [[ $move[3] == - ]]; then return 1
      elif ((at == last)); then due=$move[3] head=\${each%%"$sign"*}$sign prefix=\${each#*"$sign"} dashed=; break; fi
      hidden+=($move[4,-1])
    elif ((at == last)); then break
    elif ID_find "$each" $place[3] $place[4]; then to=$move[1]
    else to=$place[5]; fi
    [[ $to == - ]] && return 1
    [[ $to == . ]] || { ID_load $to; place=("\${(@)items}") }
  done

  if [[ $due != - ]]; then hidden=(); elif [[ -n $dashed && $word == "\${long}no"* ]]; then due=$place[7]; else due=$place[6]; fi
  ID_load $due; offer=("\${(@)items}")
  for each in $offer[3,-1]; do [[ $prefix == *"$each"* ]] && return 1; done
  [[ -n $dashed || $offer[1] == none ]] || paths=$offer[1]
  [[ $paths == ask ]] && return 1
  ID_load $offer[2]
  found=(\${(M)items:#\${prefix}*})
  for each in $hidden; do found=(\${found:#$each$tab*}); done
  found=($head$^found)
  # A short name may have its value in the same word.
  [[ -z $dashed || $#found != 0 || ($word == "$long"* && $short != "$long"*) ]]
}
`;
