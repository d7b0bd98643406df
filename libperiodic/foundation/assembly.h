/* What the parts of the flexibility share while they are added up, at one frequency. */
#ifndef LP_FOUNDATION_ASSEMBLY_H
#define LP_FOUNDATION_ASSEMBLY_H

#include "foundation/pile_loads.h"

typedef struct {
    lp_job *job;
    lp_arena *arena;
    const lp_model *model;
    lp_mode_set modes;
    lp_pile_loads *kinds;
    size_t widest; /* the most loads that any pile has in one motion */
    lp_equations equations;
    double complex *weights; /* scratch, one for each mode */
    lp_matrix workspace;     /* for lp_add_weighted_product */
} lp_assembly;

/* Pile on pile: foundation/pile_flexibility.c. */
periodic_status lp_add_pile_flexibility(const lp_assembly *assembly);

/* Pile on panel and panel on panel: foundation/raft_flexibility.c. */
periodic_status lp_add_raft_flexibility(const lp_assembly *assembly);

/* The right-hand sides: foundation/cases.c. */
periodic_status lp_impose_cases(const lp_assembly *assembly, double frequency_hz);

#endif
