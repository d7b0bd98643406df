/* The Ehrlich-Aberth iteration on the determinant, a polynomial in k^2 that one sweep through the
 * elements evaluates. Against a dense eigensolver it takes O(n^2) time, and it keeps the small
 * eigenvalues exact where the spectrum spans twenty decades. */
#include "soil/eigenvalues.h"

enum {
    PHASE_SAMPLES = 64
};

size_t lp_eigenvalue_count(const lp_column *column, periodic_surface_wave wave)
{
    return (wave == PERIODIC_RAYLEIGH ? 4 : 2) * column->count;
}

/* det K(second) / det K(first), for two values of k^2. */
static double complex determinant_ratio(const lp_column *column, periodic_surface_wave wave,
                                        double complex first, double complex second)
{
    const double complex k[2] = {csqrt(first), csqrt(second)};
    double complex product[2] = {1.0, 1.0};
    lp_stiffness below[2] = {{0.0, 0.0, 0.0}, {0.0, 0.0, 0.0}};
    for (size_t e = column->count; e-- > 0;) {
        for (int i = 0; i < 2; i++) {
            lp_bulge bulges[2];
            const lp_slab slab = lp_condense(&column->elements[e], wave, k[i], bulges);
            product[i] *= bulges[LP_X].stiffness * bulges[LP_Z].stiffness;
            if (e + 1 == column->count) {
                below[i] = lp_on_fixed_base(slab);
            } else {
                lp_step step;
                below[i] = lp_stack(
                    slab, below[i],
                    lp_is_much_stiffer(&column->elements[e + 1], &column->elements[e]), &step);
                product[i] *= lp_determinant(step.pivot);
            }
        }
        const double scale = 1.0 / (fabs(creal(product[0])) + fabs(cimag(product[0])));
        product[0] *= scale;
        product[1] *= scale;
    }
    return product[1] * lp_determinant(below[1]) / (product[0] * lp_determinant(below[0]));
}

/* The square of the wavenumber of the S or P wave in an element. */
static double complex body_wave_square(const lp_element *element, int direction)
{
    const double complex modulus =
        direction == LP_X ? element->shear : element->lame + 2.0 * element->shear;
    return element->inertia * element->inverse_thickness * lp_reciprocal(modulus);
}

/* The phase through the column of a body wave with k^2 = highest - drop, and the direction in the
 * complex plane of the thickness over which that phase is changing. */
static double column_phase(const lp_column *column, int direction, double highest, double drop,
                           double complex *active_thickness)
{
    double phase = 0.0;
    *active_thickness = 1e-100;
    for (size_t e = 0; e < column->count; e++) {
        const lp_element *element = &column->elements[e];
        const double vertical2 = lp_abs(body_wave_square(element, direction)) - highest + drop;
        if (vertical2 <= 0.0)
            continue;
        const double x2 = vertical2 * lp_norm(element->thickness);
        phase += 2.0 * atan2(0.5 * sqrt(x2), 1.0 - x2 / 12.0);
        *active_thickness += element->thickness / (1.0 + x2 / 12.0);
    }
    return phase;
}

/* Starting values where a body wave of one kind fits the column: its phase is (j + 1/2) pi. */
static void guess_family(const lp_column *column, int direction, double side,
                         double complex *squares)
{
    double highest = 0.0, thinnest = INFINITY, depth = 0.0;
    for (size_t e = 0; e < column->count; e++) {
        highest = fmax(highest, lp_abs(body_wave_square(&column->elements[e], direction)));
        thinnest = fmin(thinnest, lp_abs(column->elements[e].thickness));
        depth += lp_abs(column->elements[e].thickness);
    }
    const double deepest =
        lp_abs(body_wave_square(&column->elements[column->count - 1], direction));
    const double complex damping =
        conj(column->elements[0].shear) / lp_abs(column->elements[0].shear);
    const double least = 1.0 / lp_square(depth);
    const double most = highest + lp_square(10.0 * (double)column->count / thinnest);
    const double ratio = pow(most / least, 1.0 / PHASE_SAMPLES);

    size_t guessed = 0;
    double drop = least, phase = 0.0;
    while (guessed < 2 * column->count) {
        double complex thickness;
        const double next_phase =
            column_phase(column, direction, highest, drop * ratio, &thickness);
        const double complex turn = conj(thickness * thickness) / lp_norm(thickness);
        /* The pairs of a plate lie at exp(2 |Im phase|) = (2 phase)^2 (Papkovich and Fadle). */
        const double rate = 2.0 * (next_phase - phase) / log(ratio);
        const double tilt = side * 2.0 * log(2.0 + 2.0 * rate) / (3.0 + rate);
        for (double target; (target = ((double)guessed + 0.5) * LP_PI) <= next_phase; guessed++) {
            const double here = drop * pow(ratio, (target - phase) / (next_phase - phase));
            const double under_deepest = fmax(0.0, here - highest + deepest);

            squares[guessed] = (highest - here + under_deepest) * damping -
                               (under_deepest + 0.01 * fmin(here, highest)) * turn * cexp(I * tilt);
        }
        drop *= ratio;
        phase = next_phase;
    }
}

/* The correction to one root, given the others; `spacing` is the scale on which it is judged. */
static double complex aberth_step(const lp_column *column, periodic_surface_wave wave,
                                  const double complex *squares, size_t index, double *spacing)
{
    const size_t count = lp_eigenvalue_count(column, wave);
    const double complex square = squares[index];
    double complex repulsion = 0.0;
    double nearest = lp_norm(square);
    for (size_t j = 0; j < count; j++) {
        const double complex gap = square - squares[j];
        const double distance = lp_norm(gap);
        if (distance > 0.0) {
            repulsion += conj(gap) * (1.0 / distance);
            nearest = distance < nearest ? distance : nearest;
        }
    }
    *spacing = fmax(sqrt(nearest), 1e-6 * lp_abs(square));
    /* A secant step on the determinant with the other roots divided out. */
    const double complex shifted = square + 1e-6 * *spacing, shift = shifted - square;
    const double complex growth =
        determinant_ratio(column, wave, square, shifted) * cexp(-shift * repulsion);
    const double complex step = shift / (growth - 1.0);
    /* An exact root has no finite slope. The check of the modes catches any other cause. */
    return lp_all_finite(1, &step) ? step : 0.0;
}

periodic_status lp_find_eigenvalues(lp_job *job, lp_arena *arena, const lp_column *column,
                                    periodic_surface_wave wave, double complex *squares)
{
    const size_t count = lp_eigenvalue_count(column, wave);
    double *last_step = LP_NEW(arena, double, count); /* relative to the spacing; 0 once settled */
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++)
        last_step[i] = INFINITY;

    /* Rayleigh modes that decay come in pairs on either side of the axis. */
    guess_family(column, LP_X, wave == PERIODIC_RAYLEIGH ? 1.0 : 0.05, squares);
    if (wave == PERIODIC_RAYLEIGH)
        guess_family(column, LP_Z, -1.0, squares + count / 2);

    size_t unsettled = count, work = 0;
    for (size_t round = 0; unsettled > 0 && round < 200 + count; round++) {
        for (size_t i = 0; i < count; i++) {
            if (last_step[i] == 0.0)
                continue;
            double spacing;
            const double complex step = aberth_step(column, wave, squares, i, &spacing);
            squares[i] -= step;
            /* Convergence is cubic, so after a step of 1e-6 the error is near rounding. A small
             * step that has stopped shrinking is rounding already, once its neighbours have had
             * time to settle. */
            const double size = lp_abs(step) / spacing;
            const bool settled =
                size < 1e-6 || (round > 60 && size < 1e-4 && size > 0.5 * last_step[i]);
            last_step[i] = settled ? 0.0 : size;
            unsettled -= settled;
            if ((work += column->count) > 100000) {
                work = 0;
                LP_TRY(lp_job_poll(job));
            }
        }
    }
    return PERIODIC_OK;
}
