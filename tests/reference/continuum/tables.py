"""The command line of every make_*.py: remake a table, or check it against its file."""

import argparse
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ground import SITES


@dataclass(frozen=True)
class Table:
    """Each case is the leading columns of some rows. `rows` takes them and gives the rest."""

    name: str
    cases: Sequence[str]
    rows: Callable[..., Iterable[str]]

    @property
    def path(self) -> Path:
        return Path(__file__).with_name(f"{self.name}.csv")

    def read(self) -> tuple[list[str], list[str]]:
        """The file's header, which ends with the columns' names, and its rows."""
        lines = self.path.read_text().splitlines()
        count = sum(line.startswith("#") for line in lines) + 1
        return lines[:count], lines[count:]

    def compute(self, case: str) -> list[str]:
        """The whole rows of one case."""
        inputs = (text if text in SITES else float(text) for text in case.split(","))
        return [f"{case},{row}" for row in self.rows(*inputs)]


def remake(table: Table) -> None:
    """Replace the file's rows, and keep its header."""
    rows = [row for case in table.cases for row in table.compute(case)]
    table.path.write_text("\n".join([*table.read()[0], *rows, ""]))


def _parse(columns: list[str], line: str) -> tuple[str, complex, float]:
    """A row's inputs, its value, and its absolute uncertainty with that column's rounding."""
    texts = line.split(",")
    count = columns.index("real" if "real" in columns else "moment")
    value = complex(*map(float, texts[count:-1]))
    uncertainty = float(texts[-1]) + 0.5 * 10.0 ** -len(texts[-1].partition(".")[2])
    is_motion = "term" in columns and texts[count - 1] in ("ux", "ry", "uz")
    return ",".join(texts[:count]), value, uncertainty * (1 if is_motion else abs(value))


def check(table: Table, cases: Sequence[str]) -> bool:
    """Print how far each case is from the file. True if every row is within its uncertainty."""
    header, lines = table.read()
    columns, passed = header[-1].split(","), True
    for case in cases:
        stored = [_parse(columns, line) for line in lines if line.startswith(f"{case},")]
        fresh = [_parse(columns, line) for line in table.compute(case)]
        if [row[0] for row in stored] != [row[0] for row in fresh]:
            sys.exit(f"{table.path.name} has other rows for {case}")
        worst = 0.0
        for (inputs, old, uncertainty), (_, new, _) in zip(stored, fresh, strict=True):
            ratio = abs(new - old) / uncertainty
            worst = max(worst, ratio)
            if not ratio <= 1:
                passed = False
                print(f"  {inputs}: off by {abs(new / old - 1):.3%}, {ratio:.2f} uncertainties")
        print(f"{case}: {len(fresh)} rows, within {worst:.2f} uncertainties", flush=True)
    return passed


def main(*tables: Table) -> None:
    """Remake or check the table that the command line names."""
    by_name = {table.name: table for table in tables}
    parser = argparse.ArgumentParser(description="Remake a table, or check it against its file.")
    parser.add_argument("action", choices=("check", "remake"))
    parser.add_argument("table", choices=by_name)
    parser.add_argument("cases", nargs="*", help="to check only these: their leading columns")
    arguments = parser.parse_args()
    table = by_name[arguments.table]
    if unknown := set(arguments.cases) - set(table.cases):
        parser.error(f"{table.name} has no case {min(unknown)}")
    if arguments.action == "check":
        sys.exit(0 if check(table, arguments.cases or table.cases) else 1)
    if arguments.cases:
        parser.error("a table is remade whole")
    remake(table)
