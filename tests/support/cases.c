#include "support/cases.h"

#include <stdio.h>
#include <stdlib.h>

void must(periodic_status status)
{
    if (status != PERIODIC_OK) {
        (void)fprintf(stderr, "libperiodic: %s\n", periodic_error_message());
        exit(EXIT_FAILURE);
    }
}

material_case from_young(double young, double poisson, double density, double damping)
{
    return (material_case){sqrt(young / (2.0 * (1.0 + poisson) * density)), poisson, density,
                           damping};
}

void set_rectangle(foundation_case *model, double length_x, double length_y)
{
    model->vertex_count = 4;
    for (int i = 0; i < 4; i++) {
        model->vertices[i][0] = (i == 1 || i == 2 ? 0.5 : -0.5) * length_x;
        model->vertices[i][1] = (i >= 2 ? 0.5 : -0.5) * length_y;
    }
}

void add_grid(foundation_case *model, int side, double spacing, pile_case pile)
{
    for (int i = 0; i < side; i++)
        for (int j = 0; j < side; j++) {
            pile.xy[0] = (i - 0.5 * (side - 1)) * spacing;
            pile.xy[1] = (j - 0.5 * (side - 1)) * spacing;
            model->piles[model->pile_count++] = pile;
        }
}

foundation_case with_euler_beams(foundation_case model)
{
    for (size_t i = 0; i < model.pile_count; i++)
        model.piles[i].euler = true;
    return model;
}

periodic_material *create_material(material_case material)
{
    periodic_material *created = NULL;
    must(periodic_material_create_from_vs(material.vs, material.poisson, material.density,
                                          material.damping, &created));
    return created;
}

periodic_soil *create_soil(const soil_case *soil)
{
    periodic_soil *created = NULL;
    must(periodic_soil_create(&created));
    for (int i = 0; i < MAX_LAYERS && soil->layers[i].thickness > 0.0; i++) {
        periodic_material *material = create_material(soil->layers[i].material);
        must(periodic_soil_add_layer(created, soil->layers[i].thickness, material));
        periodic_material_free(material);
    }
    periodic_material *halfspace =
        soil->halfspace.vs > 0.0 ? create_material(soil->halfspace) : NULL;
    must(halfspace ? periodic_soil_set_halfspace(created, halfspace)
                   : periodic_soil_set_rigid_base(created));
    periodic_material_free(halfspace);
    return created;
}

void add_pile(periodic_foundation *foundation, const pile_case *from)
{
    periodic_material *material = create_material(from->material);
    periodic_pile *pile = NULL;
    must(periodic_pile_create(from->diameter, from->length, material, &pile));
    if (from->wall > 0.0)
        must(periodic_pile_set_wall_thickness(pile, from->wall));
    if (from->pinned)
        must(periodic_pile_set_head(pile, PERIODIC_HEAD_PINNED));
    if (from->euler)
        must(periodic_pile_set_beam(pile, PERIODIC_BEAM_EULER));
    if (from->ring.thickness > 0.0) {
        periodic_material *softened = create_material(from->ring.material);
        must(periodic_pile_set_ring(pile, from->ring.thickness, softened));
        periodic_material_free(softened);
    }
    must(periodic_pile_set_rake(pile, from->rake * PI / 180.0, from->azimuth * PI / 180.0));
    must(periodic_foundation_add_piles(foundation, pile, 1, from->xy));
    periodic_pile_free(pile);
    periodic_material_free(material);
}

periodic_foundation *create_foundation(const foundation_case *model)
{
    periodic_soil *soil = create_soil(&model->soil);
    periodic_foundation *foundation = NULL;
    must(periodic_foundation_create(soil, &foundation));
    periodic_soil_free(soil);
    if (model->radius > 0.0)
        must(periodic_foundation_set_circular_raft(foundation, model->radius));
    if (model->vertex_count > 0)
        must(periodic_foundation_set_polygonal_raft(foundation, model->vertex_count,
                                                    (const double *)model->vertices));
    if (model->cushion.thickness > 0.0) {
        periodic_material *material = create_material(model->cushion.material);
        must(periodic_foundation_set_cushion(foundation, model->cushion.thickness, material));
        periodic_material_free(material);
    }
    must(periodic_foundation_set_embedment(foundation, model->embedment));
    if (model->has_edge)
        must(periodic_foundation_set_cushion_overhang(foundation, model->overhang));
    if (model->free_wall_depth > 0.0)
        must(periodic_foundation_set_free_wall_depth(foundation, model->free_wall_depth));
    if (model->underside_is_free)
        must(periodic_foundation_set_underside_bears(foundation, 0));
    must(periodic_foundation_set_free_height(foundation, model->free_height));
    for (size_t i = 0; i < model->pile_count; i++)
        add_pile(foundation, &model->piles[i]);
    return foundation;
}

periodic_options *create_options(double accuracy, int threads)
{
    periodic_options *options = NULL;
    must(periodic_options_create(&options));
    must(periodic_options_set_accuracy(options, accuracy));
    must(periodic_options_set_threads(options, threads));
    return options;
}

impedance impedance_of(const foundation_case *model, const periodic_options *options,
                       double frequency_hz)
{
    periodic_foundation *foundation = create_foundation(model);
    impedance result;
    must(periodic_foundation_impedance(foundation, options, 1, &frequency_hz, (double *)&result));
    periodic_foundation_free(foundation);
    return result;
}

impedance impedance_to(const foundation_case *model, double accuracy, double frequency_hz)
{
    periodic_options *options = create_options(accuracy, 0);
    const impedance result = impedance_of(model, options, frequency_hz);
    periodic_options_free(options);
    return result;
}

static double largest_difference(const impedance *a, const impedance *b, bool diagonal_only)
{
    double largest = 0.0;
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 6; j++) {
            if ((diagonal_only && i != j) || a->k[i][j] == b->k[i][j])
                continue;
            const double error =
                cabs(a->k[i][j] - b->k[i][j]) / sqrt(cabs(b->k[i][i] * b->k[j][j]));
            largest = isnan(error) ? INFINITY : fmax(largest, error);
        }
    return largest;
}

double difference(const impedance *a, const impedance *b)
{
    return largest_difference(a, b, false);
}

double diagonal_difference(const impedance *a, const impedance *b)
{
    return largest_difference(a, b, true);
}

foundation_case paper_case(double cushion, double cushion_vs, double pile_length, int side,
                           double spacing)
{
    foundation_case model = {.soil.halfspace = {150.0, 0.4, 1800.0, 0.05},
                             .cushion = {cushion, {cushion_vs, 0.4, 1800.0, 0.05}}};
    set_rectangle(&model, 9.0, 9.0);
    add_grid(&model, side, spacing,
             (pile_case){.diameter = 0.5,
                         .length = pile_length,
                         .material = from_young(25.5e9, 0.167, 2500.0, 0.0)});
    return model;
}

foundation_case paper_baseline(void)
{
    return paper_case(1.0, 150.0, 10.0, 3, 3.0);
}

foundation_case classic_group(int side)
{
    foundation_case model = {.soil.halfspace = from_young(1.0, 0.4, 1.0, 0.05)};
    add_grid(&model, side, 5.0,
             (pile_case){.diameter = 1.0,
                         .length = 15.0,
                         .material = from_young(1000.0, 0.25, 1.0 / 0.7, 0.0)});
    return model;
}

foundation_case classic_raked_group(void)
{
    foundation_case model = classic_group(2);
    for (pile_case *pile = model.piles; pile < model.piles + model.pile_count; pile++) {
        pile->rake = 20.0;
        pile->azimuth = pile->xy[0] > 0.0 ? 0.0 : 180.0;
    }
    return model;
}

double classic_frequency(double a0)
{
    return a0 * from_young(1.0, 0.4, 1.0, 0.05).vs / (2.0 * PI);
}
