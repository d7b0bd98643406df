"""Ground motions in a case file."""

from typing import NamedTuple

from .._models.motion import Motion
from .._models.reader import read_record
from . import quantities
from .entry import Entry, flag, input_file, measured_in, number_or_name, text


class NamedMotion(NamedTuple):
    name: str
    motion: Motion


def record(entry: Entry) -> NamedMotion:
    given = entry.fields(
        {"file": input_file},
        {
            "unit": text,
            "dt": measured_in("s"),
            "channel": number_or_name,
            "columns": flag,
            "sheet": number_or_name,
            "peak": quantities.peak_acceleration,
        },
    )
    path, peak = given.pop("file"), given.pop("peak", None)
    motion = entry.make(read_record, path, **given)
    name = path.name + (f", channel {given['channel']}" if "channel" in given else "")
    if peak is None:
        return NamedMotion(name, motion)
    return NamedMotion(f"{name}, scaled", entry.make(motion.scaled_to, peak))
