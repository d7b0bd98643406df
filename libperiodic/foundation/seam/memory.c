#include "foundation/seam/memory.h"

#include "soil/column.h"

double lp_seam_weight_bytes(const lp_model *model)
{
    const lp_seams *seams = model->seams;
    if (seams->count == 0)
        return 0.0;
    double functions = 0.0;
    for (size_t i = 0; i < seams->count; i++)
        functions += (double)seams->items[i].mesh.function_count;
    const double images = (double)lp_image_count(model->mirrors),
                 row = LP_HARMONIC_COUNT * sizeof(double), radii = (double)seams->grid.count;
    /* A body is near to some tens of segments, at a few radii each. */
    const double on_bodies = (double)model->body_count * 40.0 * 10.0 * row;
    return 1.5 * lp_square(functions) * images * LP_SEAM_WEIGHT_COUNT * radii * row + on_bodies;
}

/* Each class has two matrices for each side, about one for the absorbers and one for the outcome.
 * Solving two classes at once takes about a dozen more. */
double lp_seam_bytes(const lp_model *model, const lp_seam_mesh *seam, double profiles,
                     double unknowns)
{
    const double classes = (double)lp_image_count(model->mirrors), hz = model->plan->highest_hz,
                 order = LP_ABOUT_Z * (double)seam->function_count * profiles,
                 matrices = (6.0 * classes + 6.0 * fmin(classes, 2.0)) * lp_square(order),
                 couplings = (0.5 * classes + (model->is_large ? 0.0 : 2.5 * fmin(classes, 2.0))) *
                             order * unknowns,
                 tables = 6.0 * LP_COUPLING_COUNT * 2.0 * (double)model->seams->grid.count *
                          profiles * fmax(profiles, 20.0);
    return sizeof(double complex) * (matrices + couplings + tables) +
           2.0 * lp_mode_set_bytes(&model->site_mesh, hz, lp_column_count(&model->site_mesh, hz));
}

/* The count is fitted to the seams of tests/bench/convergence.c, on the high side. */
double lp_expected_seam_bytes(const lp_model *model, double unknowns)
{
    const lp_plan *plan = model->plan;
    const double growth = pow(LP_DEFAULT_ACCURACY / plan->resolution.accuracy, 0.3);
    double bytes = 0.0;
    for (size_t i = 0; i < model->seams->count; i++) {
        const lp_seam_mesh *seam = &model->seams->items[i].mesh;
        const double profiles =
            growth * (seam->is_pit ? 26.0 : 13.0) + 0.15 * plan->wavenumber * seam->width;
        bytes += lp_seam_bytes(model, seam, profiles, unknowns);
    }
    return bytes;
}
