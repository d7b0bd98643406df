/* The Ehrlich-Aberth iteration on the determinant, a polynomial in k^2 that one sweep through the
 * elements evaluates. Against a dense eigensolver it takes O(n^2) time, and it keeps the small
 * eigenvalues exact where the spectrum spans twenty decades. */
#include "soil/eigenvalues.h"

#include "numeric/vector.h"

enum {
    PHASE_SAMPLES = 64,
    BATCH = 4, /* roots that are corrected together */
    LANES = 2 * BATCH
};

size_t lp_eigenvalue_count(const lp_column *column, periodic_surface_wave wave)
{
    return (wave == PERIODIC_RAYLEIGH ? 4 : 2) * column->count;
}

/* One complex value for each of the wavenumbers that go through the column together. */
typedef struct {
    double real[LANES], imaginary[LANES];
} lanes;

typedef struct {
    lanes k, product; /* of the pivots so far */
    lanes xx, xz, zz; /* the stiffness of the elements so far */
} climb;

typedef enum {
    ON_BASE,
    ON_STIFFER,
    ON_ALIKE
} support;

/* Inlined for each wave and support, since a loop with branches would not become vector code. */
static LP_INLINE void add_element(climb *restrict state, const lp_element *restrict element,
                                  periodic_surface_wave wave, support under)
{
    for (size_t i = 0; i < LANES; i++) {
        lp_bulge bulges[2];
        const lp_condensed condensed = lp_condense(element, wave, LP_GET(state->k, i), bulges);
        double complex factor = bulges[LP_X].stiffness;
        if (wave == PERIODIC_RAYLEIGH)
            factor *= bulges[LP_Z].stiffness;
        lp_stiffness below = lp_on_fixed_base(condensed);
        if (under != ON_BASE) {
            lp_node_step step;
            below = lp_rest_wave_on(
                wave, condensed,
                (lp_stiffness){LP_GET(state->xx, i), LP_GET(state->xz, i), LP_GET(state->zz, i)},
                under == ON_STIFFER, &step);
            factor *= wave == PERIODIC_LOVE ? step.pivot.xx : lp_determinant(step.pivot);
        }
        LP_PUT(state->product, i, LP_GET(state->product, i) * factor);
        LP_PUT(state->xx, i, below.xx);
        LP_PUT(state->xz, i, below.xz);
        LP_PUT(state->zz, i, below.zz);
    }
}

/* det K for lane BATCH + i over that for lane i. */
LP_VECTORISED static void determinant_ratios(const lp_column *column, periodic_surface_wave wave,
                                             climb *restrict state, double complex ratios[BATCH])
{
    for (size_t i = 0; i < LANES; i++)
        LP_PUT(state->product, i, 1.0);
    for (size_t e = column->count; e-- > 0;) {
        const lp_element *element = &column->elements[e];
        if (e + 1 == column->count)
            add_element(state, element, wave, ON_BASE);
        else if (lp_is_much_stiffer(element + 1, element))
            add_element(state, element, wave, ON_STIFFER);
        else if (wave == PERIODIC_LOVE)
            add_element(state, element, PERIODIC_LOVE, ON_ALIKE);
        else
            add_element(state, element, PERIODIC_RAYLEIGH, ON_ALIKE);
        for (size_t i = 0; i < BATCH; i++) {
            const double scale =
                1.0 / (fabs(state->product.real[i]) + fabs(state->product.imaginary[i]));
            LP_PUT(state->product, i, scale * LP_GET(state->product, i));
            LP_PUT(state->product, BATCH + i, scale * LP_GET(state->product, BATCH + i));
        }
    }
    for (size_t i = 0; i < LANES; i++)
        LP_PUT(state->product, i,
               LP_GET(state->product, i) *
                   lp_determinant((lp_stiffness){LP_GET(state->xx, i), LP_GET(state->xz, i),
                                                 LP_GET(state->zz, i)}));
    for (size_t i = 0; i < BATCH; i++)
        ratios[i] = LP_GET(state->product, BATCH + i) / LP_GET(state->product, i);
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

/* The sum of 1 / (root - other root); `spacing` is the scale on which a correction is judged. */
LP_VECTORISED static double complex repulsion_on(size_t count, const double complex *squares,
                                                 size_t index, double *spacing)
{
    enum {
        RUN = 64
    };
    const double complex square = squares[index];
    const double own = lp_norm(square);
    double complex repulsion = 0.0;
    double nearest = own;
    for (size_t first = 0; first < count; first += RUN) {
        const size_t size = lp_min_size(count - first, RUN);
        double distances[RUN], inverses[RUN];
        for (size_t j = 0; j < size; j++) { /* the divisions, in vector code */
            const double distance = lp_norm(square - squares[first + j]);
            distances[j] = distance > 0.0 ? distance : own;
        }
        for (size_t j = 0; j < size; j++)
            inverses[j] = 1.0 / distances[j];
        for (size_t j = 0; j < size; j++) {
            repulsion += conj(square - squares[first + j]) * inverses[j];
            nearest = distances[j] < nearest ? distances[j] : nearest;
        }
    }
    *spacing = fmax(sqrt(nearest), 1e-6 * lp_abs(square));
    return repulsion;
}

/* Corrects up to BATCH roots, each by a secant step on the determinant with the others divided out.
 * `sizes` is out: each step over the spacing. */
static void aberth_steps(const lp_column *column, periodic_surface_wave wave, size_t size,
                         const size_t indices[BATCH], double complex *squares, double sizes[BATCH])
{
    climb state = {0};
    double complex repulsions[BATCH], shifts[BATCH], ratios[BATCH], starts[BATCH];
    double spacings[BATCH];
    for (size_t i = 0; i < size; i++) {
        starts[i] = squares[indices[i]];
        repulsions[i] =
            repulsion_on(lp_eigenvalue_count(column, wave), squares, indices[i], &spacings[i]);
        const double complex shifted = starts[i] + 1e-6 * spacings[i];
        shifts[i] = shifted - starts[i];
        LP_PUT(state.k, i, csqrt(starts[i]));
        LP_PUT(state.k, BATCH + i, csqrt(shifted));
    }
    determinant_ratios(column, wave, &state, ratios);
    for (size_t i = 0; i < size; i++) {
        /* Those before it in the batch have moved since. */
        for (size_t j = 0; j < i; j++)
            if (starts[i] != starts[j] && starts[i] != squares[indices[j]])
                repulsions[i] += lp_reciprocal(starts[i] - squares[indices[j]]) -
                                 lp_reciprocal(starts[i] - starts[j]);
        const double complex step =
            shifts[i] / (ratios[i] * cexp(-shifts[i] * repulsions[i]) - 1.0);
        /* An exact root has no finite slope. The check of the modes catches any other cause. */
        const bool moves = lp_all_finite(1, &step);
        squares[indices[i]] -= moves ? step : 0.0;
        sizes[i] = moves ? lp_abs(step) / spacings[i] : 0.0;
    }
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
        for (size_t next = 0; next < count;) {
            size_t indices[BATCH], size = 0;
            double sizes[BATCH];
            for (; next < count && size < BATCH; next++)
                if (last_step[next] != 0.0)
                    indices[size++] = next;
            if (size > 0)
                aberth_steps(column, wave, size, indices, squares, sizes);
            /* Convergence is cubic, so after a step of 1e-6 the error is near rounding. A small
             * step that has stopped shrinking is rounding already, once its neighbours have had
             * time to settle. */
            for (size_t i = 0; i < size; i++) {
                double *last = &last_step[indices[i]];
                const bool settled =
                    sizes[i] < 1e-6 || (round > 60 && sizes[i] < 1e-4 && sizes[i] > 0.5 * *last);
                *last = settled ? 0.0 : sizes[i];
                unsettled -= settled;
            }
            if ((work += column->count) > 50000) {
                work = 0;
                LP_TRY(lp_job_poll(job));
            }
        }
    }
    return PERIODIC_OK;
}
