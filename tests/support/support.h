/* What the test programs share. Each defines test_suite(), and support.c runs it. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "support/cases.h"

#include <check.h>

Suite *test_suite(void);

/* A suite with one test case, which is returned for tests to be added to. */
Suite *suite_with(const char *name, TCase **tests);

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

#define assert_ok(call) ck_assert_msg((call) == PERIODIC_OK, "%s", periodic_error_message())

/* The call fails with this status, and its message holds these words. */
#define assert_fails(call, status, words) expect_failure(call, status, words, __LINE__)
void expect_failure(periodic_status actual, periodic_status expected, const char *words, int line);

/* |actual - expected| <= tolerance |expected| */
#define assert_close(actual, expected, tolerance)                                                  \
    expect_close(actual, expected, tolerance, #actual, __LINE__)
void expect_close(double complex actual, double complex expected, double tolerance,
                  const char *name, int line);

/* The foundation can be described but not solved, and the message holds these words. */
void assert_refused(const foundation_case *model, const char *words);

/* Ends the program, which then counts as skipped. */
void skip_program(const char *reason);

/* The path of a file in the folder of other people's data beside the project, until the next call.
 * If the file is not there, the program ends and counts as skipped. */
const char *shared_file(const char *name);

/* Reads `width` numbers from each line of a shared file that has exactly so many, apart by commas
 * or spaces, and returns the number of such lines. */
size_t read_shared_table(const char *name, size_t width, size_t most_rows, double *values);

/* One of the latest computation's warnings holds these words. */
bool warned_of(const char *words);

#endif
