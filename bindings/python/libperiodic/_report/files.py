"""Writing results without harming what is there."""

import os
import secrets
from collections.abc import Iterable, Mapping
from pathlib import Path

from .._core.errors import PeriodicError


def is_among(path: Path, others: Iterable[Path]) -> bool:
    """By the file itself, so that no link or other spelling hides it."""
    return path.exists() and any(path.samefile(other) for other in others)


def write_files(folder: Path, texts: Mapping[str, str], inputs: Iterable[Path]) -> None:
    """Replace each file atomically, and none until all have been written out."""
    inputs = list(inputs)
    for name in texts:
        if is_among(folder / name, inputs):
            raise PeriodicError(f"{folder / name} is an input, so it will not be overwritten")
        if (folder / name).is_dir():
            raise PeriodicError(f"{folder / name} is a folder, so it cannot be overwritten")
    folder.mkdir(parents=True, exist_ok=True)
    drafts = {name: folder / f".{name}.{secrets.token_hex(4)}" for name in texts}
    try:
        for name, draft in drafts.items():
            with draft.open("x", encoding="utf-8", errors="replace", newline="") as file:
                file.write(texts[name])
                file.flush()
                os.fsync(file.fileno())
        for name, draft in drafts.items():
            draft.replace(folder / name)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
