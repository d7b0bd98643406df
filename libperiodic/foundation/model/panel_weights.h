/* Weights that turn a radial table into the mean of f(r) times a harmonic over a footprint.
 *
 * They depend only on the geometry. Those of near pairs are costly and are stored; the others take
 * four or nine points and are made when needed. A pair is taken once, with the later body as the
 * receiver.
 */
#ifndef LP_FOUNDATION_PANEL_WEIGHTS_H
#define LP_FOUNDATION_PANEL_WEIGHTS_H

#include "foundation/model/body.h"
#include "foundation/model/panel_integrals.h"

typedef struct {
    size_t receiver;
    size_t first, count; /* as in lp_weights */
    size_t offset;       /* of its values */
} lp_stored_weights;

typedef struct {
    const lp_body *bodies;
    lp_range footprints; /* among the bodies, to their end */
    size_t first_coarse; /* the bodies from here on are the core's large cells */
    lp_radial_grid grid;
    double near_range; /* in standard deviations of a pair's separation */
    /* The reach in m, and the wavenumber, of waves that the panels do not carry; or else 0. */
    double least_near_distance, short_wavenumber;
    double widest_variance; /* of a pair's separation, at which four points still follow a wave */
    /* Near pairs, in the order of source, image and receiver. */
    lp_stored_weights *stored;
    double (*values)[LP_HARMONIC_COUNT];
    size_t *first_stored; /* [source x LP_IMAGE_COUNT + image], and one more */
} lp_panel_weights;

/* Fills in the last three fields, given the others. */
periodic_status lp_panel_weights_store(lp_job *job, lp_arena *arena,
                                       const lp_resolution *resolution, unsigned mirrors,
                                       lp_panel_weights *weights);

/* The memory that the function above will take. */
double lp_panel_weights_bytes(const lp_panel_weights *weights, unsigned mirrors);

enum {
    LP_WEIGHT_BATCH = 16
};

/* The four points of each of a batch of pairs, which are worked out together in vector code. */
typedef struct {
    unsigned firsts[4][LP_WEIGHT_BATCH];
    double stencils[4][LP_WEIGHT_BATCH][4], cosines[4][LP_WEIGHT_BATCH], sines[4][LP_WEIGHT_BATCH],
        inverse_radii[4][LP_WEIGHT_BATCH];
} lp_rule_batch;

/* Steps through a rising list of footprints, as receivers of one source. */
typedef struct {
    const lp_panel_weights *all;
    double (*scratch)[LP_HARMONIC_COUNT]; /* one row for each radius of the grid */
    lp_point centre;
    lp_covariance covariance;
    double radius;
    lp_range stored;                 /* what is left of the source's near pairs */
    lp_panel_integrator *integrator; /* in place of those */
    const size_t *receivers;
    size_t count, done;
    lp_rule_batch batch;
} lp_weight_reader;

periodic_status lp_weight_reader_create(lp_arena *arena, const lp_panel_weights *weights,
                                        lp_weight_reader *reader);

/* Starts on an image of a body. */
void lp_read_from_body(lp_weight_reader *reader, size_t source, unsigned image, size_t count,
                       const size_t *receivers);

/* Starts on a ring that has no weights stored. */
void lp_read_from_ring(lp_weight_reader *reader, lp_point centre, double radius,
                       lp_panel_integrator *integrator, size_t count, const size_t *receivers);

/* Those of the next receiver. They last until the next call. */
lp_weights lp_next_weights(lp_weight_reader *reader);

#endif
