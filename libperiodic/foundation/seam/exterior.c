/* A load q on the seam moves it by A q. The ground outside takes half of q, less the traction that
 * the rest of the load causes there. With n the outward normal and s the length along the seam, the
 * level part of that traction is
 *     ((lambda + 2 mu) div u + lambda dw/dz) n + (mu curl u) z x n + 2 mu z x du/ds.
 * The last term needs only the seam's own motion, which spares a more singular kernel. */
#include "foundation/seam/exterior.h"

#include "foundation/mesh/absorbers.h"

periodic_status lp_seam_on_seam(lp_arena *arena, lp_seam_side *receiver, const lp_seam_side *source,
                                const lp_seam_pairs *pairs, lp_by_class *flexibility)
{
    lp_table table;
    LP_TRY(lp_raft_table_create(arena, &receiver->kernels, &receiver->family, &source->family,
                                &table));
    return lp_seam_matrices_create(arena, receiver->loading, &table, pairs, LP_DISPLACEMENTS,
                                   flexibility);
}

/* `motions` and `shares` are out: those of the side under some loads. */
static periodic_status respond(lp_arena *arena, lp_seam_side *side, const lp_family *stresses,
                               const lp_family *loads, const lp_seam_pairs *pairs,
                               lp_by_class *motions, lp_by_class *shares)
{
    lp_table table;
    LP_TRY(lp_raft_table_create(arena, &side->kernels, &side->family, loads, &table));
    LP_TRY(lp_seam_matrices_create(arena, side->loading, &table, pairs, LP_DISPLACEMENTS, motions));
    LP_TRY(lp_raft_table_create(arena, &side->kernels, stresses, loads, &table));
    return lp_seam_matrices_create(arena, side->loading, &table, pairs, LP_INWARD_TRACTIONS,
                                   shares);
}

/* An absorber needs only a few loads in depth. Each is a sum of profiles, so none is left out. */
static size_t absorber_load_count(const lp_seam_side *side)
{
    return lp_min_size(side->profiles.forces.columns, 6);
}

static periodic_status load_absorbers(lp_arena *arena, lp_seam_side *side,
                                      const lp_family *stresses)
{
    const lp_matrix own = side->profiles.forces;
    const lp_seam_profiles sums = {
        .forces = lp_matrix_create(arena, own.rows, absorber_load_count(side))};
    LP_CHECK_ARENA(arena);
    for (size_t profile = 0; profile < own.columns; profile++)
        lp_add_scaled(1.0, lp_columns(own, profile, 1),
                      lp_columns(sums.forces, profile % sums.forces.columns, 1));
    lp_family loads;
    LP_TRY(lp_seam_family_create(arena, side->ground, &sums, &loads));
    return respond(arena, side, stresses, &loads, &side->seam->from_absorbers,
                   &side->absorber_flexibility, &side->absorber_share);
}

periodic_status lp_seam_side_prepare(lp_arena *arena, lp_seam_side *side)
{
    const lp_loading *loading = side->loading;
    lp_family stresses;
    LP_TRY(lp_seam_family_create(arena, side->ground, &side->profiles, &side->family));
    LP_TRY(lp_stress_family_create(arena, side->ground, &side->profiles, &stresses));
    LP_TRY(lp_raft_kernels_create(arena, side->ground->modes, &loading->model->seams->grid,
                                  INFINITY, lp_widest_pile(loading), &side->kernels));
    LP_TRY(respond(arena, side, &stresses, &side->family, &side->seam->on_itself,
                   &side->flexibility, &side->outer_share));
    if (lp_can_ring(&side->seam->mesh, loading->omega / loading->model->plan->slowest))
        LP_TRY(load_absorbers(arena, side, &stresses));
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        lp_symmetrise(side->flexibility.of[parity]);
        for (size_t i = 0; i < side->outer_share.of[parity].rows; i++)
            *lp_at(side->outer_share.of[parity], i, i) += 0.5;
    }
    return PERIODIC_OK;
}

/* One end of a segment, with the span that it is in. */
typedef struct {
    const lp_seam_span *span;
    size_t index; /* in the span */
    const lp_panel *segment;
} link;

static double value_on(link at, size_t function)
{
    return lp_span_force(at.span, function, at.index) / lp_length(lp_edge(at.segment->polygon, 0));
}

static link link_of(const lp_seam_mesh *mesh, size_t segment)
{
    const lp_seam_span *span = mesh->spans;
    while (segment >= span->first_segment + span->segment_count)
        span++;
    return (link){span, segment - span->first_segment, &mesh->segments.items[segment]};
}

/* The segment that meets one end of another, or that one itself if the end is on a mirror. */
static size_t neighbour_of(const lp_seam_mesh *mesh, size_t segment, size_t end, unsigned *image,
                           const lp_model *model)
{
    const lp_panels *all = &mesh->segments;
    const lp_point joint = all->items[segment].polygon.vertices[end];
    const double tolerance = 1e-6 * model->plan->layout.width;
    *image = lp_mirrors_through(joint, model->mirrors, tolerance);
    size_t nearest = segment;
    double least = INFINITY;
    for (size_t other = 0; *image == 0 && other < all->count; other++) {
        const lp_point apart = lp_minus(all->items[other].polygon.vertices[1 - end], joint);
        if (lp_dot(apart, apart) < least) {
            least = lp_dot(apart, apart);
            nearest = other;
        }
    }
    return nearest;
}

/* `gradients` is out, for loads along x and then y: the integral of each function times the
 * gradient of each other along the seam. At a joint, a function is the mean of its two sides. */
static void find_gradients(const lp_seam_side *side, unsigned parity, const lp_matrix gradients[2])
{
    const lp_seam_mesh *mesh = &side->seam->mesh;
    for (size_t k = 0; k < 2 * mesh->segments.count; k++) {
        const size_t segment = k / 2, end = k % 2;
        unsigned image = 0;
        const link here = link_of(mesh, segment),
                   there = link_of(mesh,
                                   neighbour_of(mesh, segment, end, &image, side->loading->model));
        for (lp_component along = LP_ALONG_X; along <= LP_ALONG_Y; along++) {
            const double factor =
                (end ? 0.5 : -0.5) * lp_parity_sign(parity ^ lp_component_parity(along), image);
            for (size_t b = 0; b < there.span->function_count; b++)
                for (size_t a = 0; a < here.span->function_count; a++)
                    *lp_at(gradients[along], here.span->first_function + a,
                           there.span->first_function + b) +=
                        factor * value_on(here, a) * value_on(there, b);
        }
    }
}

/* Adds the work of -2 mu z x du/ds. */
static periodic_status add_turning(lp_arena *arena, const lp_seam_side *side, unsigned parity,
                                   lp_matrix stiffness)
{
    const lp_matrix duals = side->profiles.duals;
    const size_t profiles = duals.columns, functions = side->seam->mesh.function_count;
    const lp_matrix weighted = lp_matrix_create(arena, duals.rows, profiles),
                    in_depth = lp_matrix_create(arena, profiles, profiles),
                    gradients[2] = {lp_matrix_create(arena, functions, functions),
                                    lp_matrix_create(arena, functions, functions)};
    LP_CHECK_ARENA(arena);
    for (size_t p = LP_SEAM_POINTS * side->ground->first_element; p < duals.rows; p++) {
        const lp_element *element = lp_element_of(side->ground, p / LP_SEAM_POINTS);
        for (size_t profile = 0; profile < profiles; profile++)
            *lp_at(weighted, p, profile) = 2.0 * element->shear * element->thickness /
                                           LP_SEAM_POINTS * *lp_at(duals, p, profile);
    }
    lp_add_transposed_product(duals, weighted, in_depth);
    find_gradients(side, parity, gradients);
    for (lp_component along = LP_ALONG_X; along <= LP_ALONG_Y; along++)
        for (size_t b = 0; b < functions; b++)
            for (size_t a = 0; a < functions; a++) {
                const double gradient = creal(*lp_at(gradients[along], a, b));
                const lp_matrix rows =
                    lp_rows(stiffness, lp_seam_unknown(profiles, a, 1 - along, 0), profiles);
                if (gradient != 0.0)
                    lp_add_scaled(
                        along == LP_ALONG_X ? -gradient : gradient, in_depth,
                        lp_columns(rows, lp_seam_unknown(profiles, b, along, 0), profiles));
            }
    return PERIODIC_OK;
}

/* About the flexibility of one of an absorber's loads with itself, without its images. */
static double own_flexibility(const lp_seam_side *side, size_t column)
{
    const unsigned mirrors = side->loading->model->mirrors;
    const size_t profiles = side->profiles.forces.columns, loads = absorber_load_count(side);
    double total = 0.0;
    for (size_t profile = column % loads; profile < profiles; profile += loads) {
        const size_t unknown = lp_seam_unknown(profiles, 0, column / loads % LP_ABOUT_Z, profile);
        double complex sum = 0.0;
        for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
            if (lp_is_within(parity, mirrors))
                sum += *lp_at(side->flexibility.of[parity], unknown, unknown);
        total += lp_abs(sum);
    }
    return total / (double)lp_image_count(mirrors);
}

/* The stiffness is H A^-1, with H the outer share. Where the ground inside would ring if the seam
 * were held, both are nearly singular, and that magnifies their errors. But loads inside may join
 * those on the seam in any ratio N without changing the stiffness, which is then
 * (H + H_c N) (A + C N)^-1. With N = -i C^H / a they act as dashpots, and nothing rings.
 * `flexibility` and `share` are in and out, and are transposed. */
static periodic_status add_absorbers(lp_arena *arena, const lp_dense *how, const lp_seam_side *side,
                                     unsigned parity, lp_matrix flexibility, lp_matrix share)
{
    const lp_matrix coupling = side->absorber_flexibility.of[parity],
                    ratios = lp_matrix_reserve(arena, coupling.rows, coupling.columns),
                    motions = lp_matrix_transposed(arena, coupling),
                    shares = lp_matrix_transposed(arena, side->absorber_share.of[parity]);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < coupling.columns; j++) {
        const double complex scale = -I / own_flexibility(side, j);
        for (size_t i = 0; i < coupling.rows; i++)
            *lp_at(ratios, i, j) = scale * conj(*lp_at(coupling, i, j));
    }
    LP_TRY(lp_dense_add_product(how, ratios, motions, flexibility));
    return lp_dense_add_product(how, ratios, shares, share);
}

periodic_status lp_exterior_stiffness(lp_arena *arena, const lp_dense *how,
                                      const lp_seam_side *side, unsigned parity,
                                      lp_matrix *stiffness)
{
    const lp_matrix flexibility = lp_matrix_copy(arena, side->flexibility.of[parity]);
    *stiffness = lp_matrix_transposed(arena, side->outer_share.of[parity]);
    LP_CHECK_ARENA(arena);
    if (side->absorber_flexibility.of[parity].columns > 0)
        LP_TRY(add_absorbers(arena, how, side, parity, flexibility, *stiffness));
    LP_TRY(lp_dense_solve(how, flexibility, *stiffness));
    LP_TRY(add_turning(arena, side, parity, *stiffness));
    lp_symmetrise(*stiffness);
    return PERIODIC_OK;
}
