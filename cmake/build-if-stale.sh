# shellcheck shell=bash
# Sourced by the launchers, with $root set to the project's root.

require_tool() {
  command -v "$1" >/dev/null 2>&1 && return
  echo "pickpath: $1 is not on the PATH. Install $2; on Debian or Ubuntu: apt-get install $3" >&2
  return 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
require_tool "$java" "a JDK, 17 or later" default-jdk-headless || exit 1

# Covers all that decides the output, so that an edit, a deletion or a new Concorde is noticed.
fingerprint() {
  (
    cd "${root:?}" || exit 1
    if [ -n "${CONCORDE_ROOT:-}" ]; then
      IFS=: read -r -a lp_solver <<<"${CONCORDE_LP_SOLVER:-}"
      cksum "$CONCORDE_ROOT"/*.a "${lp_solver[@]}" 2>&1
    fi
    find pom.xml CMakeLists.txt cmake native java \( -name target -o -name test \) -prune \
      -o -type f ! -name '*-pom.xml' -exec cksum {} + | sort
  ) | cksum
}

require_build_tools() {
  local missing=0
  require_tool "${java}c" "a JDK, 17 or later" default-jdk-headless || missing=1
  require_tool mvn "Maven 3.8 or later" maven || missing=1
  require_tool cmake "CMake 3.18 or later" cmake || missing=1
  require_tool make "Make" make || missing=1
  require_tool "${CC:-cc}" "a C11 compiler" "gcc libc6-dev" || missing=1
  return $missing
}

# CMake refuses a build folder that was made elsewhere, as after the checkout is moved or copied.
drop_foreign_cmake_caches() {
  local cache
  for cache in "$root"/target/*/CMakeCache.txt; do
    [ -f "$cache" ] || continue
    [ "$(sed -n 's/^CMAKE_CACHEFILE_DIR:INTERNAL=//p' "$cache")" -ef "${cache%/*}" ] || rm -rf "${cache%/*}"
  done
}

# build_if_stale PRODUCT MODULES [AFTER]: unless PRODUCT is up to date, packages the Maven modules
# and then runs the command AFTER.
build_if_stale() {
  local product=$root/$1 stamp=$root/target/${1##*/}.fingerprint wanted
  wanted=$(fingerprint)
  is_fresh() {
    [ -f "$product" ] && [ ! "$product" -nt "$stamp" ] && [ "$(cat "$stamp")" = "$wanted" ]
  }
  is_fresh && return
  require_build_tools || exit 1
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null 2>&1; then flock 9; fi
    is_fresh && exit
    echo "pickpath: building..."
    rm -f "$stamp"
    drop_foreign_cmake_caches
    cd "$root" && mvn -B -q -Dstyle.color=never -Dmaven.test.skip -DskipTests -pl "$2" -am package &&
      "${3:-true}" && echo "$wanted" >"$stamp"
  ) 9>"$root/target/build.lock" >&2 </dev/null || {
    echo "pickpath: the build failed; see the messages above." >&2
    exit 1
  }
}
