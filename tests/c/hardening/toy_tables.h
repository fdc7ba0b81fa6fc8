/* Sweep tables for the drivers, since the real ones are built in Java. They have the real layout
 * and use every list and map, but a state knows only each row's parity and whether any block has
 * been walked through, so their "routes" need not be connected. */
#ifndef PICKPATH_TESTS_TOY_TABLES_H
#define PICKPATH_TESTS_TOY_TABLES_H

#include "trial.h"

int32_t *toy_tables(trial *t, int32_t rows, int32_t layers, int32_t *size);

#endif
