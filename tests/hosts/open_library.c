/* Opens each library named, with every symbol bound, as JNA does on the platform at hand. */
#include <stdint.h>
#include <stdio.h>

#include "pickpath.h"

#ifdef _WIN32
#include <windows.h>
#define OPEN(name) LoadLibraryExA(name, NULL, LOAD_WITH_ALTERED_SEARCH_PATH)
#define FIND GetProcAddress
#else
#include <dlfcn.h>
#define OPEN(name) dlopen(name, RTLD_NOW)
#define FIND dlsym
#endif

/* The first is ours, and must answer. */
int main(int count, char **names) {
  for (int i = 1; i < count; i++) {
    void *library = OPEN(names[i]);
    int32_t (*abi_version)(void) = library ? (int32_t(*)(void))FIND(library, "pp_abi_version") : 0;
    if (!library || (i == 1 && !(abi_version && abi_version() == PP_ABI_VERSION))) {
      printf("%s does not load\n", names[i]);
      return 1;
    }
    printf("%s loads\n", names[i]);
  }
  return 0;
}
