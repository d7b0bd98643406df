/* The motion of footprints round a source, as tables of foundation/model/radial_table.h. */
#ifndef LP_FOUNDATION_RAFT_TABLE_H
#define LP_FOUNDATION_RAFT_TABLE_H

#include "foundation/flexibility/table.h"

/* How each mode spreads from a source's section: modes x radii, by the order of the coupling. */
typedef struct {
    const lp_mode_set *modes;
    const lp_radial_grid *grid;
    size_t radius_count, inside_count; /* of those that are needed, and that are in the section */
    const lp_family *section;          /* that they were last made for */
    lp_matrix inside[LP_CIRCLE_LOAD_COUNT][3], outside[3];
} lp_raft_kernels;

/* For the radii that are needed out to `reach`, and sources with a radius of up to `widest`. */
periodic_status lp_raft_kernels_create(lp_arena *arena, const lp_mode_set *modes,
                                       const lp_radial_grid *grid, double reach, double widest,
                                       lp_raft_kernels *kernels);

/* `table` is out, ready for use. The source must outlive the kernels. */
periodic_status lp_raft_table_create(lp_arena *arena, lp_raft_kernels *kernels,
                                     const lp_family *receiver, const lp_family *source,
                                     lp_table *table);

#endif
