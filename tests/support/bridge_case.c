#include "support/bridge_case.h"

periodic_foundation *create_bridge(int side, double scatter)
{
    const foundation_case ground = {
        .soil = {{{20.0, {180.0, 0.49, 1900.0, 0.03}}, {40.0, {280.0, 0.49, 1900.0, 0.03}}},
                 {450.0, 0.49, 1900.0, 0.03}},
        .radius = 3.0 * side,
        .cushion = {3.0, {300.0, 0.3, 2000.0, 0.03}}};
    periodic_foundation *foundation = create_foundation(&ground);
    const pile_case tube = {.diameter = 2.0,
                            .length = 25.0,
                            .material = from_young(210e9, 0.3, 7850.0, 0.03),
                            .wall = 0.02};
    add_scattered_grid(foundation, &tube, (pile_grid){side, side, 7.5, scatter},
                       &(random_source){1});
    return foundation;
}
