/* Opens our library and then JNA's, as a JVM on the platform at hand would. */
#include <stdint.h>
#include <stdio.h>

#include "pickpath.h"

#ifdef _WIN32
#include <windows.h>
#define OPEN(name, is_ours) LoadLibraryExA(name, NULL, LOAD_WITH_ALTERED_SEARCH_PATH)
#define FIND GetProcAddress
#else
#include <dlfcn.h>
/* The JVM binds JNA's lazily. It must: musl lacks the __strdup that JNA's callbacks need. */
#define OPEN(name, is_ours) dlopen(name, (is_ours) ? RTLD_NOW : RTLD_LAZY)
#define FIND dlsym
#endif

/* The first is ours, and must answer. */
int main(int count, char **names) {
  for (int i = 1; i < count; i++) {
    void *library = OPEN(names[i], i == 1);
    int32_t (*abi_version)(void) = library ? (int32_t(*)(void))FIND(library, "pp_abi_version") : 0;
    if (!library || (i == 1 && !(abi_version && abi_version() == PP_ABI_VERSION))) {
      printf("%s does not load\n", names[i]);
      return 1;
    }
    printf("%s loads\n", names[i]);
  }
  return 0;
}
