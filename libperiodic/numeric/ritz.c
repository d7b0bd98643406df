#include "numeric/ritz.h"

#include "numeric/lapack.h"
#include "numeric/scalar.h"

#include <string.h>

static const int one = 1;

periodic_status lp_band_factor(lp_band_matrix stiffness)
{
    const int n = (int)stiffness.order, width = (int)stiffness.width, below = width - 1;
    int info = 0;
    LP_BLAS(dpbtrf_("L", &n, &below, stiffness.values, &width, &info, 1));
    return info == 0 ? PERIODIC_OK
                     : LP_FAIL(PERIODIC_NOT_CONVERGED,
                               "the structure's stiffness is singular to rounding");
}

typedef struct {
    lp_band_matrix factor, mass;
    size_t count;
    double *basis;                 /* orthonormal in the mass; one more than `count` */
    double *diagonal, *neighbours; /* of K^-1 M in that basis */
    double *inertia;               /* mass times the newest vector */
    double *values, *vectors, *work;
} lanczos;

/* y = scale op(basis) x + keep y */
static void apply_basis(const lanczos *run, const char *transpose, double scale, const double *x,
                        double keep, double *y)
{
    const int n = (int)run->mass.order, count = (int)run->count;
    LP_BLAS(dgemv_(transpose, &n, &count, &scale, run->basis, &n, x, &one, &keep, y, &one, 1));
}

static void weigh(const lanczos *run, const double *vector)
{
    const int n = (int)run->mass.order, width = (int)run->mass.width, below = width - 1;
    const double unit = 1.0, zero = 0.0;
    LP_BLAS(dsbmv_("L", &n, &below, &unit, run->mass.values, &width, vector, &one, &zero,
                   run->inertia, &one, 1));
}

/* Appends the deflection under `inertia`, less what the basis holds. Returns its size. */
static double extend(lanczos *run)
{
    const size_t order = run->mass.order;
    const int n = (int)order, width = (int)run->factor.width, below = width - 1;
    double *vector = memcpy(run->basis + run->count * order, run->inertia, order * sizeof *vector);
    int info = 0;
    LP_BLAS(dpbtrs_("L", &n, &below, &one, run->factor.values, &width, vector, &n, &info, 1));
    for (int pass = 0; run->count > 0 && pass < 2; pass++) {
        weigh(run, vector);
        apply_basis(run, "T", 1.0, run->inertia, 0.0, run->work);
        apply_basis(run, "N", -1.0, run->work, 1.0, vector);
        run->diagonal[run->count - 1] += run->work[run->count - 1];
    }
    weigh(run, vector);
    double size = 0.0;
    for (size_t i = 0; i < order; i++)
        size += vector[i] * run->inertia[i];
    size = sqrt(fmax(size, 0.0));
    for (size_t i = 0; size > 0.0 && i < order; i++) {
        vector[i] /= size;
        run->inertia[i] /= size;
    }
    return size;
}

/* The eigenvalues are 1 / omega^2, in rising order. */
static periodic_status diagonalise(const lanczos *run)
{
    const int n = (int)run->count;
    int info = 0;
    memcpy(run->values, run->diagonal, run->count * sizeof *run->values);
    memcpy(run->work, run->neighbours, run->count * sizeof *run->work);
    LP_BLAS(dstev_("V", &n, run->values, run->work, run->vectors, &n, run->work + n, &info, 1));
    return info == 0 ? PERIODIC_OK
                     : LP_FAIL(PERIODIC_NOT_CONVERGED, "the structure's modes did not converge");
}

/* Up to the limit and one mode beyond, which shows that none is missing. */
static bool has_converged(const lanczos *run, double limit)
{
    for (size_t j = run->count; j-- > 0;) {
        const double residual =
            fabs(run->neighbours[run->count - 1] * run->vectors[(j + 1) * run->count - 1]);
        if (residual > 1e-7 * run->values[j])
            return false;
        if (run->values[j] * limit < 1.0)
            return true;
    }
    return false;
}

static periodic_status iterate(lp_job *job, lanczos *run, size_t most, double limit)
{
    (void)extend(run);
    for (size_t next_check = 10; run->count < most;) {
        LP_TRY(lp_job_poll(job));
        run->count++;
        const double size = run->neighbours[run->count - 1] = extend(run);
        if (!isfinite(size))
            break;
        if (size <= 1e-14 * run->diagonal[0] || run->count == run->mass.order)
            return diagonalise(run);
        if (isfinite(limit) && run->count == next_check) {
            next_check = lp_min_size(next_check + 10 + next_check / 5, most);
            LP_TRY(diagonalise(run));
            if (has_converged(run, limit))
                return PERIODIC_OK;
        }
    }
    return LP_FAIL(PERIODIC_NOT_CONVERGED,
                   "the structure's modes did not converge in %zu vectors; lower highest_hz",
                   run->count);
}

periodic_status lp_ritz_modes_create(lp_job *job, lp_arena *arena, lp_band_matrix factor,
                                     lp_band_matrix mass, const double *load, double limit,
                                     lp_ritz_modes *modes)
{
    const size_t order = mass.order, most = lp_min_size(order, LP_MAX_RITZ_VECTORS);
    lanczos run = {.factor = factor,
                   .mass = mass,
                   .basis = LP_NEW(arena, double, order *(most + 2)),
                   .diagonal = LP_NEW(arena, double, most),
                   .neighbours = LP_NEW(arena, double, most),
                   .inertia = LP_NEW(arena, double, order + 1),
                   .values = LP_NEW(arena, double, most),
                   .vectors = LP_NEW(arena, double, most *(most + 1)),
                   .work = LP_NEW(arena, double, 3 * most)};
    LP_CHECK_ARENA(arena);
    memcpy(run.inertia, load, order * sizeof *load);
    LP_TRY(iterate(job, &run, most, limit));

    *modes = (lp_ritz_modes){0, LP_NEW(arena, double, run.count),
                             LP_NEW(arena, double, order *(run.count + 1))};
    LP_CHECK_ARENA(arena);
    for (size_t j = run.count; j-- > 0 && run.values[j] > 0.0; modes->count++) {
        modes->omega_squared[modes->count] = 1.0 / run.values[j];
        apply_basis(&run, "N", 1.0, run.vectors + j * run.count, 0.0,
                    modes->shapes + modes->count * order);
    }
    return PERIODIC_OK;
}
