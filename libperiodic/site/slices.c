/* The waves are exact within a slice, so slices need only follow the strain. The error of taking a
 * slice's properties at its middle falls with the square of its thickness. */
#include "site/slices.h"

#include "core/options.h"
#include "numeric/scalar.h"

enum {
    MAX_SLICES = 100000,
    MOST_PARTS = 4 /* of a slice, in one round */
};

/* A fifth of a wavelength at 20 Hz, as in Strata, for the default accuracy. */
static double first_thickness(const periodic_material *material, double accuracy)
{
    return periodic_material_vs(material) / 100.0 * sqrt(accuracy / LP_DEFAULT_ACCURACY);
}

/* Cuts each of the slices into its number of parts, which start at its strain. */
static periodic_status cut(lp_arena *arena, const double *parts, lp_sliced_soil *sliced)
{
    const periodic_soil *soil = sliced->soil;
    double count = 0.0;
    for (size_t i = 0; i < sliced->count; i++)
        count += parts[i];
    if (count > MAX_SLICES)
        return LP_FAIL(PERIODIC_TOO_LARGE,
                       "the soil needs more than the limit of %d sublayers; let a half-space begin "
                       "higher, or do not divide the layers",
                       MAX_SLICES);
    lp_slice *slices = LP_NEW(arena, lp_slice, (size_t)count), *next = slices;
    lp_layer *layers = LP_NEW(arena, lp_layer, (size_t)count);
    const double *stresses = lp_overburden_stresses(arena, soil);
    LP_CHECK_ARENA(arena);

    double layer_top = 0.0;
    for (size_t i = 0; i < sliced->count; i++) {
        const lp_slice *whole = &sliced->slices[i];
        const periodic_material *material = &soil->layers[whole->layer].material;
        if (i > 0 && whole->layer != whole[-1].layer)
            layer_top = whole->top;
        for (size_t part = 0; part < (size_t)parts[i]; part++, next++) {
            *next = *whole;
            next->thickness = whole->thickness / parts[i];
            next->top = whole->top + (double)part * next->thickness;
            const double middle = next->top + 0.5 * next->thickness,
                         weight = LP_GRAVITY * material->density * (middle - layer_top);
            next->curve_stress = lp_curve_stress(
                soil, (lp_soil_point){whole->layer, middle, stresses[whole->layer] + weight});
            next->is_saturated = lp_is_saturated(soil, material, middle);
        }
    }
    sliced->slices = slices;
    sliced->count = sliced->softened.layer_count = (size_t)count;
    sliced->softened.layers = layers;
    lp_soften_slices(sliced);
    return PERIODIC_OK;
}

/* A layer is parted at the water table, unless that would leave a sliver. */
static void add_layer(lp_sliced_soil *sliced, size_t layer, double top, bool parts_at_water)
{
    const periodic_soil *soil = sliced->soil;
    const double thickness = soil->layers[layer].thickness, dry = soil->water_table - top,
                 sliver = 0.1; /* m */
    const bool is_parted = parts_at_water && soil->has_water_table && dry > sliver &&
                           dry < thickness - sliver &&
                           lp_layer_curves(soil, layer)->kind != LP_NO_CURVES;
    sliced->slices[sliced->count++] =
        (lp_slice){layer, top, .thickness = is_parted ? dry : thickness};
    if (is_parted)
        sliced->slices[sliced->count++] =
            (lp_slice){layer, top + dry, .thickness = thickness - dry};
}

periodic_status lp_slice_soil(lp_arena *arena, const periodic_soil *soil, double accuracy,
                              lp_sliced_soil *sliced)
{
    *sliced = (lp_sliced_soil){.soil = soil,
                               .slices = LP_NEW(arena, lp_slice, soil->layer_count + 1),
                               .softened = {.base = soil->base, .halfspace = soil->halfspace}};
    double *parts = LP_NEW(arena, double, soil->layer_count + 1), top = 0.0;
    LP_CHECK_ARENA(arena);
    for (size_t layer = 0; layer < soil->layer_count; layer++) {
        add_layer(sliced, layer, top, isfinite(accuracy));
        top += soil->layers[layer].thickness;
    }
    for (size_t i = 0; i < sliced->count; i++) {
        const lp_slice *slice = &sliced->slices[i];
        const double wanted =
            slice->thickness / first_thickness(&soil->layers[slice->layer].material, accuracy);
        /* It takes two slices to see how the strain changes. */
        const bool is_thin = wanted < 0.25 && slice->thickness < 0.1 * slice->top;
        parts[i] = isfinite(accuracy) && !is_thin ? fmax(2.0, lp_whole_parts(wanted)) : 1.0;
    }
    return cut(arena, parts, sliced);
}

/* The change in the logarithm of a quantity across a slice, from its neighbours in the same layer.
 */
static double change_across(const lp_sliced_soil *sliced, size_t index,
                            double (*quantity)(const lp_sliced_soil *, size_t))
{
    const lp_slice *own = &sliced->slices[index];
    double change = 0.0;
    for (size_t i = index > 0 ? index - 1 : 0; i <= index + 1 && i < sliced->count; i++) {
        const lp_slice *other = &sliced->slices[i];
        const double distance = 0.5 * (own->thickness + other->thickness),
                     ratio = quantity(sliced, i) / quantity(sliced, index);
        if (other->layer == own->layer && ratio > 0.0 && isfinite(ratio))
            change = fmax(change, fabs(log(ratio)) * own->thickness / distance);
    }
    return change;
}

static double modulus_of(const lp_sliced_soil *sliced, size_t index)
{
    return sliced->softened.layers[index].material.shear;
}

static double peak_strain_of(const lp_sliced_soil *sliced, size_t index)
{
    return sliced->slices[index].peak_strain;
}

/* The largest strain is often at a layer's end, and half of the change across a slice is then its
 * error. Where a table's stress falls with strain the strain jumps, so there is a least thickness.
 */
periodic_status lp_follow_strain(lp_arena *arena, double accuracy, lp_sliced_soil *sliced)
{
    const double modulus_change = 2.0 * sqrt(accuracy), strain_change = 4.0 * accuracy;
    double *parts = LP_NEW(arena, double, sliced->count);
    LP_CHECK_ARENA(arena);
    const double largest = sliced->slices[lp_most_strained_slice(sliced)].peak_strain;
    bool cuts = false;
    for (size_t i = 0; i < sliced->count; i++) {
        const lp_slice *slice = &sliced->slices[i];
        const double thinnest =
            fmin(first_thickness(&sliced->soil->layers[slice->layer].material, accuracy) / 12.0,
                 2.0 * accuracy * (slice->top + slice->thickness));
        double wanted = change_across(sliced, i, modulus_of) / modulus_change;
        const double change = change_across(sliced, i, peak_strain_of);
        if (slice->peak_strain * exp(0.5 * change) > largest * (1.0 + 0.5 * strain_change))
            wanted = fmax(wanted, change / strain_change);
        const double most = lp_clamp(floor(slice->thickness / thinnest), 1.0, MOST_PARTS);
        parts[i] = fmin(lp_whole_parts(wanted), most);
        cuts = cuts || parts[i] > 1.0;
    }
    return cuts ? cut(arena, parts, sliced) : PERIODIC_OK;
}

lp_softened lp_slice_at(const lp_sliced_soil *sliced, size_t index, double strain)
{
    const lp_slice *slice = &sliced->slices[index];
    const periodic_curves *curves = lp_layer_curves(sliced->soil, slice->layer);
    if (curves->kind == LP_NO_CURVES)
        return (lp_softened){1.0, sliced->soil->layers[slice->layer].material.damping};
    return lp_curves_at(curves, slice->curve_stress, strain);
}

void lp_soften_slices(lp_sliced_soil *sliced)
{
    for (size_t i = 0; i < sliced->count; i++) {
        const lp_slice *slice = &sliced->slices[i];
        const lp_softened softened = lp_slice_at(sliced, i, slice->strain);
        lp_layer *layer = &sliced->softened.layers[i];
        layer->thickness = slice->thickness;
        layer->material = lp_with_modulus_factor(sliced->soil->layers[slice->layer].material,
                                                 softened.modulus_ratio, slice->is_saturated);
        layer->material.damping = fmin(softened.damping, LP_MAX_DAMPING);
    }
}

size_t lp_most_strained_slice(const lp_sliced_soil *sliced)
{
    size_t most = 0;
    for (size_t i = 1; i < sliced->count; i++)
        if (sliced->slices[i].peak_strain > sliced->slices[most].peak_strain)
            most = i;
    return most;
}
