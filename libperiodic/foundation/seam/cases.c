#include "foundation/seam/cases.h"

#include "foundation/flexibility/blocks.h"
#include "foundation/flexibility/raked_sources.h"
#include "foundation/model/seam_depths.h"

periodic_status lp_seam_free_field_create(lp_arena *arena, const lp_loading *loading,
                                          const lp_seam_ground *site, lp_seam_free_field *field)
{
    const lp_model *model = loading->model;
    *field = (lp_seam_free_field){.site = site};
    if (model->plan->cases.count == LP_DOFS || loading->omega == 0.0)
        return PERIODIC_OK;
    for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++) {
        double complex *excess = LP_NEW(arena, double complex, lp_site_node_count(model));
        LP_CHECK_ARENA(arena);
        (void)lp_site_free_field(model, motion == LP_VERTICAL ? PERIODIC_P_WAVE : PERIODIC_S_WAVE,
                                 loading->omega, excess);
        field->excess[motion] = excess;
    }
    return PERIODIC_OK;
}

/* The free field at a point, and its upward gradient times the element's thickness. */
typedef struct {
    double complex excess, change;
} wave_state;

static wave_state wave_at(const lp_seam_free_field *field, lp_motion motion, lp_seam_point point)
{
    wave_state state = {0.0, 0.0};
    for (size_t n = 0; n < 3; n++) {
        const double complex excess = field->excess[motion][2 * point.element + n];
        state.excess += point.shapes[n] * excess;
        state.change += point.gradients[n] * excess;
    }
    return state;
}

/* The grounds differ only above a seam's lower bound. */
static size_t points_above(const lp_model *model, const lp_seam *seam)
{
    return LP_SEAM_POINTS * lp_nearest_boundary(&model->site_mesh, seam->mesh.bounds[1].depth);
}

/* One element of `ground`, less that of `other`. Over a floor a ground has none. */
static lp_element difference_at(const lp_seam_ground *ground, const lp_seam_ground *other,
                                size_t element)
{
    const lp_element *own = lp_element_of(ground, element), *taken = lp_element_of(other, element);
    return (lp_element){.inverse_thickness = taken->inverse_thickness,
                        .shear = (own ? own->shear : 0.0) - taken->shear,
                        .lame = (own ? own->lame : 0.0) - taken->lame,
                        .inertia = (own ? own->inertia : 0.0) - taken->inertia};
}

static periodic_status create_for_cases(lp_arena *arena, const lp_seam_side *side,
                                        lp_matrix *matrix)
{
    *matrix = lp_matrix_create(arena, side->flexibility.of[0].rows,
                               side->loading->model->plan->cases.count);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

/* Adds the work of each function of a span with something that is constant over one segment and
 * along one component, and that `in_depth` gives for each profile. */
static void add_on_segment(const lp_seam_span *span, size_t segment, lp_component component,
                           double factor, lp_matrix in_depth, double complex *column)
{
    for (size_t a = 0; a < span->function_count; a++)
        for (size_t profile = 0; profile < in_depth.rows; profile++)
            column[lp_seam_unknown(in_depth.rows, span->first_function + a, component, profile)] +=
                factor * lp_span_force(span, a, segment) * in_depth.values[profile];
}

/* The load is minus the excess stress on the seam: shear from an S wave, pressure from a P wave. */
periodic_status lp_loads_on_seam(lp_arena *arena, const lp_seam_free_field *field,
                                 const lp_seam_side *outer, const lp_seam_ground *inside,
                                 lp_matrix *loads)
{
    const lp_matrix duals = outer->profiles.duals,
                    stresses = lp_matrix_create(arena, duals.rows, 2),
                    in_depth = lp_matrix_create(arena, duals.columns, 2);
    LP_TRY(create_for_cases(arena, outer, loads));
    if (!field->excess[0])
        return PERIODIC_OK;
    for (size_t p = 0; p < points_above(outer->loading->model, outer->seam); p++) {
        const lp_seam_point point = lp_seam_point_at(p);
        const lp_element excess = difference_at(inside, outer->ground, point.element);
        for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++)
            *lp_at(stresses, p, motion) = -(motion == LP_VERTICAL ? excess.lame : excess.shear) *
                                          wave_at(field, motion, point).change / LP_SEAM_POINTS;
    }
    lp_add_transposed_product(duals, stresses, in_depth);
    const lp_seam_mesh *mesh = &outer->seam->mesh;
    for (const lp_seam_span *span = mesh->spans; span < mesh->spans + mesh->span_count; span++)
        for (size_t i = 0; i < span->segment_count; i++) {
            const lp_point normal = lp_outward_of(&mesh->segments.items[span->first_segment + i]);
            for (lp_component axis = LP_ALONG_X; axis <= LP_ALONG_Y; axis++) {
                const double part = axis == LP_ALONG_X ? normal.x : normal.y;
                add_on_segment(span, i, LP_ALONG_Z, part, lp_columns(in_depth, LP_HORIZONTAL, 1),
                               lp_at(*loads, 0, lp_free_field_case(axis)));
                add_on_segment(span, i, axis, part, lp_columns(in_depth, LP_VERTICAL, 1),
                               lp_at(*loads, 0, lp_free_field_case(LP_ALONG_Z)));
            }
        }
    return PERIODIC_OK;
}

/* The columns of what a profile's forces are summed with, over the wall. */
enum {
    ONE,
    HEIGHT,
    EXCESS, /* of each wave */
    WALL_VALUE_COUNT = EXCESS + 2
};

static void add_raft_motion(const lp_seam_span *span, size_t segment, lp_point centre,
                            lp_matrix means, lp_matrix motions)
{
    const lp_matrix6 at_underside = lp_rigid_shift(centre.x, centre.y, 0.0),
                     a_metre_up = lp_rigid_shift(centre.x, centre.y, 1.0);
    for (lp_component along = 0; along < LP_ABOUT_Z; along++) {
        for (size_t dof = 0; dof < LP_DOFS; dof++) {
            double complex *column = lp_at(motions, 0, lp_rigid_case(dof));
            const double low = creal(at_underside.at[along][dof]);
            add_on_segment(span, segment, along, low, lp_columns(means, ONE, 1), column);
            add_on_segment(span, segment, along, creal(a_metre_up.at[along][dof]) - low,
                           lp_columns(means, HEIGHT, 1), column);
        }
        if (motions.columns > LP_DOFS)
            add_on_segment(span, segment, along, -1.0,
                           lp_columns(means, EXCESS + lp_motion_of(along), 1),
                           lp_at(motions, 0, lp_free_field_case(along)));
    }
}

periodic_status lp_raft_motion_on_seam(lp_arena *arena, const lp_seam_free_field *field,
                                       const lp_seam_side *outer, lp_matrix *motions)
{
    const lp_model *model = outer->loading->model;
    const lp_matrix forces = outer->profiles.forces,
                    values = lp_matrix_create(arena, forces.rows, WALL_VALUE_COUNT),
                    means = lp_matrix_create(arena, forces.columns, WALL_VALUE_COUNT);
    LP_TRY(create_for_cases(arena, outer, motions));
    for (size_t p = 0; p < points_above(model, outer->seam); p++) {
        const lp_seam_point point = lp_seam_point_at(p);
        const lp_sublayer *sublayer = &model->site_mesh.sublayers[point.element];
        *lp_at(values, p, ONE) = 1.0;
        *lp_at(values, p, HEIGHT) =
            model->plan->given->embedment - sublayer->top - point.fraction * sublayer->thickness;
        for (lp_motion motion = LP_HORIZONTAL; field->excess[0] && motion <= LP_VERTICAL; motion++)
            *lp_at(values, p, EXCESS + motion) = wave_at(field, motion, point).excess;
    }
    lp_add_transposed_product(forces, values, means);
    const lp_seam_mesh *mesh = &outer->seam->mesh;
    for (const lp_seam_span *span = mesh->spans; span < mesh->spans + mesh->span_count; span++)
        for (size_t i = 0; i < span->segment_count; i++)
            add_raft_motion(span, i, mesh->segments.items[span->first_segment + i].moments.centroid,
                            means, *motions);
    return PERIODIC_OK;
}

/* Adds the force of one point on the ground's nodes, for each unit of area. The soil over a floor
 * is in equilibrium, so the floor takes its inertia. */
static void add_unbalance(const lp_seam_free_field *field, const lp_seam_ground *ground,
                          lp_motion motion, lp_seam_point point, double complex *nodal)
{
    const lp_element excess = difference_at(ground, field->site, point.element);
    const wave_state wave = wave_at(field, motion, point);
    const double complex modulus = motion == LP_VERTICAL ? excess.lame + 2.0 * excess.shear
                                                         : excess.shear,
                         inertia = excess.inertia * (1.0 + wave.excess) / LP_SEAM_POINTS,
                         stress = modulus * wave.change * excess.inverse_thickness / LP_SEAM_POINTS;
    if (point.element < ground->first_element) {
        nodal[0] += inertia;
        return;
    }
    for (size_t n = 0; n < 3; n++)
        nodal[2 * (point.element - ground->first_element) + n] +=
            inertia * point.shapes[n] - stress * point.gradients[n];
}

/* The load over a plan, as a receiver: by reciprocity, its work under a source is the source's
 * motion under it. */
typedef struct {
    const lp_panel *plan;
    lp_family family;
    lp_panel_integrator integrator;
    lp_weight_sum *sum;
    lp_table table;
    lp_matrix block; /* the three axes x a source's loads */
    double complex *means;
} plan_load;

static periodic_status start_plan_load(lp_arena *arena, const lp_seam_free_field *field,
                                       const lp_seam_side *side, plan_load *load)
{
    const lp_model *model = side->loading->model;
    const lp_mode_set *modes = side->ground->modes;
    const size_t points = points_above(model, &model->seams->items[0]),
                 nodes = 2 * (points / LP_SEAM_POINTS - side->ground->first_element) + 1;
    for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++) {
        const lp_matrix nodal = lp_matrix_create(arena, nodes, 1),
                        work = lp_matrix_create(arena, modes->count, 1);
        LP_CHECK_ARENA(arena);
        for (size_t p = 0; p < points; p++)
            add_unbalance(field, side->ground, motion, lp_seam_point_at(p), nodal.values);
        lp_add_product(lp_columns(lp_shapes_for(modes, motion), 0, nodes), nodal, work);
        load->family.motions[motion].resultant = work;
    }
    LP_TRY(lp_weight_sums_create(arena, &model->seams->grid, 1, &load->sum));
    return lp_panel_integrator_create(arena, &model->seams->grid,
                                      model->plan->resolution.edge_points, &load->integrator);
}

static periodic_status set_source(lp_arena *arena, lp_seam_side *side, const lp_family *source,
                                  plan_load *load)
{
    const size_t size = lp_body_layout_for(lp_count_loads(source)).starts[LP_COMPONENT_COUNT];
    load->block = lp_matrix_create(arena, LP_ABOUT_Z, size);
    load->means = LP_NEW(arena, double complex, size);
    return lp_raft_table_create(arena, &side->kernels, &load->family, source, &load->table);
}

/* Sets the block for a source that is a footprint, or else is on an axis. */
static void find_block(plan_load *load, const lp_panel *footprint, lp_point centre)
{
    lp_point points[4] = {centre};
    const int count = !footprint ? 1 : lp_is_segment(footprint) ? 2 : 4;
    if (footprint)
        lp_rule_points(centre, footprint->moments.covariance, points);
    lp_clear_weights(load->sum);
    for (int i = 0; i < count; i++)
        lp_add_weights(load->sum, 1.0 / count,
                       lp_integrate_from_point(&load->integrator, points[i], load->plan));
    lp_matrix_clear(load->block);
    lp_add_table_block(&load->table, lp_weights_of(load->sum), 0, load->means, load->block);
}

/* Adds a block to some rows of the free field's cases. */
static void add_block(const plan_load *load, double factor, lp_matrix block, lp_matrix rows)
{
    for (size_t axis = 0; axis < LP_ABOUT_Z; axis++)
        for (size_t i = 0; i < block.columns; i++)
            *lp_at(rows, i, lp_free_field_case(axis)) +=
                factor * load->plan->moments.area * *lp_at(block, axis, i);
}

periodic_status lp_add_plan_on_seam(lp_arena *arena, const lp_seam_free_field *field,
                                    const lp_panel *plan, double factor, lp_seam_side *side,
                                    lp_matrix motions)
{
    if (!field->excess[0])
        return PERIODIC_OK;
    plan_load load = {.plan = plan};
    LP_TRY(start_plan_load(arena, field, side, &load));
    LP_TRY(set_source(arena, side, &side->family, &load));
    const lp_seam_mesh *mesh = &side->seam->mesh;
    const size_t size = load.block.columns;
    for (const lp_seam_span *span = mesh->spans; span < mesh->spans + mesh->span_count; span++)
        for (size_t i = 0; i < span->segment_count; i++) {
            const lp_panel *segment = &mesh->segments.items[span->first_segment + i];
            find_block(&load, segment, segment->moments.centroid);
            for (size_t a = 0; a < span->function_count; a++)
                add_block(&load, factor * lp_span_force(span, a, i), load.block,
                          lp_rows(motions, (span->first_function + a) * size, size));
        }
    return PERIODIC_OK;
}

static periodic_status take_off_raked(lp_arena *arena, const plan_load *load,
                                      const lp_loading *loading, size_t kind, lp_matrix motions)
{
    const lp_model *model = loading->model;
    const lp_body plan = {.footprint = load->plan};
    const lp_panel_weights weights = {
        .bodies = &plan, .grid = model->seams->grid, .near_range = INFINITY};
    lp_raked_sources sources;
    LP_TRY(lp_raked_sources_create(arena, loading, kind,
                                   &(lp_receivers){&load->family, &weights, {0, 1}}, &sources));
    for (size_t pile = model->families[kind].first; pile < model->families[kind].end; pile++) {
        const lp_matrix block = lp_raked_blocks(&sources, pile, 0);
        add_block(load, -1.0, block,
                  lp_rows(motions, loading->unknowns.firsts[pile], block.columns));
    }
    return PERIODIC_OK;
}

periodic_status lp_take_plan_off_bodies(lp_arena *arena, const lp_seam_free_field *field,
                                        lp_seam_side *side, const lp_equations *equations)
{
    if (!field->excess[0])
        return PERIODIC_OK;
    const lp_loading *loading = side->loading;
    const lp_model *model = loading->model;
    plan_load load = {.plan = &side->seam->mesh.plan};
    LP_TRY(start_plan_load(arena, field, side, &load));
    for (size_t family = 0; family < model->family_count; family++) {
        const lp_range bodies = model->families[family];
        if (bodies.first == bodies.end)
            continue;
        if (lp_is_raked(&model->bodies[bodies.first])) {
            LP_TRY(take_off_raked(arena, &load, loading, family, equations->motions));
            continue;
        }
        LP_TRY(set_source(arena, side, &loading->families[family], &load));
        for (size_t body = bodies.first; body < bodies.end; body++) {
            LP_TRY(lp_job_poll(loading->job));
            find_block(&load, model->bodies[body].footprint, model->bodies[body].centre);
            add_block(
                &load, -1.0, load.block,
                lp_rows(equations->motions, loading->unknowns.firsts[body], load.block.columns));
        }
    }
    return PERIODIC_OK;
}
