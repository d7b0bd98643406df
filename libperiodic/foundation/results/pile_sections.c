#include "foundation/results/pile_sections.h"

#include "foundation/loads/free_length.h"
#include "foundation/loads/shaft_joint.h"
#include "numeric/symmetric.h"

/* Inertia under this fraction of the stiffest term is lost in its rounding. */
static const double negligible_inertia = 1e-14;

typedef struct {
    const lp_pile_kind *kind;
    lp_motion motion;
    double omega;
    lp_matrix root;
    lp_matrix displacements; /* for each load, with the rows of lp_beam_dynamics's expansion */
    lp_matrix weights[2];    /* scratch: of the loads and of the displacements */
} section_work;

/* The loads F s on the soil are -D v, which gives the displacements v. They count only through the
 * inertia, which vanishes where D is singular. */
static periodic_status find_displacements(lp_job *job, lp_arena *arena, section_work *work)
{
    const lp_pile_beam *beam = &work->kind->beams[work->motion];
    lp_beam_dynamics dynamics;
    LP_TRY(lp_beam_dynamics_create(arena, work->kind, work->motion, work->omega, &dynamics));
    const lp_matrix solved = lp_matrix_copy(arena, work->root);
    work->displacements = lp_matrix_create(arena, dynamics.expansion.rows, work->root.columns);
    LP_CHECK_ARENA(arena);
    const periodic_pile *pile = work->kind->mesh.pile;
    double mass = work->kind->mesh.free_length *
                  lp_section_of(pile, &pile->material, work->motion).inertia,
           stiffest = 0.0;
    for (size_t i = 0; i < solved.rows; i++) {
        mass += lp_abs(*lp_at(beam->mass, i, i));
        stiffest = fmax(stiffest, lp_abs(*lp_at(beam->stiffness, i, i)));
        double complex *diagonal = lp_at(dynamics.stiffness, i, i);
        *diagonal = *diagonal == 0.0 ? 1.0 : *diagonal; /* a released unknown */
        for (size_t j = 0; j < solved.columns; j++)
            *lp_at(solved, i, j) *= -1.0;
    }
    if (work->omega * work->omega * mass <= negligible_inertia * stiffest || solved.columns == 0)
        return PERIODIC_OK;
    LP_TRY(lp_solve_symmetric(job, 1, 0.0, dynamics.stiffness, solved));
    lp_add_product(dynamics.expansion, solved, work->displacements);
    return PERIODIC_OK;
}

/* Adds the work of a point under a section, when all of that part moves by 1 and when it takes a
 * slope of 1 about the section. */
static void add_point(const section_work *work, const lp_hat_point *point, double lever)
{
    const lp_hats *shaft = &work->kind->mesh.shaft;
    const lp_pile_beam *beam = &work->kind->beams[work->motion];
    const lp_matrix of_loads = work->weights[0], of_motion = work->weights[1];
    for (size_t end = 0; end < 2; end++) {
        const double share = lp_hat_share(shaft, point, end);
        *lp_at(of_loads, 0, point->span + end) += share;
        *lp_at(of_loads, 1, point->span + end) += lever * share;
        if (beam->slope_count > 0)
            *lp_at(of_loads, 1, lp_first_slope(beam) + point->span + end) += share;
    }
    const lp_pile_section excess =
        lp_excess_section(work->kind->mesh.pile, point->soil, work->motion);
    const double scale = -work->omega * work->omega * point->length;
    for (size_t j = 0; scale != 0.0 && j < of_motion.columns; j++) {
        const lp_beam_state state = lp_beam_state_at(beam, work->motion, point, j);
        const double force = scale * excess.inertia * state.displacement;
        *lp_at(of_motion, 0, j) += force;
        *lp_at(of_motion, 1, j) += lever * force + scale * excess.rotary_inertia * state.slope;
    }
}

/* What the soil takes from the pile under a section, less the inertia there. */
static void add_buried(const section_work *work, double distance, lp_matrix section)
{
    const lp_hats *shaft = &work->kind->mesh.shaft;
    const lp_pile_beam *beam = &work->kind->beams[work->motion];
    const lp_matrix of_loads = work->weights[0], of_motion = work->weights[1];
    lp_matrix_clear(of_loads);
    lp_matrix_clear(of_motion);
    for (size_t p = 0; p < lp_hat_point_count(shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(shaft, p, distance / shaft->stretch);
        if (point.length > 0.0)
            add_point(work, &point, point.drop * shaft->stretch - distance);
    }
    if (beam->end_count > 0) {
        *lp_at(of_loads, 0, beam->hat_count) = 1.0;
        *lp_at(of_loads, 1, beam->hat_count) = work->kind->mesh.pile->length - distance;
    }
    if (beam->slope_count > 0)
        *lp_at(of_loads, 1, lp_first_slope(beam) + beam->hat_count) = 1.0;
    lp_add_product(of_loads, work->root, section);
    lp_add_product(of_motion, lp_rows(work->displacements, 0, of_motion.columns), section);
}

/* Takes the forces at the ground up the free length, to `distance` from the cap. */
static void carry_up(const section_work *work, double distance, lp_matrix section)
{
    const lp_pile_mesh *mesh = &work->kind->mesh;
    const size_t size = work->kind->beams[work->motion].imposed_count, cap = work->root.rows;
    const lp_segment upper = lp_free_segment(mesh->pile, work->motion, distance, work->omega),
                     lower = lp_free_segment(mesh->pile, work->motion, mesh->free_length - distance,
                                             work->omega);
    lp_segment joint;
    (void)lp_segment_join(&upper, &lower, work->omega, &joint);
    for (size_t j = 0; j < section.columns; j++) {
        lp_pair force = {0}, at_cap = {0};
        for (size_t i = 0; i < size; i++) {
            force.at[i] = -*lp_at(section, i, j);
            at_cap.at[i] = *lp_at(work->displacements, cap + i, j);
        }
        const lp_pair motion =
            lp_pair_sum(lp_block_apply(lp_segment_transmission(&joint, work->omega), at_cap), 1.0,
                        lp_block_apply(joint.flexibility, force));
        const lp_pair carried = lp_segment_base_force(&lower, work->omega, motion, force);
        for (size_t i = 0; i < size; i++)
            *lp_at(section, i, j) = carried.at[i];
    }
}

/* `root` is out: F itself. */
static periodic_status find_loads_on_pile(lp_arena *arena, const lp_family *loads, lp_motion motion,
                                          double omega, lp_matrix *root)
{
    *root = lp_matrix_copy(arena, loads->motions[motion].root);
    double complex *gains = LP_NEW(arena, double complex, root->rows);
    LP_CHECK_ARENA(arena);
    lp_ring_gains(loads->kind, motion, omega, gains);
    for (size_t j = 0; j < root->columns; j++)
        for (size_t i = 0; i < root->rows; i++)
            *lp_at(*root, i, j) /= gains[i];
    return PERIODIC_OK;
}

periodic_status lp_pile_sections(lp_job *job, lp_arena *arena, const lp_family *loads,
                                 lp_motion motion, double omega, size_t station_count,
                                 lp_matrix *sections)
{
    const lp_pile_mesh *mesh = &loads->kind->mesh;
    lp_matrix root;
    LP_TRY(find_loads_on_pile(arena, loads, motion, omega, &root));
    section_work work = {
        .kind = loads->kind,
        .motion = motion,
        .omega = omega,
        .root = root,
        .weights = {lp_matrix_create(arena, 2, root.rows), lp_matrix_create(arena, 2, root.rows)}};
    *sections = lp_matrix_create(arena, 2 * station_count, root.columns);
    LP_TRY(find_displacements(job, arena, &work));
    for (size_t i = 0; i < station_count; i++) {
        const double distance =
            (mesh->free_length + mesh->pile->length) * (double)i / (double)(station_count - 1);
        const lp_matrix section = lp_rows(*sections, 2 * i, 2);
        add_buried(&work, fmax(distance - mesh->free_length, 0.0), section);
        if (distance < mesh->free_length)
            carry_up(&work, distance, section);
    }
    return PERIODIC_OK;
}
