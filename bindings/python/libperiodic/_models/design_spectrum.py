"""The spectrum that a code, or a study of the site, asks a design to meet."""

from typing import Any, Literal, Self, TypeAlias, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import choice, number, vector, whole
from .._core.computation import OPTIONS, Options, compute_handle, issue_warnings
from .._core.library import Function, call, create, lib
from .._core.values import Floats, Model
from .motion import Motion, motion_from_handle

Ground: TypeAlias = Literal["A", "B", "C", "D", "E"]
GROUNDS = {
    "A": lib.PERIODIC_GROUND_A,
    "B": lib.PERIODIC_GROUND_B,
    "C": lib.PERIODIC_GROUND_C,
    "D": lib.PERIODIC_GROUND_D,
    "E": lib.PERIODIC_GROUND_E,
}


class DesignSpectrum(Model):
    """Make it with a class method, and call it with periods (s) for pseudo-accelerations in m/s².

    A code's parameters are in its own units, g and s. Nothing is added to them for the earthquake's
    rarity or the building's importance.
    """

    def __init__(self) -> None:
        raise TypeError("use DesignSpectrum.gb50011, gbt51408, asce7, eurocode8 or table")

    @classmethod
    def gb50011(cls, *, alpha_max: float, tg: float) -> Self:
        """GB 50011-2010, which ends at 6 s."""
        maker = lib.periodic_design_spectrum_create_gb50011
        return cls._from_numbers(maker, "gb50011", alpha_max=alpha_max, tg=tg)

    @classmethod
    def gbt51408(cls, *, alpha_max: float, tg: float) -> Self:
        """GB/T 51408-2021, which ends at 6 s."""
        maker = lib.periodic_design_spectrum_create_gbt51408
        return cls._from_numbers(maker, "gbt51408", alpha_max=alpha_max, tg=tg)

    @classmethod
    def asce7(cls, *, sds: float, sd1: float, tl: float) -> Self:
        """The two-period spectrum of ASCE 7-16. For the MCE, give SMS and SM1."""
        maker = lib.periodic_design_spectrum_create_asce7
        return cls._from_numbers(maker, "asce7", sds=sds, sd1=sd1, tl=tl)

    @classmethod
    def eurocode8(cls, *, ag: float, ground: Ground, type: int = 1) -> Self:
        """EN 1998-1:2004, horizontal and elastic. Past 4 s it is continued, with a warning."""
        given = {"ag": number("ag", ag), "type": whole("type", type)}
        codes = *given.values(), choice("ground", ground, GROUNDS)
        maker = lib.periodic_design_spectrum_create_eurocode8
        return cls._make(maker, codes, "eurocode8", given | {"ground": ground})

    @classmethod
    def eurocode8_annex(
        cls, *, ag: float, soil_factor: float, tb: float, tc: float, td: float
    ) -> Self:
        """The same, with a national annex's S and corner periods."""
        maker = lib.periodic_design_spectrum_create_eurocode8_annex
        return cls._from_numbers(
            maker, "eurocode8_annex", ag=ag, soil_factor=soil_factor, tb=tb, tc=tc, td=td
        )

    @classmethod
    def table(cls, periods: ArrayLike, accelerations: ArrayLike, damping: float = 0.05) -> Self:
        """Pseudo-accelerations in m/s² at this damping, joined on logarithmic axes.

        Other damping takes the factor of EN 1998-1.
        """
        periods = vector("periods", periods)
        given = {
            "periods": periods,
            "accelerations": vector("accelerations", accelerations, len(periods)),
            "damping": number("damping", damping),
        }
        maker = lib.periodic_design_spectrum_create_table
        return cls._make(maker, (len(periods), *given.values()), "table", given)

    @property
    def periods(self) -> tuple[float, float]:
        """The shortest and the longest (s) at which it is defined."""
        ends = np.zeros((2, 1))
        call(lib.periodic_design_spectrum_periods, self, *ends)
        return ends[0].item(), ends[1].item()

    def __call__(self, periods: ArrayLike, damping: float = 0.05) -> Floats:
        periods = vector("periods", periods)
        values = np.zeros(len(periods))
        asked = number("damping", damping), len(periods), periods
        call(lib.periodic_design_spectrum_evaluate, self, *asked, values)
        issue_warnings()
        return values

    def synthetic_record(
        self,
        seed: int,
        *,
        duration: float = 30.0,
        dt: float = 0.01,
        damping: float = 0.05,
        **options: Unpack[Options],
    ) -> Motion:
        """An artificial record, within 10% of the spectrum from 0.05 to 6 s, that ends at rest."""
        sizes = number("damping", damping), number("duration", duration), number("dt", dt)
        making = lib.periodic_design_spectrum_synthesise, self, OPTIONS, *sizes, whole("seed", seed)
        handle, _ = compute_handle("record", options, *making, free=lib.periodic_motion_free)
        return motion_from_handle(handle)

    @classmethod
    def _from_numbers(cls, maker: Function, name: str, **given: float) -> Self:
        numbers = {key: number(key, value) for key, value in given.items()}
        return cls._make(maker, tuple(numbers.values()), name, numbers)

    @classmethod
    def _make(
        cls, maker: Function, arguments: tuple[Any, ...], name: str, given: dict[str, Any]
    ) -> Self:
        handle = create(maker, *arguments, free=lib.periodic_design_spectrum_free)
        return object.__new__(cls)._freeze(handle, name, **given)
