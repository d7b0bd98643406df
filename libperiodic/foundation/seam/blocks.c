#include "foundation/seam/blocks.h"

#include <string.h>

typedef struct {
    const lp_table *table;
    const lp_seam_pairs *pairs;
    const lp_by_class *matrices;
    unsigned mirrors;
    size_t source; /* the function whose columns are being made */
    /* For each harmonic, radii x columns. A column is for a receiving function and a parity. */
    double *weights;
    size_t radius_count, column_count;
    lp_matrix means; /* the rows of one coupling x those columns */
} assembly;

static size_t column_of(const assembly *work, size_t receiver, unsigned parity)
{
    return receiver + work->pairs->receiver_count * (work->mirrors == LP_FLIP_Y ? parity / 2 : parity);
}

/* Sums the images of the source with the signs of each parity. */
static void gather_weights(const assembly *work, lp_seam_weighting weighting)
{
    const size_t each = work->radius_count * work->column_count;
    memset(work->weights, 0, LP_HARMONIC_COUNT * each * sizeof *work->weights);
    for (size_t k = 0; k < work->pairs->receiver_count * LP_IMAGE_COUNT * LP_IMAGE_COUNT; k++) {
        const unsigned image = k % LP_IMAGE_COUNT, parity = k / LP_IMAGE_COUNT % LP_IMAGE_COUNT;
        const size_t receiver = k / LP_IMAGE_COUNT / LP_IMAGE_COUNT;
        if (!lp_is_within(image | parity, work->mirrors))
            continue;
        const lp_weights own = lp_pair_weights(work->pairs, receiver, work->source, image)[weighting];
        const double sign = lp_parity_sign(parity, image);
        double *column =
            work->weights + own.first + work->radius_count * column_of(work, receiver, parity);
        for (size_t harmonic = 0; harmonic < LP_HARMONIC_COUNT; harmonic++)
            for (size_t m = 0; m < own.count; m++)
                column[m + harmonic * each] += sign * own.values[m][harmonic];
    }
}

/* The component of the result that a term adds to. The sign is 0 if there is none. */
typedef struct {
    lp_component component;
    double sign;
} destination;

static destination destination_of(const lp_term *term, lp_seam_weighting weighting)
{
    if (weighting == LP_PLAIN_WEIGHTS)
        return (destination){term->receiver, term->sign};
    const lp_component axis = weighting == LP_NORMAL_X ? LP_ALONG_X : LP_ALONG_Y;
    if (term->receiver == LP_ALONG_Z) /* the pressure acts along the normal */
        return (destination){axis, -term->sign};
    if (term->receiver == LP_ABOUT_Z) /* the curl acts along the seam */
        return axis == LP_ALONG_X ? (destination){LP_ALONG_Y, -term->sign}
                                  : (destination){LP_ALONG_X, term->sign};
    return (destination){LP_ALONG_Z, term->receiver == axis ? -term->sign : 0.0};
}

static void add_term(const assembly *work, const lp_term *term, destination to)
{
    const size_t rows = work->table->receiver.of[LP_HORIZONTAL],
                 columns = work->table->source.of[LP_HORIZONTAL];
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        if (!lp_is_within(parity, work->mirrors))
            continue;
        const unsigned of_load = (parity ^ lp_component_parity(term->source)) & work->mirrors;
        const lp_matrix strip = lp_columns(
            work->matrices->of[parity], lp_seam_unknown(columns, work->source, term->source, 0), columns);
        for (size_t receiver = 0; receiver < work->pairs->receiver_count; receiver++)
            lp_add_scaled(to.sign,
                          (lp_matrix){rows, columns, rows,
                                      lp_at(work->means, 0, column_of(work, receiver, of_load))},
                          lp_rows(strip, lp_seam_unknown(rows, receiver, to.component, 0), rows));
    }
}

static void add_terms(const assembly *work, lp_seam_weighting weighting)
{
    const lp_table *table = work->table;
    const lp_term *summed = NULL;
    gather_weights(work, weighting);
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++) {
        const size_t *starts = table->first_row + term->coupling;
        const destination to = destination_of(term, weighting);
        if (starts[1] == starts[0] || to.sign == 0.0)
            continue;
        if (!summed || summed->coupling != term->coupling || summed->harmonic != term->harmonic)
            lp_multiply_real(
                lp_columns(lp_rows(table->values, starts[0], work->means.rows), 0, work->radius_count),
                work->weights + term->harmonic * work->radius_count * work->column_count, work->means);
        summed = term;
        add_term(work, term, to);
    }
}

static periodic_status assemble(lp_job *job, lp_arena *scratch, lp_seam_response response,
                                assembly *work)
{
    const lp_table *table = work->table;
    work->radius_count = table->distance_count;
    work->column_count = lp_image_count(work->mirrors) * work->pairs->receiver_count;
    work->weights = LP_NEW(scratch, double, LP_HARMONIC_COUNT * work->radius_count * work->column_count);
    work->means = lp_matrix_reserve(scratch, table->first_row[1], work->column_count);
    LP_CHECK_ARENA(scratch);
    for (work->source = 0; work->source < work->pairs->source_count; work->source++) {
        LP_TRY(lp_job_poll(job));
        if (response == LP_DISPLACEMENTS) {
            add_terms(work, LP_PLAIN_WEIGHTS);
        } else {
            add_terms(work, LP_NORMAL_X);
            add_terms(work, LP_NORMAL_Y);
        }
    }
    return PERIODIC_OK;
}

periodic_status lp_seam_matrices_create(lp_arena *arena, const lp_loading *loading,
                                        const lp_table *table, const lp_seam_pairs *pairs,
                                        lp_seam_response response, lp_by_class *matrices)
{
    assembly work = {
        .table = table, .pairs = pairs, .matrices = matrices, .mirrors = loading->model->mirrors};
    const size_t rows = LP_ABOUT_Z * table->receiver.of[LP_HORIZONTAL] * pairs->receiver_count,
                 columns = LP_ABOUT_Z * table->source.of[LP_HORIZONTAL] * pairs->source_count;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        matrices->of[parity] = lp_is_within(parity, work.mirrors)
                                   ? lp_matrix_create(arena, rows, columns)
                                   : (lp_matrix){0};
    LP_CHECK_ARENA(arena);
    lp_arena scratch = {0};
    return lp_arena_finish(&scratch, assemble(loading->job, &scratch, response, &work));
}
