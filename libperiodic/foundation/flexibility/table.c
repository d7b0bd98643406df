#include "foundation/flexibility/table.h"

static size_t block_size(lp_load_counts receiver, lp_load_counts source, size_t coupling)
{
    return receiver.of[lp_couplings[coupling].receiver] * source.of[lp_couplings[coupling].source];
}

size_t lp_table_rows(lp_load_counts receiver, lp_load_counts source)
{
    size_t rows = 0;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        rows += block_size(receiver, source, c);
    return rows;
}

periodic_status lp_table_create(lp_arena *arena, const lp_family *receiver, const lp_family *source,
                                size_t columns, lp_table *table)
{
    *table = (lp_table){.receiver = lp_count_loads(receiver), .source = lp_count_loads(source)};
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        table->first_row[c + 1] =
            table->first_row[c] + block_size(table->receiver, table->source, c);
    table->values = lp_matrix_create(arena, table->first_row[LP_COUPLING_COUNT], columns);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

lp_coupling_blocks lp_table_blocks(const lp_table *table, size_t column)
{
    lp_coupling_blocks blocks;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
        const size_t rows = table->receiver.of[lp_couplings[c].receiver];
        blocks.of[c] =
            (lp_matrix){rows, table->source.of[lp_couplings[c].source], lp_max_size(rows, 1),
                        lp_at(table->values, table->first_row[c], column)};
    }
    return blocks;
}

static periodic_status fill(lp_arena *arena, const lp_loading *loading, const lp_family pair[2],
                            size_t first, const lp_table *table)
{
    const lp_matrix poles =
        lp_matrix_create(arena, table->receiver.of[LP_HORIZONTAL], table->source.of[LP_HORIZONTAL]);
    lp_coupler coupler;
    LP_TRY(lp_coupler_create(arena, &loading->modes, lp_most_in_a_motion(&pair[1]), &coupler));
    lp_take_out_poles(&coupler, &pair[0], &pair[1], 1.0, poles);
    for (size_t m = first; m < table->distance_count; m++) {
        LP_TRY(lp_job_poll(loading->job));
        const lp_coupling_blocks blocks = lp_table_blocks(table, m);
        const double fall = 1.0 / lp_square(table->distances[m]);
        for (size_t i = 0; i < poles.rows * poles.columns; i++)
            blocks.of[LP_F2].values[i] = fall * poles.values[i];
        lp_couple_families(&coupler, &pair[0], &pair[1], table->distances[m], &blocks);
    }
    return PERIODIC_OK;
}

periodic_status lp_table_fill(const lp_loading *loading, const lp_family *receiver,
                              const lp_family *source, size_t first, const lp_table *table)
{
    if (first >= table->distance_count)
        return PERIODIC_OK;
    lp_arena arena = {0};
    const lp_family pair[2] = {*receiver, *source};
    return lp_arena_finish(&arena, fill(&arena, loading, pair, first, table));
}
