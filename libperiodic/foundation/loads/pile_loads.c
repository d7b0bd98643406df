#include "foundation/loads/pile_loads.h"

#include "foundation/loads/free_length.h"
#include "foundation/loads/shaft_joint.h"
#include "foundation/model/body.h"
#include "numeric/symmetric.h"

/* A load on the end of a tube is so many times that on the outer disk, and the rest on the inner.
 */
static double outer_share(const lp_family *loads, lp_circle_load load)
{
    if (!loads->inner || !lp_is_on_disk(load))
        return 1.0;
    const double hole2 = lp_square(loads->inner->radius / loads->outer->radius);
    return 1.0 / (1.0 - (lp_is_couple(load) ? hole2 * hole2 : hole2));
}

static double complex outside_factor(const lp_family *loads, lp_circle_load load, size_t mode)
{
    const lp_rim *outer = &loads->outer[mode];
    const double share = outer_share(loads, load);
    if (!loads->inner || share == 1.0)
        return lp_outside_factor(outer, load);
    const lp_rim *inner = &loads->inner[mode];
    return share * lp_outside_factor(outer, load) +
           (1.0 - share) * lp_outside_factor(inner, load) *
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
    for (lp_circle_load load = LP_DISK_FORCE; load < LP_CIRCLE_LOAD_COUNT; load++) {
        const double share = outer_share(loads, load);
        for (size_t m = 0; m < count; m++)
            for (int n = 0; n < 3; n++) {
                const double complex hole = holes[m].of[load].order[n];
                double complex *kernel = &kernels[m].of[load].order[n];
                *kernel = hole + share * (*kernel - hole);
            }
    }
}

/* Between two of a pile's own loads. A ring, if there is one, is the first. */
static double complex own_kernel(const lp_family *loads, lp_circle_load first,
                                 lp_circle_load second, size_t mode)
{
    const lp_rim *outer = &loads->outer[mode];
    const double complex on_rims = lp_coaxial_kernel(outer, second, outer, first);
    if (!loads->inner || !lp_is_on_disk(second))
        return on_rims;
    const lp_rim *inner = &loads->inner[mode];
    const double a = outer_share(loads, first), b = outer_share(loads, second);
    const double complex of_outer =
        b * on_rims + (1.0 - b) * lp_coaxial_kernel(inner, second, outer, first);
    if (!lp_is_on_disk(first))
        return of_outer;
    return a * of_outer + (1.0 - a) * (b * lp_coaxial_kernel(inner, first, outer, second) +
                                       (1.0 - b) * lp_coaxial_kernel(inner, second, inner, first));
}

static lp_rim *rims_at(lp_arena *arena, const lp_mode_set *modes, double radius)
{
    lp_rim *rims = LP_NEW(arena, lp_rim, modes->count);
    for (size_t j = 0; rims && j < modes->count; j++)
        rims[j] = lp_rim_create(modes->decay[j], radius);
    return rims;
}

/* Those of a beam's unknowns that work with one kind of load. */
static lp_range unknowns_on(const lp_pile_beam *beam, lp_motion motion, lp_circle_load load)
{
    size_t first = lp_is_on_disk(load) ? beam->hat_count : 0;
    if (lp_is_couple(load) && beam->slope_count > 0)
        first += lp_first_slope(beam);
    else if (lp_is_couple(load) != (motion == LP_TWISTING))
        return (lp_range){0, 0};
    return (lp_range){first, first + (lp_is_on_disk(load) ? beam->end_count : beam->hat_count)};
}

void lp_node_work(const lp_mode_set *modes, lp_motion motion, lp_circle_load load, size_t node,
                  double complex *work)
{
    const double complex *shapes = lp_at(lp_shapes_under(modes, motion, load), 0, node);
    for (size_t j = 0; j < modes->count; j++)
        work[j] = lp_load_factor(motion) * shapes[j];
}

/* `work` is out: that of a beam's unknowns on each mode, through one kind of load. */
static void project(const lp_mode_set *modes, const lp_hats *hats, lp_motion motion,
                    lp_circle_load load, lp_matrix work)
{
    const size_t head = 2 * hats->knots[0];
    if (lp_is_on_disk(load)) {
        for (size_t end = 0; end < work.columns; end++)
            lp_node_work(modes, motion, load, head + lp_end_node(hats, end), lp_at(work, 0, end));
        return;
    }
    lp_add_product(lp_columns(lp_shapes_under(modes, motion, load), head, hats->loads.rows),
                   hats->loads, work);
    for (size_t i = 0; i < work.rows * work.columns; i++)
        work.values[i] *= lp_load_factor(motion);
}

/* One beam at one frequency, before its loads are mixed by F. */
typedef struct {
    const lp_family *loads;
    const lp_mode_set *modes;
    lp_motion motion;
    lp_range unknowns[LP_CIRCLE_LOAD_COUNT];
    lp_matrix works[LP_CIRCLE_LOAD_COUNT]; /* modes x those unknowns */
    double complex *gains;                 /* of a soft ring */
} beam_contact;

/* On the pile's own axis only the coupling without a bearing remains. `flexibility` is out, between
 * the beam's unknowns. */
static void couple_with_itself(const beam_contact *contact, const lp_modal_sum *sum,
                               lp_matrix flexibility)
{
    static const size_t couplings[LP_MOTION_COUNT] = {LP_F0, LP_ZZ, LP_TORQUE_TO_TWIST};
    for (lp_circle_load first = 0; first < LP_CIRCLE_LOAD_COUNT; first++)
        for (lp_circle_load second = first; second < LP_CIRCLE_LOAD_COUNT; second++) {
            const lp_matrix to = contact->works[first], from = contact->works[second];
            if (to.columns == 0 || from.columns == 0)
                continue;
            const size_t row = contact->unknowns[first].first,
                         column = contact->unknowns[second].first;
            const lp_matrix block =
                lp_columns(lp_rows(flexibility, row, to.columns), column, from.columns);
            for (size_t j = 0; j < sum->modes->count; j++)
                sum->weights[j] = own_kernel(contact->loads, first, second, j);
            lp_add_modal_sum(sum, &lp_couplings[couplings[contact->motion]], to, from, block);
            for (size_t j = 0; second != first && j < block.columns; j++)
                for (size_t i = 0; i < block.rows; i++)
                    *lp_at(flexibility, column + j, row + i) = *lp_at(block, i, j);
        }
}

static periodic_status find_own(lp_arena *scratch, const beam_contact *contact, double omega,
                                const lp_modal_loads *modal)
{
    const size_t order = modal->root.rows;
    const lp_matrix flexibility = lp_matrix_create(scratch, order, order),
                    half = lp_matrix_create(scratch, order, order);
    lp_modal_sum sum;
    LP_TRY(lp_modal_sum_create(scratch, contact->modes, order, &sum));
    couple_with_itself(contact, &sum, flexibility);
    lp_add_joint_flexibility(contact->loads->kind, contact->motion, omega, contact->gains,
                             flexibility);
    lp_add_product(flexibility, modal->root, half);
    lp_add_transposed_product(modal->root, half, modal->own);
    for (size_t i = 0; i < order; i++)
        *lp_at(modal->own, i, i) += 1.0;
    return PERIODIC_OK;
}

static periodic_status create_motion(lp_arena *arena, lp_arena *scratch, beam_contact *contact,
                                     double omega, lp_modal_loads *modal)
{
    const lp_pile_kind *kind = contact->loads->kind;
    const lp_pile_beam *beam = &kind->beams[contact->motion];
    const size_t order = lp_beam_order(beam);
    *modal = (lp_modal_loads){.root = lp_matrix_create(arena, order, order),
                              .own = lp_matrix_create(arena, order, order)};
    LP_CHECK_ARENA(arena);
    contact->gains = LP_NEW(scratch, double complex, order);
    lp_beam_dynamics dynamics;
    LP_TRY(lp_beam_dynamics_create(scratch, kind, contact->motion, omega, &dynamics));
    lp_symmetric_root(dynamics.stiffness, modal->root);
    lp_ring_gains(kind, contact->motion, omega, contact->gains);
    for (size_t j = 0; j < order; j++)
        for (size_t i = 0; i < order; i++)
            *lp_at(modal->root, i, j) *= contact->gains[i];

    for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++) {
        const lp_range unknowns = contact->unknowns[load] =
            unknowns_on(beam, contact->motion, load);
        lp_matrix *work = &contact->works[load];
        work->columns = unknowns.end - unknowns.first;
        if (work->columns == 0)
            continue;
        *work = lp_matrix_create(scratch, contact->modes->count, work->columns);
        modal->parts[load] = lp_matrix_create(arena, work->rows, order);
        LP_CHECK_ARENA(scratch);
        LP_CHECK_ARENA(arena);
        project(contact->modes, &kind->mesh.shaft, contact->motion, load, *work);
        lp_add_product(*work, lp_rows(modal->root, unknowns.first, work->columns),
                       modal->parts[load]);
    }
    LP_TRY(lp_sum_parts(arena, contact->loads, contact->modes->count, order, modal));
    return find_own(scratch, contact, omega, modal);
}

periodic_status lp_sum_parts(lp_arena *arena, const lp_family *loads, size_t modes, size_t count,
                             lp_modal_loads *modal)
{
    modal->outside = lp_matrix_create(arena, modes, count);
    modal->resultant = lp_matrix_create(arena, modes, count);
    LP_CHECK_ARENA(arena);
    for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
        for (size_t mode = 0; modal->parts[load].columns > 0 && mode < modes; mode++) {
            const double complex factor = outside_factor(loads, load, mode);
            for (size_t j = 0; j < count; j++) {
                const double complex work = *lp_at(modal->parts[load], mode, j);
                *lp_at(modal->outside, mode, j) += factor * work;
                if (!lp_is_couple(load))
                    *lp_at(modal->resultant, mode, j) += work;
            }
        }
    return PERIODIC_OK;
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
                    .inner = hollow ? rims_at(arena, modes, widening * pile->inner_radius) : NULL};
    LP_CHECK_ARENA(arena);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        lp_arena scratch = {0};
        beam_contact contact = {.loads = loads, .modes = modes, .motion = motion};
        LP_TRY(lp_arena_finish(
            &scratch, create_motion(arena, &scratch, &contact, omega, &loads->motions[motion])));
    }
    return PERIODIC_OK;
}
