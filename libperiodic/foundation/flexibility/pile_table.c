#include "foundation/flexibility/pile_table.h"

#include <string.h>

/* Distances that differ by less than this fraction share a column. */
static const double same_distance = 1e-12;

/* The first of `count` rising distances that is not under `distance`. */
static size_t place_among(size_t count, const double *distances, double distance)
{
    size_t low = 0;
    for (size_t high = count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (distances[middle] < distance * (1.0 - same_distance))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

typedef struct {
    double *values; /* rising, from 0 */
    size_t count, capacity;
} distance_list;

/* False if there is no room for it. */
static bool include(distance_list *list, double distance)
{
    const size_t place = place_among(list->count, list->values, distance);
    if (place < list->count && list->values[place] <= distance * (1.0 + same_distance))
        return true;
    if (list->count == list->capacity)
        return false;
    memmove(list->values + place + 1, list->values + place,
            (list->count++ - place) * sizeof *list->values);
    list->values[place] = distance;
    return true;
}

static bool list_distances(const lp_model *model, lp_range receivers, lp_range sources,
                           double reach, distance_list *list)
{
    for (size_t i = receivers.first; i < receivers.end; i++)
        for (size_t j = sources.first; j < sources.end && j <= i; j++)
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
                const double distance =
                    lp_length(lp_body_offset(&model->bodies[i], &model->bodies[j], image));
                if (lp_is_within(image, model->mirrors) && distance <= reach &&
                    !include(list, distance))
                    return false;
            }
    return true;
}

/* Sets the last four fields of the table. */
static periodic_status choose_distances(lp_arena *arena, const lp_model *model, size_t receiver,
                                        size_t source, double reach, lp_table *table)
{
    const periodic_pile *to = model->kinds[receiver].mesh.pile,
                        *from = model->kinds[source].mesh.pile;
    const lp_range receivers = model->families[receiver], sources = model->families[source];
    static const double own_axis = 0.0;
    table->distances = &own_axis;
    table->distance_count = 1;
    table->grid = (lp_radial_grid){0};
    if (to->rake > 0.0 || from->rake > 0.0)
        return PERIODIC_OK;

    /* The couplings vary on the scale of the gap between the piles, so the grid follows that. */
    const double first = 0.05 * fmin(to->radius, from->radius);
    table->shift = to->radius + from->radius - first;
    const double last = fmax(fmin(reach, model->plan->layout.width) - table->shift, 2.0 * first),
                 step = 0.7 * model->plan->resolution.table_step;
    const size_t pairs = lp_image_count(model->mirrors) * (receivers.end - receivers.first) *
                         (sources.end - sources.first);
    const size_t capacity =
        1 +
        (size_t)fmin((double)pairs, lp_radial_count(first, last, model->table_wavenumber, step));
    distance_list list = {LP_NEW(arena, double, capacity), 1, capacity};
    LP_CHECK_ARENA(arena);
    if (!list_distances(model, receivers, sources, reach, &list)) {
        LP_TRY(
            lp_radial_grid_create(arena, first, last, model->table_wavenumber, step, &table->grid));
        for (size_t m = 0; m < table->grid.count; m++)
            list.values[1 + m] = table->grid.radii[m] + table->shift;
    }
    table->distances = list.values;
    table->distance_count = list.count;
    return PERIODIC_OK;
}

periodic_status lp_pile_table_create(lp_arena *arena, const lp_loading *loading, size_t receiver,
                                     size_t source, double reach, lp_table *table)
{
    const lp_family *to = &loading->families[receiver], *from = &loading->families[source];
    lp_table planned = {0};
    LP_TRY(choose_distances(arena, loading->model, receiver, source, reach, &planned));
    LP_TRY(lp_table_create(arena, to, from, planned.distance_count, table));
    table->distances = planned.distances;
    table->distance_count = planned.distance_count;
    table->grid = planned.grid;
    table->shift = planned.shift;

    /* On the pile's own axis only the couplings without a bearing remain. */
    const lp_coupling_blocks own = lp_table_blocks(table, 0);
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        if (receiver == source && lp_couplings[c].order == 0)
            lp_matrix_assign(own.of[c], from->motions[lp_couplings[c].source].own);
    return lp_table_fill(loading, to, from, 1, table);
}

lp_weights lp_pile_weights(const lp_table *table, lp_point offset,
                           double rows[4][LP_HARMONIC_COUNT])
{
    const double distance = lp_length(offset);
    memset(rows, 0, 4 * sizeof *rows);
    if (distance == 0.0) {
        rows[0][LP_UNIFORM] = 1.0;
        return (lp_weights){0, 1, rows};
    }
    if (table->distance_count == 1) /* raked */
        return (lp_weights){0, 0, rows};
    if (table->grid.count == 0) {
        lp_harmonics(offset.x / distance, offset.y / distance, rows[0]);
        return (lp_weights){place_among(table->distance_count - 1, table->distances, distance), 1,
                            rows};
    }
    double stencil[4], harmonics[LP_HARMONIC_COUNT];
    const size_t first = lp_radial_stencil(
        &table->grid, lp_radial_position(&table->grid, distance - table->shift), stencil);
    lp_harmonics(offset.x / distance, offset.y / distance, harmonics);
    lp_add_stencil(rows, stencil, harmonics);
    return (lp_weights){1 + first, 4, rows};
}
