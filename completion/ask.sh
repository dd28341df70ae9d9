# shellcheck shell=sh disable=SC2154
# Finds the completer for the command that the user typed, and passes its reply on. Every shell's script runs this as
#   sh -c CODE sh SHELL TYPED RECORDED-WORDS... complete --SHELL --reply -- WORDS...
# with name, search, completer, subcommand, recorded, package and count set before it: see Target in script.ts.
# The lines are joined into one, so each statement has a line of its own and no comment follows one.
exec 2>/dev/null </dev/null
set -f
export CLASSARGS_REPLY="$1"
typed=$2
[ "$1" = tcsh ] && typed=${COMMAND_LINE%% *}
shift 2

# Sets real to the file behind the links of $1.
resolve() {
  real=$1
  while [ -h "$real" ] && [ -e "$real" ]; do
    link=$(readlink "$real") || break
    case $link in
      /*)
        real=$link
        ;;
      *)
        real=${real%/*}/$link
        ;;
    esac
  done
}

# Whether $1 is the recorded file, lies in a package of the recorded name, or is a package manager's shim for one.
is_ours() {
  # shellcheck disable=SC3013
  [ "$1" -ef "$recorded" ] && return 0
  [ -n "$package" ] || return 1
  resolve "$1"
  folder=$(cd -P -- "${real%/*}/" && pwd) || return 1
  case $folder in
    */node_modules/.bin)
      grep -qF "/$package/" "$real"
      return
      ;;
  esac
  while [ -n "$folder" ] && [ "${folder##*/}" != node_modules ]; do
    text=$(cat "$folder/package.json")
    rest=${text#*\"name\"}
    if [ "$rest" != "$text" ]; then
      rest=${rest#*\"}
      [ "${rest%%\"*}" = "$package" ]
      return
    fi
    folder=${folder%/*}
  done
  return 1
}

# Sets found to the completer that belongs to the program $1: that file itself, or a separate one beside it.
look_beside() {
  resolve "$1"
  for found in "${1%/*}/$completer" "${real%/*}/$completer"; do
    [ "$completer" = "$name" ] && found=$1
    [ -f "$found" ] && [ -x "$found" ] && return 0
  done
  found=
  return 1
}

# A relative folder on PATH holds whatever lies where the user stands, so it counts as a typed path.
look_on_path() {
  IFS=:
  for on_path in $PATH; do
    program=${on_path:-.}/$1
    if [ -f "$program" ] && [ -x "$program" ] && look_beside "$program"; then
      [ "$search" = path ] && [ "${on_path#/}" != "$on_path" ] && return 0
      is_ours "$found" && return 0
    fi
  done
  found=
  return 1
}

found=
if [ "$search" != fixed ]; then
  case $typed in
    \~/*)
      typed=$HOME${typed#?}
      ;;
  esac
  if [ "${typed#*/}" != "$typed" ]; then
    look_beside "$typed" && is_ours "$found" || found=
  fi
  if [ -z "$found" ] && { [ "$search" = path ] || [ ! -e "$recorded" ]; }; then
    look_on_path "$name" || look_on_path "$completer"
  fi
fi
if [ -n "$found" ]; then
  shift "$count"
  set -- "$found" ${subcommand:+"$subcommand"} "$@"
fi

# What the program or a source prints stands outside the marks. A released completer sets none.
reply=$("$@") || exit 0
case $reply in
  *classargs-reply-begins*)
    printf '%s\n' "$reply" | sed -e '1,/^classargs-reply-begins$/d' -e '/^classargs-reply-ends$/,$d'
    ;;
  *)
    printf '%s\n' "$reply"
    ;;
esac
