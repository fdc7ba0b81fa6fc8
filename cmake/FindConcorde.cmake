# Finds a Concorde that is already built, and offers it as the target Concorde::Confined.
#
#   CONCORDE_ROOT       the folder with concorde.a and concorde.h
#   CONCORDE_LP_SOLVER  the library files of its LP solver, separated by colons; by default
#                       qsopt.a or libcplex.a in CONCORDE_ROOT
#
# Each is a CMake variable or else an environment variable. Neither is cached from the environment,
# so every configure step sees the present value. A location that is given but wrong is an error.

foreach(setting CONCORDE_ROOT CONCORDE_LP_SOLVER)
  if(NOT ${setting})
    set(${setting} "$ENV{${setting}}")
  endif()
endforeach()

set(Concorde_FOUND FALSE)
if(NOT CONCORDE_ROOT)
  return()
endif()
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_OBJCOPY)
  message(FATAL_ERROR "Concorde can be linked only on Linux, with objcopy. Unset CONCORDE_ROOT.")
endif()

function(concorde_require file setting)
  if(NOT IS_ABSOLUTE "${file}" OR NOT EXISTS "${file}" OR IS_DIRECTORY "${file}")
    message(FATAL_ERROR "${setting} leads to '${file}', which is not the absolute path of a file. "
                        "Correct it, or unset CONCORDE_ROOT; see docs/guides/concorde.md.")
  endif()
endfunction()

set(concorde_archive "${CONCORDE_ROOT}/concorde.a")
concorde_require("${concorde_archive}" CONCORDE_ROOT)
concorde_require("${CONCORDE_ROOT}/concorde.h" CONCORDE_ROOT)

string(REPLACE ":" ";" lp_libraries "${CONCORDE_LP_SOLVER}")
foreach(name qsopt.a libcplex.a)
  if(NOT lp_libraries AND EXISTS "${CONCORDE_ROOT}/${name}")
    set(lp_libraries "${CONCORDE_ROOT}/${name}")
  endif()
endforeach()
if(NOT lp_libraries)
  message(FATAL_ERROR "${CONCORDE_ROOT} holds neither qsopt.a nor libcplex.a. Set "
                      "CONCORDE_LP_SOLVER to the library that Concorde was built for.")
endif()
foreach(library IN LISTS lp_libraries)
  concorde_require("${library}" CONCORDE_LP_SOLVER)
endforeach()
set(lp_static ${lp_libraries})
set(lp_shared ${lp_libraries})
list(FILTER lp_static INCLUDE REGEX "\\.a$")
list(FILTER lp_shared EXCLUDE REGEX "\\.a$")

# The calls below are renamed in a private copy, and land in native/src/concorde/linked. Wrapping
# them in the final link would catch our own calls too.
set(own_resources malloc calloc realloc free open __open_2 close read __read_chk write lseek unlink
                  rename fopen fclose socket QSwrite_prob QSwrite_basis CPXsavwrite)
set(whole_process printf fprintf vprintf vfprintf __printf_chk __fprintf_chk __vprintf_chk
                  __vfprintf_chk puts fputs putchar putc fputc fwrite fflush perror sigaction exit
                  abort __assert_fail)
list(TRANSFORM own_resources REPLACE "(.+)" "--redefine-sym=\\1=cell_\\1")
list(TRANSFORM whole_process REPLACE "(.+)" "--redefine-sym=\\1=cell_\\1")
set(called CCtsp_solve_dat CClinkern_tour CCedgegen_junk_k_nearest CCedgegen_junk_qboruvka_tour
           CCutil_sprand CCutil_init_datagroup CCutil_dat_setnorm CClp_init CClp_free)
set(watched CCutil_zeit CCtsp_dumptour CClp_init CClp_free)
list(TRANSFORM called PREPEND "--undefined=")
list(TRANSFORM watched PREPEND "--wrap=")

# By content, since another copy of Concorde may well be older than the last build.
set(concorde_prints)
foreach(file "${concorde_archive}" ${lp_static})
  file(SHA1 "${file}" print)
  list(APPEND concorde_prints ${print})
endforeach()
file(CONFIGURE OUTPUT concorde.inputs CONTENT "${concorde_prints}")

set(confined "${CMAKE_CURRENT_BINARY_DIR}/concorde_confined.o")
add_custom_command(OUTPUT "${confined}" VERBATIM
  COMMAND ${CMAKE_LINKER} -r ${called} ${watched} "${concorde_archive}" -o concorde_alone.o
  COMMAND ${CMAKE_OBJCOPY} ${own_resources} concorde_alone.o
  COMMAND ${CMAKE_LINKER} -r concorde_alone.o --start-group ${lp_static} --end-group -o "${confined}"
  COMMAND ${CMAKE_OBJCOPY} ${whole_process} "${confined}"
  DEPENDS "${concorde_archive}" ${lp_static} "${CMAKE_CURRENT_BINARY_DIR}/concorde.inputs"
          "${CMAKE_CURRENT_LIST_FILE}"
  COMMENT "Confining the Concorde in ${CONCORDE_ROOT}")
add_custom_target(concorde_confined DEPENDS "${confined}")

find_package(Threads REQUIRED)
add_library(Concorde::Confined INTERFACE IMPORTED GLOBAL)
add_dependencies(Concorde::Confined concorde_confined)
target_include_directories(Concorde::Confined INTERFACE "${CONCORDE_ROOT}")
target_link_libraries(Concorde::Confined INTERFACE "${confined}" ${lp_shared} m ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS})
# A symbol that the LP solver lacks must stop the build, not the loading of the whole library.
target_link_options(Concorde::Confined INTERFACE "LINKER:--no-undefined")
set(Concorde_FOUND TRUE)
