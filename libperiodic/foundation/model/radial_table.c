#include "foundation/model/radial_table.h"

enum {
    MAX_RADII = 20000
};

/* dr / d(position) */
static double spacing_at(const lp_radial_grid *grid, double radius)
{
    return 1.0 / (grid->log_scale / radius + grid->linear_scale);
}

static lp_radial_grid scales_for(double shortest, double wavenumber, double step)
{
    return (lp_radial_grid){
        .first = shortest, .log_scale = 1.0 / step, .linear_scale = wavenumber / step};
}

double lp_radial_count(double shortest, double longest, double wavenumber, double step)
{
    const lp_radial_grid grid = scales_for(shortest, wavenumber, step);
    return ceil(lp_radial_position(&grid, longest)) + 3.0;
}

periodic_status lp_radial_grid_create(lp_arena *arena, double shortest, double longest,
                                      double wavenumber, double step, lp_radial_grid *grid)
{
    const double count = lp_radial_count(shortest, longest, wavenumber, step);
    if (count > MAX_RADII)
        return LP_FAIL(PERIODIC_TOO_LARGE,
                       "the foundation is %.3g wavelengths wide, which is too many",
                       longest * wavenumber / (2.0 * LP_PI));
    *grid = scales_for(shortest, wavenumber, step);
    grid->count = (size_t)count;
    grid->radii = LP_NEW(arena, double, grid->count);
    LP_CHECK_ARENA(arena);

    double radius = grid->first;
    for (size_t m = 0; m < grid->count; m++) {
        for (int newton = 0; newton < 5; newton++)
            radius += ((double)m - lp_radial_position(grid, radius)) * spacing_at(grid, radius);
        grid->radii[m] = radius;
    }
    return PERIODIC_OK;
}

size_t lp_radii_for(const lp_radial_grid *grid, double reach)
{
    if (reach >= grid->radii[grid->count - 1])
        return grid->count;
    return lp_min_size((size_t)lp_radial_position(grid, reach) + 4, grid->count);
}

void lp_radial_table_complete(const lp_radial_grid *grid, size_t filled, lp_matrix table)
{
    /* The integral of a cubic over the first, the middle and the last of its three intervals. */
    static const double rules[3][4] = {{9, 19, -5, 1}, {-1, 13, 13, -1}, {1, -5, 19, 9}};
    const size_t count = grid->count;
    for (size_t m = 0; m < filled; m++)
        for (size_t i = 0; i < table.rows; i++)
            *lp_at(table, i, m) *= grid->radii[m];

    /* Under the first radius the mesh has made f level. */
    for (size_t i = 0; i < table.rows; i++)
        *lp_at(table, i, count) = 0.5 * *lp_at(table, i, 0);
    for (size_t m = 1; m < filled; m++) {
        const size_t first = m == 1 ? 0 : lp_min_size(m - 2, filled - 4);
        const double *rule = rules[m - 1 - first];
        double weights[4];
        for (size_t j = 0; j < 4; j++)
            weights[j] = rule[j] / 24.0 * spacing_at(grid, grid->radii[first + j]);
        for (size_t i = 0; i < table.rows; i++) {
            double complex integral = grid->radii[m - 1] * *lp_at(table, i, count + m - 1);
            for (size_t j = 0; j < 4; j++)
                integral += weights[j] * *lp_at(table, i, first + j);
            *lp_at(table, i, count + m) = integral * (1.0 / grid->radii[m]);
        }
    }
}
