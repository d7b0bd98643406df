"""Tables as people read them: rounded, and with SI prefixes."""

import cmath
import math
import unicodedata

from .._core.display import prefixed, printable
from .document import Cell, Column, Table

_DIGITS = 4
_ROUNDING_NOISE = 1e-9


def displayed(column: Column) -> tuple[str, str, list[str]]:
    """A column's heading, unit and cells."""
    numbers = [cell for cell in column.cells if isinstance(cell, float | complex)]
    largest = max((abs(number) for number in numbers if cmath.isfinite(number)), default=0.0)
    unit, size = prefixed(column.unit, largest)
    decimals = max(0, _DIGITS - 1 - math.floor(math.log10(largest / size or 1)))
    cells = [_cell(cell, size, decimals) for cell in column.cells]
    return printable(column.name.replace("_", " ")), unit, cells


def _cell(cell: Cell, size: float, decimals: int) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, complex):
        return f"{cell.real / size:z.{decimals}f}{cell.imag / size:+z.{decimals}f}i"
    if isinstance(cell, float):
        return "0" if abs(cell) < _ROUNDING_NOISE else f"{cell / size:.{_DIGITS}g}"
    return "-" if cell is None else printable(str(cell))


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def terminal_table(table: Table) -> str:
    padded = []
    for column in table.columns:
        heading, unit, cells = displayed(column)
        lines = [heading, unit, *cells]
        width = max(map(_width, lines))
        padded.append([" " * (width - _width(line)) + line for line in lines])
    rows = ("  ".join(row).rstrip() for row in zip(*padded, strict=True))
    return "\n".join([printable(table.title), *(f"  {row}" for row in rows if row)])
