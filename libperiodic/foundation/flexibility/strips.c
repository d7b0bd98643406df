#include "foundation/flexibility/strips.h"

#include "core/workers.h"

periodic_status lp_list_unknowns(lp_arena *arena, const lp_unknowns *unknowns, lp_body_list bodies,
                                 lp_unknown_list *list)
{
    size_t count = 0;
    for (size_t i = 0; i < bodies.count; i++)
        count += lp_body_size(unknowns, bodies.items[i]);
    *list = (lp_unknown_list){LP_NEW(arena, size_t, count), 0};
    LP_CHECK_ARENA(arena);
    for (const size_t *body = bodies.items; body < bodies.items + bodies.count; body++)
        for (size_t i = unknowns->firsts[*body]; i < unknowns->firsts[*body + 1]; i++)
            list->items[list->count++] = i;
    return PERIODIC_OK;
}

periodic_status lp_strip_filler_create(lp_arena *arena, const lp_tables *tables,
                                       const double *scales, size_t longest,
                                       lp_strip_filler *filler)
{
    const lp_unknowns *unknowns = &tables->loading->unknowns;
    filler->scales = scales;
    filler->places = LP_NEW(arena, size_t, unknowns->model->body_count);
    filler->receivers = LP_NEW(arena, size_t, unknowns->model->body_count);
    filler->storage = LP_NEW(arena, double complex, longest * unknowns->widest);
    return lp_block_maker_create(arena, tables, &filler->maker);
}

periodic_status lp_strip_workspace_create(lp_arena *arena, const lp_loading *loading,
                                          size_t threads, lp_strip_workspace *workspace)
{
    *workspace = (lp_strip_workspace){.job = loading->job, .threads = threads};
    for (size_t group = 0; group < LP_STRIP_GROUPS; group++)
        workspace->sums[group] =
            lp_singles_create(arena, loading->unknowns.count, loading->model->plan->cases.count);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

typedef struct {
    const lp_strip_workspace *workspace;
    size_t count;
    const lp_strip *strips;
    lp_strip_use use;
    const lp_product *product;
} product_work;

/* `scratch` has two columns, each with room for the longer list in every case. */
static void add_strip(const lp_strip *strip, bool is_transposed, const lp_product *product,
                      lp_singles scratch, lp_singles sum)
{
    const lp_unknown_list from = is_transposed ? strip->rows : strip->columns,
                          to = is_transposed ? strip->columns : strip->rows;
    size_t columns[LP_MOST_CASES], count = 0;
    for (size_t j = 0; j < product->in.columns; j++)
        if (strip->factors[product->classes[j]] != 0.0F)
            columns[count++] = j;
    const lp_singles in = lp_singles_in(lp_single_at(scratch, 0, 0), from.count, count),
                     out = lp_singles_in(lp_single_at(scratch, 0, 1), to.count, count);
    for (size_t j = 0; j < count; j++) {
        const float complex *whole = lp_single_at(product->in, 0, columns[j]);
        for (size_t i = 0; i < from.count; i++)
            *lp_single_at(in, i, j) = whole[from.items[i]];
    }
    if (is_transposed)
        lp_singles_multiply_transposed(strip->values, in, out);
    else
        lp_singles_multiply(strip->values, in, out);
    for (size_t j = 0; j < count; j++) {
        const float factor = strip->factors[product->classes[columns[j]]];
        float complex *whole = lp_single_at(sum, 0, columns[j]);
        for (size_t i = 0; i < to.count; i++)
            whole[to.items[i]] += factor * *lp_single_at(out, i, j);
    }
}

static periodic_status add_group(void *context, size_t group)
{
    const product_work *work = context;
    const lp_strip *first = work->strips + work->count * group / LP_STRIP_GROUPS,
                   *end = work->strips + work->count * (group + 1) / LP_STRIP_GROUPS;
    size_t longest = 0;
    for (const lp_strip *strip = first; strip < end; strip++)
        longest = lp_max_size(longest, lp_max_size(strip->rows.count, strip->columns.count));
    lp_arena arena = {0};
    const lp_singles scratch = lp_singles_create(&arena, longest * work->product->in.columns, 2);
    LP_CHECK_ARENA(&arena);
    for (const lp_strip *strip = first; strip < end; strip++) {
        if (work->use & LP_PLAIN)
            add_strip(strip, false, work->product, scratch, work->workspace->sums[group]);
        if (work->use & LP_TRANSPOSED)
            add_strip(strip, true, work->product, scratch, work->workspace->sums[group]);
    }
    return lp_arena_finish(&arena, PERIODIC_OK);
}

/* It leaves the sums zero for the next product. */
LP_VECTORISED static periodic_status collect_column(void *context, size_t column)
{
    const product_work *work = context;
    float *restrict out = (float *)lp_single_at(work->product->out, 0, column);
    for (size_t group = 0; group < LP_STRIP_GROUPS; group++) {
        float *restrict sum = (float *)lp_single_at(work->workspace->sums[group], 0, column);
        for (size_t i = 0; i < 2 * work->product->out.rows; i++) {
            out[i] += sum[i];
            sum[i] = 0.0F;
        }
    }
    return PERIODIC_OK;
}

periodic_status lp_add_strip_product(const lp_strip_workspace *workspace, size_t count,
                                     const lp_strip *strips, lp_strip_use use,
                                     const lp_product *product)
{
    product_work work = {workspace, count, strips, use, product};
    LP_TRY(lp_run_tasks(workspace->job, workspace->threads, LP_STRIP_GROUPS, add_group, &work));
    return lp_run_tasks(workspace->job, workspace->threads, product->in.columns, collect_column,
                        &work);
}
