/* GMRES on G A G^T y = G (b - A x), which corrects x by G^T y. */
#include "foundation/solver/iterative.h"

#include "foundation/flexibility/far_field.h"
#include "foundation/flexibility/near_field.h"
#include "foundation/seam/apply.h"
#include "foundation/solver/preconditioner.h"
#include "numeric/gmres.h"

/* A cycle that leaves more of the residual than this has stalled. */
static const double least_progress = 0.7;

/* The vectors are in scaled unknowns, and each case is divided by its `size`. */
typedef struct {
    const lp_loading *loading;
    const lp_seam_update *update;
    const lp_equations *equations;
    size_t threads;
    double *scales;
    lp_strip_workspace workspace;
    lp_preconditioner preconditioner;
    lp_near_field near;
    lp_far_field far;

    double sizes[LP_MOST_CASES];
    lp_singles motions, loads, residuals;
    lp_singles scratch[2];
    double share_left; /* of the job */
} iteration;

/* One over the root of each unknown's flexibility under itself. */
static periodic_status find_scales(lp_arena *arena, const lp_tables *tables, double *scales)
{
    const lp_unknowns *unknowns = &tables->loading->unknowns;
    double complex *storage = LP_NEW(arena, double complex, unknowns->widest * unknowns->widest);
    lp_block_maker maker;
    LP_TRY(lp_block_maker_create(arena, tables, &maker));
    for (size_t body = 0; body < unknowns->model->body_count; body++) {
        const lp_matrix own = lp_make_blocks(&maker, body, 0, 1, &body, storage);
        for (size_t i = 0; i < own.rows; i++)
            scales[unknowns->firsts[body] + i] = 1.0 / sqrt(lp_abs(*lp_at(own, i, i)));
    }
    return PERIODIC_OK;
}

/* The tables, which are in `scratch`, serve the preconditioner before they lose their far field. */
static periodic_status build(lp_arena *arena, lp_arena *scratch, iteration *work)
{
    const lp_loading *loading = work->loading;
    lp_tables tables;
    lp_far_loads far;
    work->scales = LP_NEW(arena, double, loading->unknowns.count);
    LP_TRY(lp_strip_workspace_create(arena, loading, work->threads, &work->workspace));
    LP_TRY(lp_tables_create(scratch, loading, loading->model->clusters.reach, &tables));
    LP_TRY(find_scales(scratch, &tables, work->scales));
    LP_TRY(lp_preconditioner_create(arena, &tables, work->scales, work->threads,
                                    &work->preconditioner));
    LP_TRY(lp_far_loads_create(scratch, loading, &far));
    LP_TRY(lp_keep_near_field(&far, &tables));
    LP_TRY(lp_near_field_create(arena, &tables, work->scales, work->threads, &work->near));
    return lp_far_field_create(arena, &far, work->scales, work->threads, &work->far);
}

/* `cases` names the case of each column, or is NULL for all of them in order. */
static lp_product product_of(const iteration *work, const size_t *cases, lp_singles in,
                             lp_singles out)
{
    lp_product product = {.in = in, .out = lp_single_columns(out, 0, in.columns)};
    for (size_t j = 0; j < in.columns; j++)
        product.classes[j] = lp_class_of(work->equations, cases ? cases[j] : j);
    return product;
}

static periodic_status add_flexibility(const iteration *work, const lp_product *product)
{
    LP_TRY(lp_add_near_product(&work->workspace, &work->near, product));
    LP_TRY(lp_add_far_product(&work->far, product));
    return lp_update_product(work->loading->job, work->threads, work->update, work->scales,
                             product);
}

static periodic_status add_preconditioned(const iteration *work, lp_strip_use use,
                                          lp_product product)
{
    return lp_add_strip_product(&work->workspace, work->preconditioner.count,
                                work->preconditioner.strips, use, &product);
}

static periodic_status multiply(void *context, const size_t *cases, lp_singles vectors)
{
    iteration *work = context;
    const lp_singles loads = lp_single_columns(work->scratch[0], 0, vectors.columns),
                     motions = lp_single_columns(work->scratch[1], 0, vectors.columns);
    lp_singles_clear(loads);
    lp_singles_clear(motions);
    LP_TRY(add_preconditioned(work, LP_TRANSPOSED, product_of(work, cases, vectors, loads)));
    const lp_product product = product_of(work, cases, loads, motions);
    LP_TRY(add_flexibility(work, &product));
    lp_singles_clear(vectors);

    /* How many steps are to come is not known, so each takes a part of what is left. */
    lp_job_advance(work->loading->job, 0.07 * work->share_left);
    work->share_left *= 0.93;
    return add_preconditioned(work, LP_PLAIN, product_of(work, cases, motions, vectors));
}

static periodic_status scale_cases(lp_arena *arena, iteration *work)
{
    const lp_equations *equations = work->equations;
    lp_singles *vectors[] = {&work->motions, &work->loads, &work->residuals, &work->scratch[0],
                             &work->scratch[1]};
    for (size_t i = 0; i < sizeof vectors / sizeof(lp_singles *); i++)
        *vectors[i] = lp_singles_create(arena, equations->loads.rows, equations->loads.columns);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < equations->loads.columns; j++) {
        const double complex *motions = lp_at(equations->motions, 0, j),
                             *loads = lp_at(equations->loads, 0, j);
        double square = 0.0;
        for (size_t i = 0; i < equations->loads.rows; i++)
            square += lp_norm(motions[i] * work->scales[i]) + lp_norm(loads[i] / work->scales[i]);
        const double size = work->sizes[j] = square > 0.0 ? sqrt(square) : 1.0;
        for (size_t i = 0; i < equations->loads.rows; i++) {
            *lp_single_at(work->motions, i, j) =
                (float complex)(motions[i] * work->scales[i] / size);
            *lp_single_at(work->loads, i, j) = (float complex)(loads[i] / (work->scales[i] * size));
        }
    }
    return PERIODIC_OK;
}

/* Sets the residuals. `preconditioned` is out: G times them. */
static periodic_status find_residuals(const iteration *work, lp_singles preconditioned)
{
    lp_product product = product_of(work, NULL, work->loads, work->residuals);
    product.with_known = true;
    lp_singles_clear(work->residuals);
    LP_TRY(add_flexibility(work, &product));
    for (size_t j = 0; j < work->residuals.columns; j++)
        for (size_t i = 0; i < work->residuals.rows; i++) {
            float complex *residual = lp_single_at(work->residuals, i, j);
            *residual = *lp_single_at(work->motions, i, j) - *residual;
        }
    lp_singles_clear(preconditioned);
    return add_preconditioned(work, LP_PLAIN,
                              product_of(work, NULL, work->residuals, preconditioned));
}

static void write_solution(const iteration *work)
{
    const lp_equations *equations = work->equations;
    for (size_t j = 0; j < equations->loads.columns; j++)
        for (size_t i = 0; i < equations->loads.rows; i++) {
            if (!lp_is_in_class(equations->unknowns, i, lp_class_of(equations, j)))
                continue;
            *lp_at(equations->loads, i, j) =
                work->sizes[j] * work->scales[i] * *lp_single_at(work->loads, i, j);
            *lp_at(equations->residuals, i, j) =
                work->sizes[j] / work->scales[i] * *lp_single_at(work->residuals, i, j);
        }
}

/* The largest residual over its first size; infinite if one is not a number. */
static double worst_residual(lp_singles vectors, const double *first_lengths)
{
    double worst = 0.0;
    for (size_t j = 0; j < vectors.columns; j++) {
        const double length = lp_column_length(vectors, j);
        if (!isfinite(length))
            return INFINITY;
        if (length > 0.0)
            worst = fmax(worst, length / first_lengths[j]);
    }
    return worst;
}

static periodic_status iterate(lp_arena *arena, iteration *work, double *residual)
{
    const bool must_stall = work->loading->job->options.solver == LP_ALWAYS_STALL;
    const double tolerance = must_stall ? 0.0 : work->loading->model->plan->resolution.residual;
    const lp_singles vectors = lp_singles_create(arena, work->loads.rows, work->loads.columns);
    LP_CHECK_ARENA(arena);
    LP_TRY(find_residuals(work, vectors));
    double first_lengths[LP_MOST_CASES] = {0.0}, targets[LP_MOST_CASES] = {0.0};
    for (size_t j = 0; j < vectors.columns; j++) {
        first_lengths[j] = lp_column_length(vectors, j);
        targets[j] = 0.9 * tolerance * first_lengths[j]; /* the true residual has rounding too */
    }
    const lp_gmres method = {multiply, work, targets, must_stall ? 4 : LP_RESTART_STEPS,
                             work->threads};
    for (double last = INFINITY;;) {
        *residual = worst_residual(vectors, first_lengths);
        if (*residual <= tolerance)
            break;
        if (!(*residual < least_progress * last))
            return PERIODIC_OK;
        last = *residual;
        LP_TRY(lp_gmres_cycle(work->loading->job, &method, vectors));
        LP_TRY(
            add_preconditioned(work, LP_TRANSPOSED, product_of(work, NULL, vectors, work->loads)));
        LP_TRY(find_residuals(work, vectors));
    }
    *residual = 0.0;
    write_solution(work);
    return PERIODIC_OK;
}

static periodic_status solve(lp_arena *arena, iteration *work, double share, double *residual)
{
    lp_arena scratch = {0};
    LP_TRY(lp_arena_finish(&scratch, build(arena, &scratch, work)));
    lp_job_advance(work->loading->job, 0.5 * share);
    work->share_left = 0.5 * share;
    LP_TRY(scale_cases(arena, work));
    LP_TRY(iterate(arena, work, residual));
    lp_job_advance(work->loading->job, work->share_left);
    return PERIODIC_OK;
}

periodic_status lp_solve_iteratively(const lp_loading *loading, const lp_seam_update *update,
                                     size_t threads, double share, const lp_equations *equations,
                                     double *residual)
{
    lp_arena arena = {0};
    iteration work = {
        .loading = loading, .update = update, .equations = equations, .threads = threads};
    return lp_arena_finish(&arena, solve(&arena, &work, share, residual));
}
