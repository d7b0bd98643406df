/* What the parts of the flexibility share while they are added up, at one frequency. */
#ifndef LP_FOUNDATION_ASSEMBLY_H
#define LP_FOUNDATION_ASSEMBLY_H

#include "foundation/assembly/pile_loads.h"
#include "foundation/assembly/sample.h"
#include "foundation/model/model.h"

typedef struct {
    lp_job *job;
    lp_arena *arena;
    const lp_model *model;
    double omega;
    lp_mode_set modes;
    lp_pile_loads *kinds;
    lp_unknowns unknowns;
    lp_equations equations;
} lp_assembly;

/* The modes, and the loads that each kind of pile keeps: foundation/assembly/pile_basis.c. */
periodic_status lp_prepare_loads(lp_assembly *assembly, double frequency_hz);

/* Pile on pile: foundation/assembly/pile_flexibility.c, and raked_flexibility.c if either is raked.
 */
periodic_status lp_add_pile_flexibility(const lp_assembly *assembly);
periodic_status lp_add_raked_flexibility(const lp_assembly *assembly, size_t count,
                                         const lp_pile_pair *pairs);

/* Piles on the raft, and the raft on itself: foundation/assembly/raft_flexibility.c. */
periodic_status lp_add_raft_flexibility(const lp_assembly *assembly);

/* The right-hand sides: foundation/assembly/cases.c. */
periodic_status lp_impose_cases(const lp_assembly *assembly);

/* Once the sample has the raft's forces: foundation/assembly/pile_channels.c. */
periodic_status lp_find_pile_forces(const lp_assembly *assembly, lp_sample *sample);

#endif
