/* The exact mean of a radial table over a panel that is near its source. */
#ifndef LP_FOUNDATION_PANEL_INTEGRALS_H
#define LP_FOUNDATION_PANEL_INTEGRALS_H

#include "foundation/mesh/panels.h"
#include "foundation/model/radial_table.h"
#include "numeric/quadrature.h"
#include "soil/coupling.h"

/* For `count` entries of a radial table from `first` on. */
typedef struct {
    size_t first, count;
    double (*values)[LP_HARMONIC_COUNT];
} lp_weights;

enum {
    LP_QUEUED_LINES = 32
};

/* Straight lines as seen from the origin, which wait here to be integrated together in vector code.
 * A line runs from `start` to `end` along a unit vector, from its foot at `distance` from the
 * origin.
 */
typedef struct {
    double foot[2][LP_QUEUED_LINES], along[2][LP_QUEUED_LINES], distance[LP_QUEUED_LINES];
    double start[LP_QUEUED_LINES], end[LP_QUEUED_LINES], scale[LP_QUEUED_LINES];
    size_t count;
    size_t half; /* the first entry of the half of the table that they are for */
} lp_line_queue;

typedef struct {
    const lp_radial_grid *grid;
    lp_gauss_rule rules[LP_MAX_GAUSS_POINTS];
    double edge_points;
    double (*rows)[LP_HARMONIC_COUNT]; /* one for each entry of a table */
    size_t lowest, highest;            /* the first and the last stencil that were used */
    lp_line_queue queue;
} lp_panel_integrator;

periodic_status lp_panel_integrator_create(lp_arena *arena, const lp_radial_grid *grid,
                                           double edge_points, lp_panel_integrator *integrator);

/* From a point, or from an image of a panel. The result lasts until the next call. `is_coarse` says
 * that the receiver is too large for four points of it to sample what the source does. */
lp_weights lp_integrate_from_point(lp_panel_integrator *sum, lp_point point,
                                   const lp_panel *receiver);
lp_weights lp_integrate_from_panel(lp_panel_integrator *sum, const lp_panel *source, unsigned image,
                                   const lp_panel *receiver, bool is_coarse);

/* Likewise from an area that is wide beside a wave, which four points would alias. */
lp_weights lp_integrate_from_wide_panel(lp_panel_integrator *sum, const lp_panel *source,
                                        unsigned image, const lp_panel *receiver,
                                        double wavenumber);

/* lp_harmonics times a weight. */
static LP_INLINE void lp_weighted_harmonics(double cosine, double sine, double weight,
                                            double harmonics[LP_HARMONIC_COUNT])
{
    lp_harmonics(cosine, sine, harmonics);
    for (int h = 0; h < LP_HARMONIC_COUNT; h++)
        harmonics[h] *= weight;
}

static LP_INLINE void lp_add_stencil(double (*restrict rows)[LP_HARMONIC_COUNT],
                                     const double stencil[4],
                                     const double harmonics[LP_HARMONIC_COUNT])
{
    /* Unrolled, its vectors would straddle the rows, and stall on those of the last stencil. */
#pragma GCC unroll 1
    for (int m = 0; m < 4; m++)
        for (int h = 0; h < LP_HARMONIC_COUNT; h++)
            rows[m][h] += stencil[m] * harmonics[h];
}

#endif
