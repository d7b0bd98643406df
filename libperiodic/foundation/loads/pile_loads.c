#include "foundation/loads/pile_loads.h"

#include "foundation/loads/free_length.h"
#include "numeric/symmetric.h"

/* lp_disk_factor for the end face. */
static double complex end_factor(const lp_family *loads, size_t mode)
{
    const lp_rim *outer = &loads->outer[mode];
    if (!loads->inner)
        return lp_disk_factor(outer);
    const lp_rim *inner = &loads->inner[mode];
    return loads->outer_share * lp_disk_factor(outer) +
           (1.0 - loads->outer_share) * lp_disk_factor(inner) *
               cexp(outer->decay * (inner->radius - outer->radius));
}

void lp_pile_kernels_at(const lp_family *loads, size_t mode, size_t count, const double *distances,
                        lp_circle_kernels *kernels)
{
    lp_circle_kernels_at(&loads->outer[mode], count, distances, kernels);
    if (!loads->inner)
        return;
    lp_circle_kernels holes[LP_RAY_POINTS];
    lp_circle_kernels_at(&loads->inner[mode], count, distances, holes);
    for (size_t m = 0; m < count; m++)
        for (int n = 0; n < 3; n++) {
            const double complex hole = holes[m].disk.order[n];
            kernels[m].disk.order[n] =
                hole + loads->outer_share * (kernels[m].disk.order[n] - hole);
        }
}

/* Order 0 of the end face's kernel, averaged over itself. */
static double complex end_on_end(const lp_family *loads, size_t mode)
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
    const lp_hats *hats = &kind->mesh.shaft;
    const size_t order = lp_beam_order(beam), node_count = hats->loads.rows;
    const lp_matrix nodal = lp_matrix_create(arena, node_count, order);
    *loads = (lp_modal_loads){.resultant = lp_matrix_create(arena, modes->count, order),
                              .outside = lp_matrix_create(arena, modes->count, order),
                              .shaft = lp_matrix_create(arena, modes->count, order),
                              .ends = lp_matrix_create(arena, modes->count, order),
                              .root = lp_matrix_create(arena, order, order),
                              .own = lp_matrix_create(arena, order, order)};
    lp_beam_dynamics dynamics;
    LP_TRY(lp_beam_dynamics_create(arena, kind, motion, omega, &dynamics));
    lp_symmetric_root(dynamics.stiffness, loads->root);

    const lp_matrix shapes =
        lp_columns(lp_shapes_for(modes, motion), 2 * hats->knots[0], node_count);
    lp_add_product(hats->loads, lp_rows(loads->root, 0, beam->hat_count), nodal);
    lp_add_product(shapes, nodal, loads->shaft);
    for (size_t end = 0; end < beam->end_count; end++)
        lp_add_product(lp_columns(shapes, lp_end_node(hats, end), 1),
                       lp_rows(loads->root, beam->hat_count + end, 1), loads->ends);
    return PERIODIC_OK;
}

static void combine(const lp_family *loads, size_t mode)
{
    const double complex of_ends = end_factor(loads, mode);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const lp_modal_loads *modal = &loads->motions[motion];
        const double complex of_shaft = motion == LP_TWISTING ? lp_twist_factor(&loads->outer[mode])
                                                              : lp_ring_factor(&loads->outer[mode]);
        for (size_t j = 0; j < modal->shaft.columns; j++) {
            const double complex shaft = *lp_at(modal->shaft, mode, j),
                                 ends = *lp_at(modal->ends, mode, j);
            *lp_at(modal->outside, mode, j) = of_shaft * shaft + of_ends * ends;
            *lp_at(modal->resultant, mode, j) = shaft + ends;
        }
    }
}

typedef enum {
    SHAFT_ON_SHAFT,
    END_ON_SHAFT,
    SHAFT_ON_END,
    END_ON_END,
    CONTACT_COUNT
} contact;

static double complex own_kernel(const lp_family *loads, lp_motion motion, contact between,
                                 size_t mode)
{
    const lp_rim *rim = &loads->outer[mode];
    if (motion == LP_TWISTING) /* the sign undoes that of the coupling, which is for K0 */
        return -lp_twist_factor(rim) * rim->k.order1 / rim->radius;
    if (between == END_ON_END)
        return end_on_end(loads, mode);
    return rim->k.order0 *
           (between == SHAFT_ON_SHAFT ? lp_ring_factor(rim) : end_factor(loads, mode));
}

/* On the pile's own axis only the couplings without a bearing remain. */
static void couple_with_itself(const lp_family *loads, const lp_modal_sum *sum)
{
    for (const lp_coupling *coupling = lp_couplings; coupling < lp_couplings + LP_COUPLING_COUNT;
         coupling++) {
        if (coupling->order != 0)
            continue;
        const lp_modal_loads *modal = &loads->motions[coupling->source];
        for (contact between = 0;
             between < (coupling->source == LP_TWISTING ? END_ON_SHAFT : CONTACT_COUNT);
             between++) {
            for (size_t j = 0; j < sum->modes->count; j++)
                sum->weights[j] = own_kernel(loads, coupling->source, between, j);
            lp_add_modal_sum(sum, coupling, between < SHAFT_ON_END ? modal->shaft : modal->ends,
                             between == SHAFT_ON_SHAFT || between == SHAFT_ON_END ? modal->shaft
                                                                                  : modal->ends,
                             modal->own);
        }
        for (size_t i = 0; i < modal->own.rows; i++)
            *lp_at(modal->own, i, i) += 1.0;
    }
}

periodic_status lp_pile_family_create(lp_arena *arena, const lp_pile_kind *kind,
                                      const lp_mode_set *modes, double omega, lp_family *loads)
{
    const periodic_pile *pile = kind->mesh.pile;
    /* A level ring that is swept along a raked axis has an ellipse for its section. This gives that
     * ellipse the pile's mean radius. */
    const double widening = 2.0 / (1.0 + cos(pile->rake));
    const bool hollow = pile->inner_radius > 1e-4 * pile->radius;
    *loads =
        (lp_family){.kind = kind,
                    .radius = widening * pile->radius,
                    .outer = rims_at(arena, modes, widening * pile->radius),
                    .inner = hollow ? rims_at(arena, modes, widening * pile->inner_radius) : NULL,
                    .outer_share = LP_PI * lp_square(pile->radius) / lp_pile_area(pile)};
    lp_modal_sum sum;
    LP_TRY(lp_modal_sum_create(arena, modes, lp_beam_order(&kind->beams[LP_HORIZONTAL]), &sum));
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
        LP_TRY(project(arena, kind, motion, modes, omega, &loads->motions[motion]));
    for (size_t mode = 0; mode < modes->count; mode++)
        combine(loads, mode);
    couple_with_itself(loads, &sum);
    return PERIODIC_OK;
}
