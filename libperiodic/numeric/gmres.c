#include "numeric/gmres.h"

#include "core/workers.h"
#include "numeric/lapack.h"
#include "numeric/matrix.h"

#include <string.h>

/* The Krylov space of one right-hand side. */
typedef struct {
    lp_singles basis;
    float complex *shares; /* scratch: of a vector along the basis */
    lp_matrix triangle;    /* the Hessenberg matrix, after the rotations */
    double complex (*rotations)[2];
    double complex *side; /* the right-hand side, likewise; its last entry is the residual */
    size_t steps;
} krylov_space;

typedef struct {
    krylov_space *spaces;
    size_t *open; /* the right-hand sides that are not done */
    lp_singles vectors;
} cycle;

/* vector = keep x vector + factor x the first `steps` of the basis x shares */
static void combine(const krylov_space *space, float complex factor, float complex keep,
                    float complex *vector)
{
    const int rows = (int)space->basis.rows, columns = (int)space->steps, step = 1;
    LP_BLAS(cgemv_("N", &rows, &columns, &factor, space->basis.values, &rows, space->shares, &step,
                   &keep, vector, &step, 1));
}

/* Gram-Schmidt, twice for the digits that once loses. `column` is out: what was taken away. */
static void orthogonalise(const krylov_space *space, float complex *vector, double complex *column)
{
    const int rows = (int)space->basis.rows, columns = (int)space->steps, step = 1;
    const float complex one = 1.0F, zero = 0.0F;
    for (int pass = 0; pass < 2; pass++) {
        LP_BLAS(cgemv_("C", &rows, &columns, &one, space->basis.values, &rows, vector, &step, &zero,
                       space->shares, &step, 1));
        combine(space, -1.0F, 1.0F, vector);
        for (size_t i = 0; i < space->steps; i++)
            column[i] += space->shares[i];
    }
}

/* Makes a column the next of the basis, and returns its length. */
static double append(const krylov_space *space, lp_singles vectors, size_t column)
{
    const double length = lp_column_length(vectors, column);
    const float scale = length > 0.0 ? (float)(1.0 / length) : 0.0F;
    for (size_t i = 0; i < vectors.rows; i++)
        *lp_single_at(space->basis, i, space->steps) = scale * *lp_single_at(vectors, i, column);
    return length;
}

static void rotate(const double complex rotation[2], double complex *pair)
{
    const double complex first = pair[0], second = pair[1];
    pair[0] = conj(rotation[0]) * first + conj(rotation[1]) * second;
    pair[1] = rotation[0] * second - rotation[1] * first;
}

static periodic_status extend(void *context, size_t index)
{
    const cycle *work = context;
    krylov_space *space = &work->spaces[work->open[index]];
    const size_t last = space->steps++;
    double complex *column = lp_at(space->triangle, 0, last);
    orthogonalise(space, lp_single_at(work->vectors, 0, index), column);
    column[last + 1] = append(space, work->vectors, index);

    for (size_t i = 0; i < last; i++)
        rotate(space->rotations[i], column + i);
    const double size = sqrt(lp_norm(column[last]) + lp_norm(column[last + 1]));
    space->rotations[last][0] = column[last] / size;
    space->rotations[last][1] = column[last + 1] / size;
    rotate(space->rotations[last], column + last);
    rotate(space->rotations[last], space->side + last);
    return PERIODIC_OK;
}

static void write_solution(const krylov_space *space, float complex *solution)
{
    for (size_t i = space->steps; i-- > 0;) {
        for (size_t j = i + 1; j < space->steps; j++)
            space->side[i] -= *lp_at(space->triangle, i, j) * space->side[j];
        space->side[i] /= *lp_at(space->triangle, i, i);
        space->shares[i] = (float complex)space->side[i];
    }
    memset(solution, 0, space->basis.rows * sizeof *solution);
    if (space->steps > 0)
        combine(space, 1.0F, 1.0F, solution);
}

static periodic_status start(lp_arena *arena, size_t most_steps, lp_singles sides, cycle *work)
{
    *work =
        (cycle){LP_NEW(arena, krylov_space, sides.columns), LP_NEW(arena, size_t, sides.columns),
                lp_singles_create(arena, sides.rows, sides.columns)};
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < sides.columns; j++) {
        krylov_space *space = &work->spaces[j];
        space->basis = lp_singles_create(arena, sides.rows, most_steps + 1);
        space->shares = lp_singles_create(arena, most_steps, 1).values;
        space->triangle = lp_matrix_create(arena, most_steps + 1, most_steps);
        space->rotations = lp_arena_allocate(arena, most_steps, sizeof *space->rotations);
        space->side = LP_NEW(arena, double complex, most_steps + 1);
        LP_CHECK_ARENA(arena);
        space->side[0] = append(space, sides, j);
    }
    return PERIODIC_OK;
}

static periodic_status run_cycle(lp_job *job, lp_arena *arena, const lp_gmres *method,
                                 lp_singles sides)
{
    cycle work;
    LP_TRY(start(arena, method->most_steps, sides, &work));
    for (size_t step = 0; step < method->most_steps; step++) {
        size_t count = 0;
        for (size_t j = 0; j < sides.columns; j++) {
            const krylov_space *space = &work.spaces[j];
            if (!(lp_abs(space->side[space->steps]) > method->targets[j]))
                continue;
            memcpy(lp_single_at(work.vectors, 0, count), lp_single_at(space->basis, 0, step),
                   sides.rows * sizeof *sides.values);
            work.open[count++] = j;
        }
        if (count == 0)
            break;
        LP_TRY(method->multiply(method->context, work.open,
                                lp_single_columns(work.vectors, 0, count)));
        LP_TRY(lp_run_tasks(job, method->threads, count, extend, &work));
    }
    for (size_t j = 0; j < sides.columns; j++)
        write_solution(&work.spaces[j], lp_single_at(sides, 0, j));
    return PERIODIC_OK;
}

periodic_status lp_gmres_cycle(lp_job *job, const lp_gmres *method, lp_singles sides)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, run_cycle(job, &arena, method, sides));
}
