#include "foundation/flexibility/spreading.h"

#include "foundation/flexibility/grid_transform.h"

/* The points of a body, in steps from the first node. */
static lp_fine_rule place_points(const lp_spreading *spreading, const lp_body *body)
{
    const lp_field_split *split = &spreading->unknowns->model->split;
    const double uniform_kurtosis = 1.8;
    lp_fine_rule rule = lp_fine_rule_for(lp_minus(body->centre, split->centre),
                                         body->footprint ? body->footprint->moments.covariance
                                                         : (lp_covariance){0.0, 0.0, 0.0},
                                         uniform_kurtosis);
    const lp_point centre = {(double)spreading->before[0] - 0.5,
                             (double)spreading->before[1] - 0.5};
    for (size_t i = 0; i < LP_FINE_POINTS; i++)
        rule.points[i] = lp_moved(centre, 1.0 / split->step, rule.points[i]);
    return rule;
}

/* A node in the outer fifth of a step of a spline's support has under 3e-6 of it. */
static void cover(double low, double high, size_t nodes, size_t *first, size_t *count)
{
    const double reach = LP_SPLINE_REACH - 0.2;
    *first = (size_t)lp_clamp(ceil(low - reach), 0.0, (double)nodes);
    *count = (size_t)lp_clamp(ceil(high + reach), 0.0, (double)nodes) - *first;
}

static periodic_status create_stencil(lp_arena *arena, const lp_spreading *spreading,
                                      const lp_body *body, lp_stencil *stencil)
{
    lp_fine_rule rule = place_points(spreading, body);
    const lp_box box = lp_polygon_box((lp_polygon){rule.points, LP_FINE_POINTS});
    cover(box.low.x, box.high.x, spreading->counts[0], &stencil->first[0], &stencil->counts[0]);
    cover(box.low.y, box.high.y, spreading->counts[1], &stencil->first[1], &stencil->counts[1]);
    stencil->weights = LP_NEW(arena, float, stencil->counts[0] * stencil->counts[1]);
    LP_CHECK_ARENA(arena);
    for (size_t k = 0; k < LP_FINE_POINTS; k++)
        for (size_t j = 0; j < stencil->counts[1]; j++) {
            const double share =
                rule.weights[k] * lp_spline((double)(stencil->first[1] + j) - rule.points[k].y);
            for (size_t i = 0; i < stencil->counts[0]; i++)
                stencil->weights[i + j * stencil->counts[0]] +=
                    (float)(share * lp_spline((double)(stencil->first[0] + i) - rule.points[k].x));
        }
    return PERIODIC_OK;
}

static periodic_status round_mixture(lp_arena *arena, lp_matrix mixture, lp_singles *rounded)
{
    *rounded = lp_singles_create(arena, mixture.columns > 0 ? mixture.rows : 0, mixture.columns);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < mixture.columns; j++)
        for (size_t i = 0; i < mixture.rows; i++)
            *lp_single_at(*rounded, i, j) = (float complex) * lp_at(mixture, i, j);
    return PERIODIC_OK;
}

periodic_status lp_spreading_create(lp_arena *arena, const lp_far_loads *far, const double *scales,
                                    lp_spreading *spreading)
{
    const lp_model *model = far->loading->model;
    *spreading = (lp_spreading){.unknowns = &far->loading->unknowns,
                                .scales = scales,
                                .layout = lp_body_layout_for(lp_count_loads(&far->family)),
                                .stencils = LP_NEW(arena, lp_stencil, model->body_count)};
    spreading->mixtures =
        lp_arena_allocate(arena, model->family_count, sizeof *spreading->mixtures);
    LP_CHECK_ARENA(arena);
    for (unsigned axis = 0; axis < 2; axis++) {
        const size_t half = model->split.half_counts[axis];
        spreading->before[axis] = model->mirrors & (1U << axis) ? LP_SPLINE_REACH : half;
        spreading->counts[axis] = spreading->before[axis] + half;
    }
    for (size_t body = 0; body < model->body_count; body++)
        LP_TRY(create_stencil(arena, spreading, &model->bodies[body], &spreading->stencils[body]));
    for (size_t family = 0; family < model->family_count; family++)
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            LP_TRY(round_mixture(arena, far->mixtures[family][motion],
                                 &spreading->mixtures[family][motion]));
    return PERIODIC_OK;
}

/* One component of one body, on the grid. */
typedef struct {
    lp_singles mixture;
    size_t first_unknown;
    const lp_stencil *stencil;
    float complex *corner; /* its first far load, at the stencil's first node */
    size_t node_stride, line_stride;
} contact;

static LP_INLINE contact contact_of(const lp_spreading *spreading, size_t body,
                                    lp_component component, lp_singles field)
{
    const lp_stencil *stencil = &spreading->stencils[body];
    const size_t family = spreading->unknowns->model->bodies[body].family;
    return (contact){spreading->mixtures[family][lp_motion_of(component)],
                     lp_unknown_of(spreading->unknowns, body, component),
                     stencil,
                     lp_single_at(field, spreading->layout.starts[component],
                                  stencil->first[0] + stencil->first[1] * spreading->counts[0]),
                     field.stride,
                     field.stride * spreading->counts[0]};
}

static LP_INLINE void spread_shares(const contact *at, size_t count,
                                    const float complex *restrict shares)
{
    const float *weight = at->stencil->weights;
    for (size_t y = 0; y < at->stencil->counts[1]; y++)
        for (size_t x = 0; x < at->stencil->counts[0]; x++, weight++) {
            float complex *restrict node = at->corner + x * at->node_stride + y * at->line_stride;
            for (size_t i = 0; i < count; i++)
                node[i] += *weight * shares[i];
        }
}

static LP_INLINE void gather_shares(const contact *at, size_t count, float complex *restrict shares)
{
    const float *weight = at->stencil->weights;
    for (size_t i = 0; i < count; i++)
        shares[i] = 0.0F;
    for (size_t y = 0; y < at->stencil->counts[1]; y++)
        for (size_t x = 0; x < at->stencil->counts[0]; x++, weight++) {
            const float complex *restrict node =
                at->corner + x * at->node_stride + y * at->line_stride;
            for (size_t i = 0; i < count; i++)
                shares[i] += *weight * node[i];
        }
}

/* Most bodies are panels, with one far load. The loops are compiled apart for those. */
LP_VECTORISED void lp_spread(const lp_spreading *spreading, size_t end, const float complex *loads,
                             float complex *shares, lp_singles field)
{
    for (size_t body = 0; body < end; body++)
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
            const contact at = contact_of(spreading, body, component, field);
            const size_t count = at.mixture.rows;
            for (size_t i = 0; i < count; i++)
                shares[i] = 0.0F;
            for (size_t j = 0; j < at.mixture.columns; j++) {
                const size_t unknown = at.first_unknown + j;
                const float complex load = (float)spreading->scales[unknown] * loads[unknown];
                for (size_t i = 0; i < count; i++)
                    shares[i] += *lp_single_at(at.mixture, i, j) * load;
            }
            if (count == 1)
                spread_shares(&at, 1, shares);
            else if (count > 1)
                spread_shares(&at, count, shares);
        }
}

LP_VECTORISED void lp_gather(const lp_spreading *spreading, size_t end, lp_singles field,
                             float complex *shares, float complex *motions)
{
    for (size_t body = 0; body < end; body++)
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
            const contact at = contact_of(spreading, body, component, field);
            const size_t count = at.mixture.rows;
            if (count == 1)
                gather_shares(&at, 1, shares);
            else if (count > 1)
                gather_shares(&at, count, shares);
            for (size_t j = 0; j < at.mixture.columns; j++) {
                const size_t unknown = at.first_unknown + j;
                float complex motion = 0.0F;
                for (size_t i = 0; i < count; i++)
                    motion += *lp_single_at(at.mixture, i, j) * shares[i];
                motions[unknown] += (float)spreading->scales[unknown] * motion;
            }
        }
}
