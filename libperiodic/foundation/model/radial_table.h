/* Functions of distance, tabulated so that an integral over a panel is a weighted sum of rows.
 *
 * Entry m holds r f(r) at radius m of the grid. Entry count + m holds F(r) / r, where F is the
 * integral of r f from 0. Both are nearly level where f is near 1/r.
 */
#ifndef LP_FOUNDATION_RADIAL_TABLE_H
#define LP_FOUNDATION_RADIAL_TABLE_H

#include "numeric/matrix.h"
#include "numeric/vector.h"

/* The radii are evenly spaced in log_scale ln(r / first) + linear_scale (r - first). */
typedef struct {
    double first, log_scale, linear_scale;
    double *radii;
    size_t count;
} lp_radial_grid;

/* `step` is the spacing in ln r near the origin, and in radians of the wave far from it. */
periodic_status lp_radial_grid_create(lp_arena *arena, double shortest, double longest,
                                      double wavenumber, double step, lp_radial_grid *grid);

/* How many radii that would give. */
double lp_radial_count(double shortest, double longest, double wavenumber, double step);

/* How many of the radii serve distances up to `reach`, which may be infinite. */
size_t lp_radii_for(const lp_radial_grid *grid, double reach);

/* The place of a radius among the grid's, as a number from 0. */
static LP_INLINE double lp_radial_position(const lp_radial_grid *grid, double radius)
{
    const double r = radius > grid->first ? radius : grid->first;
    return grid->log_scale * lp_vector_log(r * (1.0 / grid->first)) +
           grid->linear_scale * (r - grid->first);
}

/* Cubic interpolation at a position: the first of four entries, and their weights. */
static LP_INLINE unsigned lp_radial_stencil(const lp_radial_grid *grid, double position,
                                            double weights[4])
{
    const int last = (int)grid->count - 4, below = (int)position - 1,
              raised = below < 0 ? 0 : below, first = raised > last ? last : raised;
    const double a = position - first, b = a - 1.0, c = a - 2.0, d = a - 3.0, ab = a * b,
                 cd = c * d;
    weights[0] = (-1.0 / 6.0) * b * cd;
    weights[1] = 0.5 * a * cd;
    weights[2] = -0.5 * ab * d;
    weights[3] = (1.0 / 6.0) * ab * c;
    return (unsigned)first;
}

/* `table` has a row for each function and 2 count columns, with f(r) in the first `filled`. */
void lp_radial_table_complete(const lp_radial_grid *grid, size_t filled, lp_matrix table);

#endif
