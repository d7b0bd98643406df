#include "foundation/mesh/hats.h"

/* Four Gauss points on [0, 1] integrate the product of two cubics. */
enum {
    POINTS = 4
};
static const double gauss_position[POINTS] = {0.06943184420297371, 0.33000947820757187,
                                              0.6699905217924281, 0.9305681557970263};
static const double gauss_weight[POINTS] = {0.17392742256872692, 0.32607257743127305,
                                            0.32607257743127305, 0.17392742256872692};

static const double strong_contrast = 2.5, weak_contrast = 1.2;

size_t lp_focus_limit(const periodic_soil *soil)
{
    return soil->layer_count + 2;
}

size_t lp_add_interface_foci(const periodic_soil *soil, double sensitive_depth, double size,
                             lp_focus *foci)
{
    size_t count = 2;
    double depth = 0.0;
    for (size_t i = 0; i + (soil->base == LP_BASE_RIGID) < soil->layer_count; i++) {
        const double above = soil->layers[i].material.shear;
        const double below =
            i + 1 < soil->layer_count ? soil->layers[i + 1].material.shear : soil->halfspace.shear;
        const double contrast = fmax(above / below, below / above);
        depth += soil->layers[i].thickness;
        if (depth > foci[0].depth && depth < foci[1].depth &&
            contrast > (depth < sensitive_depth ? weak_contrast : strong_contrast))
            foci[count++] = (lp_focus){depth, size * (1.0 + 10.0 / contrast)};
    }
    return count;
}

/* How many spans of this line one sublayer is worth. The soil's mesh may be finer, for the raft,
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
                      lp_hats *hats)
{
    const lp_sublayer *sublayers = hats->soil->sublayers;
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
            hats->knots[hats->count++] = boundary;
            next += 1.0;
        }
    }
    hats->knots[hats->count++] = last;
}

/* Interfaces are knots too, unless that would leave a span too short to compute with. */
static void choose_knots(const lp_mesh_request *request, size_t top, size_t bottom,
                         double least_spans, lp_hats *hats)
{
    const lp_focus *foci = request->foci;
    const double shortest = 0.2 * fmin(foci[0].size, foci[1].size);
    size_t first = top;
    hats->knots[hats->count++] = top;
    for (size_t i = 2; i <= request->focus_count; i++) {
        const bool is_interface = i < request->focus_count;
        const size_t last = is_interface ? lp_nearest_boundary(hats->soil, foci[i].depth) : bottom;
        const double start = lp_boundary_depth(hats->soil, first),
                     end = lp_boundary_depth(hats->soil, last);
        if (is_interface && fmin(end - start, foci[1].depth - end) < shortest)
            continue;
        add_knots(request, first, last,
                  lp_whole_parts(least_spans * (end - start) / (foci[1].depth - foci[0].depth)),
                  hats);
        first = last;
    }
}

size_t lp_hat_point_count(const lp_hats *hats)
{
    return POINTS * (hats->knots[hats->count - 1] - hats->knots[0]);
}

lp_hat_point lp_hat_point_at(const lp_hats *hats, size_t index, double least_drop)
{
    const size_t element = hats->knots[0] + index / POINTS;
    const lp_sublayer *sublayer = &hats->soil->sublayers[element];
    size_t span = 0;
    while (hats->knots[span + 1] <= element)
        span++;
    const double head = lp_boundary_depth(hats->soil, hats->knots[0]),
                 top = lp_boundary_depth(hats->soil, hats->knots[span]),
                 height = lp_boundary_depth(hats->soil, hats->knots[span + 1]) - top;
    const double skipped =
        lp_clamp((head + least_drop - sublayer->top) / sublayer->thickness, 0.0, 1.0);
    const double s = skipped + (1.0 - skipped) * gauss_position[index % POINTS],
                 depth = sublayer->top + s * sublayer->thickness;
    return (lp_hat_point){
        .soil = sublayer->material,
        .span = span,
        .span_length = hats->stretch * height,
        .fraction = (depth - top) / height,
        .length =
            hats->stretch * (1.0 - skipped) * gauss_weight[index % POINTS] * sublayer->thickness,
        .drop = depth - head,
        .node = 2 * (index / POINTS),
        .shapes = {(1.0 - s) * (1.0 - 2.0 * s), 4.0 * s * (1.0 - s), s * (2.0 * s - 1.0)},
        .gradients = {(4.0 * s - 3.0) / sublayer->thickness, (4.0 - 8.0 * s) / sublayer->thickness,
                      (4.0 * s - 1.0) / sublayer->thickness}};
}

static double hat_load(const lp_hats *hats, const lp_hat_point *point, size_t end)
{
    const double property =
        hats->weighting == LP_BY_DENSITY ? point->soil->density : point->soil->shear;
    return property * point->length * (end ? point->fraction : 1.0 - point->fraction);
}

double lp_hat_share(const lp_hats *hats, const lp_hat_point *point, size_t end)
{
    return hat_load(hats, point, end) / hats->totals[point->span + end];
}

double lp_hat_node_drop(const lp_hats *hats, size_t node)
{
    const size_t top = hats->knots[0];
    return 0.5 * (lp_boundary_depth(hats->soil, top + node / 2) +
                  lp_boundary_depth(hats->soil, top + (node + 1) / 2)) -
           lp_boundary_depth(hats->soil, top);
}

periodic_status lp_hats_create(lp_arena *arena, const lp_mesh_request *request, double least_spans,
                               lp_hats *hats)
{
    const size_t top = lp_nearest_boundary(hats->soil, request->foci[0].depth),
                 bottom = lp_nearest_boundary(hats->soil, request->foci[1].depth);
    hats->knots = LP_NEW(arena, size_t, bottom - top + 2);
    LP_CHECK_ARENA(arena);
    choose_knots(request, top, bottom, least_spans, hats);
    hats->totals = LP_NEW(arena, double, hats->count);
    hats->loads = lp_matrix_create(arena, 2 * (bottom - top) + 1, hats->count);
    LP_CHECK_ARENA(arena);

    for (size_t i = 0; i < lp_hat_point_count(hats); i++) {
        const lp_hat_point point = lp_hat_point_at(hats, i, 0.0);
        for (size_t end = 0; end < 2; end++)
            hats->totals[point.span + end] += hat_load(hats, &point, end);
    }
    for (size_t i = 0; i < lp_hat_point_count(hats); i++) {
        const lp_hat_point point = lp_hat_point_at(hats, i, 0.0);
        for (size_t end = 0; end < 2; end++)
            for (size_t n = 0; n < 3; n++)
                *lp_at(hats->loads, point.node + n, point.span + end) +=
                    point.shapes[n] * lp_hat_share(hats, &point, end);
    }
    return PERIODIC_OK;
}
