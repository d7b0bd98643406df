#include "support/random_cases.h"

/* SplitMix64 (Steele, Lea and Flood 2014). */
double uniform(random_source *random, double low, double high)
{
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return low + (high - low) * ldexp((double)((bits ^ (bits >> 31U)) >> 11U), -53);
}

double log_uniform(random_source *random, double low, double high)
{
    return exp(uniform(random, log(low), log(high)));
}

void add_scattered_grid(periodic_foundation *foundation, const pile_case *pile, pile_grid grid,
                        random_source *random)
{
    pile_case placed = *pile;
    for (int i = 0; i < grid.count_x; i++)
        for (int j = 0; j < grid.count_y; j++) {
            const double reach = grid.scatter * sqrt(uniform(random, 0.0, 1.0)),
                         bearing = uniform(random, 0.0, 2.0 * PI);
            placed.xy[0] = grid.spacing * (i - 0.5 * (grid.count_x - 1)) + reach * cos(bearing);
            placed.xy[1] = grid.spacing * (j - 0.5 * (grid.count_y - 1)) + reach * sin(bearing);
            add_pile(foundation, &placed);
        }
}

static int one_of(random_source *random, int count)
{
    return (int)uniform(random, 0.0, count);
}

static material_case random_material(random_source *random, double slowest, double fastest,
                                     double damping)
{
    static const double poisson[] = {0.25, 0.35, 0.45, 0.49, 0.499};
    material_case material = {.vs = log_uniform(random, slowest, fastest), .damping = damping};
    material.poisson = poisson[one_of(random, 5)];
    material.density = uniform(random, 1600.0, 2200.0);
    return material;
}

typedef struct {
    double depth, slowest, damping;
} soil_summary;

static soil_summary random_soil(random_source *random, soil_case *soil)
{
    static const double damping[] = {0.0, 0.005, 0.02, 0.05, 0.05};
    soil_summary summary = {0.0, INFINITY, damping[one_of(random, 5)]};
    const int count = one_of(random, 5);
    for (int i = 0; i < count; i++) {
        soil->layers[i].thickness = log_uniform(random, 0.3, 20.0);
        soil->layers[i].material = random_material(random, 80.0, 500.0, summary.damping);
        summary.depth += soil->layers[i].thickness;
        summary.slowest = fmin(summary.slowest, soil->layers[i].material.vs);
    }
    if (summary.depth < 2.0 || one_of(random, 10) < 7) {
        soil->halfspace = random_material(random, 150.0, 1500.0, summary.damping);
        summary.slowest = fmin(summary.slowest, soil->halfspace.vs);
    }
    return summary;
}

/* Returns the side of a square about the origin in which piles may stand. */
static double random_raft(random_source *random, double width, foundation_case *model)
{
    static const double ell[6][2] = {{-0.2, -0.2}, {0.8, -0.2}, {0.8, 0.2},
                                     {0.2, 0.2},   {0.2, 0.6},  {-0.2, 0.6}};
    const double breadth = width / log_uniform(random, 1.0, 10.0);
    switch (one_of(random, 5)) {
    case 0:
        set_rectangle(model, width, width);
        return 0.8 * width;
    case 1:
        model->radius = 0.5 * width;
        return 0.6 * width;
    case 2:
        set_rectangle(model, width, breadth);
        return 0.8 * breadth;
    case 3:
        for (; model->vertex_count < 6; model->vertex_count++)
            for (int axis = 0; axis < 2; axis++)
                model->vertices[model->vertex_count][axis] = width * ell[model->vertex_count][axis];
        return 0.3 * width;
    default:
        return 0.5 * width;
    }
}

static void random_piles(random_source *random, double room, double soil_depth,
                         foundation_case *model)
{
    const int side = 1 + one_of(random, 3);
    const double spacing = room / fmax(side - 1, 1) * uniform(random, 0.6, 1.0);
    pile_case pile = {.material = from_young(30e9, 0.2, 2500.0, 0.0),
                      .pinned = one_of(random, 4) == 0};
    pile.diameter = fmin(log_uniform(random, 0.3, 1.5), spacing / 2.5);
    pile.length = pile.diameter * log_uniform(random, 5.0, 40.0);
    const bool can_reach = soil_depth > 2.0 * pile.diameter && soil_depth < 60.0 * pile.diameter;
    if ((one_of(random, 4) == 0 && can_reach) ||
        (model->soil.halfspace.vs == 0.0 && pile.length > soil_depth))
        pile.length = soil_depth;
    if (one_of(random, 10) < 3) {
        pile.material = from_young(210e9, 0.3, 7850.0, 0.0);
        pile.wall = pile.diameter / 50.0;
    }
    add_grid(model, side, spacing, pile);
}

random_case random_foundation(uint64_t seed)
{
    random_source random = {seed};
    random_case drawn = {0};
    foundation_case *model = &drawn.model;
    const soil_summary soil = random_soil(&random, &model->soil);
    const double width = log_uniform(&random, 4.0, 25.0), room = random_raft(&random, width, model);
    const bool has_raft = model->radius > 0.0 || model->vertex_count > 0;
    if (one_of(&random, 10) < 6 || !has_raft) {
        random_piles(&random, room, soil.depth, model);
        if (one_of(&random, 2) == 0 && has_raft) {
            model->cushion.thickness = log_uniform(&random, 0.15, 2.0);
            model->cushion.material = random_material(&random, 150.0, 400.0, soil.damping);
        }
    }
    if (one_of(&random, 4) > 0)
        drawn.frequency_hz = uniform(&random, 0.0, 8.0) * soil.slowest / (2.0 * PI * width);
    return drawn;
}

/* How deep a foundation may reach. */
static double rock_depth_of(const foundation_case *model)
{
    double depth = 0.0;
    for (int i = 0; i < MAX_LAYERS; i++)
        depth += model->soil.layers[i].thickness;
    return model->soil.halfspace.vs > 0.0 ? INFINITY : depth;
}

static void embed(random_source *random, foundation_case *model)
{
    double width = 2.0 * model->radius;
    for (size_t i = 0; i < model->vertex_count; i++)
        width = fmax(width, 2.0 * model->vertices[i][1]);
    const double room = rock_depth_of(model);
    model->embedment = fmin(width * log_uniform(random, 0.03, 1.5), 0.6 * room);
    for (pile_case *pile = model->piles; pile < model->piles + model->pile_count; pile++) {
        pile->length = fmin(pile->length, room - model->embedment);
        pile->diameter = fmin(pile->diameter, pile->length / 2.0);
    }
}

random_case random_deep_foundation(uint64_t seed)
{
    random_case drawn = random_foundation(seed);
    random_source random = {~seed};
    foundation_case *model = &drawn.model;
    const bool has_raft = model->radius > 0.0 || model->vertex_count > 0;
    const bool is_raked = model->pile_count > 0 && (!has_raft || one_of(&random, 3) > 0);
    if (has_raft && (!is_raked || one_of(&random, 2) == 0))
        embed(&random, model);
    if (!has_raft && one_of(&random, 2) == 0)
        model->free_height = model->piles->diameter * log_uniform(&random, 0.2, 10.0);
    const double rake = is_raked ? uniform(&random, 3.0, 35.0) : 0.0;
    for (pile_case *pile = model->piles; pile < model->piles + model->pile_count; pile++) {
        const bool is_central = hypot(pile->xy[0], pile->xy[1]) < 1e-9 && model->pile_count > 1;
        pile->rake = is_central ? 0.0 : rake;
        pile->azimuth = atan2(pile->xy[1], pile->xy[0]) * 180.0 / PI;
    }
    return drawn;
}

periodic_foundation *create_random_foundation(const random_case *drawn)
{
    periodic_foundation *foundation = create_foundation(&drawn->model);
    add_scattered_grid(foundation, &drawn->field_pile, drawn->field, &(random_source){1});
    return foundation;
}

random_case random_wide_raft(uint64_t seed)
{
    random_source random = {seed + 0x10000};
    random_case drawn = {0};
    foundation_case *model = &drawn.model;
    const soil_summary soil = random_soil(&random, &model->soil);
    const double width = log_uniform(&random, 20.0, 60.0);
    while (model->radius == 0.0 && model->vertex_count == 0)
        (void)random_raft(&random, width, model);
    if (one_of(&random, 3) > 0)
        model->embedment = fmin(log_uniform(&random, 1.0, 10.0), 0.6 * rock_depth_of(model));
    drawn.frequency_hz = uniform(&random, 12.0, 45.0) * soil.slowest / (2.0 * PI * width);
    return drawn;
}

random_case random_pile_field(uint64_t seed)
{
    random_source random = {seed + 0x20000};
    random_case drawn = {0};
    foundation_case *model = &drawn.model;
    const soil_summary soil = random_soil(&random, &model->soil);
    const int kind = one_of(&random, 8); /* 0 is a group, and 1 a piled raft */
    if (kind > 0 && one_of(&random, 2) == 0)
        model->embedment = fmin(uniform(&random, 1.0, 6.0), 0.3 * rock_depth_of(model));

    pile_case *pile = &drawn.field_pile;
    *pile = (pile_case){.diameter = uniform(&random, 0.4, 0.8),
                        .material = from_young(28e9, 0.2, 2400.0, 0.0)};
    pile->length = fmin(pile->diameter * uniform(&random, 15.0, 45.0),
                        rock_depth_of(model) - model->embedment);
    pile_grid *field = &drawn.field;
    field->count_x = 5 + one_of(&random, 8);
    field->count_y = 4 + one_of(&random, 6);
    field->spacing = pile->diameter * uniform(&random, 3.0, 5.0);
    if (field->count_x * field->count_y <= 50 && one_of(&random, 2) == 0)
        field->scatter = 0.4 * pile->diameter;

    const double width = (field->count_x + 0.5) * field->spacing;
    if (kind > 0)
        set_rectangle(model, width, (field->count_y + 0.5) * field->spacing);
    if (kind > 1) {
        model->cushion.thickness = uniform(&random, 0.15, 0.5);
        model->cushion.material = random_material(&random, 200.0, 400.0, soil.damping);
        model->cushion.material.poisson = 0.3;
    }
    drawn.frequency_hz = uniform(&random, 0.0, 15.0) * soil.slowest / (2.0 * PI * width);
    return drawn;
}

/* The cushion takes the place of soil, so piles on a rigid base get shorter. */
static void give_edge(random_source *random, random_case *drawn)
{
    foundation_case *model = &drawn->model;
    const double room = rock_depth_of(model) - model->embedment;
    const material_case top =
        model->soil.layers->thickness > 0.0 ? model->soil.layers->material : model->soil.halfspace;
    if (model->cushion.thickness == 0.0) {
        model->cushion.thickness = log_uniform(random, 0.15, 2.0);
        model->cushion.material = random_material(random, 150.0, 400.0, top.damping);
    }
    model->cushion.thickness = fmin(model->cushion.thickness, 0.3 * room);
    model->has_edge = true;
    model->overhang = one_of(random, 5) == 0 ? 0.0 : log_uniform(random, 0.1, 4.0);
    for (size_t i = 0; i <= model->pile_count; i++) {
        pile_case *pile = i < model->pile_count ? &model->piles[i] : &drawn->field_pile;
        pile->length = fmin(pile->length, room - model->cushion.thickness);
    }
}

static void change_contact(random_source *random, random_case *drawn)
{
    foundation_case *model = &drawn->model;
    const bool has_piles = model->pile_count > 0 || drawn->field.count_x > 0;
    const int kind = model->embedment > 0.0 ? one_of(random, 4) : 0; /* 1 has both */
    if (kind <= 1)
        give_edge(random, drawn);
    if (kind >= 1)
        model->free_wall_depth = model->embedment * fmin(uniform(random, 0.05, 1.5), 1.0);
    if (kind == 3 && has_piles) {
        model->underside_is_free = true;
        model->cushion.thickness = 0.0;
        model->free_wall_depth *= one_of(random, 3) > 0;
    }
}

random_case random_with_edges(uint64_t seed)
{
    random_source random = {seed + 0x30000};
    random_case drawn = {0};
    foundation_case *model = &drawn.model;
    for (uint64_t draw = 1000 * seed; model->radius == 0.0 && model->vertex_count == 0; draw++)
        drawn = seed % 4 == 3 ? random_deep_foundation(draw) : random_foundation(draw);
    if (model->embedment == 0.0 && seed % 4 > 0)
        embed(&random, model);
    change_contact(&random, &drawn);
    const layer_case ring = {model->piles->diameter * uniform(&random, 0.05, 0.4),
                             random_material(&random, 50.0, 80.0, 0.1)};
    for (size_t i = 0; seed % 3 == 0 && i < model->pile_count; i++)
        model->piles[i].ring = ring;
    return drawn;
}

random_case random_large_with_edges(uint64_t seed)
{
    random_source random = {seed + 0x40000};
    random_case drawn = {0};
    for (uint64_t draw = 1000 * seed; drawn.model.radius == 0.0 && drawn.model.vertex_count == 0;
         draw++)
        drawn = seed % 2 ? random_pile_field(draw) : random_wide_raft(draw);
    change_contact(&random, &drawn);
    return drawn;
}

random_case random_damped_basement(uint64_t seed)
{
    random_source random = {seed};
    random_case drawn = {0};
    foundation_case *model = &drawn.model;
    const double width = log_uniform(&random, 20.0, 40.0);
    double room = 0.0, slowest = INFINITY;
    while (model->radius == 0.0 && model->vertex_count == 0)
        room = random_raft(&random, width, model);
    model->embedment = uniform(&random, 1.2, 5.0);
    model->soil.layers[0].thickness = model->embedment * (one_of(&random, 2) ? 1.0 : 1.2);
    model->soil.layers[0].material = random_material(&random, 110.0, 240.0, 0.07);
    for (int i = 1, last = 1 + one_of(&random, 2); i <= last; i++) {
        const double damping = uniform(&random, 0.1, 0.22);
        model->soil.layers[i].thickness = log_uniform(&random, 2.0, 10.0);
        model->soil.layers[i].material = random_material(&random, 25.0, 70.0, damping);
        slowest = fmin(slowest, model->soil.layers[i].material.vs);
    }
    model->soil.halfspace = random_material(&random, 200.0, 600.0, 0.03);
    drawn.frequency_hz = uniform(&random, 30.0, 80.0) * slowest / (2.0 * PI * width);
    if (seed % 3 == 2)
        random_piles(&random, room, 0.0, model);
    return drawn;
}
