#include "foundation/flexibility/raft_table.h"

#include "foundation/loads/pile_loads.h"

periodic_status lp_raft_kernels_create(lp_arena *arena, const lp_loading *loading, double reach,
                                       lp_raft_kernels *kernels)
{
    const lp_model *model = loading->model;
    const size_t modes = loading->modes.count, radii = lp_radii_for(&model->weights.grid, reach);
    const size_t pile_radii = model->pile_count > 0 ? radii : 0;
    *kernels = (lp_raft_kernels){.loading = loading, .radius_count = radii};
    for (int n = 0; n < 3; n++) {
        kernels->shaft[n] = lp_matrix_reserve(arena, modes, radii);
        kernels->ends[n] = lp_matrix_reserve(arena, modes, pile_radii);
    }
    kernels->twist = lp_matrix_reserve(arena, modes, pile_radii);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

/* One mode, at `count` radii from `first` on. */
static void fill_run(const lp_raft_kernels *kernels, size_t mode, size_t first, size_t count)
{
    const double *radii = kernels->loading->model->weights.grid.radii + first;
    if (!kernels->section->kind) {
        lp_kernel points[LP_RAY_POINTS];
        lp_point_kernels(kernels->loading->modes.decay[mode], count, radii, points);
        for (size_t m = 0; m < count; m++)
            for (int n = 0; n < 3; n++)
                *lp_at(kernels->shaft[n], mode, first + m) = points[m].order[n];
        return;
    }
    lp_circle_kernels circles[LP_RAY_POINTS];
    lp_pile_kernels_at(kernels->section, mode, count, radii, circles);
    for (size_t m = 0; m < count; m++) {
        for (int n = 0; n < 3; n++) {
            *lp_at(kernels->shaft[n], mode, first + m) = circles[m].ring.order[n];
            *lp_at(kernels->ends[n], mode, first + m) = circles[m].disk.order[n];
        }
        *lp_at(kernels->twist, mode, first + m) = circles[m].twist;
    }
}

static void fill_kernels(lp_raft_kernels *kernels, const lp_family *source)
{
    const lp_family *last = kernels->section;
    if (last && last->radius == source->radius && last->outer_share == source->outer_share)
        return;
    kernels->section = source;
    for (size_t first = 0; first < kernels->radius_count; first += LP_RAY_POINTS)
        for (size_t mode = 0; mode < kernels->loading->modes.count; mode++)
            fill_run(kernels, mode, first,
                     lp_min_size(kernels->radius_count - first, LP_RAY_POINTS));
}

typedef struct {
    const lp_mode_set *modes;
    const lp_family *receiver;
    const lp_table *table;
    lp_matrix products; /* scratch: modes x the rows of one coupling */
} tabulation;

/* Adds the sum over modes of factor x receiver's shape x load x kernel, to one coupling's rows. */
static void add_coupling(const tabulation *work, size_t index, lp_matrix loads, lp_matrix kernels)
{
    const lp_coupling *coupling = &lp_couplings[index];
    const lp_matrix shapes = work->receiver->motions[coupling->receiver].resultant;
    const size_t first = coupling->rayleigh != 0.0 ? 0 : work->modes->rayleigh_count,
                 end = coupling->love != 0.0 ? work->modes->count : work->modes->rayleigh_count;
    const lp_matrix products = lp_columns(work->products, 0, loads.columns * shapes.columns);
    for (size_t k = 0; k < products.columns; k++) {
        const double complex *load = lp_at(loads, 0, k / shapes.columns),
                             *shape = lp_at(shapes, 0, k % shapes.columns);
        for (size_t j = first; j < end; j++)
            *lp_at(products, j, k) =
                lp_coupling_factor(coupling, work->modes, j) * load[j] * shape[j];
    }
    const lp_matrix rows =
        lp_rows(work->table->values, work->table->first_row[index], products.columns);
    lp_add_transposed_product(lp_rows(products, first, end - first),
                              lp_rows(kernels, first, end - first),
                              lp_columns(rows, 0, kernels.columns));
}

static void add_couplings(const tabulation *work, const lp_raft_kernels *kernels,
                          const lp_family *source)
{
    for (size_t c = 0; c < LP_TRANSLATION_COUPLINGS; c++) {
        const lp_coupling *coupling = &lp_couplings[c];
        const lp_modal_loads *modal = &source->motions[coupling->source];
        if (modal->resultant.columns == 0)
            continue;
        if (!source->kind) {
            add_coupling(work, c, modal->resultant, kernels->shaft[coupling->order]);
        } else if (coupling->source == LP_TWISTING) {
            add_coupling(work, c, modal->shaft, kernels->twist);
        } else {
            add_coupling(work, c, modal->shaft, kernels->shaft[coupling->order]);
            add_coupling(work, c, modal->ends, kernels->ends[coupling->order]);
        }
    }
}

periodic_status lp_raft_table_create(lp_arena *arena, lp_raft_kernels *kernels, size_t part,
                                     const lp_family *source, lp_table *table)
{
    const lp_loading *loading = kernels->loading;
    const lp_radial_grid *grid = &loading->model->weights.grid;
    const lp_family *receiver = &loading->families[lp_part_family(loading->model, part)];
    LP_TRY(lp_table_create(arena, receiver, source, 2 * grid->count, table));
    table->distances = grid->radii;
    table->distance_count = kernels->radius_count;
    size_t most_rows = 0;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        most_rows = lp_max_size(most_rows, table->first_row[c + 1] - table->first_row[c]);

    lp_arena scratch = {0};
    const tabulation work = {&loading->modes, receiver, table,
                             lp_matrix_reserve(&scratch, loading->modes.count, most_rows)};
    LP_CHECK_ARENA(&scratch);
    fill_kernels(kernels, source);
    add_couplings(&work, kernels, source);
    return lp_arena_finish(&scratch, lp_job_poll(loading->job));
}

void lp_raft_table_complete(const lp_model *model, const lp_table *table)
{
    lp_radial_table_complete(&model->weights.grid, table->distance_count, table->values);
}
