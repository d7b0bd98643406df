/* What the readers' tests share. */
#ifndef TESTS_READER_READING_H
#define TESTS_READER_READING_H

#include "support/support.h"

#define G 9.80665
#define GAL 0.01

#define BAD_FILE .status = PERIODIC_INVALID_FILE
#define BAD_ARGUMENT .status = PERIODIC_INVALID_ARGUMENT

/* What the caller gives. A channel is counted from 1 here, so that 0 chooses none. */
typedef struct {
    const char *unit;
    double time_step;
    int channel;
} given;

/* A file and what it holds. Its values times `scale` are in m/s^2. */
typedef struct {
    const char *text;
    const char *format;
    double time_step, scale;
    size_t count;
    double values[16];
    given given;
    const char *warning; /* words of one, or NULL if there must be none */
} record_case;

typedef struct {
    const char *text;
    const char *words; /* of the error */
    periodic_status status;
    given given;
} refused_record;

/* A file that is read must be told to be `format`, unless that is NULL. */
periodic_status read_motion(size_t size, const char *bytes, given caller, const char *format,
                            periodic_motion **motion);

/* `bytes` stand in for the case's text. */
void expect_record(const record_case *expected, size_t size, const char *bytes);
void expect_refusal(const refused_record *refused);

/* One warning holds these words or, if they are NULL, there is none. */
void expect_warning(const char *words);

typedef struct {
    double thickness, vs, poisson, density, damping;
} stratum;

/* The half-space comes after the last layer, with a thickness of 0. */
void expect_layer(const periodic_soil *soil, size_t index, stratum expected);

#endif
