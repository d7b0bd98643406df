#include "soil/depth_mesh.h"

#include "numeric/grading.h"
#include "numeric/scalar.h"

#include <stdlib.h>

/* The modes take a time that grows with the square of this. */
enum {
    MAX_SUBLAYERS = 5000
};

static bool is_buried(const lp_mesh_request *request, double top, double bottom)
{
    const double middle = 0.5 * (top + bottom);
    return middle > request->buried_top && middle < request->buried_bottom;
}

/* The logarithm of the ratio between neighbouring thicknesses. The error of a geometric grading
 * falls as exp(-constant / slope), which gives the form. The 5.7 and the 20 are fitted, and
 * tests/soil/test_green.c checks them against exact solutions. */
static double growth_slope(const lp_mesh_request *request, double top, double bottom)
{
    return is_buried(request, top, bottom) ? request->buried_slope
                                           : 5.7 / log(20.0 / request->accuracy);
}

static void limit_growth(const lp_mesh_request *request, const lp_focus *from, lp_focus *to)
{
    const double slope = growth_slope(request, from->depth, to->depth);
    to->size = fmin(to->size, from->size + slope * fabs(to->depth - from->depth));
}

static int by_depth(const void *left, const void *right)
{
    const double a = ((const lp_focus *)left)->depth, b = ((const lp_focus *)right)->depth;
    return (a > b) - (a < b);
}

static double snapped(double depth, double tolerance, size_t count, const lp_focus *breaks)
{
    for (size_t i = 0; tolerance > 0.0 && i < count; i++)
        if (fabs(breaks[i].depth - depth) <= tolerance * depth)
            return breaks[i].depth;
    return depth;
}

/* The surface, the interfaces and the foci, in order, each with the size that the grading has
 * there.
 */
static size_t list_breaks(const periodic_soil *soil, const lp_mesh_request *request,
                          lp_focus *breaks)
{
    size_t listed = 0;
    breaks[listed++] = (lp_focus){0.0, INFINITY};
    /* The short waves of a slow layer reach into its neighbours. */
    for (size_t i = 0; i < soil->layer_count; i++, listed++) {
        const double size = lp_wave_size(&soil->layers[i].material, request);
        breaks[listed - 1].size = fmin(breaks[listed - 1].size, size);
        breaks[listed] = (lp_focus){breaks[listed - 1].depth + soil->layers[i].thickness, size};
    }
    if (soil->base == LP_BASE_HALFSPACE && soil->layer_count > 0)
        breaks[listed - 1].size =
            fmin(breaks[listed - 1].size, lp_wave_size(&soil->halfspace, request));
    const double deepest = soil->base == LP_BASE_RIGID ? breaks[listed - 1].depth : INFINITY;
    for (size_t i = 0; i < request->focus_count; i++, listed++)
        breaks[listed] = (lp_focus){
            snapped(fmin(request->foci[i].depth, deepest), request->snap, listed, breaks),
            request->foci[i].size};
    qsort(breaks, listed, sizeof *breaks, by_depth);

    size_t count = 1;
    for (size_t i = 1; i < listed; i++) {
        lp_focus *last = &breaks[count - 1];
        if (breaks[i].depth - last->depth <= 1e-10 * breaks[i].depth + 1e-12)
            last->size = fmin(last->size, breaks[i].size);
        else
            breaks[count++] = breaks[i];
    }
    for (size_t i = 1; i < count; i++)
        limit_growth(request, &breaks[i - 1], &breaks[i]);
    for (size_t i = count - 1; i > 0; i--)
        limit_growth(request, &breaks[i], &breaks[i - 1]);
    return count;
}

/* The inverse of lp_speed_error. */
double lp_wave_size(const periodic_material *material, const lp_mesh_request *request)
{
    const double speed = periodic_material_vs(material),
                 wavenumber = 2.0 * LP_PI * request->frequency_hz / speed;
    double allowed = request->speed_error;
    if (speed < request->dying_speed)
        allowed = fmax(allowed, request->dying_speed_error * material->damping);
    return wavenumber > 0.0 ? pow(720.0 * allowed, 0.25) / wavenumber : INFINITY;
}

/* Stiff layers act as a plate and a membrane, and spread a load before it reaches the half-space.
 */
static double spread_width(const periodic_soil *soil, double width)
{
    for (size_t i = 0; soil->base == LP_BASE_HALFSPACE && i < soil->layer_count; i++)
        width += soil->layers[i].thickness *
                 fmax(1.0, cbrt(soil->layers[i].material.shear / soil->halfspace.shear));
    return width;
}

periodic_status lp_depth_mesh_create(lp_arena *arena, const periodic_soil *soil,
                                     const lp_mesh_request *request, lp_depth_mesh *mesh)
{
    lp_focus *breaks = LP_NEW(arena, lp_focus, soil->layer_count + request->focus_count + 1);
    LP_CHECK_ARENA(arena);
    const size_t break_count = list_breaks(soil, request, breaks);
    *mesh = (lp_depth_mesh){.halfspace = soil->base == LP_BASE_HALFSPACE ? &soil->halfspace : NULL,
                            .next_size = breaks[break_count - 1].size,
                            .width = spread_width(soil, request->width),
                            .accuracy = request->accuracy,
                            .mismatch = request->mismatch};

    size_t capacity = 0;
    for (size_t i = 1; i < break_count; i++) {
        const lp_focus top = breaks[i - 1], bottom = breaks[i];
        const periodic_material *material =
            lp_soil_material_at(soil, 0.5 * (top.depth + bottom.depth));
        const bool buried = is_buried(request, top.depth, bottom.depth);
        const lp_grading grading = {.length = bottom.depth - top.depth,
                                    .start_size = top.size,
                                    .end_size = bottom.size,
                                    .largest = fmin(lp_wave_size(material, request),
                                                    buried ? request->buried_size : INFINITY),
                                    .slope = growth_slope(request, top.depth, bottom.depth)};
        const double parts = lp_whole_parts(lp_grading_cells(&grading));
        if ((double)mesh->count + parts > MAX_SUBLAYERS)
            return LP_FAIL(PERIODIC_TOO_LARGE,
                           "at %g Hz the soil needs more than the limit of %d thin layers; lower "
                           "the frequency, or let a half-space begin higher",
                           request->frequency_hz, MAX_SUBLAYERS);

        const size_t count = (size_t)parts;
        mesh->sublayers = lp_arena_grow(arena, mesh->sublayers, &capacity, mesh->count + count,
                                        sizeof *mesh->sublayers);
        LP_CHECK_ARENA(arena);
        double start = 0.0;
        for (size_t j = 1; j <= count; j++) {
            const double end = lp_grading_position(&grading, (double)j / parts);
            mesh->sublayers[mesh->count++] =
                (lp_sublayer){top.depth + start, end - start, material, buried};
            start = end;
        }
    }
    return PERIODIC_OK;
}

double lp_boundary_depth(const lp_depth_mesh *mesh, size_t boundary)
{
    if (boundary == 0)
        return 0.0;
    return mesh->sublayers[boundary - 1].top + mesh->sublayers[boundary - 1].thickness;
}

size_t lp_nearest_boundary(const lp_depth_mesh *mesh, double depth)
{
    size_t boundary = 0;
    while (boundary < mesh->count &&
           depth > mesh->sublayers[boundary].top + 0.5 * mesh->sublayers[boundary].thickness)
        boundary++;
    return boundary;
}
