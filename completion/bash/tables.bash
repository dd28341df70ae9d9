# Answers from the tables, which tables.ts describes. Each function fails where they cannot decide.
# shellcheck shell=bash disable=SC2034,SC2154

_classargs_tool_answer() {
  local names moves commands command_states after_plain plain_offer dashed_offer negation_offer
  local short=${_classargs_tool_short[0]} long=${_classargs_tool_long[0]} sign=${_classargs_tool_sign[0]}
  local each dashed item due=- hidden=' ' prefix=$word
  # A variable may stand for any words.
  [[ ${line%"$typed"} != *\$* ]] && _classargs_tool_is_fresh || return 1
  _classargs_tool_enter p0
  for each in "${words[@]:1}"; do
    _classargs_tool_look "$each" || return 1
    if [[ $due != - ]]; then
      due=-
    elif [[ $dashed ]]; then
      _classargs_tool_use_name "$each" || return 1
    elif _classargs_tool_find "$each" "$commands" "$command_states"; then
      _classargs_tool_enter "$item" || return 1
    else
      _classargs_tool_enter "$after_plain" || return 1
    fi
  done
  _classargs_tool_look "$word" || return 1
  if [[ $due != - ]]; then
    _classargs_tool_with "$due" _classargs_tool_offer
  elif [[ ! $dashed ]]; then
    _classargs_tool_with "$plain_offer" _classargs_tool_offer
  elif [[ $word == *"$sign"* ]]; then
    head=${word%%"$sign"*}$sign
    prefix=${word#*"$sign"}
    _classargs_tool_use_name "$word" last && _classargs_tool_with "$due" _classargs_tool_offer
  else
    [[ $word == "${long}no"* ]] && dashed_offer=$negation_offer
    _classargs_tool_with "$dashed_offer" _classargs_tool_offer && _classargs_tool_is_name
  fi
}

# Whether the typed command is the program that made the tables, and its files are as they were.
_classargs_tool_is_fresh() {
  local program=${words[0]} rest=$PATH: at stamp file
  ((${#_classargs_tool_launcher[@]})) || return 0
  while [[ $program != */* && ${#_classargs_tool_on_path[@]} != 0 && $rest ]]; do
    file=${rest%%:*}
    rest=${rest#*:}
    file=${file:-.}/${_classargs_tool_on_path[0]}
    [[ -f $file && -x $file ]] && program=$file
  done
  [[ $program != */* || $program -ef ${_classargs_tool_launcher[0]} ]] || return 1
  for ((at = 0; at < ${#_classargs_tool_files[@]}; at++)); do
    file=${_classargs_tool_files[at]}
    stamp=${_classargs_tool_stamps[0]}/${_classargs_tool_seconds[at]}
    [[ $file -ef ${_classargs_tool_real_files[at]} && -e $stamp && ! $file -ot $stamp ]] || return 1
    [[ $file -ot ${_classargs_tool_stamps[0]}/$((_classargs_tool_seconds[at] + 1)) ]] || return 1
  done
}

# Calls $2 with the items of table $1.
_classargs_tool_with() {
  local table="_classargs_tool_$1[@]"
  "$2" "${!table}"
}

_classargs_tool_enter() {
  [[ $1 == . ]] && return 0
  [[ $1 != - ]] && _classargs_tool_with "$1" _classargs_tool_take_state
}

_classargs_tool_take_state() {
  names=$1
  moves=$2
  commands=$3
  command_states=$4
  after_plain=$5
  plain_offer=$6
  dashed_offer=$7
  negation_offer=$8
}

# Sets dashed for a word that is read as a name.
_classargs_tool_look() {
  local start
  dashed=
  for start in "${_classargs_tool_unusual[@]}"; do
    [[ $1 == "$start"* ]] && return 1
  done
  [[ $names != - && ($1 == "$short"* || $1 == "$long"*) ]] && dashed=1
  [[ ! $dashed || $due == - ]]
}

# Sets item to what stands in table $3 where $1 stands in table $2.
_classargs_tool_find() {
  local table="_classargs_tool_$2[@]" key at=0
  for key in "${!table}"; do
    if [[ $key == "$1" ]]; then
      table="_classargs_tool_$3[$at]"
      item=${!table}
      return 0
    fi
    at=$((at + 1))
  done
  return 1
}

_classargs_tool_use_name() {
  local to value_offer attached_offer once hides
  _classargs_tool_find "${1%%"$sign"*}" "$names" "$moves" || return 1
  # shellcheck disable=SC2086
  _classargs_tool_take_move $item
  [[ $once == - || $hidden != *" $once "* ]] || return 1
  [[ $once == - ]] || hidden+="$once "
  hidden+="$hides "
  if [[ $1 != *"$sign"* ]]; then
    due=$value_offer
  elif [[ $attached_offer == - ]]; then
    return 1
  elif [[ $2 == last ]]; then
    due=$attached_offer
  fi
  _classargs_tool_enter "$to"
}

_classargs_tool_take_move() {
  to=$1
  value_offer=$2
  attached_offer=$3
  once=$4
  hides=${*:5}
}

_classargs_tool_offer() {
  local more=$1 rows="_classargs_tool_$2[@]" splitter row
  [[ $more == ask ]] && return 1
  for splitter in "${@:3}"; do
    [[ $prefix == *"$splitter"* ]] && return 1
  done
  [[ $more == none ]] || paths=$more
  for row in "${!rows}"; do
    [[ $hidden == *" ${row%%"$tab"*} "* ]] || found+=("$head${row#*"$tab"}")
  done
}

# A short name may have its value in the same word.
_classargs_tool_is_name() {
  local row
  [[ $word == "$long"* && $short != "$long"* ]] && return 0
  for row in "${found[@]}"; do
    [[ $row == "$word"* ]] && return 0
  done
  return 1
}
