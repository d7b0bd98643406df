"""Rafts, pile groups, piled rafts and cushioned pile rafts."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._core.arguments import (
    flag,
    instance,
    number,
    one_or_several,
    optional,
    optional_number,
    vector,
    whole,
)
from .._core.computation import OPTIONS, Options, compute
from .._core.errors import warn
from .._core.library import call, create, lib
from .._core.values import Complexes, Floats, Model, Result
from .axes import Dof, dof_index
from .forces import Action, PileForces, six_values
from .material import Layer, layer
from .network import Network, network_of
from .piles import Piles
from .raft import Raft
from .soil import Soil
from .springs import Springs, springs_of

_MOST_STATIONS = 1000


@dataclass(frozen=True, repr=False, eq=False)
class Impedance(Result):
    """Forces and moments for a unit motion, about the origin of the plan on the raft's underside.

    frequencies: in Hz.
    matrix: (n, 6, 6) over ux, uy, uz, rx, ry, rz, in N/m, N and N m.
    solved: true where a frequency was solved, and false where it was interpolated.
    errors: (n, 6), the estimated relative error of each diagonal term, if that was asked for.
    """

    frequencies: Floats
    matrix: Complexes
    solved: NDArray[np.bool_] = field(repr=False)
    errors: Floats | None
    warnings: tuple[str, ...]

    def term(self, row: Dof, column: Dof | None = None) -> Complexes:
        """One term at every frequency: term("ry") is rocking, and term("ux", "ry") coupling."""
        return self.matrix[:, dof_index(row), dof_index(row if column is None else column)]


@dataclass(frozen=True, repr=False, eq=False)
class InputMotion(Result):
    """The motion of the massless raft for a unit motion of the free field.

    frequencies: in Hz.
    motion: (n, 3, 6), ux to rz in m/m and rad/m, for a free field along x, y and z.
    matrix: (n, 6, 6), the impedance.
    """

    frequencies: Floats
    motion: Complexes
    matrix: Complexes
    warnings: tuple[str, ...]


class Foundation(Model):
    """A rigid foundation in a soil. The parts that are given decide its kind.

    raft: without one, the piles have a rigid cap that is clear of the ground.
    piles: one Piles, or several of different kinds.
    cushion: the thickness (m) and material of a layer between the raft and the pile heads.
    cushion_overhang: how far the cushion reaches past the raft, in m. It then takes the place of
        the soil where it lies. With None it is unbounded, and is let in between the soil's layers.
    free_height: of the cap over the ground, in m, on a free length of each pile. It is for piles
        without a raft.
    free_wall_depth: down to which the walls of an embedded raft are free of the soil, in m.
    underside_bears: False makes the raft a pile cap, whose underside is clear of the soil.

    Frequencies are in Hz.
    """

    def __init__(
        self,
        soil: Soil,
        *,
        raft: Raft | None = None,
        piles: Piles | Iterable[Piles] | None = None,
        cushion: Layer | None = None,
        free_height: float = 0.0,
        cushion_overhang: float | None = None,
        free_wall_depth: float = 0.0,
        underside_bears: bool = True,
    ) -> None:
        self.soil = instance("soil", soil, Soil)
        self.raft = optional("raft", raft, Raft)
        self.piles = one_or_several("piles", piles, Piles)
        self.cushion = None if cushion is None else layer("cushion", cushion)
        self.free_height = number("free_height", free_height)
        self.cushion_overhang = optional_number("cushion_overhang", cushion_overhang)
        self.free_wall_depth = number("free_wall_depth", free_wall_depth)
        self.underside_bears = flag("underside_bears", underside_bears)
        beside = [self.cushion, *(group.ring for group in self.piles)]
        if any(part and part[1].curves for part in beside):
            warn("only the soil's layers soften, so the curves of a cushion or a ring are not used")
        handle = create(lib.periodic_foundation_create, soil, free=lib.periodic_foundation_free)
        call(lib.periodic_foundation_set_free_height, handle, self.free_height)
        if self.raft:
            self.raft._place(handle)
        if self.cushion:
            call(lib.periodic_foundation_set_cushion, handle, *self.cushion)
        if self.cushion_overhang is not None:
            call(lib.periodic_foundation_set_cushion_overhang, handle, self.cushion_overhang)
        call(lib.periodic_foundation_set_free_wall_depth, handle, self.free_wall_depth)
        call(lib.periodic_foundation_set_underside_bears, handle, self.underside_bears)
        for group in self.piles:
            group._place(handle)
        self._freeze(handle)

    @property
    def pile_count(self) -> int:
        """Of all kinds together. Piles are numbered from 0, in the order given."""
        return int(lib.periodic_foundation_pile_count(self._handle))

    def impedance(
        self, frequencies: ArrayLike, *, estimate_errors: bool = False, **options: Unpack[Options]
    ) -> Impedance:
        """The dynamic stiffness. `estimate_errors` solves again, which takes ten times as long."""
        frequencies = vector("frequencies", frequencies)
        count = len(frequencies)
        matrix = np.zeros((count, 6, 6), complex)
        solved = np.ones(count, np.intc)
        errors = np.zeros((count, 6)) if flag("estimate_errors", estimate_errors) else None
        sweep = self, OPTIONS, count, frequencies, matrix
        if errors is None and count == 1:
            warnings = compute("impedance", options, lib.periodic_foundation_impedance, *sweep)
        else:
            detailed = lib.periodic_foundation_impedance_detailed
            warnings = compute("impedance", options, detailed, *sweep, solved, errors)
        return Impedance(frequencies, matrix, solved.astype(bool), errors, warnings)

    def network(self, highest_frequency: float = 25.0, **options: Unpack[Options]) -> Network:
        """Springs, dashpots and inerters for time histories, about the origin of the plan."""
        return network_of(self, highest_frequency, options)

    def springs(self, frequency: float, **options: Unpack[Options]) -> Springs:
        """The impedance at one frequency, as springs and dashpots. At 0 Hz the dashpots are 0."""
        return springs_of(self, lib.periodic_foundation_springs, frequency, options)

    def input_motion(self, frequencies: ArrayLike, **options: Unpack[Options]) -> InputMotion:
        """Kinematic interaction under vertically travelling waves."""
        frequencies = vector("frequencies", frequencies)
        motion = np.zeros((len(frequencies), 3, 6), complex)
        matrix = np.zeros((len(frequencies), 6, 6), complex)
        sweep = self, OPTIONS, len(frequencies), frequencies, motion, matrix
        warnings = compute("input motion", options, lib.periodic_foundation_input_motion, *sweep)
        return InputMotion(frequencies, motion, matrix, warnings)

    def pile_forces(
        self,
        frequency: float,
        *,
        load: Action | None = None,
        motion: Action | None = None,
        stations: int = 51,
        **options: Unpack[Options],
    ) -> PileForces:
        """The forces along each pile under a harmonic `load` on the raft, or a `motion` of it.

        load, motion: give one, about the origin of the plan on the raft's underside, in N and N m
            or in m and rad. It is six values, ux to rz, or some by name: {"ux": 1e6, "uz": -5e6}.
            They may be complex. z is up, so a weight is negative.
        stations: how many, from 2 to 1000, evenly spaced from each pile's head to its tip.
        """
        if load is not None and motion is None:
            action = lib.PERIODIC_GIVEN_LOAD, six_values("load", load)
            self._doubt_place_of(action[1])
        elif motion is not None and load is None:
            action = lib.PERIODIC_GIVEN_MOTION, six_values("motion", motion)
        else:
            raise TypeError("give exactly one of load and motion")
        frequency = number("frequency", frequency)
        stations = whole("stations", stations, most=_MOST_STATIONS)
        forces = np.zeros((self.pile_count, stations, 6), complex)
        shares = np.zeros((2, 6), complex)
        request = self, OPTIONS, frequency, *action, stations, forces, shares
        warnings = compute("pile forces", options, lib.periodic_foundation_pile_forces, *request)
        distances, depths = self._stations(stations)
        return PileForces(frequency, forces, distances, depths, shares[0], shares[1], warnings)

    def _doubt_place_of(self, load: Complexes) -> None:
        """Forces with no moment were probably meant for the middle of the plan."""
        parts = [self.raft.outline] if self.raft else [group.xy for group in self.piles]
        if load[3:].any() or not parts:
            return
        points = np.concatenate(parts)
        middle = (points.min(axis=0) + points.max(axis=0)) / 2
        if (np.abs(middle) > np.ptp(points, axis=0) / 4 + 1e-6).any():
            warn(
                "the load acts at the origin of the plan, far from the foundation's middle at "
                "({:.10g}, {:.10g}); move the origin, or give the moments about it".format(*middle)
            )

    def _overhang(self) -> float | None:
        """None unless there is a cushion with an edge."""
        is_unbounded = self.cushion_overhang == np.inf
        return self.cushion_overhang if self.cushion and not is_unbounded else None

    def _pile_axes(self) -> list[Floats]:
        """For each kind, (n, 2, 3): x, y and the depth in the soil of heads and tips."""
        head_depth = self.raft.depth if self.raft else 0.0
        if self.cushion and self._overhang() is not None:
            head_depth += self.cushion[0]
        return [group._axes(head_depth, self.free_height) for group in self.piles]

    def _stations(self, count: int) -> tuple[Floats, Floats]:
        """(piles, count) each: the distances from the head, and the depths."""
        heads, tips = np.concatenate(self._pile_axes()).swapaxes(0, 1)
        points = np.linspace(heads, tips, count, axis=1)
        return np.linalg.norm(points - points[:, :1], axis=-1), points[..., 2]
