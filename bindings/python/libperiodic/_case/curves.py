"""Curves of soils, and the settings of their softening, in a case file."""

from collections.abc import Callable
from typing import Any

from .._core.errors import suggestion
from .._models.curves import Curves
from .._models.reader import read_curves
from .._models.softening import Softening
from . import quantities
from .entry import (
    Entry,
    Readers,
    flag,
    input_file,
    list_of,
    measured_in,
    number,
    number_or_name,
    text,
    whole,
)

_LOADING: Readers = {"mean_stress": measured_in("Pa"), "cycles": number}
_KINDS: dict[str, tuple[Callable[..., Curves], Readers, Readers]] = {
    "darendeli": (
        Curves.darendeli,
        {"plasticity_index": measured_in("%")},
        {"ocr": number, "frequency": quantities.frequency, **_LOADING},
    ),
    "menq": (Curves.menq, {"uniformity": number, "grain_size": quantities.length}, _LOADING),
    "table": (
        Curves.table,
        dict.fromkeys(("strains", "modulus_ratios", "dampings"), list_of(number)),
        {},
    ),
}
SETTINGS: Readers = {
    "strain_ratio": number,
    "tolerance": number,
    "divide": flag,
    "most_passes": whole,
}


def _defined(entry: Entry) -> Curves:
    entry.expect(dict, 'a table, as in { kind = "darendeli", plasticity_index = 15 }')
    if "file" in entry.value:
        given = entry.fields({"file": input_file}, {"sheet": number_or_name})
        return entry.make(read_curves, given.pop("file"), **given)
    maker, required, optional = entry.variant("kind", _KINDS)
    return entry.make(maker, **entry.without("kind").fields(required, optional))


def define_curves(entry: Entry) -> None:
    entry.expect(dict, "a table, as in [curves.clay]")
    for name in entry.value:
        entry.context.curves[name] = _defined(entry.child(name))


def curves(entry: Entry) -> Curves:
    """The name of some under [curves] or of a published table, or else a table."""
    if isinstance(entry.value, dict):
        return _defined(entry)
    name, known = text(entry), entry.context.curves
    if name in known:
        return known[name]
    if name in _KINDS:
        raise entry.error(f'{name!r} needs its parameters, as in {{ kind = "{name}", ... }}')
    if name not in Curves.names():
        advice = suggestion(name, [*known, *Curves.names()])
        raise entry.error(f"there are no curves {name!r}; {advice}")
    return Curves.named(name)


def settings(entry: Entry) -> dict[str, Any]:
    """The arguments of a Softening."""
    given = entry.fields({}, SETTINGS)
    entry.make(Softening, **given)
    return given


def softening(entry: Entry) -> Softening | bool:
    """As a System takes it."""
    is_enabled = entry.fields({}, {**SETTINGS, "enabled": flag}).get("enabled", True)
    return bool(is_enabled) and Softening(**settings(entry.without("enabled")))
