"""An isolated building on the exported network in OpenSeesPy, against ours on the true impedance.

The rafts are on the surface, so that they have no kinematic interaction.
Usage: network_peer.py [RECORD_X RECORD_Y]   As for isolation_peer.py.
"""

from typing import Any

import numpy as np
import openseespy.opensees as ops
from isolation_peer import DURATION, RECORDS

import libperiodic as lp

STEP, HIGHEST_FREQUENCY = 0.0025, 25.0
MASS, HEIGHT, INERTIA = 1.5e6, 8.0, (4e7, 5e7, 3e7)
RAFT_MASS, RAFT_INERTIA = 3e5, (1.6e6, 3.6e6, 5.2e6)
PLACES = [(-5.0, -3.0), (5.0, -3.0), (-5.0, 3.0), (5.0, 3.0)]
K1, K2, QD, VERTICAL = 2.5e7, 2.5e6, 2.5e5, 4e9
GROUND, RAFT, BUILDING = 1, 2, 3
NAMES = "bearing x", "bearing y", "raft x", "raft y", "raft's rocking", "moment"


def material(vs: float, damping: float) -> Any:
    return lp.Material(vs=vs, poisson=0.35, density=1800, damping=damping)


SITES = {
    "half-space, 2% damping": lp.Soil([], material(150, 0.02)),
    "layer on rock, 5%": lp.Soil([(20, material(200, 0.05))], None),
    "soft soil, 15%": lp.Soil([(20, material(110, 0.15))], material(760, 0.01)),
}


def our_peaks(foundation: Any) -> Any:
    system = lp.System(
        lp.Building.rigid(mass=MASS, centre_height=HEIGHT, rotary_inertia=INERTIA),
        ground=foundation,
        isolation=lp.Bearings(
            PLACES,
            bearing=lp.Isolator.bilinear(
                initial_stiffness=K1,
                post_yield_stiffness=K2,
                strength=QD,
                vertical_stiffness=VERTICAL,
            ),
        ),
        raft_mass=RAFT_MASS,
        raft_inertia=RAFT_INERTIA,
    )
    response = system.respond(*RECORDS)
    histories = [response.history("isolator_displacement", dof) for dof in ("ux", "uy")]
    histories += [response.history("raft_acceleration", dof) for dof in ("ux", "uy", "ry")]
    histories.append(response.history("foundation_force", "ry"))
    return np.abs(histories)[:, response.time <= DURATION].max(axis=1)


def add_structure() -> None:
    ops.node(GROUND, 0.0, 0.0, 0.0)
    ops.fix(GROUND, 1, 1, 1, 1, 1, 1)
    ops.node(RAFT, 0.0, 0.0, 0.0, "-mass", *3 * [RAFT_MASS], *RAFT_INERTIA)
    ops.node(BUILDING, 0.0, 0.0, HEIGHT, "-mass", *3 * [MASS], *INERTIA)
    ops.uniaxialMaterial("Elastic", 1, VERTICAL, 0.1 * np.sqrt(VERTICAL * MASS / 4))
    ops.uniaxialMaterial("Elastic", 2, 1e-3)
    rest = "-P", 1, "-T", 2, "-My", 2, "-Mz", 2, "-orient", 0.0, 0.0, 1.0, 1.0, 0.0, 0.0
    for index, place in enumerate(PLACES):
        foot, top = 10 + index, 20 + index
        for node, holder in (foot, RAFT), (top, BUILDING):
            ops.node(node, *place, 0.0)
            ops.rigidLink("beam", holder, node)
        ops.element(
            "elastomericBearingPlasticity", top, foot, top, K1, QD, K2 / K1, 0.0, 2.0, *rest
        )


def opensees_peaks(network: Any) -> Any:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    add_structure()
    script: dict[str, Any] = {}
    exec(lp.opensees_script(network, "python"), script)
    script["add_network"](ops, 100, GROUND, RAFT)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("Newton")
    for axis, record in enumerate(RECORDS, 1):
        ops.timeSeries("Path", axis, "-dt", record.dt, "-values", *record.acceleration)
        ops.pattern("UniformExcitation", axis, axis, "-accel", axis)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    rows = []
    while ops.getTime() < DURATION:
        if ops.analyze(round(RECORDS[0].dt / STEP), STEP) != 0:
            raise RuntimeError("OpenSees did not converge")
        ground = np.array([ops.getLoadFactor(1), ops.getLoadFactor(2), 0, 0, 0, 0])
        raft, building = ground + ops.nodeAccel(RAFT), ground + ops.nodeAccel(BUILDING)
        bearing = np.subtract(ops.nodeDisp(20), ops.nodeDisp(10))
        moment = MASS * HEIGHT * building[0] + INERTIA[1] * building[4] + RAFT_INERTIA[1] * raft[4]
        rows.append([*bearing[:2], *raft[:2], raft[4], moment])
    ops.wipe()
    return np.abs(rows).max(axis=0)


def main() -> None:
    for name, soil in SITES.items():
        foundation = lp.Foundation(soil, raft=lp.Raft.rectangle(12, 8))
        network = foundation.network(HIGHEST_FREQUENCY)
        errors = opensees_peaks(network) / our_peaks(foundation) - 1
        listed = ", ".join(f"{own} {error:+.1%}" for own, error in zip(NAMES, errors, strict=True))
        print(f"{name}: the fit errs by {network.error:.0%}, and OpenSees's peaks by: {listed}")


if __name__ == "__main__":
    main()
