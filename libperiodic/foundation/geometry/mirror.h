/* Reflections of the plan. Bit 0 of a mask reverses x, and bit 1 reverses y.
 *
 * The same masks serve as parities: a quantity changes sign under each reflection in its parity.
 */
#ifndef LP_FOUNDATION_MIRROR_H
#define LP_FOUNDATION_MIRROR_H

#include "numeric/polygon.h"

enum {
    LP_FLIP_X = 1,
    LP_FLIP_Y = 2,
    LP_IMAGE_COUNT = 4
};

static inline bool lp_is_within(unsigned mask, unsigned mirrors)
{
    return (mask & ~mirrors) == 0;
}

/* How many images the mirrors make of a point that is on none of them. */
static inline size_t lp_image_count(unsigned mirrors)
{
    return (size_t)(1 + (mirrors & 1U)) * (1 + (mirrors >> 1U));
}

static inline double lp_parity_sign(unsigned parity, unsigned image)
{
    const unsigned both = parity & image;
    return both == LP_FLIP_X || both == LP_FLIP_Y ? -1.0 : 1.0;
}

static inline lp_point lp_reflected(lp_point point, unsigned image)
{
    return (lp_point){image & LP_FLIP_X ? -point.x : point.x,
                      image & LP_FLIP_Y ? -point.y : point.y};
}

/* Those of the mirrors that pass through the point. */
static inline unsigned lp_mirrors_through(lp_point point, unsigned mirrors, double tolerance)
{
    return mirrors & ((fabs(point.x) <= tolerance ? LP_FLIP_X : 0U) |
                      (fabs(point.y) <= tolerance ? LP_FLIP_Y : 0U));
}

/* The sector is the part of the plan on the positive side of every mirror. */
static inline bool lp_in_sector(lp_point point, unsigned mirrors, double tolerance)
{
    return (!(mirrors & LP_FLIP_X) || point.x >= -tolerance) &&
           (!(mirrors & LP_FLIP_Y) || point.y >= -tolerance);
}

#endif
