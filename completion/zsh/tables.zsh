# Answers from the tables, which tables.ts describes. Each function fails where they cannot decide.

_classargs_tool_answer() {
  local names moves commands_here command_states after_plain plain_offer dashed_offer negation_offer
  local short=$_classargs_tool_short long=$_classargs_tool_long sign=$_classargs_tool_sign
  local each dashed item due=- prefix=$word
  local -a hidden
  # A variable may stand for any words.
  [[ $typed != *\$* ]] && _classargs_tool_is_fresh || return 1
  _classargs_tool_enter p0
  for each in "${(@)line}"; do
    _classargs_tool_look "$each" || return 1
    if [[ $due != - ]]; then
      due=-
    elif [[ -n $dashed ]]; then
      _classargs_tool_use_name "$each" || return 1
    elif _classargs_tool_item "$each" $commands_here $command_states; then
      _classargs_tool_enter $item || return 1
    else
      _classargs_tool_enter $after_plain || return 1
    fi
  done
  _classargs_tool_look "$word" || return 1
  if [[ $due != - ]]; then
    _classargs_tool_with $due _classargs_tool_offer
  elif [[ -z $dashed ]]; then
    _classargs_tool_with $plain_offer _classargs_tool_offer
  elif [[ $word == *$sign* ]]; then
    head=${word%%$sign*}$sign
    prefix=${word#*$sign}
    _classargs_tool_use_name "$word" last && _classargs_tool_with $due _classargs_tool_offer
  else
    [[ $word == ${long}no* ]] && dashed_offer=$negation_offer
    _classargs_tool_with $dashed_offer _classargs_tool_offer || return 1
    # A short name may have its value in the same word.
    [[ ($word == $long* && $short != $long*) || -n ${(M)found:#$word*} ]]
  fi
}

# Whether the typed command is the program that made the tables, and its files are as they were.
_classargs_tool_is_fresh() {
  (($#_classargs_tool_launcher)) || return 0
  local file=$program
  local -a seconds
  if [[ $file != */* && -n $_classargs_tool_on_path ]]; then
    local -a hits=(${^path}/$_classargs_tool_on_path(N-*))
    file=$hits[1]
  fi
  [[ $file != */* || $file -ef $_classargs_tool_launcher ]] || return 1
  local -a real_files=(${_classargs_tool_files:A})
  [[ "$real_files" == "$_classargs_tool_real_files" ]] || return 1
  zmodload -F zsh/stat b:zstat 2>/dev/null && zstat -A seconds +mtime -- $_classargs_tool_real_files 2>/dev/null || return 1
  [[ "$seconds" == "$_classargs_tool_seconds" ]]
}

# Calls $2 with the items of table $1.
_classargs_tool_with() {
  local table=_classargs_tool_$1
  $2 "${(@P)table}"
}

_classargs_tool_enter() {
  [[ $1 == . ]] && return 0
  [[ $1 != - ]] && _classargs_tool_with $1 _classargs_tool_take_state
}

_classargs_tool_take_state() {
  names=$1
  moves=$2
  commands_here=$3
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
  for start in $_classargs_tool_unusual; do
    [[ $1 == $start* ]] && return 1
  done
  [[ $names != - && ($1 == $short* || $1 == $long*) ]] && dashed=1
  [[ -z $dashed || $due == - ]]
}

# Sets item to what stands in table $3 where $1 stands in table $2.
_classargs_tool_item() {
  local table=_classargs_tool_$2
  local -a items=("${(@P)table}")
  local at=${items[(Ie)$1]}
  [[ -n $1 && $at != 0 ]] || return 1
  table=_classargs_tool_$3
  items=("${(@P)table}")
  item=$items[at]
}

_classargs_tool_use_name() {
  _classargs_tool_item "${1%%$sign*}" $names $moves || return 1
  local -a move=(${(s: :)item})
  local to=$move[1] value_offer=$move[2] attached_offer=$move[3] once=$move[4]
  local -a hides=($move[5,-1])
  ((hidden[(Ie)$once])) && return 1
  hidden+=(${once:#-} $hides)
  if [[ $1 != *$sign* ]]; then
    due=$value_offer
  elif [[ $attached_offer == - ]]; then
    return 1
  elif [[ $2 == last ]]; then
    due=$attached_offer
  fi
  _classargs_tool_enter $to
}

_classargs_tool_offer() {
  local more=$1 rows=_classargs_tool_$2 splitter argument
  [[ $more == ask ]] && return 1
  for splitter in "${@:3}"; do
    [[ $prefix == *$splitter* ]] && return 1
  done
  [[ $more == none ]] || paths=$more
  found=(${(P)rows})
  for argument in $hidden; do
    found=(${found:#$argument$tab*})
  done
  found=($head${^${found#*$tab}})
}
