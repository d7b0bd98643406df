#include "foundation/flexibility/ring_table.h"

#include "foundation/loads/pile_loads.h"
#include "soil/ring_pair.h"

/* One side of a coupling. */
typedef struct {
    const lp_family *kind;
    lp_motion motion;
    lp_circle_load load;
    lp_matrix shapes; /* at its nodes; with no columns if it has no such load */
} ring_side;

static ring_side side_of(const lp_mode_set *modes, const lp_family *kind, lp_motion motion,
                         bool is_couple)
{
    const lp_hats *hats = &kind->kind->mesh.shaft;
    const lp_circle_load load = is_couple || motion == LP_TWISTING ? LP_RING_COUPLE : LP_RING_FORCE;
    const bool occurs = !is_couple || kind->kind->beams[motion].slope_count > 0;
    return (ring_side){kind, motion, load,
                       lp_columns(lp_shapes_under(modes, motion, load), 2 * hats->knots[0],
                                  occurs ? hats->loads.rows : 0)};
}

static bool is_bending_couple(const ring_side *side)
{
    return lp_is_couple(side->load) && side->motion == LP_HORIZONTAL;
}

/* What a torque or a couple sends out, over what a force does. It is exact outside the ring. */
static double complex spread(const ring_side *side, size_t mode)
{
    const lp_rim *rim = &side->kind->outer[mode];
    if (side->load == LP_RING_FORCE)
        return 1.0;
    return lp_load_factor(side->motion) * lp_outside_factor(rim, side->load) *
           lp_reciprocal(lp_outside_factor(rim, LP_RING_FORCE));
}

typedef struct {
    const lp_radial_grid *grid;
    lp_kernel *kernels; /* for each mode, at each radius */
    lp_modal_sum sum;
} tabulation;

/* The pole of K2 cancels only between forces, so it is put back for a couple. */
static void tabulate(const tabulation *work, const lp_coupling *coupling, const ring_side sides[2],
                     lp_matrix values)
{
    const lp_mode_set *modes = work->sum.modes;
    const size_t radii = work->grid->count, to = sides[0].shapes.columns;
    const bool has_couple = is_bending_couple(&sides[0]) || is_bending_couple(&sides[1]);
    for (size_t m = 0; m < radii; m++) {
        const double distance = work->grid->radii[m],
                     pole = has_couple && coupling->order == 2
                                ? lp_ring_pair_pole(sides[0].kind->radius, sides[1].kind->radius,
                                                    distance)
                                : 0.0;
        for (size_t j = 0; j < modes->count; j++) {
            double complex kernel = work->kernels[j * radii + m].order[coupling->order];
            if (pole != 0.0)
                kernel += pole * lp_reciprocal(modes->decay[j] * modes->decay[j]);
            work->sum.weights[j] = has_couple && j >= modes->rayleigh_count
                                       ? 0.0
                                       : kernel * spread(&sides[0], j) * spread(&sides[1], j);
        }
        lp_add_modal_sum(&work->sum, coupling, sides[0].shapes, sides[1].shapes,
                         (lp_matrix){to, sides[1].shapes.columns, to, lp_at(values, 0, m)});
    }
}

/* The table is level at distances far under any element's thickness. */
static periodic_status create_grid(lp_arena *arena, const lp_model *model,
                                   const lp_family *const kinds[2], lp_radial_grid *grid)
{
    double thinnest = INFINITY;
    for (size_t side = 0; side < 2; side++) {
        const lp_hats *shaft = &kinds[side]->kind->mesh.shaft;
        for (size_t e = shaft->knots[0]; e < shaft->knots[shaft->count - 1]; e++)
            thinnest = fmin(thinnest, model->mesh.sublayers[e].thickness);
    }
    return lp_radial_grid_create(arena, fmax(0.01 * thinnest, 2e-3 * kinds[0]->radius),
                                 1.2 * model->plan->layout.width, model->plan->wavenumber,
                                 0.7 * model->plan->resolution.table_step, grid);
}

periodic_status lp_ring_table_create(lp_arena *arena, const lp_loading *loading,
                                     const lp_family *const kinds[2], lp_ring_table *table)
{
    const lp_mode_set *modes = &loading->modes;
    *table = (lp_ring_table){.receiver_nodes = kinds[0]->kind->mesh.shaft.loads.rows};
    LP_TRY(create_grid(arena, loading->model, kinds, &table->grid));
    const size_t radii = table->grid.count;
    tabulation work = {&table->grid, LP_NEW(arena, lp_kernel, modes->count * radii), {0}};
    LP_TRY(lp_modal_sum_create(arena, modes, kinds[1]->kind->mesh.shaft.loads.rows, &work.sum));
    for (size_t j = 0; j < modes->count; j++)
        lp_ring_pair_kernels(modes->decay[j], kinds[0]->radius, kinds[1]->radius, radii,
                             table->grid.radii, work.kernels + j * radii);
    for (size_t k = 0; k < 4 * (size_t)LP_COUPLING_COUNT; k++) {
        const size_t to_couple = k % 2, from_couple = k / 2 % 2, c = k / 4;
        const lp_coupling *coupling = &lp_couplings[c];
        const ring_side sides[2] = {side_of(modes, kinds[0], coupling->receiver, to_couple),
                                    side_of(modes, kinds[1], coupling->source, from_couple)};
        const size_t pairs = sides[0].shapes.columns * sides[1].shapes.columns;
        if (pairs == 0 || (to_couple + from_couple > 0 && coupling->rayleigh == 0.0))
            continue;
        table->values[to_couple][from_couple][c] = lp_matrix_create(arena, pairs, radii);
        LP_CHECK_ARENA(arena);
        LP_TRY(lp_job_poll(loading->job));
        tabulate(&work, coupling, sides, table->values[to_couple][from_couple][c]);
    }
    return PERIODIC_OK;
}

/* Where two rings read the tables. */
typedef struct {
    const lp_ring *to, *from;
    size_t first, stride;
    double stencil[4];
} reading;

static double complex value_in(const reading *at, lp_matrix values)
{
    double complex value = 0.0;
    for (size_t m = 0; m < 4 && values.columns > 0; m++)
        for (size_t j = 0; j < at->from->node_count; j++)
            for (size_t i = 0; i < at->to->node_count; i++)
                value += at->stencil[m] * at->from->shapes[j] * at->to->shapes[i] *
                         *lp_at(values, at->to->node + i + (at->from->node + j) * at->stride,
                                at->first + m);
    return value;
}

void lp_couple_rings(const lp_ring_table *table, const lp_ring *to, const lp_ring *from,
                     lp_point apart, size_t dofs,
                     double complex flexibility[LP_SECTION_DOFS][LP_SECTION_DOFS])
{
    const double distance = lp_length(apart);
    double harmonics[LP_HARMONIC_COUNT] = {[LP_UNIFORM] = 1.0};
    reading at = {.to = to, .from = from, .stride = table->receiver_nodes};
    at.first =
        lp_radial_stencil(&table->grid, lp_radial_position(&table->grid, distance), at.stencil);
    if (distance > table->grid.first)
        lp_harmonics(apart.x / distance, apart.y / distance, harmonics);
    for (size_t k = 0; k < (dofs > LP_FIRST_SLOPE ? 4 : 1); k++) {
        const size_t to_couple = k % 2, from_couple = k / 2;
        const lp_matrix *tables = table->values[to_couple][from_couple];
        double complex values[LP_COUPLING_COUNT];
        for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
            values[c] = value_in(&at, tables[c]);
        for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++)
            if (tables[term->coupling].columns > 0)
                flexibility[to_couple * LP_FIRST_SLOPE + term->receiver]
                           [from_couple * LP_FIRST_SLOPE + term->source] +=
                    term->sign * harmonics[term->harmonic] * values[term->coupling];
    }
}
