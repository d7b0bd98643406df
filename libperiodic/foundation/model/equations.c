#include "foundation/model/equations.h"

#include "core/workers.h"
#include "numeric/symmetric.h"

#include <string.h>

static const unsigned component_parity[LP_COMPONENT_COUNT] = {LP_FLIP_X, LP_FLIP_Y, 0,
                                                              LP_FLIP_X | LP_FLIP_Y};

static bool belongs(const lp_unknowns *unknowns, size_t site, lp_component component,
                    unsigned parity)
{
    return lp_is_within(parity, unknowns->mirrors) &&
           ((parity ^ component_parity[component]) & unknowns->sites[site].on_mirrors) == 0;
}

static size_t index_of(const lp_unknowns *unknowns, lp_place place, unsigned parity)
{
    return unknowns->sites[place.site].offsets[parity][place.component] + place.first;
}

static unsigned class_of(const lp_unknowns *unknowns, size_t load_case)
{
    return lp_dof_parity(load_case % LP_DOFS) & unknowns->mirrors;
}

/* How many of the cases before one are in a class. */
static size_t cases_before(const lp_unknowns *unknowns, unsigned parity, size_t load_case)
{
    size_t count = 0;
    for (size_t i = 0; i < load_case; i++)
        count += class_of(unknowns, i) == parity;
    return count;
}

void lp_number_unknowns(lp_unknowns *unknowns)
{
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        size_t order = 0;
        for (size_t site = 0; site < unknowns->site_count; site++)
            for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
                unknowns->sites[site].offsets[parity][component] = order;
                if (belongs(unknowns, site, component, parity))
                    order += unknowns->sites[site].counts[component];
            }
        unknowns->orders[parity] = order;
    }
}

double lp_equations_bytes(const lp_unknowns *unknowns)
{
    double values = 0.0;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        values +=
            (double)unknowns->orders[parity] * (1.5 * (double)unknowns->orders[parity] + 90.0);
    return values * sizeof(double complex);
}

periodic_status lp_equations_create(lp_arena *arena, const lp_unknowns *unknowns,
                                    lp_equations *equations)
{
    /* One allocation, which the C library then keeps for the next frequency; four would each go
     * back to the system and be faulted in again. */
    size_t size = 0, largest = 1;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        size += unknowns->orders[parity] * unknowns->orders[parity];
        largest = lp_max_size(largest, unknowns->orders[parity]);
    }
    double complex *values = lp_matrix_create(arena, largest, size / largest + 1).values;
    LP_CHECK_ARENA(arena);
    equations->unknowns = unknowns;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        const size_t order = unknowns->orders[parity];
        equations->matrices[parity] = (lp_matrix){order, order, order, values};
        values += order * order;
        equations->motions[parity] =
            lp_matrix_create(arena, order, cases_before(unknowns, parity, unknowns->case_count));
        equations->loads[parity] =
            lp_matrix_create(arena, order, equations->motions[parity].columns);
    }
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

void lp_equations_add(const lp_equations *equations, lp_place receiver, lp_place source,
                      unsigned image, double factor, lp_matrix block)
{
    const lp_unknowns *unknowns = equations->unknowns;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        if (!belongs(unknowns, receiver.site, receiver.component, parity) ||
            !belongs(unknowns, source.site, source.component, parity))
            continue;
        const double scale =
            factor * lp_parity_sign(parity ^ component_parity[source.component], image);
        const size_t row = index_of(unknowns, receiver, parity),
                     column = index_of(unknowns, source, parity);
        for (size_t j = 0; j < block.columns; j++) {
            double complex *restrict to = lp_at(equations->matrices[parity], row, column + j);
            const double complex *restrict from = lp_at(block, 0, j);
            for (size_t i = 0; i < block.rows; i++)
                to[i] += scale * from[i];
        }
    }
}

void lp_equations_impose(const lp_equations *equations, lp_place place, size_t load_case,
                         double complex amount)
{
    const lp_unknowns *unknowns = equations->unknowns;
    const unsigned parity = class_of(unknowns, load_case);
    if (belongs(unknowns, place.site, place.component, parity))
        *lp_at(equations->motions[parity], index_of(unknowns, place, parity),
               cases_before(unknowns, parity, load_case)) += amount;
}

double complex lp_equations_load(const lp_equations *equations, lp_place place, unsigned image,
                                 size_t load_case)
{
    const lp_unknowns *unknowns = equations->unknowns;
    const unsigned parity = class_of(unknowns, load_case);
    if (!belongs(unknowns, place.site, place.component, parity))
        return 0.0;
    return lp_parity_sign(parity ^ component_parity[place.component], image) *
           *lp_at(equations->loads[parity], index_of(unknowns, place, parity),
                  cases_before(unknowns, parity, load_case));
}

/* The lower triangle of matrix + matrix^T, in tiles that stay in the cache. */
static void add_reciprocals(lp_matrix matrix)
{
    const size_t tile = 32;
    for (size_t left = 0; left < matrix.rows; left += tile)
        for (size_t i = left; i < matrix.rows; i++)
            for (size_t j = left; j < left + tile && j <= i; j++)
                *lp_at(matrix, i, j) += *lp_at(matrix, j, i);
}

typedef struct {
    lp_job *job;
    const lp_equations *equations;
    size_t threads; /* for each class */
    double share;   /* of the job, likewise */
    double complex *forces;
} solution;

static periodic_status solve_class(void *context, size_t index)
{
    const solution *task = context;
    const lp_unknowns *unknowns = task->equations->unknowns;
    const unsigned parity = (unsigned)index;
    const lp_matrix motions = task->equations->motions[parity],
                    loads = task->equations->loads[parity];
    if (motions.rows == 0)
        return PERIODIC_OK;
    memcpy(loads.values, motions.values, motions.rows * motions.columns * sizeof *loads.values);
    add_reciprocals(task->equations->matrices[parity]);
    LP_TRY(lp_solve_symmetric(task->job, task->threads, task->share,
                              task->equations->matrices[parity], loads));

    for (size_t a = 0; a < unknowns->case_count; a++)
        for (size_t b = 0; b < LP_DOFS; b++) {
            if (class_of(unknowns, a) != parity || class_of(unknowns, b) != parity)
                continue;
            const double complex *motion = lp_at(motions, 0, cases_before(unknowns, parity, b));
            const double complex *load = lp_at(loads, 0, cases_before(unknowns, parity, a));
            double complex work = 0.0;
            for (size_t i = 0; i < motions.rows; i++)
                work += motion[i] * load[i];
            task->forces[a * LP_DOFS + b] = (double)lp_image_count(unknowns->mirrors) * work;
        }
    return PERIODIC_OK;
}

periodic_status lp_equations_solve(lp_job *job, size_t threads, double share,
                                   const lp_equations *equations,
                                   double complex forces[LP_FORCES_SIZE])
{
    const size_t class_count = lp_image_count(equations->unknowns->mirrors);
    for (size_t i = 0; i < LP_FORCES_SIZE; i++)
        forces[i] = 0.0;
    solution task = {job, equations, lp_max_size(threads / class_count, 1),
                     share / (double)class_count, forces};
    LP_TRY(
        lp_run_tasks(job, lp_min_size(threads, class_count), LP_IMAGE_COUNT, solve_class, &task));
    if (!lp_all_finite(LP_FORCES_SIZE, forces))
        return LP_FAIL(PERIODIC_NOT_CONVERGED, "the impedance is not finite");
    return PERIODIC_OK;
}
