/* The library against the finite-element tables of tests/reference/continuum. That folder is under
 * $PERIODIC_REFERENCES, or else under tests/reference. */
#ifndef TESTS_CONTINUUM_H
#define TESTS_CONTINUUM_H

#include "support/cases.h"

enum {
    MOST_CONTINUUM_ROWS = 800
};

typedef struct {
    /* Of the complex value at default accuracy, over the reference. A coupling under a tenth of
     * sqrt(horizontal x rocking) is over that root, and an input motion is over the free field. */
    double difference;
    double uncertainty; /* of the reference, likewise */
    int line;           /* of the file */
    char term[24];      /* its name there, or "moment" */
    bool is_warned;
} continuum_row;

/* `name` is a file's name without ".csv". `rows` is out. Returns their number. */
size_t compare_with_continuum(const char *name, bool euler,
                              continuum_row rows[MOST_CONTINUUM_ROWS]);

#endif
