"""Several runs of one case, whose like warnings are given once."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from .._core.errors import PeriodicError, collecting_warnings, warn

_NUMBER = re.compile(r"((?<![\w.])[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")


class Runs:
    """Gathers each run's warnings, and issues them as its `with` block ends."""

    def __init__(self) -> None:
        self._labels: list[str] = []
        self._alike: dict[tuple[tuple[str, ...], int], dict[str, list[str]]] = {}

    def __enter__(self) -> "Runs":
        return self

    def __exit__(self, *_failure: object) -> None:
        for (words, _), by_run in self._alike.items():
            figures = map(_range_of, zip(*by_run.values(), strict=True))
            text = "".join(
                word + figure for word, figure in zip(words, [*figures, ""], strict=True)
            )
            warn(self._prefix(list(by_run)) + text)

    @contextmanager
    def run(self, label: str) -> Iterator[None]:
        """An error starts with the label, unless that is empty."""
        self._labels.append(label)
        try:
            with collecting_warnings() as messages:
                yield
        except PeriodicError as error:
            raise type(error)(f"{label}: {error}" if label else str(error)) from None
        seen: list[tuple[str, ...]] = []
        for message in dict.fromkeys(messages):
            parts = _NUMBER.split(message)
            words = tuple(parts[::2])
            self._alike.setdefault((words, seen.count(words)), {})[label] = parts[1::2]
            seen.append(words)

    def _prefix(self, labels: list[str]) -> str:
        if "" in labels:
            return ""
        return (
            "in every run" if len(labels) == len(self._labels) > 1 else "; ".join(labels)
        ) + ": "


def _range_of(figures: tuple[str, ...]) -> str:
    least, most = min(figures, key=float), max(figures, key=float)
    return least if least == most else f"{least} to {most}"
