file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
list(FILTER sources EXCLUDE REGEX "/src/concorde/linked/")

# The C tests link these objects directly, so that they can reach past the public header.
add_library(pickpath_objects OBJECT ${sources})
target_include_directories(pickpath_objects PUBLIC include src)
set_target_properties(pickpath_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  C_VISIBILITY_PRESET hidden)

# A fused multiply-add would round differently from Java, and the engines must agree.
target_compile_options(pickpath_objects PRIVATE -ffp-contract=off)

if(POLICY CMP0144)
  cmake_policy(SET CMP0144 NEW) # or newer CMakes warn about CONCORDE_ROOT's upper case
endif()
find_package(Concorde QUIET MODULE)
if(Concorde_FOUND)
  file(GLOB adapter CONFIGURE_DEPENDS src/concorde/linked/*.c)
  target_sources(pickpath_objects PRIVATE ${adapter})
  target_compile_definitions(pickpath_objects PUBLIC PP_WITH_CONCORDE)
  target_link_libraries(pickpath_objects PUBLIC Concorde::Confined)
endif()

add_library(pickpath SHARED)
target_link_libraries(pickpath PRIVATE pickpath_objects)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Hidden visibility does not reach into static libraries that others compiled; this list does.
  target_link_options(pickpath PRIVATE "LINKER:--version-script,${CMAKE_CURRENT_SOURCE_DIR}/exports.map"
                      "LINKER:-z,noexecstack,-z,relro,-z,now")
endif()
# On macOS the file must end with its code signature.
if(NOT APPLE)
  add_custom_command(TARGET pickpath POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} "-DLIBRARY=$<TARGET_FILE:pickpath>" -P "${PROJECT_SOURCE_DIR}/cmake/Seal.cmake")
endif()
if(WIN32)
  set_target_properties(pickpath PROPERTIES PREFIX "") # as System.mapLibraryName has it
endif()

# Maven puts the folder `bundle` into the core jar.
include(Platform)
set_target_properties(pickpath PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bundle/${PICKPATH_PLATFORM}"
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bundle/${PICKPATH_PLATFORM}")

install(TARGETS pickpath LIBRARY DESTINATION lib RUNTIME DESTINATION lib)
