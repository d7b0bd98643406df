/* The characteristic-receptance method of Wu et al. 2024, eqs. 1-18, with its misprints corrected
 * (doc/bearings.md). Nothing else in the library depends on it. */
#include "bearing/bearing.h"
#include "core/responses.h"
#include "core/validate.h"

typedef struct {
    double complex direct, cross, cosh_mu;
} cell_receptances;

/* Eqs. 7 and 8. The plate is twice the half that the topmost cell shows. */
static cell_receptances cell_at(const periodic_bearing *bearing, const lp_layer *layer,
                                double omega)
{
    const double area = lp_bearing_area(bearing), density = layer->material.density;
    const double complex shear = lp_complex_shear(&layer->material),
                         wavenumber = omega * csqrt(density / shear);
    const double complex phase = wavenumber * layer->thickness, s = csin(phase), c = ccos(phase);
    const double complex load = phase * 2.0 * bearing->laminas[bearing->count - 1].plate_mass /
                                (density * area * layer->thickness);
    const double complex cosh_mu = c - 0.5 * load * s,
                         cross = -1.0 / (shear * area * wavenumber *
                                         (s + load * c - 0.25 * load * load * s));
    return (cell_receptances){cross * cosh_mu, cross, cosh_mu};
}

/* Eqs. 10-16. */
static double complex top_impedance(const lp_top *top, double omega)
{
    const lp_columns_top *columns = &top->columns;
    if (columns->storeys == 0)
        return -omega * omega * lp_top_mass(top, omega, true);
    const double complex rigidity = lp_complex_young(&columns->material) * columns->second_moment;
    const double complex lambda =
        csqrt(csqrt(columns->material.density * columns->area * omega * omega / rigidity));
    const double complex x = lambda * columns->height, k = rigidity * lambda * lambda * lambda;
    const double complex f1 = csin(x) * csinh(x), f3 = ccos(x) * ccosh(x) - 1.0;
    const double complex f6 = ccos(x) * csinh(x) + csin(x) * ccosh(x), f7 = csin(x) + csinh(x);
    const double q = columns->floor_mass * omega * omega;
    const double complex cross = -4.0 * k * f7 / (8.0 * k * k * f1 + 4.0 * k * q * f6 + q * q * f3);
    const double complex mu = cacosh(q * f3 / (2.0 * k * f7) + f6 / f7);
    return top->share * ctanh((double)columns->storeys * mu) / (cross * csinh(mu));
}

static double complex scattering(const cell_receptances *changed, double complex v,
                                 double complex u)
{
    return changed->direct * changed->direct - changed->cross * changed->cross +
           changed->direct * (v - u) - v * u;
}

/* Eqs. 1 and 18, with X and Y divided by exp((n - 1) mu) to keep them in range. */
static double complex wave_ratio(const periodic_bearing *bearing, const cell_receptances cells[2],
                                 size_t changed, double omega)
{
    const double complex mu = cacosh(cells[0].cosh_mu), sent = cells[0].cross * csinh(mu),
                         back = -sent;
    const double complex impedance = top_impedance(&bearing->top, omega),
                         beta = (back * impedance - 1.0) / (sent * impedance - 1.0);
    const double complex under = cexp(-2.0 * (double)changed * mu),
                         over = cexp(-2.0 * (double)(bearing->count - 1 - changed) * mu);
    const double complex x = scattering(&cells[1], sent, sent) * beta * under -
                             scattering(&cells[1], back, sent) * under * over;
    const double complex y =
        scattering(&cells[1], back, back) * over - scattering(&cells[1], sent, back) * beta;
    return -x / y;
}

static periodic_status find_changed_cell(const periodic_bearing *bearing, size_t *changed)
{
    const lp_lamina *last = &bearing->laminas[bearing->count - 1];
    size_t changed_count = 0;
    for (const lp_lamina *own = bearing->laminas; own <= last; own++) {
        if (own->rubber.thickness != last->rubber.thickness ||
            !lp_same_material(&own->rubber.material, &last->rubber.material) ||
            (own < last && own->plate_mass != 2.0 * last->plate_mass))
            return LP_FAIL(
                PERIODIC_INVALID_MODEL,
                "the receptance method needs equal cells, but cell %td differs from the top one",
                own - bearing->laminas);
        changed_count += own->change != 0.0;
        *changed = own->change != 0.0 ? (size_t)(own - bearing->laminas) : *changed;
    }
    if (changed_count > 1)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the receptance method allows one changed cell, not %zu", changed_count);
    return PERIODIC_OK;
}

periodic_status periodic_bearing_receptance(const periodic_bearing *bearing,
                                            periodic_receptance quantity, size_t count,
                                            const double *frequency_hz, double *values)
{
    size_t changed = 0;
    LP_TRY(lp_bearing_check(bearing));
    LP_REQUIRE(values);
    LP_TRY(lp_check_range("quantity", (int)quantity, PERIODIC_DIRECT_RECEPTANCE,
                          PERIODIC_WAVE_RATIO, ""));
    LP_TRY(lp_check_frequencies(count, frequency_hz, 1e-6));
    LP_TRY(lp_check_building_range(bearing->top.building, PERIODIC_X, count, frequency_hz));
    LP_TRY(find_changed_cell(bearing, &changed));

    lp_arena arena = {0};
    double complex *results = LP_NEW(&arena, double complex, count);
    LP_CHECK_ARENA(&arena);
    const lp_layer altered = lp_changed_layer(bearing, changed);
    for (size_t i = 0; i < count; i++) {
        const double omega = 2.0 * LP_PI * frequency_hz[i];
        const cell_receptances cells[2] = {cell_at(bearing, &bearing->laminas[0].rubber, omega),
                                           cell_at(bearing, &altered, omega)};
        const double complex all[] = {cells[0].direct,
                                      cells[0].cross,
                                      cacosh(cells[0].cosh_mu),
                                      cells[1].direct,
                                      cells[1].cross,
                                      top_impedance(&bearing->top, omega),
                                      wave_ratio(bearing, cells, changed, omega)};
        results[i] = all[quantity];
    }
    return lp_arena_finish(&arena, lp_deliver_responses(count, 1, frequency_hz, results, values));
}
