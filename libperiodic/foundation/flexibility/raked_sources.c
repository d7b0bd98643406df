#include "foundation/flexibility/raked_sources.h"

#include "foundation/flexibility/blocks.h"
#include "foundation/loads/pile_loads.h"

/* Forces and couples have sources of their own. A torque stands at all of them, since the couple of
 * a raked pile has a part about the vertical. */
static lp_circle_load load_at(lp_motion motion, bool is_end, bool is_couple)
{
    if (motion == LP_TWISTING || (is_couple && motion == LP_HORIZONTAL))
        return is_end ? LP_DISK_COUPLE : LP_RING_COUPLE;
    return is_end ? LP_DISK_FORCE : LP_RING_FORCE;
}

static periodic_status list_loads(lp_arena *arena, lp_motion motion, size_t count,
                                  lp_raked_sources *sources)
{
    const lp_mode_set *modes = &sources->loading->modes;
    const lp_hats *hats = &sources->family.kind->mesh.shaft;
    lp_modal_loads *modal = &sources->family.motions[motion];
    *modal = (lp_modal_loads){0};
    for (size_t i = 0; i < count; i++) {
        const bool is_couple = i >= sources->place_count;
        const size_t place = is_couple ? i - sources->place_count : i, nodes = hats->loads.rows,
                     node = place < nodes ? place : lp_end_node(hats, place - nodes);
        const lp_circle_load load = load_at(motion, place >= nodes, is_couple);
        if (modal->parts[load].columns == 0)
            modal->parts[load] = lp_matrix_create(arena, modes->count, count);
        LP_CHECK_ARENA(arena);
        sources->drops[place] = lp_hat_node_drop(hats, node);
        lp_node_work(modes, motion, load, 2 * hats->knots[0] + node,
                     lp_at(modal->parts[load], 0, i));
    }
    return lp_sum_parts(arena, &sources->family, modes->count, count, modal);
}

/* `forces` is out: at the nodes and the ends, from the rows of F that start at `first`. */
static void share_out(const lp_hats *hats, lp_matrix root, size_t first, size_t ends,
                      lp_matrix forces)
{
    lp_add_product(hats->loads, lp_rows(root, first, hats->count),
                   lp_rows(forces, 0, hats->loads.rows));
    lp_matrix_assign(lp_rows(forces, hats->loads.rows, ends),
                     lp_rows(root, first + hats->count, ends));
}

static periodic_status list_sources(lp_arena *arena, const lp_family *pile,
                                    lp_raked_sources *sources)
{
    const lp_hats *hats = &pile->kind->mesh.shaft;
    const lp_pile_beam *bending = &pile->kind->beams[LP_HORIZONTAL];
    const size_t places = sources->place_count = hats->loads.rows + bending->end_count,
                 count = bending->slope_count > 0 ? 2 * places : places;
    sources->family = *pile;
    sources->drops = LP_NEW(arena, double, places);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const lp_pile_beam *beam = &pile->kind->beams[motion];
        const lp_matrix root = pile->motions[motion].root,
                        forces = sources->forces[motion] =
                            lp_matrix_create(arena, count, root.columns);
        LP_CHECK_ARENA(arena);
        share_out(hats, root, 0, beam->end_count, forces);
        if (beam->slope_count > 0)
            share_out(hats, root, lp_first_slope(beam), beam->end_count,
                      lp_rows(forces, places, places));
        LP_TRY(list_loads(arena, motion, count, sources));
    }
    return PERIODIC_OK;
}

periodic_status lp_raked_sources_create(lp_arena *arena, const lp_loading *loading, size_t kind,
                                        const lp_receivers *receivers, lp_raked_sources *sources)
{
    const lp_radial_grid *grid = &receivers->weights->grid;
    const size_t count = receivers->bodies.end - receivers->bodies.first,
                 profiles = lp_most_in_a_motion(receivers->family),
                 rows = count * LP_ABOUT_Z * profiles;
    *sources = (lp_raked_sources){
        .loading = loading,
        .receivers = LP_NEW(arena, size_t, count),
        .receiver_count = count,
        .means = LP_NEW(arena, double complex, profiles),
        .blocks = lp_matrix_create(arena, rows,
                                   loading->unknowns.layouts[kind].starts[LP_COMPONENT_COUNT])};
    LP_TRY(list_sources(arena, &loading->families[kind], sources));
    for (size_t i = 0; i < count; i++)
        sources->receivers[i] = receivers->bodies.first + i;
    for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++)
        sources->motions[own] = lp_matrix_reserve(arena, rows, sources->forces[0].rows);
    LP_TRY(lp_weight_reader_create(arena, receivers->weights, &sources->reader));
    LP_TRY(lp_panel_integrator_create(arena, grid, loading->model->plan->resolution.edge_points,
                                      &sources->integrator));
    lp_raft_kernels kernels;
    LP_TRY(lp_raft_kernels_create(arena, &loading->modes, grid, INFINITY, sources->family.radius,
                                  &kernels));
    return lp_raft_table_create(arena, &kernels, receivers->family, &sources->family,
                                &sources->table);
}

/* Adds one source to the rows of one footprint, with its loads along the pile's own axes. */
static void add_footprint(const lp_raked_sources *sources, size_t footprint, size_t source,
                          lp_weights weights, const lp_pile_axes *axes)
{
    const lp_table *table = &sources->table;
    const size_t profiles = table->receiver.of[LP_HORIZONTAL];
    const bool is_couple = source >= sources->place_count;
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TRANSLATION_TERMS; term++) {
        if (is_couple && term->source == LP_ALONG_Z)
            continue;
        lp_table_means(table, table->first_row[term->coupling] + source * profiles, profiles,
                       weights, term->harmonic, sources->means);
        const size_t first_dof = is_couple ? LP_FIRST_SLOPE : 0,
                     level_dof = term->source == LP_ABOUT_Z ? LP_ABOUT_Z : first_dof + term->source;
        for (lp_component own = 0; own < (is_couple ? LP_ALONG_Z : LP_COMPONENT_COUNT); own++) {
            const double share = term->sign * axes->along[first_dof + own][level_dof];
            double complex *rows =
                lp_at(sources->motions[own], (footprint * LP_ABOUT_Z + term->receiver) * profiles,
                      source);
            for (size_t profile = 0; profile < profiles; profile++)
                rows[profile] += share * sources->means[profile];
        }
    }
}

lp_matrix lp_raked_blocks(lp_raked_sources *sources, size_t pile, unsigned image)
{
    const lp_model *model = sources->loading->model;
    const lp_placed_pile placed = lp_reflected_pile(model->piles[pile], image);
    const lp_pile_axes axes = lp_axes_of(placed.lean);
    for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++)
        lp_matrix_clear(sources->motions[own]);
    for (size_t place = 0; place < sources->place_count; place++) {
        lp_read_from_ring(&sources->reader,
                          lp_moved(placed.position, sources->drops[place], placed.lean),
                          model->bodies[pile].pile->radius, &sources->integrator,
                          sources->receiver_count, sources->receivers);
        for (size_t i = 0; i < sources->receiver_count; i++) {
            const lp_weights weights = lp_next_weights(&sources->reader);
            for (size_t source = place; source < sources->forces[0].rows;
                 source += sources->place_count)
                add_footprint(sources, i, source, weights, &axes);
        }
    }
    lp_matrix_clear(sources->blocks);
    const size_t *starts = sources->loading->unknowns.layouts[placed.kind].starts;
    for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++) {
        const lp_matrix forces = sources->forces[lp_motion_of(own)];
        lp_add_product(sources->motions[own], forces,
                       lp_columns(sources->blocks, starts[own], forces.columns));
    }
    return sources->blocks;
}
