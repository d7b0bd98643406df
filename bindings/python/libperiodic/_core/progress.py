"""Progress reports: a bar on a terminal, or the user's own function."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeAlias

Progress: TypeAlias = bool | Callable[[float], object] | None

_BAR = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
_SECONDS_BEFORE_BAR = 1.0

_bars_hidden = ContextVar("bars_hidden", default=False)


@contextmanager
def bars_hidden() -> Iterator[None]:
    """For work that is one step of something with a bar of its own."""
    token = _bars_hidden.set(True)
    try:
        yield
    finally:
        _bars_hidden.reset(token)


@contextmanager
def reporter(progress: Progress, title: str) -> Iterator[Callable[[float], object]]:
    """Gives the function to tell the fraction done."""
    if progress is None:
        progress = not _bars_hidden.get() and sys.stderr is not None and sys.stderr.isatty()
    if callable(progress):
        yield progress
    elif progress:
        from tqdm import tqdm

        with tqdm(
            desc=title,
            total=1.0,
            bar_format=_BAR,
            delay=_SECONDS_BEFORE_BAR,
            miniters=0,
            leave=False,
        ) as bar:
            yield lambda fraction: bar.update(fraction - bar.n)
    else:
        yield lambda fraction: None
