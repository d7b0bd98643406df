#include "foundation/solver/diagonal.h"

enum {
    UX = 0,
    UY = 1,
    RX = 3,
    RY = 4
};

static bool is_twin(const lp_body *a, const lp_body *b, double tolerance)
{
    if (fabs(a->centre.x - b->centre.y) > tolerance || fabs(a->centre.y - b->centre.x) > tolerance)
        return false;
    if (!a->footprint)
        return true;
    const lp_covariance one = a->footprint->moments.covariance,
                        other = b->footprint->moments.covariance;
    return fabs(one.xx - other.yy) + fabs(one.yy - other.xx) + fabs(one.xy - other.xy) <=
           tolerance * a->spread;
}

static bool seams_are_twins(const lp_seams *seams)
{
    for (const lp_seam *seam = seams->items; seam < seams->items + seams->count; seam++) {
        const lp_polygon plan = seam->mesh.plan.polygon;
        for (size_t i = 0; i < plan.count; i++)
            if (lp_distance_to_boundary(plan, (lp_point){plan.vertices[i].y, plan.vertices[i].x}) >
                1e-10 * seams->width)
                return false;
    }
    return true;
}

periodic_status lp_find_diagonal_twins(lp_arena *arena, const lp_model *model, size_t **twins)
{
    *twins = NULL;
    if (model->mirrors != (LP_FLIP_X | LP_FLIP_Y) || model->plan->has_raked_piles ||
        !seams_are_twins(model->seams))
        return PERIODIC_OK;
    size_t *found = LP_NEW(arena, size_t, model->body_count);
    LP_CHECK_ARENA(arena);
    const double tolerance = 1e-10 * model->plan->layout.width;
    for (size_t i = 0; i < model->body_count; i++) {
        const lp_range family = model->families[model->bodies[i].family];
        size_t other = family.first;
        while (other < family.end && !is_twin(&model->bodies[i], &model->bodies[other], tolerance))
            other++;
        if (other == family.end)
            return PERIODIC_OK;
        found[i] = other;
    }
    *twins = found;
    return PERIODIC_OK;
}

/* The reflection exchanges x and y, and reverses a rotation. */
static void reflect_case(const lp_equations *equations, const size_t *twins, size_t from, size_t to,
                         lp_seam_update *update)
{
    static const lp_component images[LP_COMPONENT_COUNT] = {LP_ALONG_Y, LP_ALONG_X, LP_ALONG_Z,
                                                            LP_ABOUT_Z};
    const lp_unknowns *unknowns = equations->unknowns;
    const double of_case = equations->cases.items[from].dof < 3 ? 1.0 : -1.0;
    update->forces[to][UY] = of_case * update->forces[from][UX];
    update->forces[to][RX] = -of_case * update->forces[from][RY];
    for (size_t body = 0; body < unknowns->model->body_count; body++)
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
            const size_t first = lp_unknown_of(unknowns, body, component),
                         count = lp_unknown_of(unknowns, body, component + 1) - first,
                         image = lp_unknown_of(unknowns, twins[body], images[component]);
            const double sign = component == LP_ABOUT_Z ? -of_case : of_case;
            for (size_t i = 0; i < count; i++) {
                *lp_at(equations->motions, image + i, to) =
                    sign * *lp_at(equations->motions, first + i, from);
                *lp_at(equations->loads, image + i, to) =
                    sign * *lp_at(equations->loads, first + i, from);
                *lp_at(equations->residuals, image + i, to) =
                    sign * *lp_at(equations->residuals, first + i, from);
            }
        }
}

void lp_reflect_in_diagonal(const lp_equations *equations, const size_t *twins,
                            lp_seam_update *update)
{
    reflect_case(equations, twins, lp_rigid_case(UX), lp_rigid_case(UY), update);
    reflect_case(equations, twins, lp_rigid_case(RY), lp_rigid_case(RX), update);
    if (equations->cases.count > lp_free_field_case(UY))
        reflect_case(equations, twins, lp_free_field_case(UX), lp_free_field_case(UY), update);
}
