/* What is known of a foundation at one frequency, and at a list of them. */
#ifndef LP_FOUNDATION_SAMPLE_H
#define LP_FOUNDATION_SAMPLE_H

#include "foundation/geometry/layout.h"
#include "foundation/geometry/load_case.h"

/* The forces in the piles are too many to interpolate one by one. A few fixed, irregular sums of
 * them, the checksums, are fitted with the raft's forces instead, and the rest follow with the same
 * weights. */
enum {
    LP_IMPEDANCE_SIZE = LP_DOFS * LP_DOFS,
    LP_FORCES_SIZE = LP_MOST_CASES * LP_DOFS,
    LP_CHECKSUMS_A_CASE = 2,
    LP_SAMPLE_SIZE = LP_FORCES_SIZE + LP_MOST_CASES * LP_CHECKSUMS_A_CASE,
    LP_MOST_BLENDED = 10,
    LP_MAX_STATIONS = 1000
};

typedef struct lp_sample lp_sample;

/* An interpolated sample as a sum of solved ones. */
typedef struct {
    size_t count;
    const lp_sample *samples[LP_MOST_BLENDED];
    double complex weights[LP_MOST_BLENDED];
} lp_blend;

/* A channel for each pile, station and force, and then six for the resultant of the heads. Each has
 * a value for a unit load on the raft in each dof, and for a unit acceleration of the free field
 * along each axis under a raft that is free. The axes are the user's, about the layout's origin. */
typedef struct {
    double complex (*channels)[LP_MOST_CASES]; /* NULL unless it was solved */
    double sizes[LP_MOST_CASES];               /* that a checksum is expected to have */
    lp_blend blend;
} lp_pile_forces;

static inline size_t lp_channel_count(size_t pile_count, size_t station_count)
{
    return station_count > 0 ? (pile_count * station_count + 1) * LP_DOFS : 0;
}

struct lp_sample {
    double complex values[LP_SAMPLE_SIZE]; /* forces in the layout's axes, then checksums */
    lp_pile_forces *piles;                 /* NULL unless they are wanted */
    double sensitivity;                    /* of the soil's modes; 0 if interpolated */
    double panel_error;                    /* estimated; 0 if interpolated */
    bool solved;
};

/* Where a sample has the force on the raft in one case and dof. */
static inline size_t lp_force_entry(size_t load_case, size_t dof)
{
    return load_case * LP_DOFS + dof;
}

/* Where it has the first checksum of one case. */
static inline size_t lp_checksum_entry(size_t load_case)
{
    return LP_FORCES_SIZE + load_case * LP_CHECKSUMS_A_CASE;
}

/* Of the impedance. */
static inline double complex lp_diagonal_term(const lp_sample *sample, size_t dof)
{
    return sample->values[lp_force_entry(lp_rigid_case(dof), dof)];
}

/* Distinct frequencies in rising order. */
typedef struct {
    const double *frequency_hz;
    lp_sample *samples;
    size_t count;
    size_t width;         /* how many of each sample's values are in use */
    size_t channel_count; /* of the piles */
    lp_arena *storage;    /* for those */
    double *kept_bytes;   /* of them so far, in all tiers */
} lp_series;

/* The forces on the raft are K (U - G) + restraint G, where U is its motion and G a translation of
 * the free field. The last three columns of `restraint` are zero. */
typedef struct {
    lp_matrix6 impedance, restraint;
} lp_raft_forces;

/* In the layout's axes. */
lp_raft_forces lp_sample_forces(const lp_sample *sample);

/* K^-1 in those axes, with zeros for a rotation that pinned piles leave free. */
lp_matrix6 lp_sample_flexibility(const lp_sample *sample);

/* Piles that leave a rotation free stand on one line, and that is an axis of the layout. */
bool lp_is_free(const lp_sample *sample, size_t dof);
bool lp_is_mechanism(const lp_sample *sample);

#endif
