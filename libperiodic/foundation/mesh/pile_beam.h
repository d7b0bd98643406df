/* What a pile adds to the soil that it displaces: Liang et al. 2023, eq. 14. */
#ifndef LP_FOUNDATION_PILE_BEAM_H
#define LP_FOUNDATION_PILE_BEAM_H

#include "foundation/mesh/pile_section.h"

/* The pile in bending, as a bar or in torsion. Its unknowns are, in order:
 * - the displacement that works with each hat load, that of the tip, and that of a head under a
 *   cushion;
 * - in a Timoshenko beam, the slopes of its sections at the same places, which work with couples;
 * - the head's displacement and slope, where the raft or a free length imposes them.
 * A slope is taken towards the tip. */
typedef struct {
    size_t hat_count, end_count, slope_count, imposed_count;
    lp_matrix stiffness, mass; /* the pile's, less the soil's */
    double distortion;         /* lp_pile_distortion, in a Timoshenko beam */
    size_t knot_size; /* the displacement and the slope, then a Timoshenko beam's shear strain */
    double *shapes;   /* for each unknown, those at each knot */
} lp_pile_beam;

/* Counts the unknowns, which is enough to plan memory. */
lp_pile_beam lp_pile_beam_plan(const lp_pile_mesh *mesh, lp_motion motion);

static inline size_t lp_first_slope(const lp_pile_beam *beam)
{
    return beam->hat_count + beam->end_count;
}

static inline size_t lp_first_imposed(const lp_pile_beam *beam)
{
    return lp_first_slope(beam) + beam->slope_count;
}

static inline size_t lp_beam_order(const lp_pile_beam *beam)
{
    return lp_first_imposed(beam) + beam->imposed_count;
}

/* Fills in the matrices of a planned beam. */
periodic_status lp_pile_beam_build(lp_arena *arena, const lp_pile_mesh *mesh, lp_motion motion,
                                   lp_pile_beam *beam);

/* A beam's state at a point. A bar or a shaft has the first two alone. */
typedef struct {
    double displacement, strain; /* the strain is the curvature in bending */
    double slope, shear_strain;
} lp_beam_state;

/* For a unit value of one unknown. */
lp_beam_state lp_beam_state_at(const lp_pile_beam *beam, lp_motion motion,
                               const lp_hat_point *point, size_t unknown);

/* The node of the tip (0) or the head (1), counted from the head's. */
static inline size_t lp_end_node(const lp_hats *shaft, size_t end)
{
    return end == 0 ? shaft->loads.rows - 1 : 0;
}

typedef struct {
    lp_pile_mesh mesh;
    lp_pile_beam beams[LP_MOTION_COUNT];
} lp_pile_kind;

/* The loads of a kind of pile in each motion. */
typedef struct {
    size_t of[LP_MOTION_COUNT];
} lp_load_counts;

#endif
