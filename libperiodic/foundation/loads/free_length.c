#include "foundation/loads/free_length.h"

lp_segment lp_free_segment(const periodic_pile *pile, lp_motion motion, double length, double omega)
{
    const lp_pile_section own = lp_section_of(pile, &pile->material, motion);
    const bool bends = motion == LP_HORIZONTAL;
    const double complex in_shear = lp_has_slopes(pile, motion) ? own.shear_rigidity : 1e60;
    const lp_section section = {
        {bends ? in_shear : own.rigidity, own.rigidity}, {own.inertia, own.rotary_inertia}, bends};
    return lp_segment_uniform(&section, length, omega);
}

/* The end of the free length moves by q, with F^-1 (q - T q_cap) + D v = 0. The forces are then
 * taken from the pile in the ground, which keeps their digits however short the free length is. */
static void find_ground_motion(const lp_segment *segment, double omega, lp_matrix buried,
                               size_t size, lp_matrix expansion)
{
    const size_t first = buried.rows - size;
    const lp_block stiffness = lp_block_inverse(segment->flexibility),
                   driving = lp_block_product(stiffness, lp_segment_transmission(segment, omega));
    lp_block joint = {0};
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++)
            joint.at[i][j] = *lp_at(buried, first + i, first + j);
    const lp_block flexibility = lp_block_inverse(lp_block_sum(stiffness, 1.0, joint));
    for (size_t j = 0; j < buried.columns; j++) {
        lp_pair cause = {0};
        for (size_t i = 0; i < size; i++)
            cause.at[i] = j < first ? -*lp_at(buried, first + i, j) : driving.at[i][j - first];
        const lp_pair motion = lp_block_apply(flexibility, cause);
        for (size_t i = 0; i < size; i++)
            *lp_at(expansion, first + i, j) = motion.at[i];
    }
}

/* Carries the last rows of the stiffness from the ground up to the cap. */
static void carry_to_cap(const lp_segment *segment, double omega, size_t size, lp_matrix stiffness)
{
    const size_t first = stiffness.rows - size;
    for (size_t j = 0; j < stiffness.columns; j++) {
        lp_pair force = {0}, motion = {0};
        for (size_t i = 0; i < size; i++) {
            force.at[i] = -*lp_at(stiffness, first + i, j);
            motion.at[i] = first + i == j;
        }
        const lp_pair at_cap = lp_segment_base_force(segment, omega, motion, force);
        for (size_t i = 0; i < size; i++)
            *lp_at(stiffness, first + i, j) = at_cap.at[i];
    }
}

/* Lets the last unknown take the value at which its force is zero. */
static void release_last(const lp_beam_dynamics *dynamics)
{
    const lp_matrix matrices[2] = {dynamics->expansion, dynamics->stiffness};
    const size_t last = dynamics->stiffness.rows - 1;
    const double complex pivot = *lp_at(dynamics->stiffness, last, last);
    for (size_t j = 0; j <= last; j++) {
        const double complex ratio =
            pivot != 0.0 ? *lp_at(dynamics->stiffness, last, j) / pivot : 0.0;
        for (size_t m = 0; m < 2; m++)
            for (size_t i = 0; i < matrices[m].rows; i++)
                *lp_at(matrices[m], i, j) =
                    j < last ? *lp_at(matrices[m], i, j) - ratio * *lp_at(matrices[m], i, last)
                             : 0.0;
        *lp_at(dynamics->stiffness, last, j) = 0.0;
    }
}

periodic_status lp_beam_dynamics_create(lp_arena *arena, const lp_pile_kind *kind, lp_motion motion,
                                        double omega, lp_beam_dynamics *dynamics)
{
    const lp_pile_beam *beam = &kind->beams[motion];
    const size_t order = lp_beam_order(beam), size = beam->imposed_count;
    const lp_matrix buried = lp_matrix_create(arena, order, order);
    *dynamics = (lp_beam_dynamics){buried, lp_matrix_create(arena, order + size, order)};
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < order; j++) {
        for (size_t i = 0; i < order; i++)
            *lp_at(buried, i, j) =
                *lp_at(beam->stiffness, i, j) - omega * omega * *lp_at(beam->mass, i, j);
        *lp_at(dynamics->expansion, j, j) =
            *lp_at(dynamics->expansion, j + size < order ? j : j + size, j) = 1.0;
    }
    if (kind->mesh.free_length == 0.0)
        return PERIODIC_OK;

    const lp_matrix stiffness = dynamics->stiffness = lp_matrix_create(arena, order, order);
    LP_CHECK_ARENA(arena);
    const lp_segment segment =
        lp_free_segment(kind->mesh.pile, motion, kind->mesh.free_length, omega);
    find_ground_motion(&segment, omega, buried, size, dynamics->expansion);
    lp_add_product(buried, lp_rows(dynamics->expansion, 0, order), stiffness);
    carry_to_cap(&segment, omega, size, stiffness);
    if (kind->mesh.pile->head == PERIODIC_HEAD_PINNED && motion != LP_VERTICAL)
        release_last(dynamics);
    lp_symmetrise(stiffness);
    return PERIODIC_OK;
}
