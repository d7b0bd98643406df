/* Which column of a soil table holds what, and in which unit. */
#ifndef LP_READER_PROFILE_COLUMNS_H
#define LP_READER_PROFILE_COLUMNS_H

#include "reader/profile/profile.h"
#include "reader/text/cells.h"

#define LP_NO_VALUE_WORDS "-|--|---|/"

typedef struct {
    lp_property property; /* LP_PROPERTIES for a column that is not used */
    const lp_unit *unit;  /* or NULL */
} lp_soil_column;

typedef struct {
    char separator;
    size_t count;
    lp_soil_column column[LP_MAX_CELLS];
    lp_cells headings;
    size_t first, end;  /* of the table that is read, where several stand side by side */
    size_t table_count; /* of those that are profiles */
} lp_soil_columns;

/* Moves to the row of headings: the line that names the most properties, and two at least. */
bool lp_find_soil_columns(lp_lines *lines, lp_soil_columns *columns);

/* Leaves in use only the columns of one profile, from 0. Empty columns part the tables. */
void lp_choose_soil_table(lp_soil_columns *columns, size_t chosen);

/* The first column of a property, or `count` if there is none. */
size_t lp_column_of(const lp_soil_columns *columns, lp_property property);

/* Fails if a column that every soil needs is missing, or if one is there twice. */
periodic_status lp_check_soil_columns(const lp_lines *lines, const lp_soil_columns *columns);

#endif
