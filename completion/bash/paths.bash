# Completes a path with a glob on a quoted prefix, because compgen would expand the word a second time.
# shellcheck shell=bash disable=SC2034,SC2154

_classargs_tool_paths() {
  local typed_path=${word:${#head}} folder='' real start path name
  local -a offered ignored dotted
  start=${typed_path##*/}
  [[ $typed_path == */* ]] && folder=${typed_path%/*}/
  if [[ $expands && ! $folder ]]; then
    # The name of a variable or of a user is left to bash.
    [[ $typed == [\$~][[:alpha:]_]* && $typed != *[\(\['`']* ]] && compopt -o bashdefault 2>/dev/null
    return
  fi
  real=$folder
  [[ $expands ]] && _classargs_tool_expand
  offered=("${found[@]}")
  found=()
  ignored=()
  dotted=()
  _classargs_tool_list
  if ((${#dotted[@]})) && _classargs_tool_is_on match-hidden-files; then
    found+=("${dotted[@]}")
  fi
  if ((${#found[@]} == 0)) && ! shopt -q force_fignore; then
    found=("${ignored[@]}")
  fi
  _classargs_tool_match
  found+=("${offered[@]}")
}

# Lists in any letter case. With GLOBIGNORE set, a glob would leave names out, so it is empty for as long.
_classargs_tool_list() {
  local at
  [[ $GLOBIGNORE ]] && local GLOBIGNORE=
  shopt -s dotglob nullglob nocaseglob
  for path in "$real$start"*; do
    name=${path:${#real}}
    [[ $name == *[[:cntrl:]]* || $name == . || $name == .. || ($paths == directory && ! -d $path) ]] && continue
    if _classargs_tool_is_ignored; then
      at=ignored
    elif [[ ! $start && $name == .* ]]; then
      at=dotted
    else
      at=found
    fi
    [[ -d $path ]] && name+=/
    case $at in
      ignored)
        ignored+=("$head$folder$name$tab")
        ;;
      dotted)
        dotted+=("$head$folder$name$tab")
        ;;
      found)
        found+=("$head$folder$name$tab")
        ;;
    esac
  done
  [[ $start == .. ]] && found+=("$head$folder../$tab")
}

_classargs_tool_is_ignored() {
  local rest=$FIGNORE: suffix
  while [[ $rest == *[!:]* ]]; do
    suffix=${rest%%:*}
    rest=${rest#*:}
    [[ $suffix && $name == ?*"$suffix" ]] && return 0
  done
  return 1
}

# Expands a leading tilde and the plain variables in real.
_classargs_tool_expand() {
  local rest=$real user=${real%%/*} variable
  real=
  if [[ ! $head && $user == '~'* && ${user:1} != *[![:alnum:]._-]* ]]; then
    # The pattern above lets only a user's name through.
    eval "real=$user"
    rest=${rest:${#user}}
  fi
  while [[ $rest == *\$* ]]; do
    real+=${rest%%\$*}
    rest=${rest#*\$}
    name=${rest#\{}
    name=${name%%[![:alnum:]_]*}
    if [[ $name && $rest == "{$name}"* ]]; then
      rest=${rest:${#name}+2}
    elif [[ $name && $rest == "$name"* ]]; then
      rest=${rest:${#name}}
    else
      real+='$'
      continue
    fi
    for variable in "${_classargs_variables[@]}"; do
      [[ $variable == "CLASSARGS_VARIABLE_$name="* ]] || continue
      real+=${variable#*=}
      break
    done
  done
  real+=$rest
}
