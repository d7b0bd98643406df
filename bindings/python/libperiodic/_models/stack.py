"""Finite periodic foundations."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import flag, instance, number, optional, vector, whole
from .._core.computation import issue_warnings
from .._core.library import call, create, fetch, lib
from .._core.values import Complexes, Floats, Model, Result
from .axes import Direction, Wave, direction_code, wave_code
from .building import Building
from .cell import Cell
from .design_spectrum import DesignSpectrum


class Pads(NamedTuple):
    """A soft layer as square pads, `side` m wide, at the centres of equal tiles of the plan."""

    count_x: int
    count_y: int
    side: float


def checked_pads(pads: Pads | None) -> Pads | None:
    if pads is None:
        return None
    count_x, count_y, side = instance("pads", pads, Pads)
    return Pads(whole("count_x", count_x), whole("count_y", count_y), number("side", side))


class StackDemand(NamedTuple):
    """The displacement of a stack's top (m), and the largest shear strain in its pads."""

    displacement: float
    strain: float


@dataclass(frozen=True)
class Checks:
    """What a band gap does not show.

    resonance: the lowest natural frequency in sway, in Hz.
    resonance_gain: the peak of the floors' response there, as a ratio; infinite if undamped.
    pad_stress: in Pa, at the middle of the lowest pad.
    settlement: in m, at the top.
    buckling_factor: on the weights; under 1 the stack falls over.
    """

    resonance: float
    resonance_gain: float
    pad_stress: float
    settlement: float
    buckling_factor: float

    @property
    def buckles(self) -> bool:
        """Whether that factor is under 1."""
        return self.buckling_factor < 1


def gather_checks(value_of: Callable[[int], float]) -> Checks:
    return Checks(
        resonance=value_of(lib.PERIODIC_RESONANCE_HZ),
        resonance_gain=value_of(lib.PERIODIC_RESONANCE_GAIN),
        pad_stress=value_of(lib.PERIODIC_PAD_STRESS),
        settlement=value_of(lib.PERIODIC_SETTLEMENT),
        buckling_factor=value_of(lib.PERIODIC_BUCKLING_FACTOR),
    )


@dataclass(frozen=True, repr=False, eq=False)
class StackResponse(Result):
    """At each frequency (Hz), for a unit motion of the base: in m/m, 1/m and Pa/m."""

    frequencies: Floats
    displacement: Complexes
    strain: Complexes
    stress: Complexes


class Stack(Model):
    """A periodic foundation of `cells` copies of a cell, on a plan of length_x by length_y (m).

    bulging: whether pads bulge at their free sides, which softens them in compression.
    pads: makes each soft layer an array of pads, which always bulge. Moduli and stresses are still
        over the whole plan, except the checks' pad stress.

    Frequencies are in Hz. A method that is given no building takes the top to be free.
    """

    def __init__(
        self,
        cell: Cell,
        *,
        cells: int,
        length_x: float,
        length_y: float,
        bulging: bool = False,
        pads: Pads | None = None,
    ) -> None:
        self.cell = instance("cell", cell, Cell)
        self.cells = whole("cells", cells)
        self.length_x = number("length_x", length_x)
        self.length_y = number("length_y", length_y)
        self.bulging = flag("bulging", bulging)
        self.pads = checked_pads(pads)
        sizes = self.cells, self.length_x, self.length_y
        handle = create(lib.periodic_stack_create, cell, *sizes, free=lib.periodic_stack_free)
        call(lib.periodic_stack_set_bulging, handle, self.bulging)
        if self.pads:
            call(lib.periodic_stack_set_pads, handle, *self.pads)
        self._freeze(handle)

    @property
    def height(self) -> float:
        """In m."""
        return float(lib.periodic_stack_height(self._handle))

    @property
    def pad_volume(self) -> float:
        """Of all the soft layers, in m³."""
        return float(lib.periodic_stack_pad_volume(self._handle))

    @property
    def shape_factor(self) -> float:
        """Of the lowest pad: its loaded area over that of its free sides."""
        return float(lib.periodic_stack_shape_factor(self._handle))

    def earthquake(
        self,
        spectrum: DesignSpectrum,
        direction: Direction = "x",
        *,
        building: Building | None = None,
    ) -> StackDemand:
        """From the first mode in sway, with its own damping and no rocking."""
        found = np.zeros((2, 1))
        loading = optional("building", building, Building), direction_code(direction)
        target = instance("spectrum", spectrum, DesignSpectrum)
        call(lib.periodic_stack_earthquake, self, *loading, target, *found)
        issue_warnings()
        return StackDemand(*found.ravel().tolist())

    def compression_modulus(self, layer: int) -> float:
        """In Pa, of one layer of the cell, as the stack uses it."""
        return fetch(lib.periodic_stack_compression_modulus, self, whole("layer", layer))

    def band_gaps(self, wave: Wave = "S", count: int = 5) -> Floats:
        """As Cell.band_gaps, with the stack's own moduli."""
        edges = np.zeros((whole("count", count), 2))
        call(lib.periodic_stack_band_gaps, self, wave_code(wave), len(edges), edges)
        issue_warnings()
        return edges

    def response(
        self,
        frequencies: ArrayLike,
        direction: Direction = "x",
        *,
        height: float | None = None,
        building: Building | None = None,
    ) -> StackResponse:
        """The damped response at a `height` (m) above the base; by default at the top."""
        frequencies = vector("frequencies", frequencies)
        values = np.zeros((len(frequencies), 3), complex)
        call(
            lib.periodic_stack_response,
            self,
            optional("building", building, Building),
            direction_code(direction),
            self.height if height is None else number("height", height),
            len(frequencies),
            frequencies,
            values,
        )
        issue_warnings()
        return StackResponse(frequencies, *values.T)

    def floor_response(
        self, frequencies: ArrayLike, direction: Direction = "x", *, building: Building
    ) -> Complexes:
        """(n, floors): each floor's motion over that of the stack's base."""
        frequencies = vector("frequencies", frequencies)
        floors = instance("building", building, Building).floor_count
        values = np.zeros((len(frequencies), floors), complex)
        shaking = direction_code(direction), len(frequencies), frequencies
        call(lib.periodic_stack_floor_response, self, building, *shaking, values)
        issue_warnings()
        return values

    def checks(self, direction: Direction = "x", *, building: Building | None = None) -> Checks:
        """For sway along x or y, under the weight of the stack and the building."""
        loading = optional("building", building, Building), direction_code(direction)

        def checked(check: int) -> float:
            value = fetch(lib.periodic_stack_check, self, *loading, check)
            issue_warnings()
            return value

        return gather_checks(checked)
