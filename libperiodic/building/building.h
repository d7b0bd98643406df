/* The contents of the building handle, and its response at one frequency. */
#ifndef LP_BUILDING_BUILDING_H
#define LP_BUILDING_BUILDING_H

#include "core/bands.h"
#include "numeric/ritz.h"
#include "numeric/scalar.h"

#include <periodic/building.h>

/* Rows in order of rising frequency: omega^2, the effective mass, then participation x shape for
 * each floor. */
enum {
    LP_OMEGA_SQUARED,
    LP_EFFECTIVE_MASS,
    LP_FIRST_FLOOR
};

typedef struct {
    double *rows;
    size_t count, capacity;
} lp_modal_table;

struct periodic_building {
    double mass, centre_height;
    size_t floor_count;
    double highest_hz; /* up to which its modes hold */
    periodic_damping_kind damping_kind;
    double damping;
    lp_modal_table tables[3]; /* by direction */
    lp_arena storage;
};

static inline const double *lp_building_mode(const periodic_building *building,
                                             periodic_direction direction, size_t mode)
{
    return building->tables[direction].rows + mode * (LP_FIRST_FLOOR + building->floor_count);
}

periodic_status lp_building_copy(const periodic_building *building, periodic_building **copy);

/* If `status` is PERIODIC_OK, hands the building over; else frees it. */
periodic_status lp_building_deliver(periodic_status status, periodic_building *created,
                                    periodic_building **handle);

/* A structure under a unit acceleration of its base in one direction. A floor's motion is the
 * weighted mean of the unknowns that `floor_of` gives its number to. */
typedef struct {
    lp_band_matrix factor, mass;
    const double *load;
    const size_t *floor_of;
    const double *weights;
} lp_structure;

periodic_status lp_building_add_structure(lp_job *job, const lp_structure *structure,
                                          periodic_direction direction,
                                          periodic_building *building);

/* The direction, and frequencies that the building's modes cover. The building may be NULL. */
periodic_status lp_check_building_range(const periodic_building *building,
                                        periodic_direction direction, size_t count,
                                        const double *frequency_hz);

/* Returns the base force over the base acceleration, and fills `floors` unless it is NULL. */
double complex lp_building_respond(const periodic_building *building, periodic_direction direction,
                                   double omega, bool damped, double complex *floors);

/* The size of the largest floor response. `floors` is scratch; `apparent_mass` may be NULL. */
double lp_building_peak(const periodic_building *building, periodic_direction direction,
                        double omega, double complex *floors, double complex *apparent_mass);

/* Copies results out, unless an undamped resonance has made one infinite. */
periodic_status lp_deliver_responses(size_t count, size_t width, const double *frequency_hz,
                                     const double complex *values, double *responses);

#endif
