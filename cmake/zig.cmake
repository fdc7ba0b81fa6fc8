# Cross-compiles with Zig's C compiler for ZIG_TARGET, such as x86_64-windows-gnu. Zig brings the
# headers and C runtimes of every platform. It is the environment's ZIG, or `zig` on the PATH.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES ZIG_TARGET)
find_program(ZIG NAMES $ENV{ZIG} zig)
if(NOT ZIG)
  message(FATAL_ERROR "The cross build needs Zig 0.14. Put zig on the PATH, or name it in ZIG.")
endif()

string(REGEX MATCH "^[^-]+" CMAKE_SYSTEM_PROCESSOR "${ZIG_TARGET}")
if(ZIG_TARGET MATCHES windows)
  set(CMAKE_SYSTEM_NAME Windows)
elseif(ZIG_TARGET MATCHES macos)
  set(CMAKE_SYSTEM_NAME Darwin)
else()
  set(CMAKE_SYSTEM_NAME Linux)
endif()

set(processor baseline)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  # It adds no instruction, but without it the functions marked for AVX-512 get no 512-bit vectors.
  set(processor baseline+evex512)
endif()
set(CMAKE_C_COMPILER "${ZIG}" cc -target ${ZIG_TARGET} -mcpu=${processor})
# Zig adds debugging information unless it is told not to.
set(CMAKE_C_FLAGS_INIT -g0)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -s)
# Zig's linker writes no dependency file, and a library for Java needs no install name.
set(CMAKE_LINK_DEPENDS_USE_LINKER OFF)
set(CMAKE_INSTALL_NAME_TOOL true CACHE FILEPATH "")
# CMake's trials link no program, for which Zig would spend minutes on compiling all of musl.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_COMPILER_ID_TEST_FLAGS_FIRST -c CACHE INTERNAL "")
