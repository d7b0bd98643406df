/* The motion of the raft's parts round a source, as tables of foundation/model/radial_table.h. */
#ifndef LP_FOUNDATION_RAFT_TABLE_H
#define LP_FOUNDATION_RAFT_TABLE_H

#include "foundation/flexibility/table.h"

/* How each mode spreads from a source's section: modes x radii, by the order of the coupling. */
typedef struct {
    const lp_loading *loading;
    size_t radius_count;
    const lp_family *section; /* that they were last made for */
    lp_matrix shaft[3], ends[3], twist;
} lp_raft_kernels;

/* For the radii that are needed out to `reach`. */
periodic_status lp_raft_kernels_create(lp_arena *arena, const lp_loading *loading, double reach,
                                       lp_raft_kernels *kernels);

/* `table` is out, with f(r) in its first half; lp_raft_table_complete makes it ready for use. Of a
 * pile's loads only `shaft` and `ends` are read. The source must outlive the kernels. */
periodic_status lp_raft_table_create(lp_arena *arena, lp_raft_kernels *kernels, size_t part,
                                     const lp_family *source, lp_table *table);

void lp_raft_table_complete(const lp_model *model, const lp_table *table);

#endif
