#include "drivers.h"

static void drive_versions(trial *t) {
  CHECK(pp_version() == PP_VERSION && pp_abi_version() == PP_ABI_VERSION);
  record(t, pp_version());
}

driver *const drivers[] = {drive_versions, drive_subset, drive_exact,        drive_lk,
                           drive_concorde, drive_sweep,  drive_sweep_packer, drive_cover};
const int driver_count = sizeof drivers / sizeof *drivers;
