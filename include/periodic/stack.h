/* A finite periodic foundation, shaken from below, with or without a building on top. */
#ifndef PERIODIC_STACK_H
#define PERIODIC_STACK_H

#include <periodic/building.h>
#include <periodic/cell.h>
#include <periodic/design_spectrum.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A pad is a layer with under a tenth of the shear modulus of the stiffest. Wherever a building is
 * taken, NULL means a free top. */
typedef struct periodic_stack periodic_stack;

/* What a band gap does not show. Weights are those of the stack and the building. */
typedef enum periodic_check {
    PERIODIC_RESONANCE_HZ = 0,   /* the lowest natural frequency in sway */
    PERIODIC_RESONANCE_GAIN = 1, /* the peak of the floors' response there; infinite if undamped */
    PERIODIC_PAD_STRESS = 2, /* Pa, at the middle of the lowest pad (or layer, if none is one) */
    PERIODIC_SETTLEMENT = 3, /* m, at the top */
    PERIODIC_BUCKLING_FACTOR =
        4 /* on the weights, in the weaker direction; under 1 it falls over */
} periodic_check;

/* `cell_count` copies of a cell, up to a million layers in all, on a rectangular plan (m). Release
 * it with periodic_stack_free. */
PERIODIC_API periodic_status periodic_stack_create(const periodic_cell *cell, size_t cell_count,
                                                   double length_x, double length_y,
                                                   periodic_stack **stack);
PERIODIC_API void periodic_stack_free(periodic_stack *stack);

/* Whether pads bulge at their free sides, which softens them in compression. Off by default, which
 * gives the one-dimensional modulus of the paper. The buckling factor always includes it. */
PERIODIC_API periodic_status periodic_stack_set_bulging(periodic_stack *stack, int enabled);

/* Makes every pad layer an array of square pads, `side` metres wide, at the centres of equal tiles
 * of the plan. They always bulge. Moduli and stresses stay those over the whole plan, except the
 * pad stress. */
PERIODIC_API periodic_status periodic_stack_set_pads(periodic_stack *stack, size_t count_x,
                                                     size_t count_y, double side);

/* The volume of all the pads (m^3), and the lowest one's loaded area over that of its free sides.
 * NaN for NULL. */
PERIODIC_API double periodic_stack_pad_volume(const periodic_stack *stack);
PERIODIC_API double periodic_stack_shape_factor(const periodic_stack *stack);

/* `modulus` is out: that of layer `layer` of the cell in compression (Pa), as the stack uses it. */
PERIODIC_API periodic_status periodic_stack_compression_modulus(const periodic_stack *stack,
                                                                size_t layer, double *modulus);

/* As periodic_cell_band_gaps, with the stack's own moduli. */
PERIODIC_API periodic_status periodic_stack_band_gaps(const periodic_stack *stack,
                                                      periodic_body_wave wave, size_t count,
                                                      double *edges_hz);

/* The height of the top, in metres. NaN for NULL. */
PERIODIC_API double periodic_stack_height(const periodic_stack *stack);

/* The damped response at a height (m), for a unit displacement of the base. `responses` is out,
 * count x 3 complex: displacement, strain (1/m) and stress (Pa/m). On an interface the strain is
 * that of the layer below. */
PERIODIC_API periodic_status periodic_stack_response(const periodic_stack *stack,
                                                     const periodic_building *building,
                                                     periodic_direction direction, double height,
                                                     size_t count, const double *frequency_hz,
                                                     double *responses);

/* `responses` is out, count x floors complex: each floor's motion over that of the stack's base. */
PERIODIC_API periodic_status periodic_stack_floor_response(const periodic_stack *stack,
                                                           const periodic_building *building,
                                                           periodic_direction direction,
                                                           size_t count, const double *frequency_hz,
                                                           double *responses);

/* `direction` is that of the sway, x or y. `value` is out. */
PERIODIC_API periodic_status periodic_stack_check(const periodic_stack *stack,
                                                  const periodic_building *building,
                                                  periodic_direction direction,
                                                  periodic_check check, double *value);

/* From the first mode in sway along x or y, with its own damping and no rocking. The last two are
 * out: the top's displacement (m), and the largest shear strain, at the foot of the lowest pad. */
PERIODIC_API periodic_status periodic_stack_earthquake(const periodic_stack *stack,
                                                       const periodic_building *building,
                                                       periodic_direction direction,
                                                       const periodic_design_spectrum *spectrum,
                                                       double *displacement, double *strain);

#ifdef __cplusplus
}
#endif

#endif
