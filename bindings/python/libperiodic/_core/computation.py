"""Calls that take options: they report progress, can be cancelled, and may warn."""

from typing import TypedDict

from .arguments import flag, number, whole
from .callback import progress_callback
from .errors import PeriodicError, suggestion, warn
from .library import Function, NewHandle, call, create, lib, text
from .progress import Progress, reporter
from .values import Handle


class Options(TypedDict, total=False):
    """The keyword arguments that every long computation takes.

    accuracy: the relative error to mesh for, from 1e-4 to 0.1; 0.01 by default. For an
        earthquake it is that of the peaks, and of floor spectra at 5% damping.
    threads: the most threads to use; 0, the default, is one for each processor that may be used.
    memory_limit: in bytes; 0, the default, is half of the machine's or the container's.
    interpolation: whether a sweep may interpolate between solved frequencies; True by default.
    symmetry: whether mirror symmetry may split the equations; True by default.
    blas_control: whether OpenBLAS is held at one thread meanwhile; True by default.
    progress: True or False for a bar, or a function that is told the fraction done and may
        raise to cancel. By default there is a bar on a terminal.
    """

    accuracy: float
    threads: int
    memory_limit: float
    interpolation: bool
    symmetry: bool
    blas_control: bool
    progress: Progress


OPTIONS = object()
"""Stands for the options among the arguments of `compute`."""


def _byte_count(name: str, value: object) -> int:
    return whole(name, int(number(name, value)), most=2**63)


def options_handle(options: Options) -> Handle:
    setters: dict[str, tuple[Function, Function]] = {
        "accuracy": (lib.periodic_options_set_accuracy, number),
        "threads": (lib.periodic_options_set_threads, whole),
        "memory_limit": (lib.periodic_options_set_memory_limit, _byte_count),
        "interpolation": (lib.periodic_options_set_interpolation, flag),
        "symmetry": (lib.periodic_options_set_symmetry, flag),
        "blas_control": (lib.periodic_options_set_blas_control, flag),
    }
    handle = create(lib.periodic_options_create, free=lib.periodic_options_free)
    for name, value in options.items():
        if name in setters:
            setter, checked = setters[name]
            call(setter, handle, checked(name, value))
        elif name != "progress":
            known = Options.__annotations__
            raise TypeError(f"there is no argument or option {name!r}; {suggestion(name, known)}")
    return handle


def latest_warnings() -> tuple[str, ...]:
    """They are this thread's, and last until its next computation."""
    count = lib.periodic_warning_count()
    return tuple(text(lib.periodic_warning_message(index)) for index in range(count))


def _run(title: str, options: Options, function: Function, *arguments: object) -> tuple[str, ...]:
    handle = options_handle(options)
    raised: list[BaseException] = []
    with (
        reporter(options.get("progress"), title) as report,
        progress_callback(report, raised) as callback,
    ):
        call(lib.periodic_options_set_progress, handle, callback, None)
        try:
            call(function, *(handle if given is OPTIONS else given for given in arguments))
        except PeriodicError:
            if not raised:
                raise
        if raised:
            raise raised[0]
        return latest_warnings()


def _issued(warnings: tuple[str, ...]) -> tuple[str, ...]:
    for message in warnings:
        warn(message)
    return warnings


def issue_warnings() -> None:
    """For the calls that take no options and yet may warn."""
    _issued(latest_warnings())


def compute(
    title: str, options: Options, function: Function, *arguments: object
) -> tuple[str, ...]:
    """Run a computation, issue its warnings, and return them. `title` labels the progress bar."""
    return _issued(_run(title, options, function, *arguments))


def compute_handle(
    title: str, options: Options, function: Function, *arguments: object, free: Function
) -> tuple[Handle, tuple[str, ...]]:
    """The same, for a function whose last argument is out, a new handle."""
    new = NewHandle(free)
    warnings = _run(title, options, function, *arguments, new.pointer)
    return new.take(), _issued(warnings)
