# shellcheck shell=bash
# The checks of .ci/hosts on other systems and processors.
: "${root:?}" "${work:?}" "${dist:?}"
unpacked=$work/plugin
libraries=$unpacked/io/pickpath/internal/natives

# The libraries are taken from the jar, so that what is tested is what is shipped.
unpack_plugin() {
  rm -rf "$unpacked"
  mkdir -p "$unpacked"
  (cd "$unpacked" && jar xf "$dist/pickpath-plugin.jar" && jar xf META-INF/pickpath/jna.jar)
}

check_libraries() {
  local jar platform exported library
  for jar in "$dist"/pickpath-plugin{,-java8}.jar; do
    echo "${jar##*/}: $(stat -c %s "$jar") bytes"
    [ "$(stat -c %s "$jar")" -lt 8000000 ] || fail "$jar is too large"
    for platform in {linux,linux-musl,darwin}-{x86-64,aarch64} win32-x86-64; do
      jar tf "$jar" | grep -E "natives/$platform/(lib)?pickpath\.(so|dll|dylib)$" >/dev/null ||
        fail "$jar has no library for $platform"
    done
  done
  unpack_plugin
  for library in "$libraries"/linux-*/libpickpath.so; do
    bash tests/c/hardening/linking_test.sh "$library"
  done
  .ci/install llvm
  for library in "$libraries"/darwin-*/libpickpath.dylib; do
    exported=$(llvm-nm --extern-only --defined-only --format=just-symbols "$library" | grep '^_pp_' | sort)
    diff <(echo "$exported") <(nm -D --defined-only --format=just-symbols "$libraries/linux-x86-64/libpickpath.so" |
      sed 's/^/_/' | sort) || fail "$library exports other functions than the Linux library"
  done
  # Apple's processors run no code without a signature.
  llvm-objdump --macho --private-headers "$libraries/darwin-aarch64/libpickpath.dylib" |
    grep LC_CODE_SIGNATURE >/dev/null || fail "the library for Apple's processors is not signed"
}

# c_tests PLATFORM CMAKE_OPTION: in the cross build's folder, on the objects of the shipped library.
c_tests() {
  cmake "target/platforms/$1" "$2" >/dev/null
  cmake --build "target/platforms/$1" --parallel 2 --target check | grep -v '^\['
}

# same_answers NAME JAVA...: that JVM must load the library, and answer as this machine's does.
same_answers() (
  rm -rf "$work/answers"
  javac -cp "$dist/pickpath-plugin.jar" -d "$work/answers" tests/src/test/java/io/pickpath/tests/plugin/{Answers,Samples}.java
  cd "$work/answers" || exit
  # The jar's manifest names the class path, whose separator differs between systems.
  cp -r "$dist/pickpath-plugin.jar" "$root/examples" .
  echo 'Class-Path: pickpath-plugin.jar' >manifest
  jar --create --file answers.jar --manifest manifest --main-class io.pickpath.tests.plugin.Answers io
  answers=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -jar answers.jar examples)
  java "${answers[@]}" >here.txt
  "${@:2}" "${answers[@]}" </dev/null | tr -d '\r' >"$1.txt"
  grep -x engine=NATIVE "$1.txt" || fail "the JVM for $1 did not load the library"
  diff here.txt "$1.txt"
  echo "$(wc -l <here.txt) answers are the same on $1"
)

check_musl() {
  .ci/install musl-tools
  # Linked against Debian's musl, as Zig would take minutes to compile its own.
  c_tests linux-musl-x86-64 '-DCMAKE_C_LINK_EXECUTABLE=musl-gcc -no-pie <LINK_FLAGS> <OBJECTS> -o <TARGET> <LINK_LIBRARIES>'
  unpack_plugin
  musl-gcc -Inative/include tests/hosts/open_library.c -o "$work/open-musl"
  "$work/open-musl" "$libraries/linux-musl-x86-64/libpickpath.so" \
    "$unpacked/com/sun/jna/linux-x86-64/libjnidispatch.so"
}

check_wine() {
  .ci/install wine wine64
  export WINEPREFIX=$work/wine WINEDEBUG=-all
  wineboot --init
  # With random addresses, Wine 8 itself now and then fails to start.
  c_tests win32-x86-64 '-DCMAKE_CROSSCOMPILING_EMULATOR=setarch;-R;wine'
  local java format
  java=$(.ci/tool java-windows)/home/bin/java.exe
  same_answers Windows setarch -R wine "$java"
  for format in json csv; do
    local route=(-jar target/dist/pickpath-cli.jar route --layout examples/layout.json
      --locations examples/locations.csv --picks examples/picks.csv --engine native --format "$format")
    java "${route[@]}" >"$work/routes"
    setarch -R wine "$java" "${route[@]}" </dev/null | cmp "$work/routes" -
  done
  wineserver --wait
}

check_aarch64() {
  .ci/install qemu-user
  local system home
  system=$(.ci/tool java-aarch64)
  home=$(readlink -f "$system/home")
  same_answers aarch64 qemu-aarch64 -L "$system" -E "LD_LIBRARY_PATH=$home/lib/server:$home/lib" "$home/bin/java"
}
