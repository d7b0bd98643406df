/* The contents of the site handle. */
#ifndef LP_SITE_SITE_H
#define LP_SITE_SITE_H

#include "soil/soil.h"

#include <periodic/softening.h>

enum {
    LP_SITE_PROFILES = PERIODIC_PEAK_DISPLACEMENT + 1
};

struct periodic_site {
    periodic_soil soil; /* softened, with a layer for each slice */
    double *profiles[LP_SITE_PROFILES];
    size_t passes;
    lp_arena storage;
};

/* A site whose arrays, in its own storage, have room for this many slices. */
periodic_status lp_site_create(size_t count, periodic_site **site);

/* `soil` is linear, with as many layers as the site has room for, and no storage of its own. */
void lp_site_set_soil(periodic_site *site, const periodic_soil *soil);

periodic_status lp_site_copy(const periodic_site *site, periodic_site **copy);

#endif
