#include "foundation/flexibility/far_loads.h"

/* Over the cutoff. They are fitted, for the least error of interpolation on the grid, and
 * tests/foundation/test_iteration.c checks the outcome against the direct solver. */
static const double fitted_fractions[LP_FITTED_RADII] = {0.82, 0.9, 0.97, 1.0};

/* A load is judged by how it moves the soil at every depth, at a few distances. */
enum {
    PROBED_RADII = 4
};
static const double probe_ratio = 2.5; /* of one distance to the last */

/* Gram-Schmidt with pivoting on the loads of one motion. A column has the motion that a load causes
 * at the probes, which gives its length, over its `outside` and its `resultant`. */
typedef struct {
    const lp_far_loads *far;
    lp_motion motion;
    lp_family probes; /* a point load at each boundary of the soil's mesh */
    lp_coupler coupler;
    size_t probe_rows;
    lp_matrix basis; /* its columns are those that are in use */
    lp_matrix rest;  /* of one family's loads */
} selection;

static double complex product_of(const selection *work, const double complex *left,
                                 const double complex *right)
{
    double complex sum = 0.0;
    for (size_t i = 0; i < work->probe_rows; i++)
        sum += conj(left[i]) * right[i];
    return sum;
}

/* The length of the longest column, and which it is. */
static double find_longest(const selection *work, size_t *longest)
{
    double most = 0.0;
    for (size_t k = 0; k < work->rest.columns; k++) {
        const double complex *column = lp_at(work->rest, 0, k);
        const double square = creal(product_of(work, column, column));
        if (square > most) {
            most = square;
            *longest = k;
        }
    }
    return sqrt(most);
}

/* Moves the part along one far load from the rest into the mixture. */
static void take_out(const selection *work, size_t load, lp_matrix mixture)
{
    const double complex *along = lp_at(work->basis, 0, load);
    for (size_t k = 0; k < work->rest.columns; k++) {
        double complex *column = lp_at(work->rest, 0, k);
        const double complex share = product_of(work, along, column);
        for (size_t i = 0; i < work->rest.rows; i++)
            column[i] -= share * along[i];
        *lp_at(mixture, load, k) = share;
    }
}

static void include_rest(selection *work, double tolerance, lp_matrix *mixture)
{
    size_t longest = 0;
    const double floor = tolerance * find_longest(work, &longest);
    for (size_t load = 0; load < work->basis.columns; load++)
        take_out(work, load, *mixture);
    while (work->basis.columns < mixture->rows) {
        const double length = find_longest(work, &longest);
        if (!(length > floor))
            break;
        const size_t load = work->basis.columns++;
        for (size_t i = 0; i < work->rest.rows; i++)
            *lp_at(work->basis, i, load) = *lp_at(work->rest, i, longest) / length;
        take_out(work, load, *mixture);
    }
    mixture->rows = work->basis.columns;
}

static bool is_probed(const lp_coupling *coupling, lp_motion motion)
{
    return coupling->source == motion && coupling->receiver != LP_TWISTING;
}

/* Motions are weighted by the root of the distance, which makes up for the spreading of waves, and
 * by that of the soil's modulus, which keeps the far loads' couplings in the range of single
 * precision. */
static void probe(const selection *work, const lp_family *family)
{
    const lp_far_loads *far = work->far;
    const size_t depths = work->probes.motions[LP_HORIZONTAL].resultant.columns;
    const lp_plan *plan = far->loading->model->plan;
    const double modulus = lp_soil_stiffest(&plan->soil, 0.0, plan->extent);
    lp_family source = {.radius = family->radius};
    source.motions[work->motion] = family->motions[work->motion];
    lp_matrix_clear(lp_rows(work->rest, 0, work->probe_rows));
    for (size_t step = 0, row = 0; step < PROBED_RADII; step++) {
        const double distance =
            far->fitted_radii[0] * pow(probe_ratio, (double)step) - far->family.radius;
        const size_t first = row;
        lp_coupling_blocks blocks = {0};
        for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
            if (is_probed(&lp_couplings[c], work->motion)) {
                blocks.of[c] = lp_rows(work->rest, row, depths);
                row += depths;
            }
        lp_couple_families(&work->coupler, &work->probes, &source, distance, &blocks);
        lp_take_out_poles(&work->coupler, &work->probes, &source, distance, blocks.of[LP_F2]);
        for (size_t k = 0; k < work->rest.columns; k++)
            for (size_t i = first; i < row; i++)
                *lp_at(work->rest, i, k) *= sqrt(modulus * distance);
    }
}

/* All families are scaled as if they had the radius of the widest. */
static void load_family(selection *work, const lp_family *family)
{
    const lp_mode_set *modes = &work->far->loading->modes;
    const lp_modal_loads *modal = &family->motions[work->motion];
    work->rest.columns = modal->outside.columns;
    const lp_matrix outside = lp_rows(work->rest, work->probe_rows, modes->count);
    for (size_t j = 0; j < modes->count; j++) {
        const double complex fade =
            cexp(modes->decay[j] * (family->radius - work->far->family.radius));
        for (size_t k = 0; k < outside.columns; k++)
            *lp_at(outside, j, k) = fade * *lp_at(modal->outside, j, k);
    }
    lp_matrix_assign(lp_rows(work->rest, work->probe_rows + modes->count, modes->count),
                     modal->resultant);
    if (outside.columns > 0)
        probe(work, family);
}

static periodic_status start_selection(lp_arena *arena, selection *work)
{
    const lp_loading *loading = work->far->loading;
    const lp_model *model = loading->model;
    const size_t modes = loading->modes.count, depths = model->deepest + 1;
    for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++) {
        lp_matrix boundaries = lp_columns(lp_shapes_for(&loading->modes, motion), 0, depths);
        boundaries.stride *= 2;
        work->probes.motions[motion] =
            (lp_modal_loads){.resultant = boundaries, .outside = boundaries};
    }
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        if (is_probed(&lp_couplings[c], work->motion))
            work->probe_rows += PROBED_RADII * depths;
    size_t total = 0;
    for (size_t family = 0; family < model->family_count; family++)
        total += lp_count_loads(&loading->families[family]).of[work->motion];
    const size_t rows = work->probe_rows + 2 * modes;
    work->basis = lp_matrix_create(arena, rows, lp_min_size(total, work->probe_rows));
    work->rest = lp_matrix_create(arena, rows, loading->unknowns.widest);
    return lp_coupler_create(arena, &loading->modes, loading->unknowns.widest, &work->coupler);
}

/* The underside comes first, so that its many panels each stir one far load alone. */
static periodic_status select_loads(lp_arena *arena, lp_motion motion, lp_far_loads *far)
{
    const lp_loading *loading = far->loading;
    const lp_model *model = loading->model;
    const lp_resolution *resolution = &model->plan->resolution;
    selection work = {.far = far, .motion = motion};
    LP_TRY(start_selection(arena, &work));
    const size_t most = work.basis.columns, modes = loading->modes.count;
    work.basis.columns = 0;
    for (size_t i = 0; i < model->family_count; i++) {
        const size_t family = (model->kind_count + i) % model->family_count;
        LP_TRY(lp_job_poll(loading->job));
        load_family(&work, &loading->families[family]);
        lp_matrix *mixture = &far->mixtures[family][motion];
        *mixture = lp_matrix_create(
            arena, lp_min_size(work.basis.columns + work.rest.columns, most), work.rest.columns);
        LP_CHECK_ARENA(arena);
        include_rest(&work,
                     family < model->kind_count ? resolution->far_pile_floor
                                                : resolution->far_raft_floor,
                     mixture);
    }
    far->family.motions[motion] =
        (lp_modal_loads){.outside = lp_rows(work.basis, work.probe_rows, modes),
                         .resultant = lp_rows(work.basis, work.probe_rows + modes, modes)};
    return PERIODIC_OK;
}

periodic_status lp_far_loads_create(lp_arena *arena, const lp_loading *loading, lp_far_loads *far)
{
    const lp_model *model = loading->model;
    *far = (lp_far_loads){.loading = loading};
    far->mixtures = lp_arena_allocate(arena, model->family_count, sizeof *far->mixtures);
    LP_CHECK_ARENA(arena);
    far->family.radius = lp_widest_pile(loading);
    for (size_t q = 0; q < LP_FITTED_RADII; q++)
        far->fitted_radii[q] = fitted_fractions[q] * model->split.cutoff;
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
        LP_TRY(select_loads(arena, motion, far));

    LP_TRY(lp_table_create(arena, &far->family, &far->family, LP_FITTED_RADII, &far->fitted));
    far->fitted.distances = far->fitted_radii;
    far->fitted.distance_count = LP_FITTED_RADII;
    return lp_table_fill(loading, &far->family, &far->family, 0, &far->fitted);
}

/* r^order times a cubic in r^2. With cos(order theta), that is a polynomial in x and y. */
void lp_continuation_weights(const lp_far_loads *far, int order, double distance,
                             double weights[LP_FITTED_RADII])
{
    const double *radii = far->fitted_radii;
    for (size_t q = 0; q < LP_FITTED_RADII; q++) {
        weights[q] = pow(distance / radii[q], order);
        for (size_t other = 0; other < LP_FITTED_RADII; other++)
            if (other != q)
                weights[q] *= (lp_square(distance) - lp_square(radii[other])) /
                              (lp_square(radii[q]) - lp_square(radii[other]));
    }
}

/* `fitted` is out: the couplings at the fitted radii between the loads of two families. */
static periodic_status fit_families(lp_arena *arena, const lp_far_loads *far, size_t receiver,
                                    size_t source, lp_table *fitted)
{
    const lp_family *families = far->loading->families;
    LP_TRY(lp_table_create(arena, &families[receiver], &families[source], LP_FITTED_RADII, fitted));
    for (size_t q = 0; q < LP_FITTED_RADII; q++) {
        const lp_coupling_blocks common = lp_table_blocks(&far->fitted, q),
                                 own = lp_table_blocks(fitted, q);
        for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
            const lp_matrix to = far->mixtures[receiver][lp_couplings[c].receiver],
                            from = far->mixtures[source][lp_couplings[c].source],
                            half = lp_matrix_create(arena, to.rows, from.columns);
            LP_CHECK_ARENA(arena);
            lp_add_product(lp_columns(lp_rows(common.of[c], 0, to.rows), 0, from.rows), from, half);
            lp_add_transposed_product(to, half, own.of[c]);
        }
    }
    return PERIODIC_OK;
}

static periodic_status keep_near(lp_arena *arena, const lp_far_loads *far, size_t receiver,
                                 size_t source, const lp_table *table)
{
    const lp_model *model = far->loading->model;
    const bool is_on_raft = receiver >= model->kind_count;
    lp_table fitted;
    LP_TRY(fit_families(arena, far, receiver, source, &fitted));
    for (size_t m = 0; m < table->distance_count; m++) {
        const double distance = table->distances[m];
        if (distance >= model->split.cutoff) {
            lp_matrix_clear(lp_columns(table->values, m, 1));
            continue;
        }
        const double scale = is_on_raft ? 1.0 / distance : 1.0; /* those tables hold r f(r) */
        for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
            double weights[LP_FITTED_RADII];
            lp_continuation_weights(far, lp_couplings[c].order, distance, weights);
            for (size_t i = table->first_row[c]; i < table->first_row[c + 1]; i++) {
                double complex *value = lp_at(table->values, i, m);
                *value *= scale;
                for (size_t q = 0; q < LP_FITTED_RADII; q++)
                    *value -= weights[q] * *lp_at(fitted.values, i, q);
            }
        }
    }
    if (is_on_raft)
        lp_radial_table_complete(&model->weights.grid, table->distance_count, table->values);
    return lp_job_poll(far->loading->job);
}

periodic_status lp_keep_near_field(const lp_far_loads *far, const lp_tables *tables)
{
    for (size_t receiver = 0; receiver < far->loading->model->family_count; receiver++)
        for (size_t source = 0; source <= receiver; source++) {
            const lp_table *table = lp_table_of(tables, receiver, source);
            lp_arena arena = {0};
            if (table->distance_count > 0)
                LP_TRY(lp_arena_finish(&arena, keep_near(&arena, far, receiver, source, table)));
        }
    return PERIODIC_OK;
}
