/* Seeded random models, the same on every machine. */
#ifndef TESTS_RANDOM_CASES_H
#define TESTS_RANDOM_CASES_H

#include "support/cases.h"

typedef struct {
    uint64_t state;
} random_source;

double uniform(random_source *random, double low, double high);
double log_uniform(random_source *random, double low, double high);

/* Centred on the origin. Each pile is then moved at random by up to `scatter`. */
typedef struct {
    int count_x, count_y;
    double spacing, scatter;
} pile_grid;

void add_scattered_grid(periodic_foundation *foundation, const pile_case *pile, pile_grid grid,
                        random_source *random);

typedef struct {
    foundation_case model;
    double frequency_hz;
    pile_case field_pile; /* many more piles, if the field has any */
    pile_grid field;
} random_case;

periodic_foundation *create_random_foundation(const random_case *drawn);

/* Up to four layers from 0.3 to 20 m, with Poisson's ratios to 0.499 and damping from 0, over a
 * half-space or rock. The rafts are square, round, long or L-shaped, or absent. The piles are solid
 * or tubular, fixed or pinned, and may end on the base. The frequency is up to omega width / Vs
 * = 8. */
random_case random_foundation(uint64_t seed);

/* The same, with an embedment, piles that are raked outward by up to 35 degrees, or a free height.
 */
random_case random_deep_foundation(uint64_t seed);

/* A raft of 20 to 60 m on such a soil, embedded or not, at omega width / Vs from 12 to 45. */
random_case random_wide_raft(uint64_t seed);

/* A basement of 20 to 40 m under a crust, on one or two soft layers with 10 to 22% of damping, at
 * omega width / Vs from 30 to 80. A third stand on piles. */
random_case random_damped_basement(uint64_t seed);

/* From 20 to 108 piles, in a grid or off it, at omega width / Vs up to 15. Most stand under a raft
 * with a cushion of 0.15 to 0.5 m. */
random_case random_pile_field(uint64_t seed);

/* A small foundation whose cushion has an edge, whose walls or underside are free, or both. A third
 * of the piles have soft rings. */
random_case random_with_edges(uint64_t seed);

/* A wide raft or a field of piles, likewise. */
random_case random_large_with_edges(uint64_t seed);

#endif
