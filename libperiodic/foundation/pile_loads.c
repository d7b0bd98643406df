#include "foundation/pile_loads.h"

#include "numeric/symmetric.h"

double complex lp_end_factor(const lp_pile_loads *loads, size_t mode)
{
    const lp_rim *outer = &loads->outer[mode];
    if (!loads->inner)
        return lp_disk_factor(outer);
    const lp_rim *inner = &loads->inner[mode];
    return loads->outer_share * lp_disk_factor(outer) +
           (1.0 - loads->outer_share) * lp_disk_factor(inner) *
               cexp(outer->decay * (inner->radius - outer->radius));
}

lp_circle_kernels lp_pile_kernels_at(const lp_pile_loads *loads, size_t mode, double distance)
{
    lp_circle_kernels kernels = lp_circle_kernels_at(&loads->outer[mode], distance);
    if (loads->inner) {
        const lp_kernel hole = lp_circle_kernels_at(&loads->inner[mode], distance).disk;
        for (int n = 0; n < 3; n++)
            kernels.disk.order[n] =
                hole.order[n] + loads->outer_share * (kernels.disk.order[n] - hole.order[n]);
    }
    return kernels;
}

double complex lp_end_on_end(const lp_pile_loads *loads, size_t mode)
{
    const lp_rim *outer = &loads->outer[mode];
    if (!loads->inner)
        return lp_disk_on_disk(outer, outer);
    const lp_rim *inner = &loads->inner[mode];
    const double a = loads->outer_share, b = 1.0 - a;
    return a * a * lp_disk_on_disk(outer, outer) + 2.0 * a * b * lp_disk_on_disk(inner, outer) +
           b * b * lp_disk_on_disk(inner, inner);
}

static lp_rim *rims_at(lp_arena *arena, const lp_mode_set *modes, double radius)
{
    lp_rim *rims = LP_NEW(arena, lp_rim, modes->count);
    for (size_t j = 0; rims && j < modes->count; j++)
        rims[j] = lp_rim_create(modes->decay[j], radius);
    return rims;
}

static periodic_status project(lp_arena *arena, const lp_pile_kind *kind, lp_motion motion,
                               const lp_mode_set *modes, double omega, lp_modal_loads *loads)
{
    const lp_pile_beam *beam = &kind->beams[motion];
    const lp_pile_mesh *mesh = &kind->mesh;
    const size_t order = lp_beam_order(beam), node_count = mesh->shaft_loads.rows;
    const lp_matrix dynamic = lp_matrix_create(arena, order, order),
                    root = lp_matrix_create(arena, order, order);
    const lp_matrix nodal = lp_matrix_create(arena, node_count, order);
    loads->shaft = lp_matrix_create(arena, modes->count, order);
    loads->ends = lp_matrix_create(arena, modes->count, order);
    loads->outside = lp_matrix_create(arena, modes->count, order);
    LP_CHECK_ARENA(arena);

    for (size_t j = 0; j < order; j++)
        for (size_t i = 0; i < order; i++)
            *lp_at(dynamic, i, j) =
                *lp_at(beam->stiffness, i, j) - omega * omega * *lp_at(beam->mass, i, j);
    lp_symmetric_root(dynamic, root);
    loads->root = root;

    const lp_matrix shapes =
        lp_columns(lp_shapes_for(modes, motion), 2 * mesh->knots[0], node_count);
    lp_add_product(mesh->shaft_loads, lp_rows(root, 0, beam->hat_count), nodal);
    lp_add_product(shapes, nodal, loads->shaft);
    for (size_t end = 0; end < beam->end_count; end++)
        lp_add_product(lp_columns(shapes, end == 0 ? node_count - 1 : 0, 1),
                       lp_rows(root, beam->hat_count + end, 1), loads->ends);
    return PERIODIC_OK;
}

static void combine(lp_pile_loads *loads, size_t mode)
{
    const double complex end_factor = lp_end_factor(loads, mode);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const lp_modal_loads *modal = &loads->motions[motion];
        const double complex shaft_factor = motion == LP_TWISTING
                                                ? lp_twist_factor(&loads->outer[mode])
                                                : lp_ring_factor(&loads->outer[mode]);
        for (size_t j = 0; j < modal->shaft.columns; j++) {
            const double complex shaft = *lp_at(modal->shaft, mode, j),
                                 ends = *lp_at(modal->ends, mode, j);
            *lp_at(modal->outside, mode, j) = shaft_factor * shaft + end_factor * ends;
            if (motion == LP_HORIZONTAL)
                *lp_at(loads->resultant, mode, j) = shaft + ends;
        }
    }
}

periodic_status lp_pile_loads_create(lp_arena *arena, const lp_pile_kind *kind,
                                     const lp_mode_set *modes, double frequency_hz,
                                     lp_pile_loads *loads)
{
    const periodic_pile *pile = kind->mesh.pile;
    const bool hollow = pile->inner_radius > 1e-4 * pile->radius;
    *loads = (lp_pile_loads){.pile = pile,
                             .outer = rims_at(arena, modes, pile->radius),
                             .inner = hollow ? rims_at(arena, modes, pile->inner_radius) : NULL,
                             .outer_share = LP_PI * lp_square(pile->radius) / lp_pile_area(pile),
                             .resultant = lp_matrix_create(
                                 arena, modes->count, lp_beam_order(&kind->beams[LP_HORIZONTAL]))};
    LP_CHECK_ARENA(arena);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
        LP_TRY(project(arena, kind, motion, modes, 2.0 * LP_PI * frequency_hz,
                       &loads->motions[motion]));
    for (size_t mode = 0; mode < modes->count; mode++)
        combine(loads, mode);
    return PERIODIC_OK;
}
