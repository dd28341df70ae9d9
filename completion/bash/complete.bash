# The function that bash calls, and what it hands back to readline.
# Nothing in these files is newer than bash 3.2, which macOS ships; compopt is used only where it exists.
# The functions share the local variables of _classargs_tool_complete.
# shellcheck shell=bash disable=SC2034,SC2154

_classargs_tool_register() {
  if type compopt >/dev/null 2>&1; then
    complete -F _classargs_tool "$1"
  else
    complete -o nospace -F _classargs_tool "$1"
  fi
}

# Works under options of its own, and puts the user's back. Its variables have names that hide none of the user's.
_classargs_tool() {
  local _classargs_flags=${-//[!aefu]/} _classargs_option
  set +aefu
  local -a _classargs_on _classargs_variables
  _classargs_on=()
  for _classargs_option in dotglob expand_aliases failglob nocaseglob nocasematch nullglob; do
    if shopt -q "$_classargs_option"; then
      _classargs_on+=("$_classargs_option")
      shopt -u "$_classargs_option"
    fi
  done
  _classargs_tool_note_variables || :
  _classargs_tool_complete "$@" || :
  shopt -u dotglob nocaseglob nocasematch nullglob
  for _classargs_option in "${_classargs_on[@]}"; do
    shopt -s "$_classargs_option"
  done
  if [[ $_classargs_flags ]]; then
    set "-$_classargs_flags"
  fi
  return 0
}

_classargs_tool_complete() {
  local IFS=$' \t\n' tab=$'\t' typed=${2-${COMP_WORDS[COMP_CWORD]}}
  local line='' kept='' opened='' requote='' paths='' head='' any_case=''
  local word='' quote='' begun='' nested='' target='' expands=''
  # Each of found is a value, a tab and a description.
  local -a words found
  words=()
  found=()
  COMPREPLY=()
  _classargs_tool_line
  # Readline replaces only the end of the word: what follows the last = or :, or an open quote.
  [[ $typed == [=:] || $line != *"$typed" ]] && typed=
  _classargs_tool_split "${line%"$typed"}"
  kept=$word
  opened=$quote
  _classargs_tool_split "${typed%"${typed##*/}"}"
  [[ $quote == "$opened" ]] || requote=$quote$opened
  _classargs_tool_split "${typed##*/}"
  if [[ $target ]]; then
    paths='file'
  else
    _classargs_tool_answer || _classargs_tool_ask
  fi
  _classargs_tool_match
  if [[ $paths ]]; then
    _classargs_tool_paths
  else
    compopt -o nosort 2>/dev/null
  fi
  _classargs_tool_reply
}

_classargs_tool_ask() {
  local row
  found=()
  paths=''
  head=''
  while IFS= read -r row; do
    case $row in
      word"$tab"*)
        found+=("${row#*"$tab"}")
        ;;
      file"$tab"* | directory"$tab"*)
        paths=${row%%"$tab"*}
        head=${row#*"$tab"}
        ;;
      any-case)
        any_case=1
        ;;
    esac
  done <<<"$(
    [[ $line == *[\$~]* ]] && export "CLASSARGS_LINE=$line" "${_classargs_variables[@]}"
    exec "${_classargs_tool_asker[@]}" bash "${words[0]}" "${_classargs_tool_completer[@]}" complete --bash --reply -- "${words[@]:1}" "$word"
  )"
}

# Whether a setting of readline is on. Asking costs a subshell, so it is done only where the answer matters.
_classargs_tool_is_on() {
  [[ $(bind -v 2>/dev/null) == *"set $1 on"* ]]
}

# Keeps those of found that go on from the word.
_classargs_tool_match() {
  local row
  local -a loose
  loose=()
  shopt -s nocasematch
  for row in "${found[@]}"; do
    [[ $row == "$word"* ]] && loose+=("$row")
  done
  shopt -u nocasematch
  found=()
  for row in "${loose[@]}"; do
    [[ $row == "$word"* ]] && found+=("$row")
  done
  ((${#found[@]} == ${#loose[@]})) && return
  if [[ $any_case ]] || _classargs_tool_is_on completion-ignore-case; then
    found=("${loose[@]}")
  fi
}

# COMP_TYPE is ? for the second TAB, which only lists, and ! or @ where the first TAB lists too.
_classargs_tool_reply() {
  local row value
  for row in "${found[@]}"; do
    value=${row%%"$tab"*}
    if [[ $COMP_TYPE != 63 || ${#found[@]} == 1 ]]; then
      _classargs_tool_quote
    elif [[ $paths && $word == */* ]]; then
      value=${value#"${word%/*}/"}
    else
      value=${value:${#kept}}
    fi
    COMPREPLY+=("$value")
  done
  if ((${#found[@]} > 1)); then
    [[ $COMP_TYPE == 63 || $COMP_TYPE == 33 || $COMP_TYPE == 64 ]] && _classargs_tool_describe
  elif [[ ${found[0]%%"$tab"*} == *[/=] ]]; then
    compopt -o nospace 2>/dev/null
  elif [[ ${#found[@]} == 1 && ! $opened ]] && ! type compopt >/dev/null 2>&1; then
    COMPREPLY[0]+=' '
  fi
}

# Turns value into what is to be typed in place of the word's end.
_classargs_tool_quote() {
  local special=$'] !"#$&\'()*;<>?[\\^`{|}~' rest=${value:${#kept}} char
  if [[ $expands && $typed == */* && $value == "${word%/*}/"* ]]; then
    # A tilde or a variable stays as it was typed. After its last slash, requote goes back to the word's first quoting.
    rest=${value#"${word%/*}/"}
    value=${typed%/*}/$requote
  else
    value=
  fi
  while [[ $rest == *["$special"]* ]]; do
    char=${rest:0:1}
    rest=${rest:1}
    case $opened$char in
      "''")
        value+="'\\''"
        ;;
      '"!')
        value+='"\!"'
        ;;
      \"[\"\\\$'`'] | ["$special"])
        value+=\\$char
        ;;
      *)
        value+=$char
        ;;
    esac
  done
  value+=$rest
  [[ $opened ]] || return
  # Readline drops a first character that repeats the open quote, and adds no closing quote after one.
  [[ $value == "$opened"* ]] && value=$opened$value
  [[ $value == *"$opened" ]] && value+=$opened
}

# The descriptions follow the part in which the candidates differ, so readline inserts none of them.
_classargs_tool_describe() {
  local at width=0 description room padding='                                        '
  for value in "${COMPREPLY[@]}"; do
    ((${#value} > width && ${#value} <= ${#padding})) && width=${#value}
  done
  room=$((${COLUMNS:-80} - width - 7))
  ((room > 8)) || return
  for ((at = 0; at < ${#found[@]}; at++)); do
    description=${found[at]#*"$tab"}
    value=${COMPREPLY[at]}
    [[ $description ]] || continue
    ((${#value} < width)) && value+=${padding:0:width-${#value}}
    COMPREPLY[at]="$value  -- ${description:0:room}"
  done
}
