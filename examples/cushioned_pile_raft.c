/* The impedances of the cushioned pile raft of Liang et al. 2023 (section 3, baseline), 0-10 Hz. */
#include <periodic/periodic.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    FREQUENCIES = 201,
    PRINT_EVERY = 10
};

static void check(periodic_status status)
{
    if (status != PERIODIC_OK) {
        (void)fprintf(stderr, "error: %s\n", periodic_error_message());
        exit(EXIT_FAILURE);
    }
}

static periodic_foundation *create_foundation(void)
{
    periodic_material *clay = NULL, *concrete = NULL;
    check(periodic_material_create_from_vs(150.0, 0.4, 1800.0, 0.05, &clay));
    check(periodic_material_create_from_young(25.5e9, 0.167, 2500.0, 0.0, &concrete));

    periodic_soil *soil = NULL;
    check(periodic_soil_create(&soil));
    check(periodic_soil_set_halfspace(soil, clay));

    periodic_pile *pile = NULL;
    const double xy[] = {-3, -3, 0, -3, 3, -3, -3, 0, 0, 0, 3, 0, -3, 3, 0, 3, 3, 3};
    check(periodic_pile_create(0.5, 10.0, concrete, &pile));

    periodic_foundation *foundation = NULL;
    check(periodic_foundation_create(soil, &foundation));
    check(periodic_foundation_set_rectangular_raft(foundation, 9.0, 9.0));
    check(periodic_foundation_set_cushion(foundation, 1.0, clay));
    check(periodic_foundation_add_piles(foundation, pile, 9, xy));

    /* The foundation has its own copies. */
    periodic_pile_free(pile);
    periodic_soil_free(soil);
    periodic_material_free(concrete);
    periodic_material_free(clay);
    return foundation;
}

int main(void)
{
    static double frequency_hz[FREQUENCIES], impedance[FREQUENCIES][6][6][2];
    static int solved[FREQUENCIES];
    for (int i = 0; i < FREQUENCIES; i++)
        frequency_hz[i] = 10.0 * i / (FREQUENCIES - 1);

    periodic_foundation *foundation = create_foundation();
    check(periodic_foundation_impedance_detailed(foundation, NULL, FREQUENCIES, frequency_hz,
                                                 &impedance[0][0][0][0], solved, NULL));
    periodic_foundation_free(foundation);
    for (size_t i = 0; i < periodic_warning_count(); i++)
        (void)fprintf(stderr, "warning: %s\n", periodic_warning_message(i));

    printf("libperiodic %s: a 9 x 9 m raft on a 1 m cushion over 3 x 3 piles\n\n",
           periodic_version());
    printf("     f   horizontal         vertical          rocking          torsion         "
           "coupling\n");
    printf(
        "    Hz      GN/m              GN/m           GN m/rad         GN m/rad          GN/rad\n");
    const int terms[][2] = {{0, 0}, {2, 2}, {4, 4}, {5, 5}, {0, 4}};
    int solved_count = 0;
    for (int i = 0; i < FREQUENCIES; i++) {
        solved_count += solved[i];
        if (i % PRINT_EVERY != 0)
            continue;
        printf("%6.1f", frequency_hz[i]);
        for (int t = 0; t < 5; t++) {
            const double *value = impedance[i][terms[t][0]][terms[t][1]];
            printf(" %7.3f %+7.3fi", value[0] / 1e9, value[1] / 1e9);
        }
        printf("\n");
    }
    printf("\n%d of %d frequencies were solved, and the rest interpolated.\n", solved_count,
           FREQUENCIES);
    return EXIT_SUCCESS;
}
