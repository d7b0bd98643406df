/* The tables of doc/validation.md, printed as Markdown. */
#ifndef TESTS_TABLES_H
#define TESTS_TABLES_H

#include "support/cases.h"

double percent_off(double complex ours, double complex reference);

/* One cell: the reference, then our value to so many digits, and the difference. */
void print_pair(double reference, double ours, int digits);

void print_exact(void);
void print_liang(void);
void print_continuum(void);
void print_flexible(void);
void print_model(void);
void print_piles(void);
void print_embedded(void);
void print_raked_pile(void);
void print_raked_group(void);

void print_gaps(void);
void print_trials(void);
void print_el_centro(const char *record);
void print_bearing(void);
void print_damage(void);
void print_shifts(void);

#endif
