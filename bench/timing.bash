# shellcheck shell=bash
# Shared by the races of whole commands: times them in alternating rounds, and compares their medians.
export LC_ALL=C
# shellcheck disable=SC2034
tagline=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../tagline
rounds=${ROUNDS:-5}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Times each of the named functions once a round. The last output of each is left in $scratch/NAME.out.
alternate() {
  local round name start
  # The first start builds, and saves its class archive.
  "$tagline" --version >/dev/null
  for ((round = 0; round < rounds; round++)); do
    for name; do
      start=${EPOCHREALTIME/./}
      "$name" >"$scratch/$name.out"
      echo $((${EPOCHREALTIME/./} - start)) >>"$scratch/$name.micros"
    done
  done
  for name; do
    sort -n "$scratch/$name.micros" | awk -v name="$name" -v median="$(median "$name")" '
      NR == 1 { least = $1 }
      END { printf "%-20s %7.3f s  (%.3f to %.3f)\n", name, median / 1e6, least / 1e6, $1 / 1e6 }'
  done
}

median() {
  sort -n "$scratch/$1.micros" | sed -n "$(((rounds + 1) / 2))p"
}

ratio() {
  awk -v label="$1 / $2" -v over="$(median "$1")" -v under="$(median "$2")" 'BEGIN { printf "%s = %.3f\n", label, over / under }'
}
