#include "foundation/flexibility/blocks.h"

#include "foundation/flexibility/pile_table.h"
#include "foundation/flexibility/raft_table.h"

#include <string.h>

static periodic_status tabulate(lp_arena *arena, lp_arena *scratch, double reach,
                                const lp_tables *tables)
{
    const lp_loading *loading = tables->loading;
    const lp_model *model = loading->model;
    for (size_t receiver = 0; receiver < model->kind_count; receiver++)
        for (size_t source = 0; source <= receiver; source++)
            LP_TRY(lp_pile_table_create(arena, loading, receiver, source, reach,
                                        lp_table_of(tables, receiver, source)));
    if (!lp_model_has_raft(model))
        return PERIODIC_OK;

    lp_raft_kernels kernels;
    LP_TRY(lp_raft_kernels_create(scratch, &loading->modes, &model->weights.grid, reach,
                                  lp_widest_pile(loading), &kernels));
    for (size_t source = 0; source < model->family_count; source++)
        for (size_t part = 0; part < LP_PART_COUNT; part++) {
            const size_t receiver = lp_part_family(model, part);
            const lp_range from = model->families[source], to = model->families[receiver];
            if (receiver < source || from.first == from.end || to.first == to.end ||
                lp_is_raked(&model->bodies[from.first]))
                continue;
            LP_TRY(lp_job_poll(loading->job));
            LP_TRY(lp_raft_table_create(arena, &kernels, &loading->families[receiver],
                                        &loading->families[source],
                                        lp_table_of(tables, receiver, source)));
        }
    return PERIODIC_OK;
}

periodic_status lp_tables_create(lp_arena *arena, const lp_loading *loading, double reach,
                                 lp_tables *tables)
{
    const size_t families = loading->model->family_count;
    *tables = (lp_tables){loading, LP_NEW(arena, lp_table, families * (families + 1) / 2)};
    LP_CHECK_ARENA(arena);
    lp_arena scratch = {0};
    return lp_arena_finish(&scratch, tabulate(arena, &scratch, reach, tables));
}

periodic_status lp_block_maker_create(lp_arena *arena, const lp_tables *tables,
                                      lp_block_maker *maker)
{
    const lp_loading *loading = tables->loading;
    const size_t widest = loading->unknowns.widest;
    maker->tables = tables;
    maker->means = LP_NEW(arena, double complex, widest *widest);
    return lp_weight_reader_create(arena, &loading->model->weights, &maker->reader);
}

enum {
    SHORT_RUN = 8,
    LONG_RUN = 32
};

/* Sums a run of values that is short enough to stay in registers. */
static LP_INLINE void sum_run(const double *restrict values, size_t stride, lp_weights weights,
                              lp_harmonic harmonic, size_t length, double *restrict sums)
{
    double run[LONG_RUN];
#pragma GCC unroll LONG_RUN
    for (size_t k = 0; k < length; k++)
        run[k] = 0.0;
    for (size_t m = 0; m < weights.count; m++)
#pragma GCC unroll LONG_RUN
        for (size_t k = 0; k < length; k++)
            run[k] += weights.values[m][harmonic] * values[k + m * stride];
    memcpy(sums, run, length * sizeof *run);
}

/* Real and imaginary parts are summed alike. */
static LP_INLINE void sum_columns(const lp_table *table, size_t first_row, size_t count,
                                  lp_weights weights, lp_harmonic harmonic, double *restrict sums)
{
    const double *restrict values = (const double *)lp_at(table->values, first_row, weights.first);
    const size_t stride = 2 * table->values.stride;
    size_t i = 0;
    for (; i + LONG_RUN <= 2 * count; i += LONG_RUN)
        sum_run(values + i, stride, weights, harmonic, LONG_RUN, sums + i);
    for (; i + SHORT_RUN <= 2 * count; i += SHORT_RUN)
        sum_run(values + i, stride, weights, harmonic, SHORT_RUN, sums + i);
    for (; i < 2 * count; i += 2) {
        double real = 0.0, imaginary = 0.0;
        for (size_t m = 0; m < weights.count; m++) {
            real += weights.values[m][harmonic] * values[i + m * stride];
            imaginary += weights.values[m][harmonic] * values[i + 1 + m * stride];
        }
        sums[i] = real;
        sums[i + 1] = imaginary;
    }
}

LP_VECTORISED void lp_table_means(const lp_table *table, size_t first_row, size_t count,
                                  lp_weights weights, lp_harmonic harmonic, double complex *means)
{
    sum_columns(table, first_row, count, weights, harmonic, (double *)means);
}

/* What the blocks under one image of one source share. */
typedef struct {
    const lp_body_layout *source;
    double signs[LP_COMPONENT_COUNT]; /* that the image gives to the source's loads */
    double complex *means;
} block_column;

LP_VECTORISED static void add_block(const block_column *column, const lp_table *table,
                                    const lp_body_layout *receiver, lp_weights weights,
                                    lp_matrix block)
{
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++) {
        const lp_coupling *coupling = &lp_couplings[term->coupling];
        const size_t rows = table->receiver.of[coupling->receiver],
                     columns = table->source.of[coupling->source];
        const bool repeats = term > lp_terms && term[-1].coupling == term->coupling &&
                             term[-1].harmonic == term->harmonic;
        if (rows == 0 || columns == 0)
            continue;
        if (!repeats)
            sum_columns(table, table->first_row[term->coupling], rows * columns, weights,
                        term->harmonic, (double *)column->means);
        const double sign = term->sign * column->signs[term->source];
        const double complex *restrict from = column->means;
        double complex *restrict to =
            lp_at(block, receiver->starts[term->receiver], column->source->starts[term->source]);
        if (rows == 1) {
            for (size_t j = 0; j < columns; j++)
                to[j * block.stride] += sign * from[j];
            continue;
        }
        for (size_t j = 0; j < columns; j++)
            for (size_t i = 0; i < rows; i++)
                to[i + j * block.stride] += sign * from[i + j * rows];
    }
}

static block_column column_for(const lp_body_layout *source, unsigned image, double complex *means)
{
    block_column column = {.source = source};
    column.means = means;
    for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
        column.signs[component] = lp_parity_sign(lp_component_parity(component), image);
    return column;
}

void lp_add_table_block(const lp_table *table, lp_weights weights, unsigned image,
                        double complex *means, lp_matrix block)
{
    const lp_body_layout receiver = lp_body_layout_for(table->receiver),
                         source = lp_body_layout_for(table->source);
    const block_column column = column_for(&source, image, means);
    add_block(&column, table, &receiver, weights, block);
}

/* A panel on a panel is most of the work, and has one row for each coupling. It needs no zeros. */
LP_VECTORISED static void write_panel_block(const block_column *column, const lp_table *table,
                                            lp_weights weights, lp_matrix block)
{
    double sums[LP_FORCE_COUPLINGS][2][2] = {{{0.0}}}; /* with the cosine and with the sine */
    for (size_t m = 0; m < weights.count; m++) {
        const double *values = (const double *)lp_at(table->values, 0, weights.first + m);
        const double *row = weights.values[m];
        const double harmonics[3][2] = {
            {row[LP_UNIFORM], 0.0}, {row[LP_COS], row[LP_SIN]}, {row[LP_COS2], row[LP_SIN2]}};
#pragma GCC unroll LP_FORCE_COUPLINGS
        for (size_t c = 0; c < LP_FORCE_COUPLINGS; c++) {
            const int order = lp_couplings[c].order;
#pragma GCC unroll 2
            for (int is_sine = 0; is_sine <= (order > 0); is_sine++)
                for (size_t part = 0; part < 2; part++)
                    sums[c][is_sine][part] += harmonics[order][is_sine] * values[2 * c + part];
        }
    }
    double complex entries[LP_ABOUT_Z][LP_ABOUT_Z] = {{0.0}};
#pragma GCC unroll LP_FORCE_TERMS
    for (size_t t = 0; t < LP_FORCE_TERMS; t++) {
        const lp_term *term = &lp_terms[t];
        const double *sum =
            sums[term->coupling][term->harmonic == LP_SIN || term->harmonic == LP_SIN2];
        entries[term->source][term->receiver] += term->sign * lp_complex(sum[0], sum[1]);
    }
    for (size_t j = 0; j < LP_ABOUT_Z; j++)
        for (size_t i = 0; i < LP_ABOUT_Z; i++)
            *lp_at(block, i, j) = column->signs[j] * entries[j][i];
}

lp_matrix lp_make_blocks(lp_block_maker *maker, size_t source, unsigned image, size_t count,
                         const size_t *receivers, double complex *storage)
{
    const lp_unknowns *unknowns = &maker->tables->loading->unknowns;
    const lp_model *model = unknowns->model;
    const lp_body *from = &model->bodies[source];
    const block_column column = column_for(&unknowns->layouts[from->family], image, maker->means);
    const size_t underside = lp_part_family(model, LP_UNDERSIDE);
    size_t rows = 0, piles = 0, written = 0;
    for (size_t i = 0; i < count; i++) {
        rows += lp_body_size(unknowns, receivers[i]);
        piles += receivers[i] < model->pile_count;
        if (from->family == underside && model->bodies[receivers[i]].family == underside)
            written = rows;
    }
    const lp_matrix blocks = {rows, lp_body_size(unknowns, source), lp_max_size(rows, 1), storage};
    if (written < rows)
        lp_matrix_clear(lp_rows(blocks, written, rows - written));

    if (lp_is_raked(from))
        count = piles;
    if (count > piles)
        lp_read_from_body(&maker->reader, source, image, count - piles, receivers + piles);
    for (size_t i = 0, row = 0; i < count; row += lp_body_size(unknowns, receivers[i++])) {
        const lp_body *to = &model->bodies[receivers[i]];
        const lp_table *table = lp_table_of(maker->tables, to->family, from->family);
        const lp_matrix block = lp_rows(blocks, row, lp_body_size(unknowns, receivers[i]));
        double pile_rows[4][LP_HARMONIC_COUNT];
        const lp_weights weights =
            i < piles ? lp_pile_weights(table, lp_body_offset(to, from, image), pile_rows)
                      : lp_next_weights(&maker->reader);
        if (from->family == underside && to->family == underside)
            write_panel_block(&column, table, weights, block);
        else if (weights.count > 0)
            add_block(&column, table, &unknowns->layouts[to->family], weights, block);
    }
    return blocks;
}
