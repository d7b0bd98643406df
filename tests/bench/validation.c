/* Copies doc/validation.md from the standard input, and works out again each table that follows a
 * line "<!-- NAME -->".
 * Usage: validation [RECORD]   Without El Centro's component 180, that table stays as it is. */
#include "bench/tables.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

double percent_off(double complex ours, double complex reference)
{
    return 100.0 * cabs(ours - reference) / cabs(reference);
}

void print_pair(double reference, double ours, int digits)
{
    const double off = percent_off(ours, reference);
    printf(" %g / %.*g (%.*f%%) |", reference, digits, ours,
           off < 1.0    ? 2
           : off < 10.0 ? 1
                        : 0,
           off);
}

static bool print_table(const char *line, const char *record)
{
    static const struct {
        const char *name;
        void (*print)(void);
    } tables[] = {{"exact", print_exact},
                  {"liang", print_liang},
                  {"continuum", print_continuum},
                  {"flexible", print_flexible},
                  {"model", print_model},
                  {"piles", print_piles},
                  {"embedded", print_embedded},
                  {"raked-pile", print_raked_pile},
                  {"raked-group", print_raked_group},
                  {"gaps", print_gaps},
                  {"trials", print_trials},
                  {"bearing", print_bearing},
                  {"damage", print_damage},
                  {"shifts", print_shifts}};
    char name[40];
    if (sscanf(line, "<!-- %39s -->", name) != 1)
        return false;
    if (record && strcmp(name, "el-centro") == 0) {
        print_el_centro(record);
        return true;
    }
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        if (strcmp(name, tables[i].name) == 0) {
            tables[i].print();
            return true;
        }
    return false;
}

int main(int argc, char **argv)
{
    bool is_replaced = false;
    for (char line[2000]; fgets(line, sizeof line, stdin);)
        if (!is_replaced || *line != '|') {
            printf("%s", line);
            is_replaced = print_table(line, argc > 1 ? argv[1] : NULL);
        }
    return EXIT_SUCCESS;
}
