#include "foundation/seam/profiles.h"

#include "foundation/seam/zones.h"
#include "numeric/dense.h"

/* The hats between a seam's bounds, with knots at boundaries of the site's mesh. */
typedef struct {
    const lp_model *model;
    const lp_seam_mesh *seam;
    const lp_element *elements;
    size_t *knots, count;
} knot_list;

/* How many spans an element is worth. They grow away from the bounds, as far as the waves allow. */
static double spans_in(const knot_list *list, size_t element)
{
    const lp_resolution *resolution = &list->model->plan->resolution;
    const lp_sublayer *sublayer = &list->model->site_mesh.sublayers[element];
    const double middle = sublayer->top + 0.5 * sublayer->thickness;
    double spans = lp_element_phase(&list->elements[element]) / resolution->seam_hat_phase;
    for (const lp_focus *bound = list->seam->bounds; bound < list->seam->bounds + 2; bound++)
        spans = fmax(spans, sublayer->thickness / (bound->size + resolution->seam_slope *
                                                                     fabs(middle - bound->depth)));
    return fmin(spans, 1.0);
}

/* A boundary becomes a knot when it is the nearest to the next even step. */
static void choose_knots(knot_list *list, size_t top, size_t bottom)
{
    if (top == bottom)
        return;
    double total = 0.0, passed = 0.0, next = 1.0;
    for (size_t element = top; element < bottom; element++)
        total += spans_in(list, element);
    const double spans = lp_whole_parts(total - 0.2);
    list->knots[list->count++] = top;
    for (size_t boundary = top + 1; boundary < bottom && next < spans; boundary++) {
        passed += spans_in(list, boundary - 1);
        if (passed + 0.5 * spans_in(list, boundary) >= next * total / spans - 1e-6) {
            list->knots[list->count++] = boundary;
            next += 1.0;
        }
    }
    list->knots[list->count++] = bottom;
}

/* The next two set the duals to the profiles' own values. A wall's traction jumps with the soil's
 * modulus, but a cushion's hats serve two materials. */
static void fill_span(const knot_list *list, size_t span, const lp_seam_profiles *profiles)
{
    const lp_depth_mesh *mesh = &list->model->site_mesh;
    const size_t top = list->knots[span], bottom = list->knots[span + 1];
    const double start = lp_boundary_depth(mesh, top),
                 height = lp_boundary_depth(mesh, bottom) - start;
    for (size_t p = LP_SEAM_POINTS * top; p < LP_SEAM_POINTS * bottom; p++) {
        const lp_seam_point point = lp_seam_point_at(p);
        const lp_sublayer *sublayer = &mesh->sublayers[point.element];
        const double fraction =
                         (sublayer->top + point.fraction * sublayer->thickness - start) / height,
                     weight = list->seam->is_pit ? sublayer->material->shear : 1.0;
        for (size_t end = 0; end < 2; end++) {
            const double value = end ? fraction : 1.0 - fraction;
            *lp_at(profiles->duals, p, profiles->starts[1] + span + end) = value;
            *lp_at(profiles->forces, p, profiles->starts[1] + span + end) =
                weight * sublayer->thickness * value;
        }
    }
}

static void fill_zone(const lp_seam_zone *zone, size_t first, const lp_seam_profiles *profiles)
{
    for (size_t k = 0; k < zone->motions.columns; k++)
        for (size_t p = 0; p < zone->motions.rows; p++) {
            const size_t row = LP_SEAM_POINTS * zone->elements.first + p;
            *lp_at(profiles->duals, row, first + k) = *lp_at(zone->motions, p, k);
            *lp_at(profiles->forces, row, first + k) =
                zone->stiffness[p] * *lp_at(zone->motions, p, k);
        }
}

/* duals = values (forces^T values)^-1 */
static periodic_status find_duals(lp_job *job, lp_arena *arena, lp_seam_profiles *profiles)
{
    const size_t count = profiles->forces.columns;
    const lp_matrix values = profiles->duals, works = lp_matrix_create(arena, count, count),
                    inverse = lp_matrix_create(arena, count, count);
    profiles->duals = lp_matrix_create(arena, values.rows, count);
    LP_CHECK_ARENA(arena);
    for (size_t profile = 0; profile < count; profile++) {
        double complex *forces = lp_at(profiles->forces, 0, profile), total = 0.0;
        for (size_t p = 0; p < values.rows; p++)
            total += lp_abs(forces[p]);
        for (size_t p = 0; p < values.rows; p++)
            forces[p] /= creal(total);
        *lp_at(inverse, profile, profile) = 1.0;
    }
    lp_add_transposed_product(profiles->forces, values, works);
    LP_TRY(lp_dense_solve(&(lp_dense){job, 1, false}, works, inverse));
    lp_add_product(values, inverse, profiles->duals);
    return PERIODIC_OK;
}

periodic_status lp_seam_profiles_create(lp_arena *arena, const lp_loading *loading,
                                        const lp_seam_ground grounds[2], const lp_seam_mesh *seam,
                                        lp_seam_profiles *profiles)
{
    lp_seam_zone zones[2];
    LP_TRY(lp_seam_zones_create(arena, loading, grounds, seam, zones));
    const size_t top = zones[0].elements.end, bottom = zones[1].elements.first;
    knot_list list = {loading->model, seam, grounds[0].column.elements,
                      LP_NEW(arena, size_t, bottom - top + 1), 0};
    LP_CHECK_ARENA(arena);
    choose_knots(&list, top, bottom);
    const size_t upper = zones[0].motions.columns,
                 count = upper + list.count + zones[1].motions.columns,
                 points = LP_SEAM_POINTS * loading->seam_bottom;
    *profiles = (lp_seam_profiles){{0, upper, upper + list.count, count},
                                   lp_matrix_create(arena, points, count),
                                   lp_matrix_create(arena, points, count)};
    LP_CHECK_ARENA(arena);
    fill_zone(&zones[0], 0, profiles);
    for (size_t span = 0; span + 1 < list.count; span++)
        fill_span(&list, span, profiles);
    fill_zone(&zones[1], profiles->starts[2], profiles);
    return find_duals(loading->job, arena, profiles);
}

lp_seam_profiles lp_inner_profiles(const lp_seam_profiles *profiles, const lp_seam_mesh *seam)
{
    if (!seam->is_pit)
        return *profiles;
    const size_t first = profiles->starts[2], count = profiles->starts[3] - first;
    return (lp_seam_profiles){{0, 0, 0, count},
                              lp_columns(profiles->forces, first, count),
                              lp_columns(profiles->duals, first, count)};
}

/* What is summed over the points. The last four are integrals with the duals. */
typedef enum {
    FORCE_ON_VALUE,
    SHEAR_ON_VALUE,
    SHEAR_ON_GRADIENT,
    PLANE_ON_VALUE, /* lambda + 2 mu */
    LAME_ON_GRADIENT
} integrand;

/* `work` is out: modes x profiles. */
static periodic_status project(lp_arena *arena, const lp_seam_ground *ground,
                               const lp_seam_profiles *profiles, integrand wanted, lp_matrix shapes,
                               lp_matrix *work)
{
    const lp_matrix values = wanted == FORCE_ON_VALUE ? profiles->forces : profiles->duals;
    const size_t first = ground->first_element,
                 nodes = 2 * (values.rows / LP_SEAM_POINTS - first) + 1;
    const lp_matrix nodal = lp_matrix_create(arena, nodes, values.columns);
    *work = lp_matrix_create(arena, shapes.rows, values.columns);
    LP_CHECK_ARENA(arena);
    const bool is_gradient = wanted == SHEAR_ON_GRADIENT || wanted == LAME_ON_GRADIENT;
    for (size_t p = LP_SEAM_POINTS * first; p < values.rows; p++) {
        const lp_seam_point point = lp_seam_point_at(p);
        const lp_element *element = lp_element_of(ground, point.element);
        const double complex length = element->thickness / LP_SEAM_POINTS,
                             factors[] = {1.0, element->shear * length,
                                          element->shear / LP_SEAM_POINTS,
                                          (element->lame + 2.0 * element->shear) * length,
                                          element->lame / LP_SEAM_POINTS};
        for (size_t profile = 0; profile < values.columns; profile++)
            for (size_t n = 0; n < 3; n++)
                *lp_at(nodal, 2 * (point.element - first) + n, profile) +=
                    factors[wanted] * *lp_at(values, p, profile) *
                    (is_gradient ? point.gradients[n] : point.shapes[n]);
    }
    lp_add_product(lp_columns(shapes, 0, nodes), nodal, *work);
    return PERIODIC_OK;
}

periodic_status lp_seam_family_create(lp_arena *arena, const lp_seam_ground *ground,
                                      const lp_seam_profiles *profiles, lp_family *family)
{
    *family = (lp_family){0};
    for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++) {
        lp_modal_loads *loads = &family->motions[motion];
        LP_TRY(project(arena, ground, profiles, FORCE_ON_VALUE,
                       lp_shapes_for(ground->modes, motion), &loads->resultant));
        loads->outside = loads->resultant;
    }
    return PERIODIC_OK;
}

/* A Rayleigh mode has u = -X grad f / decay and w = W f, where the Laplacian of f is decay^2 f. */
periodic_status lp_stress_family_create(lp_arena *arena, const lp_seam_ground *ground,
                                        const lp_seam_profiles *profiles, lp_family *family)
{
    const lp_mode_set *modes = ground->modes;
    *family = (lp_family){0};
    lp_matrix *shear = &family->motions[LP_HORIZONTAL].resultant,
              *pressure = &family->motions[LP_VERTICAL].resultant,
              *curl = &family->motions[LP_TWISTING].resultant, from_upward, from_level;
    LP_TRY(project(arena, ground, profiles, SHEAR_ON_GRADIENT, modes->horizontal, shear));
    LP_TRY(project(arena, ground, profiles, SHEAR_ON_VALUE, modes->upward, &from_upward));
    LP_TRY(project(arena, ground, profiles, LAME_ON_GRADIENT, modes->upward, pressure));
    LP_TRY(project(arena, ground, profiles, PLANE_ON_VALUE, modes->horizontal, &from_level));
    LP_TRY(project(arena, ground, profiles, SHEAR_ON_VALUE, modes->horizontal, curl));
    for (size_t profile = 0; profile < shear->columns; profile++)
        for (size_t j = 0; j < modes->count; j++) {
            *lp_at(*shear, j, profile) -= modes->decay[j] * *lp_at(from_upward, j, profile);
            *lp_at(*pressure, j, profile) -= modes->decay[j] * *lp_at(from_level, j, profile);
            *lp_at(*curl, j, profile) *= modes->decay[j];
        }
    return PERIODIC_OK;
}
