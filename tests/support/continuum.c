#include "support/continuum.h"

#include "support/csv.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The materials and sites are those of tests/reference/continuum/ground.py. */
static const material_case rock = {800.0, 0.3, 2200.0, 0.02};

static bool is(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static material_case clay(double vs)
{
    return (material_case){vs, 0.4, 1800.0, 0.05};
}

static soil_case site_of(const csv_table *table, size_t row)
{
    const struct {
        const char *name;
        soil_case soil;
    } sites[] = {
        {"soft", {.halfspace = clay(100.0)}},
        {"stiff", {.halfspace = {450.0, 0.3, 2100.0, 0.02}}},
        {"saturated", {.halfspace = {150.0, 0.49, 1800.0, 0.02}}},
        {"halfspace", {.halfspace = {150.0, 1.0 / 3.0, 1800.0, 0.02}}},
        {"layered",
         {{{4.0, {150.0, 0.35, 1800.0, 0.05}}, {8.0, {250.0, 0.45, 1900.0, 0.03}}},
          {500.0, 0.3, 2100.0, 0.01}}},
        {"rock", {.layers = {{15.0, clay(150.0)}}}},
    };
    for (size_t i = 0; i < sizeof sites / sizeof *sites; i++)
        if (is(sites[i].name, csv_text(table, row, "site")))
            return sites[i].soil;
    const material_case soil = clay(csv_number(table, row, "soil_vs", 150.0));
    const double socket = csv_number(table, row, "socket", 0.0);
    if (socket > 0.0 || csv_number(table, row, "end_bearing", 0.0) > 0.0)
        return (soil_case){{{csv_number(table, row, "length", 0.0) - socket, soil}}, rock};
    return (soil_case){.halfspace = soil};
}

static pile_case pile_of(const csv_table *table, size_t row)
{
    pile_case pile = {.diameter = csv_number(table, row, "diameter", 0.0),
                      .length = csv_number(table, row, "length", 0.0),
                      .wall = csv_number(table, row, "wall", 0.0),
                      .ring = {csv_number(table, row, "ring_width", 0.0),
                               clay(150.0 * sqrt(csv_number(table, row, "shear_ratio", 1.0)))}};
    pile.ring.material.damping = csv_number(table, row, "ring_damping", 0.0);
    const bool is_steel = pile.wall > 0.0;
    pile.material =
        from_young(csv_number(table, row, "pile_young", is_steel ? 210e9 : 30e9),
                   csv_number(table, row, "pile_poisson", is_steel ? 0.3 : 0.2),
                   csv_number(table, row, "pile_density", is_steel ? 7850.0 : 2500.0), 0.0);
    return pile;
}

static foundation_case model_of(const csv_table *table, size_t row)
{
    foundation_case model = {
        .soil = site_of(table, row),
        .radius = csv_number(table, row, "radius", 0.0),
        .cushion = {csv_number(table, row, "cushion", csv_number(table, row, "thickness", 0.0)),
                    {csv_number(table, row, "cushion_vs", 300.0), 0.3, 2000.0, 0.03}},
        .piles = {pile_of(table, row)},
        .embedment = csv_number(table, row, "depth", 0.0),
        .overhang = csv_number(table, row, "overhang", INFINITY),
        .free_wall_depth = csv_number(table, row, "free_depth", 0.0),
        .underside_is_free = csv_number(table, row, "bears", 1.0) == 0.0};
    model.pile_count = model.piles[0].diameter > 0.0;
    model.has_edge = model.cushion.thickness > 0.0 && isfinite(model.overhang);
    return model;
}

typedef struct {
    impedance matrix;
    double complex motions[3][6];
    double moment; /* the largest in the pile */
    bool is_warned;
} outcome;

static bool is_motion(const char *term)
{
    return strlen(term) == 2;
}

static double largest_moment(const periodic_foundation *foundation, int dof)
{
    enum {
        STATIONS = 201
    };
    double complex motion[6] = {0}, forces[STATIONS][6];
    motion[dof] = 1e-3;
    must(periodic_foundation_pile_forces(foundation, NULL, 0.0, PERIODIC_GIVEN_MOTION,
                                         (double *)motion, STATIONS, (double *)forces, NULL));
    double largest = 0.0;
    for (size_t i = 0; i < STATIONS; i++)
        largest = fmax(largest, cabs(forces[i][RY]));
    return largest;
}

static outcome solve(const csv_table *table, size_t row, bool euler)
{
    const foundation_case given = model_of(table, row),
                          model = euler ? with_euler_beams(given) : given;
    periodic_foundation *foundation = create_foundation(&model);
    const double frequency_hz = csv_number(table, row, "frequency_hz", 0.0);
    const char *motion = csv_text(table, row, "motion");
    outcome found = {0};
    if (*motion)
        found.moment = largest_moment(foundation, is(motion, "ux") ? UX : RY);
    else if (is_motion(csv_text(table, row, "term")))
        must(periodic_foundation_input_motion(foundation, NULL, 1, &frequency_hz,
                                              (double *)found.motions, NULL));
    else
        must(periodic_foundation_impedance(foundation, NULL, 1, &frequency_hz,
                                           (double *)&found.matrix));
    found.is_warned = periodic_warning_count() > 0;
    found.motions[UX][RY] *= model.radius;
    periodic_foundation_free(foundation);
    return found;
}

static double complex value_of(const outcome *found, const char *term)
{
    const impedance *matrix = &found->matrix;
    const double complex coupling = matrix->k[UX][RY];
    const struct {
        const char *term;
        double complex value;
    } values[] = {
        {"vertical", matrix->k[UZ][UZ]},
        {"torsion", matrix->k[RZ][RZ]},
        {"horizontal", matrix->k[UX][UX]},
        {"coupling", coupling},
        {"rocking", matrix->k[RY][RY]},
        {"free_head_horizontal", matrix->k[UX][UX] - coupling * coupling / matrix->k[RY][RY]},
        {"ux", found->motions[UX][UX]},
        {"ry", found->motions[UX][RY]},
        {"uz", found->motions[UZ][UZ]},
        {"moment", found->moment},
    };
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        if (is(values[i].term, term))
            return values[i].value;
    return NAN;
}

static double complex reference_in(const csv_table *table, size_t row)
{
    return csv_number(table, row, "real", csv_number(table, row, "moment", NAN)) +
           I * csv_number(table, row, "imag", 0.0);
}

/* What a row's difference is measured against. */
static double scale_of(const csv_table *table, size_t row)
{
    const char *term = csv_text(table, row, "term");
    const double own = cabs(reference_in(table, row));
    if (!is(term, "coupling"))
        return is_motion(term) ? 1.0 : own;
    double root = 1.0;
    for (size_t other = 0; other < table->count; other++) {
        const char *name = csv_text(table, other, "term");
        if ((is(name, "horizontal") || is(name, "rocking")) &&
            csv_same_before(table, row, other, "term"))
            root *= sqrt(cabs(reference_in(table, other)));
    }
    return own < 0.1 * root ? root : own;
}

size_t compare_with_continuum(const char *name, bool euler, continuum_row rows[MOST_CONTINUUM_ROWS])
{
    const char *folder = getenv("PERIODIC_REFERENCES");
    char path[4096];
    (void)snprintf(path, sizeof path, "%s/continuum/%s.csv", folder ? folder : "tests/reference",
                   name);
    const csv_table table = read_csv(path);
    if (table.count > MOST_CONTINUUM_ROWS)
        abort();
    static outcome outcomes[MOST_CONTINUUM_ROWS];
    for (size_t i = 0; i < table.count; i++) {
        size_t first = 0; /* of the rows with this model and frequency */
        while (!csv_same_before(&table, first, i, "term"))
            first++;
        if (first == i)
            outcomes[i] = solve(&table, i, euler);
        const outcome *found = &outcomes[first];
        const char *term = csv_text(&table, i, "term");
        continuum_row *row = &rows[i];
        *row = (continuum_row){.line = table.rows[i].line, .is_warned = found->is_warned};
        (void)snprintf(row->term, sizeof row->term, "%s", *term ? term : "moment");
        const double complex reference = reference_in(&table, i);
        const double scale = scale_of(&table, i);
        row->difference = cabs(value_of(found, row->term) - reference) / scale;
        row->uncertainty = csv_number(&table, i, "uncertainty", NAN) *
                           (is_motion(term) ? 1.0 : cabs(reference) / scale);
    }
    free(table.rows);
    return table.count;
}
