/* The mean displacement of each panel under the loads of piles and of other panels. */
#include "foundation/assembly.h"

#include <string.h>

/* The motion of the surface around one kind of emitter. */
typedef struct {
    lp_matrix table; /* a radial table with one function for each coupling and load */
    size_t first_row[LP_TRANSLATION_COUPLINGS + 1];
    size_t term_count;
} surface_field;

typedef struct {
    const lp_assembly *assembly;
    lp_matrix shaft_kernels[3], end_kernels[3], twist_kernels; /* modes x radii, by order */
    const periodic_pile *tabulated; /* whose section the kernels are for */
    surface_field field;
    lp_matrix means; /* a column for each receiver, with the loads of each term in turn */
    lp_matrix block; /* receivers x loads */
    double (*scratch)[LP_HARMONIC_COUNT];
} raft_work;

static size_t load_count(const surface_field *field, size_t coupling)
{
    return field->first_row[coupling + 1] - field->first_row[coupling];
}

/* Adds one coupling of `loads`, whose radial functions are `kernels`, to the table. */
static void add_to_field(const raft_work *work, size_t coupling, lp_matrix loads, lp_matrix kernels)
{
    const lp_assembly *assembly = work->assembly;
    const lp_matrix shapes = lp_shapes_for(&assembly->modes, lp_couplings[coupling].receiver);
    for (size_t j = 0; j < assembly->modes.count; j++)
        assembly->weights[j] =
            lp_coupling_factor(&lp_couplings[coupling], &assembly->modes, j) * *lp_at(shapes, j, 0);
    const lp_matrix rows =
        lp_rows(work->field.table, work->field.first_row[coupling], loads.columns);
    lp_add_weighted_product(loads, assembly->weights, kernels, lp_columns(rows, 0, kernels.columns),
                            assembly->workspace);
}

/* `loads` is NULL for panels, which have one load in each direction and no torque. */
static void start_field(raft_work *work, const lp_pile_loads *loads)
{
    surface_field *field = &work->field;
    field->term_count = loads ? LP_TRANSLATION_TERMS : LP_FORCE_TERMS;
    for (size_t c = 0; c < LP_TRANSLATION_COUPLINGS; c++)
        field->first_row[c + 1] =
            field->first_row[c] +
            (loads ? loads->motions[lp_couplings[c].source].shaft.columns : c < LP_FORCE_COUPLINGS);
    field->table.rows = field->first_row[LP_TRANSLATION_COUPLINGS];
    lp_matrix_clear(field->table);
}

static void tabulate_panels(raft_work *work)
{
    const lp_mode_set *modes = &work->assembly->modes;
    const lp_radial_grid *grid = &work->assembly->model->raft.grid;
    for (size_t m = 0; m < grid->count; m++)
        for (size_t j = 0; j < modes->count; j++) {
            const lp_kernel kernel = lp_point_kernel(modes->decay[j], grid->radii[m]);
            for (int n = 0; n < 3; n++)
                *lp_at(work->shaft_kernels[n], j, m) = kernel.order[n];
        }
    work->tabulated = NULL;
    start_field(work, NULL);
    for (size_t c = 0; c < LP_FORCE_COUPLINGS; c++)
        add_to_field(work, c, lp_columns(lp_shapes_for(modes, lp_couplings[c].source), 0, 1),
                     work->shaft_kernels[lp_couplings[c].order]);
    lp_radial_table_complete(grid, work->field.table);
}

static void tabulate_section(raft_work *work, const lp_pile_loads *loads)
{
    if (work->tabulated && work->tabulated->radius == loads->pile->radius &&
        work->tabulated->inner_radius == loads->pile->inner_radius)
        return;
    work->tabulated = loads->pile;
    const lp_radial_grid *grid = &work->assembly->model->raft.grid;
    for (size_t m = 0; m < grid->count; m++)
        for (size_t j = 0; j < work->assembly->modes.count; j++) {
            const lp_circle_kernels kernels = lp_pile_kernels_at(loads, j, grid->radii[m]);
            for (int n = 0; n < 3; n++) {
                *lp_at(work->shaft_kernels[n], j, m) = kernels.ring.order[n];
                *lp_at(work->end_kernels[n], j, m) = kernels.disk.order[n];
            }
            *lp_at(work->twist_kernels, j, m) = kernels.twist;
        }
}

static void tabulate_pile(raft_work *work, const lp_pile_loads *loads)
{
    tabulate_section(work, loads);
    start_field(work, loads);
    for (size_t c = 0; c < LP_TRANSLATION_COUPLINGS; c++) {
        const lp_coupling *coupling = &lp_couplings[c];
        const lp_modal_loads *modal = &loads->motions[coupling->source];
        if (coupling->source == LP_TWISTING) {
            add_to_field(work, c, modal->shaft, work->twist_kernels);
        } else {
            add_to_field(work, c, modal->shaft, work->shaft_kernels[coupling->order]);
            add_to_field(work, c, modal->ends, work->end_kernels[coupling->order]);
        }
    }
    lp_radial_table_complete(&work->assembly->model->raft.grid, work->field.table);
}

/* The weighted sums of the table for each term and load, in turn. */
static void average(const surface_field *field, lp_weights weights, double complex *means)
{
    for (const lp_term *term = lp_terms; term < lp_terms + field->term_count; term++) {
        const double complex *values =
            lp_at(field->table, field->first_row[term->coupling], weights.first);
        const size_t count = load_count(field, term->coupling);
        for (size_t load = 0; load < count; load++) {
            double complex sum = 0.0;
            for (size_t m = 0; m < weights.count; m++)
                sum += weights.values[m][term->harmonic] * values[load + m * field->table.stride];
            *means++ = sum;
        }
    }
}

static void add_image(const raft_work *work, size_t emitter, unsigned image)
{
    const lp_model *model = work->assembly->model;
    const size_t first = model->raft.emitters[emitter].first_receiver;
    const size_t count = model->raft.panels.count - first, raft_site = model->pile_count;
    lp_weight_reader reader = lp_weight_reader_start(&model->raft, emitter, image, work->scratch);
    for (size_t i = 0; i < count; i++)
        average(&work->field, lp_read_weights(&reader, first + i), lp_at(work->means, 0, i));

    const bool is_panel = emitter >= model->pile_count;
    size_t row = 0;
    for (const lp_term *term = lp_terms; term < lp_terms + work->field.term_count; term++) {
        const lp_matrix block =
            lp_columns(lp_rows(work->block, 0, count), 0, load_count(&work->field, term->coupling));
        for (size_t load = 0; load < block.columns; load++, row++)
            for (size_t i = 0; i < count; i++)
                *lp_at(block, i, load) = *lp_at(work->means, row, i);
        if (is_panel) /* the first receiver is the panel itself */
            *lp_at(block, 0, 0) *= 0.5;
        lp_equations_add(&work->assembly->equations, (lp_place){raft_site, term->receiver, first},
                         (lp_place){is_panel ? raft_site : emitter, term->source, first}, image,
                         term->sign, block);
    }
}

static periodic_status add_emitter(const raft_work *work, size_t emitter)
{
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        if (lp_is_within(image, work->assembly->model->mirrors))
            add_image(work, emitter, image);
    return lp_job_poll(work->assembly->job);
}

static periodic_status allocate(const lp_assembly *assembly, raft_work *work)
{
    lp_arena *arena = assembly->arena;
    const size_t modes = assembly->modes.count, radii = assembly->model->raft.grid.count;
    const size_t panels = assembly->model->raft.panels.count;
    const size_t pile_radii = assembly->model->pile_count > 0 ? radii : 0;
    *work = (raft_work){.assembly = assembly};
    for (int n = 0; n < 3; n++) {
        work->shaft_kernels[n] = lp_matrix_create(arena, modes, radii);
        work->end_kernels[n] = lp_matrix_create(arena, modes, pile_radii);
    }
    work->twist_kernels = lp_matrix_create(arena, modes, pile_radii);
    work->field.table =
        lp_matrix_create(arena, LP_TRANSLATION_COUPLINGS * assembly->widest, 2 * radii);
    work->means = lp_matrix_create(arena, LP_TRANSLATION_TERMS * assembly->widest, panels);
    work->block = lp_matrix_create(arena, panels, assembly->widest);
    work->scratch = lp_arena_allocate(arena, radii, sizeof *work->scratch);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

periodic_status lp_add_raft_flexibility(const lp_assembly *assembly)
{
    const lp_model *model = assembly->model;
    raft_work work;
    LP_TRY(allocate(assembly, &work));
    for (size_t kind = 0; kind < model->kind_count; kind++) {
        tabulate_pile(&work, &assembly->kinds[kind]);
        for (size_t i = 0; i < model->pile_count; i++)
            if (model->piles[i].kind == kind)
                LP_TRY(add_emitter(&work, i));
    }
    tabulate_panels(&work);
    for (size_t i = model->pile_count; i < model->raft.emitter_count; i++)
        LP_TRY(add_emitter(&work, i));
    return PERIODIC_OK;
}
