#include "support/periodic_cases.h"

const double paper_s_zones[4][2] = {{1.38, 2.79}, {5.06, 5.16}, {6.44, 7.37}, {11.78, 12.66}};
const double paper_p_zones[2][2] = {{22.99, 23.31}, {27.16, 28.55}};

material_case paper_rubber(double damping)
{
    return from_young(0.1586e6, 0.463, 1277.0, damping);
}

material_case paper_concrete(double damping)
{
    return from_young(40e9, 0.2, 2300.0, damping);
}

periodic_cell *create_cell(int count, const layer_case *layers)
{
    periodic_cell *cell = NULL;
    must(periodic_cell_create(&cell));
    for (int i = 0; i < count; i++) {
        periodic_material *material = create_material(layers[i].material);
        must(periodic_cell_add_layer(cell, layers[i].thickness, material));
        periodic_material_free(material);
    }
    return cell;
}

periodic_cell *create_paper_cell(double rubber, double concrete, double damping)
{
    return create_cell(
        2, (layer_case[]){{rubber, paper_rubber(damping)}, {concrete, paper_concrete(damping)}});
}

periodic_stack *create_paper_stack(double rubber, double concrete, size_t cell_count,
                                   double damping)
{
    periodic_cell *cell = create_paper_cell(rubber, concrete, damping);
    periodic_stack *stack = NULL;
    must(periodic_stack_create(cell, cell_count, 4.0, 4.0, &stack));
    periodic_cell_free(cell);
    return stack;
}

periodic_building *create_paper_frame(double storey_height, double damping)
{
    periodic_material *steel = create_material(from_young(200e9, 0.3, 7850.0, damping));
    periodic_building *frame = NULL;
    must(periodic_building_create_frame(NULL, (size_t[]){1, 1, 4},
                                        (double[]){4.0, 4.0, storey_height},
                                        (double[]){0.1, 0.1, 0.1, 0.1}, steel, 0.0, 30.0, &frame));
    periodic_material_free(steel);
    return frame;
}

periodic_design *create_paper_design(double damping)
{
    periodic_material *rubber = create_material(paper_rubber(damping)),
                      *concrete = create_material(paper_concrete(damping));
    periodic_building *frame = create_paper_frame(4.0, damping);
    periodic_design *design = NULL;
    must(periodic_design_create(rubber, concrete, 4.0, 4.0, 4.0, 5.0, &design));
    must(periodic_design_set_zones(design, PERIODIC_S_WAVE, 4, (const double *)paper_s_zones));
    must(periodic_design_set_zones(design, PERIODIC_P_WAVE, 2, (const double *)paper_p_zones));
    must(periodic_design_set_building(design, frame, PERIODIC_X));
    periodic_building_free(frame);
    periodic_material_free(concrete);
    periodic_material_free(rubber);
    return design;
}
