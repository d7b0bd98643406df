"""Layered soil: site response, surface waves and the Green's function."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import choice, instance, number, optional, rows, vector, whole
from .._core.computation import OPTIONS, Options, compute, compute_handle
from .._core.library import call, create, lib
from .._core.values import Complexes, Floats, Handle, Model, Result
from .axes import Wave, wave_code
from .material import Layer, Material, checked_layers, material_from_handle
from .motion import Motion, motion_from_handle

SurfaceWave: TypeAlias = Literal["rayleigh", "love"]
WaveField: TypeAlias = Literal["within", "outcrop"]
WAVE_FIELDS = {"within": lib.PERIODIC_WITHIN, "outcrop": lib.PERIODIC_OUTCROP}
_SURFACE_WAVES = {"rayleigh": lib.PERIODIC_RAYLEIGH, "love": lib.PERIODIC_LOVE}


@dataclass(frozen=True, repr=False, eq=False)
class SoilModes(Result):
    """The thin-layer modes exp(i(ωt - kx)) at one frequency, the guided ones first.

    wavenumbers: k of each mode, in rad/m.
    depths: in m under the surface.
    shapes: (modes, depths, 3), ux, uy and uz.
    """

    wavenumbers: Complexes
    depths: Floats
    shapes: Complexes
    warnings: tuple[str, ...]


class Soil(Model):
    """Horizontal layers, as pairs of thickness (m) and material from the top down.

    halfspace: the material under them, or None for a rigid base.

    Frequencies are in Hz, and depths in m under the surface.
    """

    def __init__(self, layers: Iterable[Layer], halfspace: Material | None = None) -> None:
        self.layers = checked_layers(layers)
        self.halfspace = optional("halfspace", halfspace, Material)
        handle = create(lib.periodic_soil_create, free=lib.periodic_soil_free)
        for thickness, material in self.layers:
            call(lib.periodic_soil_add_layer, handle, thickness, material)
        if halfspace is None:
            call(lib.periodic_soil_set_rigid_base, handle)
        else:
            call(lib.periodic_soil_set_halfspace, handle, halfspace)
        self._freeze(handle)

    @property
    def depth(self) -> float:
        """Of the base, in m."""
        return float(lib.periodic_soil_depth(self._handle))

    def transfer(
        self,
        frequencies: ArrayLike,
        wave: Wave = "S",
        *,
        from_depth: float | None = None,
        from_field: WaveField = "outcrop",
        to_depth: float = 0.0,
        to_field: WaveField = "within",
    ) -> Complexes:
        """The motion at one depth over that at another: by default, surface over base outcrop.

        A motion "within" is what a borehole records; an "outcrop" is twice the rising wave.
        """
        frequencies = vector("frequencies", frequencies)
        ratios = np.zeros(len(frequencies), complex)
        path = self._path(wave, from_depth, from_field, to_depth, to_field)
        call(lib.periodic_soil_transfer, self, *path, len(ratios), frequencies, ratios)
        return ratios

    def response(
        self,
        motion: Motion,
        wave: Wave = "S",
        *,
        from_depth: float | None = None,
        from_field: WaveField = "outcrop",
        to_depth: float = 0.0,
        to_field: WaveField = "within",
        **options: Unpack[Options],
    ) -> Motion:
        """As `transfer`, for a history. The result runs on until the soil is at rest."""
        path = self._path(wave, from_depth, from_field, to_depth, to_field)
        shaking = (
            lib.periodic_soil_response,
            self,
            OPTIONS,
            *path,
            instance("motion", motion, Motion),
        )
        result, _ = compute_handle("site", options, *shaking, free=lib.periodic_motion_free)
        return motion_from_handle(result)

    def phase_velocity(
        self,
        frequencies: ArrayLike,
        wave: SurfaceWave = "rayleigh",
        mode: int = 0,
        **options: Unpack[Options],
    ) -> Floats:
        """In m/s, of one guided mode of the undamped soil; NaN below its cut-off."""
        frequencies = vector("frequencies", frequencies)
        velocities = np.zeros(len(frequencies))
        which = choice("wave", wave, _SURFACE_WAVES), whole("mode", mode)
        arguments = self, OPTIONS, *which, len(frequencies), frequencies, velocities
        compute("dispersion", options, lib.periodic_soil_phase_velocity, *arguments)
        return velocities

    def green(
        self, frequency: float, source: ArrayLike, receivers: ArrayLike, **options: Unpack[Options]
    ) -> Complexes:
        """(n, 3, 3) in m/N: [r, i, j] is motion i of receiver r under a unit force along j.

        source, receivers: x, y, z in m, with z <= 0.
        """
        receivers = rows("receivers", receivers, 3)
        matrices = np.zeros((len(receivers), 3, 3), complex)
        force = number("frequency", frequency), vector("source", source, 3)
        arguments = self, OPTIONS, *force, len(receivers), receivers, matrices
        compute("Green's function", options, lib.periodic_soil_green, *arguments)
        return matrices

    def modes(
        self,
        frequency: float,
        wave: SurfaceWave = "rayleigh",
        *,
        depth: float,
        **options: Unpack[Options],
    ) -> SoilModes:
        """All thin-layer modes of one family, with their shapes down to `depth`."""
        which = choice("wave", wave, _SURFACE_WAVES), number("frequency", frequency)
        solve = lib.periodic_modes_create, self, OPTIONS, *which, number("depth", depth)
        modes, warnings = compute_handle("modes", options, *solve, free=lib.periodic_modes_free)
        wavenumbers = np.zeros(lib.periodic_modes_count(modes), complex)
        depths = np.zeros(lib.periodic_modes_depth_count(modes))
        shapes = np.zeros((len(wavenumbers), len(depths), 3), complex)
        call(lib.periodic_modes_wavenumbers, modes, len(wavenumbers), wavenumbers)
        call(lib.periodic_modes_depths, modes, len(depths), depths)
        for index, shape in enumerate(shapes):
            call(lib.periodic_modes_shape, modes, index, len(depths), shape)
        return SoilModes(wavenumbers, depths, shapes, warnings)

    def _path(
        self, wave: Wave, start: float | None, start_field: str, end: float, end_field: str
    ) -> tuple[float, ...]:
        return (
            wave_code(wave),
            self.depth if start is None else number("from_depth", start),
            choice("from_field", start_field, WAVE_FIELDS),
            number("to_depth", end),
            choice("to_field", end_field, WAVE_FIELDS),
        )


def soil_from_handle(handle: Handle) -> Soil:
    free = lib.periodic_material_free
    layers = []
    for index in range(lib.periodic_soil_layer_count(handle)):
        thickness = np.zeros(1)
        material = create(lib.periodic_soil_layer, handle, index, thickness, free=free)
        layers.append((float(thickness[0]), material_from_handle(material)))
    halfspace = create(lib.periodic_soil_halfspace, handle, free=free)
    return Soil(layers, material_from_handle(halfspace) if halfspace else None)
