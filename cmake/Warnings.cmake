# Errors only on request: a newer compiler's new warning must not stop a user's build.
option(PICKPATH_WERROR "Treat compiler warnings as errors" OFF)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wvla)
if(PICKPATH_WERROR)
  add_compile_options(-Werror)
endif()
