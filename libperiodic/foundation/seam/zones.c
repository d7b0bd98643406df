#include "foundation/seam/zones.h"

static const double distance_ratio = 3.0;

/* Fields from near by matter less to the raft as a whole, by this power of their distance. */
static const double distance_power = 0.25;

/* The soil over a cushion is the same on both sides, so it needs fewer profiles. */
static const double backfill_relief = 2.5;

enum {
    PILE_SOURCES = 2,
    MOST_SOURCES = 4 + PILE_SOURCES,
    FIELDS_A_SOURCE = LP_FORCE_COUPLINGS + 2 /* at each distance, with the two pressures */
};

typedef struct {
    const lp_loading *loading;
    const lp_seam_mesh *seam;
    const lp_seam_ground *ground; /* that is being sampled */
    size_t distance_count;
    double weight; /* of the source that is being sampled */
    lp_seam_zone *zones;
    lp_matrix fields[2]; /* of each zone so far, times the root of the stiffness */
} sampling;

static double distance_at(const sampling *work, size_t index)
{
    return work->loading->model->seams->width * pow(distance_ratio, -(double)index);
}

/* The ground resists a motion with about its modulus over the motion's scale. That is the distance
 * from the zone's bound, or else a wave's. */
static void find_stiffness(const lp_seam_ground *ground, double size, bool is_upper,
                           const lp_seam_zone *zone)
{
    const size_t points = LP_SEAM_POINTS * (zone->elements.end - zone->elements.first);
    double distance = size;
    for (size_t step = 0; step < points; step++) {
        const size_t p = is_upper ? points - 1 - step : step;
        const lp_element *element =
            lp_element_of(ground, zone->elements.first + p / LP_SEAM_POINTS);
        const double length = lp_abs(element->thickness) / LP_SEAM_POINTS,
                     phase = lp_element_phase(element) / LP_SEAM_POINTS;
        zone->stiffness[p] =
            creal(element->shear) * (length / (distance + 0.5 * length) + 0.5 * phase);
        distance += length;
    }
}

static double complex sum_over_nodes(const double weights[3], const double complex *nodes)
{
    return weights[0] * nodes[0] + weights[1] * nodes[1] + weights[2] * nodes[2];
}

/* One field at the ground's nodes. `spreading` is the divergence of the level motion if the
 * pressure is wanted, and else NULL. */
typedef struct {
    const double complex *motion, *spreading;
    double distance;
} nodal_field;

/* A load must also match the pressure, which in saturated soil is large where the motion is small.
 */
static double complex sample_at(const sampling *work, const nodal_field *field, lp_seam_point point,
                                double stiffness)
{
    const size_t node = 2 * (point.element - work->ground->first_element);
    if (!field->spreading)
        return sqrt(stiffness) * sum_over_nodes(point.shapes, field->motion + node);
    const lp_element *element = lp_element_of(work->ground, point.element);
    const double complex pressure = (element->lame + 2.0 * element->shear) *
                                        sum_over_nodes(point.shapes, field->spreading + node) +
                                    element->lame * element->inverse_thickness *
                                        sum_over_nodes(point.gradients, field->motion + node);
    return pressure * lp_abs(element->thickness) / sqrt(stiffness);
}

static void add_field(sampling *work, const nodal_field *field)
{
    for (size_t i = 0; i < 2; i++) {
        const lp_seam_zone *zone = &work->zones[i];
        lp_matrix *fields = &work->fields[i];
        double complex *column = lp_at(*fields, 0, fields->columns);
        double square = 0.0;
        for (size_t p = 0; zone->elements.first >= work->ground->first_element && p < fields->rows;
             p++) {
            column[p] =
                sample_at(work, field, lp_seam_point_at(LP_SEAM_POINTS * zone->elements.first + p),
                          zone->stiffness[p]);
            square += lp_norm(column[p]);
        }
        if (!(square > 1e-200))
            continue;
        const double scale = work->weight *
                             pow(field->distance / distance_at(work, 0), distance_power) /
                             sqrt(square);
        for (size_t p = 0; p < fields->rows; p++)
            column[p] *= scale;
        fields->columns++;
    }
}

/* The fields of point loads at one node. */
static periodic_status add_source(lp_arena *arena, sampling *work, const lp_kernel *kernels,
                                  size_t source)
{
    const lp_mode_set *modes = work->ground->modes;
    const size_t count = work->distance_count, nodes = modes->horizontal.columns;
    const lp_matrix amplitudes = lp_matrix_reserve(arena, modes->count, count),
                    motions = lp_matrix_reserve(arena, nodes, count),
                    spreading = lp_matrix_reserve(arena, nodes, count);
    LP_CHECK_ARENA(arena);
    for (const lp_coupling *coupling = lp_couplings; coupling < lp_couplings + LP_FORCE_COUPLINGS;
         coupling++) {
        const double complex *shapes = lp_at(lp_shapes_for(modes, coupling->source), 0, source);
        for (size_t m = 0; m < count; m++)
            for (size_t j = 0; j < modes->count; j++)
                *lp_at(amplitudes, j, m) = lp_coupling_factor(coupling, modes, j) * shapes[j] *
                                           kernels[j + m * modes->count].order[coupling->order];
        lp_matrix_clear(motions);
        lp_add_transposed_product(lp_shapes_for(modes, coupling->receiver), amplitudes, motions);
        for (size_t m = 0; m < count; m++)
            add_field(work, &(nodal_field){lp_at(motions, 0, m), NULL, distance_at(work, m)});
        if (coupling->receiver != LP_VERTICAL)
            continue;
        for (size_t m = 0; m < count; m++)
            for (size_t j = 0; j < modes->count; j++)
                *lp_at(amplitudes, j, m) *= -modes->decay[j];
        lp_matrix_clear(spreading);
        lp_add_transposed_product(modes->horizontal, amplitudes, spreading);
        for (size_t m = 0; m < count; m++)
            add_field(work, &(nodal_field){lp_at(motions, 0, m), lp_at(spreading, 0, m),
                                           distance_at(work, m)});
    }
    return PERIODIC_OK;
}

/* The boundaries at the top and the bottom of what the seam exchanges. For a pit that includes the
 * edge of a cushion. Returns their number. */
static size_t list_sources(const sampling *work, size_t sources[MOST_SOURCES])
{
    const lp_model *model = work->loading->model;
    size_t count = 0;
    if (work->seam->is_pit) {
        sources[count++] = 0;
        sources[count++] = model->floor;
        const size_t top_of_weld = work->zones[0].elements.end;
        if (top_of_weld > 0 && top_of_weld < model->floor)
            sources[count++] = top_of_weld;
    }
    for (size_t i = 0; i < 2 && model->plan->grounds->has_edge; i++)
        sources[count++] =
            lp_nearest_boundary(&model->site_mesh, model->seams->items->mesh.bounds[i].depth);
    return count;
}

/* Piles that are wavelengths long send other waves through the seam than the raft does. Their
 * near field fades before it. This must come last. */
static periodic_status add_piles(lp_arena *arena, sampling *work, const lp_kernel *kernels)
{
    const double full_phase = 10.0, full_weight = 1.4;
    const lp_model *model = work->loading->model;
    const lp_plan *plan = model->plan;
    double reach = 0.0;
    for (size_t i = 0; i < plan->given->kind_count; i++)
        reach = fmax(reach, lp_pile_depth(&plan->given->kinds[i]));
    const double phase = work->loading->omega * reach / plan->slowest;
    if (phase < 0.3 * full_phase)
        return PERIODIC_OK;
    work->weight = full_weight * fmin(lp_square(phase / full_phase), 1.0);
    work->distance_count = lp_min_size(work->distance_count, 2);
    for (size_t i = 1; i <= PILE_SOURCES; i++) {
        const double depth =
            plan->grounds->floor_depth + plan->head_depth + reach * (double)i / PILE_SOURCES;
        const size_t boundary = lp_nearest_boundary(&model->site_mesh, depth);
        LP_TRY(add_source(arena, work, kernels, 2 * (boundary - work->ground->first_element)));
    }
    return PERIODIC_OK;
}

static periodic_status add_ground(lp_arena *arena, sampling *work, bool is_inner)
{
    const lp_seam_ground *ground = work->ground;
    const lp_mode_set *modes = ground->modes;
    lp_kernel *kernels = LP_NEW(arena, lp_kernel, modes->count * work->distance_count);
    LP_CHECK_ARENA(arena);
    for (size_t m = 0; m < work->distance_count; m++) {
        const double distance = distance_at(work, m);
        for (size_t j = 0; j < modes->count; j++)
            kernels[j + m * modes->count] = lp_point_kernel(modes->decay[j], distance);
    }
    size_t sources[MOST_SOURCES];
    work->weight = 1.0;
    for (size_t i = list_sources(work, sources); i-- > 0;)
        if (sources[i] >= ground->first_element)
            LP_TRY(add_source(arena, work, kernels, 2 * (sources[i] - ground->first_element)));
    return is_inner ? add_piles(arena, work, kernels) : PERIODIC_OK;
}

periodic_status lp_seam_zones_create(lp_arena *arena, const lp_loading *loading,
                                     const lp_seam_ground grounds[2], const lp_seam_mesh *seam,
                                     lp_seam_zone zones[2])
{
    const lp_model *model = loading->model;
    const double range = model->seams->width / fmin(seam->bounds[0].size, seam->bounds[1].size);
    sampling work = {.loading = loading,
                     .seam = seam,
                     .distance_count = 1 + (size_t)(log(fmax(range, 1.0)) / log(distance_ratio)),
                     .zones = zones};
    for (size_t i = 0; i < 2; i++) {
        const size_t bound = lp_nearest_boundary(&model->site_mesh, seam->bounds[i].depth);
        zones[i].elements = i == 0 ? (lp_range){0, bound} : (lp_range){bound, loading->seam_bottom};
        const size_t points = LP_SEAM_POINTS * (zones[i].elements.end - zones[i].elements.first);
        zones[i].stiffness = LP_NEW(arena, double, points);
        work.fields[i] = lp_matrix_reserve(
            arena, points, work.distance_count * 2 * MOST_SOURCES * FIELDS_A_SOURCE);
        LP_CHECK_ARENA(arena);
        work.fields[i].columns = 0;
        find_stiffness(&grounds[0], seam->bounds[i].size, i == 0, &zones[i]);
    }
    const double weakest = lp_weakest_profile(model->plan, seam, loading->omega);
    for (work.ground = grounds; work.ground < grounds + 2; work.ground++)
        LP_TRY(add_ground(arena, &work, work.ground > grounds));
    for (size_t i = 0; i < 2; i++) {
        lp_matrix *motions = &zones[i].motions;
        LP_TRY(lp_leading_vectors(arena, work.fields[i],
                                  (i == 0 && !seam->is_pit ? backfill_relief : 1.0) * weakest,
                                  motions));
        for (size_t k = 0; k < motions->columns; k++)
            for (size_t p = 0; p < motions->rows; p++)
                *lp_at(*motions, p, k) /= sqrt(zones[i].stiffness[p]);
    }
    return PERIODIC_OK;
}
