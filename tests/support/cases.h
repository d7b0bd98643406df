/* Models written as plain data, for tests and benchmarks. A call that fails ends the program. */
#ifndef TESTS_CASES_H
#define TESTS_CASES_H

#include <complex.h>
#include <math.h>
#include <periodic/periodic.h>
#include <stdbool.h>
#include <stdint.h>

#define PI 3.14159265358979323846

enum {
    UX,
    UY,
    UZ,
    RX,
    RY,
    RZ
};
enum {
    MAX_LAYERS = 8,
    MAX_VERTICES = 12,
    MAX_PILES = 16
};

typedef struct {
    double vs, poisson, density, damping;
} material_case;

typedef struct {
    double thickness;
    material_case material;
} layer_case;

/* Layers end at the first of zero thickness. A half-space of zero velocity is a rigid base. */
typedef struct {
    layer_case layers[MAX_LAYERS];
    material_case halfspace;
} soil_case;

typedef struct {
    double xy[2];
    double diameter, length;
    material_case material;
    double wall; /* 0 if solid */
    bool pinned;
    double rake, azimuth; /* degrees */
    bool euler;
    layer_case ring;
} pile_case;

typedef struct {
    soil_case soil;
    double radius; /* of a circular raft */
    size_t vertex_count;
    double vertices[MAX_VERTICES][2];
    layer_case cushion;
    size_t pile_count;
    pile_case piles[MAX_PILES];
    double embedment, free_height;
    bool has_edge; /* of the cushion */
    double overhang, free_wall_depth;
    bool underside_is_free;
} foundation_case;

typedef struct {
    double complex k[6][6];
} impedance;

void must(periodic_status status);

material_case from_young(double young, double poisson, double density, double damping);
void set_rectangle(foundation_case *model, double length_x, double length_y);

/* Adds side x side copies of a pile, centred on the origin. */
void add_grid(foundation_case *model, int side, double spacing, pile_case pile);

/* The same with the paper's beam for every pile. */
foundation_case with_euler_beams(foundation_case model);

/* The caller frees what these return. */
periodic_material *create_material(material_case material);
periodic_soil *create_soil(const soil_case *soil);
periodic_foundation *create_foundation(const foundation_case *model);
periodic_options *create_options(double accuracy, int threads);

void add_pile(periodic_foundation *foundation, const pile_case *from);

impedance impedance_of(const foundation_case *model, const periodic_options *options,
                       double frequency_hz);
impedance impedance_to(const foundation_case *model, double accuracy, double frequency_hz);

/* The largest |a_ij - b_ij| / sqrt(|b_ii b_jj|), over all terms or over the diagonal. */
double difference(const impedance *a, const impedance *b);
double diagonal_difference(const impedance *a, const impedance *b);

/* Liang et al. 2023, tables 2 and 3: side x side piles under a 9 m raft. */
foundation_case paper_case(double cushion, double cushion_vs, double pile_length, int side,
                           double spacing);
foundation_case paper_baseline(void);

/* Kaynia's piles, in units of the soil's Young's modulus and the diameter: s/d 5, L/d 15,
 * Ep/Es 1000. The second function gives the frequency of a0 = omega d / Vs. */
foundation_case classic_group(int side);
double classic_frequency(double a0);

/* Its 2 x 2 group, raked outward along x by 20 degrees. */
foundation_case classic_raked_group(void);

#endif
