#include "soil/free_field.h"

#include "chain/chain.h"

void lp_free_field_excess(const lp_depth_mesh *mesh, periodic_body_wave wave, double omega,
                          size_t deepest, double complex *excess)
{
    double complex stress = 0.0; /* over omega */
    excess[0] = 0.0;
    for (size_t node = 0; node < 2 * deepest; node++) {
        const lp_sublayer *sublayer = &mesh->sublayers[node / 2];
        const lp_link link = lp_unbounded_link(0.5 * sublayer->thickness, sublayer->material, wave);
        const double complex phase = omega * link.thickness * link.slowness, sine = csin(phase),
                             half = csin(0.5 * phase), drop = 2.0 * half * half; /* 1 - cos */
        const double complex motion = 1.0 + excess[node];
        excess[node + 1] = excess[node] - drop * motion + sine * stress / link.impedance;
        stress -= drop * stress + sine * link.impedance * motion;
    }
}
