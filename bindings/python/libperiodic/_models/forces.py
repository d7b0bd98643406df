"""The forces along piles, and how the raft and the piles share a load."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._core.arguments import complex_vector
from .._core.values import Complexes, Floats, Result
from .axes import Dof, dof_index

Action: TypeAlias = Mapping[Dof, complex] | ArrayLike


@dataclass(frozen=True, repr=False, eq=False)
class PileForces(Result):
    """Complex amplitudes at one `frequency` (Hz), or an earthquake's peaks, where that is None.

    forces: (piles, stations, 6), in N and N m, of the part above a station on the part below.
        They are along and about the pile's own axes: x, y and z, turned about a level line until
        z runs up the pile. Piles are in the order given, and stations run from head to tip.
    distances: (piles, stations), in m along the pile from its head.
    depths: (piles, stations), in m under the soil's surface, not counting an unbounded cushion.
    raft_share, pile_share: (6,) over ux to rz, in N and N m: what the raft passes to the ground,
        and what the piles' heads take. Amplitudes sum to the load; peaks come at different times.
    """

    frequency: float | None
    forces: NDArray[Any]
    distances: Floats = field(repr=False)
    depths: Floats = field(repr=False)
    raft_share: NDArray[Any]
    pile_share: NDArray[Any]
    warnings: tuple[str, ...]

    @property
    def axial(self) -> NDArray[Any]:
        """(piles, stations), in N. Tension is positive."""
        return self.forces[..., 2]

    @property
    def shear(self) -> NDArray[Any]:
        """(piles, stations, 2), in N, along x and y."""
        return self.forces[..., 0:2]

    @property
    def moment(self) -> NDArray[Any]:
        """(piles, stations, 2), in N m, about x and y."""
        return self.forces[..., 3:5]

    @property
    def torque(self) -> NDArray[Any]:
        """(piles, stations), in N m."""
        return self.forces[..., 5]


def six_values(name: str, action: Action) -> Complexes:
    if not isinstance(action, Mapping):
        return complex_vector(name, action, 6)
    values = np.zeros(6, complex)
    values[[dof_index(dof) for dof in action]] = complex_vector(
        name, list(action.values()), len(action)
    )
    return values
