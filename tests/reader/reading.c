#include "reader/reading.h"

#include <string.h>

periodic_status read_motion(size_t size, const char *bytes, given caller, const char *format,
                            periodic_motion **motion)
{
    periodic_record *record = NULL;
    periodic_status status = periodic_record_read_memory(size, bytes, &record);
    if (status == PERIODIC_OK)
        status = periodic_record_motion(record, caller.channel - 1, caller.unit, caller.time_step,
                                        motion);
    if (format && record)
        ck_assert_str_eq(periodic_record_format(record), format);
    periodic_record_free(record);
    return status;
}

void expect_warning(const char *words)
{
    ck_assert_msg(words ? warned_of(words) : periodic_warning_count() == 0,
                  "the first warning is \"%s\"", periodic_warning_message(0));
}

void expect_record(const record_case *expected, size_t size, const char *bytes)
{
    periodic_motion *motion = NULL;
    assert_ok(read_motion(size, bytes, expected->given, expected->format, &motion));
    expect_warning(expected->warning);
    ck_assert_uint_eq(periodic_motion_count(motion), expected->count);
    assert_close(periodic_motion_time_step(motion), expected->time_step, 1e-15);
    double values[COUNT(expected->values)];
    assert_ok(periodic_motion_history(motion, PERIODIC_ACCELERATION, expected->count, values));
    for (size_t i = 0; i < expected->count; i++)
        assert_close(values[i], expected->values[i] * expected->scale, 1e-15);
    periodic_motion_free(motion);
}

void expect_refusal(const refused_record *refused)
{
    periodic_motion *motion = NULL;
    assert_fails(read_motion(strlen(refused->text), refused->text, refused->given, NULL, &motion),
                 refused->status, refused->words);
    ck_assert_ptr_null(motion);
}

void expect_layer(const periodic_soil *soil, size_t index, stratum expected)
{
    periodic_material *material = NULL;
    double thickness = 0.0;
    assert_ok(index == periodic_soil_layer_count(soil)
                  ? periodic_soil_halfspace(soil, &material)
                  : periodic_soil_layer(soil, index, &thickness, &material));
    assert_close(thickness, expected.thickness, 1e-12);
    assert_close(periodic_material_vs(material), expected.vs, 1e-12);
    assert_close(periodic_material_poisson(material), expected.poisson, 1e-12);
    assert_close(periodic_material_density(material), expected.density, 1e-12);
    assert_close(periodic_material_damping(material), expected.damping, 1e-12);
    periodic_material_free(material);
}
