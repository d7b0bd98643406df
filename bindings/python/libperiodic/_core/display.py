"""Units and text for display."""

_PREFIXES = ("T", 1e12), ("G", 1e9), ("M", 1e6), ("k", 1e3)
_JOINERS = "\u200c\u200d"


def prefixed(unit: str, largest: float) -> tuple[str, float]:
    """The unit for people, and its size. Newtons, pascals and joules are scaled to `largest`."""
    if unit.startswith(("N", "Pa", "J")):
        for prefix, size in _PREFIXES:
            if largest >= size:
                return prefix + unit, size
    return unit.replace("^2", "²").replace("^3", "³"), 1.0


def printable(text: str) -> str:
    """Text that cannot steer a terminal or break a line."""
    return "".join(c if c.isprintable() or c in _JOINERS else " " for c in text)
