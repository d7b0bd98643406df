#include "foundation/flexibility/far_kernel.h"

#include "core/workers.h"

typedef struct {
    const lp_far_loads *far;
    lp_table table; /* from the cutoff on */
    const lp_far_kernel *kernel;
} kernel_work;

/* Adds one term at one offset between two nodes. `means` is scratch. */
static void add_term(const kernel_work *work, const lp_term *term, lp_point offset,
                     double complex *means, float complex *samples)
{
    const double distance = lp_length(offset);
    const bool is_inside = distance < work->table.grid.first;
    const lp_table *table = is_inside ? &work->far->fitted : &work->table;
    double harmonics[LP_HARMONIC_COUNT] = {[LP_UNIFORM] = 1.0}, stencil[4];
    _Static_assert(LP_FITTED_RADII == 4, "either way there are four weights");
    size_t first = 0;
    if (distance > 0.0)
        lp_harmonics(offset.x / distance, offset.y / distance, harmonics);
    if (is_inside)
        lp_continuation_weights(work->far, lp_couplings[term->coupling].order, distance, stencil);
    else
        first =
            lp_radial_stencil(&table->grid, lp_radial_position(&table->grid, distance), stencil);

    double rows[4][LP_HARMONIC_COUNT] = {{0.0}};
    lp_add_stencil(rows, stencil, harmonics);
    const size_t first_row = table->first_row[term->coupling],
                 count = table->first_row[term->coupling + 1] - first_row;
    lp_table_means(table, first_row, count, (lp_weights){first, 4, rows}, term->harmonic, means);
    for (size_t i = 0; i < count; i++)
        samples[i] += (float complex)(term->sign * means[i]);
}

/* `samples` is out: a column for each offset, with x running fastest. */
static void sample(const kernel_work *work, lp_component receiver, lp_component source,
                   double complex *means, lp_singles samples)
{
    const double step = work->far->loading->model->split.step;
    const size_t across = work->kernel->axes[0].wavenumbers;
    for (size_t k = 0; k < samples.columns; k++) {
        const size_t column = k % across, row = k / across;
        const lp_point offset = {step * (double)column, step * (double)row};
        for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++)
            if (term->receiver == receiver && term->source == source)
                add_term(work, term, offset, means, lp_single_at(samples, 0, k));
    }
}

/* In place. `half` is scratch of the same size. */
static void transform(const lp_far_kernel *kernel, unsigned parity, lp_singles values,
                      float complex *half)
{
    const lp_grid_transform *x = &kernel->axes[0], *y = &kernel->axes[1];
    const size_t line = values.rows * x->wavenumbers;
    lp_singles_multiply_real(lp_singles_in(values.values, line, y->wavenumbers),
                             y->of_kernel[(parity & LP_FLIP_Y) != 0],
                             lp_singles_in(half, line, y->wavenumbers));
    for (size_t m = 0; m < y->wavenumbers; m++)
        lp_singles_multiply_real(lp_singles_in(half + m * line, values.rows, x->wavenumbers),
                                 x->of_kernel[(parity & LP_FLIP_X) != 0],
                                 lp_single_columns(values, m * x->wavenumbers, x->wavenumbers));
}

/* The blocks between two components. By reciprocity those with the components exchanged are their
 * transposes at the opposite wavenumber. */
static periodic_status fill_blocks(lp_arena *arena, const kernel_work *work, lp_component receiver,
                                   lp_component source)
{
    const lp_far_kernel *kernel = work->kernel;
    const size_t *starts = kernel->layout.starts, rows = starts[receiver + 1] - starts[receiver],
                 columns = starts[source + 1] - starts[source];
    const lp_singles values = lp_singles_create(arena, rows * columns, kernel->matrices.columns),
                     half = lp_singles_create(arena, values.rows, values.columns);
    double complex *means = LP_NEW(arena, double complex, values.rows);
    LP_CHECK_ARENA(arena);
    const unsigned parity = lp_component_parity(receiver) ^ lp_component_parity(source);
    sample(work, receiver, source, means, values);
    transform(kernel, parity, values, half.values);

    const float complex factor = lp_forward_factor(parity);
    const float reversal = (float)lp_parity_sign(parity, LP_FLIP_X | LP_FLIP_Y);
    for (size_t k = 0; k < values.columns; k++) {
        const lp_singles matrix =
            lp_singles_in(lp_single_at(kernel->matrices, 0, k), kernel->size, kernel->size);
        for (size_t j = 0; j < columns; j++)
            for (size_t i = 0; i < rows; i++) {
                const float complex value = factor * *lp_single_at(values, i + j * rows, k);
                *lp_single_at(matrix, starts[source] + j, starts[receiver] + i) = reversal * value;
                *lp_single_at(matrix, starts[receiver] + i, starts[source] + j) = value;
            }
    }
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t task)
{
    const kernel_work *work = context;
    const lp_component receiver = (lp_component)(task / LP_COMPONENT_COUNT),
                       source = (lp_component)(task % LP_COMPONENT_COUNT);
    const size_t *starts = work->kernel->layout.starts;
    if (source > receiver || starts[receiver] == starts[receiver + 1] ||
        starts[source] == starts[source + 1])
        return PERIODIC_OK;
    lp_arena arena = {0};
    return lp_arena_finish(&arena, fill_blocks(&arena, work, receiver, source));
}

static periodic_status fill(lp_arena *scratch, const lp_far_loads *far, size_t threads,
                            const lp_far_kernel *kernel)
{
    const lp_model *model = far->loading->model;
    const lp_field_split *split = &model->split;
    const double longest =
        2.0 * split->step * hypot((double)split->half_counts[0], (double)split->half_counts[1]);
    lp_radial_grid grid;
    LP_TRY(lp_radial_grid_create(scratch, split->cutoff, fmax(longest, 2.0 * split->cutoff),
                                 model->plan->wavenumber, model->plan->resolution.far_table_step,
                                 &grid));
    kernel_work work = {.far = far, .kernel = kernel};
    LP_TRY(lp_table_create(scratch, &far->family, &far->family, grid.count, &work.table));
    work.table.grid = grid;
    work.table.distances = grid.radii;
    work.table.distance_count = grid.count;
    LP_TRY(lp_table_fill(far->loading, &far->family, &far->family, 0, &work.table));
    return lp_run_tasks(far->loading->job, threads, (size_t)LP_COMPONENT_COUNT * LP_COMPONENT_COUNT,
                        run_task, &work);
}

periodic_status lp_far_kernel_create(lp_arena *arena, const lp_far_loads *far, size_t threads,
                                     lp_far_kernel *kernel)
{
    kernel->layout = lp_body_layout_for(lp_count_loads(&far->family));
    kernel->size = kernel->layout.starts[LP_COMPONENT_COUNT];
    for (size_t axis = 0; axis < 2; axis++)
        LP_TRY(lp_grid_transform_create(arena, far->loading->model->split.half_counts[axis],
                                        &kernel->axes[axis]));
    kernel->matrices = lp_singles_create(arena, kernel->size * kernel->size,
                                         kernel->axes[0].wavenumbers * kernel->axes[1].wavenumbers);
    LP_CHECK_ARENA(arena);
    lp_arena scratch = {0};
    return lp_arena_finish(&scratch, fill(&scratch, far, threads, kernel));
}
