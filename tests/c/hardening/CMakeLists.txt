option(PICKPATH_FUZZ "Build the libFuzzer target; needs clang and fuzzer-no-link as a sanitizer" OFF)

file(GLOB driver_sources CONFIGURE_DEPENDS drive*.c)
add_library(trials OBJECT trial.c allocator.c ${driver_sources})
target_include_directories(trials PUBLIC ..)
target_link_libraries(trials PUBLIC pickpath_objects Threads::Threads)
target_link_options(trials PUBLIC
  "LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free")

add_executable(hardening_test hardening_test.c)
target_link_libraries(hardening_test PRIVATE trials pickpath_objects)
add_test(NAME hardening_test COMMAND hardening_test)
add_dependencies(check hardening_test)

if(PICKPATH_FUZZ)
  add_executable(fuzzer fuzzer.c)
  target_link_libraries(fuzzer PRIVATE trials pickpath_objects)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

# A sanitizer brings a runtime and symbols of its own.
if(NOT PICKPATH_SANITIZE)
  add_test(NAME linking_test COMMAND ${CMAKE_COMMAND} -E env NM=${CMAKE_NM} READELF=${CMAKE_READELF}
           CONCORDE=$<IF:$<TARGET_EXISTS:Concorde::Confined>,TRUE,FALSE>
           bash "${CMAKE_CURRENT_SOURCE_DIR}/linking_test.sh" $<TARGET_FILE:pickpath>)
  add_dependencies(check pickpath)
endif()
