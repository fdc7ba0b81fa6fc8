# Sets PICKPATH_PLATFORM to the folder in which Java looks for this build's library: the platform
# as JNA names it, unless a toolchain file has already said.
if(NOT PICKPATH_PLATFORM)
  string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" PICKPATH_PLATFORM)
  string(REGEX REPLACE "^windows" "win32" PICKPATH_PLATFORM "${PICKPATH_PLATFORM}")
  string(REGEX REPLACE "(x86_64|amd64)$" "x86-64" PICKPATH_PLATFORM "${PICKPATH_PLATFORM}")
  string(REGEX REPLACE "arm64$" "aarch64" PICKPATH_PLATFORM "${PICKPATH_PLATFORM}")
endif()
