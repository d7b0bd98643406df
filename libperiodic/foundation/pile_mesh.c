#include "foundation/pile_mesh.h"

/* Enough that a cubic on each span can meet every constraint of foundation/pile_beam.c. */
enum {
    MIN_SPANS = 4
};

/* Four Gauss points on [0, 1] integrate the product of two cubics. */
enum {
    POINTS = 4
};
static const double gauss_position[POINTS] = {0.06943184420297371, 0.33000947820757187,
                                              0.6699905217924281, 0.9305681557970263};
static const double gauss_weight[POINTS] = {0.17392742256872692, 0.32607257743127305,
                                            0.32607257743127305, 0.17392742256872692};

/* Tractions have a boundary layer at an interface with a strong contrast in modulus. Within the
 * diameters over which a pile bends, a weaker one matters too. */
static const double strong_contrast = 2.5, weak_contrast = 1.2, bending_diameters = 10.0;

size_t lp_pile_focus_limit(const periodic_soil *soil)
{
    return soil->layer_count + 2;
}

/* The length over which a twist dies out in the stiffest ground along the pile. It is the shortest
 * scale of the pile's motion, and is under a diameter in rock. */
static double decay_length(const periodic_pile *pile, const periodic_soil *soil, double head_depth)
{
    double top = 0.0, stiffest = 0.0;
    for (size_t i = 0; i <= soil->layer_count && top < head_depth + pile->length * (1.0 - 1e-9);
         i++) {
        const bool is_layer = i < soil->layer_count;
        top += is_layer ? soil->layers[i].thickness : INFINITY;
        if (top > head_depth)
            stiffest =
                fmax(stiffest, is_layer ? soil->layers[i].material.shear : soil->halfspace.shear);
    }
    return sqrt(pile->material.shear * lp_pile_second_moment(pile) / (2.0 * LP_PI * stiffest)) /
           pile->radius;
}

size_t lp_pile_foci(const periodic_pile *pile, const periodic_soil *soil, double head_depth,
                    const lp_resolution *resolution, lp_focus *foci)
{
    const double diameter = 2.0 * pile->radius, tip_depth = head_depth + pile->length;
    const double scale =
        lp_clamp(0.5 * decay_length(pile, soil, head_depth), 0.03 * diameter, diameter);
    const double end_size = fmin(resolution->pile_end * scale, 0.1 * pile->length);
    size_t count = 0;
    foci[count++] = (lp_focus){head_depth, end_size};
    foci[count++] = (lp_focus){tip_depth, end_size};

    double depth = 0.0;
    for (size_t i = 0; i + (soil->base == LP_BASE_RIGID) < soil->layer_count; i++) {
        const double above = soil->layers[i].material.shear;
        const double below =
            i + 1 < soil->layer_count ? soil->layers[i + 1].material.shear : soil->halfspace.shear;
        const double contrast = fmax(above / below, below / above);
        depth += soil->layers[i].thickness;
        const bool bends = depth < head_depth + bending_diameters * diameter;
        if (depth > head_depth && depth < tip_depth &&
            contrast > (bends ? weak_contrast : strong_contrast))
            foci[count++] = (lp_focus){depth, end_size * (1.0 + 10.0 / contrast)};
    }
    return count;
}

/* How many spans of this pile one sublayer is worth. The soil's mesh may be finer, for the raft,
 * for thin strata or for other piles. */
static double spans_in(const lp_sublayer *sublayer, const lp_mesh_request *request)
{
    const double middle = sublayer->top + 0.5 * sublayer->thickness;
    double size = fmin(lp_wave_size(sublayer->material, request), request->buried_size);
    for (size_t i = 0; i < request->focus_count; i++)
        size = fmin(size, request->foci[i].size +
                              request->buried_slope * fabs(middle - request->foci[i].depth));
    return fmin(1.0, sublayer->thickness / size);
}

/* Adds knots after boundary `first`, up to and with `last`. */
static void add_knots(const lp_mesh_request *request, size_t first, size_t last, double least_spans,
                      lp_pile_mesh *mesh)
{
    const lp_sublayer *sublayers = mesh->soil->sublayers;
    double total = 0.0;
    for (size_t e = first; e < last; e++)
        total += spans_in(&sublayers[e], request);
    const double spans = fmax(lp_whole_parts(total), least_spans);

    /* A boundary becomes a knot when it is the nearest to the next even step. */
    double passed = 0.0, next = 1.0;
    for (size_t boundary = first + 1; boundary < last && next < spans; boundary++) {
        passed += spans_in(&sublayers[boundary - 1], request);
        const double ahead = passed + 0.5 * spans_in(&sublayers[boundary], request);
        if (next + (double)(last - boundary) <= spans || ahead >= next * total / spans - 1e-6) {
            mesh->knots[mesh->knot_count++] = boundary;
            next += 1.0;
        }
    }
    mesh->knots[mesh->knot_count++] = last;
}

/* Strong interfaces are knots too, unless that would leave a span too short to compute with. */
static void choose_knots(const lp_mesh_request *request, size_t head, size_t tip,
                         lp_pile_mesh *mesh)
{
    const double shortest = 0.2 * request->foci[0].size, length = mesh->pile->length;
    size_t first = head;
    mesh->knots[mesh->knot_count++] = head;
    for (size_t i = 2; i <= request->focus_count; i++) {
        const size_t last = i < request->focus_count
                                ? lp_nearest_boundary(mesh->soil, request->foci[i].depth)
                                : tip;
        const double top = lp_boundary_depth(mesh->soil, first),
                     bottom = lp_boundary_depth(mesh->soil, last);
        if (i < request->focus_count &&
            fmin(bottom - top, request->foci[1].depth - bottom) < shortest)
            continue;
        add_knots(request, first, last, lp_whole_parts(MIN_SPANS * (bottom - top) / length), mesh);
        first = last;
    }
}

size_t lp_pile_point_count(const lp_pile_mesh *mesh)
{
    return POINTS * (mesh->knots[mesh->knot_count - 1] - mesh->knots[0]);
}

lp_pile_point lp_pile_point_at(const lp_pile_mesh *mesh, size_t index)
{
    const size_t element = mesh->knots[0] + index / POINTS;
    const lp_sublayer *sublayer = &mesh->soil->sublayers[element];
    size_t span = 0;
    while (mesh->knots[span + 1] <= element)
        span++;
    const double top = lp_boundary_depth(mesh->soil, mesh->knots[span]);
    const double span_length = lp_boundary_depth(mesh->soil, mesh->knots[span + 1]) - top;
    const double position = gauss_position[index % POINTS];
    return (lp_pile_point){.soil = sublayer->material,
                           .span = span,
                           .span_length = span_length,
                           .fraction =
                               (sublayer->top + position * sublayer->thickness - top) / span_length,
                           .length = gauss_weight[index % POINTS] * sublayer->thickness,
                           .node = 2 * (index / POINTS),
                           .in_element = position};
}

static double hat_load(const lp_pile_point *point, size_t end)
{
    return point->soil->shear * point->length * (end ? point->fraction : 1.0 - point->fraction);
}

double lp_hat_share(const lp_pile_mesh *mesh, const lp_pile_point *point, size_t end)
{
    return hat_load(point, end) / mesh->hat_totals[point->span + end];
}

periodic_status lp_pile_mesh_create(lp_arena *arena, const periodic_pile *pile,
                                    const lp_depth_mesh *soil, const lp_mesh_request *request,
                                    lp_pile_mesh *mesh)
{
    const size_t head = lp_nearest_boundary(soil, request->buried_top);
    const size_t tip = lp_nearest_boundary(soil, request->buried_top + pile->length);
    *mesh = (lp_pile_mesh){.pile = pile,
                           .soil = soil,
                           .knots = LP_NEW(arena, size_t, tip - head + 2),
                           .cushioned = request->buried_top > 0.0};
    LP_CHECK_ARENA(arena);
    choose_knots(request, head, tip, mesh);
    mesh->hat_totals = LP_NEW(arena, double, mesh->knot_count);
    mesh->shaft_loads = lp_matrix_create(arena, 2 * (tip - head) + 1, mesh->knot_count);
    LP_CHECK_ARENA(arena);

    for (size_t i = 0; i < lp_pile_point_count(mesh); i++) {
        const lp_pile_point point = lp_pile_point_at(mesh, i);
        for (size_t end = 0; end < 2; end++)
            mesh->hat_totals[point.span + end] += hat_load(&point, end);
    }
    for (size_t i = 0; i < lp_pile_point_count(mesh); i++) {
        const lp_pile_point point = lp_pile_point_at(mesh, i);
        const double s = point.in_element;
        const double shapes[3] = {(1.0 - s) * (1.0 - 2.0 * s), 4.0 * s * (1.0 - s),
                                  s * (2.0 * s - 1.0)};
        for (size_t end = 0; end < 2; end++)
            for (size_t n = 0; n < 3; n++)
                *lp_at(mesh->shaft_loads, point.node + n, point.span + end) +=
                    shapes[n] * lp_hat_share(mesh, &point, end);
    }
    return PERIODIC_OK;
}
