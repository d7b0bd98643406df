"""Curves of a soil's modulus and damping against strain."""

import math
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import choice, number, optional_number, vector
from .._core.library import call, create, lib, text
from .._core.values import Floats, Handle, Model

_PARAMETERS = {
    "plasticity_index": lib.PERIODIC_PLASTICITY_INDEX,
    "ocr": lib.PERIODIC_OCR,
    "uniformity": lib.PERIODIC_UNIFORMITY,
    "grain_size": lib.PERIODIC_GRAIN_SIZE,
    "mean_stress": lib.PERIODIC_MEAN_STRESS,
    "cycles": lib.PERIODIC_CYCLES,
    "frequency": lib.PERIODIC_LOADING_FREQUENCY,
}


class Curves(Model):
    """G/Gmax and damping against shear strain. Make them with a class method, or `read_curves`.

    Strains and dampings are ratios, not percentages. The two formulas take:
    mean_stress: the mean effective stress in Pa; by default the soil's at each depth.
    cycles, frequency (Hz): of the loading.
    """

    def __init__(self) -> None:
        raise TypeError("use Curves.darendeli, Curves.menq, Curves.named or Curves.table")

    @classmethod
    def darendeli(
        cls,
        plasticity_index: float = 0.0,
        ocr: float = 1.0,
        mean_stress: float | None = None,
        *,
        cycles: float = 10.0,
        frequency: float = 1.0,
    ) -> Self:
        """Darendeli 2001, for clay, silt and sand. The plasticity index is in percent."""
        soil = {
            "plasticity_index": number("plasticity_index", plasticity_index),
            "ocr": number("ocr", ocr),
        }
        loading = {"cycles": number("cycles", cycles), "frequency": number("frequency", frequency)}
        return cls._formula("darendeli", soil, mean_stress, loading)

    @classmethod
    def menq(
        cls,
        uniformity: float,
        grain_size: float,
        mean_stress: float | None = None,
        *,
        cycles: float = 10.0,
    ) -> Self:
        """Menq 2003, for sand and gravel, from the coefficient of uniformity Cu and D50 in m."""
        soil = {
            "uniformity": number("uniformity", uniformity),
            "grain_size": number("grain_size", grain_size),
        }
        return cls._formula("menq", soil, mean_stress, {"cycles": number("cycles", cycles)})

    @classmethod
    def named(cls, name: str) -> Self:
        """One of the published tables that `names` lists."""
        known = choice("name", name, {each: each.encode() for each in cls.names()})
        handle = create(lib.periodic_curves_create_named, known, free=lib.periodic_curves_free)
        return object.__new__(cls)._freeze(handle, "named", name=name)

    @classmethod
    def table(cls, strains: ArrayLike, modulus_ratios: ArrayLike, dampings: ArrayLike) -> Self:
        """Interpolated against the logarithm of strain, and constant beyond its ends."""
        strains = vector("strains", strains)
        columns = {
            "strains": strains,
            "modulus_ratios": vector("modulus_ratios", modulus_ratios, len(strains)),
            "dampings": vector("dampings", dampings, len(strains)),
        }
        making = lib.periodic_curves_create_table, len(strains), *columns.values()
        handle = create(*making, free=lib.periodic_curves_free)
        return object.__new__(cls)._freeze(handle, "table", **columns)

    @staticmethod
    def names() -> tuple[str, ...]:
        """Of the published tables."""
        names: list[str] = []
        while name := text(lib.periodic_curves_published_name(len(names))):
            names.append(name)
        return tuple(names)

    @property
    def name(self) -> str:
        """One of `names`, or else "darendeli", "menq" or "table"."""
        return text(lib.periodic_curves_name(self._handle))

    def modulus_ratio(self, strains: ArrayLike) -> Floats:
        """G/Gmax at each strain. A formula must have its mean_stress."""
        return _evaluate(self._handle, vector("strains", strains))[0]

    def damping(self, strains: ArrayLike) -> Floats:
        """Likewise the damping ratio."""
        return _evaluate(self._handle, vector("strains", strains))[1]

    @classmethod
    def _formula(
        cls, name: str, soil: dict[str, float], mean_stress: float | None, loading: dict[str, float]
    ) -> Self:
        make = {
            "darendeli": lib.periodic_curves_create_darendeli,
            "menq": lib.periodic_curves_create_menq,
        }[name]
        handle = create(make, *soil.values(), free=lib.periodic_curves_free)
        mean_stress = optional_number("mean_stress", mean_stress)
        if mean_stress is not None:
            call(lib.periodic_curves_set_mean_stress, handle, mean_stress)
        call(
            lib.periodic_curves_set_loading, handle, loading["cycles"], loading.get("frequency", 1)
        )
        return object.__new__(cls)._freeze(handle, name, **soil, mean_stress=mean_stress, **loading)


def _evaluate(handle: Handle, strains: Floats) -> tuple[Floats, Floats]:
    modulus_ratios, dampings = np.zeros((2, len(strains)))
    call(lib.periodic_curves_evaluate, handle, len(strains), strains, modulus_ratios, dampings)
    return modulus_ratios, dampings


def curves_from_handle(handle: Handle) -> Curves:
    name = text(lib.periodic_curves_name(handle))
    if name == "table":
        strains = np.zeros(lib.periodic_curves_count(handle))
        call(lib.periodic_curves_strains, handle, len(strains), strains)
        return Curves.table(strains, *_evaluate(handle, strains))
    values = {key: lib.periodic_curves_get(handle, code) for key, code in _PARAMETERS.items()}
    given: dict[str, Any] = {key: value for key, value in values.items() if not math.isnan(value)}
    if name == "menq":
        del given["frequency"]
        return Curves.menq(**given)
    return Curves.darendeli(**given) if name == "darendeli" else Curves.named(name)
