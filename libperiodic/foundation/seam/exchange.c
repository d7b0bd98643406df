#include "foundation/seam/exchange.h"

/* The ground outside a seam pushes on it with loads - stiffness x its motion. */
typedef struct {
    lp_matrix stiffness, loads;
} exterior;

/* The outer seam changes the flexibility of this one from A to B = A - C^T S C. All of that change
 * is outside this seam, so the stiffness there gains B^-1 - A^-1 = B^-1 (A - B) A^-1. */
static periodic_status include_outer_seam(lp_arena *arena, const lp_dense *how,
                                          const lp_outer_seam *beyond, const lp_exchange *exchange,
                                          lp_matrix own, unsigned parity, const exterior *outside)
{
    const lp_matrix coupling = beyond->flexibility->of[parity],
                    reverse = lp_matrix_transposed(arena, coupling),
                    half = lp_matrix_create(arena, coupling.rows, coupling.columns),
                    change = lp_matrix_create(arena, own.rows, own.rows),
                    changed = lp_matrix_copy(arena, own),
                    sides = lp_matrix_create(arena, own.rows, own.rows + outside->loads.columns);
    LP_CHECK_ARENA(arena);
    const lp_matrix gain = lp_columns(sides, 0, own.rows),
                    loads = lp_columns(sides, own.rows, outside->loads.columns);
    LP_TRY(lp_dense_add_product(how, exchange->stiffness, coupling, half));
    LP_TRY(lp_dense_add_product(how, reverse, half, change));
    lp_add_scaled(-1.0, change, changed);
    LP_TRY(lp_dense_solve(how, own, change));
    const lp_matrix turned = lp_matrix_transposed(arena, change);
    LP_CHECK_ARENA(arena);
    lp_matrix_assign(gain, turned);
    lp_matrix_assign(loads, beyond->plan_motions);
    lp_add_transposed_product(coupling, exchange->known_loads, loads);
    LP_TRY(lp_dense_solve(how, changed, sides));
    lp_add_scaled(1.0, gain, outside->stiffness);
    lp_add_scaled(1.0, loads, outside->loads);
    return PERIODIC_OK;
}

/* The unknown at each place, when they are sorted by zone. */
static size_t *order_by_zone(lp_arena *arena, const lp_seam_side *side)
{
    const size_t *starts = side->profiles.starts, profiles = starts[LP_ZONE_COUNT],
                 groups = LP_ABOUT_Z * side->seam->mesh.function_count;
    size_t *order = LP_NEW(arena, size_t, groups * profiles), count = 0;
    for (size_t zone = 0; order && zone < LP_ZONE_COUNT; zone++)
        for (size_t group = 0; group < groups; group++)
            for (size_t profile = starts[zone]; profile < starts[zone + 1]; profile++)
                order[count++] = group * profiles + profile;
    return order;
}

/* A pit's wall, with its unknowns sorted into the free, the welded and those under the floor. */
typedef struct {
    size_t free_count, welded_count;
    lp_matrix system; /* the stiffness, and then the loads */
    lp_matrix raft_motions;
} pit_wall;

static periodic_status sort_wall(lp_arena *arena, const lp_seam_problem *problem,
                                 const exterior *outside, pit_wall *wall)
{
    const size_t *starts = problem->outer->profiles.starts, count = outside->stiffness.rows,
                 cases = outside->loads.columns, each = count / starts[LP_ZONE_COUNT],
                 *order = order_by_zone(arena, problem->outer);
    *wall = (pit_wall){each * starts[1], each * (starts[2] - starts[1]),
                       lp_matrix_create(arena, count, count + cases),
                       lp_matrix_create(arena, count, cases)};
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < count; i++)
            *lp_at(wall->system, i, j) = *lp_at(outside->stiffness, order[i], order[j]);
    for (size_t j = 0; j < cases; j++)
        for (size_t i = 0; i < count; i++) {
            *lp_at(wall->system, i, count + j) = *lp_at(outside->loads, order[i], j);
            *lp_at(wall->raft_motions, i, j) = *lp_at(problem->raft_motions, order[i], j);
        }
    return PERIODIC_OK;
}

/* Lets the free wall take the motion at which it has no load, and moves the welded wall with the
 * raft. `outside` is left with the unknowns under the floor, and `forces` gains the wall's. */
static periodic_status leave_floor(lp_arena *arena, const lp_seam_problem *problem,
                                   exterior *outside, lp_matrix forces)
{
    pit_wall wall;
    LP_TRY(sort_wall(arena, problem, outside, &wall));
    const size_t loose = wall.free_count, welded = wall.welded_count,
                 kept = wall.system.rows - loose, cases = outside->loads.columns;
    const lp_matrix upper = lp_rows(wall.system, 0, loose),
                    lower = lp_rows(wall.system, loose, kept),
                    released = lp_columns(upper, loose, kept + cases),
                    rest = lp_columns(lower, loose, kept + cases);
    LP_TRY(lp_dense_solve(&problem->how, lp_columns(upper, 0, loose), released));
    lp_subtract_product(lp_columns(lower, 0, loose), released, rest);

    const lp_matrix motions = lp_rows(wall.raft_motions, loose, welded),
                    loads = lp_columns(rest, kept, cases);
    lp_subtract_product(lp_columns(rest, 0, welded), motions, loads);
    lp_subtract_transposed_product(lp_columns(motions, 0, LP_DOFS), lp_rows(loads, 0, welded),
                                   forces);
    outside->stiffness = lp_columns(lp_rows(rest, welded, kept - welded), welded, kept - welded);
    outside->loads = lp_rows(loads, welded, kept - welded);
    return PERIODIC_OK;
}

/* (I + D A) (S, h) = (D, g). With e the motion under the load over the plan, the known loads are
 * h - S e. The welded wall's rigid motions have made the first six columns of g, so by reciprocity
 * the seam's motion, (I + A D)^-1 e + A h, does the work -g^T with them. */
static periodic_status solve_exchange(lp_arena *arena, const lp_seam_problem *problem,
                                      lp_matrix flexibility, const exterior *change,
                                      lp_exchange *exchange)
{
    const size_t order = flexibility.rows, cases = change->loads.columns;
    const lp_matrix system = lp_matrix_create(arena, order, order),
                    sides = lp_matrix_reserve(arena, order, order + cases),
                    motions = lp_matrix_create(arena, order, cases);
    LP_CHECK_ARENA(arena);
    const lp_matrix known = exchange->known_loads = lp_columns(sides, order, cases);
    exchange->stiffness = lp_columns(sides, 0, order);
    lp_matrix_assign(exchange->stiffness, change->stiffness);
    lp_matrix_assign(known, change->loads);
    LP_TRY(lp_dense_add_product(&problem->how, change->stiffness, flexibility, system));
    for (size_t i = 0; i < order; i++)
        *lp_at(system, i, i) += 1.0;
    LP_TRY(lp_dense_solve(&problem->how, system, sides));
    lp_symmetrise(exchange->stiffness);

    lp_add_product(flexibility, known, motions);
    lp_subtract_transposed_product(lp_columns(change->loads, 0, LP_DOFS), motions,
                                   exchange->forces);
    lp_subtract_transposed_product(lp_columns(known, 0, LP_DOFS), problem->plan_motions,
                                   exchange->forces);
    lp_subtract_product(exchange->stiffness, problem->plan_motions, known);
    return PERIODIC_OK;
}

periodic_status lp_exchange_create(lp_arena *arena, const lp_seam_problem *problem,
                                   const lp_outer_seam *beyond, const lp_exchange *its_exchange,
                                   unsigned parity, lp_exchange *exchange)
{
    const lp_dense *how = &problem->how;
    exterior change = {.loads = lp_matrix_copy(arena, problem->loads)};
    exchange->forces = lp_matrix_create(arena, LP_DOFS, problem->loads.columns);
    LP_TRY(lp_exterior_stiffness(arena, how, problem->outer, parity, &change.stiffness));
    if (beyond)
        LP_TRY(include_outer_seam(arena, how, beyond, its_exchange,
                                  problem->outer->flexibility.of[parity], parity, &change));
    if (problem->outer->seam->mesh.is_pit)
        LP_TRY(leave_floor(arena, problem, &change, exchange->forces));
    lp_matrix continued;
    LP_TRY(lp_exterior_stiffness(arena, how, problem->inner, parity, &continued));
    lp_add_scaled(-1.0, continued, change.stiffness);
    return solve_exchange(arena, problem, problem->inner->flexibility.of[parity], &change,
                          exchange);
}
