/* The mean displacement of each of the raft's loads under those of piles and of the raft itself. */
#include "foundation/assembly/raft_field.h"
#include "numeric/vector.h"

#include <string.h>

typedef struct {
    const lp_assembly *assembly;
    lp_raft_field field;
    /* By the components of receiver and source: the unknowns of one part x the source's loads. */
    lp_matrix blocks[LP_ABOUT_Z][LP_COMPONENT_COUNT];
    double complex *means; /* of one term and one footprint */
    double (*scratch)[LP_HARMONIC_COUNT];
} raft_work;

/* The weighted sum over the table's entries, for `count` of its rows. */
static inline void average(const double complex *rows, size_t stride, lp_weights weights,
                           lp_harmonic harmonic, size_t count, double complex *restrict means)
{
    rows += weights.first * stride;
    for (size_t i = 0; i < count; i++) {
        double complex sum = 0.0;
        for (size_t m = 0; m < weights.count; m++)
            sum += weights.values[m][harmonic] * rows[i + m * stride];
        means[i] = sum;
    }
}

static void clear_blocks(raft_work *work, size_t rows, const size_t loads[LP_COMPONENT_COUNT])
{
    for (lp_component to = 0; to < LP_ABOUT_Z; to++)
        for (lp_component from = 0; from < LP_COMPONENT_COUNT; from++) {
            lp_matrix *block = &work->blocks[to][from];
            *block = (lp_matrix){rows, loads[from], lp_max_size(rows, 1), block->values};
            memset(block->values, 0, rows * loads[from] * sizeof *block->values);
        }
}

/* Adds all the source's loads to the rows of one footprint. */
LP_VECTORISED static void add_footprint(const raft_work *work, size_t part, size_t first_row,
                                        lp_weights weights, double share)
{
    const lp_part_field *field = &work->field.parts[part];
    const size_t profiles = work->field.shapes[part][0].columns;
    for (const lp_term *term = lp_terms; term < lp_terms + work->field.term_count; term++) {
        const lp_matrix block = work->blocks[term->receiver][term->source];
        average(lp_at(field->table, field->first_row[term->coupling], 0), field->table.stride,
                weights, term->harmonic, block.columns * profiles, work->means);
        for (size_t load = 0; load < block.columns; load++)
            for (size_t profile = 0; profile < profiles; profile++)
                *lp_at(block, first_row + profile, load) +=
                    (share * term->sign) * work->means[load * profiles + profile];
    }
}

/* The same for a panel on a panel, which is most of the work and has one row for each coupling. */
LP_VECTORISED static void add_panel_pair(const raft_work *work, size_t row, lp_weights weights,
                                         double share)
{
    const lp_matrix table = work->field.parts[LP_UNDERSIDE].table;
    double complex sums[LP_FORCE_TERMS] = {0.0};
    for (size_t m = 0; m < weights.count; m++) {
        const double complex *values = lp_at(table, 0, weights.first + m);
#pragma GCC unroll LP_FORCE_TERMS
        for (size_t t = 0; t < LP_FORCE_TERMS; t++)
            sums[t] += weights.values[m][lp_terms[t].harmonic] * values[lp_terms[t].coupling];
    }
#pragma GCC unroll LP_FORCE_TERMS
    for (size_t t = 0; t < LP_FORCE_TERMS; t++)
        *lp_at(work->blocks[lp_terms[t].receiver][lp_terms[t].source], row, 0) +=
            (share * lp_terms[t].sign) * sums[t];
}

/* `source` is the emitter's first unknown. A footprint acts on itself and on those after it. */
static void add_image(raft_work *work, size_t emitter, lp_place source, unsigned image)
{
    const lp_model *model = work->assembly->model;
    const lp_emitter *from = &model->raft.emitters[emitter];
    const size_t *loads = work->assembly->unknowns.sites[source.site].counts;
    const size_t own =
        from->panel ? model->parts[source.site - model->pile_count].profiles.columns : 0;
    lp_weight_reader reader = lp_weight_reader_start(&model->raft, emitter, image, work->scratch);
    for (size_t part = 0; part < LP_PART_COUNT; part++) {
        const lp_raft_part *to = &model->parts[part];
        const size_t first = lp_max_size(to->first, from->first_receiver),
                     end = to->first + to->count, profiles = to->profiles.columns;
        if (first >= end)
            continue;
        clear_blocks(work, (end - first) * profiles,
                     from->panel ? (const size_t[]){own, own, own, 0} : loads);
        for (size_t i = first; i < end; i++) {
            const lp_weights weights = lp_read_weights(&reader, i);
            const double share = from->panel == &model->raft.panels.items[i] ? 0.5 : 1.0;
            if (from->panel && part == LP_UNDERSIDE)
                add_panel_pair(work, i - first, weights, share);
            else
                add_footprint(work, part, (i - first) * profiles, weights, share);
        }
        for (lp_component along = 0; along < LP_ABOUT_Z; along++)
            for (source.component = 0; source.component < LP_COMPONENT_COUNT; source.component++)
                lp_equations_add(
                    &work->assembly->equations,
                    (lp_place){model->pile_count + part, along, (first - to->first) * profiles},
                    source, image, 1.0, work->blocks[along][source.component]);
    }
}

static periodic_status add_emitter(raft_work *work, size_t emitter, lp_place source)
{
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        if (lp_is_within(image, work->assembly->model->mirrors))
            add_image(work, emitter, source, image);
    return lp_job_poll(work->assembly->job);
}

/* A raked pile is a row of sources, each at its own place in plan: its nodes, then its end faces.
 */
typedef struct {
    lp_pile_loads modal;               /* with one load for each source */
    lp_matrix forces[LP_MOTION_COUNT]; /* of the pile's loads on those, by motion */
    lp_matrix block;                   /* scratch */
    double *drops;
    lp_panel_integrator integrator;
} raked_sources;

static periodic_status list_sources(lp_arena *arena, const raft_work *work,
                                    const lp_pile_loads *loads, raked_sources *sources)
{
    const lp_model *model = work->assembly->model;
    const lp_mode_set *modes = &work->assembly->modes;
    const lp_hats *hats = &loads->kind->mesh.shaft;
    const size_t nodes = hats->loads.rows, ends = loads->kind->beams[LP_VERTICAL].end_count;
    *sources = (raked_sources){.modal = *loads, .drops = LP_NEW(arena, double, nodes + ends)};
    sources->block = lp_matrix_create(arena, lp_most_part_loads(model),
                                      loads->motions[LP_HORIZONTAL].root.columns);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const lp_matrix root = loads->motions[motion].root, shapes = lp_shapes_for(modes, motion);
        lp_modal_loads *modal = &sources->modal.motions[motion];
        modal->shaft = lp_matrix_create(arena, modes->count, nodes + ends);
        modal->ends = lp_matrix_create(arena, modes->count, nodes + ends);
        const lp_matrix forces = sources->forces[motion] =
            lp_matrix_create(arena, nodes + ends, root.columns);
        LP_CHECK_ARENA(arena);
        lp_add_product(hats->loads, lp_rows(root, 0, hats->count), lp_rows(forces, 0, nodes));
        lp_matrix_assign(lp_rows(forces, nodes, loads->kind->beams[motion].end_count),
                         lp_rows(root, hats->count, ends));
        for (size_t i = 0; i < nodes + ends; i++) {
            const size_t node = i < nodes ? i : lp_end_node(hats, i - nodes);
            sources->drops[i] = lp_hat_node_drop(hats, node);
            lp_matrix_assign(lp_columns(i < nodes ? modal->shaft : modal->ends, i, 1),
                             lp_columns(shapes, 2 * hats->knots[0] + node, 1));
        }
    }
    return lp_panel_integrator_create(arena, &model->raft.grid, model->plan->resolution.edge_points,
                                      &sources->integrator);
}

/* Adds one source to the rows of one footprint, with its forces along the pile's own axes. */
static void add_raked_footprint(const raft_work *work, size_t part, size_t first_row, size_t source,
                                lp_weights weights, const lp_pile_axes *axes)
{
    const lp_part_field *field = &work->field.parts[part];
    const size_t profiles = work->field.shapes[part][0].columns;
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TRANSLATION_TERMS; term++) {
        average(lp_at(field->table, field->first_row[term->coupling] + source * profiles, 0),
                field->table.stride, weights, term->harmonic, profiles, work->means);
        for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++)
            for (size_t profile = 0; profile < profiles; profile++)
                *lp_at(work->blocks[term->receiver][own], first_row + profile, source) +=
                    (term->sign * axes->along[own][term->source]) * work->means[profile];
    }
}

static void add_raked_image(raft_work *work, raked_sources *sources, size_t index, unsigned image,
                            size_t part)
{
    const lp_model *model = work->assembly->model;
    const lp_raft_part *to = &model->parts[part];
    const lp_placed_pile pile = lp_reflected_pile(model->piles[index], image);
    const lp_pile_axes axes = lp_axes_of(pile.lean);
    const size_t count = sources->forces[0].rows, profiles = to->profiles.columns;
    clear_blocks(work, to->count * profiles, (size_t[]){count, count, count, count});
    lp_weight_reader reader = lp_weight_reader_start(&model->raft, index, image, work->scratch);
    for (size_t source = 0; source < count; source++) {
        reader.centre = lp_moved(pile.position, sources->drops[source], pile.lean);
        for (size_t i = 0; i < to->count; i++)
            add_raked_footprint(work, part, i * profiles, source,
                                lp_point_weights(&reader, &sources->integrator, to->first + i),
                                &axes);
    }
    for (lp_component along = 0; along < LP_ABOUT_Z; along++)
        for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++) {
            const lp_matrix forces = sources->forces[lp_motion_of(own)],
                            block = lp_columns(lp_rows(sources->block, 0, to->count * profiles), 0,
                                               forces.columns);
            lp_matrix_clear(block);
            lp_add_product(work->blocks[along][own], forces, block);
            lp_equations_add(&work->assembly->equations,
                             (lp_place){model->pile_count + part, along, 0},
                             (lp_place){index, own, 0}, image, 1.0, block);
        }
}

static periodic_status add_raked_kind(lp_arena *arena, raft_work *work, size_t kind)
{
    const lp_model *model = work->assembly->model;
    raked_sources sources;
    LP_TRY(list_sources(arena, work, &work->assembly->kinds[kind], &sources));
    lp_tabulate_pile(&work->field, &sources.modal);
    for (size_t i = 0; i < model->pile_count; i++)
        for (unsigned image = 0; model->piles[i].kind == kind && image < LP_IMAGE_COUNT; image++) {
            LP_TRY(lp_job_poll(work->assembly->job));
            for (size_t part = 0; lp_is_within(image, model->mirrors) && part < LP_PART_COUNT;
                 part++)
                if (model->parts[part].count > 0)
                    add_raked_image(work, &sources, i, image, part);
        }
    return PERIODIC_OK;
}

static periodic_status add_kind(raft_work *work, size_t kind)
{
    const lp_model *model = work->assembly->model;
    if (model->kinds[kind].mesh.pile->rake > 0.0) {
        lp_arena arena = {0};
        return lp_arena_finish(&arena, add_raked_kind(&arena, work, kind));
    }
    lp_tabulate_pile(&work->field, &work->assembly->kinds[kind]);
    for (size_t i = 0; i < model->pile_count; i++)
        if (model->piles[i].kind == kind)
            LP_TRY(add_emitter(work, i, (lp_place){.site = i}));
    return PERIODIC_OK;
}

static periodic_status allocate(const lp_assembly *assembly, raft_work *work)
{
    const lp_model *model = assembly->model;
    size_t profiles = 1, widest = 1;
    for (const lp_raft_part *part = model->parts; part < model->parts + LP_PART_COUNT; part++)
        widest = profiles = lp_max_size(profiles, part->profiles.columns);
    for (const lp_pile_loads *loads = assembly->kinds; loads < assembly->kinds + model->kind_count;
         loads++) {
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            widest = lp_max_size(widest, loads->motions[motion].root.columns);
        if (loads->kind->mesh.pile->rake > 0.0)
            widest = lp_max_size(widest, loads->kind->mesh.shaft.loads.rows + 2);
    }
    *work = (raft_work){.assembly = assembly,
                        .means = LP_NEW(assembly->arena, double complex, widest *profiles),
                        .scratch = lp_arena_allocate(assembly->arena, model->raft.grid.count,
                                                     sizeof *work->scratch)};
    for (lp_component to = 0; to < LP_ABOUT_Z; to++)
        for (lp_component from = 0; from < LP_COMPONENT_COUNT; from++)
            work->blocks[to][from] =
                lp_matrix_create(assembly->arena, lp_most_part_loads(model), widest);
    return lp_raft_field_create(assembly, widest, &work->field);
}

periodic_status lp_add_raft_flexibility(const lp_assembly *assembly)
{
    const lp_model *model = assembly->model;
    raft_work work;
    LP_TRY(allocate(assembly, &work));
    for (size_t kind = 0; kind < model->kind_count; kind++)
        LP_TRY(add_kind(&work, kind));
    for (size_t index = 0; index < LP_PART_COUNT && model->parts[index].count > 0; index++) {
        const lp_raft_part *part = &model->parts[index];
        lp_tabulate_part(&work.field, index);
        for (size_t i = 0; i < part->count; i++)
            LP_TRY(add_emitter(&work, model->pile_count + part->first + i,
                               (lp_place){.site = model->pile_count + index,
                                          .first = i * part->profiles.columns}));
    }
    return PERIODIC_OK;
}
