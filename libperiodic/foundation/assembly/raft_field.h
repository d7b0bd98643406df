/* The motion of the raft's parts round one source, as radial tables. */
#ifndef LP_FOUNDATION_RAFT_FIELD_H
#define LP_FOUNDATION_RAFT_FIELD_H

#include "foundation/assembly/assembly.h"

/* For one part. Each coupling has a row for each of the source's loads and each of the part's
 * profiles, with the profiles running fastest. */
typedef struct {
    lp_matrix table;
    size_t first_row[LP_TRANSLATION_COUPLINGS + 1];
} lp_part_field;

typedef struct {
    const lp_assembly *assembly;
    lp_matrix shapes[LP_PART_COUNT][2]; /* modes x profiles, in horizontal and vertical motion */
    lp_matrix shaft_kernels[3], end_kernels[3], twist_kernels; /* modes x radii, by order */
    const lp_pile_loads *tabulated; /* whose section the kernels are for */
    lp_modal_sum sum;
    lp_matrix products; /* scratch, modes x rows of one coupling */
    size_t term_count;  /* with or without the torque's */
    size_t loads[LP_TRANSLATION_COUPLINGS];
    lp_part_field parts[LP_PART_COUNT];
} lp_raft_field;

/* For sources with up to `widest` loads in one motion. */
periodic_status lp_raft_field_create(const lp_assembly *assembly, size_t widest,
                                     lp_raft_field *field);

/* Only `shaft` and `ends` of the loads' motions are used. */
void lp_tabulate_pile(lp_raft_field *field, const lp_pile_loads *loads);

/* Fills the fields of this part and the later ones. Call it for the parts in order, after the
 * piles.
 */
void lp_tabulate_part(lp_raft_field *field, size_t source);

#endif
