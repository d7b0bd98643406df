/* The contents of the system handle. */
#ifndef LP_SYSTEM_SYSTEM_H
#define LP_SYSTEM_SYSTEM_H

#include "building/building.h"
#include "foundation/geometry/foundation.h"
#include "site/softening.h"
#include "site/wave_path.h"
#include "system/mount.h"

#include <periodic/system.h>

typedef struct {
    double mass, inertia[3];
    double thickness;
} lp_slab;

typedef struct {
    lp_point position;
    size_t kind;
} lp_placed_isolator;

/* A stack is one kind, placed once at the centre. */
typedef struct {
    lp_mount *kinds; /* all different */
    lp_placed_isolator *placed;
    size_t kind_count, count;
    size_t kind_capacity, capacity;
    bool is_stack;
    double stack_buckling_factor, stack_confinement_error;
    lp_arena storage;
} lp_isolation;

struct periodic_system {
    periodic_building *building;
    periodic_foundation *ground; /* NULL if rigid; with neither raft nor piles if only a soil */
    lp_isolation isolation;
    lp_slab raft, slab;
    lp_site_point record;
    periodic_softening softening;
    lp_point centre;
    double highest_hz;
    double friction; /* under the raft, if it slides */
    size_t station_count;
    bool has_foundation, has_record_depth, has_centre, has_linear_soil, rocks, slides;
};

periodic_status lp_system_copy(const periodic_system *system, periodic_system **copy);

bool lp_has_nonlinear_isolators(const periodic_system *system);

static inline const lp_mount *lp_mount_at(const periodic_system *system, size_t index)
{
    return &system->isolation.kinds[system->isolation.placed[index].kind];
}

lp_point lp_system_centre(const periodic_system *system);

/* Of an isolator, from the centre. */
lp_point lp_isolator_offset(const periodic_system *system, lp_point centre, size_t index);

#endif
