find_package(Threads REQUIRED)
file(GLOB test_sources CONFIGURE_DEPENDS *_test.c)

add_custom_target(check COMMAND ${CMAKE_CTEST_COMMAND} --output-on-failure --parallel 2
                  WORKING_DIRECTORY ${PROJECT_BINARY_DIR})

foreach(source IN LISTS test_sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE pickpath_objects)
  if(NOT WIN32) # Only Concorde's test has threads, and that is for Linux.
    target_link_libraries(${name} PRIVATE Threads::Threads)
  endif()
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
  add_dependencies(check ${name})
endforeach()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_subdirectory(hardening)
endif()
