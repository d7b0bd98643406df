/* Published and independently computed impedances. doc/validation.md gives their sources. */
#ifndef TESTS_REFERENCE_IMPEDANCES_H
#define TESTS_REFERENCE_IMPEDANCES_H

#include "support/cases.h"

typedef enum {
    RAFT,
    PILED_RAFT,
    CUSHION_1D,
    BASELINE,
    CUSHION_4D,
    LENGTH_10D,
    LENGTH_25D,
    PILES_2X2,
    PILES_4X4,
    CUSHION_VS300,
    PILE_GROUP
} paper_variant;

foundation_case paper_variant_case(paper_variant variant);
const char *paper_variant_name(paper_variant variant);

/* Every value that Liang et al. 2023 print. An imaginary part that they do not give is 0. */
typedef struct {
    paper_variant variant;
    int dof;
    double frequency_hz, real, imaginary;
} printed_value;

/* From make_thin_layer_impedances.py, with 22 x 22 panels and ring loads at the nodes. */
typedef struct {
    paper_variant variant;
    double frequency_hz;
    double terms[5][2]; /* at model_terms; real and imaginary */
} model_row;

/* MultiFEBE 2.0.1: horizontal K / (Es d) of classic_group(2). */
typedef struct {
    double a0, real, imaginary;
} group_row;

enum {
    PRINTED_COUNT = 16,
    MODEL_COUNT = 33,
    GROUP_COUNT = 6
};

extern const printed_value printed_values[PRINTED_COUNT];
extern const int model_terms[5][2];
extern const model_row model_rows[MODEL_COUNT];
extern const group_row group_rows[GROUP_COUNT];

/* Padron et al. 2010: K[ux, ux], K[ux, ry] and K[ry, ry] of classic_group(1) near 0 Hz. */
extern const double single_pile[3];

#endif
