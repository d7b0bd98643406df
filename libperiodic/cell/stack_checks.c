/* The checks that a design needs besides its band gaps. */
#include "cell/stack.h"
#include "core/validate.h"
#include "numeric/search.h"

typedef struct {
    const periodic_stack *stack;
    const periodic_building *building;
    periodic_direction direction;
} loaded_stack;

static const lp_layer *layer_at(const periodic_stack *stack, size_t index)
{
    return &stack->cell.layers[index % stack->cell.count];
}

static size_t layer_count(const periodic_stack *stack)
{
    return stack->cell.count * stack->cell_count;
}

static double plan_area(const periodic_stack *stack)
{
    return stack->lengths[0] * stack->lengths[1];
}

static double top_stress(const loaded_stack *model)
{
    return model->building ? LP_GRAVITY * model->building->mass / plan_area(model->stack) : 0.0;
}

/* For each unit of the plan's area. */
static double layer_weight(const periodic_stack *stack, size_t index)
{
    const lp_layer *layer = layer_at(stack, index);
    const double cover = lp_is_pad_array(stack, index % stack->cell.count)
                             ? lp_pad_cover(stack->pads, stack->lengths)
                             : 1.0;
    return LP_GRAVITY * layer->material.density * layer->thickness * cover;
}

/* The root of a function that is negative at 0 and positive somewhere under `most`. */
static double first_root(lp_function function, const void *context, double guess, double most)
{
    double high = fmin(guess, most);
    while (high < most && function(context, high) < 0.0)
        high = fmin(2.0 * high, most);
    return lp_find_root(function, context, 0.0, high);
}

static double free_top_error(const void *context, double omega)
{
    const lp_coupled *coupled = context;
    const double mass =
        coupled->building
            ? creal(lp_building_respond(coupled->building, coupled->direction, omega, false, NULL))
            : 0.0;
    return lp_chain_phase(&coupled->chain, omega, mass / coupled->area) - 0.5 * LP_PI;
}

/* It lies under the building's own first mode, where the apparent mass rises to infinity. */
static periodic_status resonance(lp_arena *arena, const loaded_stack *model, double *omega)
{
    lp_coupled coupled;
    LP_TRY(
        lp_coupled_create(arena, model->stack, model->building, model->direction, false, &coupled));
    const bool flexible = model->building && model->building->tables[model->direction].count > 0;
    const double most =
        flexible ? sqrt(lp_building_mode(model->building, model->direction, 0)[LP_OMEGA_SQUARED])
                 : 1e30;
    *omega = first_root(free_top_error, &coupled, 1.0, most * (1.0 - 1e-14));
    return PERIODIC_OK;
}

static periodic_status resonance_gain(lp_arena *arena, const loaded_stack *model, double *gain)
{
    double omega = 0.0;
    lp_coupled coupled;
    LP_TRY(resonance(arena, model, &omega));
    LP_TRY(
        lp_coupled_create(arena, model->stack, model->building, model->direction, true, &coupled));
    const bool flexible = model->building && model->building->tables[model->direction].count > 0;
    double damping = flexible ? model->building->damping : 0.0;
    for (size_t i = 0; i < model->stack->cell.count; i++)
        damping = fmax(damping, layer_at(model->stack, i)->material.damping);
    const double peak = lp_find_peak(lp_coupled_gain_at, &coupled, omega * (1.0 - damping),
                                     omega * (1.0 + damping));
    *gain = damping > 0.0 ? lp_coupled_gain_at(&coupled, peak) : INFINITY;
    return PERIODIC_OK;
}

static double pad_stress(const loaded_stack *model)
{
    const periodic_stack *stack = model->stack;
    const size_t lowest = lp_lowest_pad(stack);
    double stress = top_stress(model) + 0.5 * layer_weight(stack, lowest);
    for (size_t i = lowest + 1; i < layer_count(stack); i++)
        stress += layer_weight(stack, i);
    return lp_is_pad_array(stack, lowest) ? stress / lp_pad_cover(stack->pads, stack->lengths)
                                          : stress;
}

static periodic_status settlement(lp_arena *arena, const loaded_stack *model, double *total)
{
    lp_coupled vertical;
    LP_TRY(lp_coupled_create(arena, model->stack, NULL, PERIODIC_Z, false, &vertical));
    double stress = top_stress(model);
    *total = 0.0;
    for (size_t i = layer_count(model->stack); i-- > 0;) {
        const lp_layer *layer = layer_at(model->stack, i);
        *total += (stress + 0.5 * layer_weight(model->stack, i)) * layer->thickness /
                  creal(vertical.chain.links[i % vertical.chain.count].modulus);
        stress += layer_weight(model->stack, i);
    }
    return PERIODIC_OK;
}

/* Haringx's column, fixed at the base and free at the top. Under the stress s its sections tilt by
 * psi, with (E r^2 psi')' + s (1 + s / G) psi = 0, where r is the plan's radius of gyration. That
 * is a chain at omega = 1, and the building's weight times its height is the mass on top. */
typedef struct {
    double rigidity;       /* E r^2 */
    double shear, frailty; /* the second as lp_pad_frailty */
} tilting_layer;

typedef struct {
    const loaded_stack *model;
    tilting_layer *layers; /* of the cell */
    size_t slices;         /* of each layer, over which the stress is taken as uniform */
    lp_link *links;
} tilting;

/* Pads that are near their own buckling have next to no G, so the column buckles just before them.
 */
static double tilt_error(const void *context, double factor)
{
    const tilting *column = context;
    const periodic_stack *stack = column->model->stack;
    const lp_chain chain = {column->links, layer_count(stack) * column->slices, 1};
    const double slices = (double)column->slices;
    if (factor == 0.0)
        return -0.5 * LP_PI;
    double above = top_stress(column->model);
    for (size_t i = chain.count; i-- > 0;) {
        const size_t index = i / column->slices;
        const tilting_layer *layer = &column->layers[index % stack->cell.count];
        const double weight = layer_weight(stack, index) / slices,
                     stress = factor * (above + 0.5 * weight),
                     kept = 1.0 - layer->frailty * stress * stress;
        if (kept < 1e-9)
            return 0.5 * LP_PI;
        column->links[i] =
            lp_link_create(layer_at(stack, index)->thickness / slices, layer->rigidity,
                           stress * (1.0 + stress / (kept * layer->shear)));
        above += weight;
    }
    const double height = column->model->building ? column->model->building->centre_height : 0.0;
    return lp_chain_phase(&chain, 1.0, factor * top_stress(column->model) * height) - 0.5 * LP_PI;
}

/* A solid stack is weaker along its shorter side. With pads either may be. */
static periodic_status buckling_factor(lp_arena *arena, const loaded_stack *model, double *factor)
{
    const periodic_stack *stack = model->stack;
    const size_t slices = 1 + 64 / layer_count(stack);
    const tilting column = {model, LP_NEW(arena, tilting_layer, stack->cell.count), slices,
                            LP_NEW(arena, lp_link, layer_count(stack) * slices)};
    LP_CHECK_ARENA(arena);
    const size_t shorter = stack->lengths[1] < stack->lengths[0];
    *factor = INFINITY;
    for (size_t axis = 0; axis < 2; axis++) {
        if (axis != shorter && stack->pads.counts[0] == stack->pads.counts[1])
            continue;
        for (size_t i = 0; i < stack->cell.count; i++)
            column.layers[i] = (tilting_layer){
                lp_square(stack->lengths[axis]) / 12.0 * lp_stack_bending_modulus(stack, i, axis),
                lp_stack_modulus(stack, i, PERIODIC_S_WAVE),
                lp_is_pad_array(stack, i)
                    ? lp_pad_frailty(&stack->cell.layers[i], stack->pads, stack->lengths)
                    : 0.0};
        *factor = fmin(*factor, first_root(tilt_error, &column, 1.0, 1e60));
    }
    return PERIODIC_OK;
}

static periodic_status evaluate(lp_arena *arena, const loaded_stack *model, periodic_check check,
                                double *value)
{
    switch (check) {
    case PERIODIC_RESONANCE_HZ:
        LP_TRY(resonance(arena, model, value));
        *value /= 2.0 * LP_PI;
        return PERIODIC_OK;
    case PERIODIC_RESONANCE_GAIN:
        return resonance_gain(arena, model, value);
    case PERIODIC_PAD_STRESS:
        *value = pad_stress(model);
        return PERIODIC_OK;
    case PERIODIC_SETTLEMENT:
        return settlement(arena, model, value);
    default:
        return buckling_factor(arena, model, value);
    }
}

periodic_status lp_stack_check(const periodic_stack *stack, const periodic_building *building,
                               periodic_direction direction, periodic_check check, double *value)
{
    lp_arena arena = {0};
    return lp_arena_finish(
        &arena, evaluate(&arena, &(loaded_stack){stack, building, direction}, check, value));
}

periodic_status periodic_stack_check(const periodic_stack *stack, const periodic_building *building,
                                     periodic_direction direction, periodic_check check,
                                     double *value)
{
    LP_REQUIRE(stack);
    LP_REQUIRE(value);
    LP_TRY(lp_check_direction(direction, PERIODIC_Y));
    LP_TRY(lp_check_range("check", (int)check, 0, LP_CHECK_COUNT - 1, ""));
    lp_start_stack_call(stack, check == PERIODIC_SETTLEMENT);
    return lp_stack_check(stack, building, direction, check, value);
}
