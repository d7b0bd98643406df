#include "support/bridge_case.h"

periodic_foundation *create_bridge(int side, double scatter)
{
    const foundation_case ground = {
        .soil = {{{20.0, {180.0, 0.49, 1900.0, 0.03}}, {40.0, {280.0, 0.49, 1900.0, 0.03}}},
                 {450.0, 0.49, 1900.0, 0.03}},
        .radius = 3.0 * side,
        .cushion = {3.0, {300.0, 0.3, 2000.0, 0.03}}};
    periodic_foundation *foundation = create_foundation(&ground);
    periodic_material *steel = create_material(from_young(210e9, 0.3, 7850.0, 0.03));
    periodic_pile *tube = NULL;
    must(periodic_pile_create(2.0, 25.0, steel, &tube));
    must(periodic_pile_set_wall_thickness(tube, 0.02));
    random_source random = {1};
    for (int i = 0; i < side; i++)
        for (int j = 0; j < side; j++) {
            const double reach = scatter * sqrt(uniform(&random, 0.0, 1.0)),
                         bearing = uniform(&random, 0.0, 2.0 * PI);
            const double xy[2] = {7.5 * (i - 0.5 * (side - 1)) + reach * cos(bearing),
                                  7.5 * (j - 0.5 * (side - 1)) + reach * sin(bearing)};
            must(periodic_foundation_add_piles(foundation, tube, 1, xy));
        }
    periodic_pile_free(tube);
    periodic_material_free(steel);
    return foundation;
}
