"""Bearings and isolators at their places."""

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import number
from .._core.values import Model
from .bearing import Bearing
from .isolator import Isolator
from .piles import positions


class Bearings(Model):
    """Equal bearings or isolators at the (n, 2) positions `xy` (m).

    What a Bearing was told that it carries is ignored.
    """

    def __init__(self, xy: ArrayLike, *, bearing: Bearing | Isolator) -> None:
        self.xy = positions(xy)
        if not isinstance(bearing, Bearing | Isolator):
            raise TypeError(
                f"bearing must be a Bearing or an Isolator, not {type(bearing).__name__}"
            )
        self.bearing = bearing
        self._freeze()

    def scaled(self, strength: float = 1.0, stiffness: float = 1.0) -> "Bearings":
        """As Isolator.scaled. A laminated Bearing has no strength, and only its modulus changes."""
        own = self.bearing
        if isinstance(own, Isolator):
            return self.replace(bearing=own.scaled(strength, stiffness))
        change = np.zeros(own.layers) if own.change is None else own.change
        factor = number("stiffness", stiffness)
        return self.replace(bearing=own.replace(change=factor * (1 + change) - 1))
