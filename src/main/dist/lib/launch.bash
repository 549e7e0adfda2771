# shellcheck shell=bash
# Starts the JVM. Shared by the launchers of the checkout and of the archive.

# shellcheck disable=SC2034
user_cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/tagline

fail() {
  echo "tagline: $1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
java=$(command -v "$java") || fail "cannot find ${JAVA_HOME:+$JAVA_HOME/bin/}java; install Java 17 or later, or set JAVA_HOME to it"

# The JVM's memory options. Memory is scarce under ulimit -v, or where the user has sized the heap.
memory=(-XX:MaxRAMPercentage=75)
scarce=
if [[ ${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}${TAGLINE_JAVA_OPTIONS:-} =~ -Xmx|MaxHeapSize|MaxRAM ]]; then
  # Takes back the first size in speed.options, which the user's heap may be smaller than.
  memory=(-Xms0)
  scarce=heap
fi
address_kib=$(ulimit -v)
if [[ $address_kib == [0-9]* ]]; then
  address_mib=$((address_kib / 1024))
  ((address_mib >= 1200)) || fail "ulimit -v allows $address_mib MiB of addresses, and Java needs 1,200 MiB; raise it"
  # Unless told, the JVM reserves 1 GiB for classes, and glibc 64 MiB for each thread. Of what the JVM itself leaves,
  # half is for its heap, and half for the modelled caches and the trace.
  [[ -n $scarce ]] || memory=("-Xmx$(((address_mib - 900) / 2))m")
  memory+=(-XX:CompressedClassSpaceSize=128m)
  export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2}
  scarce=addresses
fi

# Saves the classes that a run loads, parsed and verified, which more than halves the start-up.
# A failure leaves an empty archive, so that it is not tried again on every start.
dump_classes() {
  local lib=$1 jar=$2 archive=$3 scratch
  mkdir -p "${archive%/*}" && scratch=$(mktemp -d "$archive.XXXXXX") || return 0
  find "${archive%/*}" -maxdepth 1 -name '*.jsa*' -mtime +30 -exec rm -rf {} +
  {
    "$java" "@$lib/speed.options" "${memory[@]}" "-XX:DumpLoadedClassList=$scratch/list" \
      "-Dtagline.training=$scratch" -jar "$jar" &&
      "$java" -Xshare:dump "${memory[@]}" "-XX:SharedClassListFile=$scratch/list" "-XX:SharedArchiveFile=$scratch/archive" \
        -cp "$jar"
  } || { rm -f "$scratch/archive" && : >"$scratch/archive"; }
  mv -f "$scratch/archive" "$archive" || :
  rm -rf "$scratch"
}

# usage: launch LIB JAR FOLDER_FOR_CLASS_ARCHIVES ARGUMENT...
launch() {
  local lib=$1 jar=$2 folder=$3 identity archive options users_options
  shift 3
  options=("@$lib/speed.options" "${memory[@]}" -Xlog:disable)

  # An archive suits only the JVM and the jar that it was made from, so their inodes, sizes and times name it.
  identity=$(LC_ALL=C TZ=UTC exec ls -Llin -- "$java" "$jar")
  identity=${identity//[^0-9]/}
  # One made with little memory may be empty, and must not slow the runs that have plenty.
  archive=$folder/${identity:0:200}$scarce.jsa
  [[ -e $archive ]] || dump_classes "$lib" "$jar" "$archive" </dev/null >/dev/null 2>&1 || :
  [[ ! -s $archive ]] || options+=("-XX:SharedArchiveFile=$archive")

  [[ ! -t 2 || ${TERM:-dumb} == dumb ]] || options+=(-Dtagline.terminal=true)
  if [[ -n ${TAGLINE_JAVA_OPTIONS:-} ]]; then
    read -ra users_options <<<"$TAGLINE_JAVA_OPTIONS"
    options+=(${users_options[@]+"${users_options[@]}"})
  fi

  # The JVM decodes file names by the locale, and in a bare one could open only ASCII names.
  [[ $OSTYPE != linux* ]] || export LC_ALL=C.UTF-8 2>/dev/null
  exec "$java" "${options[@]}" -jar "$jar" "$@"
}
