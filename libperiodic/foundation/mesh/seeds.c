#include "foundation/mesh/seeds.h"

#include "foundation/geometry/outline.h"
#include "numeric/grading.h"

enum {
    MAX_PANELS = 100000
};

typedef struct {
    lp_point foot, inward;
    double cell; /* the size that its bands grow to */
    bool spans;  /* the raft is narrow here, so it runs to the middle */
} column;

typedef struct {
    lp_arena *arena;
    const lp_resolution *resolution;
    unsigned mirrors;
    double cell; /* of the grid */
    column *columns;
    size_t column_count, column_capacity;

    lp_seeds *out;
    size_t capacity;
} sower;

/* How deep the first seed after the bands lies, in cells. */
static double first_depth(const sower *field)
{
    return 0.6 / (1.0 - 1.0 / field->resolution->band_ratio);
}

static void sow(sower *field, lp_point position, double size)
{
    lp_seeds *out = field->out;
    if (!lp_in_sector(position, field->mirrors, 1e-6 * size) || field->arena->failed)
        return;
    out->seeds = lp_arena_grow(field->arena, out->seeds, &field->capacity, out->count + 1,
                               sizeof *out->seeds);
    if (out->seeds) {
        out->seeds[out->count++] = (lp_seed){position, size};
        out->finest = fmin(out->finest, size);
    }
}

/* Sows only where the column's own edge is the nearest, so that bands are mitred at corners. */
static void sow_in_column(sower *field, const column *from, double depth, double size)
{
    const lp_point position = lp_moved(from->foot, depth, from->inward);
    const lp_polygon outline = field->out->outline;
    if (lp_in_sector(position, field->mirrors, size) &&
        lp_distance_to_boundary(outline, position) >= 0.98 * depth &&
        lp_polygon_contains(outline, position))
        sow(field, position, size);
}

static void sow_column(sower *field, size_t edge, lp_point foot, lp_point inward)
{
    const lp_resolution *resolution = field->resolution;
    const double width = lp_ray_length(field->out->outline, edge, foot, inward);
    const double across = fmax(width, 0.5 * field->out->mean_width) / resolution->panels_across;
    const bool spans = across < 0.65 * field->cell;
    const column here = {foot, inward, spans ? across : field->cell, spans};
    field->columns = lp_arena_grow(field->arena, field->columns, &field->column_capacity,
                                   field->column_count + 1, sizeof here);
    if (field->arena->failed)
        return;
    field->columns[field->column_count++] = here;

    const double first = first_depth(field) * here.cell;
    for (int band = 1; band <= resolution->band_count; band++) {
        const double depth = first / pow(resolution->band_ratio, band);
        sow_in_column(field, &here, depth, 0.5 * (1.0 + resolution->band_ratio) * depth);
    }
    if (spans && width > 2.0 * first) {
        const int gaps = (int)lp_whole_parts((width - 2.0 * first) / here.cell) | 1;
        for (int i = 0; 2 * i < gaps; i++)
            sow_in_column(field, &here, first + i * (width - 2.0 * first) / gaps, here.cell);
    }
}

/* The length of the columns next to a vertex: shorter at a corner, where tractions peak. */
static double length_at_vertex(const sower *field, size_t vertex)
{
    return lp_is_corner(field->out->outline, vertex)
               ? 0.3 * fmin(field->cell,
                            2.0 * field->out->mean_width / field->resolution->panels_across)
               : INFINITY;
}

static void sow_edge(sower *field, size_t edge)
{
    const lp_polygon outline = field->out->outline;
    const lp_point along = lp_unit(lp_edge(outline, edge));
    const lp_grading grading = {lp_length(lp_edge(outline, edge)), length_at_vertex(field, edge),
                                length_at_vertex(field, edge + 1), 1.3 * field->cell,
                                log(field->resolution->band_ratio) * 0.8};
    const size_t count = (size_t)lp_whole_parts(lp_grading_cells(&grading) - 0.2);
    for (size_t i = 0; i < count; i++) {
        const double middle = lp_grading_position(&grading, ((double)i + 0.5) / (double)count);
        sow_column(field, edge, lp_moved(lp_vertex(outline, edge), middle, along),
                   lp_left_of(along));
    }
}

/* Whether a seed of the grid would leave the columns' bands undisturbed. */
static bool clears_columns(const sower *field, lp_point position)
{
    const column *nearest = field->columns;
    if (!nearest)
        return false;
    for (size_t i = 1; i < field->column_count; i++)
        if (lp_distance(field->columns[i].foot, position) <
            lp_distance(nearest->foot, position) * (1.0 - 1e-9))
            nearest = &field->columns[i];
    return !nearest->spans && lp_polygon_contains(field->out->outline, position) &&
           lp_distance_to_boundary(field->out->outline, position) >=
               0.7 * first_depth(field) * nearest->cell;
}

/* Seeds from one side's bands to the other's. Their number is even, so that none is on a mirror. */
typedef struct {
    double first, step;
    size_t count;
} grid_line;

static grid_line grid_line_over(const sower *field, double low, double high)
{
    const double margin = first_depth(field) * field->cell, span = high - low - 2.0 * margin;
    if (span <= 0.0)
        return (grid_line){0.5 * (low + high), 0.0, 1};
    const double gaps = 2.0 * lp_whole_parts(0.5 * (span / field->cell + 0.5)) - 1.0;
    return (grid_line){low + margin, span / gaps, (size_t)gaps + 1};
}

static periodic_status sow_grid(lp_job *job, sower *field)
{
    const lp_box box = lp_polygon_box(field->out->outline);
    const grid_line x = grid_line_over(field, box.low.x, box.high.x),
                    y = grid_line_over(field, box.low.y, box.high.y);
    for (size_t i = 0; i < x.count; i++) {
        LP_TRY(lp_job_poll(job));
        for (size_t j = 0; j < y.count; j++) {
            const lp_point position = {x.first + (double)i * x.step, y.first + (double)j * y.step};
            if (lp_in_sector(position, field->mirrors, field->cell) &&
                clears_columns(field, position))
                sow(field, position, field->cell);
        }
    }
    return PERIODIC_OK;
}

periodic_status lp_seeds_start(lp_arena *arena, const lp_plan *plan, lp_seeds *seeds)
{
    const lp_raft *raft = &plan->layout.raft;
    const double tolerance = plan->resolution.outline_tolerance;
    *seeds = (lp_seeds){.finest = INFINITY, .mean_width = raft->radius};
    if (raft->radius > 0.0) {
        const double quarter_count = lp_whole_parts(0.25 * LP_PI / acos(1.0 - tolerance) - 0.5);
        LP_TRY(lp_outline_of_circle(arena, raft->radius, (size_t)quarter_count, &seeds->outline));
    } else {
        seeds->mean_width =
            2.0 * lp_polygon_moments(raft->outline).area / lp_polygon_perimeter(raft->outline);
        LP_TRY(lp_outline_simplify(arena, raft->outline, plan->layout.mirrors,
                                   tolerance * seeds->mean_width, &seeds->outline));
    }
    const lp_box box = lp_polygon_box(seeds->outline);
    seeds->length = fmax(box.high.x - box.low.x, box.high.y - box.low.y);
    return PERIODIC_OK;
}

periodic_status lp_check_panel_count(const lp_job *job, unsigned mirrors, double panels)
{
    /* An unknown has a row of a dense matrix in each class, or else of a near field and its
     * preconditioner, which are never under some 800 values in single precision. */
    const double unknowns = 3.0 * panels,
                 row = fmin((double)lp_image_count(mirrors) * unknowns * sizeof(double complex),
                            800.0 * sizeof(float complex));
    LP_TRY(lp_job_check_memory(job, unknowns * row, "the raft alone"));
    if (panels > MAX_PANELS)
        return LP_FAIL(PERIODIC_TOO_LARGE, "the raft needs %.3g panels, over the limit of %d",
                       panels, MAX_PANELS);
    return PERIODIC_OK;
}

periodic_status lp_seeds_create(lp_job *job, lp_arena *arena, const lp_plan *plan, lp_seeds *seeds)
{
    const lp_resolution *resolution = &plan->resolution;
    sower field = {
        .arena = arena, .resolution = resolution, .mirrors = plan->layout.mirrors, .out = seeds};
    LP_TRY(lp_seeds_start(arena, plan, seeds));
    field.cell = seeds->length / resolution->panels_across;
    if (plan->wavenumber > 0.0)
        field.cell = fmin(field.cell, resolution->panel_phase / plan->carried_wavenumber);

    const double expected = lp_polygon_moments(seeds->outline).area / lp_square(field.cell) +
                            lp_polygon_perimeter(seeds->outline) / field.cell;
    LP_TRY(
        lp_check_panel_count(job, field.mirrors, expected / (double)lp_image_count(field.mirrors)));
    for (size_t edge = 0; edge < seeds->outline.count; edge++) {
        sow_edge(&field, edge);
        LP_CHECK_ARENA(arena);
        LP_TRY(lp_check_panel_count(job, field.mirrors, (double)seeds->count));
        LP_TRY(lp_job_poll(job));
    }

    LP_TRY(sow_grid(job, &field));
    LP_CHECK_ARENA(arena);
    return lp_check_panel_count(job, field.mirrors, (double)seeds->count);
}
