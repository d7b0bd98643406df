/* Rafts, pile groups, piled rafts and cushioned pile rafts, and their dynamic impedance. */
#ifndef PERIODIC_FOUNDATION_H
#define PERIODIC_FOUNDATION_H

#include <periodic/pile.h>
#include <periodic/soil.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The parts that are given decide the kind:
 *   raft                    a rigid, massless raft welded to the ground
 *   piles                   a pile group under a rigid cap that is clear of the ground
 *   raft, piles             a piled raft; every pile's axis must lie within the raft
 *   raft, cushion, piles    a cushioned pile raft; the piles may stand anywhere, or be left out
 * Lengths are in metres. */
typedef struct periodic_foundation periodic_foundation;

/* An empty foundation on a copy of `soil`, which must have its base. Release it with
 * periodic_foundation_free. */
PERIODIC_API periodic_status periodic_foundation_create(const periodic_soil *soil,
                                                        periodic_foundation **foundation);
PERIODIC_API void periodic_foundation_free(periodic_foundation *foundation);

/* Each of these replaces the raft. Rectangles and circles are centred on the origin. */
PERIODIC_API periodic_status periodic_foundation_set_rectangular_raft(
    periodic_foundation *foundation, double length_x, double length_y);
PERIODIC_API periodic_status periodic_foundation_set_circular_raft(periodic_foundation *foundation,
                                                                   double radius);

/* `xy` is count x 2: up to 4096 vertices in either sense; the first may be repeated at the end. The
 * outline need not be convex, but must not cross or touch itself. */
PERIODIC_API periodic_status periodic_foundation_set_polygonal_raft(periodic_foundation *foundation,
                                                                    size_t count, const double *xy);

/* Sinks the raft's underside `depth` metres into the soil, as a rigid box whose walls are welded to
 * it. The soil inside is taken out. By default the depth is 0. */
PERIODIC_API periodic_status periodic_foundation_set_embedment(periodic_foundation *foundation,
                                                               double depth);

/* Frees the walls of an embedded raft from the soil, from the surface down to `depth` metres. The
 * soil stays, with a bare upright face. The depth is from 0, the default, to the embedment. With a
 * depth over 0, every pile's axis must lie within the raft. */
PERIODIC_API periodic_status
periodic_foundation_set_free_wall_depth(periodic_foundation *foundation, double depth);

/* With `bears` 0, the raft's underside is clear of the soil: it is a pile cap, which may be buried.
 * It then needs piles, and cannot have a cushion. By default it bears. */
PERIODIC_API periodic_status
periodic_foundation_set_underside_bears(periodic_foundation *foundation, int bears);

/* Raises the cap of a pile group `height` metres over the ground, on a free length of each pile. By
 * default the height is 0. With a raft it must be. */
PERIODIC_API periodic_status periodic_foundation_set_free_height(periodic_foundation *foundation,
                                                                 double height);

/* A layer at the raft's underside, with the pile heads under it. Unless it has an overhang it is of
 * unbounded extent, and is let into the soil, which it lowers by its thickness. A thickness of 0
 * removes it, and `material` may then be NULL. */
PERIODIC_API periodic_status periodic_foundation_set_cushion(periodic_foundation *foundation,
                                                             double thickness,
                                                             const periodic_material *material);

/* Gives the cushion an edge, `overhang` metres outside the raft's. It then takes the place of the
 * soil where it lies, and leaves the free field alone. Every pile's head must be under it. The
 * overhang is from 0 up; INFINITY, the default, leaves the cushion unbounded. */
PERIODIC_API periodic_status
periodic_foundation_set_cushion_overhang(periodic_foundation *foundation, double overhang);

/* Adds a copy of `pile` with its head at each of the count x 2 positions `xy`. Piles that overlap
 * or pass through a rigid base give PERIODIC_INVALID_MODEL, and none is added. A foundation holds
 * up to 10000 piles. */
PERIODIC_API periodic_status periodic_foundation_add_piles(periodic_foundation *foundation,
                                                           const periodic_pile *pile, size_t count,
                                                           const double *xy);

/* The impedance K: forces and moments = K times ux, uy, uz, rx, ry, rz, all about the origin of the
 * plan on the raft's underside. Units are N/m, N and N m.
 *   frequency_hz  count values from 0 up, in any order
 *   matrices      out, count x 6 x 6 complex (72 doubles a frequency)
 * Fails with PERIODIC_INVALID_MODEL, PERIODIC_TOO_LARGE, PERIODIC_NOT_CONVERGED or
 * PERIODIC_CANCELLED. Check periodic_warning_count afterwards. */
PERIODIC_API periodic_status periodic_foundation_impedance(const periodic_foundation *foundation,
                                                           const periodic_options *options,
                                                           size_t count, const double *frequency_hz,
                                                           double *matrices);

/* The same, with two more outputs. Either may be NULL.
 *   solved  out, count flags: 1 where the frequency was solved, 0 where it was interpolated
 *   errors  out, count x 6: the estimated relative error of each diagonal term. This repeats the
 *           sweep on a finer mesh, which takes about ten times as long, and warns if an estimate
 *           exceeds the accuracy option. */
PERIODIC_API periodic_status periodic_foundation_impedance_detailed(
    const periodic_foundation *foundation, const periodic_options *options, size_t count,
    const double *frequency_hz, double *matrices, int *solved, double *errors);

/* The impedance at one frequency as 6 x 6 springs, Re K, and dashpots, Im K / omega, for
 * a structural program. Both are out. At 0 Hz the springs are static, and the dashpots are 0. It
 * warns if a spring on the diagonal is negative. */
PERIODIC_API periodic_status periodic_foundation_springs(const periodic_foundation *foundation,
                                                         const periodic_options *options,
                                                         double frequency_hz, double *springs,
                                                         double *dashpots);

/* Kinematic interaction: the motion of the massless raft under vertically travelling waves, for a
 * unit motion of the free field at the top of the ground, an unbounded cushion included.
 *   frequency_hz  count values from 0 up, in any order
 *   motions       out, count x 3 x 6 complex: the six dofs for a free field along x, y and z; a
 *                 rotation that pinned piles leave free is 0
 *   matrices      out, or NULL: the impedances, which come from the same factorisation */
PERIODIC_API periodic_status periodic_foundation_input_motion(const periodic_foundation *foundation,
                                                              const periodic_options *options,
                                                              size_t count,
                                                              const double *frequency_hz,
                                                              double *motions, double *matrices);

#ifdef __cplusplus
}
#endif

#endif
