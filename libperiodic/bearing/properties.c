/* The usual design properties of a bearing. */
#include "bearing/bearing.h"
#include "core/validate.h"

double lp_bearing_compression_modulus(const periodic_bearing *bearing, const lp_layer *layer)
{
    const double *lengths = bearing->lengths;
    return bearing->is_round ? lp_round_pad_modulus(layer, lengths[0], lengths[1], false)
                             : lp_pad_compression_modulus(layer, lengths[0], lengths[1]);
}

double lp_bearing_bending_modulus(const periodic_bearing *bearing, const lp_layer *layer,
                                  size_t axis)
{
    const double *lengths = bearing->lengths;
    return bearing->is_round ? lp_round_pad_modulus(layer, lengths[0], lengths[1], true)
                             : lp_pad_bending_modulus(layer, lengths[axis], lengths[1 - axis]);
}

double lp_bearing_second_moment(const periodic_bearing *bearing, size_t axis)
{
    const double *lengths = bearing->lengths;
    return lp_bearing_area(bearing) * (bearing->is_round
                                           ? 0.25 * (lp_square(lengths[0]) + lp_square(lengths[1]))
                                           : lp_square(lengths[axis]) / 12.0);
}

periodic_status periodic_bearing_get(const periodic_bearing *bearing,
                                     periodic_bearing_property property, double *value)
{
    LP_TRY(lp_bearing_check(bearing));
    LP_REQUIRE(value);
    LP_TRY(lp_check_range("property", (int)property, PERIODIC_SHAPE_FACTOR, PERIODIC_BUCKLING_LOAD,
                          ""));
    const double a = bearing->lengths[0], b = bearing->lengths[1], area = lp_bearing_area(bearing);
    const double perimeter = (bearing->is_round ? 2.0 * LP_PI : 2.0) * (a + b);
    const size_t weaker = b < a;
    const double second_moment = lp_bearing_second_moment(bearing, weaker);

    /* The layers' compliances add up. Only the plates between layers count in the height. */
    double thickest = 0.0, height = 0.0, in_shear = 0.0, in_compression = 0.0, in_bending = 0.0;
    for (size_t i = 0; i < bearing->count; i++) {
        const lp_layer layer = lp_changed_layer(bearing, i);
        thickest = fmax(thickest, layer.thickness);
        height +=
            layer.thickness + (i + 1 < bearing->count ? bearing->laminas[i].plate_thickness : 0.0);
        in_shear += layer.thickness / (layer.material.shear * area);
        in_compression +=
            layer.thickness / (lp_bearing_compression_modulus(bearing, &layer) * area);
        in_bending +=
            layer.thickness / (lp_bearing_bending_modulus(bearing, &layer, weaker) * second_moment);
    }
    /* Haringx: P (1 + P / shear_load) = euler_load. */
    const double shear_load = height / in_shear, euler_load = LP_PI * LP_PI / (height * in_bending);
    const double values[] = {area / (perimeter * thickest), 1.0 / in_shear, 1.0 / in_compression,
                             2.0 * euler_load / (1.0 + sqrt(1.0 + 4.0 * euler_load / shear_load))};
    *value = values[property];
    return PERIODIC_OK;
}
