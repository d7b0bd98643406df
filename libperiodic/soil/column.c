#include "soil/column.h"

/* The half-space is a run of growing elements. Those that are not small against the wavelength are
 * turned by up to -45 degrees into the complex plane, where outgoing waves decay. Each element
 * damps the echo of the fixed bottom for the wavenumbers near 1/h. A ratio exp(slope) between
 * neighbours leaves an echo of about exp(-13 / slope), or exp(-10 / slope) where they are turned.
 */
static size_t halfspace_thicknesses(const lp_depth_mesh *mesh, double omega,
                                    double complex thicknesses[LP_MAX_HALFSPACE_ELEMENTS])
{
    if (!mesh->halfspace)
        return 0;
    const double wavenumber = omega / periodic_material_vs(mesh->halfspace);
    const double static_slope = 13.0 / log(200.0 / mesh->accuracy);
    /* The weaker the echo, the more the leaky modes grow with depth and cancel in their sum. */
    const double wave_slope = 10.0 / log(200.0 / fmax(mesh->accuracy, 3e-5));
    double size = mesh->next_size, reach = 10.0 * mesh->width / mesh->accuracy;
    if (wavenumber > 0.0) {
        size = fmin(size, 0.5 / wavenumber);
        /* Grazing waves need the width. P waves far longer than S waves carry little energy. */
        const double longest =
            fmin(periodic_material_vp(mesh->halfspace) / omega, 4.0 / wavenumber);
        reach = fmin(reach, fmax(3.0 * longest / sqrt(mesh->accuracy), 4.0 * mesh->width));
    }

    size_t count = 0;
    for (double depth = 0.0; (depth < reach || count < 2) && count < LP_MAX_HALFSPACE_ELEMENTS;) {
        const double phase2 = lp_square(wavenumber * size);
        const double turn = phase2 / (phase2 + 0.1), nearness = phase2 / (phase2 + 0.01);
        thicknesses[count++] = size * cexp(lp_complex(0.0, -0.25 * LP_PI * turn));
        depth += size;
        size *= exp(static_slope + (wave_slope - static_slope) * nearness);
    }
    return count;
}

/* A fixed, irregular factor within 1e-7 of 1. Modes held by two identical parts of a mesh would
 * otherwise agree to rounding, and their shapes could not be told apart. */
static double detuning(size_t index, double irrational)
{
    return 1.0 + 2e-7 * (fmod(lp_square((double)index + 1.0) * irrational, 1.0) - 0.5);
}

static void append(lp_column *column, double complex thickness, const periodic_material *material,
                   double omega, bool exact)
{
    const size_t index = column->count++;
    column->elements[index] = lp_element_create(
        thickness * detuning(index, sqrt(2.0)), lp_complex_shear(material),
        lp_complex_lame(material), material->density * detuning(index, sqrt(3.0)), omega, exact);
}

/* Where nothing reflects, leaky modes grow without bound through a deep mesh, and their sum drowns
 * in rounding. A slight step in impedance under the mesh bounds them. It costs half its size in
 * error, so a mesh that is not wavelengths deep goes without. */
static periodic_material mismatched_halfspace(const lp_depth_mesh *mesh, double omega)
{
    periodic_material material = *mesh->halfspace;
    const double phase2 =
        lp_square(omega * lp_boundary_depth(mesh, mesh->count) / periodic_material_vs(&material));
    const double factor = 1.0 + mesh->mismatch * phase2 / (phase2 + 100.0);
    material.shear *= factor;
    material.density *= factor;
    return material;
}

size_t lp_column_count(const lp_depth_mesh *mesh, double frequency_hz)
{
    double complex thicknesses[LP_MAX_HALFSPACE_ELEMENTS];
    return mesh->count + halfspace_thicknesses(mesh, 2.0 * LP_PI * frequency_hz, thicknesses);
}

periodic_status lp_column_create(lp_arena *arena, const lp_depth_mesh *mesh, double frequency_hz,
                                 lp_column *column)
{
    const double omega = 2.0 * LP_PI * frequency_hz;
    double complex thicknesses[LP_MAX_HALFSPACE_ELEMENTS];
    const size_t extra = halfspace_thicknesses(mesh, omega, thicknesses);
    *column = (lp_column){LP_NEW(arena, lp_element, mesh->count + extra), 0};
    LP_CHECK_ARENA(arena);

    /* Between buried loads, full integration keeps short waves from passing through elements. */
    for (size_t i = 0; i < mesh->count; i++) {
        const lp_sublayer *sublayer = &mesh->sublayers[i];
        append(column, sublayer->thickness, sublayer->material, omega, sublayer->buried);
    }
    if (extra == 0)
        return PERIODIC_OK;
    const periodic_material halfspace = mismatched_halfspace(mesh, omega);
    for (size_t i = 0; i < extra; i++)
        append(column, thicknesses[i], &halfspace, omega, false);
    return PERIODIC_OK;
}
