#include "numeric/grading.h"

#include "numeric/scalar.h"

/* Sizes rise from `first`, stay at `peak`, and fall to `last`; the other fields count cells. */
typedef struct {
    double first, peak, last;
    double rising, level, falling;
} size_profile;

static size_profile profile_of(const lp_grading *grading)
{
    const double slope = grading->slope, rise = slope * grading->length;
    size_profile sizes;
    sizes.first = fmin(fmin(grading->start_size, grading->end_size + rise), grading->largest);
    sizes.last = fmin(fmin(grading->end_size, grading->start_size + rise), grading->largest);
    sizes.peak = fmin(0.5 * (sizes.first + sizes.last + rise), grading->largest);
    sizes.rising = log(sizes.peak / sizes.first) / slope;
    sizes.falling = log(sizes.peak / sizes.last) / slope;
    sizes.level =
        (grading->length - (2.0 * sizes.peak - sizes.first - sizes.last) / slope) / sizes.peak;
    return sizes;
}

double lp_grading_cells(const lp_grading *grading)
{
    const size_profile sizes = profile_of(grading);
    return sizes.rising + sizes.level + sizes.falling;
}

double lp_grading_position(const lp_grading *grading, double fraction)
{
    const size_profile sizes = profile_of(grading);
    const double slope = grading->slope;
    const double total = sizes.rising + sizes.level + sizes.falling;
    const double passed = fraction * total, left = total - passed;
    if (passed < sizes.rising)
        return sizes.first * expm1(slope * passed) / slope;
    if (left < sizes.falling)
        return grading->length - sizes.last * expm1(slope * left) / slope;
    return (sizes.peak - sizes.first) / slope + (passed - sizes.rising) * sizes.peak;
}
