/* A sea bridge's caisson on a cushion over steel tubes. The data are invented. */
#ifndef TESTS_BRIDGE_CASE_H
#define TESTS_BRIDGE_CASE_H

#include "support/random_cases.h"

/* side x side tubes at 7.5 m under a round raft 6 x side metres across; the bridge has 15. Each
 * pile is moved at random by up to `scatter` metres. The caller frees the handle. */
periodic_foundation *create_bridge(int side, double scatter);

#endif
