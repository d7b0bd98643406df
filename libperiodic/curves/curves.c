#include "curves/curves.h"

#include "core/validate.h"
#include "curves/published.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

periodic_status lp_curves_copy(lp_arena *arena, const periodic_curves *curves,
                               periodic_curves *copy)
{
    periodic_curves made = *curves;
    made.storage = (lp_arena){0};
    lp_curve *const parts[] = {&made.tables.modulus_ratio, &made.tables.damping};
    for (size_t i = 0; made.kind == LP_OWN_TABLE && i < 2; i++) {
        parts[i]->strains = LP_COPY(arena, parts[i]->strains, parts[i]->count);
        parts[i]->values = LP_COPY(arena, parts[i]->values, parts[i]->count);
        if (!parts[i]->strains || !parts[i]->values)
            return LP_OUT_OF_MEMORY();
    }
    *copy = made;
    return PERIODIC_OK;
}

periodic_status lp_curves_clone(const periodic_curves *curves, periodic_curves **clone)
{
    periodic_curves *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    lp_arena storage = {0};
    const periodic_status status = lp_curves_copy(&storage, curves, created);
    created->storage = storage;
    if (status == PERIODIC_OK)
        *clone = created;
    else
        periodic_curves_free(created);
    return status;
}

void periodic_curves_free(periodic_curves *curves)
{
    if (curves)
        lp_arena_release(&curves->storage);
    free(curves);
}

static periodic_curves blank(lp_curves_kind kind, const char *name)
{
    periodic_curves curves = {.kind = kind, .tables.name = name};
    for (size_t i = 0; i < LP_CURVES_PARAMETERS; i++)
        curves.parameters[i] = NAN;
    if (lp_is_formula(&curves)) {
        curves.parameters[PERIODIC_CYCLES] = 10.0;
        curves.parameters[PERIODIC_LOADING_FREQUENCY] = 1.0;
    }
    return curves;
}

periodic_status periodic_curves_create_darendeli(double plasticity_index, double ocr,
                                                 periodic_curves **curves)
{
    LP_REQUIRE(curves);
    LP_TRY(lp_check_range("plasticity_index", plasticity_index, 0.0, 300.0, "%"));
    LP_TRY(lp_check_range("ocr", ocr, 0.5, 100.0, ""));
    periodic_curves made = blank(LP_DARENDELI, "darendeli");
    made.parameters[PERIODIC_PLASTICITY_INDEX] = plasticity_index;
    made.parameters[PERIODIC_OCR] = ocr;
    return lp_curves_clone(&made, curves);
}

periodic_status periodic_curves_create_menq(double uniformity, double grain_size,
                                            periodic_curves **curves)
{
    LP_REQUIRE(curves);
    LP_TRY(lp_check_range("uniformity", uniformity, 1.0, 300.0, ""));
    LP_TRY(lp_check_range("grain_size", grain_size, 2e-5, 0.09, "m (not mm)"));
    periodic_curves made = blank(LP_MENQ, "menq");
    made.parameters[PERIODIC_UNIFORMITY] = uniformity;
    made.parameters[PERIODIC_GRAIN_SIZE] = grain_size;
    return lp_curves_clone(&made, curves);
}

periodic_status periodic_curves_create_named(const char *name, periodic_curves **curves)
{
    LP_REQUIRE(name);
    LP_REQUIRE(curves);
    const lp_curve_tables *tables = lp_published_tables(name);
    if (!tables)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "name is \"%.60s\", but must be one of " LP_PUBLISHED_NAMES, name);
    periodic_curves made = blank(LP_PUBLISHED_TABLE, NULL);
    made.tables = *tables;
    return lp_curves_clone(&made, curves);
}

periodic_status periodic_curves_create_table(size_t count, const double *strains,
                                             const double *modulus_ratios, const double *dampings,
                                             periodic_curves **curves)
{
    LP_REQUIRE(curves);
    periodic_curves made = blank(LP_OWN_TABLE, "table");
    made.tables.modulus_ratio = (lp_curve){count, strains, modulus_ratios};
    made.tables.damping = (lp_curve){count, strains, dampings};
    LP_TRY(lp_check_curve_tables(&made.tables));
    return lp_curves_clone(&made, curves);
}

static periodic_status check_is_formula(const periodic_curves *curves, const char *setting)
{
    LP_REQUIRE(curves);
    if (!lp_is_formula(curves))
        return LP_FAIL(PERIODIC_INVALID_MODEL, "a table of curves does not depend on the %s",
                       setting);
    return PERIODIC_OK;
}

periodic_status periodic_curves_set_mean_stress(periodic_curves *curves, double mean_stress)
{
    LP_TRY(check_is_formula(curves, "mean stress"));
    LP_TRY(lp_check_range("mean_stress", mean_stress, LP_LEAST_MEAN_STRESS, 1e8, "Pa (not kPa)"));
    curves->parameters[PERIODIC_MEAN_STRESS] = mean_stress;
    return PERIODIC_OK;
}

periodic_status periodic_curves_set_loading(periodic_curves *curves, double cycles,
                                            double frequency)
{
    LP_TRY(check_is_formula(curves, "loading"));
    LP_TRY(lp_check_range("cycles", cycles, 1.0, 1000.0, ""));
    LP_TRY(lp_check_range("frequency", frequency, 0.05, 100.0, "Hz"));
    curves->parameters[PERIODIC_CYCLES] = cycles;
    curves->parameters[PERIODIC_LOADING_FREQUENCY] = frequency;
    return PERIODIC_OK;
}

bool lp_needs_stress(const periodic_curves *curves)
{
    return lp_is_formula(curves) && isnan(curves->parameters[PERIODIC_MEAN_STRESS]);
}

lp_softened lp_curves_at(const periodic_curves *curves, double soil_stress, double strain)
{
    if (!lp_is_formula(curves))
        return (lp_softened){lp_curve_at(curves->tables.modulus_ratio, strain),
                             lp_curve_at(curves->tables.damping, strain)};
    const double stress =
        lp_needs_stress(curves) ? soil_stress : curves->parameters[PERIODIC_MEAN_STRESS];
    const lp_hyperbola hyperbola = curves->kind == LP_DARENDELI
                                       ? lp_darendeli(curves->parameters, stress)
                                       : lp_menq(curves->parameters, stress);
    return lp_hyperbola_at(&hyperbola, strain);
}

periodic_status periodic_curves_evaluate(const periodic_curves *curves, size_t count,
                                         const double *strains, double *modulus_ratios,
                                         double *dampings)
{
    LP_REQUIRE(curves);
    LP_REQUIRE(modulus_ratios);
    LP_REQUIRE(dampings);
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_COUNT));
    LP_TRY(lp_check_array("strains", count, strains, 0.0, 1.0, "(a ratio: 0.001 for 0.1%)"));
    if (lp_needs_stress(curves))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the curves have no mean_stress, and only a soil's layer can give them one");
    for (size_t i = 0; i < count; i++) {
        const lp_softened softened = lp_curves_at(curves, NAN, strains[i]);
        modulus_ratios[i] = softened.modulus_ratio;
        dampings[i] = softened.damping;
    }
    return PERIODIC_OK;
}

const char *periodic_curves_name(const periodic_curves *curves)
{
    return curves ? curves->tables.name : "";
}

double periodic_curves_get(const periodic_curves *curves, periodic_curves_parameter parameter)
{
    return curves && (size_t)parameter < LP_CURVES_PARAMETERS ? curves->parameters[parameter] : NAN;
}

size_t periodic_curves_count(const periodic_curves *curves)
{
    return curves ? curves->tables.modulus_ratio.count : 0;
}

periodic_status periodic_curves_strains(const periodic_curves *curves, size_t count,
                                        double *strains)
{
    LP_REQUIRE(curves);
    LP_REQUIRE(strains);
    const lp_curve *curve = &curves->tables.modulus_ratio;
    if (curve->count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the curves are a formula, and have no strains");
    LP_TRY(lp_check_count("count", count, curve->count, curve->count));
    memcpy(strains, curve->strains, count * sizeof *strains);
    return PERIODIC_OK;
}
