#include "numeric/anderson.h"

#include "numeric/least_squares.h"
#include "numeric/scalar.h"

enum {
    REMEMBERED = 5
};

periodic_status lp_anderson_create(lp_arena *arena, size_t size, lp_anderson *anderson)
{
    *anderson = (lp_anderson){.size = size,
                              .image_changes = LP_NEW(arena, double, REMEMBERED *size),
                              .residual_changes = LP_NEW(arena, double, REMEMBERED *size),
                              .image = LP_NEW(arena, double, size),
                              .residual = LP_NEW(arena, double, size)};
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

periodic_status lp_anderson_step(lp_anderson *anderson, const double *x, const double *image,
                                 double *next)
{
    const size_t size = anderson->size, newest = anderson->changes % REMEMBERED * size;
    for (size_t i = 0; i < size; i++) {
        const double residual = image[i] - x[i];
        if (anderson->has_last) {
            anderson->image_changes[newest + i] = image[i] - anderson->image[i];
            anderson->residual_changes[newest + i] = residual - anderson->residual[i];
        }
        anderson->image[i] = image[i];
        anderson->residual[i] = residual;
    }
    anderson->changes += anderson->has_last;
    anderson->has_last = true;

    const size_t count = lp_min_size(anderson->changes, REMEMBERED);
    static const size_t columns[REMEMBERED] = {0, 1, 2, 3, 4};
    const double ridge = 1e-6; /* the last steps are often almost parallel */
    double weights[REMEMBERED];
    LP_TRY(lp_least_squares((lp_design_matrix){size, anderson->residual_changes}, count, columns,
                            anderson->residual, ridge, weights, NULL));
    (void)lp_residual((lp_design_matrix){size, anderson->image_changes}, count, columns, weights,
                      image, next);
    return PERIODIC_OK;
}
