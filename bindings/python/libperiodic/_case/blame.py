"""From an argument that the library refuses, back to the key that gave it."""

import difflib
import math
import re
from collections.abc import Mapping

# As in "frequency_hz[2] is -1, but must be from 0 to 1e+06 Hz", perhaps after a place.
_REFUSAL = re.compile(
    r"(?:(\S+): )?([A-Za-z][\w' ]*?)(?:\[[\d, ]+\])? is ([-+.\de]+)(.*)", re.DOTALL
)
_ALSO_CALLED = {
    "frequency_hz": "baseline",
    "highest_hz": "frequency",
    "count": "layers",
    "least": "limits",
    "most": "limits",
}


def _key_of(place: str) -> str:
    return next(part for part in reversed(place.split(".")) if not part.isdecimal())


def in_users_words(message: str, within: str, numbers: Mapping[str, float]) -> str:
    """`numbers` are the case's by their places. Those `within` a place are the suspects."""
    found = _REFUSAL.fullmatch(message)
    if not found or not re.search(r"\d", found[3]):
        return message
    _, name, shown, rest = found.groups()
    refused = float(shown.rstrip("."))
    suspects = [
        place
        for place, value in numbers.items()
        if place.startswith(within) and math.isclose(value, refused, rel_tol=1e-5)
    ]
    if not suspects:
        return message
    culprit = max(suspects, key=lambda place: _likeness(name, _key_of(place)))
    key = _key_of(culprit)
    is_doubtful = len(set(map(_key_of, suspects))) > 1 and not _likeness(name, key)[0]
    if is_doubtful or (key == name and within):
        return message
    holder, _, index = culprit.rpartition(key)
    where = f"{holder.rstrip('.')}: " if holder else ""
    return f"{where}{key}{index} is {shown}{rest}"


def _likeness(name: str, key: str) -> tuple[bool, float]:
    """Whether they share a word, and how alike they are as a whole."""
    words = [*re.split("[_ ]", name), _ALSO_CALLED.get(name, "")]
    shares_word = any(word[:4] in key for word in words if len(word) > 1)
    return shares_word, difflib.SequenceMatcher(None, name, key).ratio()
