"""`periodic record` and `periodic soil`."""

import argparse
from collections.abc import Callable
from pathlib import Path

from .._jobs.tables import columns_of, soil_table, velocities_table
from .._models.reader import read_record, read_soil, record_contents
from .._report.document import Place, Table
from .._report.text import terminal_table


def _number_or_name(given: str) -> int | str:
    return int(given) if given.isdecimal() else given


_SHEET_HELP = "of an .xlsx workbook: its number from 0, or its name"
_SOIL_HINTS: dict[str, tuple[Callable[[str], object], str]] = {
    "poisson": (float, "for layers that have none"),
    "density": (float, "in kg/m3, for layers that have none"),
    "damping": (float, "a ratio, for layers that have none"),
    "length_unit": (str, "if the file states none, such as ft"),
    "velocity_unit": (str, "likewise, such as km/s"),
    "density_unit": (str, "likewise, such as kN/m3"),
    "damping_unit": (str, "likewise, ratio or %%"),
    "model": (int, "from 0, where the file holds several"),
    "sheet": (_number_or_name, _SHEET_HELP),
}


def configure_record(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--unit", help="if the file states none, such as g or cm/s2")
    parser.add_argument("--dt", type=float, help="the time step in s, if the file states none")
    parser.add_argument(
        "--channel", type=_number_or_name, help="its number or name; by default all"
    )
    parser.add_argument(
        "--columns",
        action=argparse.BooleanOptionalAction,
        help="whether columns with no times or headings are channels",
    )
    parser.add_argument("--sheet", type=_number_or_name, help=_SHEET_HELP)
    parser.set_defaults(action=_show_record)


def _show_record(arguments: argparse.Namespace, _warnings: list[str]) -> None:
    layout = {"columns": arguments.columns, "sheet": arguments.sheet}
    contents = record_contents(arguments.file, **layout)
    names = [channel.name for channel in contents.channels]
    rows = []
    for asked in range(len(names)) if arguments.channel is None else [arguments.channel]:
        motion = read_record(
            arguments.file, unit=arguments.unit, dt=arguments.dt, channel=asked, **layout
        )
        index = names.index(asked) if isinstance(asked, str) else asked
        unit = contents.channels[index].unit or arguments.unit
        extent = len(motion.acceleration), motion.dt, motion.time[-1]
        rows.append((index, names[index] or None, unit, *extent, *motion.peak()))
    columns = columns_of(
        rows,
        channel="",
        name="",
        read_as="",
        samples="",
        dt="s",
        duration="s",
        peak="m/s^2",
        at="s",
    )
    print(terminal_table(Table("record", f"{arguments.file.name}: {contents.format}", columns)))


def configure_soil(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    for name, (kind, summary) in _SOIL_HINTS.items():
        parser.add_argument("--" + name.replace("_", "-"), type=kind, help=summary)
    parser.set_defaults(action=_show_soil)


def _show_soil(arguments: argparse.Namespace, _warnings: list[str]) -> None:
    soil = read_soil(arguments.file, **{name: getattr(arguments, name) for name in _SOIL_HINTS})
    print(terminal_table(velocities_table(soil)), end="\n\n")
    print(terminal_table(soil_table(soil, Place.TERMINAL)))
