/* A raked pile acts on the raft as a row of sources, each at its own place in plan: the rings at
 * its nodes, and then its end faces. */
#include "foundation/flexibility/raft_table.h"
#include "foundation/flexibility/raked.h"

typedef struct {
    const lp_class_matrices *matrices;
    const lp_loading *loading;
    lp_family sources;                 /* with one load for each source */
    lp_matrix forces[LP_MOTION_COUNT]; /* of the pile's loads on those, by motion */
    double *drops;                     /* of each source under the head */
    lp_panel_integrator integrator;
    lp_weight_reader reader;

    /* For one part of the raft: */
    lp_table table;
    size_t *receivers, receiver_count;
    lp_matrix motions[LP_ABOUT_Z][LP_COMPONENT_COUNT]; /* its loads x sources, by components */
    lp_matrix block;                                   /* scratch */
    double complex *means;                             /* scratch */
} raked_work;

static periodic_status list_sources(lp_arena *arena, const lp_family *pile, raked_work *work)
{
    const lp_mode_set *modes = &work->loading->modes;
    const lp_hats *hats = &pile->kind->mesh.shaft;
    const size_t nodes = hats->loads.rows, ends = pile->kind->beams[LP_VERTICAL].end_count;
    work->sources = *pile;
    work->drops = LP_NEW(arena, double, nodes + ends);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const lp_matrix root = pile->motions[motion].root, shapes = lp_shapes_for(modes, motion);
        lp_modal_loads *modal = &work->sources.motions[motion];
        modal->resultant = modal->shaft = lp_matrix_create(arena, modes->count, nodes + ends);
        modal->ends = lp_matrix_create(arena, modes->count, nodes + ends);
        const lp_matrix forces = work->forces[motion] =
            lp_matrix_create(arena, nodes + ends, root.columns);
        LP_CHECK_ARENA(arena);
        lp_add_product(hats->loads, lp_rows(root, 0, hats->count), lp_rows(forces, 0, nodes));
        lp_matrix_assign(lp_rows(forces, nodes, pile->kind->beams[motion].end_count),
                         lp_rows(root, hats->count, ends));
        for (size_t i = 0; i < nodes + ends; i++) {
            const size_t node = i < nodes ? i : lp_end_node(hats, i - nodes);
            work->drops[i] = lp_hat_node_drop(hats, node);
            lp_matrix_assign(lp_columns(i < nodes ? modal->shaft : modal->ends, i, 1),
                             lp_columns(shapes, 2 * hats->knots[0] + node, 1));
        }
    }
    return PERIODIC_OK;
}

/* Adds one source to the rows of one footprint, with its forces along the pile's own axes. */
static void add_footprint(const raked_work *work, size_t footprint, size_t source,
                          lp_weights weights, const lp_pile_axes *axes)
{
    const size_t profiles = work->table.receiver.of[LP_HORIZONTAL];
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TRANSLATION_TERMS; term++) {
        lp_table_means(&work->table, work->table.first_row[term->coupling] + source * profiles,
                       profiles, weights, term->harmonic, work->means);
        for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++) {
            const double share = term->sign * axes->along[own][term->source];
            double complex *rows =
                lp_at(work->motions[term->receiver][own], footprint * profiles, source);
            for (size_t profile = 0; profile < profiles; profile++)
                rows[profile] += share * work->means[profile];
        }
    }
}

static void add_image(raked_work *work, size_t index, unsigned image)
{
    const lp_model *model = work->loading->model;
    const lp_placed_pile pile = lp_reflected_pile(model->piles[index], image);
    const lp_pile_axes axes = lp_axes_of(pile.lean);
    const size_t profiles = work->table.receiver.of[LP_HORIZONTAL];
    for (size_t source = 0; source < work->forces[0].rows; source++) {
        lp_read_from_ring(&work->reader, lp_moved(pile.position, work->drops[source], pile.lean),
                          model->bodies[index].pile->radius, &work->integrator,
                          work->receiver_count, work->receivers);
        for (size_t i = 0; i < work->receiver_count; i++)
            add_footprint(work, i, source, lp_next_weights(&work->reader), &axes);
    }
    for (lp_component along = 0; along < LP_ABOUT_Z; along++)
        for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++) {
            const lp_matrix forces = work->forces[lp_motion_of(own)],
                            block = lp_columns(work->block, 0, forces.columns);
            lp_matrix_clear(block);
            lp_add_product(work->motions[along][own], forces, block);
            lp_matrix_clear(work->motions[along][own]);
            for (size_t i = 0; i < work->receiver_count; i++)
                lp_class_matrices_add(work->matrices, (lp_place){work->receivers[i], along},
                                      (lp_place){index, own}, image, 1.0,
                                      lp_rows(block, i * profiles, profiles));
        }
}

static periodic_status prepare_part(lp_arena *arena, lp_raft_kernels *kernels, size_t part,
                                    raked_work *work)
{
    const lp_model *model = work->loading->model;
    const lp_range bodies = model->families[lp_part_family(model, part)];
    const size_t profiles = model->parts[part].profiles.columns, count = bodies.end - bodies.first;
    work->receiver_count = count;
    work->receivers = LP_NEW(arena, size_t, count);
    work->means = LP_NEW(arena, double complex, profiles);
    work->block = lp_matrix_create(arena, count * profiles, work->forces[LP_HORIZONTAL].columns);
    for (lp_component along = 0; along < LP_ABOUT_Z; along++)
        for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++)
            work->motions[along][own] =
                lp_matrix_create(arena, count * profiles, work->forces[0].rows);
    LP_TRY(lp_raft_table_create(arena, kernels, part, &work->sources, &work->table));
    lp_raft_table_complete(model, &work->table);
    for (size_t i = 0; i < count; i++)
        work->receivers[i] = bodies.first + i;
    return PERIODIC_OK;
}

static periodic_status add_kind(lp_arena *arena, const lp_class_matrices *matrices, size_t kind)
{
    const lp_loading *loading = matrices->loading;
    const lp_model *model = loading->model;
    raked_work work = {.matrices = matrices, .loading = loading};
    lp_raft_kernels kernels;
    LP_TRY(list_sources(arena, &loading->families[kind], &work));
    LP_TRY(lp_raft_kernels_create(arena, loading, INFINITY, &kernels));
    LP_TRY(lp_weight_reader_create(arena, &model->weights, &work.reader));
    LP_TRY(lp_panel_integrator_create(arena, &model->weights.grid,
                                      model->plan->resolution.edge_points, &work.integrator));
    for (size_t part = 0; part < LP_PART_COUNT; part++) {
        if (model->parts[part].footprints.count == 0)
            continue;
        LP_TRY(prepare_part(arena, &kernels, part, &work));
        for (size_t i = model->families[kind].first; i < model->families[kind].end; i++) {
            LP_TRY(lp_job_poll(loading->job));
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
                if (lp_is_within(image, model->mirrors))
                    add_image(&work, i, image);
        }
    }
    return PERIODIC_OK;
}

periodic_status lp_add_raked_on_raft(const lp_class_matrices *matrices)
{
    const lp_model *model = matrices->loading->model;
    for (size_t kind = 0; kind < model->kind_count; kind++) {
        if (!lp_model_has_raft(model) || model->kinds[kind].mesh.pile->rake == 0.0)
            continue;
        lp_arena arena = {0};
        LP_TRY(lp_arena_finish(&arena, add_kind(&arena, matrices, kind)));
    }
    return PERIODIC_OK;
}
