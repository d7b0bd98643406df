#include "foundation/model/panel_error.h"

static bool convex_contains(lp_polygon polygon, lp_point point)
{
    for (size_t i = 0; i < polygon.count; i++)
        if (lp_cross(lp_edge(polygon, i), lp_minus(point, polygon.vertices[i])) < 0.0)
            return false;
    return true;
}

static lp_side side_of(const lp_panels *panels, unsigned mirrors, size_t index, size_t edge)
{
    const lp_panel *panel = &panels->items[index];
    const lp_point along = lp_edge(panel->polygon, edge), inward = lp_left_of(lp_unit(along));
    const lp_point middle = lp_moved(panel->polygon.vertices[edge], 0.5, along);
    const double width = 2.0 * lp_dot(lp_minus(panel->moments.centroid, middle), inward);
    /* Sides of equal panels often end at each other's middles; the probe is set off towards the
     * centre of the plan, so that rounding does not choose the neighbour. */
    const lp_point probe =
        lp_moved(lp_moved(middle, -1e-5, middle), -0.05 * fmin(width, lp_length(along)), inward);
    lp_side side = {.panel = index,
                    .image = mirrors &
                             ((probe.x < 0.0 ? LP_FLIP_X : 0U) | (probe.y < 0.0 ? LP_FLIP_Y : 0U)),

                    .lengthwise = lp_square(lp_dot(inward, lp_panel_axis(panel)))};
    while (side.neighbour < panels->count &&
           !convex_contains(panels->items[side.neighbour].polygon, lp_reflected(probe, side.image)))
        side.neighbour++;
    side.is_free = side.neighbour == panels->count;

    /* At the raft's edge the traction is singular, which a step down to zero stands for. */
    double height = 1.0;
    if (!side.is_free) {
        const lp_point other =
            lp_reflected(panels->items[side.neighbour].moments.centroid, side.image);
        height = width / fmax(lp_distance(other, panel->moments.centroid), 0.5 * width);
    }
    /* A long, thin panel is one of a few alike, so it meets the soil as a line does, not as a wave.
     */
    side.period = fmin(width, 10.0 * lp_length(along));
    side.weight = 0.5 * width * lp_length(along) * lp_square(height) / 12.0;
    return side;
}

periodic_status lp_sides_create(lp_job *job, lp_arena *arena, const lp_panels *panels,
                                unsigned mirrors, lp_sides *sides)
{
    size_t count = 0;
    for (size_t i = 0; i < panels->count; i++)
        count += panels->items[i].polygon.count;
    *sides = (lp_sides){LP_NEW(arena, lp_side, count), 0};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < panels->count; i++) {
        LP_TRY(lp_job_poll(job));
        for (size_t edge = 0; edge < panels->items[i].polygon.count; edge++)
            sides->items[sides->count++] = side_of(panels, mirrors, i, edge);
    }
    return PERIODIC_OK;
}

/* The size of the surface's displacement under a unit sawtooth of traction with this period. The
 * factor 1.37 on its wavenumber accounts for its harmonics on a half-space. */
static double sawtooth_flexibility(const lp_raft_solution *solution, lp_motion motion,
                                   double period)
{
    const lp_mode_set *modes = solution->modes;
    const double wavenumber = 1.37 * 2.0 * LP_PI / period;
    double complex sum = 0.0;
    for (size_t j = 0; j < modes->count; j++) {
        const double complex shape = *lp_at(lp_shapes_for(modes, motion), j, solution->node);
        sum += shape * shape *
               lp_reciprocal(wavenumber * wavenumber + modes->decay[j] * modes->decay[j]);
    }
    return lp_abs(sum) * (motion == LP_HORIZONTAL ? 0.5 : 1.0);
}

/* The flexibility over the period, which varies slowly, at periods that halve from the widest. */
enum {
    OCTAVES = 24
};

typedef struct {
    double widest;
    double ratio[2][OCTAVES + 1];
} flexibility_table;

static flexibility_table tabulate(const lp_raft_solution *solution)
{
    flexibility_table table = {0};
    for (size_t i = 0; i < solution->sides->count; i++)
        table.widest = fmax(table.widest, solution->sides->items[i].period);
    for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++)
        for (int octave = 0; octave <= OCTAVES; octave++) {
            const double period = fmax(ldexp(table.widest, -octave), solution->panels->finest);
            const bool repeats = octave > 0 && ldexp(table.widest, 1 - octave) <= period;
            table.ratio[motion][octave] =
                repeats ? table.ratio[motion][octave - 1]
                        : sawtooth_flexibility(solution, motion, period) / period;
        }
    return table;
}

static double look_up(const flexibility_table *table, lp_motion motion, double period)
{
    const double position = lp_clamp(log2(table->widest / period), 0.0, OCTAVES - 1.0);
    const double *ratio = &table->ratio[motion][(int)position];
    return period * (ratio[0] + (position - floor(position)) * (ratio[1] - ratio[0]));
}

static double complex traction(const lp_raft_solution *solution, size_t panel, unsigned image,
                               lp_component component, size_t dof)
{
    const lp_place place = {solution->site, component, panel};
    return lp_equations_load(solution->equations, place, image, dof) /
           solution->panels->items[panel].moments.area;
}

periodic_status lp_estimate_panel_error(lp_arena *arena, const lp_raft_solution *solution,
                                        double *total, lp_panel_error *shares)
{
    lp_panel_error(*by_dof)[LP_DOFS] =
        lp_arena_allocate(arena, solution->panels->count, sizeof *by_dof);
    LP_CHECK_ARENA(arena);
    const flexibility_table table = tabulate(solution);
    double scales[LP_DOFS], totals[LP_DOFS] = {0.0};
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        scales[dof] = (double)lp_image_count(solution->equations->unknowns->mirrors) /
                      lp_abs(solution->impedance[dof * (LP_DOFS + 1)]);

    for (const lp_side *side = solution->sides->items;
         side < solution->sides->items + solution->sides->count; side++)
        for (lp_component component = 0; component < LP_ABOUT_Z; component++) {
            const double flexibility =
                side->weight * look_up(&table, lp_motion_of(component), side->period);
            for (size_t dof = 0; dof < LP_DOFS; dof++) {
                const double complex across = side->is_free ? 0.0
                                                            : traction(solution, side->neighbour,
                                                                       side->image, component, dof);
                const double error =
                    scales[dof] * flexibility *
                    lp_norm(traction(solution, side->panel, 0, component, dof) - across);
                by_dof[side->panel][dof].along[0] += error * side->lengthwise;
                by_dof[side->panel][dof].along[1] += error * (1.0 - side->lengthwise);
                totals[dof] += error;
            }
        }

    *total = 0.0;
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        *total = fmax(*total, totals[dof]);
        for (size_t i = 0; i < solution->panels->count; i++)
            lp_keep_larger(&shares[i], by_dof[i][dof]);
    }
    return PERIODIC_OK;
}
