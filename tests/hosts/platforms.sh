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
  c_tests win32-x86-64 -DCMAKE_CROSSCOMPILING_EMULATOR=wine
  unpack_plugin
  # With the tests' flags, or Zig would compile its C runtime once more.
  "$(.ci/tool zig)/zig" cc -target x86_64-windows-gnu -mcpu=baseline+evex512 -g0 -O3 \
    -Inative/include tests/hosts/open_library.c -o "$work/open.exe"
  # Under the name that the loader gives it.
  cp "$libraries/win32-x86-64/pickpath.dll" "$work/pickpath-0.unpacked"
  wine "$work/open.exe" "Z:$work/pickpath-0.unpacked" "Z:$unpacked/com/sun/jna/win32-x86-64/jnidispatch.dll"
  wineserver --wait
}

check_aarch64() (
  .ci/install qemu-user
  system=$(.ci/tool java-aarch64)
  rm -rf "$work/answers"
  javac -cp "$dist/pickpath-plugin.jar" -d "$work/answers" tests/src/test/java/io/pickpath/tests/plugin/{Answers,Samples}.java
  cd "$work/answers" || exit
  answers=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$dist/pickpath-plugin.jar:."
    io.pickpath.tests.plugin.Answers "$root/examples")
  java "${answers[@]}" >here.txt
  home=$(readlink -f "$system/home")
  qemu-aarch64 -L "$system" -E "LD_LIBRARY_PATH=$home/lib/server:$home/lib" "$home/bin/java" "${answers[@]}" >aarch64.txt
  grep -x engine=NATIVE aarch64.txt || fail "the aarch64 JVM did not load the library"
  diff here.txt aarch64.txt
  echo "$(wc -l <here.txt) answers are the same on aarch64"
)
