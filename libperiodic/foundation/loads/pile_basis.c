/* A pile needs many loads to follow its own tractions, but what reaches it from other piles and
 * from the raft is smooth, and stirs only a few combinations of them. With the loads scaled so that
 * the pile's own flexibility is the identity, those are the leading singular vectors of its
 * couplings. The equations are projected on them, so what is dropped errs by its coupling squared.
 */
#include "foundation/loads/pile_basis.h"

#include "foundation/loads/pile_free_field.h"
#include "foundation/model/seam_depths.h"
#include "numeric/symmetric.h"

typedef struct {
    lp_matrix scaling; /* N, with N^T own N = I */
    lp_matrix gram;    /* the sum of C C^H over the scaled couplings C */
} motion_basis;

typedef struct {
    lp_job *job;
    lp_arena *arena, *scratch;
    const lp_model *model;
    const lp_mode_set *modes;
    double omega;
    lp_family *families;
    motion_basis (*bases)[LP_MOTION_COUNT]; /* by kind */
    lp_coupler coupler;
} reduction;

static periodic_status start_basis(const reduction *work, lp_matrix own, motion_basis *basis)
{
    const lp_matrix spoiled = lp_matrix_copy(work->scratch, own),
                    factored = lp_matrix_copy(work->scratch, own);
    *basis = (motion_basis){lp_matrix_create(work->scratch, own.rows, own.rows),
                            lp_matrix_create(work->scratch, own.rows, own.rows)};
    LP_CHECK_ARENA(work->scratch);
    lp_symmetric_root(spoiled, basis->scaling);
    return lp_solve_symmetric(work->job, 1, 0.0, factored, basis->scaling);
}

/* Adds right-hand sides. With `exactly`, each is given unit size, and is so sure to be kept. */
static periodic_status include(const reduction *work, const motion_basis *basis, lp_matrix sides,
                               bool exactly)
{
    const lp_matrix scaled = lp_matrix_create(work->scratch, sides.rows, sides.columns);
    LP_CHECK_ARENA(work->scratch);
    lp_add_transposed_product(basis->scaling, sides, scaled);
    for (size_t k = 0; k < scaled.columns; k++) {
        const double complex *side = lp_at(scaled, 0, k);
        double size = 0.0;
        for (size_t i = 0; i < scaled.rows; i++)
            size += lp_norm(side[i]);
        const double weight = exactly && size > 0.0 ? 1.0 / size : 1.0;
        for (size_t j = 0; j < scaled.rows; j++)
            for (size_t i = j; i < scaled.rows; i++)
                *lp_at(basis->gram, i, j) += side[i] * (weight * conj(side[j]));
    }
    return PERIODIC_OK;
}

static periodic_status include_neighbour(const reduction *work, size_t receiver, size_t source,
                                         double distance)
{
    const lp_family *to = &work->families[receiver], *from = &work->families[source];
    lp_coupling_blocks blocks;
    LP_TRY(lp_coupling_blocks_create(work->scratch, to, from, &blocks));
    lp_couple_families(&work->coupler, to, from, distance, &blocks);
    lp_take_out_poles(&work->coupler, to, from, distance, blocks.of[LP_F2]);
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
        const lp_matrix block = blocks.of[c],
                        sides = lp_matrix_create(work->scratch, block.rows, block.columns);
        LP_CHECK_ARENA(work->scratch);
        lp_add_product(block, work->bases[source][lp_couplings[c].source].scaling, sides);
        LP_TRY(include(work, &work->bases[receiver][lp_couplings[c].receiver], sides, false));
    }
    return PERIODIC_OK;
}

/* The least distance between two piles of these kinds; infinite if there is only the one pile. */
static double nearest_distance(const lp_model *model, size_t receiver, size_t source)
{
    const lp_range to = model->families[receiver], from = model->families[source];
    double least = INFINITY;
    for (size_t i = to.first; i < to.end; i++)
        for (size_t j = from.first; j < from.end; j++)
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
                const lp_point offset = lp_body_offset(&model->bodies[i], &model->bodies[j], image);
                const double square = lp_dot(offset, offset);
                if (lp_is_within(image, model->mirrors) && square > 0.0 && square < least)
                    least = square;
            }
    return sqrt(least);
}

/* The nearest of each kind stands for all that are farther. */
static periodic_status include_neighbours(reduction work, size_t receiver)
{
    for (size_t source = 0; source < work.model->kind_count; source++) {
        const double distance = nearest_distance(work.model, receiver, source);
        lp_arena blocks = {0};
        work.scratch = &blocks;
        LP_TRY(lp_job_poll(work.job));
        if (isfinite(distance))
            LP_TRY(lp_arena_finish(&blocks, include_neighbour(&work, receiver, source, distance)));
    }
    return PERIODIC_OK;
}

/* A force on the raft's underside, scaled as if on a patch as wide as it is far from the pile. */
static periodic_status include_raft_at(const reduction *work, size_t kind, double gap)
{
    const lp_coupler *coupler = &work->coupler;
    const lp_model *model = work->model;
    const lp_mode_set *modes = work->modes;
    const lp_family *loads = &work->families[kind];
    const size_t node = model->parts[LP_UNDERSIDE].first_node;
    const double stiffness = 4.0 * model->mesh.sublayers[node / 2].material->shear *
                             fmax(gap, model->plan->foundation->cushion.thickness);
    for (size_t j = 0; j < modes->count; j++)
        coupler->kernels[j] = lp_gap_kernel(modes->decay[j], loads->radius + gap, loads->radius);
    for (const lp_coupling *coupling = lp_couplings;
         coupling < lp_couplings + LP_TRANSLATION_COUPLINGS; coupling++) {
        const lp_modal_loads *modal = &loads->motions[coupling->source];
        const lp_matrix side = lp_matrix_create(work->scratch, modal->root.columns, 1),
                        patch = lp_columns(lp_shapes_for(modes, coupling->receiver), node, 1);
        LP_CHECK_ARENA(work->scratch);
        for (size_t j = 0; j < modes->count; j++)
            coupler->sum.weights[j] = sqrt(stiffness) * coupler->kernels[j].order[coupling->order];
        lp_add_modal_sum(&coupler->sum, coupling, modal->outside, patch, side);
        for (size_t j = 0; coupling->order == 2 && j < modes->count; j++)
            coupler->sum.weights[j] = -2.0 * sqrt(stiffness) / lp_square(loads->radius + gap) *
                                      lp_reciprocal(modes->decay[j] * modes->decay[j]);
        if (coupling->order == 2)
            lp_add_modal_sum(&coupler->sum, coupling, modal->resultant, patch, side);
        LP_TRY(include(work, &work->bases[kind][coupling->source], side, false));
    }
    return PERIODIC_OK;
}

/* What the head's motion and the free field impose. */
static periodic_status include_cases(const reduction *work, size_t kind, lp_motion motion)
{
    const lp_model *model = work->model;
    const lp_pile_beam *beam = &model->kinds[kind].beams[motion];
    const lp_matrix root = work->families[kind].motions[motion].root;
    const size_t imposed = beam->imposed_count,
                 count = imposed + (model->plan->cases.count > LP_DOFS && motion != LP_TWISTING &&
                                    work->omega > 0.0);
    const lp_matrix cases = lp_matrix_create(work->scratch, root.rows, count),
                    sides = lp_matrix_create(work->scratch, root.columns, count);
    double complex *storage = LP_NEW(work->scratch, double complex, lp_site_node_count(model));
    LP_CHECK_ARENA(work->scratch);
    for (size_t i = 0; i < imposed; i++)
        *lp_at(cases, root.rows - imposed + i, i) = 1.0;
    if (count > imposed) {
        const double complex *excess = lp_site_free_field(
            model, motion == LP_VERTICAL ? PERIODIC_P_WAVE : PERIODIC_S_WAVE, work->omega, storage);
        for (size_t i = 0; i < root.rows; i++)
            *lp_at(cases, i, imposed) = lp_free_field_at(&model->kinds[kind], motion, i, excess);
    }
    lp_add_transposed_product(root, cases, sides);
    return include(work, &work->bases[kind][motion], sides, true);
}

static periodic_status mix(lp_arena *arena, lp_matrix mixing, lp_matrix *loads)
{
    const lp_matrix mixed = lp_matrix_create(arena, loads->rows, mixing.columns);
    LP_CHECK_ARENA(arena);
    lp_add_product(*loads, mixing, mixed);
    *loads = mixed;
    return PERIODIC_OK;
}

static periodic_status project(const reduction *work, const motion_basis *basis,
                               lp_modal_loads *loads)
{
    lp_arena *arena = work->arena;
    lp_matrix kept;
    LP_TRY(lp_leading_eigenvectors(basis->gram,
                                   lp_square(work->model->plan->resolution.coupling_floor), &kept));
    const lp_matrix mixing = lp_matrix_create(work->scratch, kept.rows, kept.columns);
    loads->own = lp_matrix_create(arena, kept.columns, kept.columns);
    LP_CHECK_ARENA(work->scratch);
    LP_CHECK_ARENA(arena);
    lp_add_product(basis->scaling, kept, mixing);
    lp_add_transposed_product(kept, kept, loads->own);
    for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
        if (loads->parts[load].columns > 0)
            LP_TRY(mix(arena, mixing, &loads->parts[load]));
    LP_TRY(mix(arena, mixing, &loads->resultant));
    LP_TRY(mix(arena, mixing, &loads->outside));
    return mix(arena, mixing, &loads->root);
}

static periodic_status reduce(reduction *work)
{
    const lp_model *model = work->model;
    work->bases = lp_arena_allocate(work->scratch, model->kind_count, sizeof *work->bases);
    size_t widest = 1;
    for (size_t kind = 0; kind < model->kind_count; kind++)
        widest = lp_max_size(widest, lp_most_in_a_motion(&work->families[kind]));
    LP_TRY(lp_coupler_create(work->scratch, work->modes, widest, &work->coupler));
    for (size_t kind = 0; kind < model->kind_count; kind++) {
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
            LP_TRY(start_basis(work, work->families[kind].motions[motion].own,
                               &work->bases[kind][motion]));
            LP_TRY(include_cases(work, kind, motion));
        }
        const double nearest = 0.3 * work->families[kind].radius;
        for (int step = 0;
             lp_model_has_raft(model) && nearest * pow(2.5, step) < model->plan->layout.width;
             step++)
            LP_TRY(include_raft_at(work, kind, nearest * pow(2.5, step)));
    }
    for (size_t kind = 0; kind < model->kind_count; kind++)
        LP_TRY(include_neighbours(*work, kind));
    for (size_t kind = 0; kind < model->kind_count; kind++)
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            LP_TRY(
                project(work, &work->bases[kind][motion], &work->families[kind].motions[motion]));
    return PERIODIC_OK;
}

periodic_status lp_reduce_pile_loads(lp_job *job, lp_arena *arena, const lp_model *model,
                                     const lp_mode_set *modes, double omega, lp_family *families)
{
    lp_arena scratch = {0};
    reduction work = {job, arena, &scratch, model, modes, omega, families, NULL, {0}};
    return lp_arena_finish(&scratch, reduce(&work));
}
