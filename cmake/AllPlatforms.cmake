# Run as `cmake -P cmake/AllPlatforms.cmake`, which `mvn package -Pall-platforms` does: builds the
# library for each platform with Zig, and leaves them all in target/platforms/bundle.
cmake_minimum_required(VERSION 3.19)
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
set(platforms "${root}/target/platforms")

# The operator's Concorde is built for this machine, and may not be passed on.
unset(ENV{CONCORDE_ROOT})

function(build platform zig_target)
  message(STATUS "Building the library for ${platform}")
  execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_QUIET
    COMMAND ${CMAKE_COMMAND} -S "${root}" -B "${platforms}/${platform}"
            "-DCMAKE_TOOLCHAIN_FILE=${root}/cmake/zig.cmake" -DZIG_TARGET=${zig_target}
            -DPICKPATH_PLATFORM=${platform})
  execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_QUIET
    COMMAND ${CMAKE_COMMAND} --build "${platforms}/${platform}" --parallel 2 --target pickpath)
  file(COPY "${platforms}/${platform}/bundle" DESTINATION "${platforms}")
endfunction()

file(REMOVE_RECURSE "${platforms}/bundle")
build(linux-x86-64 x86_64-linux-gnu.2.17)
build(linux-aarch64 aarch64-linux-gnu.2.17)
build(linux-musl-x86-64 x86_64-linux-musl)
build(linux-musl-aarch64 aarch64-linux-musl)
build(win32-x86-64 x86_64-windows-gnu)
build(darwin-x86-64 x86_64-macos.10.13)
build(darwin-aarch64 aarch64-macos.11.0)
