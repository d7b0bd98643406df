#include "foundation/flexibility/raft_table.h"

#include "foundation/loads/pile_loads.h"

static size_t radii_under(const lp_raft_kernels *kernels, double radius)
{
    size_t count = 0;
    while (count < kernels->radius_count && kernels->grid->radii[count] < radius)
        count++;
    return count;
}

periodic_status lp_raft_kernels_create(lp_arena *arena, const lp_mode_set *modes,
                                       const lp_radial_grid *grid, double reach, double widest,
                                       lp_raft_kernels *kernels)
{
    *kernels =
        (lp_raft_kernels){.modes = modes, .grid = grid, .radius_count = lp_radii_for(grid, reach)};
    const size_t inside = radii_under(kernels, widest),
                 each = kernels->radius_count + LP_CIRCLE_LOAD_COUNT * inside;
    const lp_matrix all = lp_matrix_reserve(arena, modes->count, 3 * each);
    LP_CHECK_ARENA(arena);
    for (size_t n = 0; n < 3; n++) {
        kernels->outside[n] = lp_columns(all, n * each, kernels->radius_count);
        for (size_t load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
            kernels->inside[load][n] =
                lp_columns(all, n * each + kernels->radius_count + load * inside, inside);
    }
    return PERIODIC_OK;
}

/* Each of the next two is for one mode, at `count` radii from `first` on. */
static void fill_inside(const lp_raft_kernels *kernels, size_t mode, size_t first, size_t count)
{
    lp_circle_kernels circles[LP_RAY_POINTS];
    lp_pile_kernels_at(kernels->section, mode, count, kernels->grid->radii + first, circles);
    for (size_t m = 0; m < count; m++)
        for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
            for (int n = 0; n < 3; n++)
                *lp_at(kernels->inside[load][n], mode, first + m) = circles[m].of[load].order[n];
}

/* A pile's kernels keep their pole, which belongs to its forces alone. */
static void fill_outside(const lp_raft_kernels *kernels, size_t mode, size_t first, size_t count)
{
    const double *radii = kernels->grid->radii + first;
    const double complex decay = kernels->modes->decay[mode];
    lp_kernel points[LP_RAY_POINTS];
    if (kernels->section->kind)
        lp_gap_kernels(decay, kernels->section->radius, count, radii, points);
    else
        lp_point_kernels(decay, count, radii, points);
    for (size_t m = 0; m < count; m++)
        for (int n = 0; n < 3; n++)
            *lp_at(kernels->outside[n], mode, first + m) = points[m].order[n];
}

static double hole_of(const lp_family *source)
{
    return source->inner ? source->inner->radius : 0.0;
}

static void fill_kernels(lp_raft_kernels *kernels, const lp_family *source)
{
    const lp_family *last = kernels->section;
    if (last && last->radius == source->radius && hole_of(last) == hole_of(source))
        return;
    kernels->section = source;
    const size_t inside = kernels->inside_count = radii_under(kernels, source->radius);
    for (size_t first = 0; first < inside; first += LP_RAY_POINTS)
        for (size_t mode = 0; mode < kernels->modes->count; mode++)
            fill_inside(kernels, mode, first, lp_min_size(inside - first, LP_RAY_POINTS));
    for (size_t first = inside; first < kernels->radius_count; first += LP_RAY_POINTS)
        for (size_t mode = 0; mode < kernels->modes->count; mode++)
            fill_outside(kernels, mode, first,
                         lp_min_size(kernels->radius_count - first, LP_RAY_POINTS));
}

typedef struct {
    const lp_raft_kernels *kernels;
    const lp_family *receiver, *source;
    const lp_table *table;
    lp_matrix products; /* scratch: modes x the rows of one coupling */
    lp_matrix poles;    /* scratch: a column for the modes, and one for the rows of LP_F2 */
} tabulation;

/* Adds the sum over modes of factor x receiver's shape x load x kernel to `sums`. */
static void add_sums(const tabulation *work, const lp_coupling *coupling, lp_matrix loads,
                     bool has_love, lp_matrix kernels, lp_matrix sums)
{
    const lp_mode_set *modes = work->kernels->modes;
    const lp_matrix shapes = work->receiver->motions[coupling->receiver].resultant;
    const size_t first = coupling->rayleigh != 0.0 ? 0 : modes->rayleigh_count,
                 end = coupling->love != 0.0 && has_love ? modes->count : modes->rayleigh_count;
    const lp_matrix products = lp_columns(work->products, 0, loads.columns * shapes.columns);
    if (kernels.columns == 0 || products.columns == 0 || first == end)
        return;
    for (size_t k = 0; k < products.columns; k++) {
        const double complex *load = lp_at(loads, 0, k / shapes.columns),
                             *shape = lp_at(shapes, 0, k % shapes.columns);
        for (size_t j = first; j < end; j++)
            *lp_at(products, j, k) = lp_coupling_factor(coupling, modes, j) * load[j] * shape[j];
    }
    lp_add_transposed_product(lp_rows(products, first, end - first),
                              lp_rows(kernels, first, end - first), sums);
}

/* As lp_take_out_poles does. */
static void take_out_poles(const tabulation *work, lp_matrix rows)
{
    const lp_raft_kernels *kernels = work->kernels;
    const lp_matrix poles = lp_columns(lp_rows(work->poles, 0, kernels->modes->count), 0, 1),
                    sums = lp_columns(lp_rows(work->poles, 0, rows.rows), 1, 1);
    for (size_t j = 0; j < poles.rows; j++)
        poles.values[j] = 2.0 * lp_reciprocal(kernels->modes->decay[j] * kernels->modes->decay[j]);
    add_sums(work, &lp_couplings[LP_F2], work->source->motions[LP_HORIZONTAL].resultant, true,
             poles, sums);
    for (size_t m = kernels->inside_count; m < kernels->radius_count; m++)
        for (size_t i = 0; i < rows.rows; i++)
            *lp_at(rows, i, m) -= sums.values[i] / lp_square(kernels->grid->radii[m]);
}

static void add_coupling(const tabulation *work, size_t index)
{
    const lp_raft_kernels *kernels = work->kernels;
    const lp_coupling *coupling = &lp_couplings[index];
    const lp_modal_loads *modal = &work->source->motions[coupling->source];
    const size_t *starts = work->table->first_row + index, inside = kernels->inside_count,
                 outside = kernels->radius_count - inside;
    const lp_matrix rows = lp_rows(work->table->values, starts[0], starts[1] - starts[0]);
    for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
        add_sums(work, coupling, modal->parts[load],
                 !lp_is_couple(load) || coupling->source == LP_TWISTING,
                 lp_columns(kernels->inside[load][coupling->order], 0, inside),
                 lp_columns(rows, 0, inside));
    add_sums(work, coupling, modal->outside, true,
             lp_columns(kernels->outside[coupling->order], inside, outside),
             lp_columns(rows, inside, outside));
    if (index == LP_F2 && work->source->kind)
        take_out_poles(work, rows);
}

periodic_status lp_raft_table_create(lp_arena *arena, lp_raft_kernels *kernels,
                                     const lp_family *receiver, const lp_family *source,
                                     lp_table *table)
{
    const lp_radial_grid *grid = kernels->grid;
    LP_TRY(lp_table_create(arena, receiver, source, 2 * grid->count, table));
    table->distances = grid->radii;
    table->distance_count = kernels->radius_count;
    size_t most_rows = 0;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        most_rows = lp_max_size(most_rows, table->first_row[c + 1] - table->first_row[c]);

    lp_arena scratch = {0};
    const size_t modes = kernels->modes->count;
    const tabulation work = {kernels,
                             receiver,
                             source,
                             table,
                             lp_matrix_reserve(&scratch, modes, most_rows),
                             lp_matrix_create(&scratch, lp_max_size(modes, most_rows), 2)};
    if (scratch.failed)
        return lp_arena_finish(&scratch, LP_OUT_OF_MEMORY());
    fill_kernels(kernels, source);
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        add_coupling(&work, c);
    lp_radial_table_complete(grid, table->distance_count, table->values);
    return lp_arena_finish(&scratch, PERIODIC_OK);
}
