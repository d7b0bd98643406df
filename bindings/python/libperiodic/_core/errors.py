"""The package's exceptions, and the way its warnings reach the user."""

import difflib
import inspect
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class PeriodicError(Exception):
    """The base of every error that libperiodic raises about a model or a computation."""


class InvalidArgumentError(PeriodicError, ValueError):
    """A value is not finite, is out of range, or has the wrong shape."""


class InvalidModelError(PeriodicError, ValueError):
    """Parts of a model are missing or do not fit together."""


class TooLargeError(PeriodicError, MemoryError):
    """The work is past the memory limit or a stated size limit."""


class NotConvergedError(PeriodicError, RuntimeError):
    """A solver could not vouch for its answer."""


class InvalidFileError(PeriodicError, ValueError):
    """A file cannot be understood."""


class CannotOpenError(PeriodicError, OSError):
    """A path is not that of a file that may be read."""


class PeriodicWarning(UserWarning):
    """A result may be worse than was asked. Show it to whoever uses the number."""


_collected: ContextVar[list[str] | None] = ContextVar("collected", default=None)


@contextmanager
def collecting_warnings() -> Iterator[list[str]]:
    """Divert our warnings to a list. Unlike warnings.catch_warnings, it affects one thread."""
    messages: list[str] = []
    token = _collected.set(messages)
    try:
        yield messages
    finally:
        _collected.reset(token)


def warn(message: str) -> None:
    """Issue a PeriodicWarning at the line that called into the package."""
    collected = _collected.get()
    if collected is not None:
        collected.append(message)
        return
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").startswith("libperiodic."):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, PeriodicWarning, stacklevel=level)


@contextmanager
def labelled(label: str) -> Iterator[None]:
    """Start each warning or error with where it comes from, if `label` is not empty."""
    prefix = f"{label}: " if label else ""
    try:
        with collecting_warnings() as messages:
            yield
    except PeriodicError as error:
        raise type(error)(f"{prefix}{error}") from None
    for message in messages:
        warn(prefix + message)


def _is_slip_for(word: str, name: str) -> bool:
    """Whether each part is near one of the name's: lead_diameter is not hole_diameter."""
    parts = name.split("_")
    return difflib.SequenceMatcher(None, word, name).ratio() > 0.88 or all(
        difflib.get_close_matches(part, parts, n=1) or part in name for part in word.split("_")
    )


def suggestion(word: object, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest known one, or else all of them."""
    by_lower_case = {name.lower(): name for name in known}
    given = str(word).lower()
    near = difflib.get_close_matches(given, by_lower_case)
    nearest = [name for name in near if _is_slip_for(given, name)]
    if nearest:
        return f"did you mean {by_lower_case[nearest[0]]!r}?"
    return "the choices are " + (", ".join(map(repr, by_lower_case.values())) or "none")
