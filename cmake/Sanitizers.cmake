set(PICKPATH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PICKPATH_SANITIZE)
  add_compile_options(-fsanitize=${PICKPATH_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g -O1)
  add_link_options(-fsanitize=${PICKPATH_SANITIZE})
endif()

# The drivers draw their own awkward values, so tracing each comparison only slows the fuzzer.
if(PICKPATH_SANITIZE MATCHES fuzzer)
  add_compile_options(-fno-sanitize-coverage=trace-cmp)
endif()
