#include "pickpath.h"

int32_t pp_version(void) { return PP_VERSION; }

int32_t pp_abi_version(void) { return PP_ABI_VERSION; }
