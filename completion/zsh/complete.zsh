# The function that zsh calls. Nothing on the line is evaluated.
# The functions share the local variables of their callers.

# Until compinit has run, zsh's older compctl does the work. The first prompt looks again.
_classargs_tool_register() {
  emulate -L zsh
  precmd_functions=(${precmd_functions:#_classargs_tool_register})
  (($#precmd_functions)) || unset precmd_functions
  if (($+functions[compdef])); then
    compdef _classargs_tool $_classargs_tool_name
  else
    # Each alternative goes on to the next: whole words, words that get no space, and then paths.
    compctl -V values -K _classargs_tool_plain -tn \
      + -V values -K _classargs_tool_plain_open -S '' -tn \
      + -g '*(D+_classargs_tool_is_wanted)' $_classargs_tool_name
    [[ $ZSH_EVAL_CONTEXT == *eval* ]] && precmd_functions+=(_classargs_tool_register)
  fi
  return 0
}

_classargs_tool() {
  local -a _classargs_variables
  _classargs_tool_note_variables "$words"
  local word paths head any_case status_=1 tab=$'\t'
  local -a found whole open matching
  case $compstate[quote] in
    \')
      word=$PREFIX
      ;;
    \")
      word=\"$PREFIX\"
      word=${(Q)word}
      ;;
    *)
      word=${(Q)PREFIX}
      ;;
  esac
  _classargs_tool_find "${(@)words[1,CURRENT-1]}"
  _classargs_tool_sort_out
  [[ -n $any_case ]] && matching=(-M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}')
  (($#found)) && _describe -V -t values candidate whole $matching -- open $matching -S '' && status_=0
  # _files would evaluate a substitution in the directory part.
  if [[ -n $paths ]] && _classargs_tool_is_safe_path; then
    [[ -z $head ]] || compset -P "${(b)head}" || compset -P "${(b)${(q)head}}"
    if [[ $paths == directory ]]; then
      _path_files -/ && status_=0
    else
      _files && status_=0
    fi
  fi
  return status_
}

_classargs_tool_plain() {
  emulate -L zsh
  local -a _classargs_variables _classargs_words
  local _classargs_current
  read -Ac _classargs_words
  read -cn _classargs_current
  _classargs_tool_note_variables "$_classargs_words"
  local word=${(Q)1} paths head any_case tab=$'\t'
  local -a found
  _classargs_tool_find "${(@)_classargs_words[1,_classargs_current-1]}"
  found=(${found%%$tab*})
  [[ -n $head ]] && _classargs_tool_add_paths
  # zsh itself lists the paths that are the whole word.
  typeset -g _classargs_tool_paths= _classargs_tool_start=${word##*/}
  [[ -z $head ]] && _classargs_tool_paths=$paths
  typeset -ga _classargs_tool_open
  _classargs_tool_open=(${(M)found:#*[/=]})
  reply=(${found:#*[/=]})
}

_classargs_tool_plain_open() {
  reply=("${(@)_classargs_tool_open}")
}

# Adds to found the paths that continue the word after its head.
_classargs_tool_add_paths() {
  local start=${word#$head}
  local -a matching=($start*(N-/))
  found+=($head${^matching}/)
  [[ $paths == file ]] || return 0
  matching=($start*(N-^/))
  found+=($head${^matching})
}

# A glob qualifier: whether the path in REPLY is to be offered.
_classargs_tool_is_wanted() {
  emulate -L zsh
  [[ ${REPLY:t} != .* || $_classargs_tool_start == .* ]] || return 1
  [[ $_classargs_tool_paths == file || ($_classargs_tool_paths == directory && -d $REPLY) ]]
}

# Notes the values of the plain variables in $1, under the names by which the completer gets them.
_classargs_tool_note_variables() {
  emulate -L zsh
  local _classargs_rest=$1 _classargs_name
  while [[ $_classargs_rest == *\$* ]]; do
    _classargs_rest=${_classargs_rest#*\$}
    _classargs_name=${${_classargs_rest#\{}%%[^a-zA-Z0-9_]*}
    [[ $_classargs_name == [a-zA-Z_]* ]] || continue
    _classargs_variables+=("CLASSARGS_VARIABLE_$_classargs_name=${(P)_classargs_name}")
  done
}

# Gets the earlier words as they are typed. Each of found is then a value, a tab and a description.
_classargs_tool_find() {
  emulate -L zsh
  # (Q) takes quotes off and expands nothing.
  local typed="$* " program=${(Q)1}
  local -a line=("${(@Q)argv[2,-1]}")
  _classargs_tool_answer || _classargs_tool_ask
}

_classargs_tool_ask() {
  local row rows
  found=()
  paths=
  head=
  rows=$(
    [[ $typed == *[\$~]* ]] && export CLASSARGS_LINE=$typed $_classargs_variables
    exec "${(@)_classargs_tool_asker}" zsh "$program" "${(@)_classargs_tool_completer}" complete --zsh --reply -- "${(@)line}" "$word"
  )
  for row in "${(@f)rows}"; do
    case $row in
      word$tab*)
        found+=("${row#*$tab}")
        ;;
      (file|directory)$tab*)
        paths=${row%%$tab*}
        head=${row#*$tab}
        ;;
      any-case)
        any_case=1
        ;;
    esac
  done
}

# Writes found as _describe takes it. A value that ends in / or = is open: it gets no space after it.
_classargs_tool_sort_out() {
  emulate -L zsh
  found=(${${found//\\/\\\\}//:/\\:})
  open=(${${${(M)found:#*[/=]$tab*}%$tab}/$tab/:})
  whole=(${${${found:#*[/=]$tab*}%$tab}/$tab/:})
}

_classargs_tool_is_safe_path() {
  emulate -L zsh -o extended_glob
  [[ ${${:-$PREFIX$SUFFIX}//\$\{[a-zA-Z_][a-zA-Z0-9_]#\}/x} != (|*[^\\])(\\\\)#(\$[\(\[\{]|'`')* ]]
}
