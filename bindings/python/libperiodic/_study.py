"""Parameter studies on any concurrent.futures executor."""

import threading
import warnings
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor, as_completed
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar
from uuid import uuid4

from ._core.errors import collecting_warnings, warn
from ._core.progress import Progress, bars_hidden, reporter
from ._core.values import Result

Value = TypeVar("Value")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True, repr=False, eq=False)
class Study(Result, Generic[Value, Outcome]):
    """The result and the warnings for each value, in the order of the values."""

    values: tuple[Value, ...]
    results: tuple[Outcome, ...]
    warnings: tuple[tuple[str, ...], ...]


def study(
    function: Callable[[Value], Outcome],
    values: Iterable[Value],
    *,
    executor: Executor | None = None,
    progress: Progress = None,
) -> Study[Value, Outcome]:
    """Call `function` on each value: here, or on a thread pool, a process pool or a cluster.

    Warnings come back from the workers and are issued here, each with the index of its value.
    The first failure cancels the work that has not started, and is raised.
    """
    values = tuple(values)
    done: dict[int, tuple[Outcome, tuple[str, ...]]] = {}
    with reporter(progress, "study") as report, closing(_runs(function, values, executor)) as runs:
        for index, run in runs:
            try:
                done[index] = run()
            except Exception as error:
                error.add_note(f"in values[{index}] of the study")
                raise
            for message in done[index][1]:
                warn(f"values[{index}]: {message}")
            report(len(done) / len(values))
    in_order = [done[index] for index in range(len(values))]
    return Study(values, tuple(run[0] for run in in_order), tuple(run[1] for run in in_order))


def _runs(
    function: Callable[[Value], Outcome], values: tuple[Value, ...], executor: Executor | None
) -> Generator[tuple[int, Callable[[], tuple[Outcome, tuple[str, ...]]]], None, None]:
    """Each index as its turn comes, with a function that gives its outcome or raises."""
    if executor is None:
        yield from enumerate(partial(_run_one, function, value) for value in values)
        return
    indices = {
        executor.submit(_run_one, function, value, uuid4()): i for i, value in enumerate(values)
    }
    try:
        for future in as_completed(indices):
            yield indices[future], future.result
    finally:
        for future in indices:
            future.cancel()


def _run_one(
    function: Callable[[Value], Outcome], value: Value, _unique: object = None
) -> tuple[Outcome, tuple[str, ...]]:
    """Dask runs equal calls only once, which is wrong for a function that is random."""
    with bars_hidden(), collecting_warnings() as messages, _other_warnings_into(messages):
        outcome = function(value)
    return outcome, tuple(messages)


@contextmanager
def _other_warnings_into(messages: list[str]) -> Iterator[None]:
    """Python can divert warnings only for a whole process, which a main thread has to itself."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    with warnings.catch_warnings(record=True) as caught:
        yield
    messages += (f"{warning.category.__name__}: {warning.message}" for warning in caught)
