# Reads the line that is being completed. Nothing on it is evaluated.
# shellcheck shell=bash disable=SC1003,SC2034,SC2154

# Notes the values of the plain variables on the line, under the names by which the completer gets them.
_classargs_tool_note_variables() {
  local _classargs_rest=$COMP_LINE _classargs_name
  _classargs_variables=()
  while [[ $_classargs_rest == *\$* ]]; do
    _classargs_rest=${_classargs_rest#*\$}
    _classargs_name=${_classargs_rest#\{}
    _classargs_name=${_classargs_name%%[![:alnum:]_]*}
    if [[ $_classargs_name == [![:digit:]]* && $_classargs_name != *[![:ascii:]]* ]]; then
      _classargs_variables+=("CLASSARGS_VARIABLE_$_classargs_name=${!_classargs_name}")
    fi
  done
}

_classargs_tool_line() {
  # Before 4.3, COMP_POINT counts bytes.
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)) && local LC_ALL=C
  line=${COMP_LINE:0:COMP_POINT}
}

# Takes quotes off and expands nothing. A second call goes on where the first stopped.
_classargs_tool_split() {
  local rest=$1 char
  while [[ $rest ]]; do
    char=${rest:0:1}
    rest=${rest:1}
    [[ ($char == '$' && $quote != "'") || ($char == '~' && ! $begun) ]] && expands=1
    case $quote$char in
      "''" | '""')
        quote=
        ;;
      '"\')
        if [[ $rest == [\"\\\$'`']* || ! $rest ]]; then
          char=${rest:0:1}
          rest=${rest:1}
        fi
        word+=$char
        ;;
      ??)
        word+=$char
        ;;
      \\)
        if [[ $rest != $'\n'* ]]; then
          word+=${rest:0:1}
          begun=1
        fi
        rest=${rest:1}
        ;;
      [\'\"])
        quote=$char
        begun=1
        ;;
      [\ \<\>$'\t\n'])
        _classargs_tool_end_word
        ;;
      *)
        _classargs_tool_add_char
        ;;
    esac
  done
}

# Inside parentheses or backquotes, the text stays part of the word.
_classargs_tool_add_char() {
  word+=$char
  begun=1
  if [[ $char == ')' || ($char == '`' && $nested == *'`') ]]; then
    nested=${nested%?}
  elif [[ $char == '(' ]]; then
    nested+=$char
    target=
  elif [[ $char == '`' ]]; then
    nested+=$char
  fi
}

# A redirection and its target are no words of the command.
_classargs_tool_end_word() {
  if [[ $nested ]]; then
    word+=$char
    return
  fi
  [[ $char == [\<\>] && $word == [0-9\&] ]] && begun=
  if [[ $begun && $target ]]; then
    target=
  elif [[ $begun ]]; then
    words[${#words[@]}]=$word
  fi
  [[ $char == [\<\>] ]] && target=1
  word=''
  begun=''
  expands=''
}
