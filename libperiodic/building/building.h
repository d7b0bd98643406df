/* The contents of the building handle, and its response at one frequency. */
#ifndef LP_BUILDING_BUILDING_H
#define LP_BUILDING_BUILDING_H

#include "core/bands.h"
#include "numeric/rigid.h"
#include "numeric/ritz.h"

#include <periodic/building.h>

/* There is a table for a motion of the base along x, y and z, and for a tilt towards x and y. */
enum {
    LP_TILTS = 3,
    LP_TABLE_COUNT = 5
};

/* Its rows are in order of rising frequency: omega^2; the participation squared; for a sway, its
 * product with that of the tilt; then participation x shape for each floor. */
enum {
    LP_OMEGA_SQUARED,
    LP_EFFECTIVE_MASS,
    LP_COUPLED_MASS,
    LP_FIRST_FLOOR
};

typedef struct {
    double *rows;
    size_t count, capacity;
} lp_modal_table;

typedef struct {
    double height; /* over the base */
    double mass;
} lp_floor;

struct periodic_building {
    double mass, centre_height;
    double inertia[3];        /* of that mass, about the axes through the centre of the base */
    double rotary_inertia[3]; /* what the user has added */
    lp_floor *floors;
    size_t floor_count;
    double highest_hz; /* up to which its modes hold */
    periodic_damping_kind damping_kind;
    double damping;
    lp_modal_table tables[LP_TABLE_COUNT];
    lp_arena storage;
};

static inline const double *lp_building_mode(const periodic_building *building, size_t table,
                                             size_t mode)
{
    return building->tables[table].rows + mode * (LP_FIRST_FLOOR + building->floor_count);
}

periodic_status lp_building_copy(const periodic_building *building, periodic_building **copy);

/* If `status` is PERIODIC_OK, hands the building over; else frees it. */
periodic_status lp_building_deliver(periodic_status status, periodic_building *created,
                                    periodic_building **handle);

/* A structure under a unit acceleration of its base in one direction, and under that of a
 * tilt towards it unless it is z. A floor's motion is the
 * weighted mean of the unknowns that `floor_of` gives its number to. */
typedef struct {
    lp_band_matrix factor, mass;
    const double *load, *tilt_load;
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

/* Adds up `count` columns of a table from column `first`, each row times its mode's receptance. */
void lp_building_sum(const periodic_building *building, size_t table, double omega, size_t first,
                     size_t count, double complex *sums);

/* Forces on the building over the accelerations of its base, about the centre of that. */
lp_matrix6 lp_building_apparent_mass(const periodic_building *building, double omega);

#endif
