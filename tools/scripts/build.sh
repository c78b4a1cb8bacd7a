# shellcheck shell=bash
# What the scripts in tools share. These functions write only to standard error and leave standard
# input unread, so a script can stand in a pipeline.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# shellcheck source=tools/scripts/packages.sh
source "$root/tools/scripts/packages.sh"

say() { printf 'codomata: %s\n' "$*" >&2; }

# locked NAME COMMAND...: runs the command while no other run holds the lock NAME.
locked() {
  mkdir -p "$root/build"
  (flock 9 && "${@:2}") 9>"$root/build/$1.lock"
}

# is_configured PRESET [VARIABLE=VALUE...]
is_configured() {
  local folder=$root/build/$1 setting
  [[ $folder/configured -nt $root/CMakePresets.json ]] || return 1
  for setting in "${@:2}" "CMAKE_HOME_DIRECTORY=$root"; do
    [[ $(sed -n "s/^${setting%%=*}:[A-Z]*=//p" "$folder/CMakeCache.txt") == "${setting#*=}" ]] || return 1
  done
}

# run_cmake PRESET [VARIABLE=VALUE...]
run_cmake() {
  local folder=$root/build/$1 settings=("${@:2}") log
  # CMake refuses the cache of a checkout that has moved.
  grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$folder/CMakeCache.txt" || rm -f "$folder/CMakeCache.txt"
  rm -f "$folder/configured"
  if ! log=$(cmake -S "$root" --preset "$1" "${settings[@]/#/-D}" 2>&1 </dev/null); then
    printf '%s\n' "$log" >&2
    return 1
  fi
  touch "$folder/configured"
}

update_target() {
  is_configured "$1" "${@:3}" || run_cmake "$1" "${@:3}" || return 1
  NINJA_STATUS='[%f/%t] ' cmake --build "$root/build/$1" --target "$2" --parallel "$jobs" 2>&1 |
    { grep --line-buffered -vE 'Re-checking globbed directories|^ninja: no work to do|^-- ' || true; }
  return "${PIPESTATUS[0]}"
}

# build PRESET TARGET [VARIABLE=VALUE...]: silent if the target is up to date. Exits with 2 on failure,
# because 1 is the command's "no".
build() {
  locked "$1" update_target "$@" </dev/null >&2 && return 0
  say "the build failed"
  exit 2
}
