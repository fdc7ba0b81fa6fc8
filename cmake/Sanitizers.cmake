set(PICKPATH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PICKPATH_SANITIZE)
  add_compile_options(-fsanitize=${PICKPATH_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g -O1)
  add_link_options(-fsanitize=${PICKPATH_SANITIZE})
endif()
