#include "foundation/results/panel_error.h"

/* The size of the surface's displacement under a unit sawtooth of traction with this period. The
 * factor 1.37 on its wavenumber accounts for its harmonics on a half-space. */
static double sawtooth_flexibility(const lp_loading *loading, lp_motion motion, double period)
{
    const lp_mode_set *modes = &loading->modes;
    const size_t node = loading->model->parts[LP_UNDERSIDE].first_node;
    const double wavenumber = 1.37 * 2.0 * LP_PI / period;
    double complex sum = 0.0;
    for (size_t j = 0; j < modes->count; j++) {
        const double complex shape = *lp_at(lp_shapes_for(modes, motion), j, node);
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

static flexibility_table tabulate(const lp_loading *loading)
{
    const lp_model *model = loading->model;
    flexibility_table table = {0};
    for (size_t i = 0; i < model->sides.count; i++)
        table.widest = fmax(table.widest, model->sides.items[i].period);
    for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++)
        for (int octave = 0; octave <= OCTAVES; octave++) {
            const double period = fmax(ldexp(table.widest, -octave), model->sector_panels.finest);
            const bool repeats = octave > 0 && ldexp(table.widest, 1 - octave) <= period;
            table.ratio[motion][octave] =
                repeats ? table.ratio[motion][octave - 1]
                        : sawtooth_flexibility(loading, motion, period) / period;
        }
    return table;
}

static double look_up(const flexibility_table *table, lp_motion motion, double period)
{
    const double position = lp_clamp(log2(table->widest / period), 0.0, OCTAVES - 1.0);
    const double *ratio = &table->ratio[motion][(int)position];
    return period * (ratio[0] + (position - floor(position)) * (ratio[1] - ratio[0]));
}

/* In Pa, for a unit motion of the raft in `dof`. */
static double complex traction(const lp_equations *equations, size_t panel, unsigned image,
                               lp_component component, size_t dof)
{
    const lp_model *model = equations->unknowns->model;
    const size_t body = model->pile_count + panel,
                 unknown = lp_unknown_of(equations->unknowns, body, component);
    return lp_equations_load(equations, unknown, component, image, lp_rigid_case(dof)) *
           (1.0 / model->bodies[body].footprint->moments.area);
}

/* Each side adds flexibility x weight x |jump in traction|^2 / |K|. */
periodic_status lp_estimate_panel_error(lp_arena *arena, const lp_loading *loading,
                                        const lp_equations *equations, lp_sample *sample,
                                        lp_panel_error *shares)
{
    const lp_model *model = loading->model;
    const size_t panel_count = model->parts[LP_UNDERSIDE].footprints.count;
    lp_panel_error(*by_dof)[LP_DOFS] = lp_arena_allocate(arena, panel_count, sizeof *by_dof);
    LP_CHECK_ARENA(arena);
    const flexibility_table table = tabulate(loading);
    double scales[LP_DOFS], totals[LP_DOFS] = {0.0};
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        scales[dof] =
            (double)lp_image_count(model->mirrors) / lp_abs(lp_diagonal_term(sample, dof));

    for (const lp_side *side = model->sides.items; side < model->sides.items + model->sides.count;
         side++)
        for (lp_component component = 0; component < LP_ABOUT_Z; component++) {
            const double flexibility =
                side->weight * look_up(&table, lp_motion_of(component), side->period);
            for (size_t dof = 0; dof < LP_DOFS; dof++) {
                double complex jump = traction(equations, side->panel, 0, component, dof);
                if (!side->is_free)
                    jump -= traction(equations, side->neighbour, side->image, component, dof);
                const double error = scales[dof] * flexibility * lp_norm(jump);
                by_dof[side->panel][dof].along[0] += error * side->lengthwise;
                by_dof[side->panel][dof].along[1] += error * (1.0 - side->lengthwise);
                totals[dof] += error;
            }
        }

    sample->panel_error = 0.0;
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        sample->panel_error = fmax(sample->panel_error, totals[dof]);
        for (size_t i = 0; i < panel_count; i++)
            lp_keep_larger(&shares[i], by_dof[i][dof]);
    }
    return PERIODIC_OK;
}
