"""Sets of records in a case file, and their scaling."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .._core.computation import Options
from .._models.axes import DIRECTIONS
from .._models.design_spectrum import DesignSpectrum
from .._models.motion import Motion
from .._models.record_set import COMBINATIONS, Record, RecordSet
from . import quantities
from .entry import Entry, flag, list_of, measured_in, number, one_of, text, whole
from .records import record

_MOST_SYNTHETIC = 200


@dataclass(frozen=True)
class Recorded:
    name: str
    components: Record

    def make(self, _target: DesignSpectrum | None, _options: Options) -> list[tuple[str, Record]]:
        return [(self.name, self.components)]


@dataclass(frozen=True)
class Synthetic:
    """Records that are made when the job runs, since that takes some seconds."""

    entry: Entry
    seeds: range
    ratios: list[float]
    sizes: dict[str, Any]

    def make(self, target: DesignSpectrum | None, options: Options) -> list[tuple[str, Record]]:
        if target is None:
            raise self.entry.error("needs a [spectrum] to match")

        def component(seed: int, axis: int) -> Motion:
            made = self.entry.make(
                target.synthetic_record, 3 * seed + axis, **self.sizes, **options
            )
            return made.replace(acceleration=self.ratios[axis] * made.acceleration)

        axes = range(len(self.ratios))
        return [
            (f"synthetic {seed}", Record(*(component(seed, axis) for axis in axes)))
            for seed in self.seeds
        ]


def _synthetic(entry: Entry) -> Synthetic:
    seconds = measured_in("s")
    given = entry.fields(
        {"count": whole},
        {"seed": whole, "ratios": list_of(number), "duration": seconds, "dt": seconds},
    )
    count, first, ratios = given.pop("count"), given.pop("seed", 0), given.pop("ratios", [1.0, 1.0])
    if not 1 <= count <= _MOST_SYNTHETIC:
        raise entry.child("count").error(f"must be from 1 to {_MOST_SYNTHETIC}")
    if not (1 <= len(ratios) <= len(DIRECTIONS) and all(0 < ratio <= 2 for ratio in ratios)):
        raise entry.child("ratios").error(
            "must be one to three parts of the spectrum, as in [1, 0.85, 0.65]"
        )
    return Synthetic(entry, range(first, first + count), ratios, given)


def recorded(entry: Entry) -> Recorded:
    given = entry.fields({}, {"name": text, **dict.fromkeys(DIRECTIONS, record)})
    parts = [given.get(axis) for axis in DIRECTIONS]
    if not any(parts):
        raise entry.error("give at least one of 'x', 'y' and 'z'")
    components = Record(*(part and part.motion for part in parts))
    entry.make(RecordSet, [components])
    return Recorded(given.get("name", next(part.name for part in parts if part)), components)


def member(entry: Entry) -> Recorded | Synthetic:
    entry.expect(dict, "a table")
    if "synthetic" in entry.value:
        made: Synthetic = entry.fields({"synthetic": _synthetic})["synthetic"]
        return made
    return recorded(entry)


@dataclass(frozen=True)
class Scaling:
    """`fitting` has the keywords of RecordSet.fit, if the case gives periods."""

    entry: Entry
    given: Mapping[str, Any]

    @property
    def fitting(self) -> dict[str, Any]:
        return {
            key: self.given[key]
            for key in ("periods", "combination", "damping")
            if key in self.given
        }

    def apply(
        self, records: RecordSet, target: DesignSpectrum | None, options: Options
    ) -> RecordSet:
        given = self.given
        if not given.get("enabled", True):
            return records
        if "peak" in given:
            return self.entry.make(records.scaled_to_peak, given["peak"], given.get("ratios"))
        asked = self.fitting | {"least_ratio": given.get("least_ratio")}
        return self.entry.make(records.scaled_to_spectrum, target, **asked, **options)


def scaling(entry: Entry) -> Scaling:
    given = entry.fields(
        {},
        {
            "peak": quantities.peak_acceleration,
            "ratios": list_of(number, 3),
            "periods": list_of(measured_in("s"), 2),
            "combination": one_of(COMBINATIONS),
            "damping": quantities.damping,
            "least_ratio": number,
            "enabled": flag,
        },
    )
    if not given.keys() & {"peak", "periods"}:
        raise entry.error(
            "give a 'peak' to scale to, or the 'periods' over which to fit a [spectrum]"
        )
    if (unused := "least_ratio" if "peak" in given else "ratios") in given:
        raise entry.error(
            f"{unused!r} has no effect {'with' if 'peak' in given else 'without'} a 'peak'"
        )
    return Scaling(entry, given)
