/* What a pile adds to the soil that it displaces: Liang et al. 2023, eq. 14. */
#ifndef LP_FOUNDATION_PILE_BEAM_H
#define LP_FOUNDATION_PILE_BEAM_H

#include "foundation/mesh/pile_mesh.h"
#include "soil/coupling.h"

/* The pile in bending, as a bar or in torsion. Its unknowns are, in order: the displacement that
 * works with each hat load; that of the tip, and then of a head under a cushion; and the head's
 * displacement and slope where the raft or a free length imposes them. */
typedef struct {
    size_t hat_count, end_count, imposed_count;
    lp_matrix stiffness, mass; /* the pile's, less the soil's */
    double *shapes;            /* for each unknown, the displacement and slope at each knot */
} lp_pile_beam;

/* Counts the unknowns, which is enough to plan memory. */
lp_pile_beam lp_pile_beam_plan(const lp_pile_mesh *mesh, lp_motion motion);

static inline size_t lp_beam_order(const lp_pile_beam *beam)
{
    return beam->hat_count + beam->end_count + beam->imposed_count;
}

/* Fills in the matrices of a planned beam. */
periodic_status lp_pile_beam_build(lp_arena *arena, const lp_pile_mesh *mesh, lp_motion motion,
                                   lp_pile_beam *beam);

/* The property of the section that resists a motion, the modulus that goes with it, and the
 * property that goes with the density. */
double lp_beam_section(const periodic_pile *pile, lp_motion motion);
double complex lp_beam_modulus(const periodic_material *material, lp_motion motion);
double lp_beam_inertia(const periodic_pile *pile, lp_motion motion);

/* The pile's mass, less the soil's, that a point stands for. */
double lp_excess_mass(const periodic_pile *pile, lp_motion motion, const lp_hat_point *point);

/* At a point, for a unit value of one unknown. */
double lp_beam_deflection(const lp_pile_beam *beam, const lp_hat_point *point, size_t unknown);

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

/* One unknown in a free field that moves the surface and the raft by 1, and the soil's nodes by
 * `excess` more. */
double complex lp_free_field_at(const lp_pile_kind *kind, lp_motion motion, size_t unknown,
                                const double complex *excess);

#endif
