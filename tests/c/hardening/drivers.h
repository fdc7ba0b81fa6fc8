/* Each entry point of pickpath.h is called by one of these; linking_test.sh sees to that. */
#ifndef PICKPATH_TESTS_DRIVERS_H
#define PICKPATH_TESTS_DRIVERS_H

#include "trial.h"

driver drive_subset, drive_exact, drive_lk, drive_concorde, drive_sweep, drive_sweep_packer,
    drive_cover;

#endif
