# shellcheck shell=bash
# What the scripts in this folder share.

# need PROGRAM DEBIAN_PACKAGE [OLDEST_VERSION]: stops with status 2 if the program is missing or too old.
need() {
  local found
  if ! command -v "$1" >/dev/null; then
    echo "$1 is not on the PATH; install it (on Debian: apt install $2)" >&2
    exit 2
  fi
  [ $# -eq 3 ] || return 0
  found=$("$1" --version | grep -oE '[0-9]+\.[0-9]+' | head -n 1)
  if [ -n "$found" ] && ! printf '%s\n' "$3" "$found" | sort -C -t . -k 1,1n -k 2,2n; then
    echo "$1 is version $found; install $3 or later (on Debian 12 or later: apt install $2)" >&2
    exit 2
  fi
}
