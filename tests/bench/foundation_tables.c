#include "bench/tables.h"
#include "reference/deep_foundations.h"
#include "reference/impedances.h"
#include "support/continuum.h"
#include "support/csv.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void print_liang(void)
{
    printf("| Case | Hz | Term | Printed | Euler beams | Difference | Timoshenko beams | "
           "Difference |\n|---|---|---|---|---|---|---|---|\n");
    for (const printed_value *row = printed_values; row < printed_values + PRINTED_COUNT; row++) {
        const foundation_case model = paper_variant_case(row->variant),
                              models[] = {with_euler_beams(model), model};
        const double complex printed = (row->real + row->imaginary * I) / 1e9;
        printf("| %s | %g | %s | %.3g", paper_variant_name(row->variant), row->frequency_hz,
               row->dof == RY ? "rocking" : "horizontal", creal(printed));
        if (row->imaginary != 0.0)
            printf(" + %.3gi", cimag(printed));
        for (size_t i = 0; i < 2; i++) {
            const double complex ours =
                impedance_of(&models[i], NULL, row->frequency_hz).k[row->dof][row->dof] / 1e9;
            printf(" | %.3g + %.3gi | %.1f%%", creal(ours), cimag(ours),
                   percent_off(row->imaginary != 0.0 ? ours : creal(ours), printed));
        }
        printf(" |\n");
    }
}

/* The largest difference of the couplings, or of the other terms. */
static void print_largest(const continuum_row *rows, size_t count, bool of_couplings)
{
    double largest = -1.0;
    for (const continuum_row *row = rows; row < rows + count; row++)
        if ((strcmp(row->term, "coupling") == 0) == of_couplings)
            largest = fmax(largest, row->difference);
    if (largest < 0.0)
        printf(" |");
    else
        printf(" %.*f%% |", largest < 0.1 ? 1 : 0, 100.0 * largest);
}

void print_continuum(void)
{
    static const struct {
        const char *name;
        bool has_piles;
    } tables[] = {{"embedded", false},       {"kinematic", false},      {"single_piles", true},
                  {"stout_piles", true},     {"central_pile", true},    {"pile_moments", true},
                  {"soft_ring", true},       {"finite_cushion", false}, {"edges", true},
                  {"edges_kinematic", true}, {"edge_moments", true}};
    static continuum_row rows[MOST_CONTINUUM_ROWS];
    printf("| Table | Rows | Largest | Of the couplings | With Euler beams | Of their couplings "
           "|\n|---|---|---|---|---|---|\n");
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        size_t count = compare_with_continuum(tables[i].name, false, rows);
        printf("| `%s` | %zu |", tables[i].name, count);
        print_largest(rows, count, false);
        print_largest(rows, count, true);
        count = tables[i].has_piles ? compare_with_continuum(tables[i].name, true, rows) : 0;
        print_largest(rows, count, false);
        print_largest(rows, count, true);
        printf("\n");
    }
}

/* By how much the static stiffness of our rigid disk exceeds that of each elastic one. */
void print_flexible(void)
{
    static const struct {
        const char *name;
        int dof;
    } terms[] = {{"vertical", UZ}, {"torsion", RZ}, {"horizontal", UX}, {"rocking", RY}};
    const csv_table table = read_csv("tests/reference/continuum/flexible_raft.csv");
    printf("| Radius, m | Thickness, m | Core's radius, m | Vs, m/s | Vertical | Torsion | "
           "Horizontal | Rocking |\n|---|---|---|---|---|---|---|---|\n");
    for (size_t row = 0; row < table.count; row++)
        for (size_t t = 0; t < 4; t++) {
            if (csv_number(&table, row, "frequency_hz", NAN) != 0.0 ||
                strcmp(csv_text(&table, row, "term"), terms[t].name) != 0)
                continue;
            const foundation_case disk = {
                .soil.halfspace = {csv_number(&table, row, "soil_vs", NAN), 0.4, 1800.0, 0.05},
                .radius = csv_number(&table, row, "radius", NAN)};
            if (t == 0)
                printf("| %g | %s | %s | %g |", disk.radius, csv_text(&table, row, "thickness"),
                       csv_text(&table, row, "core"), disk.soil.halfspace.vs);
            const double rigid =
                creal(impedance_of(&disk, NULL, 0.0).k[terms[t].dof][terms[t].dof]);
            printf(" %.0f%% |%s", 100.0 * (rigid / csv_number(&table, row, "real", NAN) - 1.0),
                   t == 3 ? "\n" : "");
        }
    free(table.rows);
}

void print_model(void)
{
    double worst[PILE_GROUP + 1][5] = {{0.0}};
    for (const model_row *row = model_rows; row < model_rows + MODEL_COUNT; row++) {
        const foundation_case model = with_euler_beams(paper_variant_case(row->variant));
        const impedance ours = impedance_of(&model, NULL, row->frequency_hz);
        for (int t = 0; t < 5; t++)
            worst[row->variant][t] = fmax(worst[row->variant][t],
                                          percent_off(ours.k[model_terms[t][0]][model_terms[t][1]],
                                                      row->terms[t][0] + row->terms[t][1] * I));
    }
    printf("| Case | Horizontal | Rocking | Vertical | Coupling | Torsion "
           "|\n|---|---|---|---|---|---|\n");
    for (paper_variant variant = 0; variant <= PILE_GROUP; variant++) {
        printf("| %s |", paper_variant_name(variant));
        for (int t = 0; t < 5; t++)
            printf(" %.2f%% |", worst[variant][t]);
        printf("\n");
    }
}

void print_piles(void)
{
    printf("| Case | Reference | libperiodic | Difference |\n|---|---|---|---|\n");
    const foundation_case group = with_euler_beams(classic_group(2)),
                          pile = with_euler_beams(classic_group(1));
    for (const group_row *row = group_rows; row < group_rows + GROUP_COUNT; row++) {
        const double complex ours =
            impedance_of(&group, NULL, classic_frequency(row->a0)).k[UX][UX];
        printf("| 2×2, a0 = %g | %.2f + %.2fi | %.2f + %.2fi | %.1f%% |\n", row->a0, row->real,
               row->imaginary, creal(ours), cimag(ours),
               percent_off(ours, row->real + row->imaginary * I));
    }
    const impedance single = impedance_of(&pile, NULL, 0.0);
    const double ours[] = {creal(single.k[UX][UX]), creal(single.k[UX][RY]),
                           creal(single.k[RY][RY])};
    const char *names[] = {"horizontal", "coupling", "rocking"};
    for (int i = 0; i < 3; i++)
        printf("| single, %s | %.3f | %.3f | %.1f%% |\n", names[i], single_pile[i], ours[i],
               percent_off(ours[i], single_pile[i]));
}

static void print_exact_row(const char *name, foundation_case model, double poisson, int dof,
                            double exact)
{
    model.soil.halfspace = (material_case){1.0, poisson, 1.0, 0.0};
    const double ours = creal(impedance_of(&model, NULL, 0.0).k[dof][dof]);
    printf("| %s | %g | %.4f | %.4f | %.2f%% |\n", name, poisson, exact, ours,
           percent_off(ours, exact));
}

void print_exact(void)
{
    const double nu = 0.4999;
    foundation_case disk = {.radius = 1.0}, square = {0};
    set_rectangle(&square, 2.0, 2.0);
    printf("| Case | ν | Exact | libperiodic | Difference |\n|---|---|---|---|---|\n");
    print_exact_row("disk, vertical", disk, 0.25, UZ, 8.0 * log(2.0));
    print_exact_row("disk, torsion", disk, 0.25, RZ, 16.0 / 3.0);
    print_exact_row("disk, horizontal", disk, nu, UX, 8.0 / (2.0 - nu));
    print_exact_row("disk, rocking", disk, nu, RY, 8.0 / (3.0 * (1.0 - nu)));
    print_exact_row("square, vertical", square, nu, UZ, 4.6092 / (1.0 - nu));
}

void print_embedded(void)
{
    printf("| Depth over radius | Luco | libperiodic | Difference |\n|---|---|---|---|\n");
    for (int i = 0; i < 3; i++) {
        const foundation_case model = {.soil.halfspace = {1.0, 0.25, 1.0, 0.0},
                                       .radius = 1.0,
                                       .embedment = luco_torsion[i][0]};
        const double ours = creal(impedance_of(&model, NULL, 0.0).k[RZ][RZ]);
        printf("| %g | %.2f | %.2f | %.1f%% |\n", luco_torsion[i][0], luco_torsion[i][1], ours,
               percent_off(ours, luco_torsion[i][1]));
    }
}

void print_raked_pile(void)
{
    printf("| Rake | Horizontal | Coupling | Rocking |\n|---|---|---|---|\n");
    foundation_case model = with_euler_beams(classic_group(1));
    for (size_t i = 0; i < sizeof raked_pile / sizeof *raked_pile; i++) {
        model.piles[0].rake = raked_pile[i][0];
        const impedance found = impedance_of(&model, NULL, 0.0);
        const double ours[] = {creal(found.k[UX][UX]), creal(found.k[UX][RY]),
                               creal(found.k[RY][RY])};
        printf("| %g° |", raked_pile[i][0]);
        for (int j = 0; j < 3; j++)
            print_pair(raked_pile[i][1 + j], ours[j], 4);
        printf("\n");
    }
}

void print_raked_group(void)
{
    printf("| a0 | MultiFEBE | libperiodic | Difference |\n|---|---|---|---|\n");
    const foundation_case model = with_euler_beams(classic_raked_group());
    for (size_t i = 0; i < sizeof raked_group / sizeof *raked_group; i++) {
        const double *row = raked_group[i];
        const double complex ours = impedance_of(&model, NULL, classic_frequency(row[0])).k[UX][UX];
        printf("| %.2f | %.2f + %.2fi | %.2f + %.2fi | %.1f%% |\n", row[0], row[1], row[2],
               creal(ours), cimag(ours), percent_off(ours, row[1] + row[2] * I));
    }
}
