"""A building with its isolation, foundation and soil, and its response to an earthquake."""

from collections.abc import Iterable
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .._core import arguments as check
from .._core.computation import OPTIONS, Options, compute, compute_handle
from .._core.errors import InvalidModelError, collecting_warnings
from .._core.library import call, create, lib
from .._core.values import Complexes, Floats, Handle, Model
from .axes import Direction, Dof, direction_code
from .bearing import Bearing
from .building import Building
from .foundation import Foundation
from .motion import Motion, motion_from_handle
from .outputs import Output, output_code, output_codes
from .soil import WAVE_FIELDS, Soil, WaveField
from .springs import Springs, springs_of
from .stack import Stack


class Bearings(Model):
    """Equal bearings at the (n, 2) positions `xy` (m). What `bearing` carries is ignored."""

    def __init__(self, xy: ArrayLike, *, bearing: Bearing) -> None:
        self.xy = check.rows("xy", xy, 2)
        if len(self.xy) == 0:
            raise InvalidModelError("xy holds no positions")
        self.bearing = check.instance("bearing", bearing, Bearing)
        self._freeze()


class System(Model):
    """From the bottom up: ground, raft, isolation, slab, building. Units are kg, m and Hz.

    ground: a Soil, which filters the record but does not yield; a Foundation, which adds its
        impedance and kinematic interaction; or None for rigid ground.
    isolation: a Stack, or one or several Bearings.
    raft_mass, raft_thickness, raft_inertia: of the rigid raft. Inertias are in kg m², about x, y
        and z through the centre of mass.
    slab_mass, slab_inertia: of the rigid slab under the building's columns.
    centre: x and y of the building; by default the centroid of the raft, piles or bearings.
    record_depth, record_field: where in the soil the records apply, as an "outcrop" motion unless
        the field is "within". With no depth they are the free field at the top of the ground.
    rocking: if False nothing rotates, as in the one-dimensional model of Wu et al. 2024.
    highest_frequency: where histories are cut off; by default 25 Hz with a Foundation, and else
        the records' Nyquist frequency.

    An output is one of these, in SI units. Accelerations are absolute.
        ground_acceleration, raft_acceleration, base_acceleration, base_force, foundation_force
        floor_acceleration, drift, drift_ratio: one for each floor
        isolator_displacement: one for each bearing, or one for a stack
        isolator_strain: one for each bearing, or for each layer of a stack
    """

    def __init__(
        self,
        building: Building,
        *,
        ground: Soil | Foundation | None = None,
        isolation: Stack | Bearings | Iterable[Bearings] | None = None,
        raft_mass: float = 0.0,
        raft_thickness: float = 0.0,
        raft_inertia: ArrayLike | None = None,
        slab_mass: float = 0.0,
        slab_inertia: ArrayLike | None = None,
        centre: ArrayLike | None = None,
        record_depth: float | None = None,
        record_field: WaveField | None = None,
        rocking: bool = True,
        highest_frequency: float | None = None,
    ) -> None:
        self.building = check.instance("building", building, Building)
        self.ground = ground
        self.isolation: Stack | tuple[Bearings, ...] = (
            isolation
            if isinstance(isolation, Stack)
            else check.one_or_several("isolation", isolation, Bearings)
        )
        self.raft_mass = check.number("raft_mass", raft_mass)
        self.raft_thickness = check.number("raft_thickness", raft_thickness)
        self.raft_inertia = check.optional_vector("raft_inertia", raft_inertia, 3)
        self.slab_mass = check.number("slab_mass", slab_mass)
        self.slab_inertia = check.optional_vector("slab_inertia", slab_inertia, 3)
        self.centre = check.optional_vector("centre", centre, 2)
        self.record_depth = check.optional_number("record_depth", record_depth)
        self.record_field = record_field
        self.rocking = check.flag("rocking", rocking)
        self.highest_frequency = check.optional_number("highest_frequency", highest_frequency)
        handle = create(lib.periodic_system_create, building, free=lib.periodic_system_free)
        self._set_ground(handle)
        self._set_structure(handle)
        self._freeze(handle)

    def output_count(self, output: Output) -> int:
        """How many there are of an output; 0 if the system does not have it."""
        return int(lib.periodic_system_output_count(self._handle, output_code(output)))

    def transfer(
        self,
        frequencies: ArrayLike,
        output: Output,
        dof: Dof = "ux",
        *,
        direction: Direction = "x",
        **options: Unpack[Options],
    ) -> Complexes:
        """(n, output_count): an output for a harmonic record of 1 m/s² along `direction`."""
        request, values = _transfer_request(self, frequencies, output, dof, direction)
        compute("transfer", options, lib.periodic_system_transfer, self, OPTIONS, *request, values)
        return values

    def springs(self, frequency: float, **options: Unpack[Options]) -> Springs:
        """All that is under the slab as springs and dashpots, about the slab's centre."""
        return springs_of(self, lib.periodic_system_springs, frequency, options)

    def respond(
        self,
        x: Motion | None = None,
        y: Motion | None = None,
        z: Motion | None = None,
        **options: Unpack[Options],
    ) -> "Response":
        """Shake the system with records along one or more axes. They must share a time step."""
        return Response(self, (x, y, z), options)

    def _set_ground(self, handle: Handle) -> None:
        if isinstance(self.ground, Soil):
            call(lib.periodic_system_set_soil, handle, self.ground)
        elif isinstance(self.ground, Foundation):
            call(lib.periodic_system_set_foundation, handle, self.ground)
        elif self.ground is not None:
            raise TypeError("ground must be a Soil, a Foundation or None")
        if self.record_depth is not None:
            field = check.choice("record_field", self.record_field or "outcrop", WAVE_FIELDS)
            call(lib.periodic_system_set_record_depth, handle, self.record_depth, field)
        elif self.record_field is not None:
            raise InvalidModelError("record_field has no effect without a record_depth")
        if self.highest_frequency is not None:
            call(lib.periodic_system_set_highest_frequency, handle, self.highest_frequency)

    def _set_structure(self, handle: Handle) -> None:
        raft = self.raft_mass, self.raft_inertia, self.raft_thickness
        call(lib.periodic_system_set_raft, handle, *raft)
        call(lib.periodic_system_set_slab, handle, self.slab_mass, self.slab_inertia)
        call(lib.periodic_system_set_rocking, handle, self.rocking)
        if self.centre is not None:
            call(lib.periodic_system_set_centre, handle, *self.centre)
        if isinstance(self.isolation, Stack):
            call(lib.periodic_system_set_stack, handle, self.isolation)
        else:
            for group in self.isolation:
                call(
                    lib.periodic_system_add_bearings, handle, group.bearing, len(group.xy), group.xy
                )


def _transfer_request(
    system: System, frequencies: ArrayLike, output: Output, dof: Dof, direction: Direction
) -> tuple[tuple[object, ...], Complexes]:
    frequencies = check.vector("frequencies", frequencies)
    values = np.zeros((len(frequencies), system.output_count(output)), complex)
    codes = direction_code(direction), *output_codes(output, dof)
    return (*codes, len(frequencies), frequencies), values


class Response:
    """What System.respond gives. Each output is worked out when it is asked for.

    Histories run on past the records until the system is at rest. `index` counts floors, bearings
    or layers from 0. Unpickling a response solves it again, so a study should return peaks.
    """

    def __init__(self, system: System, records: Iterable[Motion | None], options: Options) -> None:
        self.system = system
        self.records = tuple(check.optional("a record", record, Motion) for record in records)
        self._options = options
        shaking = lib.periodic_system_respond, system, OPTIONS, *self.records
        self._handle, self.warnings = compute_handle(
            "response", options, *shaking, free=lib.periodic_response_free
        )

    @property
    def dt(self) -> float:
        """The time step, in s."""
        return float(lib.periodic_response_time_step(self._handle))

    @property
    def time(self) -> Floats:
        """Of each sample, in s."""
        return self.dt * np.arange(lib.periodic_response_count(self._handle), dtype=np.float64)

    @property
    def highest_frequency(self) -> float:
        """Where the histories are cut off, in Hz."""
        return float(lib.periodic_response_highest_frequency(self._handle))

    def history(self, output: Output, dof: Dof = "ux", index: int = 0) -> Floats:
        """An output at each of `time`."""
        values = np.zeros(lib.periodic_response_count(self._handle))
        which = *output_codes(output, dof), check.whole("index", index)
        call(lib.periodic_response_history, self._handle, *which, len(values), values)
        return values

    def peaks(self, output: Output, dof: Dof = "ux") -> Floats:
        """The largest size of the history at each index."""
        peaks = np.zeros(self.system.output_count(output))
        call(
            lib.periodic_response_peaks, self._handle, *output_codes(output, dof), len(peaks), peaks
        )
        return peaks

    def motion(self, output: Output, dof: Dof = "ux", index: int = 0) -> Motion:
        """An acceleration as a Motion, whose spectrum is the floor spectrum."""
        which = self._handle, *output_codes(output, dof), check.whole("index", index)
        return motion_from_handle(
            create(lib.periodic_response_motion, *which, free=lib.periodic_motion_free)
        )

    def transfer(
        self, frequencies: ArrayLike, output: Output, dof: Dof = "ux", *, direction: Direction = "x"
    ) -> Complexes:
        """As System.transfer, from the solution that is at hand."""
        request, values = _transfer_request(self.system, frequencies, output, dof, direction)
        call(lib.periodic_response_transfer, self._handle, *request, values)
        return values

    def __reduce__(self) -> tuple[Any, ...]:
        return _solve_again, (self.system, self.records, self._options | {"progress": False})

    def __repr__(self) -> str:
        return (
            f"Response(samples={len(self.time)}, dt={self.dt}, "
            f"highest_frequency={self.highest_frequency}, warnings={self.warnings})"
        )


def _solve_again(system: System, records: Iterable[Motion | None], options: Options) -> Response:
    with collecting_warnings():
        return Response(system, records, options)
