/* The published tables of curves. */
#ifndef LP_CURVES_PUBLISHED_H
#define LP_CURVES_PUBLISHED_H

#include "curves/tables.h"

/* The names as a message lists them. */
#define LP_PUBLISHED_NAMES                                                                         \
    "seed_idriss_sand_mean, _upper or _lower; vucetic_dobry_pi0, _pi15, _pi30, _pi50, _pi100 or "  \
    "_pi200; shake91_clay or _sand"

/* NULL if there is none of that name. */
const lp_curve_tables *lp_published_tables(const char *name);

#endif
