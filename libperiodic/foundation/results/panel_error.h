/* An estimate of what uniform tractions on the panels cost in accuracy.
 *
 * The true traction differs from the panels' steps by a sawtooth, whose height shows in the jumps
 * between neighbours. The impedance is stationary, so its error is the work that this sawtooth does
 * on the soil.
 */
#ifndef LP_FOUNDATION_PANEL_ERROR_H
#define LP_FOUNDATION_PANEL_ERROR_H

#include "foundation/loads/equations.h"
#include "foundation/loads/loading.h"
#include "foundation/results/sample.h"

/* From the solved equations and the sample's impedance, sets the sample's `panel_error`: the
 * largest relative error of a diagonal term. `shares` is in and out, and keeps each panel's largest
 * part. */
periodic_status lp_estimate_panel_error(lp_arena *arena, const lp_loading *loading,
                                        const lp_equations *equations, lp_sample *sample,
                                        lp_panel_error *shares);

#endif
