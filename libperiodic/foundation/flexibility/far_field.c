/* Loads are spread on to the nodes by B-splines, multiplied by the kernel in wavenumbers, and
 * gathered by the same splines: the smooth particle mesh method of Essmann et al. 1995.
 *
 * The transforms take fields that are even or odd along both axes. Along an axis with a mirror a
 * column is one of those already, and along one without it is the sum of both. */
#include "foundation/flexibility/far_field.h"

#include "core/workers.h"

static size_t parities_a_column(const lp_model *model)
{
    return LP_IMAGE_COUNT / lp_image_count(model->mirrors);
}

periodic_status lp_far_field_create(lp_arena *arena, const lp_far_loads *far, const double *scales,
                                    size_t threads, lp_far_field *field)
{
    const lp_model *model = far->loading->model;
    *field = (lp_far_field){.loading = far->loading, .threads = threads};
    LP_TRY(lp_far_kernel_create(arena, far, threads, &field->kernel));
    LP_TRY(lp_spreading_create(arena, far, scales, &field->spreading));
    const lp_far_kernel *kernel = &field->kernel;
    const size_t cases = model->plan->cases.count, *counts = field->spreading.counts;
    const size_t widest = lp_most_in_a_motion(&far->family);
    const size_t line = widest * kernel->axes[0].nodes;
    for (size_t j = 0; j < cases; j++)
        field->scratch[j] =
            (lp_far_scratch){lp_singles_create(arena, kernel->size, counts[0] * counts[1]),
                             lp_singles_create(arena, line, kernel->axes[1].nodes),
                             lp_singles_create(arena, line, kernel->axes[1].wavenumbers),
                             LP_NEW(arena, float complex, widest)};
    const size_t rows = kernel->size * cases * parities_a_column(model);
    field->loads = lp_singles_create(arena, rows, kernel->matrices.columns);
    field->motions = lp_singles_create(arena, rows, kernel->matrices.columns);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

typedef struct {
    const lp_far_field *field;
    const lp_product *product;
} product_work;

/* One component of one column, with one parity. */
typedef struct {
    const lp_far_field *field;
    const lp_far_scratch *scratch;
    size_t first, count; /* among the far loads */
    unsigned parity;     /* of the field along this component */
    size_t first_row;    /* among the transforms */
} field_part;

/* Folds the field on to the positive side of both axes, times `factor`; or the transpose. */
LP_VECTORISED static void fold(const field_part *part, float complex factor, bool is_back)
{
    const lp_spreading *spreading = &part->field->spreading;
    const size_t *before = spreading->before, across = part->field->kernel.axes[0].nodes;
    for (size_t y = 0; y < spreading->counts[1]; y++)
        for (size_t x = 0; x < spreading->counts[0]; x++) {
            const unsigned image =
                (x < before[0] ? LP_FLIP_X : 0U) | (y < before[1] ? LP_FLIP_Y : 0U);
            const size_t i = image & LP_FLIP_X ? before[0] - 1 - x : x - before[0],
                         j = image & LP_FLIP_Y ? before[1] - 1 - y : y - before[1];
            float complex *node =
                lp_single_at(part->scratch->field, part->first, x + y * spreading->counts[0]);
            float complex *folded = part->scratch->folded.values + (i + j * across) * part->count;
            const float complex *restrict from = is_back ? folded : node;
            float complex *restrict to = is_back ? node : folded;
            const float complex signed_factor = (float)lp_parity_sign(part->parity, image) * factor;
            for (size_t k = 0; k < part->count; k++)
                to[k] += signed_factor * from[k];
        }
}

/* The part's rows of the transforms, for the wavenumbers along x at one along y. */
static lp_singles transform_line(const field_part *part, lp_singles transforms, size_t m)
{
    const size_t count = part->field->kernel.axes[0].wavenumbers;
    return (lp_singles){part->count, count, transforms.stride,
                        lp_single_at(transforms, part->first_row, m * count)};
}

static void transform_part(const field_part *part, bool is_back)
{
    const lp_far_field *field = part->field;
    const lp_grid_transform *x = &field->kernel.axes[0], *y = &field->kernel.axes[1];
    const size_t odd_x = (part->parity & LP_FLIP_X) != 0, odd_y = (part->parity & LP_FLIP_Y) != 0;
    const lp_singles folded = lp_singles_in(part->scratch->folded.values, part->count * x->nodes,
                                            y->nodes),
                     half = lp_singles_in(part->scratch->half.values, folded.rows, y->wavenumbers);
    if (!is_back) {
        lp_singles_clear(folded);
        fold(part, lp_forward_factor(part->parity), false);
        lp_singles_multiply_real(folded, y->forward[odd_y], half);
    }
    for (size_t m = 0; m < y->wavenumbers; m++) {
        const lp_singles line = lp_singles_in(lp_single_at(half, 0, m), part->count, x->nodes);
        if (is_back)
            lp_singles_multiply_real(transform_line(part, field->motions, m), x->back[odd_x], line);
        else
            lp_singles_multiply_real(line, x->forward[odd_x],
                                     transform_line(part, field->loads, m));
    }
    if (is_back) {
        const float share = 1.0F / (float)parities_a_column(field->loading->model);
        lp_singles_multiply_real(half, y->back[odd_y], folded);
        fold(part, share * conjf(lp_forward_factor(part->parity)), true);
    }
}

static void transform_column(const product_work *work, size_t column, bool is_back)
{
    const lp_far_field *field = work->field;
    const lp_model *model = field->loading->model;
    const size_t *starts = field->kernel.layout.starts;
    size_t first_row = column * parities_a_column(model) * field->kernel.size;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        if ((parity & model->mirrors) != work->product->classes[column])
            continue;
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
            const field_part part = {field,
                                     &field->scratch[column],
                                     starts[component],
                                     starts[component + 1] - starts[component],
                                     parity ^ lp_component_parity(component),
                                     first_row + starts[component]};
            if (part.count > 0)
                transform_part(&part, is_back);
        }
        first_row += field->kernel.size;
    }
}

static size_t bodies_in(const product_work *work)
{
    const lp_model *model = work->field->loading->model;
    return work->product->with_known ? model->body_count : model->first_known;
}

static periodic_status send_column(void *context, size_t column)
{
    const product_work *work = context;
    const lp_far_scratch *scratch = &work->field->scratch[column];
    lp_singles_clear(scratch->field);
    lp_spread(&work->field->spreading, bodies_in(work), lp_single_at(work->product->in, 0, column),
              scratch->shares, scratch->field);
    transform_column(work, column, false);
    return PERIODIC_OK;
}

static periodic_status multiply_line(void *context, size_t line)
{
    const product_work *work = context;
    const lp_far_field *field = work->field;
    const size_t size = field->kernel.size, count = field->kernel.axes[0].wavenumbers,
                 columns = work->product->in.columns * parities_a_column(field->loading->model);
    for (size_t k = line * count; k < (line + 1) * count; k++)
        lp_singles_multiply(lp_singles_in(lp_single_at(field->kernel.matrices, 0, k), size, size),
                            lp_singles_in(lp_single_at(field->loads, 0, k), size, columns),
                            lp_singles_in(lp_single_at(field->motions, 0, k), size, columns));
    return PERIODIC_OK;
}

static periodic_status receive_column(void *context, size_t column)
{
    const product_work *work = context;
    const lp_far_scratch *scratch = &work->field->scratch[column];
    lp_singles_clear(scratch->field);
    transform_column(work, column, true);
    lp_gather(&work->field->spreading, bodies_in(work), scratch->field, scratch->shares,
              lp_single_at(work->product->out, 0, column));
    return PERIODIC_OK;
}

periodic_status lp_add_far_product(const lp_far_field *field, const lp_product *product)
{
    lp_job *job = field->loading->job;
    product_work work = {field, product};
    LP_TRY(lp_run_tasks(job, field->threads, product->in.columns, send_column, &work));
    LP_TRY(
        lp_run_tasks(job, field->threads, field->kernel.axes[1].wavenumbers, multiply_line, &work));
    return lp_run_tasks(job, field->threads, product->in.columns, receive_column, &work);
}
