#include "design/objective.h"

#include "core/validate.h"
#include "numeric/quadrature.h"

static const double least_damping = 1e-3;

static double design_damping(const periodic_design *design)
{
    const periodic_building *building = design->building;
    const bool flexible =
        building &&
        building->tables[design->direction].count + building->tables[PERIODIC_Z].count > 0;
    return fmin(design->soft.damping, flexible ? building->damping : INFINITY);
}

bool lp_design_is_damped(const periodic_design *design)
{
    return design_damping(design) >= least_damping;
}

periodic_status lp_check_objective(const periodic_design *design)
{
    if (!lp_design_is_damped(design))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the %s has a damping of %g, but the objective needs %g or more: undamped, "
                       "its integral is infinite at each resonance",
                       design->soft.damping < least_damping ? "soft material" : "building",
                       design_damping(design), least_damping);
    return lp_check_building_range(design->building, design->direction, 1, &design->range.end);
}

static periodic_direction direction_of(const periodic_design *design, periodic_body_wave wave)
{
    return wave == PERIODIC_S_WAVE ? design->direction : PERIODIC_Z;
}

static double weight_of(const periodic_design *design, periodic_body_wave wave)
{
    return (wave == PERIODIC_S_WAVE ? 1.0 : design->vertical_weight) /
           (2.0 * LP_PI * (design->range.end - design->range.start));
}

/* omega = scale sinh(u), with even panels in u. Under the scale nothing resonates. */
typedef struct {
    double scale, first, step;
    size_t count;
} panels;

/* The scale is Dunkerley's bound for a stack `height` high, all of it soft and heavy. */
static panels panels_for(const periodic_design *design, periodic_body_wave wave, double height,
                         double width_in_damping)
{
    const periodic_building *building = design->building;
    const periodic_direction direction = direction_of(design, wave);
    const double cover =
                     design->pads.side > 0.0 ? lp_pad_cover(design->pads, design->lengths) : 1.0,
                 modulus =
                     cover * (wave == PERIODIC_S_WAVE ? design->soft.shear
                                                      : periodic_material_young(&design->soft));
    double inertia = fmax(design->soft.density, design->stiff.density) * 0.5 * height;
    inertia += building ? building->mass / (design->lengths[0] * design->lengths[1]) : 0.0;
    double period2 = inertia * height / modulus;
    if (building && building->tables[direction].count > 0)
        period2 += 1.0 / lp_building_mode(building, direction, 0)[LP_OMEGA_SQUARED];

    const double scale = 1.0 / sqrt(period2),
                 first = asinh(2.0 * LP_PI * design->range.start / scale);
    const double span = asinh(2.0 * LP_PI * design->range.end / scale) - first;
    const double count =
        lp_whole_parts(span / (width_in_damping * fmin(design_damping(design), 0.05)));
    return (panels){scale, first, span / count, (size_t)count};
}

static periodic_status integrate_wave(lp_job *job, lp_arena *arena, const periodic_design *design,
                                      lp_geometry geometry, periodic_body_wave wave, double *sum)
{
    lp_layer layers[2];
    const periodic_stack stack = lp_design_stack(design, geometry, layers);
    lp_coupled coupled;
    LP_TRY(lp_coupled_create(arena, &stack, design->building, direction_of(design, wave), true,
                             &coupled));
    const panels grid = panels_for(design, wave, periodic_stack_height(&stack), 3.0);
    double integral = 0.0, start = 2.0 * LP_PI * design->range.start;
    for (size_t i = 1; i <= grid.count; i++) {
        const double end = grid.scale * sinh(grid.first + (double)i * grid.step);
        /* What lies far under the sum so far needs no digits of its own. */
        if (!lp_integrate(lp_coupled_gain_at, &coupled, start, end, 1e-8,
                          integral / (double)grid.count, &integral))
            return LP_FAIL(PERIODIC_NOT_CONVERGED,
                           "the objective's integral did not converge near %g Hz",
                           end / (2.0 * LP_PI));
        start = end;
        if (i % 64 == 0)
            LP_TRY(lp_job_poll(job));
    }
    *sum += weight_of(design, wave) * integral;
    return PERIODIC_OK;
}

periodic_status lp_exact_objective(lp_job *job, const periodic_design *design, lp_geometry geometry,
                                   double *objective)
{
    lp_arena arena = {0};
    double sum = 0.0;
    periodic_status status = integrate_wave(job, &arena, design, geometry, PERIODIC_S_WAVE, &sum);
    if (status == PERIODIC_OK)
        status = integrate_wave(job, &arena, design, geometry, PERIODIC_P_WAVE, &sum);
    lp_arena_release(&arena);
    *objective = -sum;
    return status;
}

periodic_status periodic_design_objective(const periodic_design *design,
                                          const periodic_options *options, double soft_thickness,
                                          double stiff_thickness, size_t cell_count,
                                          double *objective)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(design);
    LP_REQUIRE(objective);
    const lp_geometry geometry = {soft_thickness, stiff_thickness, cell_count};
    LP_TRY(lp_check_geometry(geometry));
    LP_TRY(lp_check_objective(design));
    double value = 0.0;
    LP_TRY(lp_exact_objective(&job, design, geometry, &value));
    LP_TRY(lp_job_finish(&job));
    *objective = value;
    return PERIODIC_OK;
}

/* The midpoint rule, whose error on a peak falls as exp(-2 pi width / step). */
periodic_status lp_quick_objective_create(lp_arena *arena, const periodic_design *design,
                                          lp_quick_objective *objective)
{
    lp_layer layers[2];
    const periodic_stack any = lp_design_stack(design, (lp_geometry){1.0, 1.0, 1}, layers);
    objective->design = design;
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++) {
        const panels grid = panels_for(design, wave, design->depth.end, 0.45);
        lp_objective_node *nodes = objective->nodes[wave] =
            LP_NEW(arena, lp_objective_node, grid.count);
        lp_coupled coupled;
        LP_TRY(lp_coupled_create(arena, &any, design->building, direction_of(design, wave), true,
                                 &coupled));
        objective->counts[wave] = weight_of(design, wave) > 0.0 ? grid.count : 0;
        for (size_t i = 0; i < grid.count; i++) {
            const double u = grid.first + ((double)i + 0.5) * grid.step,
                         omega = grid.scale * sinh(u);
            nodes[i] = (lp_objective_node){
                omega, weight_of(design, wave) * grid.scale * cosh(u) * grid.step,
                lp_coupled_load(&coupled, omega)};
        }
    }
    return PERIODIC_OK;
}

double lp_quick_objective_at(const lp_quick_objective *objective, lp_geometry geometry)
{
    lp_layer layers[2];
    lp_link links[2];
    lp_transfer transfers[2];
    const periodic_stack stack = lp_design_stack(objective->design, geometry, layers);
    double sum = 0.0;
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++) {
        const lp_coupled coupled = {.chain = lp_stack_chain(&stack, wave, true, links),
                                    .transfers = transfers};
        for (const lp_objective_node *node = objective->nodes[wave];
             node < objective->nodes[wave] + objective->counts[wave]; node++)
            sum += node->weight * lp_coupled_gain(&coupled, node->omega, node->load);
    }
    return -sum;
}
