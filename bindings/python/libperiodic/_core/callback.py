"""A C function pointer that reports progress to Python.

Python runs its signal handlers on entering it, so that is where Ctrl-C raises. No exception can
pass through C: it is kept, the work is cancelled, and the caller raises it afterwards.
"""

import ctypes
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager
from typing import TypeAlias

from .library import ffi
from .values import Handle

Report: TypeAlias = Callable[[float], object]

_C_TYPE = "periodic_progress_callback"
_GO_ON, _CANCEL = 0, 1


@contextmanager
def progress_callback(report: Report, raised: list[BaseException]) -> Iterator[Handle]:
    """It is NULL in a process that can make no callback at all, which then only computes."""
    for make in _by_cffi, _by_ctypes:
        try:
            pointer, _owner = make(report, raised)
            break
        except (MemoryError, RuntimeError):
            pointer = ffi.NULL
    yield pointer
    if pointer == ffi.NULL and not raised:
        report(1.0)


def _by_cffi(report: Report, raised: list[BaseException]) -> tuple[Handle, object]:
    """It needs memory that is both writable and executable."""

    def on_progress(fraction: float, _user_data: Handle) -> int:
        report(fraction)
        return _GO_ON

    pointer = ffi.callback(
        _C_TYPE,
        on_progress,
        error=_CANCEL,
        onerror=lambda _kind, exception, _traceback: raised.append(exception),
    )
    return pointer, pointer


def _by_ctypes(report: Report, raised: list[BaseException]) -> tuple[Handle, object]:
    """It needs none, but would print and drop an exception that a function raised on entry. A
    generator is entered within its `try`. Its `send` leaves the user's data unread."""

    def answers() -> Generator[int, float, None]:
        try:
            while True:
                report((yield _GO_ON))
        except GeneratorExit:
            return
        except BaseException as exception:
            raised.append(exception)
        while True:
            yield _CANCEL

    started = answers()
    next(started)
    function = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_double)(started.send)
    return ffi.cast(_C_TYPE, ctypes.cast(function, ctypes.c_void_p).value), function
