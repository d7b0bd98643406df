#include "foundation/mesh/seam_mesh.h"

#include "foundation/geometry/offset.h"
#include "foundation/geometry/outline.h"
#include "numeric/grading.h"

enum {
    MAX_SEGMENTS = 20000
};

/* A pit changes the ground as much as a cushion of this lp_plate_effect. */
static const double pit_strength = 1.0;

/* Each peak at a corner is this many times narrower than the last, or than its span. */
static const double narrowing = 6.0;

/* A span turns by no more than this. */
static const double most_turn = 0.5 * LP_PI * 1.01;

typedef struct {
    lp_arena *arena;
    const lp_plan *plan;
    lp_polygon outline;
    double longest_segment, longest_span, corner_size;
    double powers_a_radian; /* of the slowest wave along a span */
    int peaks;              /* at a corner */
    lp_seam_mesh *mesh;
    size_t segment_capacity, span_capacity;
} mesher;

/* The edges between two corners or mirrors. */
typedef struct {
    size_t first, end;
    bool is_corner[2];
    double length, turn;
} run;

static double length_of(const lp_panel *segment)
{
    return lp_length(lp_edge(segment->polygon, 0));
}

static double turn_at(lp_polygon outline, size_t vertex)
{
    const lp_point before = lp_edge(outline, vertex + outline.count - 1),
                   after = lp_edge(outline, vertex);
    return fabs(atan2(lp_cross(before, after), lp_dot(before, after)));
}

/* The segments' middles must trace a curve closely, so each of its edges has several. */
static periodic_status divide_edge(mesher *work, size_t edge)
{
    const lp_polygon outline = work->outline;
    const lp_point along = lp_edge(outline, edge);
    const lp_grading grading = {lp_length(along),
                                lp_is_corner(outline, edge) ? work->corner_size : INFINITY,
                                lp_is_corner(outline, edge + 1) ? work->corner_size : INFINITY,
                                work->longest_segment, work->plan->resolution.seam_segment_slope};
    const double parts = fmax(lp_whole_parts(lp_grading_cells(&grading)), 2.0);
    lp_panels *segments = &work->mesh->segments;
    if ((double)segments->count + parts > MAX_SEGMENTS)
        return LP_FAIL(PERIODIC_TOO_LARGE, "the edge of the %s needs over %d segments",
                       work->mesh->is_pit ? "pit" : "cushion", MAX_SEGMENTS);
    const size_t count = (size_t)parts;
    lp_point *vertices = LP_NEW(work->arena, lp_point, count + 1);
    segments->items = lp_arena_grow(work->arena, segments->items, &work->segment_capacity,
                                    segments->count + count, sizeof *segments->items);
    LP_CHECK_ARENA(work->arena);
    for (size_t i = 0; i < count; i++)
        vertices[i] = lp_moved(lp_vertex(outline, edge),
                               lp_grading_position(&grading, (double)i / parts), lp_unit(along));
    vertices[count] = lp_vertex(outline, edge + 1);
    for (size_t i = 0; i < count; i++)
        segments->items[segments->count++] = lp_panel_of((lp_polygon){vertices + i, 2});
    return PERIODIC_OK;
}

/* Takes in the values that stand after the span's last function, unless the segments cannot tell
 * them from the others. */
static void keep_if_new(const lp_panel *segments, lp_seam_span *span)
{
    const size_t count = span->segment_count;
    double *values = span->forces + span->function_count * count, sizes[2] = {0.0, 0.0};
    for (size_t i = 0; i < count; i++)
        sizes[0] += length_of(&segments[i]) * lp_square(values[i]);
    for (size_t function = 0; function < span->function_count; function++) {
        double share = 0.0;
        for (size_t i = 0; i < count; i++)
            share += lp_span_force(span, function, i) * values[i];
        for (size_t i = 0; i < count; i++)
            values[i] -= share * lp_span_force(span, function, i) / length_of(&segments[i]);
    }
    for (size_t i = 0; i < count; i++)
        sizes[1] += length_of(&segments[i]) * lp_square(values[i]);
    if (!(sizes[1] > 1e-8 * sizes[0]))
        return;
    for (size_t i = 0; i < count; i++)
        values[i] *= length_of(&segments[i]) / sqrt(sizes[1]);
    span->function_count++;
}

/* What a span's functions are made from, in s from 0 to 1 along it. */
typedef struct {
    int powers;   /* of 2 s - 1, from the power 0 on */
    int peaks[2]; /* at each end: exp(-s / width), with widths that fall from a part of the span */
    bool is_curved;
} recipe;

/* `place` is that of the point, along the span's chord and across it, over the chord. On a curve
 * those two stand for the powers 1 and 2, so that a stiff cushion can turn with no strain. */
static double function_at(recipe wanted, int index, double s, lp_point place)
{
    if (wanted.is_curved && index == 1)
        return place.x;
    if (wanted.is_curved && index == 2)
        return place.y;
    if (index < wanted.powers)
        return pow(2.0 * s - 1.0, index);
    const int peak = index - wanted.powers;
    if (peak < wanted.peaks[0])
        return exp(-s * pow(narrowing, 1 + peak));
    return exp((s - 1.0) * pow(narrowing, 1 + peak - wanted.peaks[0]));
}

static periodic_status add_span(mesher *work, size_t first, size_t end, recipe wanted)
{
    lp_seam_mesh *mesh = work->mesh;
    const lp_panel *segments = mesh->segments.items + first;
    const int most = wanted.powers + wanted.peaks[0] + wanted.peaks[1];
    lp_seam_span span = {first, end - first, mesh->function_count, 0,
                         LP_NEW(work->arena, double, (end - first) * (size_t)most)};
    mesh->spans = lp_arena_grow(work->arena, mesh->spans, &work->span_capacity,
                                mesh->span_count + 1, sizeof span);
    LP_CHECK_ARENA(work->arena);
    const lp_point start = segments->polygon.vertices[0],
                   chord = lp_minus(segments[span.segment_count - 1].polygon.vertices[1], start);
    const double chord2 = lp_dot(chord, chord);
    double length = 0.0;
    for (size_t i = 0; i < span.segment_count; i++)
        length += length_of(&segments[i]);
    for (int k = 0; k < most; k++) {
        double passed = 0.0;
        for (size_t i = 0; i < span.segment_count; i++) {
            const lp_polygon line = segments[i].polygon;
            const lp_point middle =
                               lp_minus(lp_moved(line.vertices[0], 0.5, lp_edge(line, 0)), start),
                           place = {lp_dot(chord, middle) / chord2,
                                    lp_cross(chord, middle) / chord2};
            const double s = (passed + 0.5 * length_of(&segments[i])) / length;
            span.forces[i + span.function_count * span.segment_count] =
                function_at(wanted, k, s, place);
            passed += length_of(&segments[i]);
        }
        keep_if_new(segments, &span);
    }
    mesh->spans[mesh->span_count++] = span;
    mesh->function_count += span.function_count;
    return PERIODIC_OK;
}

/* A span that is short and straight needs fewer functions. */
static recipe recipe_for(const mesher *work, const run *whole, double spans, size_t index)
{
    const lp_resolution *resolution = &work->plan->resolution;
    const double share =
        fmax(whole->length / work->longest_span, 0.5 * whole->turn / most_turn) / spans;
    const double powers = resolution->seam_powers * sqrt(share) - 0.4 +
                          work->powers_a_radian * work->plan->wavenumber * whole->length / spans;
    const bool is_short = share < 0.05;
    recipe wanted = {.powers = 1, .is_curved = !is_short && whole->turn > 0.02 * spans};
    if (!is_short)
        wanted.powers = (int)lp_clamp(ceil(powers), wanted.is_curved ? 3.0 : 2.0, 12.0);
    const bool is_at_end[2] = {index == 0, (double)index + 1.0 == spans};
    for (size_t side = 0; side < 2; side++)
        if (is_at_end[side] && whole->is_corner[side] && !is_short)
            wanted.peaks[side] = work->peaks;
    return wanted;
}

static periodic_status add_run(mesher *work, const run *whole)
{
    const lp_panels *segments = &work->mesh->segments;
    size_t first = segments->count;
    for (size_t edge = whole->first; edge < whole->end; edge++)
        LP_TRY(divide_edge(work, edge));
    const double spans =
        lp_whole_parts(fmax(whole->length / work->longest_span, whole->turn / most_turn));
    double passed = 0.0;
    for (size_t i = first, index = 0; i < segments->count; i++) {
        passed += length_of(&segments->items[i]);
        const bool is_last = i + 1 == segments->count;
        if (!is_last && passed + 0.49 * length_of(&segments->items[i + 1]) <
                            whole->length * ((double)index + 1.0) / spans)
            continue;
        LP_TRY(add_span(work, first, i + 1,
                        recipe_for(work, whole, spans, is_last ? (size_t)spans - 1 : index)));
        first = i + 1;
        index++;
    }
    return PERIODIC_OK;
}

static bool ends_run(const mesher *work, size_t vertex)
{
    const lp_layout *layout = &work->plan->layout;
    return lp_is_corner(work->outline, vertex) ||
           lp_mirrors_through(lp_vertex(work->outline, vertex), layout->mirrors,
                              1e-6 * layout->width);
}

static periodic_status add_runs(mesher *work)
{
    const lp_polygon outline = work->outline;
    size_t start = 0;
    while (start < outline.count && !ends_run(work, start))
        start++;
    for (size_t first = start; first < start + outline.count;) {
        run next = {.first = first, .end = first};
        do {
            next.turn += next.end > first ? turn_at(outline, next.end) : 0.0;
            next.length += lp_length(lp_edge(outline, next.end++));
        } while (next.end < start + outline.count && !ends_run(work, next.end));
        next.is_corner[0] = lp_is_corner(outline, first);
        next.is_corner[1] = lp_is_corner(outline, next.end);
        if (lp_in_sector(lp_moved(lp_vertex(outline, first), 0.5, lp_edge(outline, first)),
                         work->plan->layout.mirrors, 0.0))
            LP_TRY(add_run(work, &next));
        first = next.end;
    }
    return PERIODIC_OK;
}

/* The integral over an area follows each edge with a few points, which a long wave allows. */
static periodic_status shorten_edges(lp_arena *arena, lp_polygon outline, double longest,
                                     lp_panel *plan)
{
    const size_t most = outline.count + (size_t)(lp_polygon_perimeter(outline) / longest) + 1;
    lp_polygon cut = {LP_NEW(arena, lp_point, most), 0};
    LP_CHECK_ARENA(arena);
    for (size_t edge = 0; edge < outline.count; edge++) {
        const lp_point along = lp_edge(outline, edge);
        const size_t count = (size_t)lp_whole_parts(lp_length(along) / longest);
        for (size_t i = 0; i < count; i++)
            cut.vertices[cut.count++] =
                lp_moved(outline.vertices[edge], (double)i / (double)count, along);
    }
    *plan = lp_panel_of(cut);
    return PERIODIC_OK;
}

/* Stiffer soil beside a cushion draws the raft's load across the overhang. */
static void bound_cushion(const lp_plan *plan, double mean_width, lp_focus bounds[2])
{
    const periodic_foundation *given = plan->given;
    const lp_resolution *resolution = &plan->resolution;
    const double thickness = given->cushion.thickness,
                 size = resolution->seam_cushion *
                        sqrt(mean_width * fmin(thickness, 0.3 * mean_width)) /
                        sqrt(fmax(1.0, plan->edge_contrast));
    bounds[0] = (lp_focus){given->embedment, size};
    bounds[1] = (lp_focus){given->embedment + thickness, size};
    if (plan->edge_contrast > 1.0)
        bounds[0].size = lp_clamp(
            resolution->seam_cushion * given->overhang,
            fmin(size, resolution->seam_notch * mean_width * 10.0 / pow(plan->edge_contrast, 2.0)),
            size);
}

/* The soil has a notch in the corner of a pit, unless the raft is welded round it. */
static void bound_pit(const lp_plan *plan, double mean_width, lp_focus bounds[2])
{
    const periodic_foundation *given = plan->given;
    const lp_resolution *resolution = &plan->resolution;
    const double floor = plan->grounds->floor_depth, sliver = 1e-4 * floor,
                 scale = fmin(mean_width, 3.0 * floor), size = resolution->seam_pit * scale;
    bounds[0] = bounds[1] = (lp_focus){floor, size};
    if (!given->underside_is_free) {
        bounds[0].size = bounds[1].size =
            lp_clamp(5.0 * resolution->seam_pit * plan->foundation->embedment,
                     resolution->seam_notch * scale, size);
        return;
    }
    const double foot = given->free_wall_depth > sliver ? given->free_wall_depth : 0.0;
    if (foot > floor - sliver)
        return;
    const double welded = fmin(mean_width, 1.5 * (floor - foot));
    bounds[0] = (lp_focus){foot, (foot > 0.0 ? 1.0 : 4.0) * resolution->seam_pit * welded};
    bounds[1].size = resolution->seam_notch * welded;
}

/* How much finer than usual the seam must be in plan, as a ratio of errors. Waves carry a change
 * far. The numbers here are fitted by the study in tests/bench/convergence.c. */
static double demand_of(const lp_plan *plan, const lp_seam_mesh *mesh)
{
    const double waves = fmin(lp_square(plan->wavenumber * mesh->width / 5.0), 1.0);
    return lp_clamp(mesh->strength / 0.3, 0.4, 4.0) * (1.0 + 3.0 * waves);
}

/* With none, a cushion's seam errs by up to 0.3% and 9% of its strength. */
static int peaks_for(const lp_plan *plan, const lp_seam_mesh *mesh)
{
    const lp_resolution *resolution = &plan->resolution;
    if (mesh->is_pit)
        return resolution->seam_peaks;
    if (plan->edge_contrast > 1.5)
        return resolution->seam_peaks + 1;
    return 0.003 + 0.09 * mesh->strength < 0.45 * resolution->accuracy ? 0 : resolution->seam_peaks;
}

/* The corner of a pit sends out sharp fields, which a cushion's seam round it must carry too.
 * The walls of a deep one move in more ways, above all in saturated soil. */
double lp_weakest_profile(const lp_plan *plan, const lp_seam_mesh *mesh, double omega)
{
    const double phase = fmin(omega * mesh->width / plan->slowest, 30.0);
    double demand = lp_clamp(mesh->strength / 0.5, 1.0, 4.0);
    if (mesh->is_pit)
        demand = lp_clamp(50.0 * plan->grounds->floor_depth / mesh->width, 10.0, 60.0);
    else if (plan->grounds->floor_depth > 0.0)
        demand = 6.0;
    return plan->resolution.seam_floor / ((1.0 + phase / 16.0) * sqrt(demand));
}

periodic_status lp_seam_mesh_create(lp_arena *arena, const lp_plan *plan, const lp_seeds *raft,
                                    bool is_pit, lp_seam_mesh *mesh)
{
    const lp_resolution *resolution = &plan->resolution;
    const double overhang = is_pit ? 0.0 : plan->given->overhang,
                 length = raft->length + 2.0 * overhang,
                 per_radian = plan->wavenumber > 0.0 ? 1.0 / plan->wavenumber : INFINITY;
    *mesh = (lp_seam_mesh){.is_pit = is_pit,
                           .width = plan->layout.width + 2.0 * overhang,
                           .strength =
                               is_pit ? pit_strength
                                      : lp_plate_effect(plan->given, raft->mean_width + overhang)};
    const double demand = demand_of(plan, mesh);
    /* The steps from segment to segment strain a stiff cushion, by their length squared and the
     * more where they are uneven. */
    const double share = lp_clamp(0.8 / sqrt(fmax(demand, 2.0 * mesh->strength)), 0.2, 1.0);
    if (is_pit)
        bound_pit(plan, raft->mean_width, mesh->bounds);
    else
        bound_cushion(plan, raft->mean_width, mesh->bounds);
    mesher work = {.arena = arena,
                   .plan = plan,
                   .outline = raft->outline,
                   .longest_segment = fmin(length / resolution->panels_across,
                                           1.5 * resolution->panel_phase * per_radian) *
                                      share,
                   .longest_span = fmin(1.02 * length, resolution->seam_span_phase * per_radian),
                   .corner_size = 0.5 * resolution->wall_corner * (raft->mean_width + overhang) *
                                  fmax(1.0, mesh->strength),
                   .powers_a_radian = fmin(sqrt(demand) * resolution->seam_wave_powers, 0.25),
                   .peaks = peaks_for(plan, mesh),
                   .mesh = mesh};
    if (overhang > 0.0) {
        LP_TRY(lp_outline_offset(arena, raft->outline, overhang, &work.outline));
        LP_TRY(lp_outline_simplify(arena, work.outline, plan->layout.mirrors,
                                   0.1 * resolution->outline_tolerance * raft->mean_width,
                                   &work.outline));
    }
    LP_TRY(add_runs(&work));
    return shorten_edges(arena, work.outline, fmin(length, 2.0 * per_radian), &mesh->plan);
}

size_t lp_most_in_a_span(const lp_seam_mesh *mesh)
{
    size_t most = 0;
    for (size_t i = 0; i < mesh->span_count; i++)
        most = lp_max_size(most, mesh->spans[i].function_count);
    return most;
}
