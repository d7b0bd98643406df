#include "support/project_cases.h"

static material_case logged(double vs, double vp, double kilonewtons, double damping)
{
    const double ratio2 = pow(vp / vs, 2);
    return (material_case){vs, (ratio2 - 2.0) / (2.0 * ratio2 - 2.0), kilonewtons * 1e3 / 9.80665,
                           damping};
}

soil_case project_borehole(void)
{
    return (soil_case){{{2.0, logged(140.0, 330.0, 18.0, 0.04)},
                        {3.0, logged(150.0, 1480.0, 18.6, 0.04)},
                        {8.0, logged(110.0, 1480.0, 17.2, 0.05)},
                        {6.0, logged(200.0, 1550.0, 19.0, 0.04)},
                        {9.0, logged(260.0, 1620.0, 19.5, 0.03)},
                        {12.0, logged(310.0, 1680.0, 19.8, 0.03)},
                        {12.0, logged(420.0, 1800.0, 20.5, 0.02)}},
                       logged(650.0, 2100.0, 22.0, 0.01)};
}

periodic_foundation *create_hospital_basement(bool is_l_shaped)
{
    foundation_case model = {
        .soil = project_borehole(),
        .vertex_count = 6,
        .vertices = {{-22, -18}, {22, -18}, {22, 4}, {2, 4}, {2, 18}, {-22, 18}},
        .embedment = 5.0};
    if (!is_l_shaped)
        set_rectangle(&model, 44.0, 36.0);
    return create_foundation(&model);
}

periodic_foundation *create_tower_foundation(int count_x, int count_y, double scatter)
{
    const double spacing = 1.6, margin = 1.2;
    foundation_case model = {
        .soil = project_borehole(), .cushion = {0.3, {300.0, 0.3, 2000.0, 0.03}}, .embedment = 5.0};
    set_rectangle(&model, (count_x - 1) * spacing + 2.0 * margin,
                  (count_y - 1) * spacing + 2.0 * margin);
    periodic_foundation *foundation = create_foundation(&model);
    const pile_case pile = {
        .diameter = 0.5, .length = 20.0, .material = from_young(28e9, 0.2, 2400.0, 0.0)};
    add_scattered_grid(foundation, &pile, (pile_grid){count_x, count_y, spacing, scatter},
                       &(random_source){1});
    return foundation;
}

/* `outer` picks the 18 places on the perimeter of the 6 x 5 grid, or the 12 inside it. */
static void add_bearings(periodic_system *system, const periodic_bearing *bearing, bool outer)
{
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 5; j++)
            if (outer == (i % 5 == 0 || j % 4 == 0))
                must(periodic_system_add_bearings(system, bearing, 1,
                                                  (double[]){8.0 * i - 20.0, 8.0 * j - 16.0}));
}

static void add_lead_rubber(periodic_system *system, double factor)
{
    periodic_isolator *lead = NULL;
    must(periodic_isolator_create_bouc_wen(1.9e7, 1.5e6, 2e5 * factor, &lead));
    must(periodic_isolator_set_vertical_stiffness(lead, 4.6e9));
    must(periodic_isolator_set_rubber(lead, 0.9, 0.162));
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 5; j++)
            if (i % 5 == 0 || j % 4 == 0)
                must(periodic_system_add_isolators(system, lead, 1,
                                                   (double[]){8.0 * i - 20.0, 8.0 * j - 16.0}));
    periodic_isolator_free(lead);
}

periodic_system *create_hospital_on(const periodic_foundation *foundation)
{
    return create_hospital_at(foundation, false, 1.0);
}

periodic_system *create_hospital_at(const periodic_foundation *foundation, bool has_lead,
                                    double factor)
{
    static const double heights[] = {4.8, 4.2, 3.9, 3.9, 3.9, 3.9},
                        masses[] = {1700e3, 1650e3, 1650e3, 1650e3, 1650e3, 1400e3},
                        along_x[] = {2.2e9, 2.2e9, 2.0e9, 2.0e9, 1.8e9, 1.6e9},
                        along_y[] = {2.0e9, 2.0e9, 1.8e9, 1.8e9, 1.6e9, 1.4e9};
    periodic_building *building = NULL;
    periodic_system *system = NULL;
    must(periodic_building_create_storeys(HOSPITAL_FLOORS, heights, masses, along_x, along_y, NULL,
                                          &building));
    must(periodic_building_set_damping(building, PERIODIC_VISCOUS, 0.05));
    must(periodic_system_create(building, &system));
    must(periodic_system_set_foundation(system, foundation));
    must(periodic_system_set_raft(system, 5500e3, NULL, 5.0));
    must(periodic_system_set_slab(system, 1900e3, NULL));

    periodic_material *leaded = NULL, *natural = NULL;
    periodic_bearing *outer = NULL, *inner = NULL;
    must(periodic_material_create_from_shear(0.72e6 * factor, 0.49982, 1100.0, 0.25, &leaded));
    must(periodic_material_create_from_shear(0.392e6, 0.4999, 1100.0, 0.03, &natural));
    must(periodic_bearing_create_circular(0.7, &outer));
    must(periodic_bearing_add_layers(outer, 28, 0.005, leaded, 0.003, 9.1));
    must(periodic_bearing_create_annular(0.8, 0.04, &inner));
    must(periodic_bearing_add_layers(inner, 27, 0.006, natural, 0.003, 11.8));
    if (has_lead)
        add_lead_rubber(system, factor);
    else
        add_bearings(system, outer, true);
    add_bearings(system, inner, false);
    periodic_bearing_free(outer);
    periodic_bearing_free(inner);
    periodic_material_free(leaded);
    periodic_material_free(natural);
    periodic_building_free(building);
    return system;
}
