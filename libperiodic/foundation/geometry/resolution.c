#include "foundation/geometry/resolution.h"

#include <math.h>

/* The exponents follow from each error's order of convergence. The factors are fitted, by the study
 * in tests/bench/convergence.c, so that the errors together stay within the accuracy. */
lp_resolution lp_resolution_for(double accuracy, double confinement)
{
    const double fineness = 0.01 / accuracy;
    const double exactness = fmin(fineness * fmax(1.0, 0.5 * confinement * confinement), 2000.0);
    /* In stiff ground the error of a coarser pile grows far faster than the accuracy allows. */
    const double pile_fineness = fmax(fineness, 1.0);
    const double band_ratio = 1.0 + 2.4 / pow(fineness, 0.25);
    const double table_step = fmin(0.35 / pow(exactness, 0.25), 0.4);
    /* A thin saturated layer on rock magnifies the error of a long footprint further. */
    const double squeezing = fmin(fmax(0.1 * confinement, 1.0), 1.5);
    return (lp_resolution){
        .accuracy = accuracy,
        .panels_across = fmax(5.0, 12.0 * sqrt(fineness)),
        .panel_phase = fmin(0.8 / sqrt(fineness), 1.5),
        .carried_decay = 5.0 * pow(fmax(fineness, 1.0), 0.25),
        .carried_margin = fmin(fmax(1.2 * pow(fineness, 1.0 / 6.0), 1.0), 1.2),
        .short_wave_floor = 0.45 * sqrt(accuracy),
        .band_ratio = band_ratio,
        .band_count = (int)ceil(log(35.0 * sqrt(fineness)) / log(band_ratio)),
        .outline_tolerance = fmin(0.4 * accuracy, 0.015),
        .near_range = 4.5 * pow(exactness, 1.0 / 6.0),
        .four_point_phase = 0.35 / pow(fmax(fineness, 0.5), 0.25),
        .table_step = table_step,
        .edge_points = 1.2 * fmax(1.0, pow(exactness, 0.1)),
        .pile_panel = pow(fineness, -0.25),
        .wall_corner = 0.04 / fineness,
        .wall_bottom = 0.02 / fineness,
        .wall_slope = 1.0 / pow(fineness, 0.25),
        .core_phase = fmin(1.5 / pow(fineness, 0.25), 2.0),
        .pile_end = 0.25 / pow(pile_fineness, 0.75),
        .tube_end = 1.5 / sqrt(fineness),
        .pile_slope = 0.65 / pow(pile_fineness, 0.25),
        .pile_run = 1.2 / sqrt(fineness),
        .coupling_floor = 0.006 / sqrt(fineness),
        .seam_span_phase = 25.0,
        .seam_powers = 2.6 * pow(fineness, 0.25),
        .seam_wave_powers = 0.075 * pow(fineness, 0.25),
        .seam_peaks = (int)fineness > 3.0 ? 2 : 1,
        .seam_segment_slope = 0.5 / pow(fineness, 0.25),
        .seam_cushion = 0.3 / pow(fineness, 0.75),
        .seam_pit = 0.03 / fineness,
        .seam_notch = 0.0015 / pow(fineness, 1.5),
        .notch_band_count = (int)ceil(log(400.0 * fineness) / log(band_ratio)),
        .seam_slope = 1.5 / pow(fineness, 0.25),
        .seam_hat_phase = 0.8 / pow(fineness, 0.25),
        .seam_floor = 0.9 / pow(fineness, 0.75),
        .seam_phase = 10.0 * cbrt(fineness),
        .grid_phase = 1.3 / pow(fmax(fineness, 0.5), 1.0 / 6.0),
        .cutoff_steps = 4.0 * pow(fmax(exactness, 0.25), 0.1),
        .footprint_steps = 1.5 / (squeezing * pow(fmax(exactness, 1.0), 0.1)),
        .far_raft_floor = 1e-3 / exactness,
        .far_pile_floor = 5e-3 / exactness,
        .far_table_step = table_step,
        .residual = 0.07 * sqrt(accuracy),
    };
}
