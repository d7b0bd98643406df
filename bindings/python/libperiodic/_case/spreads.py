"""Properties that are not known exactly, as three runs: a lower, a middle and an upper one."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .entry import Entry, list_of, number
from .sweep import Sweep

_ESTIMATES, _BOUNDS = "modulus_estimates", "bounds"
_ISOLATION = "bearings", "isolators"


@dataclass(frozen=True)
class Spread:
    """`names` are the three runs' in the result files, and `labels` in sentences."""

    parameter: str
    title: str
    noun: str
    names: tuple[str, str, str]
    labels: tuple[str, str, str]
    applies: Callable[[dict[str, Any]], bool]
    cases: Callable[[Entry], list[dict[str, Any]]]

    def over(self, root: Entry, swept: Sweep | None) -> Sweep:
        """Three runs, or three for each of a sweep's."""
        if swept is None:
            labels = [f"the {label}" for label in self.labels]
            return Sweep(self.parameter, list(self.names), labels, self.cases(root))
        keys = [f"{key}, {name}" for key in swept.keys for name in self.names]
        labels = [f"{outer}, {label}" for outer in swept.labels for label in self.labels]
        cases = [each for case in swept.cases for each in self.cases(Entry(case, "", root.context))]
        return Sweep(swept.parameter, keys, labels, cases)


def _has_estimates(case: dict[str, Any]) -> bool:
    return isinstance(case.get("soil"), dict) and _ESTIMATES in case["soil"]


def _modulus_factors(entry: Entry) -> list[float]:
    """Three, or one that divides and multiplies."""
    if isinstance(entry.value, list):
        factors = list_of(number, 3)(entry)
    else:
        factors = [1 / max(number(entry), 1), 1.0, number(entry)]
    if not 0.1 <= factors[0] < factors[1] < factors[2] <= 10:
        raise entry.error(
            "must be three rising factors on the modulus from 0.1 to 10, such as [0.67, 1, 1.5], "
            "or one over 1, such as 1.5"
        )
    return factors


def _with_estimates(root: Entry) -> list[dict[str, Any]]:
    soil = root.child("soil")
    if not _has_estimates(root.value) or "modulus_factor" in soil.value:
        raise soil.error(f"every run must have {_ESTIMATES!r}, and none a 'modulus_factor' too")
    rest, factors = soil.without(_ESTIMATES).value, _modulus_factors(soil.child(_ESTIMATES))
    return [root.value | {"soil": rest | {"modulus_factor": each}} for each in factors]


def _is_bounded(group: object) -> bool:
    return isinstance(group, dict) and _BOUNDS in group


def _has_bounds(case: dict[str, Any]) -> bool:
    sections = (case.get(name) for name in _ISOLATION)
    return any(any(map(_is_bounded, s if isinstance(s, list) else [s])) for s in sections)


def _about_one(entry: Entry) -> list[float]:
    lower, upper = list_of(number, 2)(entry)
    if not 0.1 <= lower <= 1 <= upper <= 10:
        raise entry.error("must be a factor from 0.1 to 1 and one from 1 to 10, as in [0.85, 1.5]")
    return [lower, 1.0, upper]


def _at_bound(entry: Entry, run: int) -> Any:
    """A group, or a list of them, with one run's `factors` in place of its `bounds`."""
    if isinstance(entry.value, list):
        return [_at_bound(entry.child(index), run) for index in range(len(entry.value))]
    if not _is_bounded(entry.value):
        return entry.value
    if "factors" in entry.value:
        raise entry.error(f"give {_BOUNDS!r} or 'factors', but not both")
    kinds = "strength", "stiffness"
    given = entry.child(_BOUNDS).fields({}, dict.fromkeys(kinds, _about_one))
    factors = [given[kind][run] if kind in given else 1.0 for kind in kinds]
    return entry.without(_BOUNDS).value | {"factors": factors}


def _with_bounds(root: Entry) -> list[dict[str, Any]]:
    sections = [name for name in _ISOLATION if name in root.value]
    return [
        root.value | {name: _at_bound(root.child(name), run) for name in sections}
        for run in range(3)
    ]


SPREADS = (
    Spread(
        f"soil.{_ESTIMATES}",
        "Estimates of the soil's modulus",
        "estimate",
        ("lower", "best", "upper"),
        ("lower estimate", "best estimate", "upper estimate"),
        _has_estimates,
        _with_estimates,
    ),
    Spread(
        _BOUNDS,
        "Bounds on the isolation's properties",
        "bound",
        ("lower", "nominal", "upper"),
        ("lower bound", "nominal properties", "upper bound"),
        _has_bounds,
        _with_bounds,
    ),
)
