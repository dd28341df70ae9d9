// Nothing here is newer than bash 3.2, which macOS ships; compopt is used only where it exists.
import { quote, split } from './posix';
import { code, identifierFor, initCommand, type ScriptRequest, type Shell } from './shell';
import { arraysOf } from './tables';

export const bash: Shell = { quote, split, script };

function script(request: ScriptRequest): string {
  const { commandName, completer, tables } = request;
  const id = identifierFor(commandName);
  const arrays = [['completer', completer] as const, ...(tables ? arraysOf(tables, false) : [])];
  return [
    `# TAB completion for ${commandName}. Source this script, or add to ~/.bashrc:`,
    `#   eval "$(${initCommand(request, '--bash', quote)})"`,
    '# shellcheck shell=bash disable=SC1003,SC1112,SC2016,SC2034,SC2054,SC2088,SC2191',
    ...arrays.map(([name, items]) => `${id}_${name}=(${items.map(quote).join(' ')})`),
    completing()(id),
    tables ? answering()(id) : `${id}_answer() { return 1; }\n`,
    `if type compopt >/dev/null 2>&1; then complete -F ${id} ${commandName}; else complete -o nospace -F ${id} ${commandName}; fi\n`,
  ].join('\n');
}

const completing = (): ReturnType<typeof code> => code`

ID() {
  local IFS=$' \t\n' line typed=\${2-\${COMP_WORDS[COMP_CWORD]-}} kept opened
  local word='' quote='' begun='' nested='' target='' paths='' head=''
  local -a words found
  words=() found=() COMPREPLY=()
  ID_line
  # Readline replaces only the end of the word: what follows the last = or :, or an open quote.
  [[ $typed == [=:] || $line != *"$typed" ]] && typed=
  ID_split "\${line%"$typed"}"
  kept=$word opened=$quote
  ID_split "$typed"
  if [[ $target ]]; then paths='file'; else ID_answer || ID_ask; fi
  [[ $paths ]] && ID_paths
  ID_reply
  return 0
}

ID_line() {
  # Before 4.3, COMP_POINT counts bytes.
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)) && local LC_ALL=C
  line=\${COMP_LINE:0:COMP_POINT}
}

# Takes quotes off and expands nothing. A second call goes on where the first stopped.
ID_split() {
  local rest=$1 char
  while [[ $rest ]]; do
    char=\${rest:0:1} rest=\${rest:1}
    case $quote$char in
      "''" | '""') quote= ;;
      '"\') [[ $rest == [\"\\\$'\`']* || ! $rest ]] && char=\${rest:0:1} rest=\${rest:1}; word+=$char ;;
      ??) word+=$char ;;
      \\) [[ $rest == $'\n'* ]] || word+=\${rest:0:1} begun=1; rest=\${rest:1} ;;
      [\'\"]) quote=$char begun=1 ;;
      \() word+=$char nested+=$char target='' begun=1 ;;
      \)) word+=$char nested=\${nested%?} begun=1 ;;
      '\`') word+=$char begun=1; if [[ $nested == *'\`' ]]; then nested=\${nested%?}; else nested+=$char; fi ;;
      [\ \<\>$'\t\n'])
        if [[ $nested ]]; then word+=$char; continue; fi
        [[ $char == [\<\>] && $word == [0-9\&] ]] && begun=
        if [[ $begun && $target ]]; then target=; elif [[ $begun ]]; then words[\${#words[@]}]=$word; fi
        [[ $char == [\<\>] ]] && target=1
        word='' begun='' ;;
      *) word+=$char begun=1 ;;
    esac
  done
}

ID_ask() {
  local row
  found=() paths='' head=''
  while IFS= read -r row; do
    case $row in
      word$'\t'*) row=\${row#*$'\t'}; found+=("\${row%%$'\t'*}") ;;
      file$'\t'* | directory$'\t'*) paths=\${row%%$'\t'*} head=\${row#*$'\t'} ;;
    esac
  done <<<"$("\${ID_completer[@]}" complete --bash --reply -- "\${words[@]:1}" "$word" 2>/dev/null </dev/null)"
}

# A glob on a quoted prefix, because compgen would expand the word a second time.
ID_paths() {
  local prefix=\${word:\${#head}} real path
  real=$prefix
  [[ ! $head && ! $opened && $typed == '~/'* ]] && real=$HOME\${prefix:1}
  while IFS= read -r path; do
    [[ $path ]] && found+=("$head$prefix\${path:1}")
  done <<<"$(
    set +f; shopt -s nullglob; shopt -u failglob nocaseglob
    for path in "$real"*; do
      [[ $path == *[[:cntrl:]]* || ($paths == directory && ! -d $path) ]] && continue
      [[ -d $path ]] && path+=/
      printf '+%s\n' "\${path:\${#real}}"
    done
  )"
  # A path that starts with a variable or a user's home is left to bash.
  [[ \${#found[@]} == 0 && $typed == [\$~][[:alpha:]_]* && $typed != *[\(\['\`']* ]] && compopt -o default -o bashdefault 2>/dev/null
}

ID_reply() {
  local special=$'] !"#$&\'()*;<>?[\\^\`{|}~' item rest char out
  ((\${#found[@]})) || return
  if [[ \${COMP_TYPE-} == 63 && \${#found[@]} -gt 1 ]]; then
    # The second TAB only lists, so it shows names without quotes or directories.
    if [[ $paths && $word == */* ]]; then COMPREPLY=("\${found[@]#"\${word%/*}/"}"); else COMPREPLY=("\${found[@]#"$kept"}"); fi
    return
  fi
  COMPREPLY=("\${found[@]#"$kept"}")
  IFS=
  if [[ "\${COMPREPLY[*]}" == *["$special"]* ]]; then
    COMPREPLY=()
    for item in "\${found[@]}"; do
      rest=\${item#"$kept"} out=
      [[ ! $opened && $typed == '~/'* && $paths ]] && out='~' rest=\${rest:1}
      while [[ $rest == *["$special"]* ]]; do
        char=\${rest:0:1} rest=\${rest:1}
        case $opened$char in
          "''") out+="'\\''" ;;
          '"!') out+='"\!"' ;;
          \"[\"\\\$'\`'] | ["$special"]) out+=\\$char ;;
          *) out+=$char ;;
        esac
      done
      out+=$rest
      # Readline drops a first character that repeats the open quote, and adds no closing quote after one.
      [[ $opened && $out == "$opened"* ]] && out=$opened$out
      [[ $opened && $out == *"$opened" ]] && out+=$opened
      COMPREPLY+=("$out")
    done
  fi
  ((\${#found[@]} == 1)) || return
  if [[ \${found[0]} == *[/=] ]]; then compopt -o nospace 2>/dev/null
  elif [[ ! $opened ]] && ! type compopt >/dev/null 2>&1; then COMPREPLY[0]+=' '; fi
}
`;

const answering = (): ReturnType<typeof code> => code`
ID_load() {
  local name="ID_$1[@]"
  items=(\${!name+"\${!name}"})
}

# Sets move to the item of array $3 that stands where $1 stands in array $2.
ID_find() {
  local name="ID_$2[@]" key at=0
  for key in \${!name+"\${!name}"}; do
    if [ "$key" = "$1" ]; then name="ID_$3[$at]"; move=\${!name}; return 0; fi
    at=$((at + 1))
  done
  return 1
}

# Walks the tables. Fails where they cannot decide.
ID_answer() {
  local short=\${ID_syntax[0]} long=\${ID_syntax[1]} sign=\${ID_syntax[2]}
  local each start move to value attached due=- hidden=' ' dashed last=\${#words[@]} at prefix=$word
  local -a items place
  ID_load p0; place=("\${items[@]}")
  for ((at = 1; at <= last; at++)); do
    each=\${words[at]-$word} dashed=
    for start in "\${ID_syntax[@]:3}"; do [[ $each == "$start"* ]] && return 1; done
    [[ \${place[0]} != - && ($each == "$short"* || $each == "$long"*) ]] && dashed=1
    if [[ $due != - ]]; then
      [[ $dashed ]] && return 1
      ((at == last)) || due=-
      continue
    fi
    if [[ $dashed ]] && [[ $at != "$last" || $each == *"$sign"* ]]; then
      ID_find "\${each%%"$sign"*}" "\${place[0]}" "\${place[1]}" || return 1
      to=\${move%% *} move="\${move#* } "
      value=\${move%% *} move=\${move#* }
      attached=\${move%% *}
      if [[ $each != *"$sign"* ]]; then due=$value
      elif [[ $attached == - ]]; then return 1
      elif ((at == last)); then due=$attached head=\${each%%"$sign"*}$sign prefix=\${each#*"$sign"} dashed=; break; fi
      hidden+=\${move#* }
    elif ((at == last)); then break
    elif ID_find "$each" "\${place[2]}" "\${place[3]}"; then to=$move
    else to=\${place[4]}; fi
    [[ $to == - ]] && return 1
    [[ $to == . ]] || { ID_load "$to"; place=("\${items[@]}"); }
  done

  if [[ $due != - ]]; then hidden=' '; elif [[ $dashed && $word == "\${long}no"* ]]; then due=\${place[6]}; else due=\${place[5]}; fi
  ID_load "$due"
  for each in "\${items[@]:2}"; do [[ $prefix == *"$each"* ]] && return 1; done
  [[ $dashed || \${items[0]} == none ]] || paths=\${items[0]}
  [[ $paths == ask ]] && return 1
  ID_load "\${items[1]}"
  for each in \${items[@]+"\${items[@]}"}; do
    [[ $each == "$prefix"* && $hidden != *" $each "* ]] && found+=("$head$each")
  done
  # A short name may have its value in the same word.
  [[ ! $dashed || \${#found[@]} != 0 || ($word == "$long"* && $short != "$long"*) ]]
}
`;
