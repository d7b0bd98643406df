/* Weights that turn a radial table into the mean of f(r) times a harmonic over a panel.
 *
 * They depend only on the geometry. Those of near pairs are costly and are stored; the others take
 * four points and are made when needed.
 */
#ifndef LP_FOUNDATION_PANEL_WEIGHTS_H
#define LP_FOUNDATION_PANEL_WEIGHTS_H

#include "foundation/model/panel_integrals.h"

/* What sends out waves: a panel, or a pile's axis. */
typedef struct {
    const lp_panel *panel; /* NULL for a pile */
    lp_point centre;
    double radius;         /* of a pile */
    size_t first_receiver; /* a pair of panels is taken once */
} lp_emitter;

typedef struct {
    size_t first, count, offset;
} lp_stored_weights;

typedef struct {
    lp_panels panels;
    size_t first_coarse; /* the panels from here on are the core's large cells */
    lp_radial_grid grid;
    double near_range;
    lp_emitter *emitters;
    size_t emitter_count;
    /* Near pairs, in the order of emitter, image and receiver. */
    lp_stored_weights *stored;
    double (*values)[LP_HARMONIC_COUNT];
    size_t *first_stored; /* [emitter x LP_IMAGE_COUNT + image] */
} lp_panel_weights;

/* Fills in the last three fields, given the others. */
periodic_status lp_panel_weights_store(lp_job *job, lp_arena *arena,
                                       const lp_resolution *resolution, unsigned mirrors,
                                       lp_panel_weights *weights);

/* The memory that the function above will take. */
double lp_panel_weights_bytes(const lp_panel_weights *weights, unsigned mirrors);

/* Steps through the receivers of one image of one emitter. */
typedef struct {
    const lp_panel_weights *all;
    lp_point centre;
    lp_covariance covariance;
    double radius;
    size_t next_stored;
    double (*scratch)[LP_HARMONIC_COUNT]; /* one row for each radius of the grid */
} lp_weight_reader;

lp_weight_reader lp_weight_reader_start(const lp_panel_weights *weights, size_t emitter,
                                        unsigned image, double (*scratch)[LP_HARMONIC_COUNT]);

/* Call it for each receiver in order. The result lasts until the next call. */
lp_weights lp_read_weights(lp_weight_reader *reader, size_t receiver);

/* The same from a point that has no weights stored, in any order. */
lp_weights lp_point_weights(const lp_weight_reader *reader, lp_panel_integrator *integrator,
                            size_t receiver);

#endif
