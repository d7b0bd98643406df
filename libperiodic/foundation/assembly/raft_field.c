#include "foundation/assembly/raft_field.h"

periodic_status lp_raft_field_create(const lp_assembly *assembly, size_t widest,
                                     lp_raft_field *field)
{
    lp_arena *arena = assembly->arena;
    const lp_model *model = assembly->model;
    const size_t modes = assembly->modes.count, radii = model->raft.grid.count;
    const size_t pile_radii = model->pile_count > 0 ? radii : 0;
    *field = (lp_raft_field){.assembly = assembly};
    for (int n = 0; n < 3; n++) {
        field->shaft_kernels[n] = lp_matrix_create(arena, modes, radii);
        field->end_kernels[n] = lp_matrix_create(arena, modes, pile_radii);
    }
    field->twist_kernels = lp_matrix_create(arena, modes, pile_radii);
    size_t most_rows = 0;
    for (size_t i = 0; i < LP_PART_COUNT; i++) {
        const lp_raft_part *part = &model->parts[i];
        const size_t profiles = part->count > 0 ? part->profiles.columns : 0;
        most_rows = lp_max_size(most_rows, widest * profiles);
        field->parts[i].table =
            lp_matrix_create(arena, LP_TRANSLATION_COUPLINGS * widest * profiles, 2 * radii);
        for (lp_motion motion = LP_HORIZONTAL; motion <= LP_VERTICAL; motion++) {
            field->shapes[i][motion] = lp_matrix_create(arena, modes, profiles);
            LP_CHECK_ARENA(arena);
            lp_add_product(lp_columns(lp_shapes_for(&assembly->modes, motion), part->first_node,
                                      part->profiles.rows),
                           part->profiles, field->shapes[i][motion]);
        }
    }
    field->products = lp_matrix_create(arena, modes, most_rows);
    return lp_modal_sum_create(arena, &assembly->modes, most_rows + radii, &field->sum);
}

static void start(lp_raft_field *field, const size_t counts[LP_MOTION_COUNT])
{
    field->term_count = counts[LP_TWISTING] > 0 ? LP_TRANSLATION_TERMS : LP_FORCE_TERMS;
    for (size_t c = 0; c < LP_TRANSLATION_COUPLINGS; c++)
        field->loads[c] = counts[lp_couplings[c].source];
    for (size_t i = 0; i < LP_PART_COUNT; i++) {
        lp_part_field *part = &field->parts[i];
        for (size_t c = 0; c < LP_TRANSLATION_COUPLINGS; c++)
            part->first_row[c + 1] =
                part->first_row[c] + field->loads[c] * field->shapes[i][0].columns;
        part->table.rows = part->first_row[LP_TRANSLATION_COUPLINGS];
        part->table.stride = lp_max_size(part->table.rows, 1);
        lp_matrix_clear(part->table);
    }
}

/* Adds one coupling of `loads`, whose radial functions are `kernels`, from part `first` on. */
static void add_coupling(const lp_raft_field *field, size_t first, size_t coupling, lp_matrix loads,
                         lp_matrix kernels)
{
    for (size_t i = first; i < LP_PART_COUNT; i++) {
        const lp_matrix shapes = field->shapes[i][lp_couplings[coupling].receiver],
                        products = lp_columns(field->products, 0, loads.columns * shapes.columns);
        if (products.columns == 0)
            continue;
        for (size_t k = 0; k < products.columns; k++)
            for (size_t j = 0; j < products.rows; j++)
                *lp_at(products, j, k) =
                    *lp_at(loads, j, k / shapes.columns) * *lp_at(shapes, j, k % shapes.columns);
        for (size_t j = 0; j < products.rows; j++)
            field->sum.weights[j] = 1.0;
        const lp_matrix rows =
            lp_rows(field->parts[i].table, field->parts[i].first_row[coupling], products.columns);
        lp_add_modal_sum(&field->sum, &lp_couplings[coupling], products, kernels,
                         lp_columns(rows, 0, kernels.columns));
    }
}

static void complete(const lp_raft_field *field, size_t first)
{
    for (size_t i = first; i < LP_PART_COUNT; i++)
        lp_radial_table_complete(&field->assembly->model->raft.grid, field->parts[i].table);
}

static void tabulate_section(lp_raft_field *field, const lp_pile_loads *loads)
{
    const lp_pile_loads *last = field->tabulated;
    if (last && last->radius == loads->radius && last->outer_share == loads->outer_share)
        return;
    field->tabulated = &field->assembly->kinds[loads->kind - field->assembly->model->kinds];
    const lp_radial_grid *grid = &field->assembly->model->raft.grid;
    for (size_t m = 0; m < grid->count; m++)
        for (size_t j = 0; j < field->assembly->modes.count; j++) {
            const lp_circle_kernels kernels = lp_pile_kernels_at(loads, j, grid->radii[m]);
            for (int n = 0; n < 3; n++) {
                *lp_at(field->shaft_kernels[n], j, m) = kernels.ring.order[n];
                *lp_at(field->end_kernels[n], j, m) = kernels.disk.order[n];
            }
            *lp_at(field->twist_kernels, j, m) = kernels.twist;
        }
}

void lp_tabulate_pile(lp_raft_field *field, const lp_pile_loads *loads)
{
    tabulate_section(field, loads);
    const lp_modal_loads *motions = loads->motions;
    start(field,
          (size_t[]){motions[0].shaft.columns, motions[1].shaft.columns, motions[2].shaft.columns});
    for (size_t c = 0; c < LP_TRANSLATION_COUPLINGS; c++) {
        const lp_coupling *coupling = &lp_couplings[c];
        const lp_modal_loads *modal = &motions[coupling->source];
        if (coupling->source == LP_TWISTING) {
            add_coupling(field, 0, c, modal->shaft, field->twist_kernels);
        } else {
            add_coupling(field, 0, c, modal->shaft, field->shaft_kernels[coupling->order]);
            add_coupling(field, 0, c, modal->ends, field->end_kernels[coupling->order]);
        }
    }
    complete(field, 0);
}

void lp_tabulate_part(lp_raft_field *field, size_t source)
{
    const lp_mode_set *modes = &field->assembly->modes;
    const lp_radial_grid *grid = &field->assembly->model->raft.grid;
    for (size_t m = 0; source == 0 && m < grid->count; m++)
        for (size_t j = 0; j < modes->count; j++) {
            const lp_kernel kernel = lp_point_kernel(modes->decay[j], grid->radii[m]);
            for (int n = 0; n < 3; n++)
                *lp_at(field->shaft_kernels[n], j, m) = kernel.order[n];
        }
    const lp_matrix *shapes = field->shapes[source];
    start(field, (size_t[]){shapes->columns, shapes->columns, 0});
    for (size_t c = 0; c < LP_FORCE_COUPLINGS; c++)
        add_coupling(field, source, c, shapes[lp_couplings[c].source],
                     field->shaft_kernels[lp_couplings[c].order]);
    complete(field, source);
}
