/* Anderson's acceleration of a slow iteration x -> g(x), after Walker and Ni 2011. It takes the mix
 * of the last few steps whose residual g(x) - x would be least. */
#ifndef LP_NUMERIC_ANDERSON_H
#define LP_NUMERIC_ANDERSON_H

#include "core/arena.h"

typedef struct {
    size_t size;
    size_t changes; /* between steps, since it started or forgot */
    bool has_last;
    double *image_changes, *residual_changes; /* a column for each step that is remembered */
    double *image, *residual;                 /* of the last step */
} lp_anderson;

periodic_status lp_anderson_create(lp_arena *arena, size_t size, lp_anderson *anderson);

/* The next step is then a plain one. */
static inline void lp_anderson_forget(lp_anderson *anderson)
{
    anderson->changes = 0;
    anderson->has_last = false;
}

/* For when g has changed a little: its slopes still serve, but the last step does not. */
static inline void lp_anderson_resume(lp_anderson *anderson)
{
    anderson->has_last = false;
}

/* `image` is g(x), and `next` is out. Call it within a hold on BLAS. */
periodic_status lp_anderson_step(lp_anderson *anderson, const double *x, const double *image,
                                 double *next);

#endif
