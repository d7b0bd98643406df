/* Every public function behind one signature. write_calls.py makes the table from the headers. */
#ifndef TESTS_CALLS_H
#define TESTS_CALLS_H

#include <periodic/periodic.h>

enum {
    MOST_PARAMETERS = 9
};

typedef enum {
    UNUSED,
    REAL,
    SIZE,
    INTEGER, /* or an enum */
    REALS,
    SIZES,
    TEXT,
    HANDLE,
    HANDLE_TO_CHANGE,
    HANDLE_OUT,
    REALS_OUT,
    FLAGS_OUT
} parameter_kind;

typedef struct {
    const char *name;
    parameter_kind kind;
    const char *type; /* of a handle */
} parameter;

typedef union {
    double real;
    size_t size;
    int integer;
    void *pointer;
    periodic_progress_callback callback;
} argument;

/* Names and types lack the prefix periodic_. A function with no status gives PERIODIC_OK. */
typedef struct {
    const char *name;
    periodic_status (*run)(const argument *arguments);
    int count;
    parameter parameters[MOST_PARAMETERS];
} public_call;

extern const public_call public_calls[];
extern const int public_call_count;

#endif
