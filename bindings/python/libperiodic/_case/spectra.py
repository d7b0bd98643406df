"""Design spectra in a case file."""

from collections.abc import Callable

import numpy as np

from .._models.design_spectrum import GROUNDS, DesignSpectrum
from . import quantities
from .entry import Entry, Readers, later, list_of, measured_in, number, one_of, whole
from .units import GRAVITY

_SECONDS = measured_in("s")
_UNITS = {"g": GRAVITY, "m/s2": 1.0}


def _in_g(entry: Entry) -> float:
    """A bare number is in g, as the codes give it."""
    return measured_in("m/s2")(entry) / GRAVITY if isinstance(entry.value, str) else number(entry)


def _from_table(
    periods: list[float], accelerations: list[float], unit: str, damping: float = 0.05
) -> DesignSpectrum:
    return DesignSpectrum.table(periods, _UNITS[unit] * np.array(accelerations), damping)


_CHINESE: Readers = {"alpha_max": _in_g, "tg": _SECONDS}
# Each kind's maker, and the keys that it needs and that it may have.
_KINDS: dict[str, tuple[Callable[..., DesignSpectrum], Readers, Readers]] = {
    "gb50011": (DesignSpectrum.gb50011, _CHINESE, {}),
    "gbt51408": (DesignSpectrum.gbt51408, _CHINESE, {}),
    "asce7": (DesignSpectrum.asce7, {"sds": _in_g, "sd1": _in_g, "tl": _SECONDS}, {}),
    "eurocode8": (
        DesignSpectrum.eurocode8,
        {"ag": _in_g, "ground": one_of(GROUNDS)},
        {"type": whole},
    ),
    "eurocode8_annex": (
        DesignSpectrum.eurocode8_annex,
        {"ag": _in_g, "soil_factor": number, **dict.fromkeys(("tb", "tc", "td"), _SECONDS)},
        {},
    ),
    "table": (
        _from_table,
        {"periods": list_of(_SECONDS), "accelerations": list_of(number), "unit": one_of(_UNITS)},
        {"damping": quantities.damping},
    ),
}


def spectrum(entry: Entry) -> DesignSpectrum:
    maker, required, optional = entry.variant("kind", _KINDS)
    given = entry.fields({"kind": later, **required}, optional)
    del given["kind"]
    return entry.make(maker, **given)
