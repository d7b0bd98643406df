"""Layered soil: site response, surface waves and the Green's function."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .._core import arguments as check
from .._core.arguments import choice, instance, number, optional, rows, vector, whole
from .._core.computation import OPTIONS, Options, compute, compute_handle
from .._core.errors import InvalidArgumentError, warn
from .._core.library import call, create, lib
from .._core.values import Complexes, Floats, Handle, Model, Result
from .axes import Wave, wave_code
from .curves import curves_from_handle
from .material import Layer, Material, checked_layers, material_from_handle
from .motion import Motion, motion_from_handle
from .softening import Profiles, Softening, profiles_of

SurfaceWave: TypeAlias = Literal["rayleigh", "love"]
WaveField: TypeAlias = Literal["within", "outcrop"]
WAVE_FIELDS = {"within": lib.PERIODIC_WITHIN, "outcrop": lib.PERIODIC_OUTCROP}
_SURFACE_WAVES = {"rayleigh": lib.PERIODIC_RAYLEIGH, "love": lib.PERIODIC_LOVE}
_USUAL_K0 = 0.5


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


@dataclass(frozen=True, repr=False, eq=False)
class Site(Profiles):
    """A soil softened to a record, and the peaks of its response, from the top down.

    soil: linear, with a layer for each sublayer. The peaks are exactly those of this soil.
    passes: the linear solves that it took.

    At the middle of each sublayer:
        peak_strain, effective_strain, modulus_ratio (G/Gmax), damping: ratios.
        peak_stress: G times the peak strain, in Pa.
        mean_stress: that which a formula took, in Pa, and else NaN.
        layer: the index of the layer that it is part of.
    At the top of each sublayer, and of the base:
        depths: in m.
        peak_acceleration: in m/s².
        peak_displacement: in m, relative to the top of the base.
    """

    soil: "Soil"
    passes: int
    warnings: tuple[str, ...]


class Soil(Model):
    """Horizontal layers, as pairs of thickness (m) and material from the top down.

    halfspace: the material under them, or None for a rigid base. It is always linear.
    water_table, k0: give the stress of curves that have none. By default the soil is dry, and K0,
        which is one number or one for each layer, is 0.5.
    compatible_strain: the peak strain for which the layers have been softened already, so that a
        linear response does not warn of it.

    Frequencies are in Hz, and depths in m under the surface.
    """

    def __init__(
        self,
        layers: Iterable[Layer],
        halfspace: Material | None = None,
        *,
        water_table: float | None = None,
        k0: ArrayLike | None = None,
        compatible_strain: float | None = None,
    ) -> None:
        self.layers = checked_layers(layers)
        self.halfspace = optional("halfspace", halfspace, Material)
        self.water_table = check.optional_number("water_table", water_table)
        self.k0 = None if k0 is None else check.number_or_each("k0", k0, len(self.layers))
        self.compatible_strain = check.optional_number("compatible_strain", compatible_strain)
        if halfspace and halfspace.curves:
            warn("the half-space stays linear, so its curves are not used")
        self._freeze(self._new_handle())

    @property
    def depth(self) -> float:
        """Of the base, in m."""
        return float(lib.periodic_soil_depth(self._handle))

    @property
    def vs30(self) -> float:
        """30 m over a shear wave's time through them, in m/s."""
        return float(lib.periodic_soil_vs30(self._handle))

    @property
    def overburden(self) -> float:
        """GB 50011's thickness of overburden, in m; infinite if the soil never ends it."""
        return float(lib.periodic_soil_overburden(self._handle))

    @property
    def equivalent_velocity(self) -> float:
        """GB 50011's mean Vs over the overburden or 20 m, whichever is less, in m/s."""
        return float(lib.periodic_soil_equivalent_velocity(self._handle))

    def scaled(self, factor: float) -> "Soil":
        """A copy with every shear modulus multiplied. Saturated layers keep their P-wave speed."""
        handle = self._new_handle()
        call(lib.periodic_soil_scale_modulus, handle, number("factor", factor))
        return soil_from_handle(handle)

    def equivalent_linear(
        self,
        record: Motion | Iterable[Motion],
        *,
        from_depth: float | None = None,
        from_field: WaveField = "outcrop",
        strain_ratio: float = 0.65,
        tolerance: float = 1e-3,
        divide: bool = True,
        most_passes: int = 300,
        **options: Unpack[Options],
    ) -> Site:
        """Soften the layers that have curves to the strains that a record causes.

        record: one horizontal component, or a pair. Each peak is then that of their vector sum.
        from_depth, from_field: where it applies; by default an outcrop of the base.
        The other arguments are those of Softening.
        """
        records = check.one_or_several("record", record, Motion)
        if len(records) not in (1, 2):
            raise InvalidArgumentError(f"give one or two horizontal records, not {len(records)}")
        settings = Softening(
            strain_ratio=strain_ratio, tolerance=tolerance, divide=divide, most_passes=most_passes
        )
        where = self._source(from_depth, from_field)
        arguments = self, OPTIONS, settings, *where, *(*records, None)[:2]
        solving = lib.periodic_soil_equivalent_linear, *arguments
        return site_from_handle(
            *compute_handle("site", options, *solving, free=lib.periodic_site_free)
        )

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

    def _new_handle(self) -> Handle:
        handle = create(lib.periodic_soil_create, free=lib.periodic_soil_free)
        for index, (thickness, material) in enumerate(self.layers):
            call(lib.periodic_soil_add_layer, handle, thickness, material)
            if material.curves:
                call(lib.periodic_soil_set_curves, handle, index, material.curves)
        if self.halfspace is None:
            call(lib.periodic_soil_set_rigid_base, handle)
        else:
            call(lib.periodic_soil_set_halfspace, handle, self.halfspace)
        if self.water_table is not None:
            call(lib.periodic_soil_set_water_table, handle, self.water_table)
        if self.k0 is not None:
            for index, k0 in enumerate(check.each("k0", self.k0, len(self.layers))):
                call(lib.periodic_soil_set_k0, handle, index, k0)
        call(lib.periodic_soil_set_compatible_strain, handle, self.compatible_strain or 0.0)
        return handle

    def _source(self, depth: float | None, field: str) -> tuple[float, int]:
        return (
            self.depth if depth is None else number("from_depth", depth),
            choice("from_field", field, WAVE_FIELDS),
        )

    def _path(
        self, wave: Wave, start: float | None, start_field: str, end: float, end_field: str
    ) -> tuple[float, ...]:
        return (
            wave_code(wave),
            *self._source(start, start_field),
            number("to_depth", end),
            choice("to_field", end_field, WAVE_FIELDS),
        )


def _layer_from_handle(soil: Handle, index: int) -> Layer:
    thickness = np.zeros(1)
    free = lib.periodic_material_free
    material = create(lib.periodic_soil_layer, soil, index, thickness, free=free)
    curves = create(lib.periodic_soil_curves, soil, index, free=lib.periodic_curves_free)
    made = material_from_handle(material, curves_from_handle(curves) if curves else None)
    return float(thickness[0]), made


def soil_from_handle(handle: Handle) -> Soil:
    indices = range(lib.periodic_soil_layer_count(handle))
    halfspace = create(lib.periodic_soil_halfspace, handle, free=lib.periodic_material_free)
    water_table = lib.periodic_soil_water_table(handle)
    k0 = [lib.periodic_soil_k0(handle, index) for index in indices]
    return Soil(
        [_layer_from_handle(handle, index) for index in indices],
        material_from_handle(halfspace) if halfspace else None,
        water_table=None if math.isnan(water_table) else water_table,
        k0=None if set(k0) <= {_USUAL_K0} else k0,
        compatible_strain=lib.periodic_soil_compatible_strain(handle) or None,
    )


def site_from_handle(handle: Handle, warnings: tuple[str, ...]) -> Site:
    soil = soil_from_handle(create(lib.periodic_site_soil, handle, free=lib.periodic_soil_free))
    passes = lib.periodic_site_passes(handle)
    return Site(**profiles_of(handle), soil=soil, passes=passes, warnings=warnings)
