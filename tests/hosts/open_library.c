/* Opens our library and then JNA's, as a JVM on musl would. */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>

#include "pickpath.h"

/* The first is ours, and must answer. */
int main(int count, char **names) {
  for (int i = 1; i < count; i++) {
    /* The JVM binds JNA's lazily. It must: musl lacks the __strdup that JNA's callbacks need. */
    void *library = dlopen(names[i], i == 1 ? RTLD_NOW : RTLD_LAZY);
    int32_t (*abi_version)(void) = library ? (int32_t(*)(void))dlsym(library, "pp_abi_version") : 0;
    if (!library || (i == 1 && !(abi_version && abi_version() == PP_ABI_VERSION))) {
      printf("%s does not load\n", names[i]);
      return 1;
    }
    printf("%s loads\n", names[i]);
  }
  return 0;
}
