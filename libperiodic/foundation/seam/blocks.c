#include "foundation/seam/blocks.h"

#include <string.h>

/* The columns of one product, about. */
enum {
    BATCH_COLUMNS = 400
};

typedef struct {
    lp_dense how;
    const lp_table *table;
    const lp_seam_pairs *pairs;
    const lp_by_class *matrices;
    unsigned mirrors;
    /* The functions at work: the sources of a batch, and the receivers that a weighting has. */
    lp_range sources;
    size_t *receivers, receiver_count;
    /* For each harmonic, radii x columns. A column is for a receiver, a parity and a source. */
    double *weights;
    size_t radius_count, column_count;
    lp_matrix means; /* the rows of one coupling x those columns */
} assembly;

/* `receiver` counts among those at work. */
static size_t column_of(const assembly *work, size_t receiver, unsigned parity, size_t source)
{
    const size_t place = work->mirrors == LP_FLIP_Y ? parity / 2 : parity;
    return receiver + work->receiver_count *
                          (place + lp_image_count(work->mirrors) * (source - work->sources.first));
}

/* A straight span along an axis has only one part of the normal. */
static void choose_receivers(assembly *work, lp_seam_weighting weighting)
{
    work->receiver_count = 0;
    for (size_t receiver = 0; receiver < work->pairs->receiver_count; receiver++)
        if (lp_pair_weights(work->pairs, receiver, work->sources.first, 0)[weighting].count > 0)
            work->receivers[work->receiver_count++] = receiver;
    work->column_count = column_of(work, 0, 0, work->sources.end);
}

/* Sums the images of a source with the signs of each parity. */
static void gather_weights(const assembly *work, lp_seam_weighting weighting, size_t source)
{
    const size_t each = work->radius_count * work->column_count;
    for (size_t k = 0; k < work->receiver_count * LP_IMAGE_COUNT * LP_IMAGE_COUNT; k++) {
        const unsigned image = k % LP_IMAGE_COUNT, parity = k / LP_IMAGE_COUNT % LP_IMAGE_COUNT;
        const size_t receiver = k / LP_IMAGE_COUNT / LP_IMAGE_COUNT;
        if (!lp_is_within(image | parity, work->mirrors))
            continue;
        const lp_weights own =
            lp_pair_weights(work->pairs, work->receivers[receiver], source, image)[weighting];
        const double sign = lp_parity_sign(parity, image);
        double *column = work->weights + own.first +
                         work->radius_count * column_of(work, receiver, parity, source);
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

static void add_term(const assembly *work, const lp_term *term, destination to, size_t source)
{
    const size_t rows = work->table->receiver.of[LP_HORIZONTAL],
                 columns = work->table->source.of[LP_HORIZONTAL];
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        if (!lp_is_within(parity, work->mirrors))
            continue;
        const unsigned of_load = (parity ^ lp_component_parity(term->source)) & work->mirrors;
        const lp_matrix strip = lp_columns(
            work->matrices->of[parity], lp_seam_unknown(columns, source, term->source, 0), columns);
        for (size_t i = 0; i < work->receiver_count; i++)
            lp_add_scaled(
                to.sign,
                (lp_matrix){rows, columns, rows,
                            lp_at(work->means, 0, column_of(work, i, of_load, source))},
                lp_rows(strip, lp_seam_unknown(rows, work->receivers[i], to.component, 0), rows));
    }
}

static periodic_status add_terms(assembly *work, lp_seam_weighting weighting)
{
    choose_receivers(work, weighting);
    const size_t each = work->radius_count * work->column_count;
    memset(work->weights, 0, LP_HARMONIC_COUNT * each * sizeof *work->weights);
    for (size_t source = work->sources.first; source < work->sources.end; source++)
        gather_weights(work, weighting, source);
    const lp_matrix values = lp_columns(work->table->values, 0, work->radius_count);
    const lp_term *summed = NULL;
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++) {
        const size_t *starts = work->table->first_row + term->coupling;
        const destination to = destination_of(term, weighting);
        if (starts[1] == starts[0] || to.sign == 0.0)
            continue;
        if (!summed || summed->coupling != term->coupling || summed->harmonic != term->harmonic)
            LP_TRY(lp_dense_multiply_real(&work->how, lp_rows(values, starts[0], work->means.rows),
                                          work->weights + term->harmonic * each,
                                          lp_columns(work->means, 0, work->column_count)));
        summed = term;
        for (size_t source = work->sources.first; source < work->sources.end; source++)
            add_term(work, term, to, source);
    }
    return PERIODIC_OK;
}

static periodic_status assemble(lp_arena *scratch, lp_seam_response response, assembly *work)
{
    const size_t sources = work->pairs->source_count,
                 each = lp_image_count(work->mirrors) * work->pairs->receiver_count,
                 batch = lp_min_size(sources, 1 + BATCH_COLUMNS / each);
    work->radius_count = work->table->distance_count;
    work->receivers = LP_NEW(scratch, size_t, work->pairs->receiver_count);
    work->weights = lp_arena_reserve(scratch, LP_HARMONIC_COUNT * work->radius_count * each * batch,
                                     sizeof *work->weights);
    work->means = lp_matrix_reserve(scratch, work->table->first_row[1], each * batch);
    LP_CHECK_ARENA(scratch);
    for (size_t first = 0; first < sources; first += batch) {
        LP_TRY(lp_job_poll(work->how.job));
        work->sources = (lp_range){first, lp_min_size(first + batch, sources)};
        if (response == LP_DISPLACEMENTS) {
            LP_TRY(add_terms(work, LP_PLAIN_WEIGHTS));
        } else {
            LP_TRY(add_terms(work, LP_NORMAL_X));
            LP_TRY(add_terms(work, LP_NORMAL_Y));
        }
    }
    return PERIODIC_OK;
}

periodic_status lp_seam_matrices_create(lp_arena *arena, const lp_loading *loading,
                                        const lp_table *table, const lp_seam_pairs *pairs,
                                        lp_seam_response response, lp_by_class *matrices)
{
    assembly work = {.how = lp_seam_arithmetic(loading, 1),
                     .table = table,
                     .pairs = pairs,
                     .matrices = matrices,
                     .mirrors = loading->model->mirrors};
    const size_t rows = LP_ABOUT_Z * table->receiver.of[LP_HORIZONTAL] * pairs->receiver_count,
                 columns = LP_ABOUT_Z * table->source.of[LP_HORIZONTAL] * pairs->source_count;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        matrices->of[parity] = lp_is_within(parity, work.mirrors)
                                   ? lp_matrix_create(arena, rows, columns)
                                   : (lp_matrix){0};
    LP_CHECK_ARENA(arena);
    lp_arena scratch = {0};
    return lp_arena_finish(&scratch, assemble(&scratch, response, &work));
}
