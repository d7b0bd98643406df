"""The user's limits on a design, in a case file."""

from functools import partial

from .._models.assessment import LIMITED_FROM_BELOW, MEASURES, UNITS, Limit
from . import quantities
from .entry import Entry, measured_in


def _limit(measure: str, entry: Entry) -> Limit:
    """A number, or { least, most }."""
    read = _READERS.get(measure, measured_in(UNITS.get(measure, "")))
    if not isinstance(entry.value, dict):
        return (read(entry), None) if measure in LIMITED_FROM_BELOW else (None, read(entry))
    given = entry.fields({}, {"least": read, "most": read})
    if not given:
        raise entry.error("give a 'least', a 'most' or both")
    return given.get("least"), given.get("most")


def _stress(entry: Entry) -> float:
    value = measured_in("Pa")(entry)
    if 0 < abs(value) < 1e3 and not isinstance(entry.value, str):
        raise entry.error(
            f'{value:g} Pa is next to nothing; write "{value:g} MPa" if that is meant'
        )
    return value


# A limit that is a hundred or a thousand times too lax would pass anything.
_READERS = {
    **dict.fromkeys(("gravity_stress", "greatest_stress", "least_stress"), _stress),
    **dict.fromkeys(("displacement", "slip"), quantities.bearing_size),
    **dict.fromkeys(
        ("displacement_over_diameter", "damping", "eccentricity", "shear_ratio", "moment_ratio"),
        quantities.fraction,
    ),
    "shear_strain": quantities.rubber_strain,
    "drift_ratio": quantities.drift_ratio,
}


def limits(entry: Entry) -> dict[str, Limit]:
    return entry.fields({}, {name: partial(_limit, name) for name in MEASURES})
