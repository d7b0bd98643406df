/* The designs whose band gaps cover the zones.
 *
 * With half-phases a and b across the soft and stiff layers, a frequency is in gap p when p pi / 2
 * lies between b + atan(r tan a) and b + atan(tan a / r). So for a given soft thickness, each zone
 * bounds the stiff one in closed form, and each bound falls as the soft layer thickens.
 */
#ifndef LP_DESIGN_FEASIBLE_H
#define LP_DESIGN_FEASIBLE_H

#include "design/design.h"

/* The designs that put each zone in one given gap. */
typedef struct {
    size_t cell_count;
    size_t covered;                  /* how many zones have a gap so far */
    unsigned gaps[2 * LP_MAX_ZONES]; /* from 1 */
    lp_band soft;
} lp_region;

/* The stiff thicknesses that go with a soft one. The start is above the end if there are none. */
lp_band lp_region_slice(const periodic_design *design, const lp_region *region, double soft);

typedef struct {
    lp_region *items;
    size_t count, capacity;
} lp_regions;

periodic_status lp_add_region(lp_arena *arena, lp_regions *regions, const lp_region *region);

/* Those of one soft thickness and one number of cells, which may be none. */
periodic_status lp_find_regions_at(lp_arena *arena, const periodic_design *design, double soft,
                                   size_t cell_count, lp_regions *regions);

/* Every region. If there is none, PERIODIC_INVALID_MODEL names the zone at fault. */
periodic_status lp_find_regions(lp_job *job, lp_arena *arena, const periodic_design *design,
                                lp_regions *regions);

#endif
