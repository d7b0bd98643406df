/* The response of a stack with a building on top, which acts on it as an apparent mass. */
#include "cell/stack.h"
#include "core/responses.h"
#include "core/validate.h"

periodic_status lp_coupled_create(lp_arena *arena, const periodic_stack *stack,
                                  const periodic_building *building, periodic_direction direction,
                                  bool damped, lp_coupled *coupled)
{
    lp_link *links = LP_NEW(arena, lp_link, stack->cell.count);
    *coupled = (lp_coupled){
        .building = building,
        .direction = direction,
        .area = stack->lengths[0] * stack->lengths[1],
        .transfers = LP_NEW(arena, lp_transfer, stack->cell.count),
        .floors = LP_NEW(arena, double complex, periodic_building_floor_count(building))};
    LP_CHECK_ARENA(arena);
    coupled->chain = lp_stack_chain(stack, lp_wave_of(direction), damped, links);
    return PERIODIC_OK;
}

lp_top_load lp_coupled_load(const lp_coupled *coupled, double omega)
{
    lp_top_load load = {0.0, 1.0};
    if (coupled->building)
        load.peak = lp_building_peak(coupled->building, coupled->direction, omega, coupled->floors,
                                     &load.mass);
    load.mass /= coupled->area;
    return load;
}

static lp_state state_at(const lp_coupled *coupled, double omega, lp_top_load load,
                         lp_chain_point point)
{
    return lp_chain_response(&coupled->chain, omega, load.mass, point, coupled->transfers);
}

double lp_coupled_gain(const lp_coupled *coupled, double omega, lp_top_load load)
{
    return load.peak *
           lp_abs(state_at(coupled, omega, load, lp_chain_top(&coupled->chain)).displacement);
}

double lp_coupled_gain_at(const void *coupled, double omega)
{
    return lp_coupled_gain(coupled, omega, lp_coupled_load(coupled, omega));
}

/* The slack puts a height that is on an interface, but for rounding, in the layer below. */
static lp_chain_point point_at(const periodic_stack *stack, double height)
{
    const double cell_height = lp_cell_height(&stack->cell), slack = 1e-12 * height;
    const size_t cells =
        lp_min_size((size_t)((height - slack) / cell_height), stack->cell_count - 1);
    size_t layer = 0;
    double top = (double)cells * cell_height + stack->cell.layers[0].thickness;
    while (top < height - slack && layer + 1 < stack->cell.count)
        top += stack->cell.layers[++layer].thickness;
    return (lp_chain_point){cells * stack->cell.count + layer, top - height};
}

/* `height` is NaN for the floors. */
static periodic_status respond(lp_arena *arena, const periodic_stack *stack,
                               const periodic_building *building, periodic_direction direction,
                               double height, size_t count, const double *frequency_hz,
                               double *responses)
{
    LP_REQUIRE(responses);
    LP_TRY(lp_check_building_range(building, direction, count, frequency_hz));
    lp_start_stack_call(stack, direction == PERIODIC_Z);
    const size_t width = isnan(height) ? building->floor_count : 3;
    double complex *values = LP_NEW(arena, double complex, count *width);
    lp_coupled coupled;
    LP_TRY(lp_coupled_create(arena, stack, building, direction, true, &coupled));
    const lp_chain_point point =
        isnan(height) ? lp_chain_top(&coupled.chain) : point_at(stack, height);
    for (size_t i = 0; i < count; i++) {
        const double omega = 2.0 * LP_PI * frequency_hz[i];
        const lp_state state = state_at(&coupled, omega, lp_coupled_load(&coupled, omega), point);
        double complex *row = values + i * width;
        if (isnan(height)) {
            for (size_t floor = 0; floor < width; floor++)
                row[floor] = state.displacement * coupled.floors[floor];
        } else {
            row[0] = state.displacement;
            row[1] = state.stress / coupled.chain.links[point.link % stack->cell.count].modulus;
            row[2] = state.stress;
        }
    }
    return lp_deliver_responses(count, width, frequency_hz, values, responses);
}

periodic_status periodic_stack_response(const periodic_stack *stack,
                                        const periodic_building *building,
                                        periodic_direction direction, double height, size_t count,
                                        const double *frequency_hz, double *responses)
{
    LP_REQUIRE(stack);
    LP_TRY(
        lp_check_range("height", height, 0.0, periodic_stack_height(stack) * (1.0 + 1e-12), "m"));
    lp_arena arena = {0};
    return lp_arena_finish(&arena, respond(&arena, stack, building, direction, height, count,
                                           frequency_hz, responses));
}

periodic_status periodic_stack_floor_response(const periodic_stack *stack,
                                              const periodic_building *building,
                                              periodic_direction direction, size_t count,
                                              const double *frequency_hz, double *responses)
{
    LP_REQUIRE(stack);
    LP_REQUIRE(building);
    lp_arena arena = {0};
    return lp_arena_finish(
        &arena, respond(&arena, stack, building, direction, NAN, count, frequency_hz, responses));
}
