/* The deflection is a Hermite cubic on each span. Of those with given values of the unknowns, it is
 * the one of least strain energy in a uniform pile. That choice does not depend on the materials,
 * so nothing is inverted that vanishes when the pile is made of soil. */
#include "foundation/mesh/pile_beam.h"

#include <float.h>
#include <string.h>

lp_pile_beam lp_pile_beam_plan(const lp_pile_mesh *mesh, lp_motion motion)
{
    const size_t fixed = mesh->pile->head == PERIODIC_HEAD_FIXED || mesh->free_length > 0.0;
    const size_t imposed[LP_MOTION_COUNT] = {
        [LP_HORIZONTAL] = 1 + fixed, [LP_VERTICAL] = 1, [LP_TWISTING] = fixed};
    return (lp_pile_beam){.hat_count = mesh->shaft.count,
                          .end_count = motion == LP_TWISTING ? 0 : 1 + (size_t)mesh->cushioned,
                          .imposed_count = mesh->cushioned ? 0 : imposed[motion]};
}

double lp_beam_section(const periodic_pile *pile, lp_motion motion)
{
    return motion == LP_HORIZONTAL ? lp_pile_second_moment(pile) : lp_beam_inertia(pile, motion);
}

double complex lp_beam_modulus(const periodic_material *material, lp_motion motion)
{
    return motion == LP_TWISTING ? lp_complex_shear(material) : lp_complex_young(material);
}

double lp_beam_inertia(const periodic_pile *pile, lp_motion motion)
{
    return motion == LP_TWISTING ? 2.0 * lp_pile_second_moment(pile) : lp_pile_area(pile);
}

double complex lp_free_field_at(const lp_pile_kind *kind, lp_motion motion, size_t unknown,
                                const double complex *excess)
{
    const lp_hats *shaft = &kind->mesh.shaft;
    const size_t in_soil = shaft->count + kind->beams[motion].end_count;
    excess += 2 * shaft->knots[0];
    if (unknown >= in_soil)
        return unknown == in_soil ? 1.0 : 0.0;
    if (unknown >= shaft->count)
        return 1.0 + excess[lp_end_node(shaft, unknown - shaft->count)];
    double complex mean = 0.0;
    for (size_t node = 0; node < shaft->loads.rows; node++)
        mean += *lp_at(shaft->loads, node, unknown) * excess[node];
    return 1.0 + mean;
}

/* For the displacement and slope at the top of the span, then at its bottom. */
typedef struct {
    double value[4];
    double strain[4]; /* the curvature in bending, else the gradient */
} cubics;

static cubics cubics_at(const lp_hat_point *point, lp_motion motion)
{
    const double s = point->fraction, r = 1.0 - s, h = point->span_length;
    cubics at = {{r * r * (1.0 + 2.0 * s), h * s * r * r, s * s * (1.0 + 2.0 * r), -h * s * s * r},
                 {-6.0 * s * r / h, r * (1.0 - 3.0 * s), 6.0 * s * r / h, s * (1.0 - 3.0 * r)}};
    if (motion == LP_HORIZONTAL) {
        at.strain[0] = 6.0 * (s - r) / (h * h);
        at.strain[1] = (6.0 * s - 4.0) / h;
        at.strain[2] = -at.strain[0];
        at.strain[3] = (6.0 * s - 2.0) / h;
    }
    return at;
}

double lp_beam_deflection(const lp_pile_beam *beam, const lp_hat_point *point, size_t unknown)
{
    const cubics at = cubics_at(point, LP_VERTICAL);
    const double *shape = beam->shapes + 2 * (point->span + unknown * beam->hat_count);
    return shape[0] * at.value[0] + shape[1] * at.value[1] + shape[2] * at.value[2] +
           shape[3] * at.value[3];
}

double lp_excess_mass(const periodic_pile *pile, lp_motion motion, const lp_hat_point *point)
{
    return point->length * lp_beam_inertia(pile, motion) *
           (pile->material.density - point->soil->density);
}

/* The stationary point of the energy under the constraints: [energy C^T; C 0]. */
typedef struct {
    size_t cubic_count, order;
    double *matrix;
    double *shapes; /* order x unknowns; the first rows are the cubics of each unknown */
    double *scale;
} shape_problem;

static void constrain(const shape_problem *problem, size_t unknown, size_t cubic, double weight)
{
    const size_t row = problem->cubic_count + unknown;
    problem->matrix[row + cubic * problem->order] += weight;
    problem->matrix[cubic + row * problem->order] += weight;
}

static void pose(const shape_problem *problem, const lp_pile_mesh *mesh, lp_motion motion,
                 const lp_pile_beam *beam)
{
    for (size_t p = 0; p < lp_hat_point_count(&mesh->shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(&mesh->shaft, p, 0.0);
        const cubics at = cubics_at(&point, motion);
        const size_t first = 2 * point.span;
        for (size_t i = 0; i < 4; i++) {
            for (size_t j = 0; j < 4; j++)
                problem->matrix[first + i + (first + j) * problem->order] +=
                    point.length * at.strain[i] * at.strain[j];
            for (size_t end = 0; end < 2; end++)
                constrain(problem, point.span + end, first + i,
                          lp_hat_share(&mesh->shaft, &point, end) * at.value[i]);
        }
    }
    for (size_t end = 0; end < beam->end_count; end++)
        constrain(problem, beam->hat_count + end, end == 0 ? problem->cubic_count - 2 : 0, 1.0);
    for (size_t i = 0; i < beam->imposed_count; i++)
        constrain(problem, beam->hat_count + beam->end_count + i, i, 1.0);
}

/* Spans differ by decades and their stiffnesses by the cube of that, so the system is scaled. */
static periodic_status solve_shapes(const shape_problem *problem)
{
    const size_t order = problem->order, cubic_count = problem->cubic_count;
    double *matrix = problem->matrix, *scale = problem->scale;
    for (size_t i = 0; i < cubic_count; i++)
        scale[i] = 1.0 / sqrt(matrix[i + i * order]);
    for (size_t i = cubic_count; i < order; i++) {
        double largest = 0.0;
        for (size_t j = 0; j < cubic_count; j++)
            largest = fmax(largest, fabs(matrix[i + j * order]) * scale[j]);
        scale[i] = 1.0 / largest;
        problem->shapes[i + (i - cubic_count) * order] = scale[i];
    }
    for (size_t j = 0; j < order; j++)
        for (size_t i = 0; i < order; i++)
            matrix[i + j * order] *= scale[i] * scale[j];
    LP_TRY(lp_solve_real(order, matrix, order - cubic_count, problem->shapes));
    for (size_t j = 0; j < order - cubic_count; j++)
        for (size_t i = 0; i < cubic_count; i++)
            problem->shapes[i + j * order] *= scale[i];
    return PERIODIC_OK;
}

/* A negative excess would give the soil spurious resonances at short wavelengths. */
static double complex excess_modulus(const periodic_material *pile, const periodic_material *soil,
                                     lp_motion motion)
{
    const double complex excess = lp_beam_modulus(pile, motion) - lp_beam_modulus(soil, motion);
    if (creal(excess) < -0.01 * soil->shear)
        lp_warn(
            "a pile passes through ground that is stiffer than itself; it is given the ground's "
            "stiffness there, which overstates its own");
    else if (motion == LP_VERTICAL && creal(excess) < 1.5 * periodic_material_young(soil))
        lp_warn("a pile is less than 2.5 times as stiff as ground that it passes through, where "
                "its mesh may miss the accuracy");
    return creal(excess) < 0.0 ? 0.0 : excess;
}

static void add_point(const shape_problem *problem, const periodic_pile *pile,
                      const lp_hat_point *point, lp_motion motion, double (*fields)[2],
                      lp_pile_beam *beam)
{
    const double complex stiffness = point->length * lp_beam_section(pile, motion) *
                                     excess_modulus(&pile->material, point->soil, motion);
    const double mass = lp_excess_mass(pile, motion, point);

    const cubics at = cubics_at(point, motion);
    const size_t order = lp_beam_order(beam);
    for (size_t j = 0; j < order; j++) {
        const double *shape = problem->shapes + 2 * point->span + j * problem->order;
        fields[j][0] = fields[j][1] = 0.0;
        for (size_t i = 0; i < 4; i++) {
            fields[j][0] += shape[i] * at.value[i];
            fields[j][1] += shape[i] * at.strain[i];
        }
    }
    for (size_t j = 0; j < order; j++)
        for (size_t i = 0; i < order; i++) {
            *lp_at(beam->mass, i, j) += mass * (fields[i][0] * fields[j][0]);
            *lp_at(beam->stiffness, i, j) += stiffness * (fields[i][1] * fields[j][1]);
        }
}

static periodic_status build(lp_arena *scratch, const lp_pile_mesh *mesh, lp_motion motion,
                             lp_pile_beam *beam)
{
    const size_t unknowns = lp_beam_order(beam), order = 2 * mesh->shaft.count + unknowns;
    const shape_problem problem = {
        2 * mesh->shaft.count, order, LP_NEW(scratch, double, order *(order + 1)),
        LP_NEW(scratch, double, order *(unknowns + 1)), LP_NEW(scratch, double, order)};
    double(*fields)[2] = lp_arena_allocate(scratch, unknowns, sizeof *fields);
    LP_CHECK_ARENA(scratch);
    pose(&problem, mesh, motion, beam);
    LP_TRY(solve_shapes(&problem));
    for (size_t j = 0; j < unknowns; j++)
        memcpy(beam->shapes + j * problem.cubic_count, problem.shapes + j * order,
               problem.cubic_count * sizeof *beam->shapes);
    for (size_t p = 0; p < lp_hat_point_count(&mesh->shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(&mesh->shaft, p, 0.0);
        add_point(&problem, mesh->pile, &point, motion, fields, beam);
    }
    return PERIODIC_OK;
}

/* Rounding in the stiffest term acts as a spring between the pile and nowhere. */
static void warn_if_too_stiff(const lp_pile_mesh *mesh, const lp_pile_beam *beam)
{
    double stiffest = 0.0, soil = 0.0;
    for (size_t i = 0; i < lp_beam_order(beam); i++)
        stiffest = fmax(stiffest, lp_abs(*lp_at(beam->stiffness, i, i)));
    for (size_t i = 0; i < mesh->shaft.count; i++)
        soil += mesh->shaft.totals[i];
    if (DBL_EPSILON * stiffest > 0.01 * mesh->shaft.soil->accuracy * soil)
        lp_warn("a pile is so much stiffer than the soil that rounding may spoil the result; a "
                "smaller modulus would be as good as rigid");
}

periodic_status lp_pile_beam_build(lp_arena *arena, const lp_pile_mesh *mesh, lp_motion motion,
                                   lp_pile_beam *beam)
{
    beam->stiffness = lp_matrix_create(arena, lp_beam_order(beam), lp_beam_order(beam));
    beam->mass = lp_matrix_create(arena, lp_beam_order(beam), lp_beam_order(beam));
    beam->shapes = LP_NEW(arena, double, 2 * beam->hat_count * lp_beam_order(beam));
    LP_CHECK_ARENA(arena);
    lp_arena scratch = {0};
    const periodic_status status = build(&scratch, mesh, motion, beam);
    lp_arena_release(&scratch);
    if (motion == LP_HORIZONTAL)
        warn_if_too_stiff(mesh, beam);
    return status;
}
