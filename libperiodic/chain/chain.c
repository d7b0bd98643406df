#include "chain/chain.h"

lp_link lp_link_create(double thickness, double complex modulus, double density)
{
    const double complex slowness = csqrt(density / modulus);
    return (lp_link){thickness, modulus, slowness, modulus * slowness, 0.0};
}

double lp_wave_modulus(const periodic_material *material, periodic_body_wave wave)
{
    const double poisson = material->poisson;
    return material->shear *
           (wave == PERIODIC_S_WAVE ? 1.0 : (2.0 - 2.0 * poisson) / (1.0 - 2.0 * poisson));
}

lp_link lp_unbounded_link(double thickness, const periodic_material *material,
                          periodic_body_wave wave)
{
    return lp_link_create(
        thickness, lp_wave_modulus(material, wave) / material->shear * lp_complex_shear(material),
        material->density);
}

/* [cos, sin / (omega Z); -omega Z sin, cos] of the phase across the top `thickness`, then the
 * plate. */
static lp_transfer across(const lp_link *link, double thickness, double omega)
{
    const double complex phase = omega * thickness * link->slowness,
                         stiffness = omega * link->impedance;
    const double decay = -cimag(phase), odd = decay > 0.0 ? -0.5 * expm1(-2.0 * decay) : 0.0,
                 even = 1.0 - odd;
    const double c = cos(creal(phase)), s = sin(creal(phase));
    const double complex cosine = lp_complex(c * even, s * odd),
                         sine = lp_complex(s * even, -c * odd);
    const double complex compliance = lp_norm(phase) > 1e-40
                                          ? sine * lp_reciprocal(stiffness)
                                          : thickness * lp_reciprocal(link->modulus);
    const double inertia = omega * omega * link->mass;
    return (lp_transfer){{{cosine, compliance},
                          {-stiffness * sine - inertia * cosine, cosine - inertia * compliance}},
                         decay};
}

/* What to divide by to keep values of this size in range, or 1. */
static double rescaling(double norm)
{
    return norm > 1e100 || (norm < 1e-100 && norm > 0.0) ? sqrt(norm) : 1.0;
}

lp_transfer lp_chain_transfer(const lp_chain *chain, double omega)
{
    lp_transfer product = {{{1.0, 0.0}, {0.0, 1.0}}, 0.0};
    for (const lp_link *link = chain->links; link < chain->links + chain->count; link++) {
        const lp_transfer layer = across(link, link->thickness, omega), below = product;
        const double scale = rescaling(lp_norm(below.entries[0][0]) + lp_norm(below.entries[1][1]) +
                                       lp_norm(below.entries[0][1]) + lp_norm(below.entries[1][0]));
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                product.entries[i][j] = (layer.entries[i][0] * below.entries[0][j] +
                                         layer.entries[i][1] * below.entries[1][j]) /
                                        scale;
        product.log_scale += layer.log_scale + log(scale);
    }
    return product;
}

/* The angle after its sine is stretched, and `shear` times its sine is taken from its cosine.
 * Neither moves it past a multiple of pi, where the displacement is zero. */
static double distorted(double angle, double stretch, double shear)
{
    const double turns = LP_PI * round(angle / LP_PI), sine = sin(angle - turns);
    return turns + atan2(stretch * sine, cos(angle - turns) - shear * sine);
}

double lp_chain_phase(const lp_chain *chain, double omega, double top_mass)
{
    double angle = 0.0, mass = 0.0, impedance = creal(chain->links[0].impedance);
    for (size_t i = 0; i < chain->count * chain->repeats; i++) {
        const lp_link *link = &chain->links[i % chain->count];
        angle = distorted(angle, creal(link->impedance) / impedance, mass * omega / impedance) +
                omega * link->thickness * creal(link->slowness);
        impedance = creal(link->impedance);
        mass = link->mass;
    }
    return distorted(angle, 1.0, (mass + top_mass) * omega / impedance);
}

static lp_state downward(const lp_transfer *layer, lp_state top)
{
    return (lp_state){layer->entries[1][1] * top.displacement - layer->entries[0][1] * top.stress,
                      layer->entries[0][0] * top.stress - layer->entries[1][0] * top.displacement};
}

/* Goes down from the top, the way in which the wanted solution grows, so rounding cannot swamp it.
 */
lp_state lp_chain_response(const lp_chain *chain, double omega, double complex top_mass,
                           lp_chain_point point, lp_transfer *scratch)
{
    for (size_t i = 0; i < chain->count; i++)
        scratch[i] = across(&chain->links[i], chain->links[i].thickness, omega);
    lp_state state = {1.0, omega * omega * top_mass}, wanted = state;
    double log_growth = 0.0; /* since the point */
    for (size_t i = chain->count * chain->repeats, link = 0; i-- > 0;) {
        link = (link > 0 ? link : chain->count) - 1;
        if (i == point.link) {
            wanted = state;
            log_growth = 0.0;
            if (point.below_top > 0.0) {
                const lp_transfer part = across(&chain->links[link], point.below_top, omega);
                wanted = downward(&part, state);
                log_growth = -part.log_scale;
            }
        }
        state = downward(&scratch[link], state);
        log_growth += scratch[link].log_scale;
        const double scale = rescaling(lp_norm(state.displacement) + lp_norm(state.stress));
        if (scale != 1.0) {
            state = (lp_state){state.displacement / scale, state.stress / scale};
            log_growth += log(scale);
        }
    }
    const double complex factor = exp(-log_growth) * lp_reciprocal(state.displacement);
    return (lp_state){factor * wanted.displacement, factor * wanted.stress};
}
